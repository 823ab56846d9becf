// Runs the kernels over a set of rows, in short calls. Each task's sums are added in turn, so the cuts change no bit.
import { Pace, type Steps } from '../data/steps.js';
import { MixtureLayout, type MixtureRows, ModelAt } from '../kernels/cluster-kernels.js';
import type { Kernels } from '../kernels/kernels.js';
import type { Component } from './component.js';
import type { Frame } from './frame.js';
import { COSTLY_COLUMNS } from './matrix.js';
import type { RowSet } from './row-set.js';
import { logNorm } from './tails.js';

/** Work is counted in rows × components × (d² + 30). */
const FIRST_WORK = { native: 6e6, js: 3e5 };
/** Less than this is done before a thread could start. */
const WORK_A_THREAD = 3e6;
/** Less does not repay the trip to the background. More is shared, and the main thread should not wait for a helper. */
const LEAST_BACKGROUND_WORK = 2 * WORK_A_THREAD;
const MOST_TASKS_A_CALL = 512;

export interface LabelOutputs {
  labels: Int32Array;
  probabilities?: Float64Array | undefined;
  logDensity?: Float64Array | undefined;
}

export class Passes {
  readonly at: MixtureLayout;
  readonly #pace: Pace;

  constructor(
    readonly kernels: Kernels,
    readonly frame: Frame,
    readonly threads: number,
  ) {
    this.at = new MixtureLayout(frame.used.length);
    this.#pace = kernels.level === 'js' ? new Pace(FIRST_WORK.js) : new Pace(FIRST_WORK.native, true);
  }

  /** The kernels' form of a mixture. Its densities are per unit of the caller's columns. */
  *pack(components: readonly Component[]): Steps<Float64Array> {
    const { at, frame } = this;
    const model = new Float64Array(at.components + components.length * at.componentSize);
    let rows = 0;
    for (const { count } of components) rows += count;
    for (let j = 0; j < at.d; j++) {
      model[j] = frame.centre[j];
      model[at.d + j] = 1 / frame.scale[j];
    }
    for (const [k, { count, freedom, mean, covariance, spikeShares }] of components.entries()) {
      const own = at.components + k * at.componentSize;
      model[own + ModelAt.LogWeight] = Math.log(count / rows);
      model[own + ModelAt.Freedom] = freedom;
      model.set(covariance, own + at.covariance);
      for (let j = 0; j < at.d; j++) {
        model[own + ModelAt.Mean + j] = mean[j];
        model[own + at.logSpike + j] = spikeShares[j] > 0 ? Math.log(spikeShares[j]) : 0;
        model[own + at.logAmount + j] = Math.log((1 - spikeShares[j]) / frame.scale[j]);
        model[own + at.logNorm + j + 1] = logNorm(freedom, j + 1);
      }
      if (at.d >= COSTLY_COLUMNS) yield;
    }
    return model;
  }

  /** The log-likelihood, then each component's sums. */
  *expect(rows: RowSet, components: readonly Component[], hard: boolean): Steps<Float64Array> {
    const sums = new Float64Array(1 + components.length * this.at.sumsSize);
    const { expect, expectInBackground } = this.kernels.clusters;
    yield* this.#inCalls(rows, yield* this.pack(components), expect, expectInBackground, [hard ? 1 : 0, sums]);
    return sums;
  }

  sumsOf(sums: Float64Array, k: number): Float64Array {
    return sums.subarray(1 + k * this.at.sumsSize, 1 + (k + 1) * this.at.sumsSize);
  }

  label(rows: RowSet, model: Float64Array, clusters: number, outputs: LabelOutputs): Steps<void> {
    const { labels, probabilities = null, logDensity = null } = outputs;
    const { label, labelInBackground } = this.kernels.clusters;
    return this.#inCalls(rows, model, label, labelInBackground, [clusters, labels, probabilities, logDensity]);
  }

  /** Each component's own rows. */
  *divide(rows: RowSet, components: readonly Component[]): Steps<RowSet[]> {
    const labels = new Int32Array(rows.tableRows);
    yield* this.label(rows, yield* this.pack(components), components.length, { labels });
    return yield* rows.split(labels, components.length);
  }

  *#inCalls<Rest extends unknown[]>(
    rows: RowSet,
    model: Float64Array,
    kernel: (...args: [...MixtureRows, ...Rest]) => void,
    background: ((...args: [...MixtureRows, ...Rest]) => Promise<void>) | undefined,
    rest: NoInfer<Rest>,
  ): Steps<void> {
    const { columns, tableRows, order, tasks, patterns } = rows;
    const { d, components, componentSize } = this.at;
    const workARow = ((model.length - components) / componentSize) * (d * d + 30);
    for (let first = 0, end = 0; first < tasks.length; first = end) {
      const most = this.#pace.size;
      let work = 0;
      const wantsMore = (count: number): boolean => count < this.threads || (work < most && count < MOST_TASKS_A_CALL);
      for (; end < tasks.length && wantsMore((end - first) / 3); end += 3) {
        // Preparing a task costs about as much as 40 rows.
        work += (tasks[end + 1] - tasks[end] + 40) * workARow;
      }
      const threads = Math.max(1, Math.min(this.threads, Math.floor(work / WORK_A_THREAD)));
      const args: MixtureRows = [columns, tableRows, order, tasks.subarray(first, end), patterns, model, threads];
      yield* this.#pace.call(work, {
        run: () => kernel(...args, ...rest),
        inBackground: background && work >= LEAST_BACKGROUND_WORK ? () => background(...args, ...rest) : undefined,
      });
      yield;
    }
  }
}
