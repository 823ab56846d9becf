// Gives each column with no amount its expected sums, by regression on those that have one.
import { Cell, MAX_CLUSTER_COLUMNS, SumAt } from '../cluster-kernels.js';
import { lowerAt } from './block-moments.js';
import type { Marginals } from './marginals.js';

const slopes = new Float64Array(MAX_CLUSTER_COLUMNS);

function predict({ width, present }: Marginals, source: Float64Array, row: number): number {
  let sum = 0;
  for (let a = 0; a < width; a++) sum += slopes[a] * source[row + present[a]];
  return sum;
}

/** `sums` is component k's block, filled for the columns that have an amount. */
export function impute(mixture: Marginals, k: number, sums: Float64Array): void {
  const { at, width, present, model, whitening, patterns, cells } = mixture;
  const { d, second } = at;
  const covariance = mixture.component(k) + at.covariance;
  for (let j = 0; j < d; j++) {
    if (patterns[cells + j] === Cell.Amount) continue;
    for (let a = 0; a < width; a++) {
      const row = k * lowerAt(d, 0) + lowerAt(a, 0);
      let whitened = 0;
      slopes[a] = 0;
      for (let b = 0; b <= a; b++) whitened += whitening[row + b] * model[covariance + j * d + present[b]];
      for (let b = 0; b <= a; b++) slopes[b] += whitening[row + b] * whitened;
    }
    sums[SumAt.First + j] = predict(mixture, sums, SumAt.First);
    for (let a = 0; a < width; a++) {
      const l = present[a];
      sums[second + j * d + l] = sums[second + l * d + j] = predict(mixture, sums, second + l * d);
    }
    for (let l = 0; l <= j; l++) {
      if (patterns[cells + l] === Cell.Amount) continue;
      const unexplained = model[covariance + j * d + l] - predict(mixture, model, covariance + l * d);
      const product = predict(mixture, sums, second + l * d) + sums[SumAt.Count] * unexplained;
      sums[second + j * d + l] = sums[second + l * d + j] = product;
    }
  }
}
