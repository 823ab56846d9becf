// Decompresses Parquet's pages.
import zlib from 'node:zlib';
import type { CompressionCodec, Compressors, FileMetaData } from 'hyparquet';
import { decompressPage } from 'hyparquet/src/datapage.js';
import type { TypedKernels } from '../../kernels/typed-kernels.js';
import { checkSize, checkUnpacked, LZ4_GROWTH, unpackLz4Block, unpackZstd } from '../unpack.js';
import { readerOf } from './runs.js';
import { readVarint } from './thrift-check.js';

/** Three bytes can copy 64. */
const SNAPPY_GROWTH = 22;

let library: Compressors = {};

/** The library's codecs take longer to load than many files take to read, and few files need them. */
export async function loadCodecs({ row_groups }: FileMetaData, kernels: TypedKernels | undefined): Promise<void> {
  const codecs = row_groups.flatMap(({ columns }) => columns.map(({ meta_data }) => meta_data?.codec));
  if (codecs.includes('LZ4') || (kernels === undefined && codecs.includes('SNAPPY')))
    library = (await import('hyparquet-compressors')).compressors;
}

function codecsWith(kernels: TypedKernels | undefined): Compressors {
  const snappy = (bytes: Uint8Array, length: number): Uint8Array => {
    const page = Buffer.allocUnsafeSlow(length);
    checkUnpacked((kernels as TypedKernels).unpackSnappy(bytes, page));
    return page;
  };
  return {
    ...library,
    ...(kernels && { SNAPPY: snappy }),
    LZ4_RAW: unpackLz4Block,
    ZSTD: (bytes, length) => unpackZstd(bytes, length, kernels),
    GZIP: (bytes, length) => zlib.gunzipSync(bytes, { maxOutputLength: length }),
    BROTLI: (bytes, length) => zlib.brotliDecompressSync(bytes, { maxOutputLength: length }),
  };
}

/** In memory of its own, since the library reads past the end of a view. */
export function unpack(
  bytes: Uint8Array,
  length: number,
  codec: CompressionCodec,
  kernels: TypedKernels | undefined,
): Uint8Array {
  if (length === 0) return new Uint8Array(0);
  if (codec === 'LZ4') checkSize(length <= LZ4_GROWTH * bytes.length);
  // The library's decoder keeps its memory from page to page, and would fill a gap with another page's bytes.
  if (codec === 'SNAPPY') checkSize(length <= SNAPPY_GROWTH * bytes.length && readVarint(readerOf(bytes)) === length);
  const page = decompressPage(bytes, length, codec, codecsWith(kernels));
  return page.byteOffset + page.length === page.buffer.byteLength ? page : new Uint8Array(page);
}
