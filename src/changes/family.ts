// The kinds of Gaussian model that a segment may have, and their description for the kernel.
import { digamma } from '../data/distributions.js';
import { Cost, packed, triangle } from '../kernels/change-kernels.js';
import { fitLines, halfLogDeterminant, whitener } from './algebra.js';
import type { Moments } from './moments.js';

/** A kind of Gaussian model for the segments. */
export interface Family {
  /** Each row is regressed on this many before it. */
  lags: number;
  trend: boolean;
  /** The segments differ only in their level and trend, and have one noise between them. */
  shared: boolean;
}

/** Noise that all segments share. */
export interface SharedNoise {
  /** For each column, the weights on x that give its whitened innovation. */
  whitening: Float64Array[];
  halfLogDeterminant: number;
}

export interface CostSettings {
  family: Family;
  /** Added to each column's variance: differences below it do not count. */
  floors: Float64Array;
  minSize: number;
  noise?: SharedNoise | undefined;
  /** Whether to take out what a short segment gains from overfitting, beyond ½ a parameter. */
  unbiased?: boolean;
  /** A segment of n rows costs this over √n more, as heavy tails make short runs of extremes likelier. */
  shortness?: number;
}

/** Keeps a regression on lags solvable, and is too small to bias it. */
export const LAG_RIDGE = 1e-10;
const CORRECTED_ROWS = 512;
/** Beyond those that make a segment's own covariance exist at all. */
const SPARE_ROWS = 6;

const regressorCount = ({ lags, trend, shared }: Family, columns: number): number =>
  1 + Number(trend) + (shared ? 0 : lags * columns);

/** Of one segment. */
export const parameterCount = (family: Family, columns: number): number =>
  regressorCount(family, columns) * columns + (family.shared ? 0 : triangle(columns));

export const leastRows = (family: Family, columns: number): number =>
  family.lags + regressorCount(family, columns) + (family.shared ? Number(family.trend) * 2 : columns + SPARE_ROWS);

const overfits = new Map<string, Float64Array>();

/** By count of rows: the expectation of −(n/2)·ln|Σ̂|, a Wishart's, less the ½ a parameter that it tends to. */
function overfitOf(family: Family, columns: number): Float64Array {
  const regressors = regressorCount(family, columns);
  const name = `${regressors} ${columns}`;
  const known = overfits.get(name);
  if (known !== undefined) return known;
  const overfit = new Float64Array(CORRECTED_ROWS + 32 * (regressors + columns));
  for (let n = regressors + columns; n < overfit.length; n++) {
    let sum = columns * Math.log(2 / n);
    for (let j = 0; j < columns; j++) sum += digamma((n - regressors - j) / 2);
    overfit[n] = (-n * sum - parameterCount(family, columns)) / 2;
  }
  overfits.set(name, overfit);
  return overfit;
}

/**
 * A segment's first rows have their lags in the one before, so its model cannot explain them. They cost what a row does
 * under the whole series' model; where the noise is shared, with no help from the lags, since a jump is the evidence.
 */
function firstRowCost(moments: Moments, { shared }: Family, ridges: number[]): number {
  const columns = moments.series.columns.length;
  const used = shared ? ridges.slice(-columns) : ridges;
  const { covariance } = fitLines(moments.whole, moments.width - used.length, used.length, false);
  for (const [a, ridge] of used.entries()) covariance[packed(a, a)] += ridge;
  const white = whitener(covariance, used.length);
  return halfLogDeterminant(white, used.length) - halfLogDeterminant(white, used.length - columns);
}

/** The kernel's description of a cost. */
export function packModel(moments: Moments, settings: CostSettings, minSize: number, ridges: number[]): Float64Array {
  const { family, floors, noise, unbiased, shortness = 0 } = settings;
  const { order, clock } = moments.series;
  const columns = floors.length;
  const overfit =
    unbiased && !family.shared ? overfitOf(family, columns) : new Float64Array(shortness > 0 ? CORRECTED_ROWS : 1);
  const weights = Cost.Fields + ridges.length;
  const extras = weights + (noise ? triangle(ridges.length) : 0);
  const model = new Float64Array(extras + overfit.length);
  model[Cost.Columns] = columns;
  model[Cost.Order] = order;
  model[Cost.Lags] = family.lags;
  model[Cost.Trend] = Number(family.trend);
  model[Cost.Shared] = Number(family.shared);
  model[Cost.Even] = Number(clock.length === 0);
  model[Cost.LeastRows] = minSize - family.lags;
  model[Cost.PerRow] = noise ? noise.halfLogDeterminant - columns / 2 : 0;
  model.set(ridges, Cost.Fields);
  for (const white of noise?.whitening ?? []) {
    for (let a = 0, at = weights; a < white.length; a++) {
      for (let b = 0; b <= a; b++) model[at++] += white[a] * white[b] * (a === b ? 0.5 : 1);
    }
  }
  const firstRows = family.lags > 0 ? family.lags * firstRowCost(moments, family, ridges) : 0;
  for (let n = 0; n < overfit.length; n++) {
    const short = shortness > 0 && n < CORRECTED_ROWS ? 1 / Math.sqrt(n || 1) - 1 / Math.sqrt(CORRECTED_ROWS - 1) : 0;
    model[extras + n] = overfit[n] + firstRows + shortness * short;
  }
  return model;
}

/** The least variance that each column is taken to have: what rounding leaves, and at least `least`. */
export function floorsOf({ series }: Moments, least = 0): Float64Array {
  const rounding = Math.max(1e-10, 1e-14 * series.rows);
  return Float64Array.from(series.columns, ({ jitter }) => Math.max(least, rounding, jitter.grain ** 2 / 12));
}
