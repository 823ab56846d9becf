// The moments of any range of a series' rows, in a time that does not depend on its length.
import type { Steps } from '../data/steps.js';
import { type ChangeKernels, PADDING, triangle } from '../kernels/change-kernels.js';
import { type BatchKernels, inBatches } from './batches.js';
import type { Series } from './series.js';

/** Products in one stretch of work: about a millisecond of JavaScript. */
export const WORK_A_STEP = 1 << 20;
const NO_BLOCKS = new Float64Array(0);

/** A segment runs from a place in `starts` to one in `ends`. They differ when a segment's first rows serve as lags. */
export interface Tables {
  starts: Float64Array;
  ends: Float64Array;
}

export class Moments {
  /** The length of x: a row and its lags. */
  readonly width: number;
  readonly entries: number;
  /** Long enough that the table of blocks is a fraction of the series' size. */
  readonly blockRows: number;
  /** Of every row that has all of its lags. */
  readonly whole: Float64Array;
  #blocks: Float64Array = NO_BLOCKS;
  readonly #totals: Float64Array;
  readonly #pair = new Int32Array(2);
  readonly #pairTable: Float64Array;

  private constructor(
    readonly series: Series,
    readonly kernels: ChangeKernels,
  ) {
    this.width = (series.order + 1) * series.columns.length;
    this.entries = triangle(this.width + 2);
    this.blockRows = (4 * this.entries) / series.columns.length <= 128 ? 128 : 512;
    this.whole = new Float64Array(this.entries);
    this.#totals = new Float64Array(this.entries);
    this.#pairTable = new Float64Array(2 * this.entries);
  }

  static *of(series: Series, kernels: ChangeKernels): Steps<Moments> {
    const moments = new Moments(series, kernels);
    moments.#blocks = yield* moments.tableAt(evenCuts(0, series.rows, moments.blockRows));
    moments.between(Math.min(series.order, series.rows - 1), series.rows, moments.whole);
    return moments;
  }

  /** An odd number of packets a row keeps the rows out of each other's cache sets. */
  newTable(cuts: number): Float64Array {
    return new Float64Array(this.entries * PADDING * ((Math.ceil(cuts / PADDING) + 1) | 1));
  }

  /** As the kernel `runningMoments`. */
  run(
    cuts: Int32Array,
    totals: Float64Array,
    table: Float64Array,
    at: number,
    kernels: BatchKernels = this.kernels,
  ): void {
    const { values, clock, columns, order } = this.series;
    kernels.runningMoments(values, clock, columns.length, order, this.#blocks, this.blockRows, cuts, totals, table, at);
  }

  between(from: number, to: number, totals: Float64Array = new Float64Array(this.entries)): Float64Array {
    this.#pair[0] = from;
    this.#pair[1] = to;
    this.run(this.#pair, totals.fill(0), this.#pairTable, 0);
    return totals;
  }

  /** The sums of products of [1, t, the last `lags` lags, y], or of the same without t. */
  select(from: number, to: number, lags: number, timed: boolean, selected?: Float64Array): Float64Array {
    const size = (lags + 1) * this.series.columns.length;
    const fixed = timed ? 2 : 1;
    const skipped = this.width - size + 2 - fixed;
    const all = this.between(from, to, this.#totals);
    const sums = selected ?? new Float64Array(triangle(size + fixed));
    for (let a = 0, at = 0; a < size + fixed; a++) {
      const row = triangle(a < fixed ? a : a + skipped);
      for (let b = 0; b <= a; b++) sums[at++] = all[row + (b < fixed ? b : b + skipped)];
    }
    return sums;
  }

  /** Fills `table` with the moments from `origin` to each cut. */
  fill(table: Float64Array, cuts: Int32Array, origin: number = cuts[0]): void {
    this.run(cuts, origin === cuts[0] ? this.#totals.fill(0) : this.between(origin, cuts[0], this.#totals), table, 0);
  }

  /** As `fill`, for any number of cuts. */
  *tableAt(cuts: Int32Array, origin: number = cuts[0]): Steps<Float64Array> {
    const table = this.newTable(cuts.length);
    const totals = this.between(origin, cuts[0]);
    const rowsACut = Math.min(1 + (cuts[cuts.length - 1] - origin) / cuts.length, this.blockRows);
    const stretch = Math.ceil(WORK_A_STEP / (this.entries * rowsACut));
    yield* inBatches(this.kernels, {
      count: Math.ceil(cuts.length / stretch),
      work: cuts.length * rowsACut * this.entries,
      start: (piece, kernels) => {
        const at = piece * stretch;
        this.run(cuts.subarray(at, at + stretch + 1), totals, table, at, kernels);
      },
    });
    return table;
  }
}

/** `from`, and every `step` rows after it up to `to`. */
export function evenCuts(from: number, to: number, step: number): Int32Array {
  const cuts = new Int32Array(Math.floor((to - from) / step) + 1);
  for (let i = 0; i < cuts.length; i++) cuts[i] = from + i * step;
  return cuts;
}
