// What every file format is read into, and written from.
import { CodedColumn } from '../data/coded.js';
import type { ErrorCode } from '../data/errors.js';
import { detached } from '../data/table.js';
import type { Backend } from '../kernels/backend.js';
import type { TypedKernels } from '../kernels/typed-kernels.js';
import type { Input } from './input.js';
import type { NumberReader } from './numbers.js';
import type { Stored } from './stored.js';
import type { Field, Values } from './values.js';

export type FileFormat = 'csv' | 'json' | 'parquet' | 'arrow' | 'xlsx';

/** What to assume of a file, where it is not to be detected. */
export interface ReadOptions {
  /** One character. */
  delimiter?: string | undefined;
  /** The character around cells that hold a delimiter or a line break, or `none` if quotes are plain text. */
  quote?: string | undefined;
  /** Which of the two comes before a number's decimals. The other may separate its thousands. */
  decimal?: 'point' | 'comma' | undefined;
  /** Whether the first row names the columns. */
  header?: boolean | undefined;
  /** How many lines come before the table. */
  skipLines?: number | undefined;
  /** Any label that TextDecoder knows, such as `shift_jis`. */
  encoding?: string | undefined;
  /** Of an Excel workbook. By default it is the first that is not empty. */
  sheet?: string | undefined;
  backend?: Backend | undefined;
}

/** The first of several files settles some things for the rest. */
export interface PartOptions extends ReadOptions {
  /** The field of a JSON object that holds the records, or `null` if there is no such object. */
  recordsKey?: string | null;
  /** With more than one, lines of JSON are split in the background. */
  threads?: number;
}

/** A row that cannot be used, and why. */
export interface BadRow {
  /** Where several files are read as one. */
  file?: string;
  line: number;
  column?: string | undefined;
  code: ErrorCode;
  reason: string;
  /** The row as the file has it, or as JSON for a binary file. */
  text: string;
}

/** The columns that will be asked for, as numbers and as codes. */
export interface Wanted {
  numeric: readonly (readonly [column: number, reader: NumberReader])[];
  coded: readonly number[];
}

/** The same columns by other numbers, less those that have none. */
export const wantedAt = ({ numeric, coded }: Wanted, placeOf: (column: number) => number | undefined): Wanted => ({
  numeric: numeric.flatMap(([column, reader]) => {
    const place = placeOf(column);
    return place === undefined ? [] : [[place, reader] as const];
  }),
  coded: coded.flatMap((column) => placeOf(column) ?? []),
});

/** Some consecutive rows. A column is decoded only when it is asked for, by its place among the table's fields. */
export interface Block {
  readonly rows: number;
  /** Where each row starts, in the table's unit, counted from 1. */
  readonly lines: Float64Array;
  /** Rows of this stretch of the file that have no cells to give. They are not among `rows`. */
  readonly badRows: readonly BadRow[];
  /** Exact, in the field's type. */
  values(column: number): Values;
  /** The values as a typed file holds them. */
  stored?(column: number): Stored;
  /** Exact, as text. */
  texts(column: number): (string | null)[];
  /** The texts without padding, and '' for none. */
  labels(column: number): string[];
  /** The labels as codes, from a format that can give them without a string for each row. */
  coded?(column: number): CodedColumn;
  /** NaN for a missing value, and ±Infinity for one that is no finite number. Never write to it. */
  numbers(column: number, reader: NumberReader): Float64Array;
  /** Does beforehand what `numbers` and `coded` can do out of turn. It changes no result. */
  prepare?(wanted: Wanted, inBackground: boolean): Promise<void> | void;
  /** Lets its memory be used again. Neither it nor the numbers and codes that it gave may be used after this. */
  release?(): void;
  rowText(row: number): string;
  /** These rows alone, in memory of their own. */
  take(rows: readonly number[]): Block;
}

export interface Place {
  file: string;
  unit: Table['unit'];
  line: number;
}

export interface Table {
  readonly input: Input;
  readonly format: FileFormat;
  readonly unit: 'line' | 'row' | 'record';
  /** Their names are distinct. */
  readonly fields: readonly Field[];
  /** What was assumed about the file, for whoever gave it. */
  readonly notes: string[];
  readonly blocks: AsyncIterable<Block>;
  /** A CSV file's. */
  readonly delimiter?: string;
  /** Of a JSON object that wraps the records. */
  readonly recordsKey?: string;
  /** The metadata from which pandas restores its index and its types. */
  readonly pandas?: string | undefined;
  /** Of Parquet and Arrow, unless the backend is JavaScript. */
  readonly kernels?: TypedKernels | undefined;
  /** Of several files, whose lines are counted on from one to the next: where such a line really is. */
  readonly locate?: ((line: number) => Place) | undefined;
  /** JSON records need not be alike. This gives them, unread, with fields that hold them all. */
  withFixedFields?(needsTypes: boolean): Promise<Table>;
}

/** For a sentence, which needs the file's name only if there are several. */
export function lineIn(table: Pick<Table, 'unit' | 'locate'>, line: number): string {
  const place = table.locate?.(line);
  return place === undefined ? `${table.unit} ${line}` : `${place.unit} ${place.line} of ${place.file}`;
}

const isVisible = (code: number): boolean => code > 32 && code < 127;

export function labelsOf(texts: ArrayLike<string | null>): string[] {
  const labels = new Array<string>(texts.length);
  for (let i = 0; i < texts.length; i++) {
    const text = texts[i] ?? '';
    const isTight = text !== '' && isVisible(text.charCodeAt(0)) && isVisible(text.charCodeAt(text.length - 1));
    labels[i] = isTight ? text : text.trim();
  }
  return labels;
}

export const codedIn = (block: Block, column: number): CodedColumn =>
  block.coded?.(column) ?? CodedColumn.of(block.labels(column), detached);

export const storedIn = (block: Block, column: number): Stored =>
  block.stored?.(column) ?? { values: block.values(column) };

export function numbersOf(labels: readonly string[], reader: NumberReader): Float64Array {
  const numbers = new Float64Array(labels.length);
  for (let i = 0; i < labels.length; i++) numbers[i] = reader.read(labels[i], i);
  return numbers;
}

/** Gives an empty or repeated name a suffix. */
export function uniqueNames(names: readonly string[]): string[] {
  const [given, taken] = [new Set(names), new Set<string>()];
  return names.map((name, i) => {
    let unique = name;
    if (name === '' || taken.has(name)) unique = `${name || 'column'}_${i + 1}`;
    while (taken.has(unique) || (unique !== name && given.has(unique))) unique += '_';
    taken.add(unique);
    return unique;
  });
}

/** Our columns never take a name that the input has, in any letter case, since databases ignore it. */
export function freeName(wanted: string, names: readonly string[]): string {
  const isTaken = names.some((name) => name.toLowerCase() === wanted.toLowerCase());
  return isTaken ? freeName(`mixsift_${wanted}`, names) : wanted;
}
