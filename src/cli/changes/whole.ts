// `mixsift changes` on a whole file.

import { orderByTime } from '../../changes/arrange.js';
import { ChangePointDetector } from '../../changes/detector.js';
import { readOptions } from '../../changes/options.js';
import type { ChangeResult } from '../../changes/results.js';
import { headline, inferences, unusedRows } from '../../changes/words.js';
import { runSteps } from '../../data/steps.js';
import type { MixsiftWarning } from '../../data/warnings.js';
import { count } from '../../data/words.js';
import type { Results } from '../results.js';
import { note, Progress, printable } from '../terminal.js';
import type { SeriesJob } from '../time/job.js';
import type { Columns } from './columns.js';
import type { Format, ModelFlags } from './flags.js';
import { type ChangeTable, changeWriter } from './formats.js';
import { type FileSeries, readBucketSeries, readRows } from './series.js';
import { type Drawing, summary } from './summary.js';

export interface Job extends SeriesJob {
  model: ModelFlags;
  format: Format;
}

export const warn = ({ message }: MixsiftWarning): void => note(`Warning: ${message}`);

function rowsInOrder({ rows, keys, times }: FileSeries, key: string | undefined): Int32Array {
  const own = new Int32Array(rows)
    .map((_, row) => row)
    .filter((row) => keys?.[row] === key && !Number.isNaN(times?.[row]));
  return times === undefined ? own : runSteps(orderByTime(own, times)).rows;
}

/** There is no `drawing`, and there are no `columns`, for a file with no rows. */
export async function writeResult(
  results: Results,
  format: Format,
  result: ChangeResult,
  table: ChangeTable,
  drawing?: Drawing,
  columns?: Columns,
): Promise<void> {
  if (format === 'json') await results.print(`${JSON.stringify(result)}\n`);
  else if (format === 'summary') await results.print(drawing ? summary(result, drawing) : `${headline(result)}\n`);
  else await (await changeWriter(results, format, table))(result.changePoints);
  const reports = results.flags.report === undefined ? undefined : await import('../reports/changes.js');
  await results.commit(() => reports?.changePage(results.source.file, result, drawing, columns) ?? '');
}

/** Returns how many changes there are. */
export async function segmentFile(job: Job): Promise<number> {
  const { results, clock, plan, model, format } = job;
  const { source, flags } = results;
  // A wrong option should not wait for the input.
  readOptions({ ...model, ...job.columns });
  const series = await (plan
    ? readBucketSeries(source, job.columns, plan)
    : readRows(source, job, clock, flags.dateOrder));
  const { columns, keys, times, timeOf, hasDates } = series;
  const { time, key } = columns;
  const numeric = Object.fromEntries(columns.numeric.map((name) => [name, series.numeric[name]]));
  const detector = new ChangePointDetector({ ...model, ...columns, onWarning: warn });

  const progress = new Progress('Searched', process.stderr.isTTY);
  const onProgress = ({ share }: { share: number }): void => progress.update(Math.round(share * series.rows), share);
  let result: ChangeResult;
  try {
    result = await detector.detectAsync(
      { ...numeric, ...(key && { [key]: keys }), ...(time && { [time]: times }) },
      { onProgress },
    );
  } catch (error) {
    throw series.locate(error);
  } finally {
    progress.clear();
  }
  if (timeOf !== undefined) for (const change of result.changePoints) change.time = timeOf(change.index);
  for (const line of inferences(result)) note(printable(line));
  if (unusedRows(result) > 0)
    note(`Skipped ${count(unusedRows(result), plan ? 'bucket' : 'row')} with a missing value`);
  const drawing: Drawing & { times: Float64Array | undefined } = {
    times,
    numeric,
    rowsOf: (value) => rowsInOrder(series, value),
    timeOf,
    width: process.stdout.columns || 80,
  };
  await writeResult(results, format, result, { time, key, hasDates, follows: false }, drawing, columns);
  if (format !== 'summary') note(headline(result));
  return result.changePoints.length;
}
