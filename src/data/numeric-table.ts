// A whole table of numbers, for the models that need every row at once.
import { type NumberField, readNumbers } from './numbers.js';
import { RecordReader } from './records.js';
import { isAsyncCall, type Steps, watching } from './steps.js';
import { checkRows, toNumber, viewTable } from './table.js';

const ROWS_A_STEP = 1 << 14;

export interface NumericTable {
  rows: number;
  /**
   * One for each field, with NaN for a missing value. In a plain call they may be the caller's own: never write to them.
   * An async call has copies, which stay as they were checked and may go to another thread.
   */
  columns: Float64Array[];
  hasGaps: boolean;
}

export function gather(values: Float64Array, rows: Uint32Array): Float64Array {
  const gathered = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) gathered[i] = values[rows[i]];
  return gathered;
}

/** Refuses ±Infinity. */
function findGaps(values: Float64Array, name: string, firstRow: number): boolean {
  let hasGaps = false;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) hasGaps = Number.isNaN(toNumber(values[i], name, firstRow + i));
  }
  return hasGaps;
}

const RECORD_VALUES_A_STEP = 1 << 14;

/** Takes the records a few at a time, so that each is read while it is in the cache. */
function* readRecords(
  records: readonly unknown[],
  fields: readonly NumberField[],
  firstRow: number,
): Steps<NumericTable> {
  const reader = new RecordReader(fields.map(({ name, log }, position) => ({ name, log, position })));
  const result = { rows: records.length, columns: fields.map(() => new Float64Array(records.length)), hasGaps: false };
  const length = Math.ceil(RECORD_VALUES_A_STEP / fields.length);
  for (let from = 0; from < result.rows; from += length) {
    const part = records.slice(from, from + length);
    const columns = result.columns.map((column) => column.subarray(from, from + length));
    checkRows(part, fields.length, firstRow + from);
    if (reader.readMany(part, columns, firstRow + from)) {
      result.hasGaps ||= columns.some((column) => column.includes(NaN));
    }
    yield;
  }
  return result;
}

interface ReadingKernels {
  allocate(length: number): Float64Array;
  hasFiniteSum(values: Float64Array): boolean;
}

const isReady = (values: unknown, { log }: NumberField): values is Float64Array =>
  values instanceof Float64Array && !log;

/** Each part is checked once it is in `numbers`. Returns whether any value is missing. */
function* readColumn(
  values: ArrayLike<unknown>,
  field: NumberField,
  { hasFiniteSum }: ReadingKernels,
  firstRow: number,
  numbers: Float64Array,
): Steps<boolean> {
  let hasGaps = false;
  for (let from = 0; from < numbers.length; from += ROWS_A_STEP) {
    const to = Math.min(from + ROWS_A_STEP, numbers.length);
    if (!isReady(values, field)) readNumbers(values, field, firstRow, numbers, from, to);
    else if (numbers !== values) numbers.set(values.subarray(from, to), from);
    const part = numbers.subarray(from, to);
    if (!hasFiniteSum(part) && findGaps(part, field.name, firstRow + from)) hasGaps = true;
    yield;
  }
  return hasGaps;
}

/** `fields` are in the order of a row given as an array. `firstRow` is what errors call the table's first row. */
export function* readNumericTable(
  table: unknown,
  fields: readonly NumberField[],
  kernels: ReadingKernels,
  firstRow = 0,
): Steps<NumericTable> {
  if (Array.isArray(table)) return yield* watching(table, readRecords(table, fields, firstRow));
  const view = viewTable(
    table,
    fields.map((field) => field.name),
  );
  const lists = fields.map(({ name }, position) => view.column(name, position));
  function* readColumns(): Steps<NumericTable> {
    const result: NumericTable = { rows: view.rows, columns: [], hasGaps: false };
    for (const [j, values] of lists.entries()) {
      const numbers = isReady(values, fields[j]) && !isAsyncCall() ? values : kernels.allocate(view.rows);
      if (yield* readColumn(values, fields[j], kernels, firstRow, numbers)) result.hasGaps = true;
      result.columns.push(numbers);
    }
    return result;
  }
  if (!isAsyncCall()) return yield* readColumns();
  return yield* watching(Object.fromEntries(fields.map(({ name }, j) => [name, lists[j]])), readColumns());
}
