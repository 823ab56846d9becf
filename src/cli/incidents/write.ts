// What `mixsift incidents` writes once it has read everything.
import type { NumberField } from '../../data/numbers.js';
import { count, rounded } from '../../data/words.js';
import type { IncidentResult } from '../../incidents/results.js';
import { incidentsText } from '../../incidents/words.js';
import type { Trace } from '../../report/incidents/trace.js';
import type { Columns } from '../changes/columns.js';
import type { Format } from '../changes/flags.js';
import type { Results } from '../results.js';
import { note } from '../terminal.js';
import type { SeriesJob } from '../time/job.js';
import type { ModelFlags } from './flags.js';
import { incidentWriter } from './formats.js';
import { summary } from './summary.js';

export interface Job extends SeriesJob {
  format: Format;
  model: ModelFlags;
}

export interface Outcome {
  result: IncidentResult;
  columns: Columns;
  hasDates: boolean;
  trace: Trace;
  /** Of this run. */
  rows: number;
}

export const fieldsOf = ({ numeric, transform }: Columns): NumberField[] =>
  numeric.map((name) => ({ name, log: Object.hasOwn(transform, name) }));

export const isDrawn = ({ format, results }: Job): boolean =>
  format === 'summary' || results.flags.report !== undefined;

function headline({ result: { incidents, series }, rows, columns }: Outcome): string {
  const keys = columns.key === undefined ? '' : ` of ${count(series.length)} series`;
  return `${incidentsText(incidents.length)} in ${count(rows, 'row')}${keys}`;
}

/** Says what was inferred, and what was not judged. */
export function noteOutcome(outcome: Outcome, withHeadline: boolean): void {
  const { series, warmUp, skippedRows } = outcome.result;
  const seasons = [...new Set(series.flatMap((own) => own.seasons.map((rows) => rounded(rows, 5))))];
  const totals = [...new Set(series.flatMap((own) => own.totals))];
  const young = series.filter(({ rows }) => rows <= warmUp).length;
  if (seasons.length > 0) {
    const lengths = `${seasons.slice(0, 4).join(' and ')}${seasons.length > 4 ? ' and others' : ''}`;
    note(`Seasons, in rows: ${lengths}; each is used while it forecasts better`);
  }
  if (totals.length > 0) note(`Running totals, judged by their growth: ${totals.join(', ')}`);
  if (skippedRows > 0) note(`Skipped ${count(skippedRows, 'row')} with no time`);
  const learning = `The first ${warmUp} rows of a series are only learned`;
  if (young === 0 && series.length > 0) note(learning);
  else if (young > 0 && young === series.length) note(`Warning: no row has been judged yet. ${learning}`);
  else if (young > 0) note(`${learning}, and ${count(young)} of the series ${young === 1 ? 'has' : 'have'} no more`);
  if (withHeadline) note(headline(outcome));
}

export async function writeResult(results: Results, format: Format, outcome: Outcome): Promise<void> {
  const { result, columns, hasDates } = outcome;
  noteOutcome(outcome, format !== 'summary');
  if (format === 'json') await results.print(`${JSON.stringify(result)}\n`);
  else if (format === 'summary') await results.print(summary(headline(outcome), outcome, process.stdout.columns || 80));
  else await (await incidentWriter(results, format, columns, hasDates))(result.incidents);
}

/** For `Results.commit`. */
export async function pageOf(results: Results, outcomeNow: () => Outcome): Promise<() => string> {
  if (results.flags.report === undefined) return () => '';
  const { incidentPage } = await import('../../report/incidents/page.js');
  return () => {
    const outcome = outcomeNow();
    const { result, trace, columns, hasDates } = outcome;
    return incidentPage(result.incidents, trace, {
      title: results.source.file,
      headline: headline(outcome),
      axis: { name: columns.time ?? 'row', scale: { kind: hasDates ? 'date' : 'linear' } },
      keyColumn: columns.key,
      total: result.series.length,
    });
  };
}
