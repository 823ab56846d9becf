// Parquet's types as ours.

import { isUtf8 } from 'node:buffer';
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { parseFloat16 } from 'hyparquet/src/convert.js';
import { decodeBytes } from '../encodings.js';
import { asBuffer } from '../input.js';
import { widened } from '../stored.js';
import { uniqueNames } from '../table.js';
import {
  BOOLEAN,
  type Convert,
  converted,
  INT64,
  mapValues,
  TEXT,
  type TimeUnit,
  uuidText,
  type Value,
  type Values,
  type ValueType,
  wideFrom,
} from '../values.js';

export type Reading = [type: ValueType, convert: Convert];

const UNITS: Record<string, TimeUnit> = { MILLIS: 'millisecond', MICROS: 'microsecond', NANOS: 'nanosecond' };
const JULIAN_DAY_OF_1970 = 2_440_588n;

/** The leaves of which we know more than Parquet's own types say. */
export const refinedTypes: WeakMap<SchemaElement, ValueType> = new WeakMap();

function textFrom(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  const text = buffer.toString();
  // Bytes that are not UTF-8 leave this mark.
  return !text.includes('\ufffd') || isUtf8(buffer) ? text : decodeBytes(buffer.toString('latin1'));
}

function digitsFrom(value: number | bigint | Uint8Array): bigint {
  if (typeof value !== 'object') return BigInt(value);
  return BigInt.asIntN(8 * value.length, BigInt(`0x0${asBuffer(value).toString('hex')}`));
}

/** Each value has 1 to 8 bytes, the most significant first. */
function shortDigits(values: readonly Uint8Array[]): BigInt64Array {
  const digits = new Int8Array(8 * values.length);
  for (let i = 0; i < values.length; i++) {
    const bytes = values[i];
    const sign = (bytes[0] << 24) >> 31;
    for (let k = 0; k < 8; k++) digits[8 * i + k] = k < bytes.length ? bytes[bytes.length - 1 - k] : sign;
  }
  return new BigInt64Array(digits.buffer);
}

function intervalText(bytes: Uint8Array): string {
  const [months, days, milliseconds] = [0, 4, 8].map((at) => asBuffer(bytes).readUInt32LE(at));
  return `P${months}M${days}DT${milliseconds / 1000}S`;
}

function integerReading({ type, converted_type, logical_type }: SchemaElement): Reading {
  const [, unsigned, width] = /^(U?)INT_(\d+)/.exec(converted_type ?? '') ?? [];
  const signed = logical_type?.type === 'INTEGER' ? logical_type.isSigned : !unsigned;
  if (type === 'INT64')
    return signed
      ? [INT64, undefined]
      : [{ kind: 'integer', bits: 64, signed }, (value: bigint) => BigInt.asUintN(64, value)];
  const bits = logical_type?.type === 'INTEGER' ? logical_type.bitWidth : Number(width);
  return [
    { kind: 'integer', bits: bits === 8 || bits === 16 ? bits : 32, signed },
    signed ? undefined : (value: number) => value >>> 0,
  ];
}

