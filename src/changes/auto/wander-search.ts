// The changes of level under wandering noise: binary segmentation, in turn with the noise's fit.
import type { Steps } from '../../data/steps.js';
import type { SegmentCost } from '../segment-cost.js';
import { polish, prune, TIE } from '../splits.js';
import { noiseFromSteps } from './noise.js';
import { LEVEL_AR, type Pricing, TREND } from './pricing.js';
import { fitArma, WanderCost } from './wander.js';

const ROUNDS = 3;

export const WANDER = 'level-arma';

/** Gives up, with too many changes, once it has more than `most`. */
function* splitWhileItPays(cost: SegmentCost, cuts: Int32Array, most: number): Steps<number[]> {
  const bounds = [0, cost.rows];
  const open = [[0, cuts.length - 1]];
  for (let range = open.pop(); range !== undefined && bounds.length - 2 <= most; range = open.pop()) {
    const [first, last] = range;
    let best = first;
    let least = cost.of(cuts[first], cuts[last]) - cost.penalty;
    for (let i = first + 1; i < last; i++) {
      const total = cost.of(cuts[first], cuts[i]) + cost.of(cuts[i], cuts[last]);
      if (total < least - TIE) [best, least] = [i, total];
    }
    yield;
    if (best === first) continue;
    bounds.push(cuts[best]);
    open.push([first, best], [best, last]);
  }
  return bounds.sort((a, b) => a - b);
}

/** @param most More changes than this are of no interest. */
export function* searchWander(
  pricing: Pricing,
  cuts: Int32Array,
  most: number,
): Steps<{ bounds: number[]; cost: SegmentCost; score: number }> {
  const { moments, floors } = pricing;
  const { series } = moments;
  // A segment has two parameters a column, as a line has.
  const { penalty, minSize } = pricing.cost(TREND, noiseFromSteps(moments, floors));
  const reach = Math.ceil((2 * series.rows) / cuts.length);
  let bounds = [0, series.rows];
  for (let round = 1; ; round++) {
    const cost = yield* WanderCost.of(series, yield* fitArma(moments, bounds), bounds, { floors, minSize, penalty });
    const found = yield* splitWhileItPays(cost, cuts, 2 * most);
    yield* polish(cost, found, reach);
    yield* prune(cost, found, Infinity, penalty);
    const isSettled = found.length === bounds.length;
    bounds = found;
    if (!isSettled && round < ROUNDS) continue;
    const total = found.slice(1).reduce((sum, end, i) => sum + cost.of(found[i], end) + penalty, -penalty);
    // Like a trend, wander pays ln T more, or it would explain away small steps.
    return { bounds, cost, score: total + pricing.fee(LEVEL_AR) + Math.log(series.rows) };
  }
}
