// Which segments are returns to an earlier regime.
import type { Steps } from '../data/steps.js';
import { addTo } from './algebra.js';
import type { Segmentation } from './segment-cost.js';
import { TIE } from './splits.js';

/** A segment is compared with this many regimes, the latest seen, so that the time stays linear. */
const REMEMBERED = 32;

interface Regime {
  label: number;
  sums: Float64Array;
  cost: number;
}

/** A segment joins the regime with which one model costs less than two would, and never that of the segment before. */
export function* labelRegimes({ bounds, cost, groups }: Segmentation): Steps<number[]> {
  const labels: number[] = [];
  const latest: Regime[] = [];
  const byGroup = new Map<number | undefined, Regime>();
  let pooled: Float64Array | undefined;
  for (let i = 0, count = 0; i < bounds.length - 1 && bounds.length > 2; i++) {
    const sums = cost.sums(bounds[i], bounds[i + 1]);
    const own = cost.ofSums(sums);
    pooled ??= new Float64Array(sums.length);
    let regime = groups && byGroup.get(groups[i]);
    if (regime === latest.at(-1)) regime = undefined;
    let least = regime ? -Infinity : cost.penalty;
    for (const earlier of latest.slice(0, -1)) {
      pooled.set(sums);
      const loss = cost.ofSums(addTo(pooled, earlier.sums)) - earlier.cost - own;
      if (loss < least - TIE) [regime, least] = [earlier, loss];
    }
    regime ??= { label: count++, sums: new Float64Array(sums.length), cost: 0 };
    regime.cost = cost.ofSums(addTo(regime.sums, sums));
    if (latest.includes(regime)) latest.splice(latest.indexOf(regime), 1);
    if (latest.push(regime) > REMEMBERED) latest.shift();
    byGroup.set(groups?.[i], regime);
    labels.push(regime.label);
    yield;
  }
  return labels.length > 0 ? labels : [0];
}
