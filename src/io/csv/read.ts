// Opens delimited text.
import { isUtf8 } from 'node:buffer';
import { MixsiftError } from '../../data/errors.js';
import { count } from '../../data/words.js';
import { textKernelsFor } from '../../kernels/text-kernels.js';
import { decodeBytes } from '../encodings.js';
import { EmptyFile } from '../file-error.js';
import type { Input } from '../input.js';
import { checkWidth, LONGEST_ROW, MOST_COLUMNS, TOO_LONG } from '../limits.js';
import { headOf, IDLE_MS, Lookahead } from '../lookahead.js';
import { type Block, type ReadOptions, type Table, uniqueNames } from '../table.js';
import { TEXT } from '../values.js';
import { BlockCutter, PIECE_BYTES } from './cutter.js';
import { type Dialect, standardText } from './general-rows.js';
import { layoutOf, newlineOf } from './layout.js';
import { layoutNotes, noteTotal } from './notes.js';
import { PLAIN_QUOTES_HINT, Quoting } from './quoting.js';

const HEAD_BYTES = 1 << 15;

export interface CsvTable extends Table {
  readonly delimiter: string;
  /** A byte string, if the file has a header. */
  readonly header: string | undefined;
  readonly isWindows1252: boolean;
}

async function* lessLines(chunks: AsyncIterable<Buffer>, lines: number, newline: string): AsyncGenerator<Buffer> {
  let left = lines;
  for await (const chunk of chunks) {
    let start = 0;
    for (; left > 0 && chunk.includes(newline, start); left--) start = chunk.indexOf(newline, start) + 1;
    if (left === 0) yield chunk.subarray(start);
  }
}

/** Reads until `judge` is sure, or there is no more to go by. A silent pipe is judged by what has come. */
async function judgeHead<Verdict>(
  chunks: Lookahead<Buffer>,
  input: Input,
  judge: (text: string, isWhole: boolean, isShort: boolean) => Verdict | undefined,
): Promise<Verdict | undefined> {
  for (let size = HEAD_BYTES; ; ) {
    const head = await headOf(chunks, size + 1, input.size === undefined ? IDLE_MS : undefined);
    const text = head.toString('latin1', 0, size);
    const isWhole = chunks.isDone && head.length <= size;
    const verdict = judge(text, isWhole, !isWhole && size < LONGEST_ROW);
    if (verdict !== undefined || isWhole) return verdict;
    if (size >= LONGEST_ROW) throw new MixsiftError('INVALID_INPUT', `${input.name}, line 1: ${TOO_LONG}`);
    if (head.length > size) size *= 8;
    else await chunks.more();
  }
}

async function* blocksOf(chunks: AsyncIterable<Buffer>, cutter: BlockCutter, notes: string[]): AsyncGenerator<Block> {
  let last: Block | undefined;
  function* take(chunk?: Buffer): Generator<Block> {
    for (const block of cutter.take(chunk)) {
      if (block.rows > 0) last = block.take(block.rows > 1 ? [block.rows - 2, block.rows - 1] : [0]);
      yield block;
    }
  }
  const ahead = new Lookahead(chunks);
  for await (const chunk of ahead) {
    yield* take(chunk);
    // Each try reads an unfinished row from its start, so a long one waits for much more.
    if (cutter.unfinished > PIECE_BYTES) await headOf(ahead, cutter.unfinished, IDLE_MS);
  }
  yield* take();
  noteTotal(last, cutter.layout.width, notes);
}

export async function openCsv(input: Input, bytes: Lookahead<Buffer>, options: ReadOptions): Promise<CsvTable> {
  const newline: Dialect['newline'] =
    (await judgeHead(bytes, input, (text, isWhole) => newlineOf(isWhole ? `${text}_` : text))) ?? '\n';
  // Excel's way of naming the delimiter.
  const declared = /^"?sep=(.)"?[\r\n]/i.exec((await headOf(bytes, 0)).toString('latin1', 0, 10))?.[1];
  const given = { ...options, delimiter: options.delimiter ?? declared };
  const skipped = options.skipLines ?? Number(declared !== undefined);
  const chunks = new Lookahead(lessLines(bytes, skipped, newline));
  let isWindows1252 = false;
  const layout = await judgeHead(chunks, input, (text, isWhole, mayGoOn) => {
    const firstLine = text.slice(0, (text + newline).indexOf(newline));
    if (firstLine.length > MOST_COLUMNS && !firstLine.includes('"'))
      checkWidth(firstLine.split(given.delimiter ?? ',').length, input.name);
    const found = layoutOf(text, newline, isWhole, given);
    isWindows1252 = !isUtf8(Buffer.from(text.slice(0, text.lastIndexOf(newline) + 1), 'latin1'));
    return found?.isSure || !mayGoOn ? found : undefined;
  });
  if (layout === undefined) throw new EmptyFile(input.name, 'a header and rows');
  const { first, hasHeader, width, delimiter } = layout;
  const firstLine = skipped + first.line;
  if (first.flaw !== undefined)
    throw new MixsiftError('INVALID_INPUT', `${input.name}, line ${firstLine}: ${first.flaw}${PLAIN_QUOTES_HINT}`);
  checkWidth(width, input.name);

  const wrongWidth = (cells: number): string => {
    const hint = width === 1 ? '; if that is a title, --skip-lines passes over it' : '';
    return `expected ${count(width, 'cell')}, as ${hasHeader ? 'in the header ' : ''}on line ${firstLine}, got ${cells}${hint}`;
  };
  const linesBefore = first.line - 1 + (hasHeader ? first.raw.split(newline).length : 0);
  const notes = layoutNotes(layout, skipped, options);
  const quoting = new Quoting(layout, options.quote !== undefined, notes);
  const cutter = new BlockCutter(
    layout,
    quoting,
    skipped + linesBefore + 1,
    textKernelsFor(options.backend),
    wrongWidth,
  );
  const names = first.cells.slice(0, width).map((cell) => (hasHeader ? decodeBytes(cell).trim() : ''));
  return {
    input,
    format: 'csv',
    unit: 'line',
    fields: uniqueNames(names).map((name) => ({ name, type: TEXT })),
    notes,
    blocks: blocksOf(lessLines(chunks, linesBefore, newline), cutter, notes),
    delimiter,
    header: hasHeader ? standardText(first, delimiter) : undefined,
    isWindows1252,
  };
}
