// Follows one series: keeps its recent rows, and searches those since the last change now and then, or on an alarm.
import type { NumberField } from '../../data/numbers.js';
import { runSteps } from '../../data/steps.js';
import type { ChangeKernels } from '../../kernels/change-kernels.js';
import { type Grid, timingOf } from '../../time/seasons/slots.js';
import { analyse, type Findings } from '../analyse.js';
import { NO_CLOCK } from '../arrange.js';
import { narrow } from '../narrow.js';
import type { Settings } from '../options.js';
import { inInput, seasonsOf } from '../report.js';
import type { ChangeAlert, Time } from '../results.js';
import { ALARM_FIELDS, calibrate, silence, sounds } from './alarm.js';
import { type Forecast, forecastOf, steadied, usualValues } from './forecast.js';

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
/** Rows are kept for this many cycles of a season, found or likely, up to a limit. */
const CYCLES_KEPT = 4;
const MOST_ROWS_KEPT = 8192;

/** All that a watcher knows. Snapshots hold it as it is. */
export interface WatcherState {
  /** For each row of the window, which is searched: its place in the input, its place in the series, and its time. */
  sources: number[];
  places: number[];
  times: Time[];
  /** For those and some rows before: the time as a number, or else the place; and the values, with NaN in gaps. */
  clocks: number[];
  columns: number[][];
  forecasts: (Forecast | null)[];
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
    clocks: [],
    columns: Array.from({ length: columns }, () => []),
    forecasts: Array<null>(columns).fill(null),
    alarm: new Float64Array(columns * ALARM_FIELDS),
    seen: 0,
    unsearched: 0,
    vain: 0,
    latestTime: undefined,
  };
}

/** Takes a row that has a value, and says whether a search is due. Its time is already the latest. */
export function takeRow(state: WatcherState, values: Float64Array, source: number, time: Time | undefined): boolean {
  const { columns, clocks, forecasts } = state;
  const row = clocks.push(state.latestTime ?? state.seen) - 1;
  let isAlarmed = false;
  for (let j = 0; j < values.length; j++) {
    columns[j].push(values[j]);
    const value = steadied(forecasts[j], columns[j], clocks, row);
    if (!Number.isNaN(value) && sounds(state.alarm, j, value)) isAlarmed = true;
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
function settledChanges({ changes, used }: Findings): number {
  if (changes.length === 0) return 0;
  const { at, range, minSize } = changes[changes.length - 1];
  const rowsFrom = (row: number): number => used.count - used.placeOf(row);
  return rowsFrom(range[1]) >= minSize + SPARE_ROWS || rowsFrom(at) >= 4 * minSize
    ? changes.length
    : changes.length - 1;
}

function rowsToKeep({ columns }: Findings, { cycles }: Grid, { season }: Settings): number {
  const likely = season === 'auto' ? cycles.map(({ period }) => period) : [season || 0];
  const periods = [...likely, ...columns.flatMap((column) => column.season?.periods ?? [])];
  const limit = typeof season === 'number' ? Infinity : MOST_ROWS_KEPT;
  return Math.max(
    WINDOW_ROWS,
    ...periods.map((period) => Math.ceil(CYCLES_KEPT * period)).filter((rows) => rows <= limit),
  );
}

function fromZero(places: number[]): Float64Array {
  const isEven = places[places.length - 1] - places[0] === places.length - 1;
  return isEven ? NO_CLOCK : new Float64Array(places).map((place) => place - places[0]);
}

export function searchRecent(
  state: WatcherState,
  key: string | undefined,
  fields: NumberField[],
  settings: Settings,
  kernels: ChangeKernels,
): ChangeAlert[] {
  const { sources, places, times, clocks } = state;
  const rows = sources.length;
  const first = clocks.length - rows;
  const columns = fields.map((field, j) => ({ ...field, values: new Float64Array(state.columns[j]) }));
  const isTimed = settings.time !== undefined;
  const timing = runSteps(
    timingOf(isTimed ? new Float64Array(clocks) : undefined, isTimed ? NO_CLOCK : fromZero(clocks)),
  );
  const hasGaps = columns.length > 1 && columns.some(({ values }) => values.includes(NaN));
  const input = { columns, hasGaps, timing, first, clock: fromZero(places) };
  const findings = runSteps(analyse(input, { ...settings, horizon: HORIZON, gridCuts: GRID_CUTS }, kernels));

  const count = settledChanges(findings);
  const last = findings.changes[count - 1];
  const start = last?.until ?? last?.at ?? 0;
  const origin = { key, grid: timing.grid, rowOf: (row: number) => sources[row], timeOf: (row: number) => times[row] };
  const seasons = seasonsOf(findings, origin);
  const alerts = (count === 0 ? [] : narrow(findings, settings))
    .filter(({ at }) => at <= start)
    .map((change) => ({
      ...inInput(change, origin),
      detectedAt: sources[rows - 1],
      delay: places[rows - 1] - places[change.at],
      ...(seasons.length > 0 && { seasons }),
    }));

  // While an alarm lasts, the latest rows are under suspicion, and must not become what is usual.
  if (count > 0 || state.vain === 0 || state.vain > 3 * PATIENCE) {
    for (const [j, column] of findings.columns.entries()) {
      const forecast = forecastOf(column, timing, state.columns[j], clocks, first + start);
      calibrate(state.alarm, j, usualValues(forecast, state.columns[j], clocks, first + start));
      state.forecasts[j] = forecast;
    }
  }
  if (count > 0) silence(state.alarm);
  const forgotten = Math.max(start, rows - Math.max(WINDOW_ROWS - MOST_ROWS_UNSEARCHED, 4 * settings.minSize));
  for (const list of [sources, places, times]) list.splice(0, forgotten);
  const old = clocks.length - Math.max(rowsToKeep(findings, timing.grid, settings), sources.length);
  for (const list of [clocks, ...state.columns]) list.splice(0, old);
  return alerts;
}
