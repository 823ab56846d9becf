// Decides from a table's first rows which columns are worth modelling.

import { looksLikeDate } from '../written-dates.js';
import { isMissingText, looseNumber } from '../written-numbers.js';
import { isNamedLikeId, stepsOf, whyIdentifier } from './identifiers.js';
import type { Sample, SampledField } from './sample.js';

export interface Guess {
  numeric: string[];
  categorical: string[];
  /** By column, why it is not a feature. */
  leftOut: Map<string, string>;
}

/** What the commands add to each row. */
export const RESULT_COLUMNS: readonly string[] = ['score', 'p_value', 'is_outlier'];

export const earlierResults = (names: readonly string[]): readonly string[] =>
  RESULT_COLUMNS.every((name) => names.includes(name)) ? RESULT_COLUMNS : [];

const ANSWER_NAME = /^(label|target|(is_?)?(outlier|anomaly|fraud))$/i;
const DATE_NAME = /(^|[ _.-])(date|datum|datetime|timestamp)$|[ _.-](at|on|ts)$|^(day|week|month|period)$/i;
const CAMEL_DATE_NAME = /[a-z](Date|At)$/;
const TIME_NAME = /^(time|ts|year|date)$/i;
/** A total may well pass through the range of Unix time. */
const TOTAL_NAME = /total|bytes|octets|(^|[ _.-])(count|sum|cum)/i;
const CLOCK = /^\d\d?:\d\d/;
const IP_ADDRESS = /^((25[0-5]|2[0-4]\d|1?\d?\d)(\.|$)){4}$/;

const UNUSABLE_KINDS: Partial<Record<string, string>> = {
  date: 'holds dates or times',
  time: 'holds dates or times',
  timestamp: 'holds dates or times',
  uuid: 'looks like ids or free text',
  bytes: 'holds bytes',
  list: 'is nested',
  struct: 'is nested',
  map: 'is nested',
  object: 'holds objects',
};

type Verdict = { kind: 'numeric' } | { kind: 'text' } | { kind: 'unused'; reason: string };

const isUnixTime = (numbers: number[]): boolean =>
  [1, 1e3, 1e6, 1e9].some((scale) => numbers.every((number) => number > 9e8 * scale && number < 4e9 * scale));

/** Dates that are written as numbers: 20250314, a spreadsheet's count of days, or Unix time. */
function holdsDates(name: string, numbers: number[]): boolean {
  const isCompact = (number: number): boolean =>
    /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(\d{6})?$/.test(String(number));
  if (numbers.length >= 5 && numbers.every(isCompact)) return true;
  const isNamed = DATE_NAME.test(name) || CAMEL_DATE_NAME.test(name);
  if (isUnixTime(numbers)) return isNamed || /^(time|ts)$/i.test(name);
  return isNamed && numbers.every((number) => number > 25_000 && number < 60_000);
}

/** Unix time that never falls, or years with their fractions, as R writes a series. */
function risesLikeTime(name: string, numbers: number[]): boolean {
  const steps = stepsOf(numbers);
  if (numbers.length < 10 || steps.some((step) => step < 0) || numbers[0] === numbers.at(-1)) return false;
  if (isUnixTime(numbers)) return !TOTAL_NAME.test(name);
  // Rounding leaves the twelfths of a year a little uneven.
  const isEven = steps.every((step) => Math.abs(step - steps[0]) < steps[0] / 5);
  return isEven && TIME_NAME.test(name) && !numbers.every(Number.isInteger);
}

function whyNotMeasured(name: string, numbers: number[], sample: Sample): string | undefined {
  const isTime = holdsDates(name, numbers) || risesLikeTime(name, numbers);
  return isTime ? 'looks like a timestamp' : whyIdentifier(name, numbers, sample);
}

function judge({ name, type, labelsRows }: SampledField, sample: Sample): Verdict {
  const unused = (reason: string): Verdict => ({ kind: 'unused', reason });
  if (isNamedLikeId(name, sample)) return unused('is named like an id');
  if (ANSWER_NAME.test(name)) return unused('is named like an answer');
  const unusable = UNUSABLE_KINDS[type.kind];
  if (unusable !== undefined) return unused(unusable);
  const texts = sample.labels(name).filter((text) => !isMissingText(text));
  if (texts.length === 0) return unused(`is empty in the first ${sample.rows} rows`);
  const mostly = (test: (text: string) => boolean): boolean => texts.filter(test).length > texts.length / 2;

  const numbers = texts.flatMap((text) => looseNumber(text) ?? []);
  const isCode = texts.some((text) => /^0\d+$/.test(text)) && texts.every((text) => text.length === texts[0].length);
  if (numbers.length > texts.length / 2 && !isCode && !mostly((text) => IP_ADDRESS.test(text))) {
    if (labelsRows !== undefined) return unused(labelsRows);
    // No double holds so many digits, so they were not measured.
    const isLong = type.kind !== 'float' && mostly((text) => /^-?\d{16,}$/.test(text));
    const reason = whyNotMeasured(name, numbers, sample) ?? (isLong ? 'looks like ids or free text' : undefined);
    return reason === undefined ? { kind: 'numeric' } : unused(reason);
  }
  if (mostly((text) => CLOCK.test(text) || looksLikeDate(text))) return unused('holds dates or times');
  return mostly((text) => /^(\{".*\}|\[.*\])$/s.test(text)) ? unused('is nested') : { kind: 'text' };
}

/** On line each combination of categories has a cell, so not all can be taken. A whole table picks its own cells. */
export function guessColumns(sample: Sample, candidates: readonly string[], isWhole = false): Guess {
  const { rows } = sample;
  const guess: Guess = { numeric: [], categorical: [], leftOut: new Map() };
  const fields = new Map(sample.fields.map((field) => [field.name, field]));
  const textColumns: { name: string; texts: string[]; distinct: number }[] = [];
  for (const name of candidates) {
    const verdict = judge(fields.get(name) as SampledField, sample);
    if (verdict.kind === 'numeric') guess.numeric.push(name);
    else if (verdict.kind === 'unused') guess.leftOut.set(name, verdict.reason);
    else textColumns.push({ name, texts: sample.labels(name), distinct: new Set(sample.labels(name)).size });
  }

  const mostGroups = rows / 3;
  let groups = Array<string>(rows).fill('');
  for (const { name, texts, distinct } of textColumns.sort((a, b) => a.distinct - b.distinct)) {
    const finer = groups.map((group, i) => `${group}\n${texts[i]}`);
    if ((isWhole ? distinct : new Set(finer).size) <= mostGroups) {
      guess.categorical.push(name);
      groups = finer;
    } else if (distinct > rows / 2) guess.leftOut.set(name, 'looks like ids or free text');
    else
      guess.leftOut.set(name, `would split ${rows} rows into ${new Set(finer).size} groups, too small to learn from`);
  }
  return guess;
}
