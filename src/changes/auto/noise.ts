// The noise that all segments share, fitted to what a segmentation leaves.
import type { Steps } from '../../data/steps.js';
import { packed, triangle } from '../../kernels/change-kernels.js';
import { addTo, fitLines, halfLogDeterminant, type LineFit, whitener } from '../algebra.js';
import type { Family, SharedNoise } from '../family.js';
import type { Moments } from '../moments.js';

/** Fewer rows than this cannot tell the columns' correlations. */
export const tellsCorrelation = (rows: number, columns: number): boolean => rows >= 2 * columns + 10;

export function fitSegment(moments: Moments, { lags, trend }: Family, from: number, to: number): LineFit {
  const size = (lags + 1) * moments.series.columns.length;
  return fitLines(moments.between(from + lags, to), moments.width - size, size, trend);
}

/**
 * The noise of y − carry·lag, column by column.
 * @param covariance Of [lag, y], or of y alone if there are no `carries`.
 */
function noiseOf(rows: number, covariance: Float64Array, carries: number[], floors: Float64Array): SharedNoise {
  const columns = floors.length;
  const first = carries.length;
  const innovations = new Float64Array(triangle(columns));
  for (let a = 0; a < columns; a++) {
    for (let b = tellsCorrelation(rows, columns) ? 0 : a; b <= a; b++) {
      let sum = covariance[packed(first + a, first + b)];
      if (first > 0) {
        sum += carries[a] * carries[b] * covariance[packed(a, b)];
        sum -= carries[a] * covariance[packed(a, first + b)] + carries[b] * covariance[packed(first + a, b)];
      }
      innovations[packed(a, b)] = a === b ? Math.max(sum, 0) + floors[a] : sum;
    }
  }
  const white = whitener(innovations, columns);
  const whitening = Array.from(floors, (_, a) => {
    const weights = new Float64Array(first + columns);
    for (let b = 0; b <= a; b++) {
      weights[first + b] = white[packed(a, b)];
      if (first > 0) weights[b] = -carries[b] * white[packed(a, b)];
    }
    return weights;
  });
  return { whitening, halfLogDeterminant: halfLogDeterminant(white, columns) };
}

/** The likeliest shared noise, given the segments. With a lag, each column follows its own last value. */
export function* fitNoise(
  moments: Moments,
  family: Family,
  bounds: number[],
  floors: Float64Array,
): Steps<SharedNoise> {
  const columns = floors.length;
  const { rows } = moments.series;
  const pooled = new Float64Array(triangle((family.lags + 1) * columns));
  const used = rows - family.lags * (bounds.length - 1);
  for (let i = 1; i < bounds.length; i++) {
    if (bounds[i] - bounds[i - 1] <= family.lags) continue;
    const fit = fitSegment(moments, family, bounds[i - 1], bounds[i]);
    addTo(pooled, fit.covariance, fit.rows / used);
    yield;
  }
  const carry = (j: number): number => pooled[packed(j, columns + j)] / (pooled[packed(j, j)] + 1e-10);
  const carries = Array.from({ length: family.lags * columns }, (_, j) => Math.min(Math.max(carry(j), -1), 1));
  return noiseOf(rows, pooled, carries, floors);
}

/** Independent noise as judged from the steps between rows, which changes of level hardly affect. */
export function noiseFromSteps(moments: Moments, floors: Float64Array): SharedNoise {
  const { rows } = moments.series;
  const columns = floors.length;
  const { covariance } = fitSegment(moments, { lags: 1, trend: false, shared: true }, 0, rows);
  const halved = covariance.map((entry) => entry / 2);
  const noise = noiseOf(rows, halved, Array<number>(columns).fill(1), floors);
  return { ...noise, whitening: noise.whitening.map((weights) => weights.subarray(columns)) };
}
