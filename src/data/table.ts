// The shapes in which callers pass data, and the checks on single values.
import { type ArrowTable, arrowColumns, arrowValues, isArrow } from './arrow.js';
import { CodedColumn } from './coded.js';
import { describe, type MixsiftError, unexpected } from './errors.js';
import { isObject, suggestion } from './options.js';
import { fieldIn, hasField, namesLike, pathOf, valueAt } from './paths.js';

export type Value = number | string | bigint | boolean | null | undefined;

/** One record, by column name; or one row, in the order that the model names its columns. */
export type Row = object | readonly Value[];

// An index signature here would refuse any object typed by an interface.
/** Equal-length arrays or typed arrays by column name, an array of records or rows, or an Arrow table or batch. */
export type Table = object | readonly Row[];

export interface TableView {
  rows: number;
  /** The values of the column that is at `position` in a row. They may be the caller's own array. */
  column(name: string, position: number): ArrayLike<unknown>;
  /** The same, if a reader or an Arrow dictionary has given it codes. */
  coded?(position: number): CodedColumn | undefined;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** As JSON.parse makes them, in any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

export function checkRow(row: unknown, width: number, index?: number): void {
  if (isList(row) ? row.length === width : typeof row === 'object' && row !== null) return;
  throw unexpected('INVALID_INPUT', `an object, or an array of ${width}`, 'the record', describe(row), { row: index });
}

export function valueIn(row: unknown, name: string, position: number): unknown {
  return isList(row) ? row[position] : fieldIn(row, name);
}

export function checkRows(rows: readonly unknown[], width: number, firstRow: number): void {
  for (let i = 0; i < rows.length; i++) checkRow(rows[i], width, firstRow + i);
}

function viewOfRows(rows: readonly unknown[], width: number, firstRow: number): TableView {
  checkRows(rows, width, firstRow);
  return { rows: rows.length, column: (name, position) => rows.map((row) => valueIn(row, name, position)) };
}

const decoded = (values: ArrayLike<unknown> | CodedColumn): ArrayLike<unknown> =>
  values instanceof CodedColumn ? values.toArray() : values;

/** A dotted name may also be a field of the objects in a column. */
function columnIn(columns: Record<string, unknown>, name: string): unknown {
  const values = fieldIn(columns, name);
  if (values !== undefined) return values;
  const [head, ...rest] = pathOf(name);
  const objects = columns[head];
  if (!Array.isArray(objects)) return undefined;
  const parts = objects.map((object) => valueAt(object, rest));
  const lacksField = (object: unknown): boolean => !hasField({ [head]: object }, name);
  const filled = parts.some((part) => part !== undefined) ? [] : objects.filter((object) => !isMissing(object));
  return filled.length > 0 && filled.every(lacksField) ? undefined : parts;
}

function namesNear(name: string, columns: Record<string, unknown>): string[] {
  const first = (values: unknown): unknown => (Array.isArray(values) ? values.find(isObject) : values);
  return namesLike(name, Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, first(values)])));
}

function viewOfColumns(columns: Record<string, unknown>, names: readonly string[]): TableView {
  const lists = names.map((column) => {
    const values = columnIn(columns, column);
    if (isList(values) || values instanceof CodedColumn) return values;
    const hint = values === undefined ? suggestion(column, namesNear(column, columns)) : '';
    const got = describe(values) + hint;
    throw unexpected('INVALID_INPUT', 'an array or typed array', `column ${describe(column)}`, got, { column });
  });
  const rows = lists[0].length;
  const ragged = lists.findIndex((values) => values.length !== rows);
  if (ragged >= 0) {
    const column = names[ragged];
    const expected = `${rows} values, as in ${describe(names[0])},`;
    throw unexpected('INVALID_INPUT', expected, `column ${describe(column)}`, `${lists[ragged].length}`, { column });
  }
  return {
    rows,
    column: (_, position) => decoded(lists[position]),
    coded: (position) => (lists[position] instanceof CodedColumn ? lists[position] : undefined),
  };
}

/** `firstRow` is what errors call the table's first row. */
export function viewTable(table: unknown, names: readonly string[], firstRow = 0): TableView {
  if (Array.isArray(table)) return viewOfRows(table, names.length, firstRow);
  if (isArrow(table)) return viewOfArrow(table, names);
  if (isObject(table) && !ArrayBuffer.isView(table)) return viewOfColumns(table, names);
  throw unexpected('INVALID_INPUT', 'an object of columns or an array of records', 'the batch', describe(table));
}

function viewOfArrow(table: ArrowTable, names: readonly string[]): TableView {
  const columns = arrowColumns(table, names);
  const view = viewOfColumns(columns, names);
  // Codes do not tell null from '', which a writer must.
  const column: TableView['column'] = (name, position) =>
    columns[name] instanceof CodedColumn ? arrowValues(table, name) : view.column(name, position);
  return { ...view, column };
}

/** The number of rows, and a way to copy some of them as a table of their own. */
export function tableInParts(
  table: unknown,
  names: readonly string[],
): [rows: number, (from: number, to: number) => unknown] {
  if (Array.isArray(table)) return [table.length, (from, to) => table.slice(from, to)];
  const view = viewTable(table, names);
  const columns = names.map((name, j) => view.coded?.(j) ?? (view.column(name, j) as unknown[]));
  // A Buffer's `slice` makes no copy, but only a Float64Array is ever used where it lies.
  return [view.rows, (from, to) => Object.fromEntries(names.map((name, j) => [name, columns[j].slice(from, to)]))];
}

export function badValue(expected: string, column: string, value: unknown, row: number | undefined): MixsiftError {
  const code = isMissing(value) ? 'MISSING_VALUE' : 'INVALID_VALUE';
  return unexpected(code, expected, `column ${describe(column)}`, describe(value), { row, column });
}

export function isMissing(value: unknown): boolean {
  return value === undefined || value === null || value === '' || Number.isNaN(value);
}

/** As a database writes one. `Number` alone would also take 0x10, and a blank as 0. */
const DECIMAL = /^([-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?|NaN)$/;

/** NaN for a missing value, and `undefined` for one that is no number. */
export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return Number(value);
  if (isMissing(value)) return NaN;
  // A driver's own class of decimals prints its digits.
  const isInstance = isObject(value) && !isList(value) && typeof value.toString === 'function';
  const text = isInstance ? value.toString() : value;
  return typeof text === 'string' && DECIMAL.test(text) ? Number(text) : undefined;
}

/** A finite number, or NaN for a missing value. */
export function toNumber(value: unknown, column: string, row: number | undefined): number {
  const number = typeof value === 'number' ? value : numberOf(value);
  if (number !== undefined && Math.abs(number) !== Infinity) return number;
  throw badValue('a finite number', column, value, row);
}

/** A category or key as text, so that 1 and "1" are the same; empty for a missing value. */
export function toLabel(value: unknown, column: string, row: number | undefined): string {
  if (typeof value === 'string') return value;
  if (isMissing(value)) return '';
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  throw badValue('a string, number or boolean', column, value, row);
}

/** A copy that shares nothing: a string cut from a larger one would keep all of it alive for as long as it is stored. */
export function detached(text: string): string {
  return text.length < 13 ? text : structuredClone(text);
}
