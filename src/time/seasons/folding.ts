// How much shorter a series' code is with a table of means by phase.
import { runSteps } from '../../data/steps.js';
import { movingAverage } from './moving-average.js';
import { phaseOf, rowsACycle } from './slots.js';

/** Some rows of a series, in order, each with its slot. */
export interface Samples {
  values: Float64Array;
  slots: Float64Array;
}

/** A weak or smooth season shows more clearly in means over this many parts of its cycle than in single rows. */
const COARSE_BINS = [168, 24, 8];
const TUNING_BINS = 48;
const TUNING_ROUNDS = 6;

export const spanOf = ({ slots }: Samples): number => slots[slots.length - 1] - slots[0] + 1;

/** A season must beat chance at each of about n periods, with 3 nats to spare. */
export const oddsOf = ({ values }: Samples): number => Math.log(values.length) + 3;

/** Less the mean of the cycle around each row, which takes out trends and most of a step, and leaves a season. */
export function detrended({ values, slots }: Samples, period: number): Samples {
  const rest = runSteps(movingAverage(values, runSteps(rowsACycle(slots, period))));
  for (let i = 0; i < rest.length; i++) rest[i] = values[i] - rest[i];
  return { values: rest, slots };
}

/** The mean of the rows in each part of each cycle, placed at the slot of its first row. */
function binned({ values, slots }: Samples, width: number): Samples {
  const means = new Float64Array(values.length);
  const starts = new Float64Array(values.length);
  let cells = 0;
  for (let from = 0, to = 0; from < values.length; from = to) {
    const cell = Math.floor((slots[from] + 0.5) / width);
    let sum = 0;
    for (; to < values.length && Math.floor((slots[to] + 0.5) / width) === cell; to++) sum += values[to];
    means[cells] = sum / (to - from);
    starts[cells++] = slots[from];
  }
  return { values: means.subarray(0, cells), slots: starts.subarray(0, cells) };
}

/** Each row's phase mean; how many phases have rows; and the sum of squares that the means explain. */
export function fold(
  { values, slots }: Samples,
  period: number,
  bins: number,
): { fitted: Float64Array; phases: number; explained: number } {
  const sums = new Float64Array(bins);
  const counts = new Float64Array(bins);
  const fitted = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const phase = phaseOf(slots[i], period, bins);
    fitted[i] = phase;
    sums[phase] += values[i];
    counts[phase]++;
  }
  let phases = 0;
  let explained = 0;
  for (let phase = 0; phase < bins; phase++) {
    if (counts[phase] === 0) continue;
    phases++;
    explained += sums[phase] ** 2 / counts[phase];
    sums[phase] /= counts[phase];
  }
  for (let i = 0; i < values.length; i++) fitted[i] = sums[fitted[i]];
  return { fitted, phases, explained };
}

/** The squares that an AR(1) model leaves. A negative coefficient would explain a season of two rows away. */
function innovationSquares(values: Float64Array): number {
  let squares = values[0] ** 2;
  let lagged = 0;
  for (let i = 1; i < values.length; i++) {
    squares += values[i] ** 2;
    lagged += values[i] * values[i - 1];
  }
  return squares - Math.max(lagged, 0) ** 2 / squares;
}

function gainWithBins(samples: Samples, period: number, bins: number, odds: number): number {
  const cells = binned(samples, period / bins);
  const count = cells.values.length;
  const { fitted: rest, phases } = fold(cells, period, bins);
  const freedom = phases - 1;
  if (freedom < 1 || count < 1.5 * phases + 2) return -Infinity;
  for (let i = 0; i < count; i++) rest[i] = cells.values[i] - rest[i];
  const without = innovationSquares(cells.values) / (count - 2);
  const within = innovationSquares(rest) / (count - 2 - freedom);
  // The variances are unbiased, so chance gains nothing on average. The charge is Laurent and Massart's bound on the rest.
  const gain = ((count - 2 - freedom) / 2) * Math.log(without / (within + 1e-12 * without));
  return (gain || 0) - Math.sqrt(freedom * odds) - odds;
}

/** In nats, after the table's cost. It is above 0 if the series has this season. */
export function seasonGain(samples: Samples, period: number): number {
  const rest = detrended(samples, period);
  const sizes = [Math.round(period), ...COARSE_BINS.filter((bins) => 2 * bins <= period)];
  return Math.max(...sizes.map((bins) => gainWithBins(rest, period, bins, oddsOf(samples))));
}

/** The period near `rough`, whole or not, that explains most. */
export function tunePeriod(samples: Samples, rough: number): number {
  const rest = detrended(samples, rough);
  const explainedBy = (period: number): number => fold(rest, period, TUNING_BINS).explained;
  let best = rough;
  let most = explainedBy(rough);
  // The first step shifts the last cycle by an eighth of its length.
  for (let round = 0, step = rough ** 2 / spanOf(samples) / 8; round < TUNING_ROUNDS; round++, step /= 2) {
    for (const period of [best - step, best + step]) {
      const explained = explainedBy(period);
      if (explained <= most) continue;
      best = period;
      most = explained;
    }
  }
  return Math.max(best, 2);
}
