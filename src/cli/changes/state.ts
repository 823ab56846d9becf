// The state file of `mixsift changes --follow`.
import { ChangePointDetector } from '../../changes/detector.js';
import { type ChangeLoadOptions, readOptions } from '../../changes/options.js';
import type { Comparison } from '../state-file.js';
import type { BucketFollower } from '../time/follow.js';
import type { SavedSeries } from '../time/job.js';
import { loadWithBuckets, type SavedBuckets, saveWithBuckets } from '../time/state.js';
import type { ModelFlags } from './flags.js';

const KIND = 'mixsift changes';

export interface SavedRun {
  detector: ChangePointDetector;
  buckets: SavedBuckets | undefined;
}

export const saveRun = (detector: ChangePointDetector, buckets: BucketFollower | undefined): Uint8Array =>
  saveWithBuckets(KIND, detector.save(), buckets);

export function loadRun(bytes: Uint8Array, options: ChangeLoadOptions): SavedRun {
  const { detector, buckets } = loadWithBuckets(KIND, bytes);
  return { detector: ChangePointDetector.load(detector, options), buckets };
}

export function savedSeries({ detector, buckets }: SavedRun, model: ModelFlags): SavedSeries {
  const settings = readOptions(detector.options);
  const fixed = Object.entries(model).filter(([name]) => name !== 'backend');
  const comparisons = fixed.map(([name, given]): Comparison => [name, given, settings[name as keyof ModelFlags]]);
  return { settings, rows: detector.stats.rows, buckets: buckets?.choice, comparisons };
}
