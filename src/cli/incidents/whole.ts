// `mixsift incidents` on a whole file.
import { runStepsAsync } from '../../data/steps.js';
import type { Warn } from '../../data/warnings.js';
import { detectIncidents } from '../../incidents/detect.js';
import { readOptions } from '../../incidents/options.js';
import type { IncidentResult } from '../../incidents/results.js';
import type { Observer } from '../../incidents/series.js';
import { kernelsFor } from '../../kernels/backend.js';
import { byKey, seriesToDraw, Trace } from '../../report/incidents/trace.js';
import { readBucketSeries, readRows } from '../changes/series.js';
import { warn } from '../changes/whole.js';
import { fieldsOf, isDrawn, type Job, pageOf, writeResult } from './write.js';

function busiestKeys({ incidents, series }: IncidentResult, most: number): (string | undefined)[] {
  const groups = byKey(incidents);
  const countOf = (key: string | undefined): number => groups.get(key)?.length ?? 0;
  const keys = series.map(({ key }) => key);
  return keys.sort((a, b) => countOf(b) - countOf(a)).slice(0, most);
}

/** Returns how many incidents there are. */
export async function watchFile(job: Job): Promise<number> {
  const { results, clock, plan, model, format } = job;
  const { source, flags } = results;
  // A wrong option should not wait for the input.
  readOptions({ ...model, ...job.columns });
  const series = await (plan
    ? readBucketSeries(source, job.columns, plan)
    : readRows(source, job, clock, flags.dateOrder));
  const { columns, keys, times, timeOf, hasDates, rows } = series;
  const { time, key } = columns;
  const settings = readOptions({ ...model, ...columns });
  const table = { ...series.numeric, ...(key && { [key]: keys }), ...(time && { [time]: times }) };
  const detect = (onWarning: Warn, observer?: Observer): Promise<IncidentResult> =>
    runStepsAsync(detectIncidents(table, settings, kernelsFor(model.backend), onWarning, observer)).catch((error) => {
      throw series.locate(error);
    });

  const result = await detect(warn);
  // Which keys are worth drawing is known only now.
  const trace = new Trace(fieldsOf(columns), busiestKeys(result, seriesToDraw(columns.numeric.length)));
  if (isDrawn(job)) await detect(() => {}, trace.observe);
  if (timeOf !== undefined) for (const incident of result.incidents) incident.time = timeOf(incident.index);
  const outcome = { result, columns, hasDates, trace, rows };
  await writeResult(results, format, outcome);
  await results.commit(await pageOf(results, () => outcome));
  return result.incidents.length;
}
