// Places times on an even grid, so that a missing row or a late one does not shift a season.
import { sortedSample } from '../../data/normal-scores.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';

const DAY = 86_400_000;
const CALENDAR = { hourly: DAY / 24, daily: DAY, weekly: 7 * DAY, yearly: 365.25 * DAY };
/** Times from here on are taken for milliseconds since 1970; those a thousand times less, for seconds. */
const LEAST_MILLISECONDS = 1e11;
/** Months differ in length by this share, and a timer's steps by less. */
const SLACK = 0.04;
const SAMPLE_STEPS = 1024;

export type CycleName = keyof typeof CALENDAR;

/** Row i of a series is in slot i if there are no slots. */
export const NO_SLOTS: Float64Array = new Float64Array(0);

export const slotAt = (slots: Float64Array, row: number): number => (slots.length === 0 ? row : slots[row]);

export interface Grid {
  /** The time from one slot to the next. */
  step: number;
  /** The calendar's cycles, in slots, if the times look like dates. */
  cycles: { name: CycleName; period: number }[];
}

export const ROW_GRID: Grid = { step: 1, cycles: [] };

/** @param times In order, but for a clock that is put back. If most of them repeat, they make no grid. */
export function gridOf(times: Float64Array): Grid {
  const first = times.subarray(0, SAMPLE_STEPS + 1);
  const steps = sortedSample(first.map((time, i) => first[i + 1] - time).filter((step) => step > 0));
  if (2 * steps.length < first.length) return ROW_GRID;
  const median = steps[steps.length >> 1];
  const size = Math.max(Math.abs(times[0]), Math.abs(times[times.length - 1]), median >= DAY ? Infinity : 0);
  if (size < LEAST_MILLISECONDS / 1000 || (size >= 1000 * LEAST_MILLISECONDS && size < Infinity)) {
    return { step: median, cycles: [] };
  }
  const unit = size >= LEAST_MILLISECONDS ? 1 : 1000;
  const spans = [DAY / 1440, CALENDAR.hourly, DAY, CALENDAR.weekly, CALENDAR.yearly];
  const whole = spans.map((span) => span / unit / Math.round(span / unit / median));
  const step = whole.find((near) => Math.abs(near / median - 1) < SLACK) ?? median;
  const cycles = Object.entries(CALENDAR).map(([name, span]) => ({
    name: name as CycleName,
    period: Number((span / unit / step).toPrecision(12)),
  }));
  return { step, cycles: cycles.filter(({ period }) => period >= 2) };
}

/** Counted from the first time. */
export function* slotsOf(times: Float64Array, grid: Grid): Steps<Float64Array> {
  if (grid === ROW_GRID) return NO_SLOTS;
  const { step } = grid;
  const slotOf = (row: number): number => Math.round((times[row] - times[0]) / step);
  let isEven = true;
  yield* inSlices(times.length, (from, to) => {
    for (let row = from; row < to && isEven; row++) isEven = slotOf(row) === row;
  });
  // Times so far apart that their slots cannot be counted can only order the rows.
  if (isEven || !(slotOf(times.length - 1) < 2 ** 48)) return NO_SLOTS;
  const slots = new Float64Array(times.length);
  yield* inSlices(times.length, (from, to) => {
    for (let row = from; row < to; row++) slots[row] = slotOf(row);
  });
  return slots;
}

export interface Timing {
  grid: Grid;
  /** One for each row, or NO_SLOTS. */
  slots: Float64Array;
}

/** @param places The slots to use where there are no times, or they make no grid. */
export function* timingOf(times: Float64Array | undefined, places: Float64Array): Steps<Timing> {
  const grid = times === undefined ? ROW_GRID : gridOf(times);
  return { grid, slots: times === undefined || grid === ROW_GRID ? places : yield* slotsOf(times, grid) };
}

/** Which of `bins` equal parts of a cycle holds `slot`. */
export function phaseOf(slot: number, period: number, bins: number): number {
  const turns = (slot + 0.5) / period;
  return Math.floor((turns - Math.floor(turns)) * bins);
}

/** The rows in a cycle. A gap counts for one cycle at most, so that one wild time does not thin out all the rest. */
export function* rowsACycle(slots: Float64Array, period: number): Steps<number> {
  let span = 1;
  yield* inSlices(slots.length, (from, to) => {
    for (let row = Math.max(from, 1); row < to; row++)
      span += Math.min(Math.max(slots[row] - slots[row - 1], 0), period);
  });
  return slots.length === 0 ? period : (period * slots.length) / span;
}
