// Follows one series: plans it from its first rows, hands each column to the kernel, and gathers what is found.
import { kept } from '../changes/online/monitor.js';
import type { Time } from '../changes/results.js';
import type { NumberField } from '../data/numbers.js';
import type { Kernels } from '../kernels/kernels.js';
import { Column, Finding, Kind, Plan, stateLength } from '../kernels/watch-kernel.js';
import { kindOf, reported } from './breaches.js';
import type { Settings } from './options.js';
import { planFor, WARM_UP_ROWS } from './plan.js';
import { newRelation, RELATION_BLOCK_ROWS, type RelationState, watchRelation } from './relation.js';
import { type Breach, type IncidentEvent, type Mark, Tracker, type TrackerState } from './tracker.js';

const MOST_CHUNK_ROWS = 2048;

/** All that is known of a series. */
export interface SeriesState extends TrackerState {
  rows: number;
  latestTime: number | undefined;
  /** The times and then each column, for as long as the plan may change. */
  history: number[][] | undefined;
  /** Empty during the warm-up, as are the next two. */
  plan: Float64Array;
  /** The kernel's, for each column. */
  states: Float64Array[];
  /** Where each column's present run began. */
  onsets: Mark[];
  relation: RelationState | undefined;
}

/** Some rows of one series, in order. */
export interface Rows {
  key: string | undefined;
  times: Float64Array;
  columns: Float64Array[];
  indexAt(row: number): number;
  timeAt(row: number): Time | undefined;
}

/** Is shown every judged row, for a chart. `findings` has a list for each column, and is reused. */
export type Observer = (rows: Rows, findings: Float64Array[]) => void;

export function newSeries(width: number): SeriesState {
  return {
    rows: 0,
    latestTime: undefined,
    history: Array.from({ length: 1 + width }, () => []),
    plan: new Float64Array(0),
    states: [],
    onsets: [],
    relation: undefined,
    open: undefined,
    closedAt: -1,
  };
}

function nextPlanning(rows: number): number {
  let next = WARM_UP_ROWS;
  while (next <= rows) next *= 2;
  return next;
}

function sliceOf(rows: Rows, from: number, to: number): Rows {
  if (to - from === rows.times.length) return rows;
  return {
    key: rows.key,
    times: rows.times.subarray(from, to),
    columns: rows.columns.map((column) => column.subarray(from, to)),
    indexAt: (row) => rows.indexAt(from + row),
    timeAt: (row) => rows.timeAt(from + row),
  };
}

export class SeriesWatcher {
  readonly #findings: Float64Array[];

  constructor(
    readonly fields: NumberField[],
    readonly settings: Settings,
    readonly kernels: Kernels,
    readonly observer: Observer | undefined,
  ) {
    this.#findings = fields.map(() => new Float64Array(0));
  }

  take(series: SeriesState, rows: Rows, events: IncidentEvent[]): void {
    for (let from = 0, length = 0; from < rows.times.length; from += length) {
      const { history, relation } = series;
      const due = history === undefined ? Infinity : nextPlanning(series.rows);
      const room = relation === undefined ? MOST_CHUNK_ROWS : RELATION_BLOCK_ROWS - relation.waiting[0].length;
      length = Math.min(rows.times.length - from, due - series.rows, room);
      const chunk = sliceOf(rows, from, from + length);
      if (series.plan.length > 0) this.#judge(series, chunk, events);
      else this.observer?.(chunk, []);
      series.rows += length;
      if (history === undefined) continue;
      for (const [j, values] of [chunk.times, ...chunk.columns].entries()) history[j].push(...values);
      if (series.rows === due) this.#plan(series, history);
    }
  }

  /** A new plan learns all the rows so far again, and says nothing of them. */
  #plan(series: SeriesState, history: number[][]): void {
    const [times, ...columns] = history.map((list) => Float64Array.from(list));
    const { plan, isFinal } = planFor(times, columns, this.settings);
    if (isFinal) series.history = undefined;
    if (plan.length === series.plan.length && plan.every((value, i) => value === series.plan[i])) return;
    const unread = new Float64Array(times.length * Finding.Count);
    series.plan = plan;
    series.states = columns.map(() => new Float64Array(stateLength(plan)));
    series.onsets = columns.map(() => ({ place: -1, index: 0, time: undefined }));
    for (const [j, values] of columns.entries())
      this.kernels.watch(plan, series.states[j], times, values, unread, false);
    if (columns.length > 1) series.relation ??= newRelation(columns.length, plan, this.kernels);
  }

  #judge(series: SeriesState, rows: Rows, events: IncidentEvent[]): void {
    const { fields, settings, kernels, observer } = this;
    const { plan, states, onsets, relation, rows: first } = series;
    const { length } = rows.times;
    const markAt = (place: number): Mark => ({
      place,
      index: rows.indexAt(place - first),
      time: kept(rows.timeAt(place - first)),
    });
    const writesAll = relation !== undefined || observer !== undefined;
    const breaches: Breach[] = [];
    for (let j = 0; j < fields.length; j++) {
      if (this.#findings[j].length < length * Finding.Count)
        this.#findings[j] = new Float64Array(length * Finding.Count);
      const found = this.#findings[j];
      const count = kernels.watch(plan, states[j], rows.times, rows.columns[j], found, writesAll);
      for (let at = 0; at < count * Finding.Count; at += Finding.Count) {
        if (found[at + Finding.Kind] === Kind.None) continue;
        const row = found[at + Finding.Row];
        const [expected, low, high] = found.subarray(at + Finding.Expected, at + Finding.High + 1);
        const judgement = { value: rows.columns[j][row], expected, low, high };
        const kind = kindOf(found[at + Finding.Kind], judgement);
        const column = reported(fields[j], kind, rows.indexAt(row), judgement, settings);
        if (column === undefined) continue;
        const start = found[at + Finding.Kind] === Kind.Spike ? row : row + 1 - found[at + Finding.Run];
        const onset = start >= 0 && start <= row ? markAt(first + start) : onsets[j];
        breaches.push({ place: first + row, onset, excess: found[at + Finding.Excess], column });
      }
      const run = states[j][Column.Run];
      if (run >= 1 && run <= length) onsets[j] = markAt(first + length - Math.floor(run));
    }
    observer?.(rows, this.#findings);
    for (const broken of relation === undefined ? [] : watchRelation(relation, rows, this.#findings, plan, kernels)) {
      const { row, column: j, excess } = broken;
      const judgement = { ...broken, value: rows.columns[j][row] };
      const column = reported(fields[j], 'relation', rows.indexAt(row), judgement, settings);
      if (column !== undefined) breaches.push({ place: first + row, onset: markAt(first + row), excess, column });
    }
    if (breaches.length === 0 && series.open === undefined) return;
    breaches.sort((a, b) => a.place - b.place);
    new Tracker(series, rows.key, plan[Plan.Calm], markAt, events).take(breaches, first, first + length);
  }
}
