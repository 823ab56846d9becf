// What it costs, in nats, to describe a clustering beyond the likelihood of its rows. docs/cluster-method.md has the formulas.
import { logGamma } from '../data/distributions.js';
import { called, type Steps } from '../data/steps.js';
import { nearLogC2 } from '../kernels/js/normalisers.js';
import type { Kernels } from '../kernels/kernels.js';
import { eigenvalues } from './eigen.js';
import { Cholesky, sum, vector } from './matrix.js';
import { type Moments, pooled, type Units } from './moments.js';

export const CRITERIA = ['rnml-jacobian', 'rnml', 'rnml-literal', 'bic', 'aic'] as const;
export type Criterion = (typeof CRITERIA)[number];

/** R₂/R₁ and λ₂/λ₁: the ranges over which RNML normalises a cluster's squared mean and its eigenvalues. */
const MEAN_RANGE = 1e4;
const EIGENVALUE_RANGE = 1e8;
/** The exact normaliser takes about a millisecond at this many rows × (columns + 40). */
const LEAST_BACKGROUND_WORK = 2e5;

export class Complexity {
  readonly #m: number;
  #factor: Cholesky | undefined;
  readonly #logBs = new WeakMap<Moments, number>();
  readonly #normalisers = new Map<number, number>();

  /** `total` is of all the rows, in standard units. */
  constructor(
    readonly kernels: Kernels,
    readonly criterion: Criterion,
    readonly total: Moments,
    readonly units: Units,
    /** A search takes a normaliser for every K, and can spare a thousandth of a nat. */
    readonly isExact = true,
  ) {
    this.#m = total.mean.length;
  }

  *#totalFactor(): Steps<Cholesky> {
    this.#factor ??= yield* Cholesky.of(this.total.covariance);
    return this.#factor;
  }

  /** Infinite if a cluster has too few rows to have a covariance. */
  *of(clusters: readonly Moments[]): Steps<number> {
    const m = this.#m;
    if (clusters.some(({ count }) => count <= m)) return Infinity;
    if (this.criterion === 'aic') return (clusters.length * (m * (m + 3) + 1)) / 2;
    if (this.criterion === 'bic') {
      return sum(clusters.map(({ count }) => Math.log(this.total.count) / 2 + ((m * (m + 3)) / 4) * Math.log(count)));
    }
    // With nothing that varies, only the labels are left to code.
    if (m === 0) return this.kernels.clusters.logC1(clusters.length, this.total.count);
    const logI = (m + 1) * Math.log(m / 2) + Math.log(Math.log(MEAN_RANGE)) + m * Math.log(Math.log(EIGENVALUE_RANGE));
    const logBs: number[] = [];
    for (const cluster of clusters) {
      const logB = this.#logBs.get(cluster) ?? (yield* this.#logB(cluster));
      this.#logBs.set(cluster, logB);
      logBs.push(logB + logI);
    }
    yield;
    return (yield* this.#normaliser(clusters.length)) + sum(logBs);
  }

  /**
   * The same if some of the clusters share one covariance, with what that loses in likelihood. The least like the
   * rest leave first. Only our own criterion has this form.
   */
  *withSharedShape(clusters: readonly Moments[]): Steps<number> {
    if (this.criterion !== 'rnml-jacobian') return Infinity;
    const alike = clusters.toSorted((a, b) => b.count - a.count);
    const apart: Moments[] = [];
    const totalFactor = yield* this.#totalFactor();
    let shortest = Infinity;
    for (let longer = 0; alike.length > 1 && longer < 2; ) {
      const shared = pooled(alike.map((cluster) => ({ ...cluster, mean: alike[0].mean })));
      const factor = yield* Cholesky.of(shared.covariance);
      const losses: number[] = [];
      for (const { count, covariance } of alike) {
        losses.push(count * (yield* factor.divergenceOf(covariance)));
        yield;
      }
      // After the first, a cluster costs only a weight and a mean.
      const room = totalFactor.logDeterminant - factor.logDeterminant + Math.log(this.total.count);
      const places = alike.slice(1).map(({ count, mean }) => {
        return (room + this.#m * Math.log(count) + totalFactor.mahalanobis(mean, this.total.mean)) / 2;
      });
      const length = (yield* this.of([shared, ...apart])) + sum(losses) + sum(places);
      longer = length < shortest ? 0 : longer + 1;
      shortest = Math.min(shortest, length);
      apart.push(...alike.splice(losses.indexOf(Math.max(...losses)), 1));
    }
    return shortest;
  }

  *#normaliser(clusters: number): Steps<number> {
    const { logC1 } = this.kernels.clusters;
    const rows = this.total.count;
    const isNear = !this.isExact && clusters > 1 && rows >= 100 * clusters * Math.max(this.#m, 10);
    const known =
      this.#normalisers.get(clusters) ??
      (isNear ? nearLogC2(clusters, rows, this.#m) : yield* this.#logC2(clusters, rows)) +
        (this.criterion === 'rnml-jacobian' ? 0 : logC1(clusters, rows));
    this.#normalisers.set(clusters, known);
    return known;
  }

  *#logC2(clusters: number, rows: number): Steps<number> {
    const { logC2, logC2InBackground } = this.kernels.clusters;
    const result = new Float64Array(1);
    const isLong = clusters > 1 && rows * (this.#m + 40) > LEAST_BACKGROUND_WORK;
    yield* called({
      run: () => result.fill(logC2(clusters, rows, this.#m)),
      inBackground: logC2InBackground && isLong ? () => logC2InBackground(clusters, rows, this.#m, result) : undefined,
    });
    return result[0];
  }

  *#logB({ mean, covariance }: Moments): Steps<number> {
    yield;
    const m = this.#m;
    const constant = (m + 1) * Math.log(2 / m) - logGamma(m / 2);
    const { logDeterminant } = yield* Cholesky.of(covariance);
    if (this.criterion === 'rnml-literal') {
      const { centre, scale } = this.units;
      const length = Math.hypot(...mean.map((value, j) => centre[j] + scale[j] * value)) || Number.MIN_VALUE;
      return constant + m * Math.log(length) - (m / 2) * (logDeterminant + 2 * sum(scale.map(Math.log)));
    }
    const totalFactor = yield* this.#totalFactor();
    const squared = Math.max(m, totalFactor.mahalanobis(mean, this.total.mean));
    const logB = constant + (m / 2) * (Math.log(squared) - logDeterminant + totalFactor.logDeterminant);
    return this.criterion === 'rnml' ? logB : logB + (yield* this.#logJacobian(covariance));
  }

  *#logJacobian(covariance: Moments['covariance']): Steps<number> {
    const m = this.#m;
    const whitened = yield* (yield* this.#totalFactor()).whitenMatrix(covariance);
    const values = yield* eigenvalues(whitened);
    const least = 1e-16 * values[m - 1];
    const logMultiGamma = ((m * (m - 1)) / 4) * Math.log(Math.PI) + sum(vector(m, (j) => logGamma((m - j) / 2)));
    const stretch = sum(values.map((value, j) => j * Math.log(Math.max(value, least))));
    return stretch + ((m * m) / 2) * Math.log(Math.PI) - logMultiGamma - logGamma(m + 1);
  }
}
