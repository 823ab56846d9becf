// The state file of a command that follows series: a detector's own snapshot, or with `--every` also the open buckets.
import { MixsiftError } from '../../data/errors.js';
import { isObject } from '../../data/options.js';
import { damagedSnapshot, readSnapshot, type Snapshot, writeSnapshot } from '../../data/snapshot.js';
import { loadStream, saveStream } from '../../time/saved.js';
import { BucketStream } from '../../time/stream.js';
import type { Source } from '../source.js';
import { BucketFollower } from './follow.js';
import { type BucketChoice, type BucketPlan, loadChoice, saveChoice } from './plan.js';

export interface SavedBuckets {
  choice: BucketChoice;
  stream: Snapshot;
}

export function saveWithBuckets(kind: string, detector: Uint8Array, buckets: BucketFollower | undefined): Uint8Array {
  if (buckets === undefined) return detector;
  const { fields: stream, arrays } = saveStream(buckets.stream);
  const saved = Buffer.from(detector).toString('base64');
  return writeSnapshot(kind, { fields: { detector: saved, ...saveChoice(buckets.plan.choice), stream }, arrays });
}

export function loadWithBuckets(kind: string, bytes: Uint8Array): { detector: Uint8Array; buckets?: SavedBuckets } {
  let snapshot: Snapshot;
  try {
    snapshot = readSnapshot(kind, bytes);
  } catch (error) {
    if (!(error instanceof MixsiftError)) throw error;
    // If it is not a detector's either, loading that says why.
    return { detector: bytes };
  }
  const { fields, arrays } = snapshot;
  const { detector, stream } = fields;
  if (!isObject(stream) || typeof detector !== 'string') throw damagedSnapshot('it has no detector');
  return {
    detector: Buffer.from(detector, 'base64'),
    buckets: { choice: loadChoice(fields), stream: { fields: stream, arrays } },
  };
}

export function bucketFollower(
  plan: BucketPlan,
  source: Source,
  maxKeys: number,
  saved: SavedBuckets | undefined,
): BucketFollower {
  const stream = saved ? loadStream(saved.stream, plan.bucketing, maxKeys) : new BucketStream(plan.bucketing, maxKeys);
  return new BucketFollower(plan, stream, source);
}
