// Cuts any delimited text into rows. Strings here are byte strings.

import type Papa from 'papaparse';
import { load, unlessBundled } from '../../data/package-files.js';

export interface Dialect {
  delimiter: string;
  /** With CRLF it is LF, and the CR is taken off each row. */
  newline: '\n' | '\r';
  /** With none, a cell is all that lies between delimiters. */
  quote: string | undefined;
  /** Whether a quoted cell has a backslash before each of its own quotes and backslashes, as Spark writes it. */
  hasEscapes?: boolean;
}

export const UNCLOSED_QUOTE = 'a quote is opened and never closed';
export const TEXT_AFTER_QUOTE = 'a quoted cell has text after its closing quote';

export interface CsvRow {
  cells: string[];
  /** The row as it stood in the file, less its line ending. */
  raw: string;
  /** The 1-based line on which it starts. */
  line: number;
  /** Why it has no cells. Such a row is one line, since nothing says where else it would end. */
  flaw?: string;
  /** Whether `raw` is quoted in a way that the cells which we add would not match. */
  isOddlyQuoted?: boolean;
}

export interface Cut {
  /** Less the blank lines. */
  rows: CsvRow[];
  used: number;
  nextLine: number;
}

let papa: typeof Papa | undefined;

function parse(text: string, dialect: Dialect, config: Papa.ParseConfig<string[]> = {}): Papa.ParseResult<string[]> {
  const { delimiter, newline, quote = '"' } = dialect;
  papa ??= unlessBundled('the CSV parser', () => load('papaparse') as typeof Papa);
  return papa.parse<string[]>(text, { ...config, delimiter, newline, quoteChar: quote });
}

const inPattern = (character = '"'): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** The parser would miss the end of "C:\\". So each escape becomes two characters that no byte string has. */
function maskEscapes(text: string, { delimiter }: Dialect): string {
  const quotedCell = new RegExp(String.raw`(?<=^|[\r\n${inPattern(delimiter)}])"[^"\\]*(?:\\[^][^"\\]*)*"?`, 'g');
  return text.replace(quotedCell, (cell) =>
    cell.replace(/\\[\\"]/g, (pair) => (pair === '\\"' ? '\u0100\u0101' : '\u0100\u0100')),
  );
}

const unmask = (cell: string): string =>
  cell.replace(/\u0100[\u0100\u0101]/g, (pair) => (pair === '\u0100\u0101' ? '"' : '\\'));

export function isBlank(cell: string): boolean {
  return cell.length === 0 || (cell.charCodeAt(0) <= 32 && cell.trim() === '');
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
  return count;
}

const lessReturn = (text: string): string => (text.endsWith('\r') ? text.slice(0, -1) : text);

/** Plain quotes in TSV stay as they are, since whatever reads such files would keep any that we added. */
function isOddlyQuoted(line: string, { delimiter, quote, hasEscapes }: Dialect): boolean {
  if (hasEscapes) return line.includes('\\');
  if (quote === undefined) return delimiter !== '\t' && line.includes('"');
  return quote !== '"' && (line.includes('"') || line.includes(quote));
}

function addRow(cut: Cut, cells: string[], line: string, dialect: Dialect): void {
  const last = cells[cells.length - 1];
  // A CR within quotes is the cell's own.
  if (last.endsWith('\r') && last[0] !== dialect.quote && (line === last || line.endsWith(dialect.delimiter + last))) {
    cells[cells.length - 1] = last.slice(0, -1);
  }
  if (cells.length > 1 || !isBlank(line)) {
    cut.rows.push({ cells, raw: lessReturn(line), line: cut.nextLine, isOddlyQuoted: isOddlyQuoted(line, dialect) });
  }
  cut.nextLine++;
}

/** Without quotes there is nothing to parse, and this is three times as fast as the parser. */
function cutPlain(text: string, dialect: Dialect, cut: Cut): void {
  const { delimiter, newline } = dialect;
  let next = text.indexOf(delimiter);
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf(newline, start);
    if (end < 0) end = text.length;
    const cells: string[] = [];
    let from = start;
    for (; next >= 0 && next < end; next = text.indexOf(delimiter, from)) {
      cells.push(text.slice(from, next));
      from = next + 1;
    }
    cells.push(text.slice(from, end));
    addRow(cut, cells, text.slice(start, end), dialect);
  }
  cut.used = text.length;
}

/** The parser takes a quote after padding for text. */
function cellsOfPadded(line: string, dialect: Dialect): string[] {
  const [delimiter, quote] = [inPattern(dialect.delimiter), inPattern(dialect.quote)];
  const quoted = `${quote}(?:[^${quote}]|${quote}{2})*${quote}`;
  const tight = line.replace(new RegExp(`(?<=^|${delimiter}) *(${quoted})(?= *(${delimiter}|$))`, 'g'), '$1');
  return parse(tight + dialect.newline, dialect).data[0];
}

/** Stops at a quoted cell that may go on after the text, and after a flawed row. */
function cutQuoted(text: string, dialect: Dialect, isLast: boolean, cut: Cut): void {
  const { newline, quote, hasEscapes } = dialect;
  const masked = hasEscapes ? maskEscapes(text, dialect) : text;
  const isPadded = (cell: string): boolean => cell[0] === ' ' && cell.replace(/^ +/, '')[0] === quote;
  const step = (
    { data: cells, errors, meta: { cursor } }: Papa.ParseStepResult<string[]>,
    parser: Papa.Parser,
  ): void => {
    if (cursor === cut.used) return;
    if (errors.length > 0) {
      const isOpen = errors[0].code === 'MissingQuotes';
      if (isLast || !isOpen) {
        const end = text.indexOf(newline, cut.used);
        const flaw = isOpen ? UNCLOSED_QUOTE : TEXT_AFTER_QUOTE;
        cut.rows.push({ cells: [], raw: lessReturn(text.slice(cut.used, end)), line: cut.nextLine++, flaw });
        cut.used = end + 1;
      }
      parser.abort();
      return;
    }
    const line = text.slice(cut.used, cursor - 1);
    const hasPadding = line.length < 1e5 && cells.some(isPadded);
    const tight = hasPadding ? cellsOfPadded(lessReturn(masked.slice(cut.used, cursor - 1)), dialect) : cells;
    addRow(cut, hasEscapes ? tight.map(unmask) : tight, line, dialect);
    cut.nextLine += occurrences(line, newline);
    cut.used = cursor;
  };
  parse(masked, dialect, { step });
}

/** The rows that start in `text` and are whole. `isLast` says that the file ends with it. */
export function cutRows(text: string, dialect: Dialect, firstLine: number, isLast: boolean): Cut {
  const { newline } = dialect;
  const whole = isLast && !text.endsWith(newline) ? text + newline : text.slice(0, text.lastIndexOf(newline) + 1);
  const cut: Cut = { rows: [], used: 0, nextLine: firstLine };
  if (dialect.quote !== undefined && whole.includes(dialect.quote)) cutQuoted(whole, dialect, isLast, cut);
  else cutPlain(whole, dialect, cut);
  cut.used = Math.min(cut.used, text.length);
  return cut;
}

/** The row as it stood, or with standard quotes if it had others. */
export function standardText({ cells, raw, isOddlyQuoted }: CsvRow, delimiter: string): string {
  if (!isOddlyQuoted) return raw;
  const needsQuotes = (cell: string): boolean => cell.includes(delimiter) || /["\r\n]/.test(cell);
  return cells.map((cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter);
}
