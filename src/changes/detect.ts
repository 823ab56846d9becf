// A whole table's way to its changes.

import { describe } from '../data/errors.js';
import { checkNamesOccur } from '../data/numbers.js';
import { between, type Steps, watching } from '../data/steps.js';
import type { Warn } from '../data/warnings.js';
import type { Kernels } from '../kernels/kernels.js';
import { arrange, columnsOf, mostlySkipped } from './arrange.js';
import { readInput } from './input.js';
import type { Settings } from './options.js';
import { reportSeries } from './report.js';
import type { ChangeResult, Segment } from './results.js';
import { checkRoom, segmentSeries } from './segment.js';

const READING_SHARE = 0.03;

/** Gives skipped rows to the segment before them, so that the segments cover the table. */
function closeGaps(segments: Segment[], rows: number): void {
  for (const [i, segment] of segments.entries()) {
    if (i === 0) segment.start = 0;
    segment.end = segments[i + 1]?.start ?? rows;
  }
}

export function* detectChanges(table: unknown, settings: Settings, kernels: Kernels, warn: Warn): Steps<ChangeResult> {
  checkNamesOccur(table, [...(settings.numeric ?? []), settings.time, settings.key]);
  const input = yield* watching(table, readInput(table, settings, kernels));
  const { parts, wasSorted, skippedRows, repeatWarning } = yield* arrange(input, settings.time);
  for (const { rows, key } of parts) checkRoom(rows, settings, key);
  if (wasSorted) {
    const message = `the times in column ${describe(settings.time)} are out of order, so the rows were sorted by them`;
    warn({ code: 'MIXSIFT_TIMES_SORTED', message });
  }
  if (repeatWarning !== undefined) warn(repeatWarning);
  if (2 * skippedRows > input.rows) {
    warn({ code: 'MIXSIFT_INCOMPLETE_ROWS', message: yield* mostlySkipped(input, skippedRows) });
  }

  const result: ChangeResult = { changePoints: [], segments: [], skippedRows };
  const names = input.columns.map(({ name }) => name);
  const shareAt = (rows: number): number => READING_SHARE + ((1 - READING_SHARE) * rows) / (input.rows - skippedRows);
  let done = 0;
  for (const part of parts) {
    if (part.rows === 0) continue;
    const segmenting = segmentSeries(yield* columnsOf(input, part), part.clock, settings, kernels.changes);
    const analysis = yield* between(shareAt(done), shareAt(done + part.rows), segmenting);
    const rowOf = (row: number): number => part.sources?.[row] ?? row;
    yield* reportSeries(
      analysis,
      { key: part.key, names, rowOf, timeOf: (row) => input.times?.givenAt(rowOf(row)) },
      result,
    );
    done += part.rows;
  }
  if (settings.key === undefined && !wasSorted) closeGaps(result.segments, input.rows);
  return result;
}
