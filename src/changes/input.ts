// Checks a table, and reads its numbers, times and keys.
import { MixsiftError, unexpected } from '../data/errors.js';
import { numericFeatures } from '../data/guess/features.js';
import { asTable, transformOf } from '../data/numbers.js';
import { readNumericTable } from '../data/numeric-table.js';
import { isAsyncCall, type Steps } from '../data/steps.js';
import { badValue, isList, isMissing, numberOf, toLabel, valueIn, viewTable } from '../data/table.js';
import { emitWarning, type Warn } from '../data/warnings.js';
import { MAX_COLUMNS } from '../kernels/change-kernels.js';
import type { Kernels } from '../kernels/kernels.js';
import type { Settings } from './options.js';
import type { Time } from './results.js';
import type { RawColumn } from './series.js';

export const ROWS_A_STEP = 1 << 13;
const ISO_DATE = /^\d{4}-\d\d(-\d\d)?([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

interface Times {
  /** NaN where a time is missing. */
  values: Float64Array;
  hasGaps: boolean;
  /** The time in the caller's form, as it was when it was read. */
  givenAt(row: number): Time;
}

export interface Input {
  rows: number;
  /** In the caller's order. */
  columns: RawColumn[];
  hasGaps: boolean;
  times: Times | undefined;
  /** Each row's place among `names`, which are in order of appearance. */
  keys: { names: string[]; codes: Int32Array } | undefined;
}

/** A date and time with no zone is taken as UTC, so that results do not depend on where they are made. */
export function timeValue(time: unknown, column: string, row: number | undefined): number {
  if (isMissing(time)) return NaN;
  let value = NaN;
  if (typeof time === 'number' || typeof time === 'bigint' || time instanceof Date) value = Number(time);
  else if (typeof time === 'string') {
    const [whole, , clock, , , zone] = ISO_DATE.exec(time) ?? [];
    value = whole === undefined ? (numberOf(time) ?? NaN) : Date.parse(clock && !zone ? `${time}Z` : time);
  }
  if (Number.isFinite(value)) return value;
  throw badValue('a number, a Date or an ISO 8601 date', column, time, row);
}

function* readTimes(rows: number, timeAt: (row: number) => unknown, column: string, firstRow: number): Steps<Times> {
  const values = new Float64Array(rows);
  // Those that are not numbers, in parts: one long array cannot be made in a short step.
  const parts: Time[][] = [];
  let hasGaps = false;
  for (let from = 0; from < rows; from += ROWS_A_STEP) {
    const part: Time[] = [];
    for (let row = from; row < Math.min(from + ROWS_A_STEP, rows); row++) {
      const time = timeAt(row);
      values[row] = timeValue(time, column, firstRow + row);
      if (Number.isNaN(values[row])) hasGaps = true;
      else if (typeof time !== 'number') part[row - from] = time as Time;
    }
    parts.push(part);
    yield;
  }
  return { values, hasGaps, givenAt: (row) => parts[Math.floor(row / ROWS_A_STEP)][row % ROWS_A_STEP] ?? values[row] };
}

type Names = Pick<Settings, 'numeric' | 'transform' | 'time' | 'key'>;

function featuresOf(table: unknown, { numeric, time, key }: Names, warn: Warn, firstRow: number): string[] {
  if (Array.isArray(table) && isList(table[0]) && (time ?? key) !== undefined) {
    throw new MixsiftError('INVALID_INPUT', 'time and key need columns with names, and these rows are arrays');
  }
  const names = numeric ?? numericFeatures(table, [time, key], warn, firstRow);
  if (names.length >= 1 && names.length <= MAX_COLUMNS) return names;
  throw unexpected('INVALID_INPUT', `1 to ${MAX_COLUMNS} numeric columns`, 'the table', String(names.length));
}

/** @param firstRow What errors call the table's first row. */
export function* readInput(
  data: unknown,
  settings: Names,
  kernels: Kernels,
  firstRow = 0,
  warn: Warn = emitWarning,
): Steps<Input> {
  const table = asTable(data, settings.numeric);
  const names = featuresOf(table, settings, warn, firstRow);
  const logs = transformOf(settings.transform, names);
  const fields = names.map((name) => ({ name, log: Object.hasOwn(logs, name) }));
  const { rows, columns, hasGaps } = yield* readNumericTable(table, fields, kernels, firstRow);
  const input: Input = {
    rows,
    columns: fields.map((field, j) => ({ ...field, values: columns[j] })),
    hasGaps,
    times: undefined,
    keys: undefined,
  };
  function cellsOf(name: string): (row: number) => unknown {
    if (Array.isArray(table)) return (row) => valueIn(table[row], name, 1);
    const values = viewTable(table, [names[0], name]).column(name, 1);
    return (row) => values[row];
  }
  const { time, key } = settings;
  const numbers =
    time === undefined || Array.isArray(table) ? undefined : viewTable(table, [names[0], time]).column(time, 1);
  if (numbers instanceof Float64Array && !isAsyncCall() && kernels.hasFiniteSum(numbers)) {
    input.times = { values: numbers, hasGaps: false, givenAt: (row) => numbers[row] };
  } else if (time !== undefined) {
    input.times = yield* readTimes(rows, cellsOf(time), time, firstRow);
    input.hasGaps ||= input.times.hasGaps;
  }
  if (key !== undefined) {
    const keyAt = cellsOf(key);
    const known = new Map<string, number>();
    const codes = new Int32Array(rows);
    for (let row = 0; row < rows; row++) {
      const label = toLabel(keyAt(row), key, firstRow + row);
      codes[row] = known.get(label) ?? known.set(label, known.size).size - 1;
      if (row % ROWS_A_STEP === 0) yield;
    }
    input.keys = { names: [...known.keys()], codes };
  }
  return input;
}

export function hasValue({ columns }: Input, row: number): boolean {
  for (const { values } of columns) if (!Number.isNaN(values[row])) return true;
  return columns.length === 0;
}
