// Turns a starting point into a fitted mixture with a code length, and remembers the shortest for each K.
import type { Steps } from '../data/steps.js';
import { type Component, net } from './component.js';
import { Complexity, type Criterion } from './criteria.js';
import type { Em, Schedule } from './em.js';
import { Cholesky, sum } from './matrix.js';
import type { RowSet } from './row-set.js';
import { tailCost } from './tails.js';

export interface Fit {
  /** The clusters come first, then any background. */
  components: Component[];
  k: number;
  logLikelihood: number;
  /** Of the rows and their labels, once hard EM has settled them. */
  codeLength: number;
}

export interface JudgeOptions {
  criterion: Criterion;
  robust: boolean;
}

const SOFT_ITERATIONS = 50;
const HARD_ITERATIONS = 8;
const MOST_BACKGROUND_SHARE = 0.2;

/** A background is light, at least twice as wide as every cluster, and has all their centres well inside it. */
function isBackground(component: Component, clusters: readonly Component[]): boolean {
  const d = component.mean.length;
  if (component.count > MOST_BACKGROUND_SHARE * sum([component, ...clusters].map(({ count }) => count))) return false;
  const factor = new Cholesky(component.covariance);
  return clusters.every(
    ({ mean, covariance }) =>
      factor.mahalanobis(mean, component.mean) < d + 3 * Math.sqrt(2 * d) &&
      factor.logDeterminant > new Cholesky(covariance).logDeterminant + d * Math.log(4),
  );
}

function countBackgrounds(widestFirst: readonly Component[]): number {
  let count = 0;
  while (isBackground(widestFirst[count], widestFirst.slice(count + 1))) count++;
  return count;
}

export class Judge {
  /** By K. */
  readonly shortest = new Map<number, number>();
  readonly robust: boolean;
  readonly #complexity: Complexity;

  constructor(
    readonly em: Em,
    readonly rows: RowSet,
    { criterion, robust }: JudgeOptions,
  ) {
    const { total, centre } = em.frame;
    const moments = { count: rows.size, mean: centre.map(() => 0), covariance: total };
    this.#complexity = new Complexity(em.kernels, criterion, moments, em.frame);
    this.robust = robust;
  }

  /** Close enough to compare models, which differ by many nats. */
  schedule(hard: boolean, rows: number = this.rows.size): Schedule {
    return { hard, iterations: hard ? HARD_ITERATIONS : SOFT_ITERATIONS, leastGain: 0.05 + 1e-4 * rows };
  }

  withNet(components: Component[]): Component[] {
    return !this.robust || components.some(({ isNet }) => isNet) ? components : [...components, net(this.em.frame, 1)];
  }

  /** Unless `keepsAll`, components that lose their rows are dropped, and wide ones may become background. */
  *refine(start: Component[], keepsAll = false): Steps<Fit> {
    const { em, rows } = this;
    const tooFew = keepsAll ? -1 : em.at.d;
    const schedule = { ...this.schedule(false), tooFew };
    const soft = yield* this.robust
      ? em.runWithTails(rows, this.withNet(start), schedule)
      : em.run(rows, start, schedule);
    const hard = yield* em.run(rows, soft.components, { ...this.schedule(true), tooFew });
    if (hard.components.length < soft.components.length) return yield* this.refine(hard.components);

    const learned = soft.components.filter(({ isNet }) => !isNet);
    const widths = new Map(learned.map((component) => [component, new Cholesky(component.covariance).logDeterminant]));
    const widestFirst = learned.toSorted((a, b) => Number(widths.get(b)) - Number(widths.get(a)));
    const backgrounds = widestFirst.slice(0, this.robust && !keepsAll ? countBackgrounds(widestFirst) : 0);
    const clusters = learned.filter((component) => !backgrounds.includes(component));
    const codeLength = this.describe(hard.components) - hard.logLikelihood;
    const k = clusters.length;
    this.shortest.set(k, Math.min(codeLength, this.shortest.get(k) ?? Infinity));
    const components = [...clusters, ...soft.components.filter((component) => !clusters.includes(component))];
    return { components, k, logLikelihood: soft.logLikelihood, codeLength };
  }

  /** The criterion's own cost, and that of each tail and of each spike's probability. */
  describe(all: readonly Component[]): number {
    const components = all.filter(({ isNet }) => !isNet);
    const spiked = this.em.frame.spikeShares.filter((share) => share > 0).length;
    const extras = components.map(
      ({ count, freedom }) => (freedom > 0 ? tailCost(count) : 0) + (spiked / 2) * Math.log((count * Math.PI) / 2),
    );
    return this.#complexity.of(components) + sum(extras);
  }
}
