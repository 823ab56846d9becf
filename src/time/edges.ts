// The ends of a run of buckets: times far from all others, and buckets that the rows only partly cover.
import type { Interval } from './interval.js';

/** What part of a bucket its rows cover, over all keys. */
export interface Extent {
  bucket: number;
  rows: number;
  first: number;
  last: number;
  /** Where its first row is in the input, for messages. */
  line: number;
}

export function extend(extent: Extent, time: number): void {
  extent.rows++;
  extent.first = Math.min(extent.first, time);
  extent.last = Math.max(extent.last, time);
}

/** How many buckets show what the ends of a whole one look like. */
export const NEIGHBOURS = 10;
/** This share of a bucket is not missed. */
const SLACK = 0.01;
const STRAY_SHARE = 0.01;
/** A shorter run of empty buckets is a pause, however brief the rest. */
export const LONGEST_PAUSE = 100;

/** Whole buckets have gaps at their ends too: the rows' spacing, nights, weekends. So the neighbours set the limit. */
function isUnusual([gap, ...usual]: number[], { length }: Interval): boolean {
  const [least, most] = [Math.min(...usual), Math.max(...usual)];
  return usual.length > 0 && gap > most + (most - least) + SLACK * length;
}

/** Whether the rows start well into the first of these buckets, which are in order. */
export function startsLate(extents: readonly Extent[], interval: Interval): boolean {
  const gaps = extents.slice(0, NEIGHBOURS + 1).map(({ bucket, first }) => first - interval.startOf(bucket));
  return isUnusual(gaps, interval);
}

export function endsEarly(extents: readonly Extent[], interval: Interval): boolean {
  const gaps = extents.slice(-NEIGHBOURS - 1).map(({ bucket, last }) => interval.startOf(bucket + 1) - last);
  return isUnusual(gaps.reverse(), interval);
}

/** The first and the last, each if it is partial. */
export function partialEnds<Item extends Extent>(extents: readonly Item[], interval: Interval): Item[] {
  return [
    ...(startsLate(extents, interval) ? [extents[0]] : []),
    ...(endsEarly(extents, interval) ? extents.slice(-1) : []),
  ];
}

/** Parts off the few rows at either end that are further from the rest than the rest is long, such as a zero date. */
export function withoutStrays<Item extends Extent>(extents: readonly Item[]): { kept: Item[]; strays: Item[] } {
  const rows = extents.reduce((sum, extent) => sum + extent.rows, 0);
  const few = rows > 2 ? Math.max(STRAY_SHARE * rows, 1) : 0;
  let [from, to] = [0, extents.length - 1];
  for (let passed = 0; from < to && passed + extents[from].rows <= few; ) passed += extents[from++].rows;
  for (let passed = 0; from < to && passed + extents[to].rows <= few; ) passed += extents[to--].rows;
  const span = (start: number, end: number): number => extents[end].bucket - extents[start].bucket;
  const isNear = (gap: number): boolean => gap <= Math.max(span(from, to), LONGEST_PAUSE);
  while (from > 0 && isNear(span(from - 1, from))) from--;
  while (to < extents.length - 1 && isNear(span(to, to + 1))) to++;
  return { kept: extents.slice(from, to + 1), strays: [...extents.slice(0, from), ...extents.slice(to + 1)] };
}
