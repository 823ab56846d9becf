import { encodeBytes } from '../encodings.js';
import { type Output, writeLines } from '../output.js';
import { nativePrinter } from '../printer.js';
import { type Field, isNumeric, mapValues, textOf, type Values } from '../values.js';
import { type Plan, type Rows, type RowWriter, sourceIn } from '../writer.js';
import { type CsvBlock, SplitBlock } from './blocks.js';
import type { CsvTable } from './read.js';

const FORMULA = /^ *[=+\-@\t\r＝＋－＠]/;
const SIGNED_NUMBER = /^ *(?! )[-+]?\p{Sc}?[\d.,' ]*(?! )(e[-+]?\d+)?\s?[%\p{Sc}]? *$/iu;

/** A leading apostrophe stops a spreadsheet from running a cell as a formula. */
const guard = (text: string): string => (FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text);

/** Much faster than a conversion for each number, since V8 keeps those in a cache. NaN becomes an empty cell. */
function numberCells(numbers: Float64Array): string[] {
  const list: number[] = [];
  for (let i = 0; i < numbers.length; i++) list.push(numbers[i]);
  const cells = JSON.stringify(list).slice(1, -1).split(',');
  for (let i = 0; i < numbers.length; i++) {
    if (cells[i] === 'null') cells[i] = Number.isNaN(numbers[i]) ? '' : String(numbers[i]);
    else if (Object.is(numbers[i], -0)) cells[i] = '-0';
  }
  return cells;
}

const isPlainNumbers = (values: Values): boolean =>
  values instanceof Float64Array || values instanceof Int32Array || values instanceof Uint8Array;

function lineAt(columns: readonly string[][], row: number, delimiter: string): string {
  let line = columns[0][row];
  for (let j = 1; j < columns.length; j++) line += delimiter + columns[j][row];
  // A blank line would be no row.
  return line === '' ? '""\n' : `${line}\n`;
}

export function csvWriter(output: Output, plan: Plan, delimiter: string): RowWriter {
  const { source, added, spreadsheetSafe = false, decimalComma = false } = plan;
  const csv = sourceIn('csv', plan) as CsvTable | undefined;
  const copiesRows = csv?.delimiter === delimiter && !spreadsheetSafe;
  const own = [...(source?.fields ?? []).entries()].filter(([, field]) => !field.isPart);

  const cell = (text: string | null, isComposed = false): string => {
    if (text === null) return '';
    const safe = isComposed || spreadsheetSafe ? guard(text) : text;
    const isQuoted = isComposed || safe === '' || safe.includes(delimiter) || /["\r\n]/.test(safe);
    return encodeBytes(isQuoted ? `"${safe.replaceAll('"', '""')}"` : safe, copiesRows && csv?.isWindows1252);
  };
  const addedCells = (values: Values, { type, isComposed }: Field): string[] => {
    const texts =
      values instanceof Float64Array ? numberCells(values) : mapValues(values, (value) => textOf(value, type));
    if (decimalComma && isNumeric(type)) return texts.map((text) => cell(text?.replace('.', ',') || null));
    return isPlainNumbers(values) ? (texts as string[]) : texts.map((text) => cell(text, isComposed));
  };
  const ownCells = ({ block }: Rows): string[][] => {
    if (block === undefined) return [];
    if (copiesRows) return [Array.from({ length: block.rows }, (_, row) => (block as CsvBlock).copy(row, delimiter))];
    return own.map(([j]) => block.texts(j).map((text) => cell(text)));
  };
  const write = (columns: string[][]): void =>
    writeLines(output, columns[0].length, (row) => lineAt(columns, row, delimiter), 'latin1');

  const names = copiesRows && csv?.header !== undefined ? [csv.header] : own.map(([, { name }]) => cell(name));
  write([...names, ...added.map(({ name }) => cell(name))].map((name) => [name]));
  const print = nativePrinter(output, plan, {
    isJson: false,
    before: (_, place) => (place === 0 ? '' : delimiter),
    after: '\n',
    cell: (value, { type, isComposed }) => cell(textOf(value, type), isComposed),
  });
  // A lone empty cell needs quotes, which only `lineAt` gives it.
  if (print !== undefined && !spreadsheetSafe && own.length + added.length > 1) return { write: print, end() {} };
  return {
    write(rows) {
      if (copiesRows && rows.block instanceof SplitBlock && rows.added.every(isPlainNumbers)) {
        rows.block.cells.join(output, delimiter, rows.added as Float64Array[]);
      } else write([...ownCells(rows), ...rows.added.map((values, j) => addedCells(values, added[j]))]);
    },
    end() {},
  };
}
