// The state file of `mixsift track`: the tracker, the last time it saw, and the rows still in the window or in an open bucket.
import { CLUSTER_LOAD_OPTIONS, type ClusterLoadOptions, type TrackerOptions } from '../../clusters/options.js';
import { check } from '../../clusters/saved.js';
import { ClusterTracker } from '../../clusters/tracker.js';
import { MixsiftError } from '../../data/errors.js';
import { isObject } from '../../data/options.js';
import { isCount, readSnapshot, writeSnapshot } from '../../data/snapshot.js';
import type { TrackFlags } from '../clusters/flags.js';
import { type Comparison, checkColumnsPresent, checkFlagsMatch } from '../state-file.js';
import { compareChoice, loadChoice, saveChoice } from '../time/plan.js';
import type { TrackBuckets } from './buckets.js';
import type { Timeline } from './steps.js';
import { type Slice, Window } from './window.js';

const KIND = 'mixsift track';

export interface Run {
  tracker: ClusterTracker;
  time: string;
  id: string | undefined;
  window: Window | undefined;
  /** With `--every`. */
  buckets: TrackBuckets | undefined;
  /** The latest step read, and how many have been. */
  last: { kind: Timeline['kind']; value: number; time: number | string; steps: number } | undefined;
}

export function saveRun({ tracker, time, id, window, buckets, last }: Run): Uint8Array {
  const open = buckets?.open;
  const slices = window?.slices ?? [];
  const fields = {
    tracker: Buffer.from(tracker.save()).toString('base64'),
    time,
    id,
    window: window?.length,
    last,
    buckets: buckets && { ...saveChoice(buckets), ids: open?.ids },
    slices: slices.map(({ position, ids }) => ({ position, ids })),
  };
  const held = open === undefined ? [] : [open.times, open.lines, ...open.columns];
  return writeSnapshot(KIND, { fields, arrays: [...slices.flatMap(({ columns }) => columns), ...held] });
}

/** @param arrays Those after the window's. */
function loadBuckets(saved: unknown, arrays: Float64Array[], width: number, hasIds: boolean): TrackBuckets | undefined {
  check(saved === undefined ? arrays.length === 0 : isObject(saved), 'buckets');
  if (!isObject(saved)) return undefined;
  if (arrays.length === 0) return { ...loadChoice(saved), open: undefined };
  const [times, lines, ...columns] = arrays;
  const ids = hasIds && Array.isArray(saved.ids) ? saved.ids.map(String) : undefined;
  check(columns.length === width && arrays.every(({ length }) => length === times.length), 'buckets');
  check(!hasIds || ids?.length === times.length, 'buckets');
  return { ...loadChoice(saved), open: { times, lines, columns, ids } };
}

export function loadRun(bytes: Uint8Array, options: ClusterLoadOptions): Run {
  const { fields, arrays } = readSnapshot(KIND, bytes);
  const { time, id, window, last, slices } = fields;
  check(
    typeof fields.tracker === 'string' && typeof time === 'string' && (id === undefined || typeof id === 'string'),
    'columns',
  );
  const tracker = ClusterTracker.load(Buffer.from(fields.tracker, 'base64'), options);
  const width = tracker.options.numeric?.length;
  check(width && Array.isArray(slices) && arrays.length >= width * slices.length, 'window');
  check(window === undefined || (isCount(window) && window > 0 && id !== undefined), 'window');
  check(last === undefined || (isObject(last) && typeof last.value === 'number' && isCount(last.steps)), 'last step');
  check(last === undefined || typeof last.time === 'string' || typeof last.time === 'number', 'last step');
  const restored = slices.map((slice: unknown, s): Slice => {
    check(isObject(slice) && typeof slice.position === 'number' && Array.isArray(slice.ids), 'window');
    check(
      slice.ids.every((id) => typeof id === 'string'),
      'window',
    );
    const [ids, columns] = [slice.ids, arrays.slice(s * width, (s + 1) * width)];
    check(
      columns.every((column) => column.length === ids.length),
      'window',
    );
    return { position: slice.position, ids, columns };
  });
  return {
    tracker,
    time,
    id,
    window: window === undefined ? undefined : new Window(window, restored),
    buckets: loadBuckets(fields.buckets, arrays.slice(width * slices.length), width, id !== undefined),
    last: last as Run['last'],
  };
}

export function checkAgainstRun(
  path: string,
  run: Run,
  named: Pick<TrackFlags, 'columns' | 'ignore' | 'log' | 'time' | 'id' | 'window' | 'every' | 'aggregate'>,
  model: TrackerOptions,
  names: string[],
  file: string,
): void {
  const saved = run.tracker.options;
  const used = [...(saved.numeric ?? []), run.time, run.id];
  const fixed = Object.entries(model).filter(([name]) => !(CLUSTER_LOAD_OPTIONS as readonly string[]).includes(name));
  checkFlagsMatch(path, [
    ['time', named.time, run.time],
    ['id', named.id, run.id],
    ['window', named.window, run.window?.length],
    ...compareChoice(named, run.buckets),
    ['columns', named.columns, saved.numeric],
    ['log', named.log, Object.keys(saved.transform ?? {})],
    ['ignore', named.ignore?.filter((name) => used.includes(name)), []],
    ...fixed.map(([name, given]): Comparison => [name, given, saved[name as keyof TrackerOptions]]),
  ]);
  checkColumnsPresent(
    path,
    used.filter((name) => name !== run.buckets?.counter),
    names,
    file,
  );
}

/** A step counted twice would corrupt the window and the flows. */
export function notLater(path: string | undefined, reached: unknown, file: string, start: unknown): MixsiftError {
  const cause = `${path} has reached ${reached}, and ${file} starts at ${start}`;
  return new MixsiftError('STATE_MISMATCH', `${cause}; give it only later rows, or start a new state file`);
}
