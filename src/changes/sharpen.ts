// Normal scores blur a sharp change: they close the gap between two levels, and scatter equal values. The values'
// shares on either side do not, so the two place a change together.
import { rankOf } from '../data/select.js';
import type { Steps } from '../data/steps.js';
import { evenCuts } from './moments.js';
import { PROFILE_CUTS, type Segmentation } from './segment-cost.js';
import { TIE } from './splits.js';

const SIDE_ROWS = 256;
const BINS = 6;

/** Adds to each cut's cost the log odds of the rows before it being of the later segment. */
function addLogOdds(values: Float64Array, [from, at, to]: number[], cuts: Int32Array, costs: Float64Array): void {
  const sides = [
    values.subarray(Math.max(from, at - SIDE_ROWS), at),
    values.subarray(at, Math.min(to, at + SIDE_ROWS)),
  ];
  // Each side's own quantiles, so that a short side has bins too. A value at an edge has a bin to itself.
  const edges = Float64Array.from(
    sides.flatMap((side) => {
      const sorted = side.toSorted();
      return Array.from({ length: BINS / 2 }, (_, i) => sorted[Math.floor(((2 * i + 1) * side.length) / BINS)]);
    }),
  ).sort();
  const binOf = (value: number): number => 2 * rankOf(edges, value) + Number(edges[rankOf(edges, value)] === value);
  const [early, late] = sides.map((side) => {
    const shares = new Float64Array(2 * BINS + 1).fill(1 / (sides[0].length + sides[1].length));
    for (const value of side) shares[binOf(value)] += 1 / side.length;
    return shares;
  });
  for (let i = 1, sum = 0; i < cuts.length; i++) {
    const bin = binOf(values[cuts[i] - 1]);
    sum += Math.log(late[bin] / early[bin]);
    costs[i] += sum;
  }
}

/** @param ranked The values of the columns that were searched by their ranks. */
export function* sharpen({ bounds, cost, ramps }: Segmentation, ranked: Float64Array[]): Steps<void> {
  const reach = PROFILE_CUTS / 2 - 1;
  for (let i = 1; i < bounds.length - 1 && ranked.length > 0; i++) {
    const [from, at, to] = bounds.slice(i - 1, i + 2);
    if (ramps?.some(({ start, end }) => start === at || end === at)) continue;
    const [first, last] = [Math.max(at - reach, from + cost.minSize), Math.min(at + reach, to - cost.minSize)];
    if (first > at || last < at) continue;
    const cuts = evenCuts(first, last, 1);
    const costs = cost.profile(from, to, cuts).slice(0, cuts.length);
    for (const values of ranked) addLogOdds(values, [from, at, to], cuts, costs);
    for (let k = 0; k < cuts.length; k++) if (costs[k] < costs[bounds[i] - first] - TIE) bounds[i] = cuts[k];
    yield;
  }
}
