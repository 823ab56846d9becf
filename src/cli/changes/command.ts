// `mixsift changes`: decides what to do from the flags, and does it.
import { checkOnline } from '../../changes/online/monitor.js';
import { readOptions } from '../../changes/options.js';
import { count } from '../../data/words.js';
import { keepsValues, USUAL_AGGREGATE } from '../../time/tally.js';
import { resolveColumnFlags } from '../columns.js';
import { badUsage, checkPaths, chosenFormat } from '../destination.js';
import { setExitCode } from '../exit-code.js';
import { lessFileFlags } from '../flags.js';
import { Results } from '../results.js';
import { openSource, type Source } from '../source.js';
import { checkColumnsPresent, claimState, loadState } from '../state-file.js';
import { note } from '../terminal.js';
import { clockOf } from '../time/clock.js';
import { columnsOfTime } from '../time/parts.js';
import { BucketPlan, counterName } from '../time/plan.js';
import { type Choice, chooseColumns, describeColumns } from './columns.js';
import { type ChangeFlags, type ColumnFlags, FORMATS, type Format, type ModelFlags } from './flags.js';
import { follow } from './follow.js';
import { loadRun, savedColumns } from './state.js';
import { type Job, segmentFile, warn, writeResult } from './whole.js';

/** On a slow pipe, the columns are guessed from as few rows as this, so that following starts soon. */
export const FOLLOW_SAMPLE_ROWS = 10;

function checkUsage(files: string[], flags: ChangeFlags, model: ModelFlags, format: Format): void {
  const settings = readOptions(model);
  if (flags.follow) checkOnline(settings);
  else if (flags.state !== undefined) throw badUsage('--state needs --follow');
  else if (flags.maxKeys !== undefined) throw badUsage('--max-keys needs --follow');
  if (flags.follow && format === 'json') throw badUsage('--follow writes a change at a time: use ndjson, not json');
  checkPaths(files, flags);
}

/** `--time` may list the parts of a date, and with `--every` the count of rows is a column like the others. */
export function resolveColumns(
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

export async function changes(files: string[], flags: ChangeFlags): Promise<void> {
  const {
    columns: named,
    ignore,
    log,
    time,
    key,
    every,
    aggregate,
    follow: follows,
    state,
    ...model
  } = lessFileFlags(flags);
  const format = chosenFormat(flags, FORMATS) ?? (follows ? 'ndjson' : 'csv');
  checkUsage(files, flags, model, format);
  const stateFile = claimState(state);
  const loaded =
    state === undefined
      ? undefined
      : loadState(state, false, (bytes) => loadRun(bytes, { backend: model.backend, onWarning: warn }));
  const saved = loaded?.detector.options.numeric === undefined ? undefined : loaded;
  if (aggregate !== undefined && every === undefined && saved === undefined)
    throw badUsage('--aggregate needs --every');
  const source = await openSource(files, flags, {
    backend: model.backend,
    rereads: !follows && aggregate !== undefined && keepsValues(aggregate),
    leastRows: follows ? FOLLOW_SAMPLE_ROWS : undefined,
  });
  const buckets =
    saved?.buckets?.choice ??
    (every && { every, aggregate: aggregate ?? USUAL_AGGREGATE, counter: counterName(source.names) });
  const columnFlags = resolveColumns(flags, source, buckets?.counter);
  const isEmpty = source.sample.rows === 0 && !model.count;
  const results = await Results.open(source, flags, isEmpty ? undefined : stateFile);
  if (isEmpty) {
    const nothing = { changePoints: [], segments: [], skippedRows: 0 };
    return writeResult(results, format, nothing, { time, key, hasDates: false, follows: follows === true });
  }

  let choice: Choice;
  if (state !== undefined && saved !== undefined) {
    const columns = savedColumns(state, saved, { ...columnFlags, every, aggregate }, model);
    note(`Continuing from ${state}, which has seen ${count(saved.detector.stats.rows, buckets ? 'bucket' : 'row')}`);
    const used = [
      ...columns.numeric.filter((name) => name !== buckets?.counter),
      ...columnsOfTime(columns.time, source.names),
      columns.key,
    ];
    checkColumnsPresent(state, used, source.names, source.file);
    describeColumns(columns);
    choice = { columns, possibleKeys: [] };
  } else choice = chooseColumns(columnFlags, source, buckets?.counter);
  const axis = choice.columns.time;
  const needsClock = axis !== undefined && (follows || buckets !== undefined || !source.names.includes(axis));
  const clock = needsClock
    ? await clockOf(source, axis, { dateOrder: flags.dateOrder, every: buckets?.every, looksAhead: !follows })
    : undefined;
  const plan = buckets && clock && new BucketPlan(buckets, clock, choice.columns);
  const job: Job = { ...choice, results, clock, plan, model, format };
  setExitCode(flags, await (follows ? follow(job, saved, state !== undefined) : segmentFile(job)));
}
