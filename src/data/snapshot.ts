// The container that every saved model uses. docs/architecture.md gives the format.

import { endianness } from 'node:os';
import { describe, MixsiftError, unexpected } from './errors.js';
import { isObject } from './options.js';
import { load } from './package-files.js';

const MAGIC = Buffer.from('MIXSIFT\0', 'latin1');
const FORMAT_VERSION = 2;
const HEADER_BYTES = 16;
const CHECKSUM_BYTES = 32;

export interface Snapshot {
  fields: Record<string, unknown>;
  arrays: Float64Array[];
}

function checksum(bytes: Uint8Array): Buffer {
  // Importing this would slow every start.
  const { createHash }: typeof import('node:crypto') = load('node:crypto');
  const hash = createHash('sha256');
  // One update takes less than 2 GB.
  for (let at = 0; at < bytes.length; at += 2 ** 30) hash.update(bytes.subarray(at, at + 2 ** 30));
  return hash.digest();
}

function bytesOf(view: ArrayBufferView): Buffer {
  return Buffer.from(view.buffer, view.byteOffset, view.byteLength);
}

function swapOnBigEndian(doubles: Buffer): void {
  if (endianness() === 'BE') doubles.swap64();
}

export function damagedSnapshot(cause: string): MixsiftError {
  return new MixsiftError('INVALID_SNAPSHOT', `the snapshot is damaged: ${cause}`);
}

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

export function writeSnapshot(kind: string, { fields, arrays }: Snapshot): Uint8Array {
  const text = Buffer.from(JSON.stringify({ kind, lengths: arrays.map((array) => array.length), fields }));
  const arraysStart = HEADER_BYTES + text.length;
  const end = arrays.reduce((sum, array) => sum + array.byteLength, arraysStart);
  const snapshot = new Uint8Array(end + CHECKSUM_BYTES);
  const bytes = bytesOf(snapshot);
  bytes.set(MAGIC);
  bytes.writeUInt32LE(FORMAT_VERSION, 8);
  bytes.writeUInt32LE(text.length, 12);
  bytes.set(text, HEADER_BYTES);
  let at = arraysStart;
  for (const array of arrays) {
    bytes.set(bytesOf(array), at);
    at += array.byteLength;
  }
  swapOnBigEndian(bytes.subarray(arraysStart, end));
  bytes.set(checksum(bytes.subarray(0, end)), end);
  return snapshot;
}

function checkedBody(snapshot: unknown): Buffer {
  if (!ArrayBuffer.isView(snapshot) || !('length' in snapshot) || snapshot.length !== snapshot.byteLength) {
    throw unexpected('INVALID_SNAPSHOT', 'a Uint8Array', 'the snapshot', describe(snapshot));
  }
  if (snapshot.byteLength === 0) throw damagedSnapshot('it is empty');
  const bytes = bytesOf(snapshot);
  if (!MAGIC.subarray(0, bytes.length).equals(bytes.subarray(0, MAGIC.length))) {
    throw new MixsiftError('INVALID_SNAPSHOT', 'this is not a mixsift snapshot: it does not start with "MIXSIFT"');
  }
  if (bytes.length < HEADER_BYTES + CHECKSUM_BYTES) throw damagedSnapshot(`it ends after ${bytes.length} bytes`);
  const version = bytes.readUInt32LE(8);
  if (version > FORMAT_VERSION) {
    const message = `the snapshot has format version ${version}, newer than this release's ${FORMAT_VERSION}; upgrade mixsift`;
    throw new MixsiftError('NEWER_SNAPSHOT', message);
  }
  const body = bytes.subarray(0, -CHECKSUM_BYTES);
  if (!checksum(body).equals(bytes.subarray(-CHECKSUM_BYTES))) {
    throw damagedSnapshot('its checksum does not match, so it was cut short or altered');
  }
  if (version < 1) throw damagedSnapshot('it has no format version');
  return body;
}

function parseDescription(text: string): Record<string, unknown> {
  try {
    const description: unknown = JSON.parse(text);
    if (isObject(description)) return description;
  } catch {
    // Reported below, with the other way to be unreadable.
  }
  throw damagedSnapshot('its description cannot be read');
}

export function readSnapshot(kind: string, snapshot: unknown): Snapshot & { version: number } {
  const body = checkedBody(snapshot);
  let at = HEADER_BYTES + body.readUInt32LE(12);
  const { kind: found, lengths, fields } = parseDescription(body.toString('utf8', HEADER_BYTES, at));
  if (found !== kind) throw unexpected('INVALID_SNAPSHOT', describe(kind), "the snapshot's kind", describe(found));
  if (!isObject(fields) || !Array.isArray(lengths)) throw damagedSnapshot('its description is incomplete');

  const arrays = lengths.map((length: number) => {
    if (!Number.isInteger(length) || length < 0 || at + length * 8 > body.length)
      throw damagedSnapshot('an array overruns it');
    const array = new Float64Array(length);
    bytesOf(array).set(body.subarray(at, at + length * 8));
    swapOnBigEndian(bytesOf(array));
    at += length * 8;
    return array;
  });
  if (at !== body.length) throw damagedSnapshot('it is longer than its description says');
  return { fields, arrays, version: body.readUInt32LE(8) };
}
