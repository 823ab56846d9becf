// How far a segmentation's residuals are from independent Gaussian noise, which the price of a change assumes.
import type { Steps } from '../../data/steps.js';
import { packed, triangle } from '../../kernels/change-kernels.js';
import { type LineFit, whitener } from '../algebra.js';
import type { GaussianCost } from '../segment-cost.js';
import { type Series, timeAt } from '../series.js';
import { fitSegment } from './noise.js';

/** The factors by which chance differences between segments exceed those of such noise. */
export interface Inflation {
  /** In means and coefficients: from residuals that persist. Benchmark: hasc, in change-sets. */
  level: number;
  /** In covariances: from heavy tails, and from bursts. Benchmark: hasc. */
  spread: number;
  /**
   * In nats: what a change gains from its first row alone, where tails are so heavy that jumps are noise too.
   * Test: "takes the jumps of persistent, heavy-tailed noise for no change".
   */
  jump: number;
}

/** Rows are read in runs, spread over the series, up to about this many. */
const SAMPLE_ROWS = 16_384;
const RUN_ROWS = 64;
const MOST_CORRELATION = 0.95;
/** A larger jump is no part of the noise, however heavy its tails. */
const MOST_JUMP_SQUARE = 400;
/** Segments are cut to fit the extremes, so the tails within them look lighter than they are. Benchmark: hasc. */
const HIDDEN_TAILS = 1.5;

/** Sums over rows and columns. e is a whitened residual, and q is e² less its segment's mean of that. */
class Tally {
  count = 0;
  /** Of e times the one before. */
  lagged = 0;
  squares = 0;
  laggedSquares = 0;
  /** Of q at segments' first rows, which a model with lags leaves out. */
  jumps = 0;
}

interface Residuals {
  line: LineFit;
  whitening: Float64Array[];
  meanSquares: number[];
}

function ownWhitening({ covariance }: LineFit, ridges: number[], columns: number): Float64Array[] {
  const ridged = covariance.slice();
  for (const [a, ridge] of ridges.entries()) ridged[packed(a, a)] += ridge;
  const white = whitener(ridged, ridges.length);
  const first = ridges.length - columns;
  return Array.from({ length: columns }, (_, j) => white.subarray(triangle(first + j), triangle(first + j + 1)));
}

/** The mean square of a whitened residual from a segment's own lines. */
function meanSquareOf(weights: Float64Array, { covariance }: LineFit): number {
  let variance = 0;
  for (let a = 0, at = 0; a < weights.length; a++) {
    for (let b = 0; b <= a; b++) variance += weights[a] * weights[b] * covariance[at++] * (a === b ? 1 : 2);
  }
  return variance;
}

function residualAt(series: Series, row: number, weights: Float64Array, line: LineFit): number {
  const first = (row + series.order + 1) * series.columns.length - line.means.length;
  const time = timeAt(series, row) - line.time;
  let sum = 0;
  for (let a = 0; a < weights.length; a++) {
    sum += weights[a] * (series.values[first + a] - line.means[a] - line.slopes[a] * time);
  }
  return sum;
}

function tallyRun(
  series: Series,
  { line, whitening, meanSquares }: Residuals,
  from: number,
  to: number,
  tally: Tally,
): void {
  for (const [j, weights] of whitening.entries()) {
    for (let row = from, last = 0, lastSquare = 0; row < to; row++) {
      const residual = residualAt(series, row, weights, line);
      const square = residual * residual - meanSquares[j];
      tally.lagged += residual * last;
      tally.squares += square * square;
      tally.laggedSquares += square * lastSquare;
      last = residual;
      lastSquare = square;
    }
    tally.count += to - from;
  }
}

function* tallyResiduals(cost: GaussianCost, bounds: number[]): Steps<Tally> {
  const { moments, rows, ridges } = cost;
  const { family, floors, noise } = cost.settings;
  const everyRun = Math.ceil(rows / SAMPLE_ROWS);
  const tally = new Tally();
  for (let i = 1, run = 0; i < bounds.length; i++) {
    const [start, end] = [bounds[i - 1] + family.lags, bounds[i]];
    const line = fitSegment(moments, family, bounds[i - 1], end);
    const whitening = noise?.whitening ?? ownWhitening(line, ridges, floors.length);
    const meanSquares = whitening.map((weights) => meanSquareOf(weights, line));
    for (const [j, weights] of i > 1 && family.lags > 0 ? whitening.entries() : []) {
      const square = residualAt(moments.series, bounds[i - 1], weights, line) ** 2 - meanSquares[j];
      if (square < MOST_JUMP_SQUARE) tally.jumps += square;
    }
    for (let from = start; from < end; from += RUN_ROWS) {
      if (run++ % everyRun > 0) continue;
      tallyRun(moments.series, { line, whitening, meanSquares }, from, Math.min(from + RUN_ROWS, end), tally);
      yield;
    }
  }
  return tally;
}

export function* measureInflation(cost: GaussianCost, bounds: number[]): Steps<Inflation> {
  const tally = yield* tallyResiduals(cost, bounds);
  const error = 1 / Math.sqrt(cost.rows);
  /** The long-run variance of an AR(1) process over its variance, with one standard error taken off. */
  const persistence = (correlation: number): number => {
    const sure = Math.min(Math.max(correlation - error, 0), MOST_CORRELATION);
    return (1 + sure) / (1 - sure);
  };
  // The variance of e² is 2 for Gaussian noise.
  const excess = tally.squares / (2 * tally.count) - 1;
  const tails = 1 + HIDDEN_TAILS * excess;
  const jump = excess > error && bounds.length > 2 ? Math.max(tally.jumps / (2 * (bounds.length - 2)), 0) : 0;

  const level = persistence(tally.lagged / tally.count);
  if (cost.settings.family.shared) return { level, spread: Math.max(tails, 1), jump };
  const bursts = persistence(tally.squares > 0 ? tally.laggedSquares / tally.squares : 0);
  return { level, spread: Math.max(tails * bursts, 1), jump };
}
