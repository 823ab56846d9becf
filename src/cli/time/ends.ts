// Leaves out what is not to be trusted at the ends of a file's buckets, and says so.
import { count } from '../../data/words.js';
import { placeIn } from '../../io/batches.js';
import { type Extent, withoutStrays } from '../../time/edges.js';
import type { Interval } from '../../time/interval.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { type Clock, isoDate } from './clock.js';

export function timeText({ hasDates }: Clock, interval: Interval, time: number): string | number {
  return hasDates ? isoDate(time, interval.isWholeDays) : time;
}

export function dropStrays<Item extends Extent>(extents: readonly Item[], clock: Clock, { table }: Source): Item[] {
  const { kept, strays } = withoutStrays(extents);
  if (strays.length === 0) return kept;
  const rows = strays.reduce((sum, stray) => sum + stray.rows, 0);
  const [{ line, first }] = strays;
  const example = `${placeIn(table, line)} is at ${clock.hasDates ? isoDate(first) : first}`;
  note(`Warning: left out ${count(rows, 'row')} with a time far from all the others: ${example}`);
  return kept;
}

export function notePartial(extents: readonly Extent[], clock: Clock, interval: Interval): void {
  for (const { bucket, first, last, rows } of extents) {
    const [start, from, to] = [interval.startOf(bucket), first, last].map((time) => timeText(clock, interval, time));
    const cause = rows === 1 ? `its one row is at ${from}` : `its ${count(rows)} rows run only from ${from} to ${to}`;
    note(`Left out the partial bucket of ${start}: ${cause}`);
  }
}

/** For the buckets that wait in a state file. */
export function noteKept(open: readonly Extent[], clock: Clock, interval: Interval): void {
  if (open.length === 0) return;
  const rows = open.reduce((sum, extent) => sum + extent.rows, 0);
  const since = timeText(clock, interval, interval.startOf(open[0].bucket));
  note(`The state keeps ${count(rows, 'row')} since ${since} for the next run, which may add to the same bucket`);
}
