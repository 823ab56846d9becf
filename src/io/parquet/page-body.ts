// The parts of a data page.
import { isAscii } from 'node:buffer';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { readDataPage } from 'hyparquet/src/datapage.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import type { DataPageHeaderV2, Encoding, ParquetType, SchemaElement, SchemaTree } from 'hyparquet/src/types.js';
import type { TypedKernels } from '../../kernels/typed-kernels.js';
import { asBuffer } from '../input.js';
import { borrowArray } from '../pool.js';
import { type Indexed, type Plain, type Stored, wordsOf } from '../stored.js';
import { mapValues, type Values } from '../values.js';
import { readDeltaBytes, readDeltas, readerOf, readRuns } from './runs.js';

/** The library would decode these for any column, into values of another type. */
const TYPES_OF: Partial<Record<Encoding, ParquetType[]>> = {
  RLE: ['BOOLEAN'],
  DELTA_BINARY_PACKED: ['INT32', 'INT64'],
  DELTA_LENGTH_BYTE_ARRAY: ['BYTE_ARRAY'],
  DELTA_BYTE_ARRAY: ['BYTE_ARRAY', 'FIXED_LEN_BYTE_ARRAY'],
};

const LONGEST_STRING = 1 << 27;

export interface Page {
  /** Entries, nulls among them. */
  length: number;
  /** Empty where the schema has no such levels. */
  definitions: Uint8Array;
  repetitions: Uint8Array;
  /** Those that are not null. */
  values: Stored;
}

/** Before the library makes room for so many plain values. */
export function checkRoom(bytes: Uint8Array, count: number, { type, type_length = 0 }: SchemaElement): void {
  const least = type === 'BOOLEAN' ? 1 / 8 : type === 'FIXED_LEN_BYTE_ARRAY' ? Math.max(type_length, 1) : 4;
  if (count * least > bytes.length) throw new Error('a page has more values than room for them');
}

function countOf(levels: Uint8Array, level: number): number {
  let count = 0;
  for (let i = 0; i < levels.length; i++) if (levels[i] === level) count++;
  return count;
}

/** `used` is how many bytes they took. */
export function decodeLevels(
  bytes: Uint8Array,
  length: number,
  { path, kernels }: Leaf,
  second: DataPageHeaderV2 | undefined,
): Pick<Page, 'definitions' | 'repetitions'> & { present: number; used: number } {
  let used = 0;
  const read = (highest: number, given: number | undefined): Uint8Array => {
    const levels = borrowArray(Uint8Array, highest === 0 ? 0 : length);
    if (highest === 0 && !given) return levels;
    const start = given === undefined ? used + 4 : used;
    used = start + (given ?? readerOf(bytes).view.getUint32(used, true));
    if (!(start <= used && used <= bytes.length)) throw new Error('the levels of a page lie outside it');
    readRuns(bytes.subarray(start, used), 32 - Math.clz32(highest), levels, kernels);
    return levels;
  };
  const highest = getMaxDefinitionLevel(path);
  const repetitions = read(getMaxRepetitionLevel(path), second?.repetition_levels_byte_length);
  const definitions = read(highest, second?.definition_levels_byte_length);
  return {
    repetitions,
    definitions,
    present: highest === 0 ? length : (kernels?.countLevel ?? countOf)(definitions, highest),
    used,
  };
}

/** What decoding a leaf's pages takes. */
export interface Leaf {
  /** From the root. */
  path: SchemaTree[];
  element: SchemaElement;
  /** Converts physical values. */
  ours(values: Values): Values;
  isText: boolean;
  kernels: TypedKernels | undefined;
}

function readIndexes(bytes: Uint8Array, count: number, dictionary: Plain, { kernels }: Leaf): Indexed {
  const isConstant = bytes[0] === 0;
  const indexes = isConstant ? new Uint32Array(count) : borrowArray(Uint32Array, count);
  const highest = isConstant ? 0 : readRuns(bytes.subarray(1), bytes[0], indexes, kernels);
  if (highest >= dictionary.values.length) throw new Error('an index is beyond its dictionary');
  return { dictionary, indexes };
}

/** Cuts one string, which is much quicker than decoding each value. `undefined` for a page that is not all ASCII. */
function readAsciiTexts(bytes: Uint8Array, count: number): string[] | undefined {
  if (bytes.length > LONGEST_STRING) return undefined;
  const buffer = asBuffer(bytes);
  // Where a value has 128 bytes or more, its length fails this too.
  if (!isAscii(buffer)) return undefined;
  const [page, texts] = [buffer.toString('latin1'), new Array<string>(count)];
  for (let i = 0, at = 0; i < count; i++) {
    const start = at + 4;
    at = start + (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
    if (at > bytes.length) throw new Error('a value has an impossible length');
    texts[i] = page.slice(start, at);
  }
  return texts;
}

function readPhysical(bytes: Uint8Array, count: number, encoding: Encoding, { element, kernels }: Leaf): Values {
  if (encoding === 'RLE') {
    const flags = new Uint8Array(count);
    readRuns(bytes.subarray(4), 1, flags, kernels);
    return mapValues(flags, Boolean);
  }
  if (encoding === 'DELTA_BINARY_PACKED' && element.converted_type === 'UINT_32') {
    // DuckDB starts such a page with up to 33 bits, of which the library's 32-bit decoder would drop the highest.
    const words = wordsOf(readDeltas(readerOf(bytes), new BigInt64Array(count), kernels));
    return new Int32Array(count).map((_, i) => words[2 * i]);
  }
  if (encoding === 'DELTA_BINARY_PACKED') {
    const values = element.type === 'INT32' ? new Int32Array(count) : new BigInt64Array(count);
    return readDeltas(readerOf(bytes), values, kernels);
  }
  if (encoding.startsWith('DELTA_')) return readDeltaBytes(bytes, count, encoding === 'DELTA_BYTE_ARRAY', kernels);
  // With no path, the library looks for no levels.
  const column = {
    type: element.type as ParquetType,
    element,
    schemaPath: [],
    pathInSchema: [],
    parsers: DEFAULT_PARSERS,
  };
  const header = {
    num_values: count,
    encoding,
    definition_level_encoding: encoding,
    repetition_level_encoding: encoding,
  };
  return readDataPage(bytes, header, { ...column, codec: 'UNCOMPRESSED' }).dataPage;
}

export function decodeValues(
  bytes: Uint8Array,
  count: number,
  encoding: Encoding,
  leaf: Leaf,
  dictionary: Plain,
): Stored {
  const { element } = leaf;
  if (count === 0) return { dictionary, indexes: new Uint32Array(0) };
  if (TYPES_OF[encoding]?.includes(element.type as ParquetType) === false)
    throw new Error(`a page's encoding does not suit column ${element.name}`);
  if (encoding.endsWith('_DICTIONARY')) return readIndexes(bytes, count, dictionary, leaf);
  if (encoding === 'PLAIN' || encoding === 'BYTE_STREAM_SPLIT') checkRoom(bytes, count, element);
  const texts = encoding === 'PLAIN' && leaf.isText ? readAsciiTexts(bytes, count) : undefined;
  return { values: texts ?? leaf.ours(readPhysical(bytes, count, encoding, leaf)) };
}
