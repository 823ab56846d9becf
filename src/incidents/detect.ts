// A whole table, taken as it would have come.
import { groupRows, orderByTime } from '../changes/arrange.js';
import { ROWS_A_STEP, readInput } from '../changes/input.js';
import { describe } from '../data/errors.js';
import { checkNamesOccur } from '../data/numbers.js';
import { type Steps, watching } from '../data/steps.js';
import type { Warn } from '../data/warnings.js';
import type { Kernels } from '../kernels/kernels.js';
import { Monitor, newState } from './monitor.js';
import type { Settings } from './options.js';
import { WARM_UP_ROWS } from './plan.js';
import type { IncidentResult } from './results.js';
import type { Observer } from './series.js';
import type { IncidentEvent } from './tracker.js';

/** A few late rows stay where they are, so that the answer is the one that was given on line. */
export const MOST_FALLS: number = 1 / 4;

function isDisordered(rows: Int32Array, times: Float64Array): boolean {
  let [rises, falls] = [0, 0];
  for (let i = 1; i < rows.length; i++) {
    if (times[rows[i]] > times[rows[i - 1]]) rises++;
    else if (times[rows[i]] < times[rows[i - 1]]) falls++;
  }
  return falls > MOST_FALLS * (rises + falls);
}

export function* detectIncidents(
  table: unknown,
  settings: Settings,
  kernels: Kernels,
  warn: Warn,
  observer?: Observer,
): Steps<IncidentResult> {
  checkNamesOccur(table, [...(settings.numeric ?? []), settings.time, settings.key]);
  const input = yield* watching(table, readInput(table, settings, kernels, 0, warn));
  const monitor = new Monitor(newState(settings), { ...settings, maxKeys: Infinity }, kernels, warn, observer);
  const events: IncidentEvent[] = [];
  let [skippedRows, wasSorted] = [input.rows, false];
  for (let rows of yield* groupRows(input)) {
    skippedRows -= rows.length;
    if (input.times !== undefined && isDisordered(rows, input.times.values)) {
      rows = (yield* orderByTime(rows, input.times.values)).rows;
      wasSorted = true;
    }
    for (let from = 0; from < rows.length; from += ROWS_A_STEP) {
      monitor.takeSeries(input, new Uint32Array(rows.subarray(from, from + ROWS_A_STEP)), events);
      yield;
    }
  }
  if (wasSorted) {
    const message = `the times in column ${describe(settings.time)} are out of order, so the rows were sorted by them`;
    warn({ code: 'MIXSIFT_TIMES_SORTED', message });
  }
  monitor.giveWarnings();
  const closed = events.map(({ incident }) => incident).filter(({ isOpen }) => !isOpen);
  const incidents = [...closed, ...monitor.open].sort((a, b) => a.detectedAt - b.detectedAt);
  return { incidents, series: monitor.series, warmUp: WARM_UP_ROWS, skippedRows };
}
