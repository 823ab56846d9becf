// Small symmetric matrices, held as packed lower triangles.
import { packed, triangle } from '../kernels/change-kernels.js';

const LEAST_PIVOT = 1e-14;

/** The triangle W with W·matrix·Wᵀ = I: the inverse of the Cholesky factor. */
export function whitener(matrix: Float64Array, size: number): Float64Array {
  const inverse = new Float64Array(triangle(size));
  for (let a = 0; a < size; a++) {
    const own = triangle(a);
    let pivot = matrix[own + a];
    for (let b = 0; b < a; b++) {
      const other = triangle(b);
      let factor = 0;
      for (let k = 0; k <= b; k++) factor += inverse[other + k] * matrix[own + k];
      for (let k = 0; k <= b; k++) inverse[own + k] -= factor * inverse[other + k];
      pivot -= factor * factor;
    }
    inverse[own + a] = 1;
    const scale = 1 / Math.sqrt(Math.max(pivot, LEAST_PIVOT));
    for (let k = 0; k <= a; k++) inverse[own + k] *= scale;
  }
  return inverse;
}

/** ½·ln of the determinant of the matrix that `white` whitens. */
export function halfLogDeterminant(white: Float64Array, size: number): number {
  let sum = 0;
  for (let a = 0; a < size; a++) sum -= Math.log(white[packed(a, a)]);
  return sum;
}

/** The inverse of the matrix that `white` whitens, times `vector`. */
export function solveWith(white: Float64Array, vector: ArrayLike<number>): Float64Array {
  const solution = new Float64Array(vector.length);
  for (let a = 0; a < vector.length; a++) {
    const own = triangle(a);
    let sum = 0;
    for (let b = 0; b <= a; b++) sum += white[own + b] * vector[b];
    for (let b = 0; b <= a; b++) solution[b] += white[own + b] * sum;
  }
  return solution;
}

export function addTo(sum: Float64Array, terms: Float64Array, weight = 1): Float64Array {
  for (let i = 0; i < sum.length; i++) sum[i] += weight * terms[i];
  return sum;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The line through some rows of each variable, and the covariance of what it leaves. */
export interface LineFit {
  rows: number;
  time: number;
  timeVariance: number;
  means: Float64Array;
  /** Zeros if no trend was asked for. */
  slopes: Float64Array;
  covariance: Float64Array;
}

/** Fits `size` variables of x, from `first` on, given moments of [1, t, x]. Time varies by at least `leastVariance`. */
export function fitLines(
  moments: Float64Array,
  first: number,
  size: number,
  trend: boolean,
  leastVariance: number = (moments[0] ** 2 - 1) / 12,
): LineFit {
  const rows = moments[0];
  const time = moments[1] / rows;
  const timeVariance = Math.max(moments[2] / rows - time * time, leastVariance, 1e-300);
  const means = new Float64Array(size);
  const slopes = new Float64Array(size);
  const covariance = new Float64Array(triangle(size));
  for (let a = 0, at = 0; a < size; a++) {
    const row = triangle(first + a + 2);
    means[a] = moments[row] / rows;
    if (trend) slopes[a] = (moments[row + 1] / rows - means[a] * time) / timeVariance;
    for (let b = 0; b <= a; b++) {
      covariance[at++] =
        moments[row + 2 + first + b] / rows - means[a] * means[b] - slopes[a] * slopes[b] * timeVariance;
    }
    covariance[at - 1] = Math.max(covariance[at - 1], 0);
  }
  return { rows, time, timeVariance, means, slopes, covariance };
}
