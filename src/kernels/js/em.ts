// The expectation step of EM, and labelling. It runs on one thread, whatever is asked.
import { Cell, type ClusterKernels, ModelAt, SumAt } from '../cluster-kernels.js';
import { addMoments, BLOCK_ROWS, lowerAt } from './block-moments.js';
import { impute } from './imputer.js';
import { Marginals, scratch } from './marginals.js';

/** A responsibility under e⁻³⁶ is lost in rounding, unless it multiplies a stray's huge distance. */
const NEGLIGIBLE = -36;
/** Sparse tables have a task for almost every row, and most components have next to no share in it. */
const NOT_WORTH_IMPUTING = 1e-7;

const weights = new Float64Array(BLOCK_ROWS);
const members = new Int32Array(BLOCK_ROWS);

const relativeDensity = (logRatio: number): number => (logRatio < NEGLIGIBLE ? 0 : Math.exp(logRatio));
const totalsSize = (width: number): number => SumAt.First + width + lowerAt(width, 0);

/** Sums one task at a time. */
class Expectation {
  readonly #responsibilities: Float64Array;
  readonly #centred: Float64Array;
  /** By component, the task's sums over the columns with an amount. */
  readonly #totals: Float64Array;
  readonly #sums: Float64Array;

  constructor(
    readonly mixture: Marginals,
    readonly hard: boolean,
  ) {
    const { components, at } = mixture;
    this.#responsibilities = scratch(components * BLOCK_ROWS);
    this.#centred = scratch(at.d * BLOCK_ROWS);
    this.#totals = scratch(components * totalsSize(at.d));
    this.#sums = scratch(at.sumsSize);
  }

  run(start: number, end: number, pattern: number, sums: Float64Array): void {
    const { mixture } = this;
    mixture.choosePattern(pattern);
    const size = totalsSize(mixture.width);
    this.#totals.fill(0, 0, mixture.components * size);
    let logLikelihood = 0;
    for (let from = start; from < end; from += BLOCK_ROWS) {
      const rows = Math.min(BLOCK_ROWS, end - from);
      mixture.evaluate(from, rows);
      logLikelihood += this.#shareOut(rows);
      for (let k = 0; k < mixture.components; k++) this.#addBlock(k, rows, k * size);
    }
    sums[0] += logLikelihood;
    for (let k = 0; k < mixture.components; k++) {
      if (this.#totals[k * size + SumAt.Count] > (mixture.width < mixture.at.d ? NOT_WORTH_IMPUTING : 0))
        this.#finish(k, k * size, sums);
    }
  }

  /** Returns the block's log-likelihood. */
  #shareOut(rows: number): number {
    const { logJoint, components } = this.mixture;
    const shares = this.#responsibilities;
    const end = components * BLOCK_ROWS;
    let logLikelihood = 0;
    for (let i = 0; i < rows; i++) {
      let best = i;
      for (let at = i + BLOCK_ROWS; at < end; at += BLOCK_ROWS) if (logJoint[at] > logJoint[best]) best = at;
      let sum = 0;
      for (let at = i; at < end; at += BLOCK_ROWS) {
        shares[at] = at === best ? 1 : this.hard ? 0 : relativeDensity(logJoint[at] - logJoint[best]);
        sum += shares[at];
      }
      logLikelihood += logJoint[best];
      if (sum === 1) continue;
      logLikelihood += Math.log(sum);
      const scale = 1 / sum;
      for (let at = i; at < end; at += BLOCK_ROWS) shares[at] *= scale;
    }
    return logLikelihood;
  }

