// Cuts JSON into its records: one a line, the items of an array, or objects one after another.
import { describe, MixsiftError } from '../../data/errors.js';
import { isObject } from '../../data/options.js';
import { decodeBytes } from '../encodings.js';
import { LONGEST_ROW, TOO_LONG } from '../limits.js';
import { overlapped } from '../overlap.js';
import type { BadRow } from '../table.js';
import { generalPart, type Piece, SplitRecords, type Splitter, wholeLines } from './split.js';
import { lessPythonWords, Nesting, partsOf } from './tokens.js';

/** Small enough that the records parsed from one piece die young. */
const PIECE_BYTES = 1 << 15;

export interface JsonRecord {
  /** An object's. */
  text: string;
  fields: Record<string, unknown>;
  line: number;
}

export interface Records {
  good: JsonRecord[];
  bad: BadRow[];
}

/** The addon must be told which keys to find, so it takes over once the first records have shown them. */
export interface Shortcut {
  threads: number;
  splitter?: Splitter | undefined;
}

type Emit = (bytes: string, line: number) => void;
/** Takes byte strings, and then `undefined`. */
type Cutter = (piece: string | undefined) => void;

/** @param place The line that comes next. */
function lineCutter(newline: string, place: { line: number }, emit: Emit): Cutter {
  let [rest, isInLongRow] = ['', false];
  return (piece = newline) => {
    let start = 0;
    for (let end = piece.indexOf(newline); end >= 0; end = piece.indexOf(newline, start)) {
      if (!isInLongRow) emit(rest + piece.slice(start, end), place.line);
      [rest, start, isInLongRow] = ['', end + 1, false];
      place.line++;
    }
    if (!isInLongRow) rest += piece.slice(start);
    if (rest.length <= LONGEST_ROW) return;
    emit(rest, place.line);
    [rest, isInLongRow] = ['', true];
  };
}

/** @param depth 1 for the items of an array, and 0 for objects that follow one another. */
function bracketCutter(depth: 0 | 1, file: string, emit: Emit): Cutter {
  const nesting = new Nesting();
  let [rest, line] = ['', 1];
  const breaks = (text: string): number => (text.includes('\n') ? text.split('\n').length - 1 : 0);
  const refuse = (cause: string): never => {
    throw new MixsiftError(
      'INVALID_INPUT',
      `${file}, line ${line + breaks(rest.slice(0, rest.search(/\S|$/)))}: ${cause}`,
    );
  };
  const finish = (): void => {
    emit(rest, line + breaks(rest.slice(0, rest.search(/\S|$/))));
    [rest, line] = ['', line + breaks(rest)];
  };
  return (piece) => {
    if (piece === undefined) {
      if (nesting.depth > 0) refuse('the JSON is cut off');
      return finish();
    }
    let start = 0;
    for (let at = nesting.next(piece, 0, 1); at >= 0; at = nesting.next(piece, at + 1, 1)) {
      if (nesting.depth < 0) refuse('a bracket is closed that was never opened');
      if (depth === 0 ? nesting.depth > 0 : piece[at] === ':') continue;
      rest += piece.slice(start, depth === 0 ? at + 1 : at);
      finish();
      start = at + 1;
    }
    rest += piece.slice(start);
    if (rest.length > LONGEST_ROW) refuse(`${TOO_LONG}; the records must be the items of the outermost array`);
  };
}

