// The cells that the addon has found among some bytes of CSV or NDJSON, read as numbers and codes with no string for a row.
import { CodedColumn } from '../data/coded.js';
import { type Names, NUMBER_BYTES, type TextKernels, type TextRows, UNKNOWN_CODE } from '../kernels/text-kernels.js';
import { Dictionary } from './dictionary.js';
import type { NumberReader } from './numbers.js';
import type { Output } from './output.js';
import { borrow, borrowArray, giveBack, shortened } from './pool.js';
import type { Wanted } from './table.js';

/** What the blocks of one file share. Cells are byte strings, with any quotes. */
export interface CellFormat {
  kernels: TextKernels;
  width: number;
  isJson: boolean;
  labelOf(cell: string): string;
  /** For a cell that is no plain number. */
  numberOf(cell: string, reader: NumberReader, row: number): number;
  dictionaries: Map<number, Dictionary>;
}

/** For more than these, it is quicker to make one string of all the bytes. */
const MANY_SLICES = 256;

const markOf = (reader: NumberReader): number => reader.mark?.charCodeAt(0) ?? 0;

export function linesFrom(first: number, breaks: Int32Array, rows: number): Float64Array {
  const lines = new Float64Array(rows);
  for (let i = 0; i < rows; i++) lines[i] = first + breaks[i];
  return lines;
}

export class Cells {
  readonly rows: number;
  #text: string | undefined;
  #slices = 0;
  readonly #borrowed: ArrayBufferView[];
  /** The owner, and any call that is printing the rows. */
  #users = 1;
  /** What `prepare` has read, by column, and how many of its cells it left. Each is given out once. */
  readonly #numbers = new Map<number, { mark: number; numbers: Float64Array; left: Uint32Array }>();
  readonly #codes = new Map<number, { labels: readonly string[]; codes: Uint32Array; left: Uint32Array }>();

  constructor(
    readonly format: CellFormat,
    readonly bytes: Buffer,
    readonly bounds: Int32Array,
  ) {
    this.rows = bounds.length / (format.width + 1);
    this.#borrowed = [bytes, bounds];
  }

  get #arguments(): TextRows {
    if (this.#users <= 0) throw new Error('a block was used after its release');
    return [this.bytes, this.bounds, this.format.width];
  }

  /** As a block's. */
  release(): void {
    if (--this.#users === 0) for (const memory of this.#borrowed) giveBack(memory);
  }

  #between(row: number, from: number, to: number): string {
    const [, bounds, width] = this.#arguments;
    const [first, end] = [bounds[row * (width + 1) + from], bounds[row * (width + 1) + to] - 1];
    if (++this.#slices === MANY_SLICES) this.#text = this.bytes.toString('latin1');
    return this.#text?.slice(first, end) ?? this.bytes.toString('latin1', first, end);
  }

  cell(row: number, column: number): string {
    return this.#between(row, column, column + 1);
  }

  raw(row: number): string {
    return this.#between(row, 0, this.format.width);
  }

  #dictionary(column: number): Dictionary {
    const { dictionaries, kernels, labelOf } = this.format;
    const dictionary = dictionaries.get(column) ?? new Dictionary(kernels, labelOf);
    dictionaries.set(column, dictionary);
    return dictionary;
  }

