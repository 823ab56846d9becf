// A cheap test on every row, which says when the recent rows are worth a full search: Page's CUSUM of each column's
// innovations, up and down, and of their squares, up and down.
import { runSteps } from '../../data/steps.js';
import { NO_CLOCK } from '../arrange.js';
import { prepareSeries } from '../series.js';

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

/** Sets what is usual for column `j`, from some of its values. */
export function calibrate(state: Float64Array, j: number, values: Float64Array): void {
  if (values.length === 0) return;
  const series = runSteps(prepareSeries([{ name: '', log: false, values }], NO_CLOCK, 0, true));
  const { centre, scale } = series.columns[0] ?? series.constants[0];
  let lagged = 0;
  for (let row = 1; row < series.rows && scale > 0; row++) lagged += series.values[row] * series.values[row - 1];
  const carry = lagged / series.rows;
  let squares = 0;
  for (let row = 1; row < series.rows && scale > 0; row++)
    squares += (series.values[row] - carry * series.values[row - 1]) ** 2;
  const precision = Math.min(1 / (scale * Math.sqrt(Math.max(squares / series.rows, 1e-10))), MOST_PRECISION);
  state.set([centre, precision, carry, values[values.length - 1]], j * Field.Count);
}

export function silence(state: Float64Array): void {
  for (let at = 0; at < state.length; at += Field.Count) state.fill(0, at + Field.Rise, at + Field.Count);
}
