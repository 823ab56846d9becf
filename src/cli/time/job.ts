// Opens the input and the outputs of a command on series, and settles its columns, its clock and its buckets.
import { type Transform, transformOf } from '../../data/numbers.js';
import { count } from '../../data/words.js';
import type { AtomicFile } from '../../io/output.js';
import type { Backend } from '../../kernels/backend.js';
import { keepsValues, USUAL_AGGREGATE } from '../../time/tally.js';
import { type Choice, type Columns, chooseColumns, describeColumns } from '../changes/columns.js';
import type { ColumnFlags } from '../changes/flags.js';
import { resolveColumnFlags } from '../columns.js';
import { badUsage } from '../destination.js';
import type { FileFlags } from '../flags.js';
import { Results } from '../results.js';
import { openSource, type Source } from '../source.js';
import { type Comparison, checkColumnsPresent, checkFlagsMatch } from '../state-file.js';
import { note } from '../terminal.js';
import { type Clock, clockOf } from './clock.js';
import type { BucketFlags } from './flags.js';
import { columnsOfTime } from './parts.js';
import { type BucketChoice, BucketPlan, compareChoice, counterName } from './plan.js';

/** On a slow pipe, the columns are guessed from as few rows as this, so that following starts soon. */
const FOLLOW_SAMPLE_ROWS = 10;

interface SeriesFlags extends ColumnFlags, BucketFlags, FileFlags {
  backend?: Backend | undefined;
  follow?: boolean;
  state?: string;
}

/** What a state file fixes. */
export interface SavedSeries {
  settings: { numeric: string[] | undefined; transform: Transform; time: string | undefined; key: string | undefined };
  rows: number;
  buckets: BucketChoice | undefined;
  /** The model's own flags, beside what it was made with. */
  comparisons: Comparison[];
}

export interface SeriesJob extends Choice {
  results: Results;
  /** For times that are read as they come. */
  clock: Clock | undefined;
  /** With `--every`. */
  plan: BucketPlan | undefined;
}

/** `--time` may list the parts of a date, and with `--every` the count of rows is a column like the others. */
function resolveColumns(
  { columns, ignore, log, time, key }: ColumnFlags,
  { names }: Source,
  counter: string | undefined,
): ColumnFlags {
  const parts = time === undefined ? undefined : columnsOfTime(time, names);
  // The count is no time and no key.
  resolveColumnFlags({ columns: [], time: parts, key }, names);
  const flags = resolveColumnFlags(
    { columns, ignore, log, time: parts, key },
    counter === undefined ? names : [...names, counter],
  );
  return { ...flags, time: flags.time?.join(',') };
}

/** The columns of a saved run, after checking that this one may continue it. */
function savedColumns(path: string, saved: SavedSeries, flags: ColumnFlags & BucketFlags, source: Source): Columns {
  const { settings, rows, buckets, comparisons } = saved;
  const { numeric = [], time, key } = settings;
  const transform = transformOf(settings.transform, numeric);
  checkFlagsMatch(path, [
    ...compareChoice(flags, buckets),
    ['columns', flags.columns, numeric],
    ['log', flags.log, Object.keys(transform)],
    ['time', flags.time, time],
    ['key', flags.key, key],
    ['ignore', flags.ignore?.filter((name) => [...numeric, time, key].includes(name)), []],
    ...comparisons,
  ]);
  note(`Continuing from ${path}, which has seen ${count(rows, buckets ? 'bucket' : 'row')}`);
  const used = [...numeric.filter((name) => name !== buckets?.counter), ...columnsOfTime(time, source.names), key];
  checkColumnsPresent(path, used, source.names, source.file);
  const columns = { numeric, transform, time, key };
  describeColumns(columns);
  return columns;
}

/** For an input with no rows there is nothing to settle, unless the model `needsRows` and is to refuse it. */
export async function openJob(
  files: string[],
  flags: SeriesFlags,
  stateFile: AtomicFile | undefined,
  saved: SavedSeries | undefined,
  needsRows = false,
): Promise<SeriesJob | Results> {
  const { every, aggregate, follow, state } = flags;
  const isOnline = follow === true || state !== undefined;
  if (aggregate !== undefined && every === undefined && saved === undefined)
    throw badUsage('--aggregate needs --every');
  const source = await openSource(files, flags, {
    backend: flags.backend,
    rereads: !isOnline && aggregate !== undefined && keepsValues(aggregate),
    leastRows: follow ? FOLLOW_SAMPLE_ROWS : undefined,
  });
  const buckets =
    saved?.buckets ?? (every && { every, aggregate: aggregate ?? USUAL_AGGREGATE, counter: counterName(source.names) });
  const columnFlags = resolveColumns(flags, source, buckets?.counter);
  const isEmpty = source.sample.rows === 0 && !needsRows;
  const results = await Results.open(source, flags, isEmpty ? undefined : stateFile);
  if (isEmpty) return results;

  const choice =
    state !== undefined && saved !== undefined
      ? { columns: savedColumns(state, saved, { ...columnFlags, every, aggregate }, source), possibleKeys: [] }
      : chooseColumns(columnFlags, source, buckets?.counter);
  const axis = choice.columns.time;
  const needsClock = axis !== undefined && (isOnline || buckets !== undefined || !source.names.includes(axis));
  const clock = needsClock
    ? await clockOf(source, axis, { dateOrder: flags.dateOrder, every: buckets?.every, looksAhead: !follow })
    : undefined;
  return { ...choice, results, clock, plan: buckets && clock && new BucketPlan(buckets, clock, choice.columns) };
}
