// Buckets for a whole table, whose rows may come in any order.
import { type Bucket, type Bucketing, Buckets, type TimedRows } from './buckets.js';
import { keepsValues, type Tally } from './tally.js';

/** For quantiles, about 16 MB. */
const MOST_KEPT_VALUES = 2 ** 21;

/** Its memory goes with the number of buckets, and not of rows. */
export class WholeBuckets extends Buckets {
  /** A row came for a quantile that was settled to save memory. Start again, with `mostValues` at Infinity. */
  isSpoilt = false;
  /** How many there are, over all buckets and keys. */
  tallies = 0;
  readonly #mostValues: number;
  /** The tallies that have values, each with whether it has had a row since the last settling. */
  readonly #unsettled = new Map<Tally, boolean>();
  #added = 0;

  constructor(bucketing: Bucketing, mostValues = MOST_KEPT_VALUES) {
    super(bucketing);
    this.#mostValues = mostValues;
  }

  /** Rows with no time are passed over. */
  addAll(rows: TimedRows): void {
    const { aggregate, width } = this.bucketing;
    const hasValues = keepsValues(aggregate) && width > 0;
    for (let row = 0; row < rows.times.length; row++) {
      if (Number.isNaN(rows.times[row])) continue;
      const tally = this.add(rows, row);
      if (tally.rows === 1) this.tallies++;
      if (!hasValues) continue;
      this.isSpoilt ||= tally.values === undefined;
      this.#unsettled.set(tally, true);
      this.#added += width;
      if (2 * this.#added > this.#mostValues) this.#settleIdle();
    }
  }

  /** Sorted rows never return to a bucket that they have left for so long. */
  #settleIdle(): void {
    for (const [tally, isBusy] of this.#unsettled) {
      if (isBusy) this.#unsettled.set(tally, false);
      else if (this.#unsettled.delete(tally)) tally.settle();
    }
    this.#added = 0;
  }
}

/** Sorted, so that the order of the rows does not matter. */
export function keysIn(buckets: readonly Bucket[]): string[] {
  const keys = new Set<string>();
  for (const { tallies } of buckets) for (const key of tallies.keys()) keys.add(key);
  return [...keys].sort();
}
