// Cells that say when: numbers, or dates with or without a time of day.
import { describe, MixsiftError } from '../data/errors.js';

export const DAY = 86_400_000;

export interface Time {
  /** The number itself, or milliseconds since 1970. A date with no zone is taken as UTC. */
  value: number;
  /** For a date: the calendar day as written, counted from 1970. */
  day: number | undefined;
}

export interface TimeReader {
  kind: 'number' | 'date';
  /** `undefined` for text that is not a time of this kind. */
  read(text: string): Time | undefined;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK = /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)(?:[-/.](\d\d?))?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(?:(\d\d?)[- ])?([a-z]{3,9})\.?[- ](\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i;

const isNumber = (text: string): boolean =>
  /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(+text);
const monthOf = (name: string): number => 1 + MONTHS.findIndex((month) => month.startsWith(name.toLowerCase()));
/** Two digits stand for 1969 to 2068, as in POSIX. */
const yearOf = (digits: string): number => (digits.length > 2 ? +digits : +digits + (+digits < 69 ? 2000 : 1900));

function dateParts(text: string, dayFirst: boolean): [year: number, month: number, day: number] | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return [+match[1], +match[2], +(match[3] ?? 1)];
  match = YEAR_LAST.exec(text);
  if (match) return [yearOf(match[4]), +match[dayFirst ? 3 : 1], +match[dayFirst ? 1 : 3]];
  match = DAY_AND_NAME.exec(text);
  if (match) return [yearOf(match[3]), monthOf(match[2]), +(match[1] ?? 1)];
  match = NAME_AND_DAY.exec(text);
  return match ? [+match[3], monthOf(match[1]), +match[2]] : undefined;
}

function readDate(text: string, dayFirst: boolean): Time | undefined {
  const [clock = '', hours = '0', minutes = '0', seconds = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] =
    CLOCK.exec(text) ?? [];
  const parts = dateParts(text.slice(0, text.length - clock.length), dayFirst);
  if (parts === undefined) return undefined;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(parts[0], parts[1] - 1, parts[2]);
  const second = +seconds.replace(',', '.');
  if (date.getUTCMonth() !== parts[1] - 1 || +hours > (half ? 12 : 24) || +minutes > 59 || second >= 61)
    return undefined;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : +hours;
  const zone = (sign === '-' ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  return { value: midnight + 60_000 * (60 * hour + +minutes - zone) + 1000 * second, day: midnight / DAY };
}

/** Whether 03/04/2025 is in April. Only the other dates can tell. */
function isDayFirst(texts: readonly string[], column: string): boolean {
  let unsettled: string | undefined;
  for (const text of texts) {
    const [, first, separator, second] = YEAR_LAST.exec(text.replace(CLOCK, '')) ?? [];
    if (+first > 12 || separator === '.') return true;
    if (+second > 12) return false;
    if (first !== undefined && +first !== +second) unsettled ??= text;
  }
  if (unsettled === undefined) return true;
  const cause = `cannot tell whether ${describe(unsettled)} in column ${describe(column)} has the day or the month first`;
  throw new MixsiftError('INVALID_VALUE', `${cause}; write the dates as YYYY-MM-DD`, { column });
}

/** A reader for the kind of time that most of `texts` hold, or `undefined` if they hold none. */
export function timeReader(texts: readonly string[], column: string): TimeReader | undefined {
  const filled = texts.filter((text) => text !== '');
  const mostly = (test: (text: string) => unknown): boolean => filled.filter(test).length > filled.length / 2;
  if (mostly(isNumber)) {
    return { kind: 'number', read: (text) => (isNumber(text) ? { value: +text, day: undefined } : undefined) };
  }
  if (!mostly((text) => readDate(text, true) ?? readDate(text, false))) return undefined;
  const dayFirst = isDayFirst(filled, column);
  return { kind: 'date', read: (text) => readDate(text, dayFirst) };
}
