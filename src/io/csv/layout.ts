// Judges from a file's first rows how it is delimited, where its table starts, and whether that has a header.

import { looksLikeDate } from '../../data/written-dates.js';
import { looseNumber } from '../../data/written-numbers.js';
import { decodeBytes } from '../encodings.js';
import type { ReadOptions } from '../table.js';
import { type CsvRow, cutRows, type Dialect, isBlank } from './general-rows.js';

const DELIMITERS = [',', '\t', ';', '|'];
const JUDGED_ROWS = 100;
const JUDGED_COLUMNS = 50;
const MOST_TITLE_ROWS = 30;
const PIECE_BYTES = 1 << 15;

export interface Layout extends Dialect {
  /** The header, or else the first row of data. */
  first: CsvRow;
  hasHeader: boolean;
  /** The first row above the table, if there is any. */
  title: CsvRow | undefined;
  width: number;
  /** Whether the rows end in a delimiter that the header lacks. */
  hasSpareDelimiter: boolean;
  /** Whether more rows could hardly change the judgement. */
  isSure: boolean;
}

type Kind = 'empty' | 'number' | 'date' | 'text';

const textIn = (cell: string): string => decodeBytes(cell).trim();
const filled = ({ cells }: CsvRow): number => cells.filter((cell) => !isBlank(cell)).length;

function kindOf(cell: string): Kind {
  const text = textIn(cell);
  const number = looseNumber(text);
  if (number !== undefined) return Number.isNaN(number) ? 'empty' : 'number';
  return looksLikeDate(text) ? 'date' : 'text';
}

/** A piece at a time, since megabytes of empty rows may lie among them. */
function firstRows(text: string, dialect: Dialect, isWhole: boolean): CsvRow[] {
  const rows: CsvRow[] = [];
  for (
    let at = 0, line = 1, size = PIECE_BYTES, flaws = 0;
    at < text.length && rows.length < JUDGED_ROWS && flaws < 10;
  ) {
    const isAll = at + size >= text.length;
    const cut = cutRows(text.slice(at, at + size), dialect, line, isWhole && isAll);
    for (const row of cut.rows) if (row.flaw !== undefined || filled(row) > 0) rows.push(row);
    if (cut.used === 0 && isAll) break;
    if (cut.rows.at(-1)?.flaw !== undefined) flaws++;
    [at, line, size] = [at + cut.used, cut.nextLine, cut.used === 0 ? 8 * size : PIECE_BYTES];
  }
  return rows.slice(0, JUDGED_ROWS);
}

