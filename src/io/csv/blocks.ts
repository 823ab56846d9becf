// Rows of a CSV file. They keep their own bytes, since copying those beats writing each cell again.

import type { CodedColumn } from '../../data/coded.js';
import { detached } from '../../data/table.js';
import type { TextKernels } from '../../kernels/text-kernels.js';
import type { CellFormat, Cells } from '../cells.js';
import { decodeBytes } from '../encodings.js';
import type { NumberReader } from '../numbers.js';
import { type BadRow, type Block, numbersOf, type Wanted } from '../table.js';
import type { Values } from '../values.js';
import { type CsvRow, standardText } from './general-rows.js';

const labelOf = (cell: string): string => decodeBytes(cell).trim();

export abstract class CsvBlock implements Block {
  readonly rows: number;

  constructor(
    readonly lines: Float64Array,
    readonly badRows: readonly BadRow[],
    readonly width: number,
  ) {
    this.rows = lines.length;
  }

  /** A byte string, less its quotes. */
  abstract cell(row: number, column: number): string;
  /** A byte string, less the line ending. */
  abstract raw(row: number): string;
  protected abstract isOddlyQuoted(row: number): boolean;

  /** `raw`, unless its quotes are of another kind than those of the cells that we add. */
  copy(row: number, delimiter: string): string {
    return this.isOddlyQuoted(row) ? standardText(this.#row(row), delimiter) : this.raw(row);
  }

  #row(row: number): CsvRow {
    return {
      cells: Array.from({ length: this.width }, (_, j) => detached(this.cell(row, j))),
      raw: detached(this.raw(row)),
      line: this.lines[row],
      isOddlyQuoted: this.isOddlyQuoted(row),
    };
  }

  protected mapCells<Result>(column: number, convert: (cell: string) => Result): Result[] {
    const results = new Array<Result>(this.rows);
    for (let i = 0; i < this.rows; i++) results[i] = convert(this.cell(i, column));
    return results;
  }

  values(column: number): Values {
    return this.texts(column);
  }

  texts(column: number): (string | null)[] {
    return this.mapCells(column, (cell) => (cell === '' ? null : decodeBytes(cell)));
  }

  labels(column: number): string[] {
    return this.mapCells(column, labelOf);
  }

  numbers(column: number, reader: NumberReader): Float64Array {
    return numbersOf(this.labels(column), reader);
  }

  rowText(row: number): string {
    return decodeBytes(this.raw(row));
  }

  take(rows: readonly number[]): Block {
    const taken = rows.map((row) => this.#row(row));
    return new ParsedBlock(taken, [], this.width);
  }
}

export class ParsedBlock extends CsvBlock {
  constructor(
    readonly parsed: readonly CsvRow[],
    badRows: readonly BadRow[],
    width: number,
  ) {
    super(new Float64Array(parsed.map(({ line }) => line)), badRows, width);
  }

  cell(row: number, column: number): string {
    return this.parsed[row].cells[column];
  }

  raw(row: number): string {
    return this.parsed[row].raw;
  }

  protected isOddlyQuoted(row: number): boolean {
    return this.parsed[row].isOddlyQuoted === true;
  }
}

const unquoted = (cell: string): string => (cell.startsWith('"') ? cell.slice(1, -1).replaceAll('""', '"') : cell);

export const cellFormat = (kernels: TextKernels, width: number): CellFormat => ({
  kernels,
  width,
  isJson: false,
  labelOf: (cell) => labelOf(unquoted(cell)),
  numberOf: (cell, reader, row) => reader.read(labelOf(unquoted(cell)), row),
  dictionaries: new Map(),
});

/** Well-formed rows, as the addon has found them among the file's bytes. */
export class SplitBlock extends CsvBlock {
  constructor(
    readonly cells: Cells,
    lines: Float64Array,
  ) {
    super(lines, [], cells.format.width);
  }

  cell(row: number, column: number): string {
    return unquoted(this.cells.cell(row, column));
  }

  raw(row: number): string {
    return this.cells.raw(row);
  }

  protected isOddlyQuoted(): boolean {
    return false;
  }

  prepare(wanted: Wanted, inBackground: boolean): Promise<void> | void {
    return this.cells.prepare(wanted, inBackground);
  }

  release(): void {
    this.cells.release();
  }

  override labels(column: number): string[] {
    return this.cells.labels(column);
  }

  coded(column: number): CodedColumn {
    return this.cells.coded(column);
  }

  override numbers(column: number, reader: NumberReader): Float64Array {
    return this.cells.numbers(column, reader);
  }
}