  /** As a block's. */
  prepare({ numeric, coded }: Wanted, inBackground: boolean): Promise<void> | void {
    const { rows } = this;
    const { kernels, isJson } = this.format;
    const columns = Int32Array.from([...numeric.map(([column]) => column), ...coded]);
    const marks = Uint8Array.from(numeric, ([, reader]) => markOf(reader));
    const numbers = borrowArray(Float64Array, numeric.length * rows);
    const codes = borrowArray(Uint32Array, coded.length * rows);
    this.#borrowed.push(numbers, codes);
    const left = new Uint32Array(columns.length);
    for (const [k, [column]] of numeric.entries()) {
      const own = numbers.subarray(k * rows, (k + 1) * rows);
      this.#numbers.set(column, { mark: marks[k], numbers: own, left: left.subarray(k) });
    }
    const dictionaries = coded.map((column, k) => {
      const [dictionary, own] = [this.#dictionary(column), codes.subarray(k * rows, (k + 1) * rows)];
      this.#codes.set(column, { labels: dictionary.labels, codes: own, left: left.subarray(numeric.length + k) });
      return dictionary.words(inBackground);
    });
    const read = inBackground ? kernels.readCellsInBackground : kernels.readCells;
    return read(...this.#arguments, Number(isJson), columns, marks, dictionaries, numbers, codes, left);
  }

  numbers(column: number, reader: NumberReader): Float64Array {
    // A block before this one may have settled the mark since.
    const read = this.#numbers.get(column);
    if (read?.mark !== markOf(reader)) {
      this.prepare({ numeric: [[column, reader]], coded: [] }, false);
      return this.numbers(column, reader);
    }
    this.#numbers.delete(column);
    const { numbers } = read;
    for (let row = 0, left = read.left[0]; left > 0; row++) {
      if (numbers[row] !== Infinity) continue;
      numbers[row] = this.format.numberOf(this.cell(row, column), reader, row);
      left--;
    }
    return numbers;
  }

  coded(column: number): CodedColumn {
    const [dictionary, read] = [this.#dictionary(column), this.#codes.get(column)];
    this.#codes.delete(column);
    if (read?.labels !== dictionary.labels) return this.#codedBy(dictionary, column);
    if (read.left[0] === 0) return new CodedColumn(read.codes, read.labels);
    return dictionary.complete(this.#arguments, column, read.codes);
  }

  /** With a dictionary of their own, since a sample asks for every column, and once only. */
  labels(column: number): string[] {
    return this.#codedBy(new Dictionary(this.format.kernels, this.format.labelOf), column).toArray();
  }

  #codedBy(dictionary: Dictionary, column: number): CodedColumn {
    return dictionary.complete(this.#arguments, column, new Uint32Array(this.rows).fill(UNKNOWN_CODE));
  }

  /** Writes the rows as CSV, each with its cell of each of the `columns`. */
  join(output: Output, delimiter: string, columns: readonly ArrayLike<number>[]): void {
    const { joinRows, joinRowsInBackground } = this.format.kernels;
    this.#write(output, columns, 0, (inBackground, ...rest) =>
      (inBackground ? joinRowsInBackground : joinRows)(...this.#arguments, delimiter.charCodeAt(0), ...rest),
    );
  }

  /** Writes the rows as NDJSON, each with one more member for each of the `columns`. */
  extend(output: Output, keys: Names, columns: readonly ArrayLike<number>[]): void {
    const { extendRecords, extendRecordsInBackground } = this.format.kernels;
    this.#write(output, columns, keys[0].length, (inBackground, ...rest) =>
      (inBackground ? extendRecordsInBackground : extendRecords)(...this.#arguments, ...keys, ...rest),
    );
  }

  #write(
    output: Output,
    columns: readonly ArrayLike<number>[],
    keyBytes: number,
    print: (inBackground: boolean, numbers: Float64Array, text: Buffer, length: Int32Array) => Promise<void> | void,
  ): void {
    const numbers = borrowArray(Float64Array, this.rows * columns.length);
    for (const [j, column] of columns.entries()) numbers.set(column, j * this.rows);
    const text = borrow(this.bytes.length + numbers.length * NUMBER_BYTES + this.rows * (keyBytes + 1));
    const length = new Int32Array(1);
    const printed = (): Buffer => {
      if (length[0] < 0) throw new Error('the rows had no room in their text');
      giveBack(numbers);
      this.release();
      return shortened(text, length[0]);
    };
    const printing = print(output.writeLater !== undefined, numbers, text, length);
    this.#users++;
    if (printing === undefined) output.write(printed(), giveBack);
    else output.writeLater?.(printing.then(printed), giveBack);
  }
}
