// Where results go. A file appears whole or not at all.
import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFile,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { load } from '../data/package-files.js';
import { fileError, OutputClosed, systemCode } from './file-error.js';
import { type Temporary, temporariesOf, temporaryFor } from './temporary-files.js';

/** Each becomes a gzip member of its own, and smaller ones would compress badly. */
const GZIP_BYTES = 1 << 20;
const TEXT_PIECE = 1 << 24;

const zlib = (): typeof import('node:zlib') => load('node:zlib');

/** Told when the bytes are no longer needed, if that is known. */
export type Written = (bytes: Uint8Array) => void;

export interface Output {
  /** The bytes are not to be changed afterwards, unless `written` gets them. */
  write(bytes: Uint8Array, written?: Written): void;
  /** Where writing overlaps other work: takes bytes that are still being made, and keeps their place. */
  writeLater?(bytes: Promise<Uint8Array>, written?: Written): void;
  /** Resolves when there is room for more. */
  drain(): Promise<void>;
}

/** A file, or standard output. */
export interface Destination extends Output {
  /** As `write`, but off the main thread. Nothing else may be written until it ends. */
  writeAsync(bytes: Uint8Array, written?: Written): Promise<void>;
  /** Waits for the disk, so that a full one shows before anything is committed. */
  sync(): void;
  /** Makes what was written final. Without it, a file is dropped when the process exits. */
  commit(): void;
}

/** In pieces, since a block of long rows may be more than one string can hold. */
export function writeLines(output: Output, count: number, lineAt: (row: number) => string, encoding?: 'latin1'): void {
  for (let row = 0; row < count; ) {
    let text = '';
    while (row < count && text.length < TEXT_PIECE) text += lineAt(row++);
    output.write(Buffer.from(text, encoding));
  }
}

function writeError(path: string, error: unknown): Error {
  return systemCode(error) === 'EPIPE' ? new OutputClosed() : fileError('write', path, error);
}

let lastWrite: Promise<void> = Promise.resolve();
let firstFailure: Error | undefined;

export const standardOutput: Destination = {
  write(bytes, written) {
    lastWrite = new Promise((resolve) => {
      process.stdout.write(bytes, (error) => {
        if (error) firstFailure ??= writeError('standard output', error);
        written?.(bytes);
        resolve();
      });
    });
  },
  writeAsync(bytes, written) {
    this.write(bytes, written);
    return this.drain();
  },
  async drain() {
    await lastWrite;
    if (firstFailure !== undefined) throw firstFailure;
  },
  sync() {},
  commit() {},
};

const unfinished = new Set<AtomicFile>();

function discardUnfinished(): void {
  for (const file of unfinished) file.discard();
}

/** So that after a power cut, too, no rename has happened without those before it. */
function syncFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(folder, 'r');
    fsyncSync(descriptor);
  } catch {
    // Windows and some file systems cannot, and the file is in place all the same.
  }
  if (descriptor !== undefined) closeSync(descriptor);
}

/** No file appears until all are whole. They then appear in this order. */
export function commitAll(outputs: readonly (Destination | undefined)[]): void {
  for (const output of outputs) output?.sync();
  for (const output of outputs) output?.commit();
}

/** Writes beside the target and renames at the end. A device or a pipe cannot be replaced, and is written directly. */
export class AtomicFile implements Destination {
  readonly #target: string;
  readonly #temporary: string | undefined;
  #descriptor: number | undefined;
  #toCompress: Uint8Array[] = [];
  #bytesToCompress = 0;
  #hasMember = false;

