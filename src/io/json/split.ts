// Lines of NDJSON, cut natively. Whatever the addon stops at goes to the general code, with the lines just after it.
import { namesOf, type TextKernels } from '../../kernels/text-kernels.js';
import { type CellFormat, Cells } from '../cells.js';
import { decodeBytes } from '../encodings.js';
import { blockRows } from '../limits.js';
import { borrowArray, giveBack } from '../pool.js';
import type { BadRow } from '../table.js';
import type { JsonRecord, Records } from './records.js';
import { labelOf, numberOf } from './values.js';

const NEWLINE = 10;
/** So that a file with many odd lines is not cut into tiny blocks. */
const GENERAL_BYTES = 1 << 15;
/** The start of a longer line is not held back. */
const LONGEST_HELD = 1 << 20;
const SAMPLE_LINES = 32;

type Path = readonly string[];

export interface Piece {
  bytes: Buffer;
  startsLine: boolean;
}

/** The same bytes, in pieces that end where a line does. */
export async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Piece> {
  const held: Buffer[] = [];
  let [heldBytes, startsLine] = [0, true];
  for await (const chunk of chunks) {
    const lineEnd = chunk.lastIndexOf(NEWLINE) + 1;
    const end = lineEnd === 0 && heldBytes > LONGEST_HELD ? chunk.length : lineEnd;
    if (end > 0) {
      const own = chunk.subarray(0, end);
      yield { bytes: held.length === 0 ? own : Buffer.concat([...held.splice(0), own]), startsLine };
      [heldBytes, startsLine] = [0, lineEnd > 0];
    }
    if (end < chunk.length) held.push(chunk.subarray(end));
    heldBytes += chunk.length - end;
  }
  if (held.length > 0) yield { bytes: Buffer.concat(held), startsLine };
}

/** The lines from the first on that the general code takes at a time. */
export function generalPart(bytes: Buffer): Buffer {
  return bytes.subarray(0, bytes.indexOf(NEWLINE, GENERAL_BYTES) + 1 || bytes.length);
}

export interface Split {
  cells: Cells;
  /** The line breaks before each row, and in all. */
  breaks: Int32Array;
  lines: number;
  /** The column among the cells of each path, as JSON. */
  columns: ReadonlyMap<string, number>;
  hasOtherKeys: boolean;
}

export class SplitRecords implements Records {
  readonly bad: BadRow[] = [];
  #good: JsonRecord[] | undefined;

  constructor(
    readonly split: Split,
    readonly firstLine: number,
  ) {}

  record(row: number): JsonRecord {
    const text = decodeBytes(this.split.cells.raw(row));
    return { text, fields: JSON.parse(text), line: this.firstLine + this.split.breaks[row] };
  }

  get good(): JsonRecord[] {
    this.#good ??= Array.from(this.split.breaks, (_, row) => this.record(row));
    return this.#good;
  }

  /** False if surely no record has this key. The addon takes no line in which an unlisted one has an escape. */
  mayHave(key: string): boolean {
    const { columns, hasOtherKeys, cells } = this.split;
    return columns.has(JSON.stringify([key])) || (hasOtherKeys && cells.bytes.includes(`"${key}"`));
  }
}

/** Seldom too few, to judge by the first of them. */
function likelyLines(bytes: Buffer): number {
  let [lines, end] = [0, 0];
  for (; lines < SAMPLE_LINES && end < bytes.length; lines++) end = bytes.indexOf(NEWLINE, end) + 1 || bytes.length;
  return Math.ceil((1.25 * lines * bytes.length) / end);
}

function parsed(cell: string): [value: unknown, token: string] {
  const token = decodeBytes(cell);
  return [token === '' ? null : JSON.parse(token), token];
}

/** Gives the stretches of some whole lines in order: those that it has split, and the bytes that it leaves. */
export type Splitter = (bytes: Buffer) => Promise<(Split | Buffer)[]>;

/** @param paths Of the values to find. */
export function splitterOf(kernels: TextKernels, paths: readonly Path[], inBackground: boolean): Splitter | undefined {
  const keys: [name: string, parent: number][] = [];
  const columns = new Map<string, number>();
  for (const path of paths) {
    for (let [depth, parent] = [0, -1]; depth < path.length; depth++) {
      const id = JSON.stringify(path.slice(0, depth + 1));
      if (!columns.has(id)) columns.set(id, 2 * keys.push([path[depth], parent]) - 1);
      parent = (columns.get(id) as number) >> 1;
    }
  }
  // Half of a surrogate pair has no UTF-8.
  if (keys.some(([name]) => /\p{Surrogate}/u.test(name))) return undefined;
  const [names, width] = [namesOf(keys), 2 * keys.length + 1];
  const format: CellFormat = {
    kernels,
    width,
    isJson: true,
    labelOf(cell) {
      const [value, token] = parsed(cell);
      return labelOf(value, () => token);
    },
    numberOf: (cell, reader, row) => numberOf(parsed(cell)[0], reader, row),
    dictionaries: new Map(),
  };
  const split = inBackground ? kernels.splitRecordsInBackground : kernels.splitRecords;

  return async (whole) => {
    const stretches: (Split | Buffer)[] = [];
    for (let bytes = whole; bytes.length > 0; ) {
      const capacity = Math.min(blockRows(keys.length), likelyLines(bytes));
      const [bounds, breaks] = [borrowArray(Int32Array, capacity * (width + 1)), new Int32Array(capacity)];
      const outcome = new Int32Array(4);
      await split(bytes, bounds, ...names, breaks, outcome);
      const [rows, used, lines, hasOtherKeys] = outcome;
      // A few rows should not hold on to the room of many.
      const isCopied = 2 * rows < capacity;
      const own = bounds[isCopied ? 'slice' : 'subarray'](0, rows * (width + 1));
      giveBack(isCopied ? bounds : bounds.subarray(own.length));
      if (rows > 0) {
        const cells = new Cells(format, bytes.subarray(0, used), own);
        stretches.push({ cells, breaks: breaks.subarray(0, rows), lines, columns, hasOtherKeys: hasOtherKeys === 1 });
        bytes = bytes.subarray(used);
      }
      if (rows === capacity || bytes.length === 0) continue;
      const left = generalPart(bytes);
      stretches.push(left);
      bytes = bytes.subarray(left.length);
    }
    return stretches;
  };
}
