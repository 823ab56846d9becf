// Splits a table into its series, each in order of time, less the rows that have no value at all.
import { describe } from '../data/errors.js';
import type { Steps } from '../data/steps.js';
import type { MixsiftWarning } from '../data/warnings.js';
import { hasValue, type Input, ROWS_A_STEP } from './input.js';
import type { ChangeResult } from './results.js';
import type { RawColumn } from './series.js';

export const NO_CLOCK: Float64Array = new Float64Array(0);

export interface Part {
  key: string | undefined;
  rows: number;
  /** The input's row for each of its own; `undefined` if they are the same. */
  sources: Int32Array | undefined;
  /** As a Series' clock. */
  clock: Float64Array;
}

export interface Arrangement {
  parts: Part[];
  wasSorted: boolean;
  skippedRows: number;
  /** If any rows of a series share a time. */
  repeatWarning?: MixsiftWarning;
}

/** The rows of each key, less those with no time. */
export function* groupRows({ rows, keys, times }: Input): Steps<Int32Array[]> {
  const ends = new Int32Array((keys?.names.length ?? 1) + 1);
  const all = new Int32Array(rows);
  for (const places of [false, true]) {
    for (let row = 0; row < rows; row++) {
      if (row % ROWS_A_STEP === 0) yield;
      if (times !== undefined && Number.isNaN(times.values[row])) continue;
      const group = keys?.codes[row] ?? 0;
      if (places) all[ends[group]++] = row;
      else ends[group + 1]++;
    }
    for (let group = 1; !places && group < ends.length; group++) ends[group] += ends[group - 1];
  }
  return Array.from(ends.subarray(0, -1), (end, group) => all.subarray(group > 0 ? ends[group - 1] : 0, end));
}

/** A stable merge sort, since the built-in one cannot pause. */
function* sortByTime(rows: Int32Array, times: Float64Array): Steps<Int32Array> {
  let [source, target]: Int32Array[] = [rows, new Int32Array(rows.length)];
  for (let run = 1; run < rows.length; run *= 2, [source, target] = [target, source]) {
    for (let start = 0; start < rows.length; start += 2 * run) {
      const middle = Math.min(start + run, rows.length);
      const end = Math.min(middle + run, rows.length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesLeft = right === end || (left < middle && times[source[left]] <= times[source[right]]);
        target[at] = source[takesLeft ? left++ : right++];
        if (at % ROWS_A_STEP === 0) yield;
      }
    }
  }
  return source;
}

interface Ordering {
  rows: Int32Array;
  wasSorted: boolean;
  /** How many rows share their time with another, and the first that repeats one. */
  shared: number;
  firstRepeat: number;
}

function* everFalls(rows: Int32Array, times: Float64Array): Steps<boolean> {
  for (let i = 1; i < rows.length; i++) {
    if (times[rows[i]] < times[rows[i - 1]]) return true;
    if (i % ROWS_A_STEP === 0) yield;
  }
  return false;
}

/** Rows of one time keep their order. So do all, if a few go back over earlier times, as when a clock is put back. */
export function* orderByTime(rows: Int32Array, times: Float64Array): Steps<Ordering> {
  const falls = yield* everFalls(rows, times);
  const sorted = falls ? yield* sortByTime(rows.slice(), times) : rows;
  let [shared, firstRepeat, newTimesRise] = [0, Infinity, true];
  for (let i = 1, first = 0; i < sorted.length; i++) {
    if (times[sorted[i]] === times[sorted[first]]) {
      shared += i === first + 1 ? 2 : 1;
      firstRepeat = Math.min(firstRepeat, sorted[i]);
    } else {
      newTimesRise &&= sorted[i] > sorted[first];
      first = i;
    }
    if (i % ROWS_A_STEP === 0) yield;
  }
  const wasSorted = falls && !(newTimesRise && 2 * shared <= rows.length);
  return { rows: wasSorted ? sorted : rows, wasSorted, shared, firstRepeat };
}

