// The time column's cells as numbers, and back.
import { describe, MixsiftError, unexpected } from '../../data/errors.js';
import { atLine, cellNumber } from '../../io/cells.js';
import { DAY, type TimeReader, timeReader } from '../../io/times.js';
import { filled } from './columns.js';

export function dateReader(texts: string[], column: string, file: string): TimeReader {
  const reader = timeReader(filled(texts), column);
  if (reader !== undefined) return reader;
  const expected = `expected dates or numbers for column ${describe(column)}, got ${describe(texts[0])}`;
  throw new MixsiftError('INVALID_VALUE', `${file}: ${expected}`, { column });
}

/** Milliseconds, or NaN for an empty cell. */
export function readDate(reader: TimeReader, text: string, column: string, row: () => number): number {
  const value = reader.read(text)?.value ?? cellNumber(text);
  if (value !== undefined && (Number.isNaN(value) || cellNumber(text) === undefined)) return value;
  throw unexpected('INVALID_VALUE', 'a date', `column ${describe(column)}`, describe(text), { row: row(), column });
}

export function isoDate(milliseconds: number): string {
  const text = new Date(milliseconds).toISOString();
  return milliseconds % DAY === 0 ? text.slice(0, 10) : text.replace('.000Z', 'Z');
}

/** Rewords an error of the library to name the line, and a repeated time as the file has it. */
export function inFile(
  error: unknown,
  file: string,
  lineOf: (row: number) => number,
  timeOf: (row: number) => unknown,
): unknown {
  if (!(error instanceof MixsiftError) || error.row === undefined) return error;
  const { code, row, column } = error;
  const message = error.message
    .replace(/got \S+ again/, () => `got ${describe(timeOf(row))} again`)
    .replace('key (--key)', '--key');
  return atLine(new MixsiftError(code, message, { row, column }), lineOf, file);
}
