// `mixsift incidents`: decides what to do from the flags, and does it.
import { count } from '../../data/words.js';
import { readOptions } from '../../incidents/options.js';
import { WARM_UP_ROWS } from '../../incidents/plan.js';
import { Trace } from '../../report/incidents/trace.js';
import { keepsValues, USUAL_AGGREGATE } from '../../time/tally.js';
import { type Choice, chooseColumns, describeColumns } from '../changes/columns.js';
import { FOLLOW_SAMPLE_ROWS, resolveColumns } from '../changes/command.js';
import { FORMATS } from '../changes/flags.js';
import { badUsage, checkPaths, chosenFormat } from '../destination.js';
import { setExitCode } from '../exit-code.js';
import { lessFileFlags } from '../flags.js';
import { Results } from '../results.js';
import { openSource } from '../source.js';
import { checkColumnsPresent, claimState, loadState } from '../state-file.js';
import { note } from '../terminal.js';
import { clockOf } from '../time/clock.js';
import { columnsOfTime } from '../time/parts.js';
import { BucketPlan, counterName } from '../time/plan.js';
import type { IncidentFlags } from './flags.js';
import { watchOnline } from './online.js';
import { loadRun, savedColumns } from './state.js';
import { watchFile } from './whole.js';
import { type Job, pageOf, writeResult } from './write.js';

export async function incidents(files: string[], flags: IncidentFlags): Promise<void> {
  const { columns: named, ignore, log, time, key, every, aggregate, follow, state, ...model } = lessFileFlags(flags);
  const format = chosenFormat(flags, FORMATS) ?? (follow ? 'ndjson' : 'csv');
  const isOnline = follow === true || state !== undefined;
  const { backend } = readOptions(model);
  if (!isOnline && model.maxKeys !== undefined) throw badUsage('--max-keys needs --follow or --state');
  if (follow && format === 'json') throw badUsage('--follow writes an incident at a time: use ndjson, not json');
  checkPaths(files, flags);

  const stateFile = claimState(state);
  const loaded = state === undefined ? undefined : loadState(state, false, (bytes) => loadRun(bytes, backend));
  const saved = loaded?.state.numeric === undefined ? undefined : loaded;
  if (aggregate !== undefined && every === undefined && saved === undefined)
    throw badUsage('--aggregate needs --every');
  const source = await openSource(files, flags, {
    backend,
    rereads: !isOnline && aggregate !== undefined && keepsValues(aggregate),
    leastRows: follow ? FOLLOW_SAMPLE_ROWS : undefined,
  });
  const buckets =
    saved?.buckets?.choice ??
    (every && { every, aggregate: aggregate ?? USUAL_AGGREGATE, counter: counterName(source.names) });
  const columnFlags = resolveColumns(flags, source, buckets?.counter);
  const isEmpty = source.sample.rows === 0;
  const results = await Results.open(source, flags, isEmpty ? undefined : stateFile);
  if (isEmpty) {
    const columns = { numeric: [], transform: {}, time, key };
    const result = { incidents: [], series: [], warmUp: WARM_UP_ROWS, skippedRows: 0 };
    const outcome = { result, columns, hasDates: false, trace: new Trace([]), rows: 0 };
    await writeResult(results, format, outcome);
    return results.commit(await pageOf(results, () => outcome));
  }

  let choice: Choice;
  if (state !== undefined && saved !== undefined) {
    const columns = savedColumns(state, saved, { ...columnFlags, every, aggregate }, model);
    note(`Continuing from ${state}, which has seen ${count(saved.state.rows, buckets ? 'bucket' : 'row')}`);
    const own = columns.numeric.filter((name) => name !== buckets?.counter);
    const used = [...own, ...columnsOfTime(columns.time, source.names), columns.key];
    checkColumnsPresent(state, used, source.names, source.file);
    describeColumns(columns);
    choice = { columns, possibleKeys: [] };
  } else choice = chooseColumns(columnFlags, source, buckets?.counter);
  const axis = choice.columns.time;
  const needsClock = axis !== undefined && (isOnline || buckets !== undefined || !source.names.includes(axis));
  const clock = needsClock
    ? await clockOf(source, axis, { dateOrder: flags.dateOrder, every: buckets?.every, looksAhead: !follow })
    : undefined;
  const plan = buckets && clock && new BucketPlan(buckets, clock, choice.columns);
  const job: Job = { ...choice, results, clock, plan, model, format };
  setExitCode(flags, await (isOnline ? watchOnline(job, saved, flags) : watchFile(job)));
}
