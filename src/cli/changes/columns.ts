// Which column is the time, and which are the features.
import { MixsiftError } from '../../data/errors.js';
import { guessColumns } from '../../data/guess/columns.js';
import { looksLikeDate } from '../../data/written-dates.js';
import { looseNumber } from '../../data/written-numbers.js';
import type { Sample } from '../../io/sample.js';
import { describeNumeric, type Features } from '../columns.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { filled } from '../time-column.js';
import type { ColumnFlags } from './flags.js';

export interface Columns extends Features {
  time: string | undefined;
  key: string | undefined;
}

/** Numbers under these names are times in any order, with or without gaps. */
const TIME_NAME = /^(year|yr|timestamp|unix_?time)$/i;
/** These may as well be durations, so they are times only if they always rise. */
const CLOCK_NAME = /^(t|ts|time|epoch|seconds|elapsed)$/i;
/** Under these names, a rising 2010.04 is a year and a part of it. */
const PERIOD_NAME = /^(date|period|(year[ _.-]?)?(month|quarter))$/i;

const mostlyDates = (texts: string[]): boolean => texts.filter((text) => looksLikeDate(text)).length > texts.length / 2;

/** The steps between the rows of each key; `undefined` unless the column holds numbers alone. */
function stepsOf(texts: string[], keys: string[]): number[] | undefined {
  const latest = new Map<string, number>();
  const steps: number[] = [];
  for (const [i, text] of texts.entries()) {
    const value = looseNumber(text);
    if (Number.isNaN(value)) continue;
    if (value === undefined) return undefined;
    const previous = latest.get(keys[i]);
    if (previous !== undefined) steps.push(value - previous);
    latest.set(keys[i], value);
  }
  return latest.size > 0 ? steps : undefined;
}

/** By column, why it could be the time: the likeliest first. */
function timeCandidates(candidates: string[], sample: Sample, key: string | undefined): Map<string, string> {
  const keys = key === undefined ? [] : sample.labels(key);
  const found: [rank: number, name: string, reason: string][] = [];
  for (const name of candidates) {
    const texts = sample.labels(name);
    const steps = stepsOf(texts, keys);
    const rises = steps !== undefined && steps.length >= 2 && steps.every((step) => step > 0);
    const isEven =
      rises &&
      steps.every((step) => step === steps[0]) &&
      filled(texts).every((text) => Number.isInteger(looseNumber(text)));
    const isPeriod = PERIOD_NAME.test(name) && filled(texts).every((text) => /^\d{4}\.\d+$/.test(text));
    const isNamed = steps !== undefined && (TIME_NAME.test(name) || (rises && (CLOCK_NAME.test(name) || isPeriod)));
    const repeats = new Set(texts.map((text, i) => `${keys[i]} ${text}`)).size < texts.length;
    if (mostlyDates(filled(texts))) found.push([repeats ? 0.5 : 0, name, 'holds dates']);
    else if (isEven) found.push([isNamed ? 1 : 2, name, 'rises in equal steps']);
    // A year that stays the same for several rows is only a part of the time.
    else if (isNamed) found.push([steps.includes(0) ? Infinity : 3, name, 'is named like a time']);
  }
  const sorted = found.sort((a, b) => a[0] - b[0]);
  return new Map(sorted.map(([rank, name, reason]) => [name, rank === Infinity ? '' : reason]));
}

export function describeColumns({ numeric, transform, time, key }: Columns, timeReason?: string): void {
  if (time !== undefined) note(`Time axis: ${time}${timeReason ? `, which ${timeReason}; it is not a feature` : ''}`);
  if (key !== undefined) note(`Key: ${key}`);
  describeNumeric(numeric, transform);
}

/** Says on stderr what it chose, and why. */
export function chooseColumns(flags: ColumnFlags, { names, sample, file }: Source): Columns {
  const { columns, ignore = [], log = [], key } = flags;
  const free = names.filter((name) => ![flags.time, key, ...ignore, ...log, ...(columns ?? [])].includes(name));
  const times = timeCandidates(free, sample, key);
  const leftOut = new Map(ignore.map((name) => [name, 'is in --ignore']));
  let numeric = columns;
  if (numeric === undefined) {
    const guess = guessColumns(
      sample,
      free.filter((name) => !times.has(name)),
    );
    for (const name of guess.categorical) leftOut.set(name, 'is text');
    for (const [name, reason] of guess.leftOut) leftOut.set(name, reason.startsWith('would') ? 'is text' : reason);
    numeric = names.filter((name) => log.includes(name) || guess.numeric.includes(name));
    // With nothing beside it, a column that counts is the series itself.
    const last = [...times, ...leftOut].findLast(([, reason]) => /^(rises|counts)/.test(reason))?.[0];
    if (numeric.length === 0 && last !== undefined && (times.delete(last) || leftOut.delete(last))) numeric = [last];
  }
  const [guessed, reason] = flags.time === undefined ? ([...times].find(([, reason]) => reason !== '') ?? []) : [];
  for (const [name, why] of columns === undefined ? times : []) {
    if (name !== guessed) leftOut.set(name, why || 'is a part of the time');
  }
  const transform = Object.fromEntries(log.map((name) => [name, 'log' as const]));
  const chosen = { numeric, transform, time: flags.time ?? guessed, key };
  describeColumns(chosen, reason);
  for (const name of names) if (leftOut.has(name)) note(`Left out: ${name} ${leftOut.get(name)}`);
  if (numeric.length > 0) return chosen;
  throw new MixsiftError('INVALID_INPUT', `${file} has no numeric column to use; name some with --columns`);
}
