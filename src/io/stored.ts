// Some rows of a column as a typed file holds them, so that nothing is decoded or boxed for each row.
import { joinValues, sliceValues, type Value, type Values } from './values.js';

export interface Plain {
  /** One for each row. An array has null for a missing value. */
  values: Values;
  /** For a typed array with gaps: 0 where a value is missing. */
  present?: Uint8Array | undefined;
}

export interface Indexed {
  /** The same object for as long as the file keeps to it, so whatever is worked out from it can be kept. */
  dictionary: Plain;
  /** The dictionary's length stands for a missing value. */
  indexes: Uint32Array;
}

export type Stored = Plain | Indexed;

export const isIndexed = (stored: Stored): stored is Indexed => 'indexes' in stored;

export const rowsIn = (stored: Stored): number => (isIndexed(stored) ? stored.indexes : stored.values).length;

export function valueAt(stored: Stored, row: number): Value {
  if (isIndexed(stored)) return valueAt(stored.dictionary, stored.indexes[row]);
  return row >= stored.values.length || stored.present?.[row] === 0 ? null : stored.values[row];
}

export function sliceStored(stored: Stored, from: number, to: number): Stored {
  if (isIndexed(stored)) return { dictionary: stored.dictionary, indexes: stored.indexes.subarray(from, to) };
  return { values: sliceValues(stored.values, from, to), present: stored.present?.subarray(from, to) };
}

/** Sees 64-bit integers as pairs of words, since reading one as it is would make a bigint. */
export function wordsOf(values: BigInt64Array | BigUint64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
}

export const isLong = (values: Values): values is BigInt64Array | BigUint64Array =>
  values instanceof BigInt64Array || values instanceof BigUint64Array;

export function widened(values: Int32Array): BigInt64Array {
  const longs = new BigInt64Array(values.length);
  const words = wordsOf(longs);
  for (let i = 0; i < values.length; i++) {
    words[2 * i] = values[i];
    words[2 * i + 1] = values[i] >> 31;
  }
  return longs;
}

/** Each row's own value, in an array of the dictionary's kind. */
export function decoded(stored: Stored): Plain {
  if (!isIndexed(stored)) return stored;
  const { dictionary, indexes } = stored;
  const entries = dictionary.values;
  if (Array.isArray(entries)) {
    const values = new Array<Value>(indexes.length);
    for (let i = 0; i < indexes.length; i++) values[i] = indexes[i] < entries.length ? entries[indexes[i]] : null;
    return { values };
  }
  const values = new (entries.constructor as Float64ArrayConstructor)(indexes.length);
  const [from, to] = [entries, values].map((list) => (isLong(list) ? wordsOf(list) : (list as Int32Array)));
  const step = isLong(entries) ? 2 : 1;
  let present: Uint8Array | undefined;
  for (let i = 0; i < indexes.length; i++) {
    const index = indexes[i];
    if (index < entries.length && dictionary.present?.[index] !== 0) {
      for (let k = 0; k < step; k++) to[step * i + k] = from[step * index + k];
    } else {
      present ??= new Uint8Array(indexes.length).fill(1);
      present[i] = 0;
    }
  }
  return { values, present };
}

/** With null for a missing value. */
export function valuesIn(stored: Stored): Values {
  const { values, present } = decoded(stored);
  if (present === undefined || !present.includes(0)) return values;
  const boxed = new Array<Value>(values.length);
  for (let i = 0; i < values.length; i++) boxed[i] = present[i] === 0 ? null : values[i];
  return boxed;
}

export function joinStored(parts: readonly Stored[]): Stored {
  const [first] = parts;
  if (parts.length === 1) return first;
  if (isIndexed(first) && parts.every((part) => isIndexed(part) && part.dictionary === first.dictionary)) {
    const indexes = joinValues(parts.map((part) => (part as Indexed).indexes)) as Uint32Array;
    return { dictionary: first.dictionary, indexes };
  }
  const plain = parts.map(decoded);
  const kind = plain[0].values.constructor;
  if (plain.some(({ values }) => values.constructor !== kind)) return { values: joinValues(plain.map(valuesIn)) };
  const values = joinValues(plain.map((part) => part.values));
  if (plain.every(({ present }) => present === undefined)) return { values };
  const flags = plain.map((part) => part.present ?? new Uint8Array(part.values.length).fill(1));
  return { values, present: joinValues(flags) as Uint8Array };
}
