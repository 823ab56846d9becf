// A series' way to its changes: its columns are prepared, searched together and, where that could hide one, alone.
import { between, type Steps } from '../data/steps.js';
import type { ChangeKernels } from '../kernels/change-kernels.js';
import type { Timing } from '../time/seasons/slots.js';
import { LEAST_HORIZON } from './auto/pricing.js';
import { mergeChanges } from './merge.js';
import { type PreparedColumn, prepareColumn } from './prepare/column.js';
import { PresentRows } from './prepare/present-rows.js';
import { Search, type SeriesChange } from './search.js';
import type { SeriesSettings } from './segment.js';
import type { RawColumn } from './series.js';

/** From here on, a change in one column gains less than the others' parameters cost. */
const MANY_COLUMNS = 8;
/** A column is searched alone if the others' gaps take this share of its rows, or a segment's worth in one run. */
const MOST_LOST_SHARE = 0.25;

export interface SeriesInput {
  /** With NaN in their gaps. Each row has at least one value. */
  columns: RawColumn[];
  hasGaps: boolean;
  timing: Timing;
  /** The rows before this one are not searched, and all that is found counts from it. */
  first: number;
  /** As a Series' clock, from `first` on. */
  clock: Float64Array;
}

export interface Findings {
  columns: PreparedColumn[];
  /** The one of all columns comes first, unless no row is complete. */
  searches: Search[];
  /** The rows that some search took. */
  used: PresentRows;
  complete: PresentRows;
  changes: SeriesChange[];
}

function* losesRows(own: PresentRows, complete: PresentRows, run: number): Steps<boolean> {
  if (own.count - complete.count > MOST_LOST_SHARE * own.count) return true;
  for (let i = 0, next = 0, lost = 0; i < own.count && own.count > complete.count; i++) {
    if (next < complete.count && complete.rowOf(next) === own.rowOf(i)) [next, lost] = [next + 1, 0];
    else if (++lost >= run) return true;
    if (i % (1 << 16) === 0) yield;
  }
  return false;
}

export function* analyse(input: SeriesInput, settings: SeriesSettings, kernels: ChangeKernels): Steps<Findings> {
  const { hasGaps, timing, first, clock } = input;
  const columns: PreparedColumn[] = [];
  for (const column of input.columns) {
    const present = yield* between(0, 0, PresentRows.of([column.values], hasGaps));
    columns.push(yield* between(0, 0, prepareColumn(column, present, timing, settings, first)));
  }
  const complete = yield* between(
    0,
    0,
    PresentRows.of(
      columns.map(({ values }) => values),
      hasGaps,
    ),
  );
  const groups = complete.count > 0 ? [{ members: columns, rows: complete }] : [];
  let hides = false;
  for (const column of settings.count === undefined && columns.length > 1 ? columns : []) {
    const rows = yield* between(0, 0, PresentRows.of([column.values], hasGaps));
    const loses = yield* losesRows(rows, complete, settings.minSize);
    const isOneOfMany = settings.method === 'auto' && columns.length >= MANY_COLUMNS && rows.count > 0;
    if (loses || isOneOfMany) groups.push({ members: [column], rows });
    hides ||= loses;
  }

  const horizon = Math.max(complete.all, settings.horizon ?? LEAST_HORIZON);
  const searches: Search[] = [];
  for (const [i, { members, rows }] of groups.entries()) {
    // The columns that are searched alone share one chance of a false alarm.
    const own = members === columns ? settings : { ...settings, horizon: horizon * groups.length };
    searches.push(
      yield* between(i / groups.length, (i + 1) / groups.length, Search.of(members, rows, clock, own, kernels)),
    );
  }
  const used = hides ? PresentRows.whole(complete.all) : complete;
  return { columns, searches, used, complete, changes: yield* mergeChanges(searches, columns, used, settings) };
}
