// Slow wander under white noise: ARMA(1,1) noise that all segments share, about a level of each segment's own.
// AR(1) noise underrates how far such a series strays, and so takes its swings for changes.
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { packed, triangle } from '../../kernels/change-kernels.js';
import { halfLogDeterminant, whitener } from '../algebra.js';
import type { Moments } from '../moments.js';
import { PROFILE_CUTS, type SegmentCost } from '../segment-cost.js';
import type { Series } from '../series.js';
import { fitSegment, tellsCorrelation } from './noise.js';
import { LEVEL } from './pricing.js';

/** The moving-average coefficients that are tried. */
const SMOOTHINGS = [0.3, 0.5, 0.65, 0.8, 0.9, 0.95, 0.98];
const EXCERPTS = 4;
const EXCERPT_ROWS = 4096;

/** The innovation of column j is x − carries[j]·(its last value) + smoothing·(its last innovation). */
export interface Arma {
  smoothing: number;
  carries: number[];
}

/** For one column: the sums of products of the filtered values (a) and of the filtered last values (b). */
function addRun(
  series: Series,
  j: number,
  from: number,
  to: number,
  mean: number,
  smoothing: number,
  sums: number[],
): void {
  const { values, order } = series;
  const width = series.columns.length;
  let [a, b, decay] = [0, 0, 1];
  let [aa, ab, bb, ad, bd, dd] = [0, 0, 0, 0, 0, 1e-300];
  for (let row = from + 1; row < to; row++) {
    a = smoothing * a + values[(row + order) * width + j] - mean;
    b = smoothing * b + values[(row + order - 1) * width + j] - mean;
    aa += a * a;
    ab += a * b;
    bb += b * b;
    ad += a * decay;
    bd += b * decay;
    dd += decay * decay;
    decay = decay > 1e-9 ? decay * smoothing : 0;
  }
  // The filter's start is unknown, so its decaying trace is projected out.
  sums[0] += aa - (ad * ad) / dd;
  sums[1] += ab - (ad * bd) / dd;
  sums[2] += bb - (bd * bd) / dd;
}

/** By least squares, on a few excerpts of a long series. */
export function* fitArma(moments: Moments, bounds: number[]): Steps<Arma> {
  const { series } = moments;
  const parts = series.rows > EXCERPTS * EXCERPT_ROWS ? EXCERPTS : 1;
  const runs = bounds.slice(1).flatMap((end, i) =>
    Array.from({ length: parts }, (_, part) => Math.floor((part * series.rows) / parts)).flatMap((start) => {
      const [from, to] = [Math.max(start, bounds[i]), Math.min(start + (EXCERPTS * EXCERPT_ROWS) / parts, end)];
      return from < to ? [{ from, to, means: fitSegment(moments, LEVEL, bounds[i], end).means }] : [];
    }),
  );
  let best: Arma = { smoothing: 0, carries: series.columns.map(() => 0) };
  let least = Infinity;
  for (const smoothing of SMOOTHINGS) {
    const carries: number[] = [];
    let cost = 0;
    for (let j = 0; j < series.columns.length; j++) {
      const sums = [0, 0, 0];
      for (const { from, to, means } of runs) addRun(series, j, from, to, means[j], smoothing, sums);
      const carry = Math.min(Math.max(sums[1] / sums[2], -1), 1) || 0;
      carries.push(carry);
      cost += Math.log(Math.max(sums[0] - 2 * carry * sums[1] + carry * carry * sums[2], 0) + 1e-9);
      yield;
    }
    if (cost < least) [best, least] = [{ smoothing, carries }, cost];
  }
  return best;
}

/** A step leaves a constant and a decaying trace in the innovations. Each segment fits both, from running sums. */
export class WanderCost implements SegmentCost {
  readonly rows: number;
  readonly inflation = 1;
  readonly #width: number;
  /** By row and column: the innovations' sum before it, and their discounted sum from it on. */
  readonly #before: Float64Array;
  readonly #after: Float64Array;
  /** By row: the sum of the squares before it. */
  readonly #squares: Float64Array;
  #perRow = 0;
  readonly #costs = new Float64Array(PROFILE_CUTS);

  private constructor(
    series: Series,
    readonly smoothing: number,
    readonly minSize: number,
    readonly penalty: number,
  ) {
    this.rows = series.rows;
    this.#width = series.columns.length;
    this.#before = new Float64Array((this.rows + 1) * this.#width);
    this.#after = new Float64Array((this.rows + 1) * this.#width);
    this.#squares = new Float64Array(this.rows + 1);
  }

