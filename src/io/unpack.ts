// Codecs that Parquet and Arrow share. The libraries believe the sizes that they are told, and leave zeros where the
// data falls short. These take no more room than the bytes could fill.
import { decompress as decompressZstd } from 'fzstd';
import { decompressBlock } from 'lz4js';
import type { TypedKernels } from '../kernels/typed-kernels.js';
import { asBuffer } from './input.js';
import { LARGEST_PART } from './limits.js';
import { blockHeader, frameHeader, skippableLength } from './zstd-frames.js';

/** The most bytes that one byte of LZ4 stands for. */
export const LZ4_GROWTH = 255;
const LZ4_MAGIC = 0x184d2204;
const [HAS_CONTENT_SIZE, HAS_BLOCK_CHECKSUMS] = [0x08, 0x10];

export function checkSize(isRight: boolean): void {
  if (!isRight) throw new Error('a compressed part has the wrong size');
}

export function checkUnpacked(isSound: boolean): void {
  if (!isSound) throw new Error('a compressed part cannot be unpacked to the size that it states');
}

function roomFor(length: number, most: number): Uint8Array {
  checkSize(length >= 0 && length <= Math.min(most, LARGEST_PART));
  return new Uint8Array(length);
}

export function unpackLz4Block(bytes: Uint8Array, length: number): Uint8Array {
  const unpacked = roomFor(length, LZ4_GROWTH * bytes.length);
  checkSize(decompressBlock(bytes, unpacked, 0, bytes.length, 0) === length);
  return unpacked;
}

/** The library's own walk through a frame does not stop at the end of a damaged one. */
export function unpackLz4Frame(bytes: Uint8Array, fullLength: number): Uint8Array {
  const [frame, unpacked] = [asBuffer(bytes), roomFor(fullLength, LZ4_GROWTH * bytes.length)];
  if (frame.readUInt32LE(0) !== LZ4_MAGIC) throw new Error('a buffer is not LZ4');
  let [at, done] = [frame[4] & HAS_CONTENT_SIZE ? 15 : 7, 0];
  for (let word = frame.readUInt32LE(at); word !== 0; word = frame.readUInt32LE(at)) {
    const [start, length] = [at + 4, word & 0x7fffffff];
    at = start + length + (frame[4] & HAS_BLOCK_CHECKSUMS ? 4 : 0);
    if (at > frame.length) throw new Error('an LZ4 block is cut off');
    done =
      word >>> 31
        ? done + frame.copy(unpacked, done, start, start + length)
        : decompressBlock(frame, unpacked, start, length, done);
  }
  checkSize(done === fullLength);
  return unpacked;
}

interface ZstdFrame {
  bytes: Buffer;
  /** What it unpacks to, if it says so; and the most that its blocks could. */
  size: number | undefined;
  most: number;
}

function zstdFrameAt(bytes: Buffer): ZstdFrame {
  const skipped = skippableLength(bytes);
  if (skipped !== undefined) return { bytes: bytes.subarray(0, skipped), size: 0, most: 0 };
  const { length, size, checksumBytes } = frameHeader(bytes);
  let [at, most] = [length, 0];
  for (let isLast = false; !isLast; ) {
    const block = blockHeader(bytes, at);
    [at, most, isLast] = [at + block.length, most + block.most, block.isLast];
  }
  if (at > bytes.length) throw new Error('a zstd block is cut off');
  return { bytes: bytes.subarray(0, at + checksumBytes), size, most };
}

/** Given no room of ours, the library would take whatever a frame's header asks for. */
export function unpackZstd(bytes: Uint8Array, length: number, kernels?: TypedKernels): Uint8Array {
  const frames: ZstdFrame[] = [];
  for (let rest = asBuffer(bytes); rest.length > 0; ) {
    const frame = zstdFrameAt(rest);
    if (frame.most > 0) frames.push(frame);
    rest = rest.subarray(frame.bytes.length);
  }
  const unpacked = roomFor(
    length,
    frames.reduce((sum, { most }) => sum + most, 0),
  );
  if (kernels !== undefined && length > 0) {
    checkUnpacked(kernels.unpackZstd(bytes, unpacked));
    return unpacked;
  }
  let done = 0;
  for (const [i, frame] of frames.entries()) {
    if (frame.size === undefined && i + 1 < frames.length) throw new Error('one of several zstd frames has no size');
    const end = frame.size === undefined ? length : done + frame.size;
    checkSize(end <= length);
    // The library compares its room with 1. That would join all the bytes into a string, and a lone 1 would pass.
    decompressZstd(frame.bytes, Object.assign(unpacked.subarray(done, end), { valueOf: () => NaN }));
    done = end;
  }
  checkSize(done === length);
  return unpacked;
}
