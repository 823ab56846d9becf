// Which columns could be the time axis, and how likely each is.

import { looksLikeDate } from '../../data/written-dates.js';
import { looseNumber } from '../../data/written-numbers.js';
import type { Sample } from '../../io/sample.js';
import { filled } from '../time-column.js';
import { oftenRepeats } from './key.js';
import { joinParts } from './parts.js';

export interface TimeCandidate {
  name: string;
  reason: string;
  /** The likeliest has the least. */
  rank: number;
  /** A year that stays the same for several rows is only a part of the time, unless a key or buckets explain it. */
  isCoarse?: boolean;
}

/** Numbers under these names are times in any order, with or without gaps. */
const TIME_NAME = /^(year|yr|timestamp|unix_?time)$/i;
/** These may as well be durations, so they are times only if they always rise. */
const CLOCK_NAME = /^(t|ts|time|epoch|seconds|elapsed)$/i;
/** Under these names, a rising 2010.04 is a year and a part of it. */
const PERIOD_NAME = /^(date|period|(year[ _.-]?)?(month|quarter))$/i;

export const mostlyDates = (texts: string[]): boolean =>
  texts.filter((text) => looksLikeDate(text)).length > texts.length / 2;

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

export function timeCandidate(
  name: string,
  texts: string[],
  keys: string[],
  hasBuckets: boolean,
): TimeCandidate | undefined {
  if (mostlyDates(filled(texts))) {
    // In a log, the first column of dates is the time, though it repeats.
    const repeats = !hasBuckets && new Set(texts.map((text, i) => `${keys[i]} ${text}`)).size < texts.length;
    return { name, reason: 'holds dates', rank: repeats ? 0.5 : 0 };
  }
  const steps = stepsOf(texts, keys);
  if (steps === undefined) return undefined;
  const rises = steps.length >= 2 && steps.every((step) => step > 0 || (hasBuckets && step === 0));
  const isEven =
    rises &&
    steps.every((step) => step > 0 && step === steps[0]) &&
    filled(texts).every((text) => Number.isInteger(looseNumber(text)));
  const isPeriod = PERIOD_NAME.test(name) && filled(texts).every((text) => /^\d{4}\.\d+$/.test(text));
  const isNamed = TIME_NAME.test(name) || (rises && (CLOCK_NAME.test(name) || isPeriod));
  // Buckets need a time, and a row number is the last resort.
  if (isEven) return { name, reason: 'rises in equal steps', rank: isNamed ? 1 : hasBuckets ? 5 : 2 };
  return isNamed ? { name, reason: 'is named like a time', rank: 3, isCoarse: steps.includes(0) } : undefined;
}

/** A year and a month, and so on, as one axis. */
export function partsCandidate(parts: string[], sample: Sample, keys: string[]): TimeCandidate {
  const texts = joinParts(parts.map(sample.labels)).map((text, i) => text && `${keys[i]} ${text}`);
  return { name: parts.join(','), reason: 'together make a date', rank: 0.7, isCoarse: oftenRepeats(texts) };
}
