// The state file of `mixsift incidents`.
import type { Monitor, MonitorState } from '../../incidents/monitor.js';
import type { Settings } from '../../incidents/options.js';
import { loadMonitor, saveMonitor } from '../../incidents/saved.js';
import type { Backend } from '../../kernels/backend.js';
import type { Comparison } from '../state-file.js';
import type { BucketFollower } from '../time/follow.js';
import type { SavedSeries } from '../time/job.js';
import { loadWithBuckets, type SavedBuckets, saveWithBuckets } from '../time/state.js';
import type { ModelFlags } from './flags.js';

const KIND = 'mixsift incidents';

export interface SavedRun {
  settings: Settings;
  state: MonitorState;
  buckets: SavedBuckets | undefined;
}

export const saveRun = (monitor: Monitor, buckets: BucketFollower | undefined): Uint8Array =>
  saveWithBuckets(KIND, saveMonitor(monitor), buckets);

export function loadRun(bytes: Uint8Array, backend: Backend | undefined): SavedRun {
  const { detector, buckets } = loadWithBuckets(KIND, bytes);
  return { ...loadMonitor(detector, backend), buckets };
}

const seasonText = (season: ModelFlags['season']): unknown => (season === false ? 'none' : season);

/** `--direction` and `--min-change` may differ from run to run, since nothing that is learned depends on them. */
export function savedSeries({ settings, state, buckets }: SavedRun, model: ModelFlags): SavedSeries {
  const comparisons: Comparison[] = [
    ['season', seasonText(model.season), seasonText(settings.season)],
    ['sensitivity', model.sensitivity, settings.sensitivity],
    ['maxKeys', model.maxKeys, settings.maxKeys],
  ];
  return { settings, rows: state.rows, buckets: buckets?.choice, comparisons };
}
