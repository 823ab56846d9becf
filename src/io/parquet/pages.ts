// Decodes a column one page at a time. A whole row group may not fit in memory.
import zlib from 'node:zlib';
import type { ColumnMetaData, SchemaTree } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import type { TypedKernels } from '../../kernels/typed-kernels.js';
import { unsupported } from '../file-error.js';
import type { Input } from '../input.js';
import { LARGEST_PART } from '../limits.js';
import type { Plain } from '../stored.js';
import { unpack } from './codecs.js';
import { chunkRange } from './footer.js';
import { checkRoom, decodeLevels, decodeValues, type Page } from './page-body.js';
import { holdsText, leafConversion } from './read-schema.js';
import { readerOf } from './runs.js';
import { checkStruct } from './thrift-check.js';

const MOST_PAGE_VALUES = 1 << 25;

/** A header does not say how long it is, and with statistics it may be long. */
function readHeader(input: Input, at: number, end: number): [ReturnType<typeof parquetHeader>, length: number] {
  for (let length = 1024; ; length *= 16) {
    const reader = readerOf(input.readAt(at, Math.min(length, end - at)));
    try {
      checkStruct(reader);
      return [parquetHeader(reader), reader.offset];
    } catch (error) {
      if (length >= Math.min(end - at, 1 << 24)) throw error;
    }
  }
}

/** @param schemaPath From the root to the column's leaf. */
export function* readPages(
  input: Input,
  chunk: ColumnMetaData,
  schemaPath: SchemaTree[],
  kernels: TypedKernels | undefined,
): Generator<Page> {
  const { element, path } = schemaPath[schemaPath.length - 1];
  const { type, codec } = chunk;
  if (type !== element.type) throw new Error(`column ${path.join('.')} is not of the schema's type`);
  if (codec === 'LZO') throw unsupported(`column ${path.join('.')} is compressed with LZO`);
  const leaf = { path: schemaPath, element, ours: leafConversion(element), isText: holdsText(element), kernels };
  let dictionary: Plain = { values: [] };
  for (let [at, end] = chunkRange(chunk); at < end; ) {
    const [header, headerLength] = readHeader(input, at, end);
    const { compressed_page_size: size, uncompressed_page_size: fullSize, data_page_header: first } = header;
    const { num_values: length = 0 } = header.dictionary_page_header ?? first ?? header.data_page_header_v2 ?? {};
    // Thrift gives whatever type the file has for a field.
    const areCounts = [size, fullSize, length].every((number) => Number.isInteger(number) && number >= 0);
    const isSound = areCounts && at + headerLength + size <= end && fullSize <= LARGEST_PART;
    const most = header.type === 'DICTIONARY_PAGE' ? Infinity : Number(chunk.num_values);
    if (!isSound || length > Math.min(most, MOST_PAGE_VALUES))
      throw new Error(`a page of column ${path.join('.')} has an impossible size`);
    const bytes = input.readAt(at + headerLength, size);
    at += headerLength + size;
    if (header.crc !== undefined && (zlib.crc32?.(bytes) ?? header.crc) >>> 0 !== header.crc >>> 0) {
      throw new Error(`a page of column ${path.join('.')} fails its checksum`);
    }
    if (header.type === 'INDEX_PAGE') continue;
    if (header.type === 'DICTIONARY_PAGE') {
      const entries = unpack(bytes, fullSize, codec, kernels);
      checkRoom(entries, length, element);
      dictionary = { values: leaf.ours(readPlain(readerOf(entries), type, length, element.type_length)) };
      continue;
    }
    const second = header.data_page_header_v2;
    const encoding = (first ?? second)?.encoding;
    if (encoding === undefined) throw new Error('a page is of no known kind');
    const packed = [
      getMaxDefinitionLevel(schemaPath) > 0 && first?.definition_level_encoding,
      getMaxRepetitionLevel(schemaPath) > 0 && first?.repetition_level_encoding,
      encoding,
    ].includes('BIT_PACKED');
    if (packed) throw unsupported(`column ${path.join('.')} has the obsolete encoding BIT_PACKED`);
    // In the second version of a page, the levels are not compressed.
    let body = second === undefined ? unpack(bytes, fullSize, codec, kernels) : bytes;
    const { present, used, ...levels } = decodeLevels(body, length, leaf, second);
    body = body.subarray(used);
    if (second !== undefined && second.is_compressed !== false && present > 0)
      body = unpack(body, fullSize - used, codec, kernels);
    yield { length, ...levels, values: decodeValues(body, present, encoding, leaf, dictionary) };
  }
}
