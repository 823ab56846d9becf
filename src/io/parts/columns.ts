// Matches a file's columns to those of the first, and adds those that its folders name.

import { dirname } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import type { CodedColumn } from '../../data/coded.js';
import { describe, MixsiftError } from '../../data/errors.js';
import type { NumberReader } from '../numbers.js';
import type { Stored } from '../stored.js';
import { type BadRow, type Block, codedIn, storedIn, type Table, type Wanted, wantedAt } from '../table.js';
import { blockOf } from '../value-block.js';
import { type Field, TEXT, type Values, type ValueType } from '../values.js';

export const FOLDER_REASON = 'is the name of a folder';
const NO_VALUE = '__HIVE_DEFAULT_PARTITION__';

export type FolderValues = ReadonlyMap<string, string | null>;

/** From each `key=value` folder on the path, as Hive writes them. */
export function folderValues(path: string): FolderValues {
  const pairs = Array.from(dirname(path).matchAll(/(?<![^\\/])([^\\/=]+)=([^\\/]*)/g), ([, key, value]) => {
    return [percentDecoded(key), value === NO_VALUE || value === '' ? null : percentDecoded(value)] as const;
  });
  return new Map(pairs);
}

/** Some writers keep a folder's column in the file too. */
export function fieldsOf({ fields, input }: Table): Field[] {
  const keys = [...folderValues(input.name).keys()].filter((key) => !fields.some(({ name }) => name === key));
  return [...fields, ...keys.map((name) => ({ name, type: TEXT, labelsRows: FOLDER_REASON }))];
}

function typeText(type: ValueType): string {
  if (type.kind === 'integer') return `${type.signed ? '' : 'u'}int${type.bits}`;
  if (type.kind === 'float') return `float${type.bits}`;
  if (type.kind === 'decimal') return `decimal(${type.precision}, ${type.scale})`;
  if (type.kind === 'list') return `list<${typeText(type.item)}>`;
  if (type.kind === 'map') return `map<${typeText(type.key)}, ${typeText(type.value)}>`;
  if (type.kind === 'struct')
    return `struct<${type.fields.map((each) => `${each.name}: ${typeText(each.type)}`).join(', ')}>`;
  return 'unit' in type ? `${type.kind}(${type.unit}${type.zone === undefined ? '' : `, ${type.zone}`})` : type.kind;
}

/** For each of the first file's fields, its place among this file's. */
export function placesIn(part: Table, wanted: readonly Field[], first: string): number[] {
  const own = fieldsOf(part);
  const places = new Map(own.map(({ name }, j) => [name, j]));
  const mismatch = (column: string, what: string): MixsiftError =>
    new MixsiftError('INVALID_INPUT', `${part.input.name} ${what}`, { column });
  const found = wanted.map(({ name, type }) => {
    const j = places.get(name);
    if (j === undefined) throw mismatch(name, `has no column ${describe(name)}, which ${first} has`);
    const [got, expected] = [typeText(own[j].type), typeText(type)];
    if (got !== expected)
      throw mismatch(name, `has ${got} in column ${describe(name)}, where ${first} has ${expected}`);
    places.delete(name);
    return j;
  });
  const [extra] = places.keys();
  if (extra !== undefined) throw mismatch(extra, `has a column ${describe(extra)}, which ${first} lacks`);
  return found;
}

/** How one file's blocks fit into the whole. */
export interface Fit {
  /** Of the file's own columns. The places beyond them are its folders'. */
  width: number;
  places: readonly number[];
  folders: readonly (string | null)[];
  linesBefore: number;
}

export const shifted = <Row extends { line: number }>(rows: readonly Row[], linesBefore: number): Row[] =>
  rows.map((row) => ({ ...row, line: row.line + linesBefore }));

export class PartBlock implements Block {
  readonly rows: number;
  readonly lines: Float64Array;
  readonly badRows: readonly BadRow[];

  constructor(
    readonly own: Block,
    readonly fit: Fit,
  ) {
    this.rows = own.rows;
    this.lines = own.lines.map((line) => line + fit.linesBefore);
    this.badRows = shifted(own.badRows, fit.linesBefore);
  }

  #read<Result>(column: number, read: (block: Block, column: number) => Result): Result {
    const { width, places, folders } = this.fit;
    if (places[column] < width) return read(this.own, places[column]);
    const values = Array(this.rows).fill(folders[places[column] - width]);
    return read(blockOf([{ name: '', type: TEXT }], this.lines, [values]), 0);
  }

  values(column: number): Values {
    return this.#read(column, (block, j) => block.values(j));
  }

  stored(column: number): Stored {
    return this.#read(column, storedIn);
  }

  texts(column: number): (string | null)[] {
    return this.#read(column, (block, j) => block.texts(j));
  }

  labels(column: number): string[] {
    return this.#read(column, (block, j) => block.labels(j));
  }

  coded(column: number): CodedColumn {
    return this.#read(column, codedIn);
  }

  numbers(column: number, reader: NumberReader): Float64Array {
    return this.#read(column, (block, j) => block.numbers(j, reader));
  }

  prepare(wanted: Wanted, inBackground: boolean): Promise<void> | void {
    const { width, places } = this.fit;
    const placeOf = (column: number): number | undefined => (places[column] < width ? places[column] : undefined);
    return this.own.prepare?.(wantedAt(wanted, placeOf), inBackground);
  }

  release(): void {
    this.own.release?.();
  }

  rowText(row: number): string {
    return this.own.rowText(row);
  }

  take(rows: readonly number[]): Block {
    return new PartBlock(this.own.take(rows), this.fit);
  }
}
