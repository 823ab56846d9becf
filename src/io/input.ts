// A file, a stream or some bytes, to be read in order or from any place.
import { randomBytes } from 'node:crypto';
import {
  closeSync,
  createReadStream,
  fstatSync,
  openSync,
  read,
  readSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { describe, unexpected } from '../data/errors.js';
import { fileError } from './file-error.js';
import { borrow, shortened } from './pool.js';

export const CHUNK_BYTES = 1 << 18;
/** After a file's first chunk, of which a sample needs little. Each makes a block, and each block has a cost of its own. */
const FILE_CHUNK_BYTES = 1 << 20;

/** If a line ends near the chunk's end, the rest is read again with the next chunk, which spares joining the two. */
function usefulLength(chunk: Buffer): number {
  const near = chunk.length - (chunk.length >> 4);
  const lineEnd = chunk.subarray(near).lastIndexOf('\n');
  return lineEnd < 0 ? chunk.length : near + lineEnd + 1;
}

const readAsync = promisify(read);

/** The path of a file or a folder, a glob, or several of these; or a file's bytes, or a stream of them. */
export type Source = string | readonly string[] | Uint8Array | AsyncIterable<Uint8Array | string>;

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export class Input {
  /** Unknown for a stream, which is also the only kind that cannot be read twice. */
  size: number | undefined;
  /** From 0 to 1, for a progress line. */
  shareRead: number | undefined;
  /** If it stands for several files. */
  readonly paths: readonly string[] | undefined;
  #source: number | Buffer | AsyncIterable<Uint8Array | string> | undefined;
  #reading = 0;
  readonly #spent: number[] = [];

  /** @param name What messages call it. */
  constructor(
    source: Exclude<Source, readonly string[]>,
    readonly name: string,
  ) {
    try {
      if (source instanceof Uint8Array) [this.#source, this.size] = [asBuffer(source), source.length];
      else if (typeof source !== 'string') this.#source = source;
      else if (statSync(source).isFile()) this.#adopt(openSync(source, 'r'));
      else this.#source = createReadStream(source, { highWaterMark: CHUNK_BYTES });
    } catch (error) {
      throw fileError('read', name, error);
    }
  }

  #adopt(descriptor: number): void {
    [this.#source, this.size] = [descriptor, fstatSync(descriptor).size];
  }

  async *chunks(): AsyncGenerator<Buffer> {
    const source = this.#source;
    try {
      if (typeof source === 'object' && !(source instanceof Uint8Array)) {
        for await (const chunk of source) {
          if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) {
            throw unexpected('INVALID_INPUT', 'bytes or text', `a chunk of ${this.name}`, describe(chunk));
          }
          const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : asBuffer(chunk);
          // Copies, since we read ahead, and the source may fill the same buffer again.
          for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
            yield Buffer.from(bytes.subarray(at, at + CHUNK_BYTES));
        }
        return;
      }
      for (let at = 0, chunk = await this.#chunkAt(0); chunk.length > 0; chunk = await this.#chunkAt(at)) {
        at += chunk.length;
        this.shareRead = at / (this.size || at);
        yield chunk;
      }
    } catch (error) {
      throw fileError('read', this.name, error);
    }
  }

  async #chunkAt(position: number): Promise<Buffer> {
    if (typeof this.#source !== 'number') return this.readAt(position, CHUNK_BYTES);
    const descriptor = this.#source;
    this.#reading++;
    try {
      const length = position === 0 || (this.size ?? 0) <= position ? CHUNK_BYTES : FILE_CHUNK_BYTES;
      const { buffer, bytesRead } = await readAsync(descriptor, borrow(length), 0, length, position);
      return shortened(buffer, bytesRead === length ? usefulLength(buffer) : bytesRead);
    } finally {
      this.#reading--;
      this.#closeSpent();
    }
  }

  /** Not under a read that is on its way, which might then get another file that has the same descriptor. */
  #closeSpent(): void {
    if (this.#reading === 0) for (const descriptor of this.#spent.splice(0)) closeSync(descriptor);
  }

  /** In memory of its own, so that it is aligned. It is shorter than `length` at the end of the input. */
  readAt(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, (this.size ?? 0) - position)));
    try {
      if (this.#source === undefined) throw new Error('it is closed');
      // To `readSync`, −1 means wherever the file now is.
      if (bytes.length === 0 || position < 0) return bytes.subarray(0, 0);
      if (typeof this.#source === 'number')
        return bytes.subarray(0, readSync(this.#source, bytes, 0, bytes.length, position));
      return bytes.subarray(0, (this.#source as Buffer).copy(bytes, 0, position, position + bytes.length));
    } catch (error) {
      throw fileError('read', this.name, error);
    }
  }

  /** From now on, reads a temporary file of these chunks. It has no name, so it goes however the process ends. */
  async spool(chunks: AsyncIterable<Buffer> = this.chunks()): Promise<void> {
    let descriptor: number | undefined;
    try {
      const path = join(tmpdir(), `mixsift-${randomBytes(8).toString('hex')}`);
      descriptor = openSync(path, 'wx+', 0o600);
      unlinkSync(path);
      for await (const chunk of chunks) writeFileSync(descriptor, chunk);
    } catch (error) {
      if (descriptor !== undefined) closeSync(descriptor);
      throw fileError('write', `a temporary copy of ${this.name} in ${tmpdir()}`, error);
    }
    this.close();
    this.#adopt(descriptor);
  }

  close(): void {
    if (typeof this.#source === 'number') this.#spent.push(this.#source);
    else if (this.#source instanceof Readable) this.#source.destroy();
    this.#source = undefined;
    this.#closeSpent();
  }
}
