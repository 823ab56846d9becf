// The twin of native/kernels/window_distance.cc: models of windows, their divergences, and HDBSCAN's quadratic steps.
import { type ChangeKernels, triangle } from '../change-kernels.js';

const LEAST_PIVOT = 1e-14;

/** The inverse of the Cholesky factor of the packed matrix at `at`, row by row. */
function invertFactor(
  matrices: Float64Array,
  at: number,
  size: number,
  inverse: Float64Array,
  row: Float64Array,
): void {
  for (let a = 0; a < size; a++) {
    const own = triangle(a);
    let pivot = matrices[at + own + a];
    for (let b = 0; b < a; b++) {
      let sum = 0;
      for (let k = 0, other = triangle(b); k <= b; k++) sum += inverse[other + k] * matrices[at + own + k];
      row[b] = sum;
      pivot -= sum * sum;
    }
    const scale = 1 / Math.sqrt(Math.max(pivot, LEAST_PIVOT));
    for (let k = 0; k < a; k++) {
      let sum = 0;
      for (let b = k; b < a; b++) sum += row[b] * inverse[triangle(b) + k];
      inverse[own + k] = -sum * scale;
    }
    inverse[own + a] = scale;
  }
}

export const fitRegressions: ChangeKernels['fitRegressions'] = (size, columns, means, models) => {
  const entries = triangle(size);
  const inverse = new Float64Array(entries);
  const row = new Float64Array(size);
  models.fill(0);
  for (let at = 0; at < means.length; at += entries) {
    invertFactor(means, at, size, inverse, row);
    for (let r = size - columns; r < size; r++) {
      const own = triangle(r);
      for (let a = 0, entry = at; a <= r; a++) {
        for (let b = 0; b < a; b++) models[entry++] += inverse[own + a] * inverse[own + b];
        models[entry++] += 0.5 * inverse[own + a] * inverse[own + a];
      }
      models[at] -= Math.log(inverse[own + r]);
    }
  }
};

export const rowLosses: ChangeKernels['rowLosses'] = (values, columns, order, model, from, losses) => {
  const width = (order + 1) * columns;
  for (let i = 0, at = from * columns; i < losses.length; i++, at += columns) {
    let loss = model[0];
    for (let a = 0, entry = 1; a < width; a++) {
      let sum = model[entry++];
      for (let b = 0; b <= a; b++) sum += model[entry++] * values[at + b];
      loss += sum * values[at + a];
    }
    losses[i] = loss;
  }
};

export const windowDivergences: ChangeKernels['windowDivergences'] = (means, models, count, from, to, matrix) => {
  const width = (means.length / count) | 0;
  for (let i = from; i < to; i++) {
    const own = i * width;
    for (let j = 0, other = 0; j <= i; j++, other += width) {
      let sum = 0;
      for (let k = 0; k < width; k++)
        sum += (means[own + k] - means[other + k]) * (models[other + k] - models[own + k]);
      matrix[i * count + j] = matrix[j * count + i] = Math.max(sum, 0);
    }
  }
};

export const coreDistances: ChangeKernels['coreDistances'] = (matrix, rank, from, to, cores) => {
  const count = cores.length;
  const least = new Float64Array(rank);
  for (let i = from; i < to; i++) {
    least.fill(Infinity);
    let limit = Infinity;
    for (let at = i * count, end = at + count; at < end; at++) {
      const distance = matrix[at];
      if (!(distance < limit)) continue;
      let k = rank - 1;
      for (; k > 0 && least[k - 1] > distance; k--) least[k] = least[k - 1];
      least[k] = distance;
      limit = least[rank - 1];
    }
    cores[i] = limit;
  }
};

export const growTree: ChangeKernels['growTree'] = (matrix, cores, from, to, reach, order, lengths) => {
  const count = cores.length;
  for (let step = from; step < to; step++) {
    const newest = order[step];
    const core = cores[newest];
    let nearest = 0;
    let least = Infinity;
    reach[newest] = -1;
    for (let j = 0, at = newest * count; j < count; j++, at++) {
      let length = reach[j];
      if (length < 0) continue;
      if (matrix[at] < length) length = reach[j] = Math.min(length, Math.max(matrix[at], core, cores[j]));
      if (length < least) {
        least = length;
        nearest = j;
      }
    }
    order[step + 1] = nearest;
    lengths[step] = least;
  }
};
