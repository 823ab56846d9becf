// The distinct cells of one column of text. The addon numbers them by their bytes, so each becomes a label only once.
import { CodedColumn } from '../data/coded.js';
import { type TextKernels, type TextRows, UNKNOWN_CODE } from '../kernels/text-kernels.js';

const FIRST_LABELS = 64;
/** More than a block has rows, and than a detector has keys by default. */
const MOST_LABELS = 1 << 17;
const BYTES_A_LABEL = 32;
/** The addon reads a cell this many bytes at a time. */
const PADDING_BYTES = 32;
const GROWTH = 8;

/** In turn: the capacity, the count, two hash slots for each label, where each label's text ends, and that text. */
const endsAt = (capacity: number): number => 2 + 2 * capacity;
const textAt = (capacity: number): number => 3 + 3 * capacity;

function emptyWords(capacity: number, textBytes: number): Uint32Array {
  const words = new Uint32Array(textAt(capacity) + Math.ceil((textBytes + PADDING_BYTES) / 4));
  words[0] = capacity;
  return words;
}

/** When it is full, it starts again with a new list of labels: a longer one, up to a limit that bounds the memory of ids. */
export class Dictionary {
  labels: string[] = [];
  #textBytes = FIRST_LABELS * BYTES_A_LABEL;
  #words = emptyWords(FIRST_LABELS, this.#textBytes);
  #isShared = false;

  /** @param labelOf Takes a byte string. */
  constructor(
    readonly kernels: TextKernels,
    readonly labelOf: (cell: string) => string,
  ) {}

  /** For `readCells`. Words that a call in the background has been given never change. */
  words(inBackground: boolean): Uint32Array {
    this.#isShared ||= inBackground;
    return this.#words;
  }

  /** Fills in the unknown `codes`. The others must be those of the present list. */
  complete(rows: TextRows, column: number, codes: Uint32Array): CodedColumn {
    if (this.#isShared) [this.#words, this.#isShared] = [this.#words.slice(), false];
    while (!this.kernels.addCells(...rows, column, this.#words, codes)) {
      this.#restart(rows[0].length);
      codes.fill(UNKNOWN_CODE);
    }
    const { labels } = this;
    const [capacity, count] = this.#words;
    const ends = this.#words.subarray(endsAt(capacity));
    const start = ends[labels.length];
    const text = Buffer.from(this.#words.buffer, 4 * textAt(capacity)).toString('latin1', start, ends[count]);
    for (let code = labels.length; code < count; code++)
      labels.push(this.labelOf(text.slice(ends[code] - start, ends[code + 1] - start)));
    return new CodedColumn(codes, labels);
  }

  #restart(blockBytes: number): void {
    const [capacity, count] = this.#words;
    const larger = count === capacity ? Math.min(GROWTH * capacity, MOST_LABELS) : capacity;
    const mostBytes = Math.max(MOST_LABELS * BYTES_A_LABEL, blockBytes);
    this.#textBytes = Math.min(GROWTH * this.#textBytes, mostBytes);
    [this.labels, this.#words] = [[], emptyWords(larger, this.#textBytes)];
  }
}