  /** The noise's covariance is that within the segments of `bounds`. */
  static *of(
    series: Series,
    arma: Arma,
    bounds: number[],
    { floors, minSize, penalty }: { floors: Float64Array; minSize: number; penalty: number },
  ): Steps<WanderCost> {
    const cost = new WanderCost(series, arma.smoothing, minSize, penalty);
    const width = floors.length;
    const covariance = yield* cost.#filter(series, arma);
    for (let i = 1; i < bounds.length; i++) {
      for (let a = 0; a < width; a++) {
        for (let b = 0; b <= a; b++) covariance[packed(a, b)] -= cost.#explained(bounds[i - 1], bounds[i], a, b);
      }
      yield;
    }
    for (let a = 0; a < width; a++) {
      for (let b = 0; b < a; b++)
        covariance[packed(a, b)] *= tellsCorrelation(series.rows, width) ? 1 / series.rows : 0;
      covariance[packed(a, a)] = Math.max(covariance[packed(a, a)], 0) / series.rows + floors[a];
    }
    const white = whitener(covariance, width);
    cost.#perRow = halfLogDeterminant(white, width) - width / 2;
    for (let a = 0; a < width; a++) {
      for (let b = 0; b <= a; b++) cost.#perRow += (floors[b] * white[packed(a, b)] ** 2) / 2;
    }
    yield* cost.#whiten(white);
    return cost;
  }

  /** Fills the running sums, and returns the innovations' sums of products. */
  *#filter({ values, order }: Series, { smoothing, carries }: Arma): Steps<Float64Array> {
    const { rows } = this;
    const [width, before, after] = [this.#width, this.#before, this.#after];
    const products = new Float64Array(triangle(width));
    const last = new Float64Array(width);
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) {
        for (let a = 0, at = row * width, entry = 0; a < width; a++, at++) {
          last[a] = values[at + order * width] - carries[a] * values[at + (order - 1) * width] + smoothing * last[a];
          after[at] = last[a];
          before[at + width] = before[at] + last[a];
          for (let b = 0; b <= a; b++) products[entry++] += last[a] * last[b];
        }
      }
    });
    yield* inSlices(rows, (from, to) => {
      for (let at = (rows - from) * width - 1; at >= (rows - to) * width; at--)
        after[at] += smoothing * after[at + width];
    });
    return products;
  }

  *#whiten(white: Float64Array): Steps<void> {
    const [width, before, after, squares] = [this.#width, this.#before, this.#after, this.#squares];
    yield* inSlices(this.rows + 1, (from, to) => {
      for (let row = from; row < to; row++) {
        const at = row * width;
        let square = 0;
        for (let a = width - 1; a >= 0; a--) {
          let sum = 0;
          let discounted = 0;
          for (let b = 0, entry = triangle(a); b <= a; b++, entry++) {
            sum += white[entry] * before[at + b];
            discounted += white[entry] * after[at + b];
          }
          before[at + a] = sum;
          after[at + a] = discounted;
          if (row > 0) square += (sum - before[at + a - width]) ** 2;
        }
        if (row > 0) squares[row] = squares[row - 1] + square;
      }
    });
  }

  /** The sum of products of columns `a` and `b` that a segment's constant and trace explain. */
  #explained(from: number, to: number, a: number, b: number): number {
    const { smoothing } = this;
    const [start, end] = [from * this.#width, to * this.#width];
    const rows = to - from;
    const left = rows * (1 - smoothing) > 40 ? 0 : smoothing ** rows;
    const traceMean = (1 - left) / (1 - smoothing) / rows;
    const traceSquares = (1 - left * left) / (1 - smoothing * smoothing) - rows * traceMean * traceMean;
    const sumA = this.#before[end + a] - this.#before[start + a];
    const sumB = this.#before[end + b] - this.#before[start + b];
    const traceA = this.#after[start + a] - left * this.#after[end + a] - traceMean * sumA;
    const traceB = this.#after[start + b] - left * this.#after[end + b] - traceMean * sumB;
    return (sumA * sumB) / rows + (traceA * traceB) / (traceSquares + 1e-6);
  }

  of(from: number, to: number): number {
    if (to - from < this.minSize) return Infinity;
    let squares = this.#squares[to] - this.#squares[from];
    for (let j = 0; j < this.#width; j++) squares -= this.#explained(from, to, j, j);
    return squares / 2 + (to - from) * this.#perRow;
  }

  profile(from: number, to: number, cuts: Int32Array): Float64Array {
    for (let i = 0; i < cuts.length; i++) this.#costs[i] = this.of(from, cuts[i]) + this.of(cuts[i], to);
    return this.#costs;
  }

  sums(from: number, to: number): Float64Array {
    const width = this.#width;
    return Float64Array.from({ length: width + 1 }, (_, j) =>
      j === width ? to - from : this.#before[to * width + j] - this.#before[from * width + j],
    );
  }

  ofSums(sums: Float64Array): number {
    return -sums.subarray(0, -1).reduce((total, sum) => total + sum * sum, 0) / (2 * sums[this.#width]);
  }
}
