// Dates as people write them, with or without a time of day.
import { describe, MixsiftError } from './errors.js';

/** Where the day, the month and the year are in a date such as 03/04/25. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface Time {
  /** Milliseconds since 1970. A date with no zone is taken as UTC. */
  value: number;
  /** The calendar day as written, counted from 1970. */
  day: number;
}

/** `undefined` for text that is no date. */
export type DateReader = (text: string) => Time | undefined;

const DAY = 86_400_000;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK =
  /(?:T|,? +|(?<=\/\d{4}):)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** Not 2010.4, which is a number. */
const YEAR_FIRST = /^(?!\d+\.\d+$)(\d{4})[-/.](\d\d?|[a-z]{3,9})(?:[-/.](\d\d?))?$/i;
const ANY_ORDER = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const MONTH_FIRST = /^(\d\d?)[-/](\d{4})$/;
const QUARTER = /^(?:(\d{4})[- ]?Q([1-4])|Q([1-4])[- /](\d{4}))$/i;
const DAY_AND_NAME = /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[- /]?)?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/i;
const LONGEST_DATE = 60;

const monthOf = (name: string): number => 1 + MONTHS.findIndex((month) => month.startsWith(name.toLowerCase()));
/** Two digits stand for 1969 to 2068, as in POSIX. */
const yearOf = (digits: string): number => (digits.length > 2 ? +digits : +digits + (+digits < 69 ? 2000 : 1900));

function dateParts(text: string, order: DateOrder): [year: number, month: number, day: number] | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return [+match[1], /\d/.test(match[2]) ? +match[2] : monthOf(match[2]), +(match[3] ?? 1)];
  match = ANY_ORDER.exec(text);
  if (match) {
    const [year, month, day] = [...'ymd'].map((part) => match?.[[1, 3, 4][order.indexOf(part)]] as string);
    return [yearOf(year), +month, +day];
  }
  match = MONTH_FIRST.exec(text);
  if (match) return [+match[2], +match[1], 1];
  match = QUARTER.exec(text);
  if (match) return [+(match[1] ?? match[4]), 3 * +(match[2] ?? match[3]) - 2, 1];
  match = DAY_AND_NAME.exec(text);
  if (match) return [yearOf(match[3]), monthOf(match[2]), +(match[1] ?? 1)];
  match = NAME_AND_DAY.exec(text);
  return match ? [+match[3], monthOf(match[1]), +match[2]] : undefined;
}

function readDate(written: string, order: DateOrder): Time | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  const text = written.replace(WEEKDAY, '').replace(COMPACT, '$1-$2-$3T$4:$5:$6');
  const [clock = '', hours = '0', minutes = '0', seconds = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] =
    CLOCK.exec(text) ?? [];
  const parts = dateParts(text.slice(0, text.length - clock.length), order);
  if (parts === undefined) return undefined;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(parts[0], parts[1] - 1, parts[2]);
  const second = +seconds.replace(',', '.');
  const exists = date.getUTCMonth() === parts[1] - 1 && date.getUTCDate() === parts[2];
  if (!exists || +hours > (half ? 12 : 24) || +minutes > 59 || second >= 61) return undefined;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : +hours;
  const zone = (sign === '-' ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  return { value: midnight + 60_000 * (60 * hour + +minutes - zone) + 1000 * second, day: midnight / DAY };
}

export function looksLikeDate(text: string, order?: DateOrder): boolean {
  return (order ? [order] : (['dmy', 'mdy', 'ymd'] as const)).some((each) => readDate(text, each) !== undefined);
}

/** Only the dates that one order cannot read can tell. Dots mean that the day is first. */
function orderOf(texts: readonly string[], column: string): DateOrder {
  let orders: DateOrder[] | undefined;
  let unsettled: string | undefined;
  for (const text of texts) {
    const [, , separator, , last] = ANY_ORDER.exec(text.replace(WEEKDAY, '').replace(CLOCK, '')) ?? [];
    if (separator === undefined) continue;
    if (separator === '.') orders ??= readDate(text, 'dmy') ? ['dmy'] : undefined;
    orders ??= separator === '-' && last.length === 2 ? ['dmy', 'mdy', 'ymd'] : ['dmy', 'mdy'];
    const fitting = orders.filter((order) => readDate(text, order) !== undefined);
    if (fitting.length === 1) return fitting[0];
    if (fitting.length > 0) orders = fitting;
    if (new Set(fitting.map((order) => readDate(text, order)?.value)).size > 1) unsettled ??= text;
  }
  if (unsettled === undefined || orders === undefined) return orders?.[0] ?? 'dmy';
  const cause = `cannot tell whether ${describe(unsettled)} in column ${describe(column)} has the day or the month first`;
  const remedy = `say which with ${orders.map((order) => `--date-order ${order}`).join(' or ')}`;
  throw new MixsiftError('INVALID_VALUE', `${cause}; ${remedy}`, { column });
}

/** Reads dates in the order that is `given`, or else in the one that `texts` show. */
export function dateReader(texts: readonly string[], column: string, given?: DateOrder): DateReader {
  const order = given ?? orderOf(texts, column);
  return (text) => readDate(text, order);
}
