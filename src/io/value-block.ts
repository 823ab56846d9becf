// Rows of a file whose columns have types.
import { CodedColumn } from '../data/coded.js';
import { describe } from '../data/errors.js';
import { detached } from '../data/table.js';
import type { TypedKernels } from '../kernels/typed-kernels.js';
import { CodeBook, MOST_LABELS } from './code-book.js';
import type { NumberReader } from './numbers.js';
import { borrowArray, giveBack } from './pool.js';
import { isIndexed, type Plain, type Stored, valueAt, valuesIn } from './stored.js';
import { numbersIn } from './stored-numbers.js';
import { type BadRow, type Block, labelsOf, numbersOf } from './table.js';
import { type Field, isNumeric, jsonOf, mapValues, textOf, type Value, type Values, type ValueType } from './values.js';

/** Consecutive rows, whose numbers few runs ever ask for. */
export interface RowRange {
  first: number;
  length: number;
}

function rowNumbers({ first, length }: RowRange): Float64Array {
  const numbers = borrowArray(Float64Array, length);
  for (let i = 0; i < length; i++) numbers[i] = first + i;
  return numbers;
}

export const columnPlace = ({ name }: Field, { first, length }: RowRange): string =>
  `column ${describe(name)}, rows ${first} to ${first + length - 1}`;

function textsOf(values: Values, type: ValueType): (string | null)[] {
  return mapValues(values, (value) => (typeof value === 'string' ? value : textOf(value, type)));
}

/** For each dictionary, those of its entries and then of a missing value. */
const knownTexts = new WeakMap<Plain, (string | null)[]>();
const knownLabels = new WeakMap<Plain, string[]>();

function entryTexts(dictionary: Plain, type: ValueType): (string | null)[] {
  if (!knownTexts.has(dictionary)) knownTexts.set(dictionary, [...textsOf(valuesIn(dictionary), type), null]);
  return knownTexts.get(dictionary) as (string | null)[];
}

function entryLabels(dictionary: Plain, type: ValueType): string[] {
  if (!knownLabels.has(dictionary)) knownLabels.set(dictionary, labelsOf(entryTexts(dictionary, type)));
  return knownLabels.get(dictionary) as string[];
}

/** What the blocks of one file share. */
export interface TypedFile {
  kernels?: TypedKernels | undefined;
  books: CodeBook[];
}

export class ValueBlock<Origin = unknown> implements Block {
  readonly rows: number;
  readonly badRows: readonly BadRow[] = [];
  #lines: Float64Array | RowRange;
  readonly #columns: Stored[] = [];
  /** What `release` gives back. */
  readonly #given: ArrayBufferView[] = [];
  /** Whether a writer has the columns, which it may still be printing after `release`. */
  #isShared = false;

  /** @param origin The part of the file that these rows end, for a writer of the same format to copy. */
  constructor(
    readonly fields: readonly Field[],
    lines: Float64Array | RowRange,
    readonly load: (column: number) => Stored,
    readonly origin?: Origin,
    readonly file: TypedFile = { books: [] },
  ) {
    this.rows = lines.length;
    this.#lines = lines;
  }

  get lines(): Float64Array {
    if (this.#lines instanceof Float64Array) return this.#lines;
    this.#lines = rowNumbers(this.#lines);
    this.#given.push(this.#lines);
    return this.#lines;
  }

  #stored(column: number): Stored {
    this.#columns[column] ??= this.load(column);
    return this.#columns[column];
  }

  stored(column: number): Stored {
    this.#isShared = true;
    return this.#stored(column);
  }

  values(column: number): Values {
    return valuesIn(this.#stored(column));
  }

  texts(column: number): (string | null)[] {
    const [stored, { type }] = [this.#stored(column), this.fields[column]];
    if (!isIndexed(stored)) return textsOf(valuesIn(stored), type);
    const texts = entryTexts(stored.dictionary, type);
    return mapValues(stored.indexes, (index) => texts[index as number]);
  }

  labels(column: number): string[] {
    const [stored, { type }] = [this.#stored(column), this.fields[column]];
    if (!isIndexed(stored)) return labelsOf(this.texts(column));
    return new CodedColumn(stored.indexes, entryLabels(stored.dictionary, type)).toArray();
  }

  coded(column: number): CodedColumn {
    const [stored, { type }] = [this.#stored(column), this.fields[column]];
    const entries = isIndexed(stored) ? entryLabels(stored.dictionary, type) : [];
    if (isIndexed(stored) && entries.length > MOST_LABELS) return new CodedColumn(stored.indexes, entries);
    this.file.books[column] ??= new CodeBook(this.file.kernels);
    const book = this.file.books[column];
    const coded = isIndexed(stored) ? book.ofIndexes(stored.indexes, entries) : book.ofLabels(this.labels(column));
    this.#given.push(coded.codes);
    return coded;
  }

  numbers(column: number, reader: NumberReader): Float64Array {
    const [stored, { type }] = [this.#stored(column), this.fields[column]];
    if (!isNumeric(type) && type.kind !== 'duration') return numbersOf(this.labels(column), reader);
    const numbers = numbersIn(stored, type, this.file.kernels);
    if (isIndexed(stored)) this.#given.push(numbers);
    return numbers;
  }

  release(): void {
    const columns = this.#isShared ? [] : this.#columns.splice(0);
    for (const { indexes } of columns.filter(isIndexed)) giveBack(indexes);
    for (const array of this.#given.splice(0)) giveBack(array);
  }

  rowText(row: number): string {
    const values = this.fields.map((_, j) => valueAt(this.#stored(j), row));
    return jsonOf(values, { kind: 'struct', fields: this.fields });
  }

  take(rows: readonly number[]): Block {
    const own = (value: Value): Value =>
      value instanceof Uint8Array ? new Uint8Array(value) : typeof value === 'string' ? detached(value) : value;
    const columns = this.fields.map((_, j) => {
      const stored = this.#stored(j);
      return rows.map((row) => own(valueAt(stored, row)));
    });
    return blockOf(
      this.fields,
      Float64Array.from(rows, (row) => this.lines[row]),
      columns,
    );
  }
}

/** A function of its own, since a closure made in `take` would keep the whole block alive. */
export function blockOf(fields: readonly Field[], lines: Float64Array | RowRange, columns: readonly Values[]): Block {
  return new ValueBlock(fields, lines, (column) => ({ values: columns[column] }));
}