export const isArray = (head: string): boolean => /^\s*\[/.test(head) && !/^\s*\[[^[{\n]*\]\s*\[/.test(head);

/** Records are the items of an array, objects one after another, or lines with one of these endings. */
type Layout = 'items' | 'objects' | '\r' | '\n';

function layoutOf(head: string): Layout {
  if (isArray(head)) return 'items';
  // Printed over several lines, a record's second line starts with a key.
  if (/^\s*\{[^\r\n]*(?<![}\s])\s*[\r\n]\s*"|^\s*\{[^\r\n]*\[\s*[\r\n]/.test(head)) return 'objects';
  return /^\s*[^\r\n]+\r[^\r\n]/.test(head) ? '\r' : '\n';
}

function cutterFor(layout: Layout, place: { line: number }, file: string, emit: Emit): Cutter {
  // An array may be all on one line, so its records are placed by their numbers.
  if (layout === 'items') return bracketCutter(1, file, (bytes) => /\S/.test(bytes) && emit(bytes, place.line++));
  return layout === 'objects' ? bracketCutter(0, file, emit) : lineCutter(layout, place, emit);
}

function parse(text: string): [text: string, value: unknown] {
  try {
    return [text, JSON.parse(text)];
  } catch (error) {
    if (!/NaN|Infinity/.test(text)) throw error;
    const mended = lessPythonWords(text);
    return [mended, JSON.parse(mended)];
  }
}

const AN_OBJECT = 'an object';
const shapeOf = (value: unknown): string =>
  isObject(value) ? AN_OBJECT : Array.isArray(value) ? 'an array' : 'a number';

/** Rows given as arrays, and bare numbers, become objects. */
function asObject(text: string, value: unknown): string {
  return Array.isArray(value)
    ? `{${partsOf(text).map((part, j) => `"column_${j + 1}":${part}`)}}`
    : `{"value":${text}}`;
}

export async function* readRecords(
  chunks: AsyncIterable<Buffer>,
  head: string,
  file: string,
  shortcut?: Shortcut,
): AsyncGenerator<Records> {
  let records: Records = { good: [], bad: [] };
  let shape: string | undefined;
  const [layout, place] = [layoutOf(head), { line: 1 }];
  const cut = cutterFor(layout, place, file, (bytes, line) => {
    const refuse = (reason: string, text: string): void =>
      void records.bad.push({ line, code: 'INVALID_INPUT', reason, text });
    if (bytes.length > LONGEST_ROW) return refuse(TOO_LONG, decodeBytes(bytes.slice(0, 1000)));
    const written = decodeBytes(bytes).trim();
    if (written === '') return;
    let [text, value]: [string, unknown] = ['', undefined];
    try {
      [text, value] = parse(written);
    } catch (error) {
      return refuse(
        `expected JSON, got ${describe(written)}: ${(error as Error).message.replace(/, (\.\.\.)?".*/s, '')}`,
        written,
      );
    }
    shape ??= shapeOf(value);
    if (shapeOf(value) !== shape)
      return refuse(`expected ${shape}, like the first record, got ${describe(value)}`, written);
    if (!isObject(value)) [text, value] = parse(asObject(text, value));
    records.good.push({ text, fields: value as JsonRecord['fields'], line });
  });
  function* take(piece?: string): Generator<Records> {
    cut(piece);
    if (records.good.length + records.bad.length > 0) yield records;
    records = { good: [], bad: [] };
  }
  function* parseAll(bytes: Buffer): Generator<Records> {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield* take(bytes.toString('latin1', at, at + PIECE_BYTES));
  }
  if (shortcut === undefined || layout !== '\n') for await (const chunk of chunks) yield* parseAll(chunk);
  else {
    const split = ({ bytes, startsLine }: Piece) =>
      startsLine && shape === AN_OBJECT ? shortcut.splitter?.(bytes) : undefined;
    const pieces = overlapped(
      wholeLines(chunks),
      shortcut.threads,
      async (piece) => [piece, await split(piece)] as const,
    );
    for await (let [piece, stretches] of pieces) {
      for (stretches ??= await split(piece); stretches === undefined; stretches = await split(piece)) {
        const part = generalPart(piece.bytes);
        yield* parseAll(part);
        piece = { bytes: piece.bytes.subarray(part.length), startsLine: true };
        if (piece.bytes.length === 0) break;
      }
      for (const stretch of stretches ?? []) {
        if (stretch instanceof Uint8Array) yield* parseAll(stretch);
        else {
          yield new SplitRecords(stretch, place.line);
          place.line += stretch.lines;
        }
      }
    }
  }
  yield* take();
}
