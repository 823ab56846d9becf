// `mixsift outliers`: decides what to do from the flags, and does it.

import { existsSync } from 'node:fs';
import { usualThreads } from '../../data/options.js';
import { count } from '../../data/words.js';
import { OutlierDetector } from '../../outliers/detector.js';
import { readOptions } from '../../outliers/options.js';
import { resolveColumnFlags } from '../columns.js';
import { badUsage, checkPaths, chosenFormat, goesToTerminal, usualRowFormat } from '../destination.js';
import { lessFileFlags } from '../flags.js';
import { Results } from '../results.js';
import { openSource, type Source } from '../source.js';
import { claimState, loadState } from '../state-file.js';
import { note } from '../terminal.js';
import { chooseColumns, describeColumns } from './columns.js';
import { type ColumnFlags, FORMATS, type ModelFlags, type OutlierFlags } from './flags.js';
import { choosePasses, prepareScan } from './passes.js';
import type { StageClock } from './stages.js';
import { checkAgainstState } from './state.js';
import { writeResults } from './write.js';

function checkUsage(file: string[], flags: OutlierFlags): void {
  if (flags.frozen && flags.state === undefined) throw badUsage('--frozen needs --state, the model to score against');
  if (flags.frozen && flags.passes === '2') throw badUsage('--frozen learns nothing, so --passes 2 does not apply');
  checkPaths(file, flags);
}

/** The state's detector, or a new one; `undefined` for a file with no rows to guess the columns from. */
function prepareDetector(
  source: Source,
  columnFlags: ColumnFlags,
  model: ModelFlags,
  { state, frozen }: OutlierFlags,
  isWhole: boolean,
): OutlierDetector | undefined {
  const { names, file } = source;
  const columns = resolveColumnFlags(columnFlags, names);
  const onEvict = (): void => {};
  const { backend, threads, alertRate, missing } = model;
  const load = (bytes: Uint8Array): OutlierDetector =>
    OutlierDetector.load(bytes, { backend, threads, alertRate, missing, onEvict });
  const saved = state === undefined ? undefined : loadState(state, frozen === true, load);
  if (state !== undefined && saved !== undefined) {
    checkAgainstState(state, saved.options, columns, model, names, file);
    note(
      `${frozen ? 'Scoring against' : 'Continuing'} the model in ${state}, which has seen ${count(saved.stats.rows, 'row')}`,
    );
    describeColumns(saved.options);
    return saved;
  }
  if (columns.columns === undefined && source.sample.rows === 0) return undefined;
  return new OutlierDetector({ ...model, ...chooseColumns(columns, source, isWhole), onEvict });
}

export const threadsOf = ({ threads }: OutlierFlags): number =>
  readOptions({ threads, numeric: ['any'] }).threads ?? usualThreads();

/** Returns how many rows it scored. */
export async function outliers(file: string[], flags: OutlierFlags, clock?: StageClock): Promise<number> {
  const { columns, ignore, categorical, log, key, top, passes, state, frozen, ...model } = lessFileFlags(flags);
  checkUsage(file, flags);
  // A wrong value should not wait for the input. With a state, that may be what gives the model.
  if (state === undefined) readOptions({ ...model, numeric: ['any'] });
  const threads = threadsOf(flags);
  const chosen = chosenFormat(flags, FORMATS) ?? (top === undefined ? undefined : 'summary');
  const stateFile = claimState(frozen ? undefined : state);
  const continues = state !== undefined && existsSync(state);
  const knowsColumns = columns !== undefined || continues;
  const source = await openSource(file, flags, {
    backend: model.backend,
    passesTo: chosen === 'summary' ? undefined : chosen,
    threads,
    rereads: passes === '2',
    leastRows: knowsColumns ? 1 : undefined,
  });
  const format = chosen ?? usualRowFormat(source.table);
  const plan = choosePasses(flags, source, continues);
  const isWhole = plan.kind === 'whole' && state === undefined;
  const detector = prepareDetector(source, { columns, ignore, categorical, log, key }, model, flags, isWhole);
  const evictedBefore = detector?.stats.evictedKeys ?? 0;

  const results = await Results.open(source, flags, detector && stateFile);
  const rowsFillTerminal = goesToTerminal(flags.output) && format !== 'summary' && top === undefined;
  const showsProgress = process.stderr.isTTY && !rowsFillTerminal;
  const job = detector && (await prepareScan(plan, { source, detector, clock }, flags, showsProgress));
  const rows = await writeResults(job, results, format, top, detector && (() => detector.save()));

  const evicted = (detector?.stats.evictedKeys ?? 0) - evictedBefore;
  if (evicted > 0)
    note(
      `Dropped the model of the least recent key ${count(evicted, 'time')}, to stay within --max-keys ${detector?.options.maxKeys}`,
    );
  return rows;
}
