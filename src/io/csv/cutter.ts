// Cuts the bytes after a header into blocks: natively while the rows are well formed, and else the general way.
import type { TextKernels } from '../../kernels/text-kernels.js';
import { type CellFormat, Cells, linesFrom } from '../cells.js';
import { decodeBytes } from '../encodings.js';
import { blockRows, LONGEST_ROW, TOO_LONG } from '../limits.js';
import { borrowArray } from '../pool.js';
import type { BadRow } from '../table.js';
import { type CsvBlock, cellFormat, ParsedBlock, SplitBlock } from './blocks.js';
import { type CsvRow, type Cut, cutRows, isBlank } from './general-rows.js';
import { fitsWidth, type Layout, lessLastCell } from './layout.js';
import type { Quoting } from './quoting.js';

/** Small enough that the rows parsed from one piece die young, which keeps the collector cheap and memory flat. */
export const PIECE_BYTES = 1 << 14;
/** A stray quote makes the parser search all of its piece, so the next one starts small. */
const PIECE_AFTER_FLAW = 256;

type Split = ReturnType<TextKernels['splitRows']>;

export class BlockCutter {
  #rest: Buffer = Buffer.alloc(0);
  #piece = PIECE_BYTES;
  /** Runs of all-empty rows. They wait for a row with text, so that those at the end are dropped. */
  #waiting: { line: number; rows: number }[] = [];
  #isInLongRow = false;
  readonly #format: CellFormat | undefined;
  readonly #bounds: Int32Array;
  readonly #breaks: Int32Array;

  /** @param wrongWidth Words why a row of so many cells is bad. */
  constructor(
    readonly layout: Layout,
    readonly quoting: Quoting,
    public line: number,
    kernels: TextKernels | undefined,
    readonly wrongWidth: (cells: number) => string,
  ) {
    this.#format = kernels && cellFormat(kernels, layout.width);
    this.#breaks = new Int32Array(blockRows(layout.width));
    this.#bounds = new Int32Array(this.#breaks.length * (layout.width + 1));
  }

  /** The bytes of a row that has not ended yet. */
  get unfinished(): number {
    return this.#rest.length;
  }

