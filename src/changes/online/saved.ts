// Snapshots of a detector's options and of the rows that it is watching.
import { MixsiftError } from '../../data/errors.js';
import { isObject } from '../../data/options.js';
import { damagedSnapshot, isCount, readSnapshot, writeSnapshot } from '../../data/snapshot.js';
import { type ChangeOptions, optionsOf, readOptions, type Settings } from '../options.js';
import type { Time } from '../results.js';
import { ALARM_FIELDS } from './alarm.js';
import type { MonitorState } from './monitor.js';
import type { WatcherState } from './watcher.js';

const KIND = 'ChangePointDetector';

/** JSON has neither dates nor big integers. */
type SavedTime = number | string | { date: number } | { bigint: string };

export function saveTime(time: Time): SavedTime {
  if (time instanceof Date) return { date: time.getTime() };
  return typeof time === 'bigint' ? { bigint: String(time) } : time;
}

export function loadTime(time: unknown): Time {
  if (typeof time === 'number' || typeof time === 'string') return time;
  if (isObject(time) && typeof time.date === 'number') return new Date(time.date);
  if (isObject(time) && typeof time.bigint === 'string' && /^-?\d+$/.test(time.bigint)) return BigInt(time.bigint);
  throw damagedSnapshot('a time cannot be read');
}

/** Each watcher has two arrays: its alarm; and its sources, places and columns, end to end. */
export function saveMonitor(options: ChangeOptions, { numeric, rows, watchers }: MonitorState): Uint8Array {
  const series = [...watchers].map(([key, { times, seen, unsearched, vain, latestTime }]) => {
    return { key, times: times.map(saveTime), seen, unsearched, vain, latestTime };
  });
  const arrays = [...watchers.values()].flatMap(({ alarm, sources, places, columns }) => [
    alarm,
    new Float64Array([sources, places, ...columns].flat()),
  ]);
  return writeSnapshot(KIND, { fields: { options: { ...options, numeric }, rows, series }, arrays });
}

const risesBelow = (rows: number[], end: number): boolean =>
  rows.every((row, i) => isCount(row) && row < (rows[i + 1] ?? end));

function loadWatcher(
  saved: unknown,
  alarm: Float64Array,
  packed: Float64Array,
  width: number,
  allRows: number,
): [string, WatcherState] {
  const { key, times, seen, unsearched, vain, latestTime } = isObject(saved) ? saved : ({} as Record<string, unknown>);
  const rows = packed.length / (width + 2);
  const isWhole =
    typeof key === 'string' &&
    Array.isArray(times) &&
    (times.length === 0 || times.length === rows) &&
    isCount(seen) &&
    isCount(unsearched) &&
    isCount(vain) &&
    (latestTime === undefined || typeof latestTime === 'number');
  if (!isWhole || !isCount(rows) || alarm.length !== width * ALARM_FIELDS || !packed.every(Number.isFinite)) {
    throw damagedSnapshot('a series does not fit its options');
  }
  const [sources, places, ...columns] = Array.from({ length: width + 2 }, (_, j) => [
    ...packed.subarray(j * rows, (j + 1) * rows),
  ]);
  if (!risesBelow(sources, allRows) || !risesBelow(places, seen))
    throw damagedSnapshot('the rows of a series are out of order');
  return [key, { sources, places, times: times.map(loadTime), columns, alarm, seen, unsearched, vain, latestTime }];
}

export function loadMonitor(snapshot: unknown): { options: ChangeOptions; state: MonitorState } {
  const { fields, arrays } = readSnapshot(KIND, snapshot);
  const { options, rows, series } = fields;
  if (!isCount(rows) || !Array.isArray(series) || arrays.length !== 2 * series.length) {
    throw damagedSnapshot('its series cannot be read');
  }
  let settings: Settings;
  try {
    const { backend, onWarning, ...read } = readOptions(options);
    settings = read;
  } catch (error) {
    throw error instanceof MixsiftError ? damagedSnapshot(error.message) : error;
  }
  const { numeric } = settings;
  if (numeric === undefined && series.length > 0) throw damagedSnapshot('it has series, and no columns');
  const watchers = series.map((saved, i) =>
    loadWatcher(saved, arrays[2 * i], arrays[2 * i + 1], numeric?.length ?? 0, rows),
  );
  return { options: optionsOf(settings), state: { numeric, rows, watchers: new Map(watchers) } };
}
