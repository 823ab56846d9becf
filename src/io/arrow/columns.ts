// Some rows of a record batch's column. Numbers and indexes are taken from its buffers, and the rest from the library.
import type { Batch, Column } from '@uwdata/flechette';
import { DateUnit, Precision, Type } from '@uwdata/flechette/src/constants.js';
import { borrowArray } from '../pool.js';
import { decoded, type Indexed, isLong, joinStored, type Plain, type Stored, widened, wordsOf } from '../stored.js';
import { type Convert, converted, mapValues, type Values } from '../values.js';

const knownDictionaries = new WeakMap<Column<unknown>, Plain>();

function presentIn({ nullCount, validity }: Batch<unknown>, from: number, to: number): Uint8Array | undefined {
  if (!nullCount || !validity) return undefined;
  const present = new Uint8Array(to - from);
  for (let i = from; i < to; i++) present[i - from] = (validity[i >> 3] >> (i & 7)) & 1;
  return present;
}

/** A decimal's digits, if they all fit in 64 bits. */
function shortDigits({ values }: Batch<unknown>, bits: number, from: number, to: number): BigInt64Array | undefined {
  const step = bits / 32;
  const words = new Int32Array(values.buffer, values.byteOffset + 4 * step * from, step * (to - from));
  if (step === 1) return widened(words);
  const digits = new BigInt64Array(to - from);
  const short = wordsOf(digits);
  for (let i = 0; i < digits.length; i++) {
    short[2 * i] = words[step * i];
    short[2 * i + 1] = words[step * i + 1];
    for (let k = 2; k < step; k++) if (words[step * i + k] !== short[2 * i + 1] >> 31) return undefined;
  }
  return digits;
}

function typedValues(batch: Batch<unknown>, from: number, to: number): Values | undefined {
  const { type, values } = batch;
  if (type.typeId === Type.Decimal)
    return [32, 64, 128, 256].includes(type.bitWidth) ? shortDigits(batch, type.bitWidth, from, to) : undefined;
  const isOurs =
    type.typeId === Type.Int ||
    type.typeId === Type.Timestamp ||
    type.typeId === Type.Duration ||
    (type.typeId === Type.Float && type.precision !== Precision.HALF) ||
    (type.typeId === Type.Date && type.unit === DateUnit.DAY);
  return isOurs ? values.subarray(from, to) : undefined;
}

function dictionaryOf(column: Column<unknown>, convert: Convert): Plain {
  let dictionary = knownDictionaries.get(column);
  dictionary ??= decoded(joinStored(column.data.map((part) => storedOf(part, 0, part.length, convert))));
  knownDictionaries.set(column, dictionary);
  return dictionary;
}

function indexedOf(batch: Batch<unknown>, from: number, to: number, dictionary: Plain): Indexed {
  const [keys, present] = [batch.values.subarray(from, to), presentIn(batch, from, to)];
  const given = isLong(keys) ? Float64Array.from(keys as BigInt64Array, Number) : keys;
  const [indexes, missing] = [borrowArray(Uint32Array, to - from), dictionary.values.length];
  for (let i = 0; i < indexes.length; i++) {
    if (present !== undefined && present[i] === 0) indexes[i] = missing;
    else if (given[i] >= 0 && given[i] < missing) indexes[i] = given[i];
    else throw new Error('an index is beyond its dictionary');
  }
  return { dictionary, indexes };
}

export function storedOf(batch: Batch<unknown>, from: number, to: number, convert: Convert): Stored {
  if (from === to) return { values: [] };
  const { dictionary } = batch as { dictionary?: Column<unknown> };
  if (dictionary !== undefined) return indexedOf(batch, from, to, dictionaryOf(dictionary, convert));
  const typed = typedValues(batch, from, to);
  const values = typed ?? (batch.slice(from, to) as Values);
  if (values.length < to - from || (Array.isArray(values) && values.includes(undefined)))
    throw new Error('a column is cut off');
  if (typed !== undefined) return { values, present: presentIn(batch, from, to) };
  return { values: convert === undefined ? values : mapValues(values, (value) => converted(value, convert)) };
}
