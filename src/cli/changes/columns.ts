// Which column is the time, which the key, and which are the features.
import { MixsiftError } from '../../data/errors.js';
import { guessColumns } from '../../data/guess/columns.js';
import type { Sample } from '../../io/sample.js';
import { describeNumeric, type Features } from '../columns.js';
import { badUsage } from '../destination.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { mostlyDates, partsCandidate, type TimeCandidate, timeCandidate } from '../time/candidates.js';
import { findKey, keyNote, oftenRepeats, possibleKeys } from '../time/key.js';
import { columnsOfTime, findParts, joinParts } from '../time/parts.js';
import { filled } from '../time-column.js';
import type { ColumnFlags } from './flags.js';

export interface Columns extends Features {
  time: string | undefined;
  key: string | undefined;
}

export interface Choice {
  columns: Columns;
  /** Columns that only the whole file can show to be the key. */
  possibleKeys: string[];
}

const PART = 'is a part of the time';

/** The features that the file suggests, and why each other column is none. */
function guessFeatures(candidates: string[], sample: Sample): { numeric: string[]; leftOut: Map<string, string> } {
  const { numeric, categorical, leftOut } = guessColumns(sample, candidates);
  for (const [name, reason] of leftOut) if (reason.startsWith('would')) leftOut.set(name, 'is text');
  for (const name of categorical) leftOut.set(name, 'is text');
  return { numeric, leftOut };
}

export function describeColumns(
  { numeric, transform, time, key }: Columns,
  timeReason?: string,
  isKeyGuessed = false,
): void {
  if (time !== undefined) note(`Time axis: ${time}${timeReason ? `, which ${timeReason}; it is not a feature` : ''}`);
  if (key !== undefined) note(isKeyGuessed ? keyNote(key) : `Key: ${key}`);
  describeNumeric(numeric, transform);
}

/** The likeliest axis, and the key among the `labels` that explains its repeats. */
function chooseAxis(times: TimeCandidate[], labels: string[], { names, sample }: Source, hasBuckets: boolean) {
  const judged = times.map((time) => {
    const texts = joinParts(columnsOfTime(time.name, names).map(sample.labels));
    const key = findKey(texts, labels, sample.labels);
    const others = key === undefined ? possibleKeys(texts, labels, sample) : [];
    const isExplained = key !== undefined || (others.length > 0 && oftenRepeats(texts));
    // A long table's year comes before its row numbers.
    const rank = isExplained ? Math.min(time.rank, 1) : time.isCoarse && !hasBuckets ? Infinity : time.rank;
    return { ...time, rank, key, others };
  });
  // A year and a month order the rows even if they repeat, where a year alone may be a birth's or a model's.
  return judged.sort((a, b) => a.rank - b.rank).find(({ rank, name }) => rank < Infinity || !names.includes(name));
}

/**
 * Says on stderr what it chose, and why.
 * @param counter With `--every`, the name of the feature that counts rows.
 */
export function chooseColumns(flags: ColumnFlags, source: Source, counter?: string): Choice {
  const { names, sample, file } = source;
  const { columns, ignore = [], log = [] } = flags;
  const hasBuckets = counter !== undefined;
  const taken = [...columnsOfTime(flags.time, names), flags.key, ...ignore, ...log, ...(columns ?? [])];
  const free = names.filter((name) => !taken.includes(name));
  const keys = flags.key === undefined ? [] : sample.labels(flags.key);
  const parts = findParts(free, sample);
  const single = free.filter((name) => !parts.includes(name));
  let times = single.flatMap((name) => timeCandidate(name, sample.labels(name), keys, hasBuckets) ?? []);
  const { leftOut, ...guess } = guessFeatures(
    single.filter((name) => !times.some((time) => time.name === name)),
    sample,
  );
  const stamps = [...leftOut].filter(([, reason]) => reason === 'looks like a timestamp');
  const labels = [...leftOut.keys()].filter((name) => !mostlyDates(filled(sample.labels(name))));
  for (const { name, reason, isCoarse } of times.sort((a, b) => a.rank - b.rank))
    leftOut.set(name, isCoarse ? PART : reason);
  for (const name of parts) leftOut.set(name, PART);
  if (parts.length > 0) times.push(partsCandidate(parts, sample, keys));
  if (hasBuckets) times.push(...stamps.map(([name, reason]) => ({ name, reason, rank: 0.6 })));

  const counted = hasBuckets && !ignore.includes(counter) ? [counter] : [];
  let numeric = columns ?? [...counted, ...names.filter((name) => log.includes(name) || guess.numeric.includes(name))];
  if (numeric.length === 0) {
    // With nothing beside it, a column that counts is the series itself.
    const lastWith = (start: string) => [...leftOut].findLast(([, reason]) => reason.startsWith(start));
    numeric = (lastWith('counts') ?? lastWith('rises') ?? []).slice(0, 1);
    times = times.filter(({ name }) => !numeric.includes(name));
  }
  if (flags.time !== undefined) times = [{ name: flags.time, reason: '', rank: 0 }];
  const axis = chooseAxis(
    times,
    flags.key === undefined ? labels.filter((name) => !numeric.includes(name)) : [],
    source,
    hasBuckets,
  );
  if (hasBuckets && axis === undefined)
    throw badUsage(`--every needs times, and none were found in ${file}; name their column with --time`);

  // Buckets may well be meant to pool the series.
  const key = flags.key ?? (hasBuckets ? undefined : axis?.key);
  const transform = Object.fromEntries(log.map((name) => [name, 'log' as const]));
  const chosen = { numeric, transform, time: axis?.name, key };
  describeColumns(chosen, axis?.reason, flags.key === undefined);
  if (columns !== undefined) leftOut.clear();
  for (const name of [...numeric, key ?? '', ...columnsOfTime(chosen.time, names)]) leftOut.delete(name);
  for (const name of ignore) leftOut.set(name, 'is in --ignore');
  for (const name of names) if (leftOut.has(name)) note(`Left out: ${name} ${leftOut.get(name)}`);
  if (hasBuckets && axis?.key !== undefined)
    note(`The buckets pool all values of ${axis.key}; --key ${axis.key} keeps them apart`);
  if (numeric.length > 0) return { columns: chosen, possibleKeys: axis?.others ?? [] };
  const remedy = `name some with --columns${axis === undefined ? '' : ', or count its rows with --every'}`;
  throw new MixsiftError('INVALID_INPUT', `${file} has no numeric column to use; ${remedy}`);
}