  /** Only the rows with some responsibility are gathered and multiplied. */
  #addBlock(k: number, rows: number, at: number): void {
    const { distances, logJoint, values, width, model, means } = this.mixture;
    const shares = this.#responsibilities;
    const totals = this.#totals;
    const centred = this.#centred;
    const freedom = model[this.mixture.component(k) + ModelAt.Freedom];
    const constant = this.mixture.constants[k];
    let kept = 0;
    let count = 0;
    let weight = 0;
    let distanceSum = 0;
    let tail = 0;
    for (let i = 0; i < rows; i++) {
      const share = shares[k * BLOCK_ROWS + i];
      if (share === 0) continue;
      const distance = distances[k * BLOCK_ROWS + i];
      members[kept] = i;
      weights[kept] = freedom > 0 ? (share * (freedom + width)) / (freedom + distance) : share;
      count += share;
      weight += weights[kept++];
      distanceSum += share * distance;
      tail += share * (freedom > 0 ? constant - logJoint[k * BLOCK_ROWS + i] : distance * distance);
    }
    totals[at + SumAt.Count] += count;
    totals[at + SumAt.Weight] += weight;
    totals[at + SumAt.Distance] += freedom > 0 ? 0 : distanceSum;
    totals[at + SumAt.Tail] += freedom > 0 ? (2 * tail) / (freedom + width) : tail;
    for (let a = 0; a < width; a++) {
      const mean = means[k * this.mixture.at.d + a];
      for (let i = 0; i < kept; i++) centred[a * BLOCK_ROWS + i] = values[a * BLOCK_ROWS + members[i]] - mean;
    }
    addMoments(centred, 0, weights, kept, width, totals, at + SumAt.First);
  }

  #finish(k: number, from: number, into: Float64Array): void {
    const { at, width, present, patterns, cells } = this.mixture;
    const totals = this.#totals;
    const sums = this.#sums.fill(0);
    for (let field = 0; field < SumAt.First; field++) sums[field] = totals[from + field];
    sums[at.widths + width] = sums[SumAt.Count];
    for (let j = 0; j < at.d; j++) if (patterns[cells + j] === Cell.Spike) sums[at.spikes + j] = sums[SumAt.Count];
    for (let a = 0; a < width; a++) {
      sums[SumAt.First + present[a]] = totals[from + SumAt.First + a];
      for (let b = 0; b <= a; b++) {
        const product = totals[from + SumAt.First + width + lowerAt(a, b)];
        sums[at.second + present[a] * at.d + present[b]] = sums[at.second + present[b] * at.d + present[a]] = product;
      }
    }
    if (width < at.d) impute(this.mixture, k, sums);
    for (let i = 0; i < at.sumsSize; i++) into[1 + k * at.sumsSize + i] += sums[i];
  }
}

export const expect: ClusterKernels['expect'] = (
  columns,
  _rows,
  order,
  tasks,
  patterns,
  model,
  _threads,
  hard,
  sums,
) => {
  const expectation = new Expectation(new Marginals(columns, order, patterns, model), hard === 1);
  for (let at = 0; at < tasks.length; at += 3)
    expectation.run(tasks[at] | 0, tasks[at + 1] | 0, tasks[at + 2] | 0, sums);
};

function sumOfShares(logJoint: Float64Array, i: number, count: number, best: number): number {
  let sum = 0;
  for (let k = 0; k < count; k++) sum += relativeDensity(logJoint[k * BLOCK_ROWS + i] - logJoint[best]);
  return sum;
}

export const label: ClusterKernels['label'] = (columns, rows, order, tasks, patterns, model, _threads, ...output) => {
  const [clusters, labels, probabilities, logDensity] = output;
  const mixture = new Marginals(columns, order, patterns, model);
  const { logJoint, components } = mixture;
  const labelRow = (i: number, row: number): void => {
    let best = i;
    let at = i + BLOCK_ROWS;
    for (; at < clusters * BLOCK_ROWS; at += BLOCK_ROWS) if (logJoint[at] > logJoint[best]) best = at;
    let likeliest = best;
    for (; at < components * BLOCK_ROWS; at += BLOCK_ROWS) if (logJoint[at] > logJoint[likeliest]) likeliest = at;
    const cluster = (best / BLOCK_ROWS) | 0;
    labels[row] = likeliest === best ? cluster : -1 - cluster;
    if (logDensity) logDensity[row] = logJoint[likeliest] + Math.log(sumOfShares(logJoint, i, components, likeliest));
    if (probabilities === null) return;
    const scale = 1 / sumOfShares(logJoint, i, clusters, best);
    for (let k = 0; k < clusters; k++) {
      probabilities[k * rows + row] = relativeDensity(logJoint[k * BLOCK_ROWS + i] - logJoint[best]) * scale;
    }
  };
  for (let at = 0; at < tasks.length; at += 3) {
    mixture.choosePattern(tasks[at + 2] | 0);
    for (let from = tasks[at] | 0; from < tasks[at + 1]; from += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, tasks[at + 1] - from);
      mixture.evaluate(from, count);
      for (let i = 0; i < count; i++) labelRow(i, order === null ? from + i : order[from + i]);
    }
  }
};
