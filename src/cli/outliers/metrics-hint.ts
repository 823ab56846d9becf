// `outliers` takes no account of when a row is. For evenly spaced times, another command does.
import { looseNumber } from '../../data/written-numbers.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { timeCandidate } from '../time/candidates.js';
import { readerOfDates } from '../time-column.js';

const LEAST_TIMES = 20;
const MOST_TIMES = 200;
/** Months differ in length, and timers are late. */
const SLACK = 0.11;
const EVEN_SHARE = 0.9;

function timesIn(source: Source, name: string): number[] {
  const texts = source.sample.labels(name).slice(0, MOST_TIMES);
  const { reason, rank = Infinity } = timeCandidate(name, texts, [], false) ?? {};
  // Of the columns that rise in equal steps, only those named like a time rank this high.
  if (reason !== 'holds dates') return rank === 1 || rank === 3 ? texts.map((text) => looseNumber(text) ?? NaN) : [];
  try {
    const read = readerOfDates(source, texts, name, undefined);
    return texts.map((text) => read(text)?.value ?? NaN);
  } catch {
    // Dates that cannot be read are no fault in a column that is not used.
    return [];
  }
}

function isEvenlySpaced(times: number[]): boolean {
  const distinct = [...new Set(times.filter(Number.isFinite))];
  const steps = distinct.slice(1).map((time, i) => time - distinct[i]);
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  const even = steps.filter((step) => Math.abs(step / usual - 1) < SLACK);
  return distinct.length >= LEAST_TIMES && even.length >= EVEN_SHARE * steps.length;
}

export function hintAtIncidents(source: Source, candidates: string[]): void {
  const name = candidates.find((own) => isEvenlySpaced(timesIn(source, own)));
  if (name === undefined) return;
  note(`The times in ${name} are evenly spaced. For a metric, \`mixsift incidents\` knows the hour and the weekday`);
}
