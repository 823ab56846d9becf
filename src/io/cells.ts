// What the text of a cell means.
import { describe, MixsiftError } from '../data/errors.js';
import type { CsvHeader, CsvRow } from './csv.js';
import { decodeBytes } from './input.js';

const MISSING = new Set(['', 'na', 'n/a', '#n/a', 'nan', 'null', 'none', 'nil', '\\n', '<na>', '?', '-']);

export function cellText(cell: string): string {
  return decodeBytes(cell).trim();
}

/** A number, NaN for a missing value, or `undefined` for anything else. */
export function cellNumber(cell: string): number | undefined {
  const number = +cell;
  // JavaScript also reads blanks as 0, and 0x10, 0o20 and 0b1 as numbers. Other starts take the slow way.
  const first = cell.charCodeAt(0);
  const plain = (first > 48 && first <= 57) || first === 45 || (first === 48 && !(cell.charCodeAt(1) > 57));
  if (plain && !Number.isNaN(number)) return number;
  const text = cellText(cell);
  if (MISSING.has(text.toLowerCase())) return NaN;
  return Number.isNaN(+text) || /^0[xob]/i.test(text) ? undefined : +text;
}

export interface ColumnRequest {
  numeric: readonly string[];
  text: readonly string[];
}

/** The named columns of a block, as the library takes them. */
export function toColumns(
  rows: CsvRow[],
  { names }: CsvHeader,
  { numeric, text }: ColumnRequest,
  file: string,
): Record<string, Float64Array | string[]> {
  const numbers = (column: string): Float64Array => {
    const index = names.indexOf(column);
    const values = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) {
      const value = cellNumber(rows[i].cells[index]);
      if (value === undefined) {
        const cause = `expected a number for column ${describe(column)}, got ${describe(cellText(rows[i].cells[index]))}`;
        throw new MixsiftError('INVALID_VALUE', `${file}, line ${rows[i].line}: ${cause}`, { column });
      }
      values[i] = value;
    }
    return values;
  };
  const texts = (column: string): string[] => {
    const index = names.indexOf(column);
    return rows.map((row) => cellText(row.cells[index]));
  };
  return Object.fromEntries([
    ...numeric.map((name) => [name, numbers(name)]),
    ...text.map((name) => [name, texts(name)]),
  ]);
}

/** Rewords an error about a row of a block to name the file and the line instead. */
export function atLine(error: unknown, lineOf: (row: number) => number, file: string): unknown {
  if (!(error instanceof MixsiftError) || error.row === undefined) return error;
  const cause = error.message.replace(` at row ${error.row},`, ',').replace(/got (NaN|"")$/, 'got an empty cell');
  return new MixsiftError(error.code, `${file}, line ${lineOf(error.row)}: ${cause}`, { column: error.column });
}