/** @param mayBeMost Whether the repeats may be the rule, and not an accident. */
export function repeatWarning(column: string, row: number, extent: string, mayBeMost: boolean): MixsiftWarning {
  const fact = `times repeat in column ${describe(column)}${extent}, first at row ${row}; such rows keep their order`;
  const remedy = '. If they are several series, name their column with key (--key); if events, count them with --every';
  return { code: 'MIXSIFT_TIMES_REPEATED', message: mayBeMost ? fact + remedy : fact };
}

function* dropEmpty(input: Input, rows: Int32Array): Steps<Omit<Part, 'key'>> {
  if (!input.hasGaps) return { rows: rows.length, sources: rows, clock: NO_CLOCK };
  const clock = new Float64Array(rows.length);
  let kept = 0;
  for (let i = 0; i < rows.length; i++) {
    if (hasValue(input, rows[i])) {
      rows[kept] = rows[i];
      clock[kept++] = i;
    }
    if (i % ROWS_A_STEP === 0) yield;
  }
  return {
    rows: kept,
    sources: rows.subarray(0, kept),
    clock: kept < rows.length ? clock.subarray(0, kept) : NO_CLOCK,
  };
}

export function* arrange(input: Input, timeColumn = ''): Steps<Arrangement> {
  const { times, keys } = input;
  if (times === undefined && keys === undefined && !input.hasGaps) {
    const whole = { key: undefined, rows: input.rows, sources: undefined, clock: NO_CLOCK };
    return { parts: [whole], wasSorted: false, skippedRows: 0 };
  }
  const arrangement: Arrangement = { parts: [], wasSorted: false, skippedRows: input.rows };
  let [shared, firstRepeat] = [0, Infinity];
  for (let [group, rows] of (yield* groupRows(input)).entries()) {
    if (times !== undefined) {
      const ordering = yield* orderByTime(rows, times.values);
      rows = ordering.rows;
      arrangement.wasSorted ||= ordering.wasSorted;
      shared += ordering.shared;
      firstRepeat = Math.min(firstRepeat, ordering.firstRepeat);
    }
    const part = { key: keys?.names[group], ...(yield* dropEmpty(input, rows)) };
    arrangement.parts.push(part);
    arrangement.skippedRows -= part.rows;
    yield;
  }
  if (shared === 0) return arrangement;
  const extent = ` in ${shared} of ${input.rows} rows`;
  return { ...arrangement, repeatWarning: repeatWarning(timeColumn, firstRepeat, extent, 2 * shared > input.rows) };
}

export function* columnsOf({ columns }: Input, { sources }: Part): Steps<RawColumn[]> {
  if (sources === undefined) return columns;
  const picked = columns.map((column) => ({ ...column, values: new Float64Array(sources.length) }));
  for (const [j, { values }] of columns.entries()) {
    const own = picked[j].values;
    for (let i = 0; i < sources.length; i++) {
      own[i] = values[sources[i]];
      if (i % ROWS_A_STEP === ROWS_A_STEP - 1) yield;
    }
  }
  return picked;
}

/** Says which column to blame when most rows were skipped. */
export function* mostlySkipped(
  { rows, columns }: Input,
  { skippedRows, partialRows }: Required<ChangeResult>,
): Steps<string> {
  const gaps = columns.map(() => 0);
  for (let row = 0; row < rows; row++) {
    for (let j = 0; j < columns.length; j++) if (Number.isNaN(columns[j].values[row])) gaps[j]++;
    if (row % ROWS_A_STEP === 0) yield;
  }
  const most = Math.max(...gaps);
  const blame = most > 0 ? `; column ${describe(columns[gaps.indexOf(most)].name)} is missing in ${most}` : '';
  const fate =
    partialRows > 0 ? 'have a missing value, so columns were also searched alone' : 'were skipped for a missing value';
  return `${skippedRows} of ${rows} rows ${fate}${blame}`;
}
