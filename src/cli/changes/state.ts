// The state file of `mixsift changes --follow`: a detector's own snapshot, or with `--every` also the open buckets.
import { ChangePointDetector } from '../../changes/detector.js';
import { type ChangeLoadOptions, readOptions } from '../../changes/options.js';
import { MixsiftError } from '../../data/errors.js';
import { transformOf } from '../../data/numbers.js';
import { isObject } from '../../data/options.js';
import { damagedSnapshot, readSnapshot, type Snapshot, writeSnapshot } from '../../data/snapshot.js';
import { saveStream } from '../../time/saved.js';
import { type Comparison, checkFlagsMatch } from '../state-file.js';
import type { BucketFlags } from '../time/flags.js';
import type { BucketFollower } from '../time/follow.js';
import { type BucketChoice, compareChoice, loadChoice, saveChoice } from '../time/plan.js';
import type { Columns } from './columns.js';
import type { ColumnFlags, ModelFlags } from './flags.js';

const KIND = 'mixsift changes';

export interface SavedRun {
  detector: ChangePointDetector;
  buckets?: { choice: BucketChoice; stream: Snapshot };
}

export function saveRun(detector: ChangePointDetector, buckets: BucketFollower | undefined): Uint8Array {
  if (buckets === undefined) return detector.save();
  const { fields: stream, arrays } = saveStream(buckets.stream);
  const saved = Buffer.from(detector.save()).toString('base64');
  return writeSnapshot(KIND, { fields: { detector: saved, ...saveChoice(buckets.plan.choice), stream }, arrays });
}

export function loadRun(bytes: Uint8Array, options: ChangeLoadOptions): SavedRun {
  let snapshot: Snapshot;
  try {
    snapshot = readSnapshot(KIND, bytes);
  } catch (error) {
    if (!(error instanceof MixsiftError)) throw error;
    // If it is not a detector's either, that says why.
    return { detector: ChangePointDetector.load(bytes, options) };
  }
  const { fields, arrays } = snapshot;
  const { detector, stream } = fields;
  if (!isObject(stream) || typeof detector !== 'string') throw damagedSnapshot('it has no detector');
  return {
    detector: ChangePointDetector.load(Buffer.from(detector, 'base64'), options),
    buckets: { choice: loadChoice(fields), stream: { fields: stream, arrays } },
  };
}

/** The columns of a saved run, after checking that this one may continue it. */
export function savedColumns(
  path: string,
  saved: SavedRun,
  flags: ColumnFlags & BucketFlags,
  model: ModelFlags,
): Columns {
  const settings = readOptions(saved.detector.options);
  const { numeric = [], time, key } = settings;
  const transform = transformOf(settings.transform, numeric);
  const fixed = Object.entries(model).filter(([name]) => name !== 'backend');
  checkFlagsMatch(path, [
    ...compareChoice(flags, saved.buckets?.choice),
    ['columns', flags.columns, numeric],
    ['log', flags.log, Object.keys(transform)],
    ['time', flags.time, time],
    ['key', flags.key, key],
    ['ignore', flags.ignore?.filter((name) => [...numeric, time, key].includes(name)), []],
    ...fixed.map(([name, given]): Comparison => [name, given, settings[name as keyof ModelFlags]]),
  ]);
  return { numeric, transform, time, key };
}
