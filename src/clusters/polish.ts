// EM on every row of a large table in few passes. Between two passes, a sample goes the way that many more would.
import type { Steps } from '../data/steps.js';
import { type Component, LEAST_COUNT } from './component.js';
import type { Em, Run, Schedule } from './em.js';
import { floored } from './floor.js';
import { Cholesky, sum } from './matrix.js';
import type { RowSet } from './row-set.js';

/** The sample leads only where it is this many times shorter than the table, */
export const LEAST_RATIO = 3;
/** and only a component of which it has this many rows for each column. */
const LEAST_ROWS_A_COLUMN = 20;
const MOST_SAMPLE_ITERATIONS = 50;

const entropyGain = (from: number, to: number): number =>
  from === to ? 0 : to * Math.log(to / from) + (1 - to) * Math.log((1 - to) / (1 - from));

/** The nats that one maximisation gained with its responsibilities held. The likelihood gains up to twice that. */
function* gainOfStep(from: readonly Component[], to: readonly Component[]): Steps<number> {
  const growth = sum(to.map(({ count }) => count)) / sum(from.map(({ count }) => count));
  let gain = 0;
  for (const [k, { count, mean, covariance, spikeShares, freedom }] of to.entries()) {
    const old = from[k];
    const factor = yield* Cholesky.of(old.covariance);
    const spikes = sum(spikeShares.map((share, j) => entropyGain(old.spikeShares[j], share)));
    // The information on 1/ν is greatest at a Gaussian.
    const tails = freedom > 0 ? (mean.length * (mean.length + 2) * (1 / freedom - 1 / old.freedom) ** 2) / 4 : 0;
    const shape = (yield* factor.divergenceOf(covariance)) + factor.mahalanobis(mean, old.mean) / 2;
    gain += count * (Math.log(count / old.count / growth) + shape + spikes + tails);
    yield;
  }
  return gain;
}

/**
 * `step` is what an iteration on all the rows made of `start`. Iterations on the sample go on from there, each less
 * the sample's own error in that first one. At the table's optimum they therefore stand still.
 */
function* leap(
  em: Em,
  sample: RowSet,
  ratio: number,
  start: Component[],
  step: Component[],
  leastGain: number,
): Steps<Component[]> {
  const once = { hard: false, iterations: 1, leastGain: 0 };
  const { components: first } = yield* em.run(sample, start, once);
  let components = step;
  for (let iteration = 1; iteration < Math.min(ratio, MOST_SAMPLE_ITERATIONS); iteration++) {
    const { components: seen } = yield* em.run(sample, components, once);
    const next = [...step];
    for (const [k, own] of step.entries()) {
      if (own.isNet || Math.min(first[k].count, seen[k].count) < LEAST_ROWS_A_COLUMN * em.at.d) continue;
      const moved = (field: 'mean' | 'covariance'): number[] =>
        own[field].map((value, i) => value + seen[k][field][i] - first[k][field][i]);
      const count = (own.count * seen[k].count) / first[k].count;
      next[k] = { ...own, count, mean: moved('mean'), covariance: yield* floored(moved('covariance'), em.frame.floor) };
    }
    const gain = yield* gainOfStep(components, next);
    components = next;
    if (!(gain > leastGain / 20)) break;
  }
  return components;
}

/** Soft EM on `rows`, of which `sample` is a fair part. A net that catches nothing is dropped. */
export function* polish(em: Em, rows: RowSet, sample: RowSet, start: Component[], schedule: Schedule): Steps<Run> {
  const ratio = rows.size / sample.size;
  const isIdle = ({ isNet, count }: Component): boolean => isNet && count <= LEAST_COUNT;
  const scale = rows.size / sum(start.map(({ count }) => count));
  let components = start.map((own) => (isIdle(own) ? own : { ...own, count: scale * own.count }));
  let leaps = true;
  let last: Run | undefined;
  for (let iterations = 1; ; iterations++) {
    const run = yield* em.run(rows, components, { ...schedule, iterations: 1 });
    const isLast = iterations >= schedule.iterations;
    if (leaps && last !== undefined && run.logLikelihood < last.logLikelihood) {
      // The sample misled, so plain EM goes on from before the leap.
      if (isLast) return { ...last, iterations };
      [components, leaps] = [last.components, false];
      continue;
    }
    const gained = run.logLikelihood - (last?.logLikelihood ?? -Infinity);
    const converged =
      Math.min(Math.abs(gained), 2 * (yield* gainOfStep(components, run.components))) < schedule.leastGain;
    const isKept = (_: Component, k: number): boolean => !isIdle(run.components[k]);
    last = { ...run, components: run.components.filter(isKept), iterations, converged };
    if (converged || isLast) return last;
    components = leaps
      ? yield* leap(em, sample, ratio, components.filter(isKept), last.components, schedule.leastGain)
      : last.components;
  }
}
