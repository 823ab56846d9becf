// `mixsift changes`: decides what to do from the flags, and does it.
import { checkOnline } from '../../changes/online/monitor.js';
import { readOptions } from '../../changes/options.js';
import { badUsage, checkPaths, chosenFormat } from '../destination.js';
import { setExitCode } from '../exit-code.js';
import { lessFileFlags } from '../flags.js';
import { Results } from '../results.js';
import { claimState, loadState } from '../state-file.js';
import { openJob } from '../time/job.js';
import { type ChangeFlags, FORMATS, type Format, type ModelFlags } from './flags.js';
import { follow } from './follow.js';
import { loadRun, savedSeries } from './state.js';
import { type Job, segmentFile, warn, writeResult } from './whole.js';

function checkUsage(files: string[], flags: ChangeFlags, model: ModelFlags, format: Format): void {
  const settings = readOptions(model);
  if (flags.follow) checkOnline(settings);
  else if (flags.state !== undefined) throw badUsage('--state needs --follow');
  else if (flags.maxKeys !== undefined) throw badUsage('--max-keys needs --follow');
  if (flags.follow && format === 'json') throw badUsage('--follow writes a change at a time: use ndjson, not json');
  checkPaths(files, flags);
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
  const opened = await openJob(files, flags, stateFile, saved && savedSeries(saved, model), Boolean(model.count));
  if (opened instanceof Results) {
    const nothing = { changePoints: [], segments: [], skippedRows: 0 };
    return writeResult(opened, format, nothing, { time, key, hasDates: false, follows: follows === true });
  }
  const job: Job = { ...opened, model, format };
  setExitCode(flags, await (follows ? follow(job, saved, state !== undefined) : segmentFile(job)));
}