function ownReading(element: SchemaElement): Reading {
  const { type, converted_type: older, logical_type: logical } = element;
  const meaning = logical?.type ?? older?.replace(/_.*/, '');
  const isInteger = type === 'INT32' || type === 'INT64';
  if (meaning === 'DECIMAL') {
    const { precision = 38, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
    if (!(scale >= 0 && scale <= 1000)) throw new Error(`column ${element.name} has an impossible scale`);
    return [{ kind: 'decimal', precision, scale }, type === 'INT64' ? undefined : digitsFrom];
  }
  if (meaning === 'DATE' && type === 'INT32') return [{ kind: 'date' }, undefined];
  if ((meaning === 'TIME' || meaning === 'TIMESTAMP') && isInteger) {
    const { unit, isAdjustedToUTC } =
      logical && 'unit' in logical ? logical : { unit: older?.slice(-6) ?? '', isAdjustedToUTC: true };
    if (!Object.hasOwn(UNITS, unit)) throw new Error(`column ${element.name} has no unit of time`);
    const zone = meaning === 'TIMESTAMP' && isAdjustedToUTC ? 'UTC' : undefined;
    return [
      { kind: meaning === 'TIME' ? 'time' : 'timestamp', unit: UNITS[unit], zone },
      type === 'INT64' ? undefined : BigInt,
    ];
  }
  if (type === 'INT96') {
    const nanoseconds = (value: bigint): bigint =>
      ((value >> 64n) - JULIAN_DAY_OF_1970) * 86_400_000_000_000n + BigInt.asIntN(64, value);
    return [{ kind: 'timestamp', unit: 'nanosecond' }, nanoseconds];
  }
  if (isInteger) return integerReading(element);
  if (type === 'BOOLEAN') return [BOOLEAN, undefined];
  if (type === 'FLOAT' || type === 'DOUBLE') return [{ kind: 'float', bits: type === 'FLOAT' ? 32 : 64 }, undefined];
  if (meaning === 'FLOAT16') return [{ kind: 'float', bits: 32 }, (bytes: Uint8Array) => parseFloat16(bytes) ?? null];
  if (meaning === 'UUID') return [{ kind: 'uuid' }, uuidText];
  if (meaning === 'INTERVAL') return [TEXT, intervalText];
  if (meaning === 'JSON') return [{ kind: 'json' }, textFrom];
  return meaning === 'STRING' || meaning === 'UTF8' || meaning === 'ENUM'
    ? [TEXT, textFrom]
    : [{ kind: 'bytes' }, undefined];
}

/** The conversion is from the physical value. */
export function leafReading(element: SchemaElement): Reading {
  const [own, convert] = ownReading(element);
  const type = refinedTypes.get(element) ?? own;
  const isWide = type.kind === 'integer' && type.bits === 128;
  return [type, isWide ? (bytes: Uint8Array) => wideFrom(bytes, type.signed) : convert];
}

export const holdsText = (element: SchemaElement): boolean =>
  element.type === 'BYTE_ARRAY' && leafReading(element)[1] === textFrom;

/** Converts a page's physical values. Integers stay in a typed array. */
export function leafConversion(element: SchemaElement): (values: Values) => Values {
  const [type, convert] = leafReading(element);
  return (values) => {
    if (convert === undefined) return values;
    if (type.kind === 'integer' && (values instanceof Int32Array || values instanceof BigInt64Array)) {
      const { buffer, byteOffset, length } = values;
      return values instanceof Int32Array
        ? new Uint32Array(buffer, byteOffset, length)
        : new BigUint64Array(buffer, byteOffset, length);
    }
    if (values instanceof Int32Array) return widened(values);
    const isShort =
      type.kind === 'decimal' &&
      Array.isArray(values) &&
      (values as Uint8Array[]).every(({ length }) => length > 0 && length <= 8);
    return isShort ? shortDigits(values as Uint8Array[]) : mapValues(values, convert as (value: Value) => Value);
  };
}

const isRepeated = ({ element }: SchemaTree): boolean => element.repetition_type === 'REPEATED';

function listOf([item, convert]: Reading): Reading {
  return [{ kind: 'list', item }, convert && ((items: Value[]) => items.map((value) => converted(value, convert)))];
}

/** Of one value, whether or not the node repeats. */
function itemReading({ element, children }: SchemaTree): Reading {
  if (children.length === 0) return [leafReading(element)[0], undefined];
  const meaning = element.logical_type?.type ?? element.converted_type;
  const [inner] = children;
  const isWrapper = children.length === 1 && isRepeated(inner);
  if (isWrapper && meaning?.startsWith('MAP') && inner.children.length === 2) {
    const [[key, convertKey], [value, convertValue]] = inner.children.map(nestedReading);
    const pair = ([first, second]: Value[]): Value => [converted(first, convertKey), converted(second, convertValue)];
    return [{ kind: 'map', key, value }, ([pairs]: Value[][][]) => pairs.map(pair)];
  }
  if (isWrapper && meaning === 'LIST') {
    // Older writers repeat the item itself, and not a group around it.
    const isItem =
      inner.children.length !== 1 || inner.element.name === 'array' || inner.element.name.endsWith('_tuple');
    const [item, convert] = isItem ? itemReading(inner) : nestedReading(inner.children[0]);
    const unwrap = (value: Value): Value => converted(isItem ? value : (value as Value[])[0], convert);
    return [{ kind: 'list', item }, ([items]: Value[][]) => items.map(unwrap)];
  }
  const readings = children.map(nestedReading);
  const fields = uniqueNames(children.map((child) => child.element.name)).map((name, j) => ({
    name,
    type: readings[j][0],
  }));
  return [
    { kind: 'struct', fields },
    (items: Value[]) => readings.map(([, convert], j) => converted(items[j], convert)),
  ];
}

/** The conversion is from a tree in which each group, and each repeated node, is an array. */
export function nestedReading(node: SchemaTree): Reading {
  return isRepeated(node) ? listOf(itemReading(node)) : itemReading(node);
}
