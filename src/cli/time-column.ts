// A column that orders the rows holds numbers or dates.
import { describe, MixsiftError } from '../data/errors.js';
import { type DateOrder, type DateReader, dateReader, looksLikeDate } from '../data/written-dates.js';
import { isMissingText, looseNumber } from '../data/written-numbers.js';
import type { TextCheck } from '../io/batches.js';
import type { Source } from './source.js';

export const filled = (texts: readonly string[]): string[] => texts.filter((text) => !isMissingText(text));

/** Text that is no date either is refused when it is read. */
export function holdsDates({ sample }: Source, column: string): boolean {
  const texts = filled(sample.labels(column));
  return texts.filter((text) => looseNumber(text) === undefined).length > texts.length / 2;
}

export function dateCheck(
  { sample }: Source,
  column: string,
  order: DateOrder | undefined,
  mayBeMissing: boolean,
): TextCheck {
  return {
    column,
    expected: sample.labels(column).some((text) => looksLikeDate(text)) ? 'a date' : 'a number or a date',
    takesGaps: mayBeMissing,
    accepts: (text) => looksLikeDate(text, order) || (mayBeMissing && isMissingText(text)),
  };
}

export function readerOfDates(
  { file }: Source,
  texts: readonly string[],
  column: string,
  order: DateOrder | undefined,
): DateReader {
  try {
    return dateReader(texts, column, order);
  } catch (error) {
    throw error instanceof MixsiftError ? new MixsiftError(error.code, `${file}: ${error.message}`, { column }) : error;
  }
}

/** For a date that passed its check, but not in the order of the column's other dates. */
export function outOfOrder(text: string, column: string, row: number): MixsiftError {
  const message = `expected a date written like the others for column ${describe(column)} at row ${row}, got ${describe(text)}`;
  return new MixsiftError('INVALID_VALUE', `${message}; --date-order says how they are written`, { row, column });
}
