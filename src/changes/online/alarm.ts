// A cheap test on every row, which says when the recent rows are worth a full search: Page's CUSUM of each column's
// innovations, up and down, and of their squares, up and down.
import { packed } from '../../kernels/change-kernels.js';
import { fitLines } from '../algebra.js';
import type { Analysis } from '../segment.js';

/** The state of one column. Snapshots hold it as it is. */
const enum Field {
  Centre,
  /** One over the innovations' standard deviation. */
  Precision,
  Carry,
  Last,
  Rise,
  Fall,
  Widening,
  Narrowing,
  Count,
}

export const ALARM_FIELDS: number = Field.Count;

const THRESHOLD = 9;
/** So that one spike is soon forgotten. */
const CEILING = 1.5 * THRESHOLD;
/** Half of the shift, in standard deviations, that the sums are quickest to see. */
const ALLOWANCE = 0.5;
const MOST_PRECISION = 1e300;

function accumulate(state: Float64Array, at: number, term: number): boolean {
  const sum = state[at] + term;
  state[at] = sum > 0 ? Math.min(sum, CEILING) : 0;
  return sum > THRESHOLD;
}

/** Takes one value of column `j`, and says whether the column looks changed. */
export function sounds(state: Float64Array, j: number, value: number): boolean {
  const at = j * Field.Count;
  const centre = state[at + Field.Centre];
  const surprise = value - centre - state[at + Field.Carry] * (state[at + Field.Last] - centre);
  state[at + Field.Last] = value;
  const innovation = surprise * state[at + Field.Precision];
  const square = innovation * innovation;
  const rises = accumulate(state, at + Field.Rise, innovation - ALLOWANCE);
  const falls = accumulate(state, at + Field.Fall, -innovation - ALLOWANCE);
  // The log likelihood ratios for twice and for half the standard deviation.
  const widens = accumulate(state, at + Field.Widening, 0.375 * Math.min(square, 16) - Math.LN2);
  const isStill = state[at + Field.Precision] === MOST_PRECISION || state[at + Field.Precision] === 0;
  const narrows = !isStill && accumulate(state, at + Field.Narrowing, Math.LN2 - 1.5 * square);
  return rises || falls || widens || narrows;
}

/** Sets what is usual for each of `names` from the analysed rows, `from` on. */
export function calibrate(state: Float64Array, names: string[], { series, found }: Analysis, from: number): void {
  for (const { name, centre } of series.constants) {
    state.set([centre, MOST_PRECISION, 0], names.indexOf(name) * Field.Count);
  }
  if (found === undefined) return;
  const width = series.columns.length;
  const { means, covariance } = fitLines(found.moments.between(from + 1, series.rows), 0, 2 * width, false);
  for (const [j, { name, centre, scale }] of series.columns.entries()) {
    const now = width + j;
    const carry = Math.min(Math.max(covariance[packed(j, now)] / (covariance[packed(j, j)] + 1e-12), -1), 1);
    const variance = Math.max(covariance[packed(now, now)] - carry * covariance[packed(j, now)], 1e-10);
    const precision = Math.min(1 / (scale * Math.sqrt(variance)), MOST_PRECISION);
    state.set([centre + scale * means[now], precision, carry], names.indexOf(name) * Field.Count);
  }
}

export function silence(state: Float64Array): void {
  for (let at = 0; at < state.length; at += Field.Count) state.fill(0, at + Field.Rise, at + Field.Count);
}
