// `mixsift changes --follow`: takes rows as they come, and writes each change at once.
import { ChangePointDetector } from '../../changes/detector.js';
import { readOptions } from '../../changes/options.js';
import type { ChangeAlert } from '../../changes/results.js';
import { changesText } from '../../changes/words.js';
import { MixsiftError } from '../../data/errors.js';
import { count } from '../../data/words.js';
import { type Batch, readBatches, reasonOf, refuse, takeRows } from '../../io/batches.js';
import type { BucketTable } from '../../time/buckets.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { isoDate, timedBatches } from '../time/clock.js';
import type { BucketFollower } from '../time/follow.js';
import { bucketFollower } from '../time/state.js';
import { changeWriter } from './formats.js';
import { requestOf } from './series.js';
import { type SavedRun, saveRun } from './state.js';
import { type Job, warn } from './whole.js';

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

type Update = (columns: Batch<string[]>['columns']) => ChangeAlert[];

function takeBuckets(tables: Iterable<BucketTable>, { plan }: BucketFollower, update: Update): ChangeAlert[] {
  const alerts: ChangeAlert[] = [];
  for (const table of tables) alerts.push(...update(plan.columnsOf(table)));
  return alerts;
}

function rowTaker(source: Source, detector: ChangePointDetector, update: Update) {
  // The library takes none of a batch if it refuses a row, such as one whose time goes back. Halves then find it.
  return function take(batch: Batch<string[]>): ChangeAlert[] {
    const { block, columns } = batch;
    const first = detector.stats.rows;
    try {
      return update(columns);
    } catch (error) {
      if (!(error instanceof MixsiftError) || error.row === undefined) throw error;
      const rows = Array.from(block.lines.keys());
      if (source.onBadRow !== undefined && rows.length > 1)
        return [rows.splice(0, rows.length >> 1), rows].flatMap((half) => take(takeRows(batch, half)));
      const row = error.row - first;
      refuse(source, {
        line: block.lines[row],
        column: error.column,
        code: error.code,
        reason: reasonOf(error),
        text: block.rowText(row),
      });
      return [];
    }
  };
}

/** Returns how many changes there were. */
export async function follow(job: Job, saved: SavedRun | undefined, hasState: boolean): Promise<number> {
  const { results, columns, clock, plan, format } = job;
  const { source } = results;
  const hasDates = clock?.hasDates === true;
  const detector = saved?.detector ?? new ChangePointDetector({ ...job.model, ...columns, onWarning: warn });
  const buckets = plan && bucketFollower(plan, source, readOptions(detector.options).maxKeys, saved?.buckets);
  const reports = results.flags.report === undefined ? undefined : await import('../reports/changes.js');
  const page = reports && new reports.FollowPage(columns, hasDates);
  const update: Update = (batch) => {
    const first = detector.stats.rows;
    const alerts = detector
      .updateBatch(batch)
      .map((alert) =>
        hasDates ? { ...alert, time: isoDate(Number(alert.time), plan?.choice.every.isWholeDays) } : alert,
      );
    page?.add(batch, first, alerts);
    return alerts;
  };
  const take = buckets
    ? (batch: Batch<string[]>) => takeBuckets(buckets.take(batch), buckets, update)
    : rowTaker(source, detector, update);
  const writeAlerts = await changeWriter(results, format === 'json' ? 'ndjson' : format, {
    ...columns,
    hasDates,
    follows: true,
  });
  let changes = 0;
  const write = (alerts: ChangeAlert[]): Promise<void> => {
    changes += alerts.length;
    return writeAlerts(alerts);
  };
  const parts = [() => page?.html(source.file) ?? '', () => saveRun(detector, buckets)] as const;
  const commit = (): void => results.commitAtOnce(...parts);
  // A signal is how following usually ends. It is handled between blocks, when all that was found has been written.
  for (const signal of SIGNALS) process.prependListener(signal, commit);
  const rowsBefore = detector.stats.rows;
  const request = plan?.request ?? requestOf(columns);
  try {
    for await (const batch of clock ? timedBatches(source, request, clock) : readBatches(source, request))
      await write(take(batch));
    if (buckets) await write(takeBuckets(buckets.end(hasState), buckets, update));
  } finally {
    for (const signal of SIGNALS) process.off(signal, commit);
  }
  await results.commit(...parts);
  note(`${changesText(changes)} in ${count(detector.stats.rows - rowsBefore, 'row')}`);
  return changes;
}
