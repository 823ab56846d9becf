// Feather files are compressed by default, and the library leaves the codecs to us.
import { CompressionType, getCompressionCodec, setCompressionCodec } from '@uwdata/flechette/src/index.js';
import type { TypedKernels } from '../../kernels/typed-kernels.js';
import { unpackLz4Frame, unpackZstd } from '../unpack.js';

let latest: TypedKernels | undefined;

/** The library keeps one codec for all files, so this comes just before each batch is decoded. */
export function offerCodecs(kernels: TypedKernels | undefined): void {
  latest = kernels;
  const codecs = [
    [CompressionType.LZ4_FRAME, unpackLz4Frame],
    [CompressionType.ZSTD, unpackZstd],
  ] as const;
  for (const [id, unpack] of codecs) {
    if (getCompressionCodec(id) !== null) continue;
    setCompressionCodec(id, { decode: (bytes, length = 0) => unpack(bytes, length, latest), encode: (bytes) => bytes });
  }
}
