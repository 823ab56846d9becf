// Scores the rows, and writes all of them, the oddest, or a summary.

import { RESULT_COLUMNS } from '../../data/guess/columns.js';
import { isBinary } from '../../io/formats.js';
import { BOOLEAN, DOUBLE, type Field, INT64, TEXT } from '../../io/values.js';
import type { RowWriter } from '../../io/writer.js';
import { reasonsOf } from '../../outliers/reasons.js';
import { setExitCode } from '../exit-code.js';
import type { Results } from '../results.js';
import { note } from '../terminal.js';
import type { Format } from './flags.js';
import { type Identity, identityOf } from './identity.js';
import { type Scan, scan } from './scan.js';
import { summary, Tally } from './summary.js';
import { type TopRow, TopRows } from './top-rows.js';

const SUMMARY_ROWS = 10;
const RESULT_FIELDS: Field[] = [DOUBLE, DOUBLE, BOOLEAN].map((type, j) => ({ name: RESULT_COLUMNS[j], type }));
const REASON_FIELDS: Field[] = [
  { name: 'line', type: INT64 },
  { name: 'reason', type: TEXT, isComposed: true },
];

function writeTopRow(writer: RowWriter, numeric: readonly string[], row: TopRow): void {
  const columns = Object.fromEntries(numeric.map((name, j) => [name, Float64Array.of(row.record[j] as number)]));
  const added = [row.score, row.pValue, Number(row.isOutlier), BigInt(row.line), reasonsOf(row.columns)];
  writer.write({ block: row.block, columns, added: added.map((value) => [value]) });
}

/** There is no `job` for a file with no rows to guess the columns from. `save` gives the state, if there is one. Returns how many rows there were. */
export async function writeResults(
  job: Scan | undefined,
  results: Results,
  format: Format,
  top: number | undefined,
  save?: () => Uint8Array,
): Promise<number> {
  const { file, table, sample } = results.source;
  const options = job?.detector.options;
  const { numeric = [], alertRate = NaN } = options ?? {};
  const shown = top ?? (format === 'summary' ? SUMMARY_ROWS : 0);
  const fields = top === undefined ? RESULT_FIELDS : [...RESULT_FIELDS, ...REASON_FIELDS];
  const writer =
    format === 'summary'
      ? undefined
      : await results.rows(job?.source ?? results.source, format, fields, numeric, top === undefined);
  const reports = results.flags.report === undefined ? undefined : await import('../reports/outliers.js');
  const page = reports && new reports.OutlierPage(options ?? {});
  const oddest = new TopRows(Math.max(shown, reports?.REPORTED_ROWS ?? 0));
  const tally = new Tally();
  let firstLine = NaN;
  if (job !== undefined) {
    await scan(job, oddest.limit > 0 ? oddest : undefined, (batch, scored) => {
      if (tally.rows === 0) firstLine = batch.block.lines[0];
      tally.add(scored);
      page?.add(batch, scored);
      if (shown === 0) writer?.write({ ...batch, added: [scored.score, scored.pValue, scored.isOutlier] });
      // A typed format's writer may gather the columns of several batches of text.
      if (!isBinary(format) || isBinary(table.format) || shown > 0) batch.release?.();
      return results.output.drain();
      // After a bad row too, a pipe gets the rows before it, and whole.
    }).finally(() => results.flush());
  }
  const headline = tally.headline(alertRate, job?.scorer.leastRows ?? '');
  const identify = (rows: TopRow[]): Identity => identityOf(sample, options ?? {}, rows, firstLine);
  const listed = oddest.first(shown);
  if (writer === undefined) await results.print(summary(headline, listed, table, identify(listed)));
  else for (const row of listed) writeTopRow(writer, numeric, row);

  const own = [...table.fields.entries()].filter(([, { isPart }]) => !isPart);
  const reported = oddest.first(reports?.REPORTED_ROWS ?? 0);
  const identity = identify(reported);
  const rows = reported.map(({ block, ...row }) => ({
    ...row,
    cells: own.map(([j]) => block.labels(j)[0]),
    identity: identity.of(block),
  }));
  const names = own.map(([, { name }]) => name);
  const { unit, locate } = table;
  const facts = { file, unit, locate, names, identifiers: identity.names, headline, options, oddest: rows };
  await results.commit(() => page?.html(facts) ?? '', save);
  if (writer !== undefined) note(headline);
  setExitCode(results.flags, tally.outliers);
  return tally.rows;
}
