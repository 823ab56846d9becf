// Numeric columns: their names, the logarithm that may be asked for, and their conversion to Float64Arrays.
import { arrowNames, isArrow } from './arrow.js';
import { describe, MixsiftError, unexpected } from './errors.js';
import { badOption, isObject, type OptionReader, suggestion } from './options.js';
import { hasField, namesLike } from './paths.js';
import { badValue, isList, toNumber } from './table.js';

export const LOG_OFFSET = 0.1;

/** `'log'` takes ln(x + 0.1), of every numeric column or of those named. */
export type Transform = 'log' | Readonly<Record<string, 'log'>>;

export interface NumberField {
  name: string;
  log: boolean;
}

export function readTransform(reader: Pick<OptionReader<'transform'>, 'read'>): Transform {
  const accepts = (value: unknown): boolean => value === 'log' || isObject(value);
  const transform = reader.read<Transform>('transform', `"log", or an object such as { bytes: 'log' }`, accepts) ?? {};
  if (transform === 'log') return transform;
  for (const [name, kind] of Object.entries(transform)) {
    if (kind !== 'log') throw badOption('"log"', `transform.${name}`, kind);
  }
  return { ...transform };
}

/** The transform by name, once the numeric columns are known. */
export function transformOf(transform: Transform, numeric: readonly string[]): Record<string, 'log'> {
  const names = transform === 'log' ? numeric : Object.keys(transform);
  const stray = names.find((name) => !numeric.includes(name));
  if (stray !== undefined) {
    throw unexpected('INVALID_OPTION', 'numeric columns', 'transform', describe(stray) + suggestion(stray, numeric));
  }
  return Object.fromEntries(names.map((name) => [name, 'log']));
}

/** One value as the model sees it; NaN if it is missing. */
export function readNumber(value: unknown, { name, log }: NumberField, row: number | undefined): number {
  const number = toNumber(value, name, row);
  if (!log) return number;
  if (number < 0) throw badValue('a number of at least 0, to take its logarithm,', name, value, row);
  return Math.log(number + LOG_OFFSET);
}

/** Fills `numbers` from `from` up to `to`. `firstRow` is what errors call the first of `values`. */
export function readNumbers(
  values: ArrayLike<unknown>,
  field: NumberField,
  firstRow: number,
  numbers: Float64Array,
  from = 0,
  to: number = numbers.length,
): Float64Array {
  for (let i = from; i < to; i++) {
    const value = values[i];
    // The usual case stays out of the call, which would box its number.
    if (typeof value === 'number' && value < Infinity && (field.log ? value >= 0 : value > -Infinity)) {
      numbers[i] = field.log ? Math.log(value + LOG_OFFSET) : value;
    } else numbers[i] = readNumber(value, field, firstRow + i);
  }
  return numbers;
}

/** For a model that was given no names: the table's own, or "0", "1", … for rows that are arrays. */
export function namesIn(table: unknown): string[] {
  if (isArrow(table)) return arrowNames(table);
  const first: unknown = Array.isArray(table) ? table[0] : table;
  if (Array.isArray(table) && isList(first)) return Array.from(first, (_, j) => String(j));
  if (isObject(first) && !isList(first) && Object.keys(first).length > 0) return Object.keys(first);
  const got = Array.isArray(table) && table.length === 0 ? 'no rows' : describe(table);
  throw unexpected('INVALID_INPUT', 'an object of columns, or an array of records or rows,', 'the table', got);
}

/** A bare list of numbers is one column. */
export function asTable(table: unknown, numeric: readonly string[] | undefined): unknown {
  const hasRows = Array.isArray(table) && table.some((row) => typeof row === 'object' && row !== null);
  if (!isList(table) || hasRows || (numeric !== undefined && numeric.length !== 1)) return table;
  return { [numeric?.[0] ?? 'value']: table };
}

/** Among records, a misspelt name would otherwise be a column of missing values. */
export function checkNamesOccur(table: unknown, names: readonly (string | undefined)[]): void {
  if (!Array.isArray(table) || !isObject(table[0]) || isList(table[0])) return;
  const absent = names.find(
    (name) => name !== undefined && !table.some((record) => isObject(record) && hasField(record, name)),
  );
  if (absent === undefined) return;
  const message = `no record has a field ${describe(absent)}${suggestion(absent, namesLike(absent, table[0]))}`;
  throw new MixsiftError('INVALID_INPUT', message, { column: absent });
}
