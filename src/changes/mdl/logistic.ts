// Logistic autoregression, for columns that take two values: each is regressed on the last rows of all.
//
// The sums are the count of rows, then for each pattern of lags and each column, the counts of its 0s and of its 1s.
// A model is the loss of each of those outcomes.
import type { Steps } from '../../data/steps.js';
import { packed, triangle } from '../../kernels/change-kernels.js';
import { addTo, dot, solveWith, whitener } from '../algebra.js';
import type { SegmentCost } from '../segment-cost.js';
import type { Series } from '../series.js';
import { changePenalty, type ModelSettings, type SegmentModel } from './segment-model.js';

/** Columns times order. The sums double in length with each. */
export const MOST_LAG_BITS = 8;
const ROWS_A_STEP = 1 << 16;
/** A weak prior, which keeps the coefficients finite when a pattern is always followed by one value. */
const RIDGE = 0.1;
const NEWTON_STEPS = 25;
const SETTLED = 1e-9;

const softPlus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

/** Each row as one bit a column, history included; `undefined` if a column has more than two values. */
export function* rowBits({ values, columns, rows, order }: Series): Steps<Uint8Array | undefined> {
  const width = columns.length;
  if (width > MOST_LAG_BITS) return undefined;
  const bits = new Uint8Array(rows + order);
  const seen = new Float64Array(2 * width);
  for (let row = 0; row < bits.length; row++) {
    for (let j = 0; j < width; j++) {
      // Standardised, the two values lie on either side of 0.
      const value = values[row * width + j];
      const bit = value > 0 ? 1 : 0;
      seen[2 * j + bit] ||= value;
      if (seen[2 * j + bit] !== value) return undefined;
      bits[row] |= bit << j;
    }
    if (row % ROWS_A_STEP === 0) yield;
  }
  return bits;
}

export class LogisticAutoregression implements SegmentModel, SegmentCost {
  readonly name = 'logistic';
  readonly width: number;
  readonly parameters: number;
  readonly cost: SegmentCost = this;
  readonly rows: number;
  readonly minSize: number;
  readonly penalty: number;
  readonly inflation = 1;
  readonly #columns: number;
  readonly #order: number;
  readonly #bits: Uint8Array;
  /** For each pattern of lags: 1, and then ±1 for each of its bits. */
  readonly #regressors: Float64Array[];

  constructor(series: Series, bits: Uint8Array, { order, minSize, sensitivity }: ModelSettings) {
    this.#columns = series.columns.length;
    this.#order = order;
    this.#bits = bits.subarray(series.order - order);
    const size = 1 + this.#columns * order;
    this.#regressors = Array.from({ length: 1 << (size - 1) }, (_, pattern) =>
      Float64Array.from({ length: size }, (_, a) => (a === 0 || (pattern >> (a - 1)) & 1 ? 1 : -1)),
    );
    this.width = 1 + 2 * this.#columns * this.#regressors.length;
    this.parameters = this.#columns * size;
    this.rows = series.rows;
    this.minSize = Math.max(minSize, 2 * size + 2);
    this.penalty = changePenalty(this.parameters, this.rows, sensitivity);
  }

  #placeOf(row: number, column: number): number {
    let pattern = 0;
    for (let lag = 0; lag < this.#order; lag++) pattern = (pattern << this.#columns) | this.#bits[row + lag];
    return 1 + 2 * (pattern * this.#columns + column) + ((this.#bits[row + this.#order] >> column) & 1);
  }

  #add(from: number, to: number, sums: Float64Array): Float64Array {
    sums[0] += to - from;
    for (let row = from; row < to; row++) for (let j = 0; j < this.#columns; j++) sums[this.#placeOf(row, j)]++;
    return sums;
  }

  /** Newton's method. It starts at 0, where the curvature is greatest, so its steps fall short and need no damping. */
  #fitColumn(sums: Float64Array, column: number, model: Float64Array): void {
    const size = this.#regressors[0].length;
    const coefficients = new Float64Array(size);
    const gradient = new Float64Array(size);
    const curvature = new Float64Array(triangle(size));
    const place = (pattern: number): number => 1 + 2 * (pattern * this.#columns + column);
    for (let round = 0, gain = Infinity; round < NEWTON_STEPS && gain > SETTLED; round++) {
      addTo(gradient.fill(0), coefficients, -RIDGE);
      curvature.fill(0);
      for (let a = 0; a < size; a++) curvature[packed(a, a)] = RIDGE;
      for (const [pattern, x] of this.#regressors.entries()) {
        const ones = sums[place(pattern) + 1];
        const count = sums[place(pattern)] + ones;
        if (count === 0) continue;
        const chance = 1 / (1 + Math.exp(-dot(x, coefficients)));
        addTo(gradient, x, ones - count * chance);
        for (let a = 0, at = 0; a < size; a++) {
          for (let b = 0; b <= a; b++) curvature[at++] += count * chance * (1 - chance) * x[a] * x[b];
        }
      }
      const step = solveWith(whitener(curvature, size), gradient);
      addTo(coefficients, step);
      gain = dot(step, gradient);
    }
    for (const [pattern, x] of this.#regressors.entries()) {
      model[place(pattern)] = softPlus(dot(x, coefficients));
      model[place(pattern) + 1] = softPlus(-dot(x, coefficients));
    }
  }

  sum(from: number, to: number, sums: Float64Array): void {
    this.#add(from, to, sums.fill(0));
  }

  fit(sums: Float64Array, models: Float64Array): void {
    for (let at = 0; at < sums.length; at += this.width) {
      const own = sums.subarray(at, at + this.width);
      for (let j = 0; j < this.#columns; j++) this.#fitColumn(own, j, models.subarray(at));
      for (let k = this.width - 1; k >= 0; k--) own[k] /= own[0];
    }
  }

  rowLosses(model: Float64Array, from: number, losses: Float64Array): void {
    losses.fill(0);
    for (let i = 0; i < losses.length; i++) {
      for (let j = 0; j < this.#columns; j++) losses[i] += model[this.#placeOf(from + i, j)];
    }
  }

  sums(from: number, to: number): Float64Array {
    return this.#add(from, to, new Float64Array(this.width));
  }

  ofSums(sums: Float64Array): number {
    if (sums[0] < this.minSize) return Infinity;
    const model = new Float64Array(this.width);
    this.fit(sums.slice(), model);
    return dot(sums, model);
  }

  of(from: number, to: number): number {
    return this.ofSums(this.sums(from, to));
  }

  profile(from: number, to: number, cuts: Int32Array): Float64Array {
    const whole = this.sums(from, to);
    const left = new Float64Array(this.width);
    return Float64Array.from(cuts, (cut, i) => {
      this.#add(i > 0 ? cuts[i - 1] : from, cut, left);
      return this.ofSums(left) + this.ofSums(addTo(whole.slice(), left, -1));
    });
  }
}
