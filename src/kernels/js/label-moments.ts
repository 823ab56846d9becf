import type { ClusterKernels } from '../cluster-kernels.js';
import { addMoments, BLOCK_ROWS, lowerAt } from './block-moments.js';

const ones = new Float64Array(BLOCK_ROWS).fill(1);

/** Rows are dealt into a block for each label, and a full block is summed as EM sums its own. */
export const labelMoments: ClusterKernels['labelMoments'] = (columns, inverseScales, labels, moments) => {
  const d = columns.length;
  const size = 1 + 2 * d + d * d;
  const count = (moments.length / size) | 0;
  const totalsSize = d + lowerAt(d, 0);
  const blocks = new Float64Array(count * d * BLOCK_ROWS);
  const totals = new Float64Array(count * totalsSize);
  const filled = new Int32Array(count);
  const flush = (k: number): void => {
    for (let j = 0; j < d; j++) {
      const column = (k * d + j) * BLOCK_ROWS;
      if (moments[k * size] === 0) moments[k * size + 1 + j] = blocks[column];
      const origin = moments[k * size + 1 + j];
      for (let i = column, end = column + filled[k]; i < end; i++) blocks[i] = (blocks[i] - origin) * inverseScales[j];
    }
    addMoments(blocks, k * d * BLOCK_ROWS, ones, filled[k], d, totals, k * totalsSize);
    moments[k * size] += filled[k];
    filled[k] = 0;
  };

  for (let i = 0; i < labels.length; i++) {
    const k = labels[i];
    if (k < 0 || k >= count) continue;
    const into = k * d * BLOCK_ROWS + filled[k];
    for (let j = 0; j < d; j++) blocks[into + j * BLOCK_ROWS] = columns[j][i];
    if (++filled[k] === BLOCK_ROWS) flush(k);
  }
  for (let k = 0; k < count; k++) {
    if (filled[k] > 0) flush(k);
    const sums = k * size + 1 + d;
    for (let a = 0; a < d; a++) {
      moments[sums + a] += totals[k * totalsSize + a];
      for (let b = 0; b <= a; b++) moments[sums + d + a * d + b] += totals[k * totalsSize + d + lowerAt(a, b)];
    }
  }
};
