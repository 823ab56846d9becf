// Placing, weighing, adding and removing single changes, under any segment cost.
// `bounds` is always 0, the changes in order, and the number of rows.
import type { Steps } from '../data/steps.js';
import { evenCuts } from './moments.js';
import { PROFILE_CUTS, type SegmentCost } from './segment-cost.js';

/** Costs closer than this are equal, so that rounding never decides and every backend chooses alike. */
export const TIE = 1e-6;
/** Siegmund's bound on the log likelihood ratio for a 95 % confidence set: −ln(1 − √0.95). */
export const PLAUSIBLE_NATS = 3.68;

export interface Split {
  at: number;
  /** Of both parts. Infinity if there is no room for a change. */
  cost: number;
}

const stepOver = (low: number, high: number): number => Math.ceil((high - low + 1) / PROFILE_CUTS);

/** The best change between `low` and `high` in a segment. Over a long range it looks at a grid, and then closer. */
export function bestSplit(cost: SegmentCost, from: number, to: number, low = from, high = to): Split {
  const best: Split = { at: from, cost: Infinity };
  let first = Math.max(low, from + cost.minSize);
  let last = Math.min(high, to - cost.minSize);
  while (first <= last) {
    const step = stepOver(first, last);
    const cuts = evenCuts(first, last, step);
    const costs = cost.profile(from, to, cuts);
    for (let i = 0; i < cuts.length; i++) {
      if (!(costs[i] < best.cost - TIE)) continue;
      best.cost = costs[i];
      best.at = cuts[i];
    }
    if (step === 1) break;
    const reach = Math.max(3 * step, PROFILE_CUTS / 4);
    first = Math.max(first, best.at - reach);
    last = Math.min(last, best.at + reach);
  }
  return best;
}

/** What the change at `bounds[i]` takes off the cost of the rows. */
export function gainAt(cost: SegmentCost, bounds: readonly number[], i: number): number {
  return cost.of(bounds[i - 1], bounds[i + 1]) - cost.of(bounds[i - 1], bounds[i]) - cost.of(bounds[i], bounds[i + 1]);
}

function move(cost: SegmentCost, bounds: number[], i: number, reach: number): void {
  if (i < 1 || i > bounds.length - 2) return;
  const [from, at, to] = bounds.slice(i - 1, i + 2);
  const split = bestSplit(cost, from, to, at - reach, at + reach);
  if (split.cost < cost.of(from, at) + cost.of(at, to) - TIE) bounds[i] = split.at;
}

/** Moves each change in turn to the best place within `reach` rows, given its neighbours. */
export function* polish(cost: SegmentCost, bounds: number[], reach: number): Steps<void> {
  for (let i = 1; i < bounds.length - 1; i++) {
    move(cost, bounds, i, reach);
    yield;
  }
}

/** Removes the weakest change while there are more than `most`, or it gains less than `leastGain`. */
export function* prune(cost: SegmentCost, bounds: number[], most: number, leastGain: number): Steps<void> {
  // A segment that is too short has an infinite cost, and goes first.
  const weigh = (i: number): number => {
    if (i === 0 || i === bounds.length - 1) return Infinity;
    const gain = gainAt(cost, bounds, i);
    return Number.isNaN(gain) ? -Infinity : gain;
  };
  const gains: number[] = [];
  for (let i = 0; i < bounds.length; i++) {
    gains.push(weigh(i));
    yield;
  }
  while (bounds.length > 2) {
    let weakest = 1;
    for (let i = 2; i < bounds.length - 1; i++) if (gains[i] < gains[weakest] - TIE) weakest = i;
    if (bounds.length - 2 <= most && gains[weakest] > leastGain) return;
    bounds.splice(weakest, 1);
    gains.splice(weakest, 1);
    for (const i of [weakest - 1, weakest]) move(cost, bounds, i, Infinity);
    for (let i = Math.max(weakest - 2, 1); i < Math.min(weakest + 2, bounds.length); i++) gains[i] = weigh(i);
    yield;
  }
}

/** Adds the best change until there are `count`, which must fit in the rows. */
export function* extend(cost: SegmentCost, bounds: number[], count: number): Steps<void> {
  if (bounds.length - 2 >= count) return;
  const offer = (i: number): { at: number; gain: number } => {
    const split = bestSplit(cost, bounds[i], bounds[i + 1]);
    return { at: split.at, gain: cost.of(bounds[i], bounds[i + 1]) - split.cost };
  };
  const offers = [];
  for (let i = 0; i < bounds.length - 1; i++) {
    offers.push(offer(i));
    yield;
  }
  while (bounds.length - 2 < count) {
    let best = 0;
    for (let i = 1; i < offers.length; i++) if (offers[i].gain > offers[best].gain + TIE) best = i;
    if (offers[best].gain === -Infinity) {
      // No segment has room for another change: start again from equal ones.
      for (let i = 0; i <= count + 1; i++) bounds[i] = Math.floor((i * cost.rows) / (count + 1));
      break;
    }
    bounds.splice(best + 1, 0, offers[best].at);
    offers.splice(best, 1, offer(best), offer(best + 1));
    yield;
  }
  yield* polish(cost, bounds, Infinity);
}

/** The first and last row at which the change at `bounds[i]` would fit nearly as well. */
export function plausibleRange(cost: SegmentCost, bounds: readonly number[], i: number): [number, number] {
  const [from, at, to] = bounds.slice(i - 1, i + 2);
  const margin = PLAUSIBLE_NATS * cost.inflation;
  const limit = cost.of(from, at) + cost.of(at, to) + margin;
  const range: [number, number] = [at, at];
  for (let reach = 15; ; reach *= 4) {
    const first = Math.max(at - reach, from + cost.minSize);
    const last = Math.min(at + reach, to - cost.minSize);
    if (first > last) return range;
    const cuts = evenCuts(first, last, stepOver(first, last));
    const costs = cost.profile(from, to, cuts);
    for (const [k, cut] of cuts.entries()) {
      if (costs[k] > limit) continue;
      range[0] = Math.min(range[0], cut);
      range[1] = Math.max(range[1], cut);
    }
    const opensLeft = first === at - reach && costs[0] < limit + 3 * margin;
    const opensRight = last === at + reach && costs[cuts.length - 1] < limit + 3 * margin;
    if (!opensLeft && !opensRight) return range;
  }
}
