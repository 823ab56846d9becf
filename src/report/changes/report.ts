import { arrange } from '../../changes/arrange.js';
import { ChangePointDetector } from '../../changes/detector.js';
import { readInput } from '../../changes/input.js';
import { readOptions } from '../../changes/options.js';
import type { ChangeResult } from '../../changes/results.js';
import { describe, MixsiftError, unexpected } from '../../data/errors.js';
import { transformOf } from '../../data/numbers.js';
import { runSteps } from '../../data/steps.js';
import type { Table } from '../../data/table.js';
import { kernelsFor } from '../../kernels/backend.js';
import { type ReportOptions, readTitle } from '../page.js';
import { isDate, isNumericText } from '../times.js';
import { wholePage } from './whole.js';

/** One page of HTML for `result`, which `detector.detect(table)` gave. */
export function changeReport(
  detector: ChangePointDetector,
  table: Table,
  result: ChangeResult,
  options: ReportOptions = {},
): string {
  const title = readTitle(options);
  if (!(detector instanceof ChangePointDetector)) {
    throw unexpected('INVALID_INPUT', 'a ChangePointDetector', 'the detector', describe(detector));
  }
  if (!Array.isArray(result?.segments) || !Array.isArray(result.changePoints)) {
    throw unexpected('INVALID_INPUT', 'what detect returned', 'the result', describe(result));
  }
  const settings = readOptions(detector.options);
  const input = runSteps(readInput(table, { ...settings, transform: {} }, kernelsFor('js'), 0, () => {}));
  const names = input.columns.map(({ name }) => name);
  // With no columns to be missing, the rows that the search skipped keep their places.
  const { parts } = runSteps(arrange({ ...input, columns: [] }, settings.time));
  const partOf = new Map(parts.map((part) => [part.key, part]));
  const fits = result.segments.every(
    ({ key, end, columns }) =>
      partOf.has(key) && end <= input.rows && names.every((name) => Object.hasOwn(columns, name)),
  );
  if (!fits)
    throw new MixsiftError('INVALID_INPUT', 'the result is not of this table: its rows, keys or columns differ');

  const logs = transformOf(settings.transform, names);
  const { times } = input;
  const firstTimed = times?.values.findIndex((value) => !Number.isNaN(value)) ?? 0;
  return wholePage(title, result, {
    columns: input.columns.map(({ name, values }) => ({ name, values, log: Object.hasOwn(logs, name) })),
    rowsOf: (key) => partOf.get(key)?.sources ?? new Int32Array(input.rows).map((_, row) => row),
    keyColumn: settings.key,
    time: times && {
      name: settings.time ?? '',
      isDate: isDate(times.givenAt(firstTimed)) && !isNumericText(times.givenAt(firstTimed)),
      at: (row) => times.values[row],
    },
  });
}
