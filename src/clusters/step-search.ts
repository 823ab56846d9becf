// Sequential dynamic model selection: one step's choice of K, starting from the step before.
import type { Random } from '../data/random.js';
import { runSteps, type Steps } from '../data/steps.js';
import { type Component, gaussian } from './component.js';
import type { FittingFrame } from './frame.js';
import type { Fit } from './judge.js';
import { symmetric } from './matrix.js';
import type { Model } from './model.js';
import { momentsByLabel } from './moments.js';
import type { TrackerSettings } from './options.js';
import type { Problem } from './problem.js';
import type { Search } from './search.js';

/** When a refit gains this many nats a row, the old clusters are no guide, and the search also starts afresh. */
const UPHEAVAL = 1;

export interface History {
  steps: number;
  /** The steps at which K changed. */
  changes: number;
}

/** The nats to say K after `earlier`. α is the Krichevsky–Trofimov estimate of how often K changes. */
export function transitionCost(
  earlier: number | undefined,
  { steps, changes }: History,
  { criterion, preset, maxComponents }: TrackerSettings,
): (k: number) => number {
  if (criterion === 'aic') return () => 0;
  if (earlier === undefined) return () => Math.log(maxComponents);
  const alpha = (changes + 0.5) / (steps + 1);
  const stay = -Math.log(earlier === 1 || earlier === maxComponents ? 1 - alpha / 2 : 1 - alpha);
  const halvings = (k: number): number => Math.abs(k - earlier) - (preset === 'paper' ? 1 : 0);
  return (k) => (k === earlier ? stay : halvings(k) * Math.LN2 - Math.log(alpha / 2));
}

/** The last step's components in this step's units. A column that they lacked starts as it is over all rows. */
export function carriedOver(model: Model, frame: FittingFrame): Component[] {
  const { used, centre, scale } = frame;
  const places = used.map((column) => model.frame.used.indexOf(column));
  const ratios = places.map((place, j) => model.frame.scale[place] / scale[j]);
  const d = model.frame.used.length;
  const bounded = (value: number, limit: number): number => Math.min(Math.max(value, -limit), limit);
  return model.components.flatMap((old) => {
    if (old.isNet) return [];
    const mean = used.map((column, j) =>
      places[j] < 0 ? 0 : bounded((model.mean(old, column) - centre[j]) / scale[j], 1e40),
    );
    const covariance = symmetric(used.length, (a, b) => {
      if (places[a] < 0 || places[b] < 0) return Number(a === b);
      return old.covariance[places[a] * d + places[b]] * bounded(ratios[a], 1e40) * bounded(ratios[b], 1e40);
    });
    const spikeShares = frame.spikeShares.map((share, j) => (share > 0 && old.spikeShares[places[j]]) || share);
    return { ...runSteps(gaussian(frame, { count: old.count, mean, covariance })), freedom: old.freedom, spikeShares };
  });
}

/** Refits the last step's clusters, then splits and merges while the code gets shorter. */
export function* betterMoves(search: Search, carried: Component[]): Steps<Fit> {
  const { judge } = search;
  const [before] = yield* judge.em.expect(judge.rows, judge.withNet(carried), false);
  const refit = yield* judge.separate(yield* judge.refine(carried), () => true, true);
  // The last step described these clusters already. Charging them in full again would make a marginal one flicker.
  const { d } = judge.em.at;
  const smallest = Math.min(...refit.components.slice(0, refit.k).map(({ count }) => count));
  if (judge.robust) search.incumbent = { k: refit.k, margin: ((d * (d + 3)) / 8) * Math.log(Math.max(smallest, 1)) };
  const fit = yield* search.climb(refit);
  if (fit.logLikelihood - before < UPHEAVAL * judge.rows.size) return fit;
  return yield* search.better(fit, yield* search.climb(yield* search.survey()));
}

/** Algorithm 1: keep the labels; deal the last cluster's rows to the others; or move random rows to a new cluster. */
export function* paperMoves(search: Search, { judge }: Problem, carried: Component[], random: Random): Steps<Fit> {
  const { em, rows } = judge;
  const k = carried.length;
  const labels = new Int32Array(rows.tableRows);
  yield* em.label(rows, yield* em.pack(carried), k, { labels });
  // The paper leaves the number of rows open. Few stand out from the rest, and many make a stable start.
  const least = (2 * em.at.d + 2) / rows.size;
  const share = least * (1 / (k + 1) / least) ** random.uniform();
  const moves = [
    (label: number) => (label === k - 1 ? random.below(k - 1) : label),
    (label: number) => (random.uniform() < share ? k : label),
  ];
  let best = yield* judge.separate(yield* judge.refine(carried), () => true, true);
  for (const move of moves.slice(k === 1 ? 1 : 0)) {
    const groups = yield* momentsByLabel(em.kernels, rows.columns, em.frame, labels.map(move), k + 1);
    const start = groups
      .filter(({ covariance }) => covariance.every((value) => Math.abs(value) < 1e100))
      .map((group) => runSteps(gaussian(em.frame, group)));
    if (start.length > 0) best = yield* search.better(best, yield* judge.refine(start));
  }
  return best;
}
