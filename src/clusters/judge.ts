// Turns a starting point into a fitted mixture with a code length, and remembers the shortest for each K.
import type { Steps } from '../data/steps.js';
import { backgroundsAmong } from './background.js';
import { type Component, merged, net } from './component.js';
import { Complexity, type Criterion } from './criteria.js';
import type { Em, Run, Schedule } from './em.js';
import { sum } from './matrix.js';
import type { RowSet } from './row-set.js';
import { spikeDependence } from './spike-dependence.js';
import { tailCost } from './tails.js';
import { unseparated } from './valleys.js';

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
/** The first iteration on all the rows undoes what was peculiar to the pilot, and the second measures. */
const SKETCH_ITERATIONS = 2;
/** In nats a row, how much shorter a close fit may turn out than its sketch. */
export const SKETCH_DOUBT = 0.02;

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
    this.#complexity = new Complexity(em.kernels, criterion, moments, em.frame, false);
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
  *refine(start: Component[], keepsAll = false, robust: boolean = this.robust): Steps<Fit> {
    const { em, rows } = this;
    const tooFew = keepsAll ? -1 : em.at.d;
    const schedule = { ...this.schedule(false), tooFew };
    const soft = yield* robust ? em.runWithTails(rows, this.withNet(start), schedule) : em.run(rows, start, schedule);
    const hard = yield* em.run(rows, soft.components, { ...this.schedule(true), tooFew });
    if (hard.components.length < soft.components.length) return yield* this.refine(hard.components);
    // In a very small table the net can take nearly every row.
    const [largest, ...rest] = hard.components.filter(({ isNet }) => !isNet);
    if (robust && rest.length === 0 && largest.count <= em.at.d) return yield* this.refine([largest], keepsAll, false);
    return yield* this.#assess(soft, hard, keepsAll);
  }

  /** Nearly what `refine` gives, for far less: all but the last iterations see only `pilot`. */
  *sketch(start: Component[], pilot: RowSet): Steps<Fit> {
    const { em, rows } = this;
    // At a slower pace, all the iterations allowed would not add up to the doubt.
    const leastGain = (SKETCH_DOUBT * pilot.size) / SOFT_ITERATIONS;
    const onPilot = (hard: boolean): Schedule => ({ ...this.schedule(hard), leastGain, tooFew: em.at.d });
    const onAll = (hard: boolean): Schedule => ({ hard, iterations: SKETCH_ITERATIONS, leastGain: 0, tooFew: em.at.d });
    const roughSoft = yield* this.robust
      ? em.runWithTails(pilot, this.withNet(start), onPilot(false))
      : em.run(pilot, start, onPilot(false));
    const roughHard = yield* em.run(pilot, roughSoft.components, onPilot(true));
    if (roughHard.components.length < roughSoft.components.length)
      return yield* this.sketch(roughHard.components, pilot);
    // Only the refund for spikes needs the soft likelihood of all the rows.
    const soft = rows.runs.length < 2 ? roughSoft : yield* em.run(rows, roughSoft.components, onAll(false));
    const hard = yield* em.run(rows, roughHard.components, onAll(true));
    return yield* hard.components.length === soft.components.length
      ? this.#assess(soft, hard, false)
      : this.refine(soft.components);
  }

  *#assess(soft: Run, hard: Run, keepsAll: boolean): Steps<Fit> {
    const { em, rows } = this;
    const learned = soft.components.filter(({ isNet }) => !isNet);
    const backgrounds = this.robust && !keepsAll ? yield* backgroundsAmong(learned) : [];
    const clusters = learned.filter((component) => !backgrounds.includes(component));
    const labelCost = Math.max(soft.logLikelihood - hard.logLikelihood, 0);
    const refund = Math.min(labelCost, spikeDependence(rows, soft.components, em.frame.spikeShares));
    const codeLength = (yield* this.describe(hard.components)) - hard.logLikelihood - refund;
    const k = clusters.length;
    const components = [...clusters, ...soft.components.filter((component) => !clusters.includes(component))];
    this.shortest.set(k, Math.min(codeLength, this.shortest.get(k) ?? Infinity));
    return { components, k, logLikelihood: soft.logLikelihood, codeLength };
  }

  /** Joins clusters until every two have a valley between them, or the fit is no longer `worthIt`. */
  *separate(fit: Fit, worthIt: (fit: Fit) => boolean, areKnown = false): Steps<Fit> {
    if (!this.robust || !worthIt(fit)) return fit;
    const pairs = yield* unseparated(this.em, this.rows, fit.components, fit.k, areKnown);
    if (pairs.length === 0) return fit;
    const others = fit.components.filter((component) => !pairs.flat().includes(component));
    return yield* this.separate(
      yield* this.refine([...others, ...pairs.map(([a, b]) => merged(a, b))]),
      worthIt,
      areKnown,
    );
  }

  /** The criterion's own cost, and that of each tail and of each spike's probability. */
  *describe(all: readonly Component[]): Steps<number> {
    const components = all.filter(({ isNet }) => !isNet);
    const spiked = this.em.frame.spikeShares.filter((share) => share > 0).length;
    const extras = components.map(
      ({ count, freedom }) => (freedom > 0 ? tailCost(count) : 0) + (spiked / 2) * Math.log((count * Math.PI) / 2),
    );
    const own = yield* this.#complexity.of(components);
    const mayShare = this.robust && own < Infinity;
    return (mayShare ? Math.min(own, yield* this.#complexity.withSharedShape(components)) : own) + sum(extras);
  }
}
