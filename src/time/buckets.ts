// Rows tallied by bucket and key, and the table that the tallies make.
import { detached } from '../data/table.js';
import { type Extent, extend } from './edges.js';
import type { Interval } from './interval.js';
import { type Aggregate, Tally } from './tally.js';

export interface Bucketing {
  interval: Interval;
  aggregate: Aggregate;
  /** How many columns are aggregated. */
  width: number;
}

export interface TimedRows {
  /** NaN where a row has no time. */
  times: Float64Array;
  keys: readonly string[] | undefined;
  columns: readonly Float64Array[];
  lines: ArrayLike<number>;
}

/** A row for each bucket and key, in order of time. With no keys, the one key is ''. */
export interface BucketTable {
  /** Where each bucket starts. */
  times: Float64Array;
  keys: string[];
  counts: Float64Array;
  columns: Float64Array[];
}

export interface Bucket extends Extent {
  tallies: Map<string, Tally>;
}

export class Buckets {
  /** Only those with rows. */
  readonly filled = new Map<number, Bucket>();

  constructor(readonly bucketing: Bucketing) {}

  /** Returns the tally that took the row. */
  add({ times, keys, columns, lines }: TimedRows, row: number): Tally {
    const { interval, aggregate, width } = this.bucketing;
    const [time, key] = [times[row], keys?.[row] ?? ''];
    const bucket = interval.bucketOf(time);
    let own = this.filled.get(bucket);
    if (own === undefined) {
      own = { bucket, rows: 0, first: time, last: time, line: lines[row], tallies: new Map() };
      this.filled.set(bucket, own);
    }
    extend(own, time);
    let tally = own.tallies.get(key);
    if (tally === undefined) {
      tally = new Tally(aggregate, width);
      own.tallies.set(detached(key), tally);
    }
    tally.add(columns, row);
    return tally;
  }

  inOrder(): Bucket[] {
    return [...this.filled.values()].sort((a, b) => a.bucket - b.bucket);
  }

  /** The buckets from `from` and before `to`. An empty one has a count and sums of 0, and no other aggregate. */
  table(from: number, to: number, keys: readonly string[]): BucketTable {
    const { interval, aggregate, width } = this.bucketing;
    const rows = Math.max(to - from, 0) * keys.length;
    const table: BucketTable = {
      times: new Float64Array(rows),
      keys: Array.from({ length: rows }, (_, row) => keys[row % keys.length]),
      counts: new Float64Array(rows),
      columns: Array.from({ length: width }, () => new Float64Array(rows).fill(aggregate === 'sum' ? 0 : NaN)),
    };
    for (let bucket = from, row = 0; bucket < to; bucket++) {
      const tallies = this.filled.get(bucket)?.tallies;
      table.times.fill(interval.startOf(bucket), row, row + keys.length);
      for (const key of keys) {
        const tally = tallies?.get(key);
        table.counts[row] = tally?.rows ?? 0;
        for (let j = 0; tally !== undefined && j < width; j++) table.columns[j][row] = tally.result(j);
        row++;
      }
    }
    return table;
  }
}
