// The twin of native/kernels/segment_cost.cc: running moments, and the cost of the rows between two cuts.
import { type ChangeKernels, Cost, triangle } from '../change-kernels.js';

/** How far rounding may have moved a difference of running sums, relative to the sums. */
const ROUNDING = 1e-15;

let scratch = new Float64Array(256);

function scratchOf(length: number): Float64Array {
  if (scratch.length < length) scratch = new Float64Array(length);
  return scratch;
}

function addRows(
  values: Float64Array,
  clock: Float64Array,
  columns: number,
  width: number,
  from: number,
  to: number,
  totals: Float64Array,
): void {
  const even = clock.length === 0;
  let times = 0;
  let squares = 0;
  for (let row = from; row < to; row++) {
    const t = even ? row : clock[row];
    times += t;
    squares += t * t;
  }
  totals[0] += to - from;
  totals[1] += times;
  totals[2] += squares;
  const end = to * columns;
  for (let a = 0, entry = 3; a < width; a++) {
    let sum = 0;
    let timed = 0;
    for (let row = from; row < to; row++) {
      const x = values[row * columns + a];
      sum += x;
      timed += x * (even ? row : clock[row]);
    }
    totals[entry++] += sum;
    totals[entry++] += timed;
    for (let b = 0; b <= a; b++) {
      let product = 0;
      for (let at = from * columns; at < end; at += columns) product += values[at + a] * values[at + b];
      totals[entry++] += product;
    }
  }
}

export const runningMoments: ChangeKernels['runningMoments'] = (
  values,
  clock,
  columns,
  order,
  blocks,
  blockRows,
  cuts,
  totals,
  table,
  at,
) => {
  const width = (order + 1) * columns;
  const entries = totals.length;
  const stride = (table.length / entries) | 0;
  const blockStride = (blocks.length / entries) | 0;
  for (let i = 0; i < cuts.length; i++) {
    let from = cuts[Math.max(i - 1, 0)];
    const to = cuts[i];
    const first = Math.ceil(from / blockRows) | 0;
    const last = (to / blockRows) | 0;
    if (blockStride > 0 && first < last) {
      if (from < first * blockRows) addRows(values, clock, columns, width, from, first * blockRows, totals);
      for (let e = 0; e < entries; e++) totals[e] += blocks[e * blockStride + last] - blocks[e * blockStride + first];
      from = last * blockRows;
    }
    if (from < to) addRows(values, clock, columns, width, from, to, totals);
    for (let e = 0; e < entries; e++) table[e * stride + at + i] = totals[e];
  }
};

/** ln|Σ| of the last `columns` variables given the rest, by elimination in place. */
function logDeterminant(work: Float64Array, size: number, columns: number, model: Float64Array): number {
  let sum = 0;
  let product = 1;
  for (let k = 0; k < size; k++) {
    const pivot = Math.max(work[triangle(k) + k], model[Cost.Fields + k]);
    if (k >= size - columns) product *= pivot;
    if ((k & 7) === 7 || k === size - 1) {
      sum += Math.log(product);
      product = 1;
    }
    for (let a = k + 1, row = triangle(a); a < size; row += ++a) {
      const factor = work[row + k] / pivot;
      for (let b = k + 1, other = triangle(b) + k; b <= a; other += ++b) work[row + b] -= factor * work[other];
    }
  }
  return sum;
}

export const segmentCosts: ChangeKernels['segmentCosts'] = (
  model,
  starts,
  start,
  startStep,
  ends,
  end,
  endStep,
  count,
  costs,
) => {
  const columns = model[Cost.Columns] | 0;
  const width = ((model[Cost.Order] | 0) + 1) * columns;
  const size = ((model[Cost.Lags] | 0) + 1) * columns;
  const unused = width - size;
  const startStride = (starts.length / triangle(width + 2)) | 0;
  const endStride = (ends.length / triangle(width + 2)) | 0;
  const shared = model[Cost.Shared] === 1;
  const weights = Cost.Fields + size;
  const extras = weights + (shared ? triangle(size) : 0);
  const means = triangle(size);
  const tilts = means + size;
  const work = scratchOf(tilts + size);
  for (let i = 0, s = start, e = end; i < count; i++, s += startStep, e += endStep) {
    const rows = ends[e] - starts[s];
    if (!(rows >= model[Cost.LeastRows])) {
      costs[i] = Infinity;
      continue;
    }
    const share = 1 / rows;
    const time = (ends[endStride + e] - starts[startStride + s]) * share;
    let timePrecision = 0;
    if (model[Cost.Trend] === 1) {
      let variance = (rows * rows - 1) / 12;
      if (model[Cost.Even] !== 1) {
        const squares = ends[2 * endStride + e];
        variance = Math.max(variance, (squares * (1 + ROUNDING) - starts[2 * startStride + s]) * share - time * time);
      }
      timePrecision = 1 / variance;
    }
    for (let a = 0, at = 0; a < size; a++) {
      const row = triangle(unused + a + 2);
      const mean = (ends[row * endStride + e] - starts[row * startStride + s]) * share;
      const tilt = (ends[(row + 1) * endStride + e] - starts[(row + 1) * startStride + s]) * share - mean * time;
      const slope = tilt * timePrecision;
      work[means + a] = mean;
      work[tilts + a] = tilt;
      for (let b = 0, entry = row + 2 + unused; b <= a; b++, entry++) {
        const product = (ends[entry * endStride + e] - starts[entry * startStride + s]) * share;
        work[at++] = product - mean * work[means + b] - slope * work[tilts + b];
      }
      work[at - 1] = Math.max(work[at - 1], 0) + model[Cost.Fields + a];
    }
    let perRow = model[Cost.PerRow];
    if (shared) for (let at = 0; at < means; at++) perRow += model[weights + at] * work[at];
    else perRow += 0.5 * logDeterminant(work, size, columns, model);
    costs[i] = rows * perRow + model[Math.min(extras + rows, model.length - 1) | 0];
  }
};
