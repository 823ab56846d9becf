// How much shorter a series' code is with a table of means by phase.
import { runSteps, type Steps } from '../../data/steps.js';
import { movingAverage } from './moving-average.js';
import { phaseOf, rowsACycle } from './slots.js';

/** Some rows of a series, in order, each with its slot. */
export interface Samples {
  values: Float64Array;
  slots: Float64Array;
}

/** A weak or smooth season shows more clearly in means over this many parts of its cycle than in single rows. */
const COARSE_BINS = [168, 24, 8];
const MOST_ORDER = 8;
/** Three in four of this many parts must have this share of the season that the others have. */
const PARTS = 8;
const LEAST_SHARE = 0.5;
/** A swing that keeps no strict time leaves slow movement of more than this share of its own. */
const MOST_SLOW_REST = 0.125;
/** A step or a drift bends the best period a little, so a fraction may leave only this share of what a whole number does. */
const FRACTION_SHARE = 0.8;
const TUNING_BINS = 48;
const TUNING_ROUNDS = 6;

export const spanOf = ({ slots }: Samples): number => slots[slots.length - 1] - slots[0] + 1;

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

/** The squares that an autoregression leaves, by the recursion of Levinson and Durbin. */
function innovationSquares(values: Float64Array, order: number): number {
  const products = new Float64Array(order + 1);
  for (let lag = 0; lag <= order; lag++) {
    let sum = 0;
    for (let i = lag; i < values.length; i++) sum += values[i] * values[i - lag];
    products[lag] = sum;
  }
  let squares = products[0];
  let weights: number[] = [];
  for (let lag = 1; lag <= order && squares > 0; lag++) {
    const reflection =
      weights.reduce((rest, weight, k) => rest - weight * products[lag - 1 - k], products[lag]) / squares;
    weights = [...weights.map((weight, k) => weight - reflection * weights[lag - 2 - k]), reflection];
    squares *= 1 - reflection * reflection;
  }
  return squares;
}

function gainWithBins(samples: Samples, period: number, bins: number, odds: number): number {
  const cells = binned(samples, period / bins);
  const count = cells.values.length;
  const { fitted: rest, phases } = fold(cells, period, bins);
  const freedom = phases - 1;
  // Long enough for wander and for a swing that keeps no time, and too short to reach back a cycle.
  const order = Math.min(Math.ceil(bins / 6), MOST_ORDER);
  const spare = count - 1 - order;
  if (freedom < 1 || spare < 1.5 * phases) return -Infinity;
  for (let i = 0; i < count; i++) rest[i] = cells.values[i] - rest[i];
  const without = innovationSquares(cells.values, order) / spare;
  const within = innovationSquares(rest, order) / (spare - freedom);
  // The variances are unbiased, so chance gains nothing on average. The charge is Laurent and Massart's bound on the rest.
  const gain = ((spare - freedom / 2) / 2) * Math.log(without / (within + 1e-12 * without));
  return (gain || 0) - Math.sqrt(freedom * odds) - odds;
}

/**
 * In nats, after the table's cost. It is above 0 if the series has this season.
 * @param odds Chance passes about once in e to this power.
 */
export function seasonGain(samples: Samples, period: number, odds: number): number {
  const rest = detrended(samples, period);
  const sizes = [Math.round(period), ...COARSE_BINS.filter((bins) => 2 * bins <= period)];
  return Math.max(...sizes.map((bins) => gainWithBins(rest, period, bins, odds)));
}

/** The slow movement that a season leaves, as a share of its own. A large step leaves much, but in one part alone. */
function slowRest(rest: Samples, period: number, parts: number): number {
  const { values } = rest;
  const { fitted, explained } = fold(rest, period, Math.round(period));
  const lag = Math.ceil(period / 16);
  const products = new Float64Array(parts);
  for (let i = lag; i < values.length; i++) {
    products[Math.floor((i * parts) / values.length)] += (values[i] - fitted[i]) * (values[i - lag] - fitted[i - lag]);
  }
  const usual = Math.abs(products.sort()[(parts - 1) >> 1]);
  return products.reduce((sum, product) => sum + Math.min(product, 4 * usual), 0) / explained;
}

/**
 * Whether the season is there throughout, and keeps time: most parts of the series follow the table of the others.
 * Footsteps repeat too, but only for a while.
 * @param isStill Whether nothing moves between two of the samples, which says nothing either way.
 */
export function recurs(samples: Samples, period: number, isStill: (from: number, to: number) => boolean): boolean {
  const { values, slots } = detrended(samples, period);
  const parts = Math.max(Math.min(Math.floor(spanOf(samples) / period), PARTS), 2);
  if (slowRest({ values, slots }, period, parts) > MOST_SLOW_REST) return false;
  const bins = Math.min(Math.round(period), TUNING_BINS);
  const sums = Array.from({ length: parts + 1 }, () => new Float64Array(bins));
  const counts = Array.from({ length: parts + 1 }, () => new Float64Array(bins));
  const shares: number[] = [];
  const startOf = (part: number): number => Math.floor((part * values.length) / parts);
  for (let part = 0; part < parts; part++) {
    for (let i = startOf(part); i < startOf(part + 1); i++) {
      const phase = phaseOf(slots[i], period, bins);
      sums[part][phase] += values[i];
      counts[part][phase]++;
      sums[parts][phase] += values[i];
      counts[parts][phase]++;
    }
  }
  for (let part = 0; part < parts; part++) {
    let product = 0;
    let squares = 0;
    for (let phase = 0; phase < bins; phase++) {
      const others = (sums[parts][phase] - sums[part][phase]) / (counts[parts][phase] - counts[part][phase] || 1);
      product += others * sums[part][phase];
      squares += others * others * counts[part][phase];
    }
    if (!isStill(startOf(part), startOf(part + 1))) shares.push(product / squares || 0);
  }
  return shares.sort((a, b) => a - b)[Math.floor(shares.length / 4)] > LEAST_SHARE;
}

/** The period near `rough` that explains most. It is whole, unless a fraction explains clearly more. */
export function* tunePeriod(samples: Samples, rough: number): Steps<number> {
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
    yield;
  }
  const squares = rest.values.reduce((sum, value) => sum + value * value, 0);
  const leftBy = (period: number): number => squares - fold(rest, period, Math.round(period)).explained;
  const [whole] = [best, rough].map((near) => Math.max(Math.round(near), 2)).sort((a, b) => leftBy(a) - leftBy(b));
  return best > 2 && leftBy(best) < FRACTION_SHARE * leftBy(whole) ? best : whole;
}
