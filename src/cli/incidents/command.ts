// `mixsift incidents`: decides what to do from the flags, and does it.
import { readOptions } from '../../incidents/options.js';
import { WARM_UP_ROWS } from '../../incidents/plan.js';
import { Trace } from '../../report/incidents/trace.js';
import { FORMATS } from '../changes/flags.js';
import { badUsage, checkPaths, chosenFormat } from '../destination.js';
import { setExitCode } from '../exit-code.js';
import { lessFileFlags } from '../flags.js';
import { Results } from '../results.js';
import { claimState, loadState } from '../state-file.js';
import { openJob } from '../time/job.js';
import type { IncidentFlags } from './flags.js';
import { watchOnline } from './online.js';
import { loadRun, savedSeries } from './state.js';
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
  const opened = await openJob(files, flags, stateFile, saved && savedSeries(saved, model));
  if (opened instanceof Results) {
    const columns = { numeric: [], transform: {}, time, key };
    const result = { incidents: [], series: [], warmUp: WARM_UP_ROWS, skippedRows: 0 };
    const outcome = { result, columns, hasDates: false, trace: new Trace([]), rows: 0 };
    await writeResult(opened, format, outcome);
    return opened.commit(await pageOf(opened, () => outcome));
  }
  const job: Job = { ...opened, model, format };
  setExitCode(flags, await (isOnline ? watchOnline(job, saved, flags) : watchFile(job)));
}
