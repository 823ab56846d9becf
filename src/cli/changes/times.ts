// The time column's cells as numbers, and back.
import { describe, MixsiftError } from '../../data/errors.js';
import type { DateOrder, DateReader } from '../../data/written-dates.js';
import { isMissingText } from '../../data/written-numbers.js';
import type { ColumnRequest } from '../../io/batches.js';
import { DAY } from '../../io/values.js';
import type { Source } from '../source.js';
import { dateCheck, holdsDates, outOfOrder } from '../time-column.js';
import type { Columns } from './columns.js';

export function requestOf(
  source: Source,
  { numeric, transform, time, key }: Columns,
  order: DateOrder | undefined,
): ColumnRequest {
  const hasDates = time !== undefined && holdsDates(source, time);
  return {
    numeric: time === undefined || hasDates ? numeric : [...numeric, time],
    text: [key, hasDates ? time : undefined].filter((name) => name !== undefined),
    logged: Object.keys(transform),
    checks: hasDates ? [dateCheck(source, time, order, true)] : [],
  };
}

/** Milliseconds, or NaN for an empty cell. */
export function readDate(read: DateReader, text: string, column: string, row: () => number): number {
  const value = read(text)?.value ?? (isMissingText(text) ? NaN : undefined);
  if (value === undefined) throw outOfOrder(text, column, row());
  return value;
}

export function isoDate(milliseconds: number): string {
  const text = new Date(milliseconds).toISOString();
  return milliseconds % DAY === 0 ? text.slice(0, 10) : text.replace('.000Z', 'Z');
}

/** Rewords an error of the library to give a repeated time as the file has it. */
export function inFileTerms(error: unknown, timeOf: (row: number) => unknown): unknown {
  if (!(error instanceof MixsiftError) || error.row === undefined) return error;
  const { code, row, column } = error;
  const message = error.message
    .replace(/got \S+ again/, () => `got ${describe(timeOf(row))} again`)
    .replace('key (--key)', '--key');
  return new MixsiftError(code, message, { row, column });
}
