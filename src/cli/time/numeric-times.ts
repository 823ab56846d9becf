// What the numbers in a time column count, which a length such as 5m needs to know.
import { dateReader } from '../../data/written-dates.js';
import { DAY, SECOND } from '../../time/interval.js';

export interface NumericDates {
  /** For stderr. */
  meaning: string;
  /** In milliseconds since 1970; `undefined` if it is no date of this kind. */
  read(number: number): number | undefined;
}

const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)?(\d\d)?(\d\d)?(\d\d)?$/;
const UNIX_UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
/** 1973, in seconds. */
const LEAST_UNIX_TIME = 1e8;
const SPREADSHEET_1970 = 25_569;
/** The range of a `Date`. */
const MOST_MILLISECONDS = 8.64e15;
const SECONDS_NAME = /^(t|ts|time|timestamp|elapsed)$|(^|[ _.(-])(s|secs?|seconds)\)?$/i;

const readIso = dateReader([], '', 'ymd');

function readCompact(number: number): number | undefined {
  const [, year, month, day = '01', hour = '00', minute = '00', second = '00'] = COMPACT.exec(String(number)) ?? [];
  return year === undefined ? undefined : readIso(`${year}-${month}-${day}T${hour}:${minute}:${second}`)?.value;
}

const inRange = (time: number): number | undefined => (Math.abs(time) <= MOST_MILLISECONDS ? time : undefined);

/** Judged by most of the `numbers`, since a few may be wild. */
export function numericDates(name: string, numbers: readonly number[]): NumericDates | undefined {
  const usual = numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
  const fits = ({ read }: NumericDates): boolean =>
    numbers.filter((number) => read(number) !== undefined).length > 0.9 * numbers.length;
  const compact = { meaning: `dates such as ${usual}`, read: readCompact };
  if (fits(compact)) return compact;
  const unit = Math.floor(Math.log10(usual / LEAST_UNIX_TIME) / 3);
  if (unit in UNIX_UNITS) {
    const read = (number: number) => inRange(unit === 0 ? number * SECOND : number / 1000 ** (unit - 1));
    return { meaning: `Unix time in ${UNIX_UNITS[unit]}`, read };
  }
  const years = { meaning: 'years', read: (number: number) => readIso(`${number}-01-01`)?.value };
  if (/year|^yr$/i.test(name) && fits(years)) return years;
  if (!/dat[eu]|(^|[ _.-])(at|on|day)$/i.test(name) || !(usual > 25_000 && usual < 60_000)) return undefined;
  // A fraction of a day is rounded in the file.
  const read = (days: number) => inRange(SECOND * Math.round(((days - SPREADSHEET_1970) * DAY) / SECOND));
  return { meaning: "a spreadsheet's count of days", read };
}

export const mayCountSeconds = (name: string): boolean => SECONDS_NAME.test(name);
