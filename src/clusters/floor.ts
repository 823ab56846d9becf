// Keeps a covariance from collapsing.
import type { Steps } from '../data/steps.js';
import { eigen } from './eigen.js';
import { Cholesky, COSTLY_COLUMNS, endsStep, type Square, symmetric, type Vector } from './matrix.js';

/** Adds to the lower half. */
function addOuterProduct(matrix: Float64Array, weight: number, axis: Float64Array): void {
  const d = axis.length;
  for (let a = 0; a < d; a++) {
    const scaled = weight * axis[a];
    for (let b = 0; b <= a; b++) matrix[a * d + b] += scaled * axis[b];
  }
}

/** The nearest covariance that is, in every direction, at least the diagonal matrix `least`, and safe to factor. */
export function* floored(covariance: Square, least: Vector): Steps<Square> {
  const d = least.length;
  if (d >= COSTLY_COLUMNS) yield;
  // Beside a huge variance, a small one in a slanted direction would be lost in rounding.
  const floor = least.map((value, j) => Math.max(value, 1e-9 * Math.abs(covariance[j * d + j])));
  const excess = covariance.slice();
  for (let j = 0; j < d; j++) excess[j * d + j] -= floor[j];
  if ((yield* Cholesky.of(excess)).dependent.length === 0) return covariance;
  const roots = floor.map(Math.sqrt);
  const { values, vectors } = yield* eigen(symmetric(d, (a, b) => covariance[a * d + b] / (roots[a] * roots[b])));
  const raised = new Float64Array(d * d);
  for (let j = 0; j < d; j++) {
    addOuterProduct(raised, Math.max(values[j], 1, 1e-12 * values[d - 1]), vectors[j]);
    if (endsStep(j, d)) yield;
  }
  return symmetric(d, (a, b) => raised[a * d + b] * roots[a] * roots[b]);
}
