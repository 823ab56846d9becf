// A stream's open buckets in a snapshot, so that a later run can finish them.
import { isObject } from '../data/options.js';
import { damagedSnapshot, isCount, type Snapshot } from '../data/snapshot.js';
import type { Bucketing } from './buckets.js';
import type { Extent } from './edges.js';
import { BucketStream } from './stream.js';
import { Tally } from './tally.js';

function check(holds: unknown): asserts holds {
  if (!holds) throw damagedSnapshot('its open buckets are not valid');
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isBucket = (value: unknown): value is number | undefined => value === undefined || Number.isInteger(value);

function loadExtent(saved: unknown): Extent {
  check(isObject(saved));
  const { bucket, rows, first, last, line } = saved;
  check(isBucket(bucket) && bucket !== undefined && isCount(rows) && isCount(line));
  check(typeof first === 'number' && typeof last === 'number');
  return { bucket, rows, first, last, line };
}

/** Each tally is one array: its rows, its counts, its results, and then each column's values. */
export function saveStream(stream: BucketStream): Snapshot {
  const buckets = stream.inOrder();
  const filled = buckets.map(({ tallies, ...extent }) => ({ ...extent, keys: [...tallies.keys()] }));
  const arrays = buckets
    .flatMap(({ tallies }) => [...tallies.values()])
    .map(({ rows, counts, results, values = [] }) => Float64Array.from([rows].concat(counts, results, ...values)));
  return { fields: { ...stream.state, keys: [...stream.state.keys], filled }, arrays };
}

function loadTally(array: Float64Array | undefined, { aggregate, width }: Bucketing): Tally {
  check(array !== undefined);
  let at = 0;
  const next = (length: number): number[] => {
    check(isCount(length) && at + length <= array.length);
    at += length;
    return Array.from(array.subarray(at - length, at));
  };
  const tally = new Tally(aggregate, width);
  [[tally.rows], tally.counts, tally.results] = [next(1), next(width), next(width)];
  tally.values &&= tally.counts.map(next);
  check(at === array.length && [tally.rows, ...tally.counts].every(isCount));
  return tally;
}

export function loadStream({ fields, arrays }: Snapshot, bucketing: Bucketing, maxKeys: number): BucketStream {
  const { latest, ties, opening, isCoarse, open, next, keys, recent, filled } = fields;
  check((latest === undefined || typeof latest === 'number') && isCount(ties) && isText(opening));
  check(typeof isCoarse === 'boolean' && isBucket(open) && isBucket(next));
  check(Array.isArray(keys) && keys.every(isText) && Array.isArray(recent) && Array.isArray(filled));
  const state = { latest, ties, opening, isCoarse, open, next, keys: new Set(keys), recent: recent.map(loadExtent) };
  const stream = new BucketStream(bucketing, maxKeys, state);
  let used = 0;
  for (const saved of filled) {
    const extent = loadExtent(saved);
    const own: unknown = saved.keys;
    check(Array.isArray(own) && own.every(isText));
    const tallies = new Map(own.map((key) => [key, loadTally(arrays[used++], bucketing)]));
    stream.filled.set(extent.bucket, { ...extent, tallies });
  }
  check(used === arrays.length);
  return stream;
}
