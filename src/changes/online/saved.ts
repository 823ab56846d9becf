// Snapshots of a detector's options and of the rows that it is watching.
import { MixsiftError } from '../../data/errors.js';
import { isObject } from '../../data/options.js';
import { damagedSnapshot, isCount, readSnapshot, writeSnapshot } from '../../data/snapshot.js';
import { timeValue } from '../input.js';
import { type ChangeOptions, optionsOf, readOptions, type Settings } from '../options.js';
import type { Time } from '../results.js';
import { ALARM_FIELDS } from './alarm.js';
import { isForecast } from './forecast.js';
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

/** Each watcher has two arrays: its alarm; and its sources, places, clocks and columns, end to end. */
export function saveMonitor(options: ChangeOptions, { numeric, rows, watchers }: MonitorState): Uint8Array {
  const series = [...watchers].map(([key, { times, sources, forecasts, seen, unsearched, vain, latestTime }]) => {
    return { key, times: times.map(saveTime), window: sources.length, forecasts, seen, unsearched, vain, latestTime };
  });
  const arrays = [...watchers.values()].flatMap(({ alarm, sources, places, clocks, columns }) => [
    alarm,
    new Float64Array([sources, places, clocks, ...columns].flat()),
  ]);
  return writeSnapshot(KIND, { fields: { options: { ...options, numeric }, rows, series }, arrays });
}

const risesBelow = (rows: number[], end: number): boolean =>
  rows.every((row, i) => isCount(row) && row < (rows[i + 1] ?? end));

/** Format 1 kept the window's rows alone, with no clocks and no forecasts. */
function migrate(
  saved: Record<string, unknown>,
  packed: Float64Array,
  width: number,
): [Record<string, unknown>, Float64Array] {
  const window = packed.length / (width + 2);
  const times = Array.isArray(saved.times) ? saved.times.map(loadTime) : [];
  const clocks = times.length > 0 ? times.map(clockOf) : packed.subarray(window, 2 * window);
  const lists = [packed.subarray(0, 2 * window), clocks, packed.subarray(2 * window)];
  return [
    { ...saved, window, forecasts: Array(width).fill(null) },
    new Float64Array(lists.flatMap((list) => [...list])),
  ];
}

function clockOf(time: Time): number {
  try {
    return timeValue(time, '', undefined);
  } catch {
    throw damagedSnapshot('a time cannot be read');
  }
}

function loadWatcher(
  saved: Record<string, unknown>,
  packed: Float64Array,
  alarm: Float64Array,
  width: number,
  allRows: number,
): [string, WatcherState] {
  const { key, times, window, forecasts, seen, unsearched, vain, latestTime } = saved;
  const rows = (packed.length - 2 * Number(window)) / (width + 1);
  const isWhole =
    typeof key === 'string' &&
    isCount(window) &&
    Array.isArray(times) &&
    (times.length === 0 || times.length === window) &&
    Array.isArray(forecasts) &&
    forecasts.length === width &&
    forecasts.every((forecast) => forecast === null || isForecast(forecast)) &&
    isCount(seen) &&
    isCount(unsearched) &&
    isCount(vain) &&
    (latestTime === undefined || typeof latestTime === 'number');
  const misfit = damagedSnapshot('a series does not fit its options');
  if (!isWhole || !isCount(rows) || rows < window || alarm.length !== width * ALARM_FIELDS) throw misfit;
  const [sources, places] = [0, 1].map((j) => [...packed.subarray(j * window, (j + 1) * window)]);
  const [clocks, ...columns] = Array.from({ length: width + 1 }, (_, j) => [
    ...packed.subarray(2 * window + j * rows, 2 * window + (j + 1) * rows),
  ]);
  const isRow = (clock: number, row: number): boolean =>
    Number.isFinite(clock) && columns.some((values) => Number.isFinite(values[row]));
  if (!clocks.every(isRow) || packed.includes(Infinity) || packed.includes(-Infinity)) throw misfit;
  if (
    !risesBelow(sources, allRows) ||
    !risesBelow(places, seen) ||
    (latestTime === undefined && !risesBelow(clocks, seen))
  ) {
    throw damagedSnapshot('the rows of a series are out of order');
  }
  const lists = { sources, places, times: times.map(loadTime), clocks, columns };
  return [key, { ...lists, forecasts, alarm, seen, unsearched, vain, latestTime }];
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
  const width = numeric?.length ?? 0;
  const watchers = series.map((given, i) => {
    const saved = isObject(given) ? given : {};
    const [alarm, packed] = arrays.slice(2 * i, 2 * i + 2);
    const [own, lists] = saved.window === undefined ? migrate(saved, packed, width) : [saved, packed];
    return loadWatcher(own, lists, alarm, width, rows);
  });
  return { options: optionsOf(settings), state: { numeric, rows, watchers: new Map(watchers) } };
}
