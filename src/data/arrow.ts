// Arrow tables and record batches, of apache-arrow or Flechette. They are known by their shape, so neither is loaded.
import { CodedColumn } from './coded.js';
import { isObject } from './options.js';

const [INT, FLOAT, DECIMAL] = [2, 3, 7];
const TIMES = [8, 9, 10];
const TEXTS = [5, 20, 24];
const HALF_PRECISION = 0;

interface Chunk {
  length: number;
  nullCount: number;
  values: Float64Array | BigInt64Array;
  dictionary?: Column;
  getValid?(row: number): boolean;
  isValid?(row: number): boolean;
}

interface Column extends Iterable<unknown> {
  length: number;
  type: { typeId: number; precision?: number; scale?: number; bitWidth?: number };
  data: readonly Chunk[];
}

export interface ArrowTable {
  schema: { fields: readonly { name: string }[] };
  getChild(name: string): Column;
}

export function isArrow(table: unknown): table is ArrowTable {
  return isObject(table) && typeof table.getChild === 'function' && Array.isArray(Object(table.schema).fields);
}

export const arrowNames = ({ schema }: ArrowTable): string[] => schema.fields.map(({ name }) => name);

const isValid = (chunk: Chunk, row: number): boolean => Boolean(chunk.getValid?.(row) ?? chunk.isValid?.(row));

/** For each dictionary, its entries and then ''. Batches that share one so share their labels too. */
const knownLabels = new WeakMap<Column, string[]>();

function labelsOf(dictionary: Column): string[] {
  const labels = knownLabels.get(dictionary) ?? [...Array.from(dictionary, (text) => String(text ?? '')), ''];
  knownLabels.set(dictionary, labels);
  return labels;
}

/** Of a column that has a dictionary of text. */
function codedOf({ data, length }: Column): CodedColumn | undefined {
  if (data.length === 0 || !data.every(({ dictionary }) => dictionary && TEXTS.includes(dictionary.type.typeId)))
    return undefined;
  const starts = new Map<Column, number>();
  let entries = 0;
  for (const dictionary of new Set(data.map((chunk) => chunk.dictionary as Column))) {
    starts.set(dictionary, entries);
    entries += dictionary.length + 1;
  }
  // A dictionary that grows from chunk to chunk repeats its entries in each.
  if (starts.size > 1 && entries > length) return undefined;
  const codes = new Uint32Array(length);
  let at = 0;
  for (const chunk of data) {
    const { values, nullCount, dictionary } = chunk as Required<Chunk>;
    const [start, missing] = [starts.get(dictionary) as number, dictionary.length];
    for (let i = 0; i < chunk.length; i++) {
      const index = nullCount > 0 && !isValid(chunk, i) ? missing : Number(values[i]);
      codes[at++] = start + (index >= 0 && index < missing ? index : missing);
    }
  }
  const lists = [...starts.keys()].map(labelsOf);
  return new CodedColumn(codes, lists.length === 1 ? lists[0] : lists.flat());
}

function decimalAt({ values }: Chunk, row: number, { bitWidth = 128, scale = 0 }: Column['type']): number {
  const words = new Uint32Array(values.buffer, values.byteOffset + (row * bitWidth) / 8, bitWidth / 32);
  const digits = words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
  return Number(`${BigInt.asIntN(bitWidth, digits)}e${-scale}`);
}

const isPlainNumber = ({ typeId, precision }: Column['type']): boolean =>
  typeId === INT || (typeId === FLOAT && precision !== HALF_PRECISION);

/** Numbers come from the buffers, since the libraries box them, round them or refuse them each in its own way. */
function valuesOf(column: Column): ArrayLike<unknown> {
  const { type, data } = column;
  const isPlain = isPlainNumber(type);
  if (!isPlain && type.typeId !== DECIMAL) return Array.from(column);
  if (isPlain && data.length === 1 && data[0].nullCount === 0) return data[0].values.subarray(0, data[0].length);
  // As a category, a 64-bit integer keeps all its digits.
  const isLong = type.typeId === INT && type.bitWidth === 64;
  const all = isLong ? new Array<unknown>(column.length) : new Float64Array(column.length);
  let at = 0;
  for (const chunk of data) {
    if (isPlain && !Array.isArray(all)) all.set(chunk.values.subarray(0, chunk.length) as Float64Array, at);
    else for (let i = 0; i < chunk.length; i++) all[at + i] = isPlain ? chunk.values[i] : decimalAt(chunk, i, type);
    for (let i = 0; chunk.nullCount > 0 && i < chunk.length; i++) {
      if (!isValid(chunk, i)) all[at + i] = NaN;
    }
    at += chunk.length;
  }
  return all;
}

/** An object of columns. Those that are not `wanted` are only named, for a message. */
export function arrowColumns(table: ArrowTable, wanted: readonly string[]): Record<string, unknown> {
  const read = (column: Column): unknown => codedOf(column) ?? valuesOf(column);
  const isWanted = (name: string): boolean => wanted.some((other) => other === name || other.startsWith(`${name}.`));
  return Object.fromEntries(
    arrowNames(table).map((name) => [name, isWanted(name) ? read(table.getChild(name)) : undefined]),
  );
}

/** apache-arrow gives a struct as a proxy. */
function unwrapped(value: unknown): unknown {
  if (!isObject(value) || !(Symbol.iterator in value) || typeof value.toJSON !== 'function') return value;
  const fields: unknown = value.toJSON();
  return isObject(fields)
    ? Object.fromEntries(Object.entries(fields).map(([key, part]) => [key, unwrapped(part)]))
    : value;
}

/** A column's first values, without decoding the rest. */
export function arrowHead(table: ArrowTable, name: string, rows: number): { values: unknown[]; holdsTimes: boolean } {
  const column = table.getChild(name);
  const { type, data } = column;
  const values: unknown[] = [];
  if (isPlainNumber(type) || type.typeId === DECIMAL) {
    for (const chunk of data) {
      for (let i = 0; i < chunk.length && values.length < rows; i++) {
        if (chunk.nullCount > 0 && !isValid(chunk, i)) values.push(null);
        else values.push(type.typeId === DECIMAL ? decimalAt(chunk, i, type) : chunk.values[i]);
      }
    }
  } else for (const value of column) if (values.push(unwrapped(value)) === rows) break;
  return { values, holdsTimes: TIMES.includes(type.typeId) };
}

export const arrowValues = (table: ArrowTable, name: string): ArrayLike<unknown> => valuesOf(table.getChild(name));
