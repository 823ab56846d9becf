// The column flags as the detector's options, with a guess for whatever they leave open.
import { MixsiftError } from '../../data/errors.js';
import { earlierResults, guessColumns } from '../../data/guess/columns.js';
import { sampleOfValues } from '../../data/guess/sample.js';
import type { Fields } from '../../kafka/json.js';
import type { Guesser } from '../../kafka/pipeline.js';
import { fieldNames } from '../../kafka/sample.js';
import type { OutlierOptions } from '../../outliers/options.js';
import { resolveColumnFlags } from '../columns.js';
import type { ColumnFlags } from '../outliers/flags.js';
import { note } from '../terminal.js';

const LEAST_RECORDS = 100;
const YEAR_SECONDS = 365 * 86_400;

/** Several producers leave a topic's times a little out of order, so they are known by being near the present. */
function holdsTimes(records: Fields[], name: string): boolean {
  const values = records.map((record) => record[name]).filter((value) => typeof value === 'number');
  const isRecent = (seconds: number): boolean => Math.abs(seconds - Date.now() / 1000) < 10 * YEAR_SECONDS;
  return [1, 1e3, 1e6, 1e9].some((scale) => values.every((value) => isRecent(value / scale)));
}

/** Why the file commands' guess should not even see this field. */
function whyUnfit(records: Fields[], name: string): string | undefined {
  const isNested = ({ [name]: value }: Fields): boolean => typeof value === 'object' && value !== null;
  return records.some(isNested) ? 'holds objects or arrays' : undefined;
}

function whyNotNumeric(records: Fields[], name: string): string | undefined {
  const holding = (type: string): number => records.filter((record) => typeof record[name] === type).length;
  if (holding('string') >= holding('number')) return 'holds its numbers as text';
  return holdsTimes(records, name) ? 'looks like a timestamp' : undefined;
}

/** Reads one partition, since counters rise only within one. */
function guessFields(samples: Fields[][], flags: ColumnFlags, topic: string): OutlierOptions {
  const { ignore = [], log = [], categorical, key } = flags;
  const records = samples.reduce((most, sample) => (sample.length > most.length ? sample : most), []);
  if (records.length < LEAST_RECORDS) {
    const message = `no partition of ${topic} has the ${LEAST_RECORDS} JSON records that a guess needs; name the features with --columns`;
    throw new MixsiftError('INVALID_INPUT', message);
  }
  const names = fieldNames(records);
  const earlier = earlierResults(names);
  const leftOut = new Map(ignore.map((name) => [name, 'is in --ignore']));
  const keeps = (name: string, reason: string | undefined): boolean => {
    if (reason !== undefined) leftOut.set(name, reason);
    return reason === undefined;
  };
  const candidates = names
    .filter((name) => ![...ignore, ...log, ...(categorical ?? []), key].includes(name))
    .filter((name) =>
      keeps(name, earlier.includes(name) ? 'is the result of an earlier run' : whyUnfit(records, name)),
    );
  const columns = candidates.map((name) => ({ name, values: records.map((record) => record[name]) }));
  const guess = guessColumns(sampleOfValues(columns), candidates);
  const numeric = [...log, ...guess.numeric.filter((name) => keeps(name, whyNotNumeric(records, name)))];
  for (const [name, reason] of guess.leftOut) leftOut.set(name, reason);
  if (categorical) for (const name of guess.categorical) leftOut.set(name, 'is text, and not in --categorical');
  for (const [name, reason] of leftOut) note(`Left out: ${name} ${reason}`);
  if (numeric.length + (categorical ?? guess.categorical).length === 0) {
    throw new MixsiftError('INVALID_INPUT', `${topic} has no field to score; name some with --columns`);
  }
  return { numeric, categorical: categorical ?? guess.categorical };
}

export function columnOptions(given: ColumnFlags, topic: string): [OutlierOptions, Guesser | undefined] {
  // There is no header to hold the names against, so this only finds flags that contradict each other.
  const flags = resolveColumnFlags(given, Object.values(given).flat().filter(Boolean));
  const { columns, categorical, key, log, ignore = [] } = flags;
  const options = { categorical, key, transform: log && Object.fromEntries(log.map((name) => [name, 'log' as const])) };
  if (columns === undefined) return [options, { ignore, guess: (samples) => guessFields(samples, flags, topic) }];
  return [{ ...options, numeric: columns.filter((name) => !categorical?.includes(name)) }, undefined];
}