  constructor(
    readonly path: string,
    readonly gzip = false,
  ) {
    try {
      const existing = statSync(path, { throwIfNoEntry: false });
      this.#target = existing?.isFile() ? realpathSync(path) : path;
      if (existing === undefined || existing.isFile()) this.#temporary = temporaryFor(this.#target);
      this.#descriptor = openSync(this.#temporary ?? path, this.#temporary ? 'wx' : 'w');
      if (unfinished.size === 0) process.on('exit', discardUnfinished);
      unfinished.add(this);
      if (existing?.isFile()) fchmodSync(this.#descriptor, existing.mode);
    } catch (error) {
      this.discard();
      throw writeError(path, error);
    }
  }

  /** Removes the temporary files that killed runs left for the same target, as far as it may. */
  sweep(): this {
    try {
      for (const { path, owner } of this.#others()) if (owner === undefined) rmSync(path, { force: true });
    } catch {
      // They do no harm.
    }
    return this;
  }

  /**
   * From now on, either nobody else replaces the target or our `commit` fails. Every claim starts with a temporary file
   * and then removes the others, so of two runs at most one has a file left to rename. That holds even for a run that
   * we take for dead, such as one in another container.
   */
  claim(): this {
    this.#attempt(() => {
      const others = this.#others();
      const rival = others.find(({ owner }) => owner !== undefined);
      if (rival !== undefined)
        throw new Error(`another run is using it (process ${rival.owner}); wait for that to end`);
      for (const { path } of others) rmSync(path, { force: true });
    });
    return this;
  }

  #others(): Temporary[] {
    return this.#temporary === undefined
      ? []
      : temporariesOf(this.#target).filter(({ path }) => path !== this.#temporary);
  }

  write(bytes: Uint8Array, written?: Written): void {
    if (!this.gzip) {
      this.#attempt((descriptor) => writeFileSync(descriptor, bytes));
      written?.(bytes);
    } else if (this.#fillsMember(bytes)) this.#compress();
  }

  async writeAsync(bytes: Uint8Array, written?: Written): Promise<void> {
    if (this.gzip && !this.#fillsMember(bytes)) return;
    const piece = this.gzip ? await promisify(zlib().gzip)(this.#takeMember()) : bytes;
    await this.#attempt((descriptor) => promisify(writeFile)(descriptor, piece)).catch((error) => {
      throw writeError(this.path, error);
    });
    if (!this.gzip) written?.(bytes);
  }

  #fillsMember(bytes: Uint8Array): boolean {
    this.#toCompress.push(bytes);
    this.#bytesToCompress += bytes.length;
    return this.#bytesToCompress >= GZIP_BYTES;
  }

  #takeMember(): Buffer {
    [this.#bytesToCompress, this.#hasMember] = [0, true];
    return Buffer.concat(this.#toCompress.splice(0));
  }

  #compress(): void {
    const member = zlib().gzipSync(this.#takeMember());
    this.#attempt((descriptor) => writeFileSync(descriptor, member));
  }

  async drain(): Promise<void> {}

  sync(): void {
    if (this.gzip && (this.#bytesToCompress > 0 || !this.#hasMember)) this.#compress();
    const temporary = this.#temporary;
    if (temporary === undefined) return;
    this.#attempt((descriptor) => {
      fsyncSync(descriptor);
      if (!existsSync(temporary)) throw new Error('another run has taken it over, or its temporary file was removed');
    });
  }

  commit(): void {
    this.sync();
    this.#attempt(() => {
      this.#close();
      if (this.#temporary === undefined) return;
      renameSync(this.#temporary, this.#target);
      syncFolder(dirname(this.#target));
    });
    this.discard();
  }

  /** After `commit` there is nothing left to drop. */
  discard(): void {
    if (unfinished.delete(this) && unfinished.size === 0) process.off('exit', discardUnfinished);
    this.#close();
    if (this.#temporary !== undefined && existsSync(this.#temporary)) rmSync(this.#temporary, { force: true });
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  #attempt<Result>(action: (descriptor: number) => Result): Result {
    try {
      if (this.#descriptor === undefined) throw new Error('it is already closed');
      return action(this.#descriptor);
    } catch (error) {
      throw writeError(this.path, error);
    }
  }
}
