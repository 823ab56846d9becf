// Data pages for our own columns. Scores do not compress, so a page is little more than the array's bytes.
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import type { Values, ValueType } from '../values.js';

const [BOOLEAN, INT32, DOUBLE] = [0, 1, 5];

/** The physical type's number in parquet.thrift, for the types that can be written so. */
export function plainTypeOf(type: ValueType): number | undefined {
  if (type.kind === 'float') return type.bits === 64 ? DOUBLE : undefined;
  if (type.kind === 'integer') return type.bits < 32 || (type.bits === 32 && type.signed) ? INT32 : undefined;
  return type.kind === 'boolean' ? BOOLEAN : undefined;
}

function packBits(flags: Values): Uint8Array {
  const bits = new Uint8Array((flags.length + 7) >> 3);
  for (let i = 0; i < flags.length; i++) if (flags[i]) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

/** One run of ones, or one bit for each row. */
function definitionLevels(rows: number, present: Uint8Array | undefined): Uint8Array {
  const levels = new ByteWriter(16);
  const bits = present === undefined ? Uint8Array.of(1) : packBits(present);
  levels.appendUint32(0);
  levels.appendVarInt(present === undefined ? rows << 1 : (bits.length << 1) | 1);
  levels.appendBytes(bits);
  levels.view.setUint32(0, levels.index - 4, true);
  return levels.getBytes();
}

/** The values that are not missing, and a flag for each row if some are. */
function withoutGaps(values: Values): [dense: Values, present?: Uint8Array] {
  const list = values as unknown[];
  const hasGaps = Array.isArray(values)
    ? list.includes(NaN) || list.includes(null)
    : values instanceof Float64Array && values.includes(NaN);
  if (!hasGaps) return [values];
  const [dense, present] = [new Float64Array(values.length), new Uint8Array(values.length)];
  let used = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === null || Number.isNaN(values[i])) continue;
    dense[used++] = Number(values[i]);
    present[i] = 1;
  }
  return [dense.subarray(0, used), present];
}

export function plainPage(values: Values, type: ValueType): [levels: Uint8Array, values: Uint8Array] {
  const [dense, present] = withoutGaps(values);
  const List = type.kind === 'float' ? Float64Array : Int32Array;
  const numbers =
    type.kind === 'boolean' ? packBits(dense) : dense instanceof List ? dense : new List(dense as number[]);
  return [
    definitionLevels(values.length, present),
    new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength),
  ];
}
