// The columns that a model wants from a table, as the library takes them, less the rows that it cannot use.
import { CodedColumn } from '../data/coded.js';
import { describe, MixsiftError } from '../data/errors.js';
import { SAMPLE_ROWS } from '../data/guess/sample.js';
import { isSpreadsheetError } from '../data/written-numbers.js';
import { hasFiniteSum } from '../kernels/js/finite-sum.js';
import type { Kernels } from '../kernels/kernels.js';
import { AmbiguousNumber, type NumberReader } from './numbers.js';
import { overlapped } from './overlap.js';
import { type Remarks, remarksOn } from './remarks.js';
import { type BadRow, type Block, codedIn, type Table } from './table.js';

type Labels = string[] | CodedColumn;

export type Columns<Text extends Labels = Labels> = Record<string, Float64Array | Text>;

export interface Batch<Text extends Labels = Labels> {
  block: Block;
  columns: Columns<Text>;
  /** Lets its memory be used again, once neither the block nor the columns are needed. */
  release?(): void;
}

export interface TextCheck {
  column: string;
  expected: string;
  /** Whether `accepts` lets a missing value pass. */
  takesGaps?: boolean;
  accepts(label: string): boolean;
}

export interface ColumnRequest {
  numeric: readonly string[];
  text: readonly string[];
  /** Numeric columns whose logarithm will be taken. */
  logged?: readonly string[];
  /** Columns in which a missing value makes a row bad. */
  required?: readonly string[];
  checks?: readonly TextCheck[];
}

export interface Reading {
  table: Table;
  readerOf(column: string): NumberReader;
  /** Without this, a bad row is an error. */
  onBadRow: ((row: BadRow) => void) | undefined;
  /** With more than one, text is read ahead in the background. */
  threads?: number;
  kernels?: Pick<Kernels, 'hasFiniteSum'>;
}

export function placeIn({ input, unit, locate }: Table, line: number): string {
  const place = locate?.(line) ?? { file: input.name, unit, line };
  return `${place.file}, ${place.unit} ${place.line}`;
}

export function refuse({ table, onBadRow }: Reading, row: BadRow): void {
  const place = table.locate?.(row.line);
  if (onBadRow !== undefined) onBadRow(place === undefined ? row : { ...row, file: place.file, line: place.line });
  else throw new MixsiftError(row.code, `${placeIn(table, row.line)}: ${row.reason}`, { column: row.column });
}

/** An error of the library less its row's index, which means nothing to the reader of a file. */
export function reasonOf({ message, row }: MixsiftError): string {
  return message.replace(` at row ${row},`, ',').replace(/got (NaN|"")$/, 'got an empty cell');
}

/** Rewords an error about a row to name the file and the line instead. */
export function atLine(error: unknown, lineOf: (row: number) => number, table: Table): unknown {
  if (!(error instanceof MixsiftError) || error.row === undefined) return error;
  const message = `${placeIn(table, lineOf(error.row))}: ${reasonOf(error)}`;
  return new MixsiftError(error.code, message, { column: error.column });
}

function badNumbers(
  { kernels = { hasFiniteSum } }: Reading,
  numbers: Float64Array,
  least: number,
  refusesGaps: boolean,
): number[] {
  const rows: number[] = [];
  if (least < 0 && kernels.hasFiniteSum(numbers)) return rows;
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i];
    if (!(number >= least && number < Infinity) && (refusesGaps || !Number.isNaN(number))) rows.push(i);
  }
  return rows;
}

/** Of coded labels, each is judged once, however many rows have it. */
function refusedRows(labels: Labels, accepts: TextCheck['accepts']): number[] {
  const rows: number[] = [];
  if (labels instanceof CodedColumn) {
    const verdicts = new Map<number, boolean>();
    for (const [row, code] of labels.codes.entries()) {
      if (!verdicts.has(code)) verdicts.set(code, accepts(labels.labels[code]));
      if (!verdicts.get(code)) rows.push(row);
    }
    return rows;
  }
  for (let i = 0, good: string | undefined; i < labels.length; i++) {
    if (labels[i] === good || accepts(labels[i])) good = labels[i];
    else rows.push(i);
  }
  return rows;
}

function rowsOf(values: Float64Array | Labels, rows: readonly number[]): Float64Array | Labels {
  if (values instanceof CodedColumn) return values.take(rows);
  return Array.isArray(values) ? rows.map((row) => values[row]) : Float64Array.from(rows, (row) => values[row]);
}

export function takeRows<Text extends Labels>({ block, columns }: Batch<Text>, rows: readonly number[]): Batch<Text> {
  const taken = Object.entries(columns).map(([name, values]) => [name, rowsOf(values, rows)]);
  return { block: block.take(rows), columns: Object.fromEntries(taken) };
}

