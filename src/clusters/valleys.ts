// Two components with no valley between them are one cluster that is not Gaussian: skewed, flat or with a halo.

import type { Steps } from '../data/steps.js';
import { type Component, spikeDistance } from './component.js';
import { eigenvalues } from './eigen.js';
import type { Em } from './em.js';
import { Cholesky, sum, type Vector, vector } from './matrix.js';
import type { RowSet } from './row-set.js';
import { logNorm } from './tails.js';

/** A valley falls to this share of the density at the lower of the two centres. */
const VALLEY_DEPTH = 0.75;
/** A deeper valley in the model is not checked against the rows. */
const SURE_DEPTH = 0.1;
/** Half the width of the stretches in which rows are counted, as a share of the way between two centres. */
const WINDOW = 1 / 8;
/** In standard errors: the evidence that new clusters need for a valley, and that known ones need against it. */
const LEAST_EVIDENCE = 1.5;
const POINTS_ON_THE_WAY = 16;
/** Centres this far from each other, in squared deviations of either, are not worth a look. */
const FAR = 50;
/** Components whose spikes differ by more than this Bhattacharyya distance are told apart by them. */
const SAME_SPIKES = 0.1;
/** Components cross if each has this many times the other's variance in some direction. */
const CROSSING = 9;
const ROWS_A_STEP = 1 << 8;

const squared = (values: Vector): number => sum(values.map((value) => value * value));

class Landscape {
  readonly #logPeaks: number[];

  private constructor(
    readonly components: readonly Component[],
    readonly factors: Cholesky[],
    /** By component, every centre as its whitened offset from that component's own. */
    readonly offsets: Vector[][],
  ) {
    this.#logPeaks = components.map(
      ({ count, freedom, mean }, k) =>
        Math.log(count) + logNorm(freedom, mean.length) - this.factors[k].logDeterminant / 2,
    );
  }

  static *of(components: readonly Component[]): Steps<Landscape> {
    const factors: Cholesky[] = [];
    const offsets: Vector[][] = [];
    for (const own of components) {
      const factor = yield* Cholesky.of(own.covariance);
      factors.push(factor);
      offsets.push(components.map(({ mean }) => factor.whiten(mean.map((value, j) => value - own.mean[j]))));
      yield;
    }
    return new Landscape(components, factors, offsets);
  }

  /** The least density on the straight way between two centres, over the lower of those at its ends; and where. */
  valley(a: number, b: number): { depth: number; place: number } {
    const densities = vector(POINTS_ON_THE_WAY + 1, () => 0);
    const reference = Math.min(this.#logPeaks[a], this.#logPeaks[b]);
    for (const [k, component] of this.components.entries()) {
      if (spikeDistance(component, this.components[a]) > SAME_SPIKES) continue;
      const [from, to] = [this.offsets[k][a], this.offsets[k][b]];
      const [start, end, product] = [squared(from), squared(to), sum(from.map((value, j) => value * to[j]))];
      const { freedom } = component;
      for (let i = 0; i <= POINTS_ON_THE_WAY; i++) {
        const t = i / POINTS_ON_THE_WAY;
        const distance = Math.max((1 - t) * (1 - t) * start + 2 * t * (1 - t) * product + t * t * end, 0);
        const fall = freedom > 0 ? (freedom + from.length) * Math.log1p(distance / freedom) : distance;
        densities[i] += Math.exp(this.#logPeaks[k] - reference - fall / 2);
      }
    }
    const least = Math.min(...densities);
    const depth = least / Math.min(densities[0], densities[POINTS_ON_THE_WAY]);
    return { depth, place: densities.indexOf(least) / POINTS_ON_THE_WAY };
  }

  *crosses(a: number, b: number): Steps<boolean> {
    const values = yield* eigenvalues(yield* this.factors[a].whitenMatrix(this.components[b].covariance));
    return values[0] < 1 / CROSSING && values[values.length - 1] > CROSSING;
  }
}

/** Counts the rows near the start of the way, near `place`, and near its end. */
function countAlong(
  rows: RowSet,
  from: number,
  origin: Vector,
  slopes: Vector,
  place: number,
  counts: Uint32Array,
): void {
  for (let i = from, to = Math.min(from + ROWS_A_STEP, rows.size); i < to; i++) {
    const row = rows.rowAt(i);
    let along = 0;
    for (let j = 0; j < slopes.length; j++) along += slopes[j] * (rows.columns[j][row] - origin[j]);
    if (Math.abs(along) < WINDOW) counts[0]++;
    if (Math.abs(along - place) < WINDOW) counts[1]++;
    if (Math.abs(along - 1) < WINDOW) counts[2]++;
  }
}

/** Gaussians that tile a flat region ripple where the rows do not, so the two clusters' rows are counted along the way. */
function* rowsFillValley(
  { frame }: Em,
  parts: readonly RowSet[],
  [a, b]: readonly Component[],
  place: number,
  areKnown: boolean,
): Steps<boolean> {
  const way = b.mean.map((value, j) => value - a.mean[j]);
  const direction = (yield* Cholesky.of(a.covariance.map((value, i) => value + b.covariance[i]))).solve(way);
  const length = sum(way.map((value, j) => value * direction[j]));
  const origin = a.mean.map((value, j) => frame.centre[j] + frame.scale[j] * value);
  const slopes = direction.map((value, j) => value / length / frame.scale[j]);
  const counts = new Uint32Array(3);
  for (const rows of parts) {
    for (let from = 0; from < rows.size; from += ROWS_A_STEP) {
      countAlong(rows, from, origin, slopes, place, counts);
      yield;
    }
  }
  const [atStart, atValley, atEnd] = counts;
  const atCentre = Math.min(atStart, atEnd);
  const doubt = LEAST_EVIDENCE * Math.sqrt(atCentre + atValley);
  if (areKnown) return atValley > VALLEY_DEPTH * atCentre + doubt;
  return atValley > VALLEY_DEPTH * atCentre || atValley > atCentre - doubt;
}

/** Among the first `k` components, the pairs that are not separate clusters: nearest first, and none in two pairs. */
export function* unseparated(
  em: Em,
  rows: RowSet,
  components: readonly Component[],
  k: number,
  areKnown: boolean,
): Steps<Component[][]> {
  const landscape = yield* Landscape.of(components.slice(0, k));
  const near: { a: number; b: number; apart: number }[] = [];
  for (let a = 0; a < k; a++) {
    for (let b = 0; b < a; b++) {
      const apart = Math.min(squared(landscape.offsets[a][b]), squared(landscape.offsets[b][a]));
      if (apart < FAR && spikeDistance(components[a], components[b]) <= SAME_SPIKES) near.push({ a, b, apart });
    }
  }
  const pairs: Component[][] = [];
  let parts: RowSet[] | undefined;
  for (const { a, b } of near.sort((x, y) => x.apart - y.apart)) {
    const pair = [components[a], components[b]];
    if (pairs.flat().some((taken) => pair.includes(taken))) continue;
    const { depth, place } = landscape.valley(a, b);
    yield;
    if (!(depth > SURE_DEPTH) || (yield* landscape.crosses(a, b))) continue;
    if (depth > VALLEY_DEPTH) pairs.push(pair);
    // A row at a spike has no place on the way.
    else if (em.frame.spikes.every(Number.isNaN)) {
      parts ??= yield* em.divide(rows, components);
      if (yield* rowsFillValley(em, [parts[a], parts[b]], pair, place, areKnown)) pairs.push(pair);
    }
  }
  return pairs;
}
