// What is decided for a series from its first rows: its step, its seasons, and how long things last.
import { runSteps } from '../data/steps.js';
import { BLOCK_ROWS, LEAST_ENVELOPE_ROWS, MAX_SEASONS, Plan } from '../kernels/watch-kernel.js';
import { findPeriods } from '../time/seasons/periods.js';
import { type CycleName, type Grid, gridOf, slotsOf } from '../time/seasons/slots.js';
import type { Settings } from './options.js';

export const WARM_UP_ROWS: number = BLOCK_ROWS + LEAST_ENVELOPE_ROWS;
/** Until the calendar is known, the plan is made again each time that the rows have doubled, up to this many. */
export const MOST_PLANNING_ROWS: number = WARM_UP_ROWS * 2 ** 7;
const LEAST_DISTINCT_TIMES = 12;
/** Spans are set in days. Finer steps count as five minutes, and coarser ones as a day. */
const MOST_ROWS_A_DAY = 288;
const UNDATED_ROWS_A_DAY = 96;
const DAY = 86_400_000;
/** 1 January 1970 was a Thursday. */
const FIRST_MONDAY = 4;

export interface Planning {
  plan: Float64Array;
  isFinal: boolean;
}

const periodOf = ({ cycles }: Grid, name: CycleName): number | undefined =>
  cycles.find((cycle) => cycle.name === name)?.period;

function calendarPeriods(grid: Grid): number[] {
  const day = periodOf(grid, 'daily') ?? 0;
  const hasWeeks = periodOf(grid, 'weekly') !== undefined;
  // An hour is learned long before a day of very short steps is, and a year takes too long if there are weeks.
  const isUseful = (name: CycleName): boolean =>
    name === 'hourly' ? day > MOST_ROWS_A_DAY : name !== 'yearly' || !hasWeeks;
  return grid.cycles.filter(({ name }) => isUseful(name)).map(({ period }) => period);
}

/** Those of the most columns first. */
function periodsInRows(times: Float64Array, columns: Float64Array[], grid: Grid): number[] {
  const votes = new Map<number, number>();
  for (const values of columns) {
    const isKept = (_: number, row: number): boolean => !Number.isNaN(values[row]);
    let kept = values.filter(isKept);
    if (kept.every((value, row) => row === 0 || value >= kept[row - 1])) {
      kept = kept.map((value, row) => (row === 0 ? kept[1] - value : value - kept[row - 1]));
    }
    if (kept.length < WARM_UP_ROWS || !kept.every(Number.isFinite)) continue;
    const slots = runSteps(slotsOf(times.filter(isKept), grid));
    for (const period of runSteps(findPeriods(kept, slots, grid))) votes.set(period, (votes.get(period) ?? 0) + 1);
  }
  const ranked = [...votes].sort((a, b) => b[1] - a[1]).map(([period]) => period);
  return ranked
    .filter((period) => period >= 2)
    .slice(0, MAX_SEASONS)
    .sort((a, b) => a - b);
}

/** The slots of the first weekend, or for a series that starts in one, of the Monday after. */
function firstNovelDays(origin: number, step: number, day: number): [from: number, to: number] {
  const days = origin / (step * day) - FIRST_MONDAY;
  const weekday = days - 7 * Math.floor(days / 7);
  const [from, to] = weekday < 5 ? [5, 7] : [7, 8];
  return [Math.round((from - weekday) * day), Math.round((to - weekday) * day)];
}

export function planFor(times: Float64Array, columns: Float64Array[], settings: Settings): Planning {
  const { season, sensitivity } = settings;
  const distinct = Float64Array.from(new Set(times)).sort();
  const grid = gridOf(distinct);
  const isDated = grid.cycles.length > 0 || grid.step >= DAY;
  const isInOrder = times.every((time, row) => row === 0 || time >= times[row - 1]);
  let periods = season === 'auto' || season === false ? [] : [season];
  if (season === 'auto' && isDated) periods = calendarPeriods(grid);
  else if (season === 'auto' && isInOrder) periods = periodsInRows(times, columns, grid);

  const daily = periodOf(grid, 'daily');
  const day = isDated ? Math.min(Math.round(daily ?? 1), MOST_ROWS_A_DAY) : UNDATED_ROWS_A_DAY;
  const plan = new Float64Array(Plan.Periods + periods.length);
  plan[Plan.Origin] = times[0];
  plan[Plan.Step] = grid.step;
  plan[Plan.Leeway] = 1 / sensitivity;
  plan[Plan.Calm] = Math.max(Math.round(day / 8), 2);
  plan[Plan.Patience] = Math.max(day, 7);
  plan[Plan.Caution] = isDated ? day : 0;
  plan[Plan.ScarMemory] = 14 * (isDated ? day : MOST_ROWS_A_DAY);
  plan[Plan.LevelMemory] = Math.max(7 * day, 28);
  if (season === 'auto' && daily !== undefined) plan.set(firstNovelDays(times[0], grid.step, daily), Plan.NovelFrom);
  plan.set(periods, Plan.Periods);
  const isKnown = distinct.length >= LEAST_DISTINCT_TIMES && (isDated || season !== 'auto');
  return { plan, isFinal: isKnown || times.length >= MOST_PLANNING_ROWS };
}
