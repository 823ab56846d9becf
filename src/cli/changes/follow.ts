// `mixsift changes --follow`: takes rows as they come, and writes each change at once.
import type { ChangePointDetector } from '../../changes/detector.js';
import type { ChangeAlert } from '../../changes/results.js';
import { changesText } from '../../changes/words.js';
import { MixsiftError } from '../../data/errors.js';
import { count } from '../../data/words.js';
import { type Batch, readBatches, reasonOf, refuse, takeRows } from '../../io/batches.js';
import type { FollowPage } from '../reports/changes.js';
import { note } from '../terminal.js';
import { readerOfDates } from '../time-column.js';
import { changeWriter } from './formats.js';
import { inFileTerms, isoDate, readDate } from './times.js';
import type { Job } from './whole.js';

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

function batchTaker({ results, columns: { time }, hasDates }: Job, detector: ChangePointDetector, page?: FollowPage) {
  const { source, flags } = results;
  // The first cells settle how the dates are written.
  const reader =
    time !== undefined && hasDates
      ? readerOfDates(source, source.sample.labels(time), time, flags.dateOrder)
      : undefined;
  const update = ({ columns }: Batch<string[]>, first: number): ChangeAlert[] => {
    const batch = { ...columns };
    if (time !== undefined && reader !== undefined) {
      batch[time] = Float64Array.from(columns[time] as string[], (text, i) =>
        readDate(reader, text, time, () => first + i),
      );
    }
    const alerts = detector
      .updateBatch(batch)
      .map((alert) => (reader ? { ...alert, time: isoDate(Number(alert.time)) } : alert));
    page?.add(batch, first, alerts);
    return alerts;
  };
  // The library takes none of a batch if it refuses a row, such as one whose time goes back. Halves then find it.
  return function take(batch: Batch<string[]>): ChangeAlert[] {
    const { block, columns } = batch;
    const first = detector.stats.rows;
    try {
      return update(batch, first);
    } catch (thrown) {
      const error = inFileTerms(thrown, (row) => time && columns[time][row - first]);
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

export async function follow(job: Job, detector: ChangePointDetector): Promise<void> {
  const { results, columns, request, hasDates, format } = job;
  const reports = results.flags.report === undefined ? undefined : await import('../reports/changes.js');
  const page = reports && new reports.FollowPage(columns, hasDates);
  const take = batchTaker(job, detector, page);
  const write = await changeWriter(results, format === 'json' ? 'ndjson' : format, {
    ...columns,
    hasDates,
    follows: true,
  });
  const parts = [() => page?.html(results.source.file) ?? '', () => detector.save()] as const;
  const commit = (): void => results.commitAtOnce(...parts);
  // A signal is how following usually ends. It is handled between blocks, when all that was found has been written.
  for (const signal of SIGNALS) process.prependListener(signal, commit);
  const rowsBefore = detector.stats.rows;
  let changes = 0;
  try {
    for await (const batch of readBatches(results.source, request)) {
      const alerts = take(batch);
      changes += alerts.length;
      await write(alerts);
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, commit);
  }
  await results.commit(...parts);
  note(`${changesText(changes)} in ${count(detector.stats.rows - rowsBefore, 'row')}`);
}
