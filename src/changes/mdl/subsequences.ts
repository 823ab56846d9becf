// The first stage of the MDL search: windows, their clusters, and the runs of rows that each cluster covers.
import { between, type Steps } from '../../data/steps.js';
import type { ChangeKernels } from '../../kernels/change-kernels.js';
import { addTo } from '../algebra.js';
import { inBatches } from '../batches.js';
import { WORK_A_STEP } from '../moments.js';
import { hdbscan, NOISE } from './hdbscan.js';
import type { SegmentModel } from './segment-model.js';

const CLUSTER_SIZE = 5;
const FITS_A_STEP = 32;

export interface WindowCluster {
  id: number;
  model: Float64Array;
  /** How many its model was fitted to. */
  rows: number;
  /** How many of its subsequences are left. */
  members: number;
}

export interface Subsequence {
  from: number;
  to: number;
  cluster: WindowCluster;
}

/** @param matrix Scratch, with a place for each pair of windows. */
function* labelWindows(
  model: SegmentModel,
  kernels: ChangeKernels,
  starts: number[],
  size: number,
  matrix: Float64Array,
): Steps<Int32Array> {
  const { width } = model;
  const count = starts.length;
  const means = new Float64Array(count * width);
  const models = new Float64Array(count * width);
  const fits = Math.min(FITS_A_STEP, Math.ceil(WORK_A_STEP / (width * size)));
  for (let from = 0; from < count; from += fits) {
    const to = Math.min(from + fits, count);
    for (let i = from; i < to; i++) model.sum(starts[i], starts[i] + size, means.subarray(i * width, (i + 1) * width));
    model.fit(means.subarray(from * width, to * width), models.subarray(from * width, to * width));
    yield (0.3 * to) / count;
  }
  const stretch = 4 * Math.ceil(WORK_A_STEP / (2 * width * count));
  const comparing = inBatches(kernels, {
    count: Math.ceil(count / stretch),
    work: width * count * count,
    start(piece, { windowDivergences }) {
      windowDivergences(means, models, count, piece * stretch, Math.min((piece + 1) * stretch, count), matrix);
    },
  });
  yield* between(0.3, 0.8, comparing);
  return yield* hdbscan(matrix, count, CLUSTER_SIZE, kernels);
}

/** In order of their first rows. Windows that HDBSCAN calls noise are in none. */
export function* findSubsequences(
  model: SegmentModel,
  kernels: ChangeKernels,
  size: number,
  mostWindows: number,
  matrix: Float64Array,
): Steps<Subsequence[]> {
  const lastStart = model.cost.rows - size;
  const count = Math.min(mostWindows, lastStart + 1);
  const starts = Array.from({ length: count }, (_, i) => Math.round((i * lastStart) / (count - 1)));
  const labels = yield* labelWindows(model, kernels, starts, size, matrix.subarray(0, count * count));

  const subsequences: Subsequence[] = [];
  const latest = new Map<number, Subsequence>();
  for (const [i, id] of labels.entries()) {
    if (id === NOISE) continue;
    const last = latest.get(id);
    // In a long series the windows do not touch, and each stands for the rows up to the next.
    if (last !== undefined && (last.to >= starts[i] || labels[i - 1] === id)) last.to = starts[i] + size;
    else {
      const cluster = last?.cluster ?? { id, model: new Float64Array(model.width), rows: 0, members: 0 };
      const subsequence = { from: starts[i], to: starts[i] + size, cluster };
      cluster.members++;
      subsequences.push(subsequence);
      latest.set(id, subsequence);
    }
  }

  const sums = new Float64Array(model.width);
  for (const { from, to, cluster } of subsequences) {
    model.sum(from, to, sums);
    addTo(cluster.model, sums);
    cluster.rows += to - from;
    yield;
  }
  for (const { cluster } of latest.values()) {
    sums.set(cluster.model);
    model.fit(sums, cluster.model.fill(0));
    yield;
  }
  return subsequences;
}
