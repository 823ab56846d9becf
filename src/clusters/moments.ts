// The mean and covariance of each label's rows.
import { called, type Steps } from '../data/steps.js';
import type { Kernels } from '../kernels/kernels.js';
import { type Square, sum, symmetric, type Vector, vector } from './matrix.js';

export interface Moments {
  count: number;
  mean: Vector;
  covariance: Square;
}

export interface Units {
  centre: Vector;
  scale: Vector;
}

/** In standard units. Rows labelled −1 are passed over, and a label with no rows has NaN moments. */
export function* momentsByLabel(
  kernels: Kernels,
  columns: readonly Float64Array[],
  { centre, scale }: Units,
  labels: Int32Array,
  labelCount: number,
): Steps<Moments[]> {
  const { labelMoments, labelMomentsInBackground } = kernels.clusters;
  const d = columns.length;
  const size = 1 + 2 * d + d * d;
  const sums = new Float64Array(labelCount * size);
  const inverseScales = Float64Array.from(scale, (value) => 1 / value);
  const rowsAStep = Math.ceil((kernels.level === 'js' ? 1e6 : 1e7) / (d * d + 30));
  for (let from = 0; from < labels.length; from += rowsAStep) {
    const parts = columns.map((column) => column.subarray(from, from + rowsAStep));
    const args = [parts, inverseScales, labels.subarray(from, from + rowsAStep), sums] as const;
    const isLong = 2 * args[2].length > rowsAStep;
    yield* called({
      run: () => labelMoments(...args),
      inBackground: labelMomentsInBackground && isLong ? () => labelMomentsInBackground(...args) : undefined,
    });
    yield;
  }
  return Array.from({ length: labelCount }, (_, k) => {
    const own = sums.subarray(k * size);
    const shift = vector(d, (j) => own[1 + d + j] / own[0]);
    return {
      count: own[0],
      mean: vector(d, (j) => (own[1 + j] - centre[j]) / scale[j] + shift[j]),
      covariance: symmetric(d, (a, b) => own[1 + 2 * d + a * d + b] / own[0] - shift[a] * shift[b]),
    };
  });
}

/** Adds to the lower half. */
function addScatter(scatter: Float64Array, { count, mean, covariance }: Moments, centre: Vector): void {
  const d = mean.length;
  for (let a = 0; a < d; a++) {
    for (let b = 0; b <= a; b++)
      scatter[a * d + b] += count * (covariance[a * d + b] + (mean[a] - centre[a]) * (mean[b] - centre[b]));
  }
}

/** The moments of several groups taken as one. */
export function pooled(groups: readonly Moments[]): Moments {
  const d = groups[0].mean.length;
  const count = sum(groups.map((group) => group.count));
  const mean = vector(d, (j) => sum(groups.map((group) => group.count * group.mean[j])) / count);
  const scatter = new Float64Array(d * d);
  for (const group of groups) addScatter(scatter, group, mean);
  return { count, mean, covariance: symmetric(d, (a, b) => scatter[a * d + b] / count) };
}
