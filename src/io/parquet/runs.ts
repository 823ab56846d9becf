// Parquet's runs and deltas. The library follows the counts in them wherever they lead, even backwards or for ever.
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import type { DataReader } from 'hyparquet/src/types.js';
import type { TypedKernels } from '../../kernels/typed-kernels.js';
import { LARGEST_PART } from '../limits.js';
import { readVarint } from './thrift-check.js';

export function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

/** Fills `values` from runs of repeated or of packed numbers, each of `width` bits. Returns the highest. */
export function readRuns(
  bytes: Uint8Array,
  width: number,
  values: Uint8Array | Uint32Array,
  kernels: TypedKernels | undefined,
): number {
  if (!(width <= 8 * values.BYTES_PER_ELEMENT)) throw new Error('a run has an impossible width');
  const native =
    values instanceof Uint8Array
      ? kernels?.readLevels(bytes, width, values)
      : kernels?.readIndexes(bytes, width, values);
  // The addon leaves damage to the code below, which says what it is.
  if (native !== undefined && native >= 0) return native;
  const reader = readerOf(bytes);
  const mask = 2 ** width - 1;
  const valueAt = (bit: number): number => {
    const at = Math.floor(bit / 8);
    const shift = bit - 8 * at;
    const low = (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> shift;
    return (shift + width > 32 ? low | (bytes[at + 4] << (32 - shift)) : low) & mask;
  };
  for (let done = 0; done < values.length; ) {
    const header = readVarint(reader);
    const [isPacked, length, start] = [header % 2 === 1, Math.floor(header / 2), 8 * reader.offset];
    const count = Math.min(isPacked ? 8 * length : length, values.length - done);
    if (start + (isPacked ? count : 1) * width > 8 * bytes.length) throw new Error('a run is cut off');
    if (isPacked) for (let i = 0; i < count; i++) values[done + i] = valueAt(start + i * width);
    else values.fill(valueAt(start), done, done + count);
    reader.offset += isPacked ? length * width : Math.ceil(width / 8);
    done += count;
  }
  let highest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > highest) highest = values[i];
  return highest;
}

export function readDeltas<List extends Int32Array | BigInt64Array>(
  reader: DataReader,
  values: List,
  kernels: TypedKernels | undefined,
): List {
  const { buffer, byteOffset, byteLength } = reader.view;
  const rest = new Uint8Array(buffer, byteOffset, byteLength).subarray(reader.offset);
  const used = kernels?.readDeltas(rest, values.BYTES_PER_ELEMENT, new Uint8Array(values.buffer)) ?? -1;
  if (used >= 0) {
    reader.offset += used;
    return values;
  }
  const header = { ...reader };
  const [blockLength, parts, count] = [readVarint(header), readVarint(header), readVarint(header)];
  const partLength = blockLength / parts;
  const isSound = blockLength < 2 ** 31 && partLength > 0 && partLength % 8 === 0 && count >= values.length;
  if (!isSound || (values.length > 1 && parts > reader.view.byteLength))
    throw new Error('a page has impossible deltas');
  deltaBinaryUnpack(reader, values.length, values);
  return values;
}

/** With `hasPrefixes`, each value starts with a part of the one before. */
export function readDeltaBytes(
  bytes: Uint8Array,
  count: number,
  hasPrefixes: boolean,
  kernels: TypedKernels | undefined,
): Uint8Array[] {
  const reader = readerOf(bytes);
  const prefixes = hasPrefixes ? readDeltas(reader, new Int32Array(count), kernels) : undefined;
  let [at, total, last] = [0, 0, bytes.subarray(0, 0)];
  const lengths = readDeltas(reader, new Int32Array(count), kernels);
  const rest = bytes.subarray(reader.offset);
  return Array.from(lengths, (length, i) => {
    const prefix = prefixes?.[i] ?? 0;
    total += prefix + length;
    if (length < 0 || at + length > rest.length || prefix < 0 || prefix > last.length || total > LARGEST_PART)
      throw new Error('a value has an impossible length');
    const suffix = rest.subarray(at, at + length);
    at += length;
    last = prefix === 0 ? suffix : Buffer.concat([last.subarray(0, prefix), suffix]);
    return last;
  });
}
