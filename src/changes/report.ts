// Turns a series' segmentation into results that speak of the input's rows.
import type { Steps } from '../data/steps.js';
import { describeColumn, effectsBetween, levelIn, type Summary, summarise } from './effects.js';
import { labelRegimes } from './regimes.js';
import type { ChangePoint, ChangeResult, Segment, Time } from './results.js';
import type { Analysis } from './segment.js';
import { timeAt } from './series.js';
import { gainAt, plausibleRange } from './splits.js';

/** How a series' rows relate to the input. */
export interface Origin {
  key: string | undefined;
  /** The columns in the caller's order. */
  names: string[];
  rowOf(row: number): number;
  timeOf(row: number): Time | undefined;
}

type Found = NonNullable<Analysis['found']>;

/** The change at `bounds[i]`, between segments summarised as `sides`. */
export function describeChange(found: Found, i: number, sides: Summary[], origin: Origin): ChangePoint {
  const { bounds, cost, model, moments } = found;
  const [first, last] = plausibleRange(cost, bounds, i);
  const time = origin.timeOf(bounds[i]);
  return {
    index: origin.rowOf(bounds[i]),
    ...(time !== undefined && { time }),
    ...(origin.key !== undefined && { key: origin.key }),
    range: [origin.rowOf(first), origin.rowOf(last)],
    saved: gainAt(cost, bounds, i) - cost.penalty,
    effects: effectsBetween(moments.series.columns, sides, timeAt(moments.series, bounds[i]), model),
  };
}

function describeColumns(
  { series, found }: Analysis,
  summary: Summary | undefined,
  names: string[],
): Segment['columns'] {
  const described = new Map(
    series.constants.map((column) => [column.name, { level: levelIn(column, 0), trend: 0, spread: 0 }]),
  );
  for (const [j, column] of series.columns.entries()) {
    if (summary !== undefined) described.set(column.name, describeColumn(column, j, summary, found?.model === 'trend'));
  }
  return Object.fromEntries(names.map((name) => [name, described.get(name) as Segment['columns'][string]]));
}

/** Appends the series' changes and segments to `result`. */
export function* reportSeries(analysis: Analysis, origin: Origin, result: ChangeResult): Steps<void> {
  const { series, found } = analysis;
  const bounds = found?.bounds ?? [0, series.rows];
  const regimes = found ? yield* labelRegimes(found) : [0];
  let previous: Summary | undefined;
  for (let i = 0; i < bounds.length - 1; i++) {
    const summary = found && summarise(found.moments, bounds[i], bounds[i + 1]);
    if (found && previous && summary) result.changePoints.push(describeChange(found, i, [previous, summary], origin));
    result.segments.push({
      start: origin.rowOf(bounds[i]),
      end: origin.rowOf(bounds[i + 1] - 1) + 1,
      rows: bounds[i + 1] - bounds[i],
      ...(origin.key !== undefined && { key: origin.key }),
      regime: regimes[i],
      model: found?.model ?? 'level',
      columns: describeColumns(analysis, summary, origin.names),
    });
    previous = summary;
    yield;
  }
}