  /** The blocks that `chunk` completes; with no chunk, those that the end of the file does. */
  *take(chunk?: Buffer): Generator<CsvBlock> {
    if (chunk !== undefined) this.#rest = this.#rest.length === 0 ? chunk : Buffer.concat([this.#rest, chunk]);
    while (this.#rest.length > 0) {
      const before = this.#rest.length;
      if (this.#isInLongRow) this.#dropLine();
      else {
        const split = this.#waiting.length === 0 ? this.#split() : undefined;
        yield* split === undefined ? this.#parse(chunk === undefined) : [split];
      }
      if (this.#rest.length === before) break;
    }
  }

  #dropLine(): void {
    const end = this.#rest.indexOf(this.layout.newline);
    this.#isInLongRow = end < 0;
    this.#rest = this.#rest.subarray(end < 0 ? this.#rest.length : end + 1);
    if (end >= 0) this.line++;
  }

  #split(): SplitBlock | undefined {
    if (this.#format === undefined) return undefined;
    const { width, delimiter, newline } = this.layout;
    const codes = [delimiter.charCodeAt(0), newline.charCodeAt(0)] as const;
    const bytes = this.quoting.standardPart(this.#rest.subarray(0, LONGEST_ROW));
    let done = this.#format.kernels.splitRows(bytes, this.#bounds, width, ...codes, this.#breaks);
    if (done.lines > done.rows) done = this.#reviewSplit(bytes, done);
    if (done.rows === 0) return undefined;
    const bounds = borrowArray(Int32Array, done.rows * (width + 1));
    bounds.set(this.#bounds.subarray(0, bounds.length));
    const lines = linesFrom(this.line, this.#breaks, done.rows);
    this.#rest = this.#rest.subarray(done.bytes);
    this.line += done.lines;
    return new SplitBlock(new Cells(this.#format, bytes.subarray(0, done.bytes), bounds), lines);
  }

  /** Ends a split before the row, if there is one, at which the quotes turn out to be of another kind. */
  #reviewSplit(bytes: Buffer, done: Split): Split {
    const { width, newline } = this.layout;
    for (let row = 0; row < done.rows; row++) {
      const lines = this.#breaks[row];
      if ((row + 1 < done.rows ? this.#breaks[row + 1] : done.lines) === lines + 1) continue;
      const [from, to] = [this.#bounds[row * (width + 1)], this.#bounds[row * (width + 1) + width] - 1];
      const raw = bytes.toString('latin1', from, to);
      if (raw.includes(newline) && this.quoting.review(raw, this.line + lines, 'joined')) {
        return { rows: row, bytes: from, lines };
      }
    }
    return done;
  }

  /** Like `#reviewSplit`. If that row is the first, the text is cut again. */
  #cut(text: string, isLast: boolean): Cut {
    const { layout, quoting } = this;
    const cut = cutRows(text, quoting.dialect, this.line, isLast);
    if (!text.includes('"')) return cut;
    const turn = cut.rows.findIndex(({ cells, raw, line }) => {
      if (!fitsWidth(cells, layout)) return quoting.review(raw, line, 'bad');
      return raw.includes(layout.newline) && quoting.review(raw, line, 'joined');
    });
    const open = cut.used > 0 ? '' : text.slice(0, text.lastIndexOf(layout.newline) + 1);
    if (turn === 0 || quoting.review(open, this.line, 'open')) return this.#cut(text, isLast);
    if (turn < 0) return cut;
    const nextLine = cut.rows[turn].line;
    let used = 0;
    for (let line = this.line; line < nextLine; line++) used = text.indexOf(layout.newline, used) + 1;
    return { rows: cut.rows.slice(0, turn), used, nextLine };
  }

  *#parse(atEnd: boolean): Generator<CsvBlock> {
    for (let size = this.#piece; ; size *= 4) {
      const text = this.#rest.toString('latin1', 0, Math.min(size, LONGEST_ROW));
      const isAll = text.length === this.#rest.length;
      const { rows, used, nextLine } = this.#cut(text, atEnd && isAll);
      if (used > 0) {
        this.#piece = rows.at(-1)?.flaw ? PIECE_AFTER_FLAW : Math.min(2 * this.#piece, PIECE_BYTES);
        [this.#rest, this.line] = [this.#rest.subarray(used), nextLine];
        return yield* this.#check(rows);
      }
      if (isAll) return;
      if (size < LONGEST_ROW) continue;
      const raw = text.slice(0, 1000).split(this.layout.newline)[0];
      const row = { cells: [], raw, line: this.line, flaw: `${TOO_LONG}; is a quote left open?` };
      this.#dropLine();
      return yield* this.#check([row]);
    }
  }

  *#emptyRows(): Generator<CsvBlock> {
    const { width, delimiter } = this.layout;
    const [cells, raw] = [Array<string>(width).fill(''), width === 1 ? '""' : delimiter.repeat(width - 1)];
    const rows: CsvRow[] = [];
    for (const run of this.#waiting.splice(0)) {
      for (let line = run.line; line < run.line + run.rows; line++) {
        if (rows.push({ cells, raw, line }) === this.#breaks.length) yield new ParsedBlock(rows.splice(0), [], width);
      }
    }
    if (rows.length > 0) yield new ParsedBlock(rows, [], width);
  }

  *#check(rows: CsvRow[]): Generator<CsvBlock> {
    const { width, delimiter } = this.layout;
    const [good, bad]: [CsvRow[], BadRow[]] = [[], []];
    const block = (): CsvBlock[] =>
      good.length + bad.length > 0 ? [new ParsedBlock(good.splice(0), bad.splice(0), width)] : [];
    for (const row of rows) {
      const { cells, raw, line, flaw } = row;
      if (flaw === undefined && cells.every(isBlank)) {
        const run = this.#waiting.at(-1);
        if (run !== undefined && run.line + run.rows === line) run.rows++;
        else this.#waiting.push({ line, rows: 1 });
        continue;
      }
      if (this.#waiting.length > 0) {
        yield* block();
        yield* this.#emptyRows();
      }
      if (fitsWidth(cells, this.layout)) good.push(cells.length === width ? row : lessLastCell(row, delimiter));
      else {
        bad.push({
          line,
          code: 'INVALID_INPUT',
          reason: (flaw ?? this.wrongWidth(cells.length)) + this.quoting.hintFor(raw),
          text: decodeBytes(raw),
        });
      }
    }
    yield* block();
  }
}