function readBatch<Text extends Labels>(
  reading: Reading,
  block: Block,
  request: ColumnRequest,
  places: Map<string, number>,
  remarks: Remarks,
  labelsIn: (block: Block, column: number) => Text,
): Batch<Text> {
  const { numeric, text, logged = [], required = [], checks = [] } = request;
  const columns: Columns<Text> = Object.create(null);
  const bad = new Map<number, BadRow>();
  const mark = (row: number, column: string, expected: string, label: string | number, isMissing: boolean): void => {
    const reason = `expected ${expected} for column ${describe(column)}, got ${label === '' ? 'an empty cell' : describe(label)}`;
    const code = isMissing ? 'MISSING_VALUE' : 'INVALID_VALUE';
    if (!bad.has(row)) bad.set(row, { line: block.lines[row], column, code, reason, text: block.rowText(row) });
  };
  for (const column of numeric) {
    const [j, reader] = [places.get(column) as number, reading.readerOf(column)];
    let numbers: Float64Array;
    try {
      numbers = columns[column] = block.numbers(j, reader);
    } catch (error) {
      if (!(error instanceof AmbiguousNumber)) throw error;
      const place = `${placeIn(reading.table, block.lines[error.row])}, column ${describe(column)}`;
      throw new MixsiftError('INVALID_VALUE', `${place}: ${error.message}`, { column });
    }
    if (reader.spreadsheetError !== undefined && !required.includes(column)) {
      const [text, row] = reader.spreadsheetError;
      remarks.onSpreadsheetError(column, text, block.lines[row]);
    }
    const rows = badNumbers(
      reading,
      numbers,
      logged.includes(column) ? 0 : -Number.MAX_VALUE,
      required.includes(column),
    );
    const labels = rows.length > 0 ? block.take(rows).labels(j) : [];
    for (const [i, row] of rows.entries()) {
      const isMissing = Number.isNaN(numbers[row]);
      const forLog = Number.isFinite(numbers[row]) && 'a number of at least 0, to take its logarithm,';
      mark(
        row,
        column,
        isMissing ? 'a number' : forLog || reader.expected(labels[i]),
        forLog ? numbers[row] : labels[i],
        isMissing,
      );
    }
  }
  for (const column of text) {
    const labels = labelsIn(block, places.get(column) as number);
    columns[column] = labels;
    // A column with a check holds dates or ids, and not categories.
    const check = checks.find((each) => each.column === column);
    if (check === undefined) remarks.onCategories(column, labels, block);
    else if (check.takesGaps) {
      const [row] = refusedRows(labels, (label) => !isSpreadsheetError(label));
      if (row !== undefined) remarks.onSpreadsheetError(column, labels.at(row) as string, block.lines[row]);
    }
  }
  const filled = text
    .filter((column) => required.includes(column))
    .map((column) => ({ column, expected: 'a value', accepts: Boolean }));
  for (const { column, expected, accepts } of [...filled, ...checks]) {
    const labels = columns[column] as Text;
    for (const row of refusedRows(labels, accepts)) {
      const label = labels.at(row) as string;
      mark(row, column, expected, label, label === '');
    }
  }
  for (const row of [...block.badRows, ...bad.values()].sort((a, b) => a.line - b.line)) refuse(reading, row);
  const kept = bad.size === 0 ? undefined : Array.from(block.lines.keys()).filter((row) => !bad.has(row));
  return kept === undefined ? { block, columns } : takeRows({ block, columns }, kept);
}

const placesIn = ({ fields }: Table): Map<string, number> => new Map(fields.map(({ name }, j) => [name, j]));

async function* batchesOf<Text extends Labels>(
  reading: Reading,
  blocks: AsyncIterable<Block>,
  request: ColumnRequest,
  labelsIn: (block: Block, column: number) => Text,
): AsyncGenerator<Batch<Text>> {
  const places = placesIn(reading.table);
  const remarks = remarksOn(reading.table);
  let rows = 0;
  for await (const block of blocks) {
    const batch = readBatch(reading, block, request, places, remarks, labelsIn);
    // The table's sample keeps the first blocks.
    if (rows >= SAMPLE_ROWS) batch.release = () => block.release?.();
    rows += block.rows;
    if (batch.block.rows > 0) yield batch;
  }
}

export const readBatches = (reading: Reading, request: ColumnRequest): AsyncGenerator<Batch<string[]>> =>
  batchesOf(reading, reading.table.blocks, request, (block, column) => block.labels(column));

/** Whatever depends on the rows before, such as a decimal mark or which bad row is first, is still settled in turn. */
export function readCodedBatches(reading: Reading, request: ColumnRequest): AsyncGenerator<Batch<CodedColumn>> {
  const { table, readerOf } = reading;
  const places = placesIn(table);
  const wanted = {
    numeric: request.numeric.map((name) => [places.get(name) as number, readerOf(name)] as const),
    coded: request.text.map((name) => places.get(name) as number),
  };
  const threads = table.format === 'csv' || table.format === 'json' ? (reading.threads ?? 1) : 1;
  const blocks = overlapped(table.blocks, threads, async (block) => {
    await block.prepare?.(wanted, threads > 1);
    return block;
  });
  return batchesOf(reading, blocks, request, codedIn);
}
