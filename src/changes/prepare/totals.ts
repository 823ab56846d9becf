// Running totals, which are searched by their rate.
import { sortedSample } from '../../data/normal-scores.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { slotAt } from '../../time/seasons/slots.js';

/** A column with fewer rises is a staircase, and each is a change. */
const LEAST_RISES = 10;
/** For each fall that is no reset; and for each reset. */
const RISES_A_FALL = 20;
const RISES_A_RESET = 4;
/** A loss is more than this many rows' growth, and a reset leaves less than this many large rises. */
const ROWS_OF_GROWTH = 3;
/** A jump is this many times what is usual of its kind. */
const STANDING_OUT = 8;
/** The 95th percentile of a Gaussian's distances from its median is 2.9 times their median. */
const LIGHT_TAILS = 4;

/** A sudden loss or gain. */
export interface Jump {
  row: number;
  before: number;
  after: number;
  /** In nats, as if the rate's noise were exponential. */
  surprise: number;
}

export interface Total {
  /** The growth in each row's slot. A first row, a reset, a jump or a glitch has an earlier row's. */
  rates: Float64Array;
  jumps: Jump[];
}

/** The rows at which `values` fall, or `undefined` if they are too many for a running total. */
function* fallsOf(values: Float64Array): Steps<{ falls: number[]; rises: number } | undefined> {
  const falls: number[] = [];
  let rises = 0;
  for (let row = 1; row < values.length; row++) {
    if (values[row] > values[row - 1]) rises++;
    else if (values[row] < values[row - 1] && falls.push(row) > LEAST_RISES + rises / RISES_A_RESET) return undefined;
    if (row % (1 << 16) === 0) yield;
  }
  return rises >= LEAST_RISES ? { falls, rises } : undefined;
}

const percentile = (sorted: Float64Array, share: number): number => sorted[Math.floor(share * (sorted.length - 1))];

/** @param leastRows Jumps closer than this are one, and a jump that is undone sooner is a glitch. */
export function* asTotal(values: Float64Array, slots: Float64Array, leastRows: number): Steps<Total | undefined> {
  const { falls, rises } = (yield* fallsOf(values)) ?? { falls: [], rises: 0 };
  if (rises === 0) return undefined;
  const rows = values.length;
  const rates = new Float64Array(rows);
  yield* inSlices(rows, (from, to) => {
    for (let row = Math.max(from, 1); row < to; row++) {
      rates[row] = (values[row] - values[row - 1]) / Math.max(slotAt(slots, row) - slotAt(slots, row - 1), 1);
    }
  });
  const sample = sortedSample(rates.subarray(1));
  if (!Number.isFinite(sample[sample.length - 1] - sample[0])) return undefined;
  const upward = sample.filter((rate) => rate > 0);
  const large = percentile(upward, 0.95);
  const usual = upward.reduce((sum, rate) => sum + Math.min(rate, large), 0) / sample.length;
  const median = percentile(sample, 0.5);
  const distances = sample.map((rate) => Math.abs(rate - median)).sort();
  const hasLightTails = percentile(distances, 0.95) <= LIGHT_TAILS * percentile(distances, 0.5) + 1e-9 * large;
  const mostRate = hasLightTails ? STANDING_OUT * large : Infinity;

  const isReset = (row: number): boolean =>
    values[row] >= 0 &&
    values[row] <= Math.max(ROWS_OF_GROWTH * large, values[row - 1] / 100) &&
    2 * values[row] < values[row - 1];
  const losses = Float64Array.from(
    falls.filter((row) => !isReset(row)),
    (row) => -rates[row],
  ).sort();
  if (losses.length * RISES_A_FALL > rises || falls.length * RISES_A_RESET > rises) return undefined;
  // Where small falls are common, as refunds are, they are a part of the rate.
  const leastLoss = Math.max(
    ROWS_OF_GROWTH * usual,
    losses.length > Math.log(rows) ? STANDING_OUT * percentile(losses, 0.5) : 0,
  );

  const isOdd = (row: number): boolean =>
    rates[row] > mostRate || -rates[row] > leastLoss || (rates[row] < 0 && isReset(row));
  const jumps: Jump[] = [];
  const odd: number[] = [0];
  for (let row = 1; row < rows; row++) {
    if (row % (1 << 16) === 0) yield;
    if (!isOdd(row)) continue;
    let last = row;
    for (let next = row + 1; next < Math.min(last + leastRows, rows); next++) if (isOdd(next)) last = next;
    const [before, after] = [values[row - 1], values[last]];
    const rate = (after - before) / (last - row + 1);
    const isJump = (rate > mostRate || before - after > leastLoss) && !isReset(row) && !isReset(last);
    const surprise = Math.abs(after - before) / (percentile(distances, 0.5) || usual);
    // A longer run of large rises is a rate of its own.
    if (rate < 0 || last - row < leastRows) {
      if (isJump) jumps.push({ row, before, after, surprise });
      for (let at = row; at <= last; at++) odd.push(at);
    }
    row = last;
  }
  for (const row of odd) rates[row] = NaN;
  for (const row of odd) {
    const near = [row - 2, row - 1, row + 1, row + 2].map((at) => rates[at]).find((rate) => !Number.isNaN(rate ?? NaN));
    rates[row] = near ?? median;
  }
  // The differences along a straight line differ by rounding alone.
  yield* inSlices(rows, (from, to) => {
    for (let row = Math.max(from, 1); row < to; row++) {
      const rounding = 4 * Number.EPSILON * (Math.abs(values[row]) + Math.abs(values[0]));
      if (Math.abs(rates[row] - rates[row - 1]) <= rounding) rates[row] = rates[row - 1];
    }
  });
  return { rates, jumps };
}
