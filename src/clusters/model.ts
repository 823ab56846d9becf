// A fitted mixture: it labels rows, and gives its parameters in the caller's units.
import type { NumericTable } from '../data/numeric-table.js';
import type { Steps } from '../data/steps.js';
import type { Kernels } from '../kernels/kernels.js';
import type { Component } from './component.js';
import type { Frame } from './frame.js';
import { sum, type Vector } from './matrix.js';
import { Passes } from './passes.js';
import { rowSetOf } from './row-set.js';

export interface Labelling {
  labels: Int32Array;
  /** 1 for a row that belongs to no cluster. Its label is the likeliest of them all the same. */
  isStray: Uint8Array;
  /** For each cluster, each row's probability. */
  probabilities: Float64Array[];
  logDensity: Float64Array;
}

const ROWS_A_STEP = 1 << 17;

function separateStrays(labels: Int32Array, isStray: Uint8Array, from: number, to: number): void {
  for (let i = from; i < to; i++) {
    if (labels[i] >= 0) continue;
    labels[i] = -1 - labels[i];
    isStray[i] = 1;
  }
}

export class Model {
  readonly #passes: Passes;
  #packed: Float64Array | undefined;

  /** The first `k` components are the clusters, and the rest are background. */
  constructor(
    kernels: Kernels,
    threads: number,
    readonly frame: Frame,
    readonly components: readonly Component[],
    readonly k: number,
  ) {
    this.#passes = new Passes(kernels, frame, threads);
  }

  get clusters(): Component[] {
    return this.components.slice(0, this.k);
  }

  /** Among the rows that are not strays. */
  get weights(): number[] {
    const counts = this.clusters.map(({ count }) => count);
    return counts.map((count) => count / sum(counts));
  }

  /** What is not `wanted` comes back empty. */
  *label(table: NumericTable, wanted: { probabilities?: boolean; logDensity?: boolean } = {}): Steps<Labelling> {
    const { rows } = table;
    this.#packed ??= yield* this.#passes.pack(this.components);
    const outputs = {
      labels: new Int32Array(rows),
      probabilities: wanted.probabilities ? new Float64Array(this.k * rows) : undefined,
      logDensity: wanted.logDensity ? new Float64Array(rows) : undefined,
    };
    yield* this.#passes.label(yield* rowSetOf(this.frame, table.columns, table.hasGaps), this.#packed, this.k, outputs);
    const { labels, probabilities, logDensity = new Float64Array() } = outputs;
    const isStray = new Uint8Array(rows);
    for (let from = 0; this.components.length > this.k && from < rows; from += ROWS_A_STEP) {
      separateStrays(labels, isStray, from, Math.min(from + ROWS_A_STEP, rows));
      yield;
    }
    const byCluster = probabilities && this.clusters.map((_, k) => probabilities.subarray(k * rows, (k + 1) * rows));
    return { labels, isStray, probabilities: byCluster ?? [], logDensity };
  }

  /** By column, used or not; NaN where there is none. */
  get spikes(): Vector {
    return this.frame.recipes.map((_, j) => this.frame.spikes[this.frame.used.indexOf(j)] ?? NaN);
  }

  mean({ mean }: Component, column: number): number {
    const { offset, slopes } = this.frame.recipes[column];
    return offset + sum(slopes.map((slope, j) => slope * mean[j]));
  }

  covariance({ covariance }: Component, first: number, second: number): number {
    const [left, right] = [this.frame.recipes[first].slopes, this.frame.recipes[second].slopes];
    let total = 0;
    for (const [a, slope] of left.entries()) {
      if (slope !== 0)
        for (const [b, other] of right.entries()) total += slope * covariance[a * left.length + b] * other;
    }
    return total;
  }
}
