// Reads a column of numbers as people write them.
import { describe } from '../data/errors.js';
import {
  type DecimalMark,
  isMissingText,
  isSpreadsheetError,
  type Readings,
  readingsOf,
} from '../data/written-numbers.js';

/** The mark that most of these texts need, if they are mostly numbers and any needs one. */
export function markOf(texts: readonly string[]): DecimalMark | undefined {
  let [points, commas, others] = [0, 0, 0];
  for (const text of texts) {
    if (/^-?\d*$/.test(text) || isMissingText(text)) continue;
    const { '.': point, ',': comma } = readingsOf(text);
    if (point === undefined && comma === undefined) others++;
    else if (comma === undefined) points++;
    else if (point === undefined) commas++;
    // So many numbers settle it, and a wide file has many columns to get through.
    if (points + commas + others >= 100) break;
  }
  return points + commas <= others ? undefined : points >= commas ? '.' : ',';
}

/** A number such as 1,234 where nothing says what its comma is. */
export class AmbiguousNumber extends Error {
  constructor(
    text: string,
    readings: Readings,
    readonly row: number,
  ) {
    const flags = `--decimal point reads it as ${readings['.']}, and --decimal comma as ${readings[',']}`;
    super(`${describe(text)} is ambiguous: ${flags}`);
  }
}

/** Reads one column. It keeps to one decimal mark and one currency, taking the first that it meets. */
export class NumberReader {
  /** The first that was read, with its row in its block. */
  spreadsheetError: [text: string, row: number] | undefined;
  #currency: string | undefined;

  /** @param expectsPoint Whether 1.234 has a decimal point, for want of other evidence. */
  constructor(
    public mark: DecimalMark | undefined,
    readonly expectsPoint: boolean,
  ) {}

  /** NaN for a missing value, and Infinity for a text that is no number. */
  read(text: string, row: number): number {
    if (this.mark === '.') {
      // JavaScript also reads 0x10, 0o20 and 0b1 as numbers. Other starts take the slow way.
      const first = text.charCodeAt(0);
      const isPlain = (first > 48 && first <= 57) || first === 45 || (first === 48 && !(text.charCodeAt(1) > 57));
      const number = isPlain ? +text : NaN;
      if (!Number.isNaN(number)) return number;
    }
    if (/^-?\d+$/.test(text)) return +text;
    if (isSpreadsheetError(text)) this.spreadsheetError ??= [text, row];
    if (isMissingText(text)) return NaN;
    const readings = readingsOf(text);
    if (this.mark === undefined && readings['.'] !== readings[',']) {
      const isAmbiguous = readings['.'] !== undefined && readings[','] !== undefined;
      if (isAmbiguous && !(this.expectsPoint && text.includes('.'))) throw new AmbiguousNumber(text, readings, row);
      this.mark = readings['.'] === undefined ? ',' : '.';
    }
    this.#currency ??= readings.currency;
    return (readings.currency ?? this.#currency) === this.#currency
      ? (readings[this.mark ?? '.'] ?? Infinity)
      : Infinity;
  }

  /** What a text that was refused should have been. */
  expected(text: string): string {
    const readings = readingsOf(text);
    const number = readings[this.mark ?? '.'];
    if (number !== undefined && Number.isFinite(number))
      return `an amount in ${this.#currency}, as in the rows before,`;
    if (number !== undefined || /^[-+]?inf(inity)?$/i.test(text)) return 'a finite number';
    if ((readings['.'] ?? readings[',']) === undefined) return 'a number';
    return `a number with a decimal ${this.mark === ',' ? 'comma' : 'point'} (see --decimal)`;
  }
}
