// A whole table's way to its changes.

import { describe } from '../data/errors.js';
import { withToJson } from '../data/json.js';
import { checkNamesOccur } from '../data/numbers.js';
import { between, type Steps, watching } from '../data/steps.js';
import { narrows } from '../data/thresholds.js';
import type { Warn } from '../data/warnings.js';
import type { Kernels } from '../kernels/kernels.js';
import { timingOf } from '../time/seasons/slots.js';
import { analyse, type SeriesInput } from './analyse.js';
import { arrange, columnsOf, mostlySkipped, type Part } from './arrange.js';
import { type Input, readInput } from './input.js';
import { narrow } from './narrow.js';
import type { Settings } from './options.js';
import { reportSeries } from './report.js';
import type { ChangeResult, Segment, Time } from './results.js';
import type { SeriesChange } from './search.js';
import { checkRoom } from './segment.js';

const READING_SHARE = 0.03;

/** Gives skipped rows to the segment before them, so that the segments cover the table. */
function closeGaps(segments: Segment[], rows: number): void {
  for (const [i, segment] of segments.entries()) {
    if (i === 0) segment.start = 0;
    segment.end = segments[i + 1]?.start ?? rows;
  }
}

function clearest(changes: SeriesChange[], most = Infinity): SeriesChange[] {
  if (changes.length <= most) return changes;
  const kept = new Set(changes.toSorted((a, b) => b.saved - a.saved).slice(0, most));
  return changes.filter((change) => kept.has(change));
}

export function* seriesOf(input: Input, part: Part): Steps<SeriesInput> {
  const all = input.times && { name: '', log: false, values: input.times.values };
  const columns = yield* columnsOf({ ...input, columns: [...input.columns, ...(all ? [all] : [])] }, part);
  const timing = yield* timingOf(all && columns.pop()?.values, part.clock);
  return { columns, hasGaps: input.hasGaps, timing, first: 0, clock: part.clock };
}

export function* detectChanges(table: unknown, settings: Settings, kernels: Kernels, warn: Warn): Steps<ChangeResult> {
  checkNamesOccur(table, [...(settings.numeric ?? []), settings.time, settings.key]);
  const input = yield* watching(table, readInput(table, settings, kernels, 0, warn));
  const { parts, wasSorted, skippedRows, repeatWarning } = yield* arrange(input, settings.time);
  for (const { rows, key } of parts) checkRoom(rows, settings, key);
  if (wasSorted) {
    const message = `the times in column ${describe(settings.time)} are out of order, so the rows were sorted by them`;
    warn({ code: 'MIXSIFT_TIMES_SORTED', message });
  }
  if (repeatWarning !== undefined) warn(repeatWarning);

  const result: Required<ChangeResult> = {
    changePoints: [],
    segments: [],
    skippedRows,
    partialRows: 0,
    seasons: [],
    transforms: [],
  };
  const shareAt = (rows: number): number => READING_SHARE + ((1 - READING_SHARE) * rows) / (input.rows - skippedRows);
  // The limit is on the changes that matter, which are not known until all are found.
  const searched = narrows(settings) ? { ...settings, maxChanges: undefined } : settings;
  let done = 0;
  for (const part of parts) {
    if (part.rows === 0) continue;
    const series = yield* between(shareAt(done), shareAt(done), seriesOf(input, part));
    const findings = yield* between(
      shareAt(done),
      shareAt(done + part.rows),
      analyse(series, searched, kernels.changes),
    );
    result.skippedRows += part.rows - findings.complete.count;
    result.partialRows += findings.used.count - findings.complete.count;
    const rowOf = (row: number): number => part.sources?.[row] ?? row;
    const timeOf = (row: number): Time | undefined => input.times?.givenAt(rowOf(row));
    const changes = clearest(narrow(findings, settings), settings.maxChanges);
    if (findings.used.count > 0)
      yield* reportSeries(findings, changes, { key: part.key, grid: series.timing.grid, rowOf, timeOf }, result);
    done += part.rows;
  }
  if (2 * result.skippedRows > input.rows) {
    warn({ code: 'MIXSIFT_INCOMPLETE_ROWS', message: yield* mostlySkipped(input, result) });
  }
  if (settings.key === undefined && !wasSorted) closeGaps(result.segments, input.rows);
  const { partialRows, seasons, transforms, ...always } = result;
  return withToJson({
    ...always,
    ...(partialRows > 0 && { partialRows }),
    ...(seasons.length > 0 && { seasons }),
    ...(transforms.length > 0 && { transforms }),
  });
}
