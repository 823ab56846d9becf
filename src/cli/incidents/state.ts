// The state file of `mixsift incidents`: a detector's own snapshot, or with `--every` also the open buckets.
import { MixsiftError } from '../../data/errors.js';
import { transformOf } from '../../data/numbers.js';
import { isObject } from '../../data/options.js';
import { damagedSnapshot, readSnapshot, type Snapshot, writeSnapshot } from '../../data/snapshot.js';
import type { Monitor, MonitorState } from '../../incidents/monitor.js';
import type { Settings } from '../../incidents/options.js';
import { loadMonitor, saveMonitor } from '../../incidents/saved.js';
import type { Backend } from '../../kernels/backend.js';
import { saveStream } from '../../time/saved.js';
import type { Columns } from '../changes/columns.js';
import type { ColumnFlags } from '../changes/flags.js';
import { checkFlagsMatch } from '../state-file.js';
import type { BucketFlags } from '../time/flags.js';
import type { BucketFollower } from '../time/follow.js';
import { type BucketChoice, compareChoice, loadChoice, saveChoice } from '../time/plan.js';
import type { ModelFlags } from './flags.js';

const KIND = 'mixsift incidents';

export interface SavedRun {
  settings: Settings;
  state: MonitorState;
  buckets?: { choice: BucketChoice; stream: Snapshot };
}

export function saveRun(monitor: Monitor, buckets: BucketFollower | undefined): Uint8Array {
  if (buckets === undefined) return saveMonitor(monitor);
  const { fields: stream, arrays } = saveStream(buckets.stream);
  const detector = Buffer.from(saveMonitor(monitor)).toString('base64');
  return writeSnapshot(KIND, { fields: { detector, ...saveChoice(buckets.plan.choice), stream }, arrays });
}

export function loadRun(bytes: Uint8Array, backend: Backend | undefined): SavedRun {
  let snapshot: Snapshot;
  try {
    snapshot = readSnapshot(KIND, bytes);
  } catch (error) {
    if (!(error instanceof MixsiftError)) throw error;
    // If it is not a detector's either, that says why.
    return loadMonitor(bytes, backend);
  }
  const { fields, arrays } = snapshot;
  const { detector, stream } = fields;
  if (!isObject(stream) || typeof detector !== 'string') throw damagedSnapshot('it has no detector');
  return {
    ...loadMonitor(Buffer.from(detector, 'base64'), backend),
    buckets: { choice: loadChoice(fields), stream: { fields: stream, arrays } },
  };
}

const seasonText = (season: ModelFlags['season']): unknown => (season === false ? 'none' : season);

/** The columns of a saved run, after checking that this one may continue it. */
export function savedColumns(
  path: string,
  { settings, buckets }: SavedRun,
  flags: ColumnFlags & BucketFlags,
  model: ModelFlags,
): Columns {
  const { numeric = [], time, key } = settings;
  const transform = transformOf(settings.transform, numeric);
  checkFlagsMatch(path, [
    ...compareChoice(flags, buckets?.choice),
    ['columns', flags.columns, numeric],
    ['log', flags.log, Object.keys(transform)],
    ['time', flags.time, time],
    ['key', flags.key, key],
    ['ignore', flags.ignore?.filter((name) => [...numeric, time, key].includes(name)), []],
    ['season', seasonText(model.season), seasonText(settings.season)],
    ['sensitivity', model.sensitivity, settings.sensitivity],
    ['maxKeys', model.maxKeys, settings.maxKeys],
  ]);
  return { numeric, transform, time, key };
}
