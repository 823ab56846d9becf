// Follows one series: keeps its recent rows since the last change, and searches them now and then, or on an alarm.
import type { NumberField } from '../../data/numbers.js';
import { runSteps } from '../../data/steps.js';
import type { ChangeKernels } from '../../kernels/change-kernels.js';
import { NO_CLOCK } from '../arrange.js';
import { summarise } from '../effects.js';
import type { Settings } from '../options.js';
import { describeChange } from '../report.js';
import type { ChangeAlert, Time } from '../results.js';
import { type Analysis, segmentSeries } from '../segment.js';
import { plausibleRange } from '../splits.js';
import { ALARM_FIELDS, calibrate, silence, sounds } from './alarm.js';

const WINDOW_ROWS = 1024;
/** A search costs about as much as this many rows' alarms, many times over. */
const MOST_ROWS_UNSEARCHED = 512;
const LEAST_ROWS_UNSEARCHED = 8;
/** While an alarm lasts, every row is searched at first, and then ever fewer. */
const PATIENCE = 6;
/** False alarms are to be rare in this many rows. */
const HORIZON = 3e5;
const GRID_CUTS = 32;
/** Rows after a change, beyond the least for a segment, that show it was not merely pushed to that place. */
const SPARE_ROWS = 2;

/** All that a watcher knows. Snapshots hold it as it is. */
export interface WatcherState {
  /** For each row kept: its place in the input, its place in the series, its time and its values. */
  sources: number[];
  places: number[];
  times: Time[];
  columns: number[][];
  alarm: Float64Array;
  /** Rows of the series so far, skipped ones included. */
  seen: number;
  /** Rows since the last search. */
  unsearched: number;
  /** Searches that the present alarm has caused in vain. */
  vain: number;
  latestTime: number | undefined;
}

export function newWatcher(columns: number): WatcherState {
  return {
    sources: [],
    places: [],
    times: [],
    columns: Array.from({ length: columns }, () => []),
    alarm: new Float64Array(columns * ALARM_FIELDS),
    seen: 0,
    unsearched: 0,
    vain: 0,
    latestTime: undefined,
  };
}

function forget(state: WatcherState, rows: number): void {
  for (const list of [state.sources, state.places, state.times, ...state.columns]) list.splice(0, rows);
}

/** Takes a complete row, and says whether a search is due. */
export function takeRow(state: WatcherState, values: Float64Array, source: number, time: Time | undefined): boolean {
  let isAlarmed = false;
  for (let j = 0; j < values.length; j++) {
    state.columns[j].push(values[j]);
    if (sounds(state.alarm, j, values[j])) isAlarmed = true;
  }
  state.sources.push(source);
  state.places.push(state.seen++);
  if (time !== undefined) state.times.push(time);
  const usualWait = Math.min(Math.max(state.sources.length >> 1, LEAST_ROWS_UNSEARCHED), MOST_ROWS_UNSEARCHED);
  if (!isAlarmed) state.vain = 0;
  const wait = isAlarmed ? Math.min(2 ** Math.floor(state.vain / PATIENCE), usualWait) : usualWait;
  if (++state.unsearched < wait) return false;
  if (isAlarmed) state.vain++;
  state.unsearched = 0;
  return true;
}

/** How many of the changes found are safe to report: the last one must have room to be later, and not want it. */
function settledChanges({ series, found }: Analysis): number {
  if (found === undefined || found.bounds.length === 2) return 0;
  const last = found.bounds.length - 2;
  const [, latest] = plausibleRange(found.cost, found.bounds, last);
  const hasRoom = (row: number): boolean => series.rows - row >= found.cost.minSize + SPARE_ROWS;
  const isLongAgo = series.rows - found.bounds[last] >= 4 * found.cost.minSize;
  return hasRoom(latest) || isLongAgo ? last : last - 1;
}

export function searchRecent(
  state: WatcherState,
  key: string | undefined,
  fields: NumberField[],
  settings: Settings,
  kernels: ChangeKernels,
): ChangeAlert[] {
  const { sources, places, times } = state;
  const rows = sources.length;
  const columns = fields.map((field, j) => ({ ...field, values: new Float64Array(state.columns[j]) }));
  const isEven = places[rows - 1] - places[0] === rows - 1;
  const clock = isEven ? NO_CLOCK : Float64Array.from(places, (place) => place - places[0]);
  const analysis = runSteps(
    segmentSeries(columns, clock, { ...settings, horizon: HORIZON, gridCuts: GRID_CUTS }, kernels),
  );
  const { found } = analysis;
  const count = settledChanges(analysis);
  const names = fields.map(({ name }) => name);
  const origin = { key, names, rowOf: (row: number) => sources[row], timeOf: (row: number) => times[row] };
  const alerts: ChangeAlert[] = [];
  for (let i = 1; found !== undefined && i <= count; i++) {
    const sides = [i - 1, i].map((k) => summarise(found.moments, found.bounds[k], found.bounds[k + 1]));
    const delay = places[rows - 1] - places[found.bounds[i]];
    alerts.push({ ...describeChange(found, i, sides, origin), detectedAt: sources[rows - 1], delay });
  }
  const start = found?.bounds[count] ?? 0;
  // While an alarm lasts, the latest rows are under suspicion, and must not become what is usual.
  if (count > 0 || state.vain === 0 || state.vain > 3 * PATIENCE) calibrate(state.alarm, names, analysis, start);
  if (count > 0) silence(state.alarm);
  forget(state, Math.max(start, rows - Math.max(WINDOW_ROWS - MOST_ROWS_UNSEARCHED, 4 * settings.minSize)));
  return alerts;
}