/** A tie goes to the wider, since titles are narrow. */
function usualWidth(rows: readonly CsvRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => Number(b[0] > 1) - Number(a[0] > 1) || b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The right delimiter cuts the rows evenly, and into cells that are numbers or dates. */
function merit(rows: readonly CsvRow[], delimiter: string): number {
  const width = usualWidth(rows);
  const even = rows.filter(({ cells }) => cells.length === width);
  if (width <= 1 || (even[0] !== rows[0] && even.length <= rows.length / 2 && even.length < 3)) return 0;
  const kinds = even.slice(-5).flatMap(({ cells }) => cells.slice(0, JUDGED_COLUMNS).map(kindOf));
  const typed = kinds.filter((kind) => kind !== 'text').length / kinds.length;
  // Commas are common in text and in numbers, and the others are not.
  return 2 * (even.length / rows.length) + typed + (even[0] === rows[0] ? 0.2 : 0) + (delimiter === ',' ? 0 : 0.1);
}

/** One name above numbers such as 2,5. */
function isOneColumn([first, ...rest]: readonly CsvRow[]): boolean {
  if (first?.cells.length !== 1 || rest.length === 0 || kindOf(first.raw) !== 'text') return false;
  const isValue = ({ raw, cells }: CsvRow): boolean => kindOf(cells.length === 1 ? cells[0] : raw) !== 'text';
  return isValue(rest[0]) && rest.filter(isValue).length >= 0.9 * rest.length;
}

function chooseDelimiter(rowsBy: (delimiter: string) => CsvRow[], text: string): string {
  const commaRows = rowsBy(',');
  if (isOneColumn(commaRows)) return usualWidth(commaRows) > 1 ? ';' : ',';
  const merits = DELIMITERS.map((delimiter) => (text.includes(delimiter) ? merit(rowsBy(delimiter), delimiter) : 0));
  return DELIMITERS[merits.indexOf(Math.max(...merits))];
}

/** The columns that hold numbers or dates, by the later rows. */
function typedColumns(rows: readonly CsvRow[], width: number): [column: number, kind: Kind][] {
  const even = rows.filter(({ cells }) => cells.length === width);
  const later = even.slice(Math.max(even.length >> 1, even.length - 20));
  const typed: [number, Kind][] = [];
  for (let j = 0; j < Math.min(width, JUDGED_COLUMNS); j++) {
    const kinds = later.map(({ cells }) => kindOf(cells[j])).filter((kind) => kind !== 'empty');
    const kind = (['number', 'date'] as const).find(
      (one) => kinds.filter((other) => other === one).length > kinds.length / 2,
    );
    if (kind !== undefined) typed.push([j, kind]);
  }
  return typed;
}

/** Years name columns, and pandas numbers them from 0. */
function hasNumbersForNames(first: CsvRow, rest: readonly CsvRow[], columns: number[]): boolean {
  const counts = ({ cells }: CsvRow): boolean => {
    const numbers = columns.map((j) => (/^\d+$/.test(textIn(cells[j] ?? '')) ? Number(cells[j]) : NaN));
    const areYears = numbers.every((year, i) => year >= 1900 && year <= 2100 && !(year <= numbers[i - 1]));
    return areYears || numbers.every((number, i) => number === i);
  };
  const hasFractions = rest.some(({ cells }) => columns.some((j) => /[.,]/.test(cells[j] ?? '')));
  const isFromZero = Number(first.cells[columns[0]]) === 0;
  if (isFromZero) return hasFractions && counts(first);
  return columns.length >= 2 && counts(first) && !rest.some(counts);
}

/** A title is narrower or emptier than the header below it, or is marked as a comment. */
function headerIndex(rows: readonly CsvRow[], width: number, typed: [number, Kind][]): number {
  for (let i = 1; i < Math.min(rows.length, MOST_TITLE_ROWS); i++) {
    const { cells } = rows[i];
    if (cells.length !== width && cells.length !== width - 1) continue;
    const kinds = typed.map(([j]) => kindOf(cells[j] ?? ''));
    const namesTyped =
      kinds.includes('text') && kinds.filter((kind, k) => kind === typed[k][1]).length <= kinds.length / 2;
    const names = filled(rows[i]);
    const isTitle = (row: CsvRow): boolean => {
      if (row.raw.startsWith('#') && namesTyped) return true;
      if (width === 1) return namesTyped && rows[i].line > rows[i - 1].line + 1;
      if (filled(row) <= 1) return filled(row) < names && (namesTyped || row.cells.length !== 2);
      return namesTyped && cells.length === width && (row.cells.length !== width || filled(row) <= names / 2);
    };
    const mayBeNames = namesTyped || (typed.length === 0 && names === width);
    if (mayBeNames && !rows[i].raw.startsWith('#') && rows.slice(0, i).every(isTitle)) return i;
  }
  return 0;
}

export function fitsWidth(cells: readonly string[], { width, hasSpareDelimiter }: Layout): boolean {
  return cells.length === width || (hasSpareDelimiter && cells.length === width + 1 && isBlank(cells[width]));
}

export function lessLastCell(row: CsvRow, delimiter: string): CsvRow {
  return { ...row, cells: row.cells.slice(0, -1), raw: row.raw.slice(0, row.raw.lastIndexOf(delimiter)) };
}

export function newlineOf(text: string): Dialect['newline'] | undefined {
  const ending = /(?<!\r)(?:\r*\n|\r+(?=[^\r\n]))/.exec(text.replace(/(?<=^|[,;|\t])"[^"]*"/g, '_'))?.[0];
  return ending === undefined ? undefined : ending.endsWith('\n') ? '\n' : '\r';
}

/** `undefined` if `text` holds no whole row. */
export function layoutOf(
  text: string,
  newline: Dialect['newline'],
  isWhole: boolean,
  given: ReadOptions,
): Layout | undefined {
  const quote = given.quote === 'none' ? undefined : (given.quote ?? '"');
  const rowsBy = (delimiter: string): CsvRow[] => firstRows(text, { delimiter, newline, quote }, isWhole);
  const delimiter = given.delimiter ?? chooseDelimiter(rowsBy, text);
  const rows = rowsBy(delimiter);
  if (rows.length === 0) return undefined;
  const usual = isOneColumn(rows) ? 1 : usualWidth(rows);
  const typed = typedColumns(rows, usual);
  const index = given.skipLines !== undefined ? 0 : headerIndex(rows, usual, typed);
  const [first, ...rest] = rows.slice(index);

  const kinds = typed.map(([j]) => kindOf(first.cells[j] ?? ''));
  const numeric = typed.filter(([j, kind]) => kind === 'number' && !isBlank(first.cells[j] ?? '')).map(([j]) => j);
  const isData =
    !kinds.includes('text') && kinds.some((kind, k) => kind === typed[k][1]) && first.cells.length === usual;
  const hasHeader = given.header ?? (!isData || hasNumbersForNames(first, rest, numeric));
  const endsBlank = ({ cells }: CsvRow): boolean => isBlank(cells[cells.length - 1] ?? '');
  const hasSpare = hasHeader && first.cells.length === usual + 1 && endsBlank(first);
  const width = first.cells.length - Number(hasSpare);
  return {
    delimiter,
    newline,
    quote,
    first: hasSpare ? lessLastCell(first, delimiter) : first,
    hasHeader,
    title: index > 0 ? rows[0] : undefined,
    width,
    hasSpareDelimiter: usual === width + 1 && rest.every((row) => row.cells.length !== usual || endsBlank(row)),
    isSure: rows.length >= 10 || (rest.length > 0 && typed.length > 0 && width === usual),
  };
}
