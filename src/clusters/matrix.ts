// Small symmetric matrices, stored whole and by rows.
import { runSteps, type Steps } from '../data/steps.js';

export type Vector = number[];
export type Square = number[];

/** Few enough that a step is short even before the code has been compiled. */
const PRODUCTS_A_STEP = 1 << 14;

/** From here, one pass over a covariance is a step in itself. */
export const COSTLY_COLUMNS = 32;

/** Whether to pause after pass `i`, in work that makes d passes over a d × d matrix. A small one needs no pause. */
export const endsStep = (i: number, d: number): boolean => (i + 1) % Math.ceil(PRODUCTS_A_STEP / (d * d)) === 0;

export function vector(length: number, entry: (i: number) => number): Vector {
  const values: number[] = [];
  for (let i = 0; i < length; i++) values.push(entry(i));
  return values;
}

/** `entry` is asked for the lower half. */
export function symmetric(d: number, entry: (a: number, b: number) => number): Square {
  // A fraction makes it an array of doubles from the start.
  const matrix = new Array<number>(d * d).fill(0.5);
  for (let a = 0; a < d; a++) for (let b = 0; b <= a; b++) matrix[a * d + b] = matrix[b * d + a] = entry(a, b);
  return matrix;
}

export const identity = (d: number): Square => symmetric(d, (a, b) => (a === b ? 1 : 0));

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** A Cholesky factor. A column that the earlier ones explain to within `least` of its variance is marked and skipped. */
export class Cholesky {
  readonly lower: Square;
  readonly dependent: number[] = [];
  readonly d: number;

  private constructor(matrix: Square) {
    this.d = Math.round(Math.sqrt(matrix.length));
    this.lower = matrix.slice();
  }

  static *of(matrix: Square, least = 1e-14): Steps<Cholesky> {
    const factor = new Cholesky(matrix);
    for (let a = 0; a < factor.d; a++) {
      factor.#factorRow(a, least * Math.abs(matrix[a * factor.d + a]));
      if (endsStep(a, factor.d)) yield;
    }
    return factor;
  }

  /** For callers that never pause. */
  static atOnce(matrix: Square, least?: number): Cholesky {
    return runSteps(Cholesky.of(matrix, least));
  }

  #factorRow(a: number, leastRest: number): void {
    const { d, lower } = this;
    for (let b = 0; b <= a; b++) {
      let rest = lower[a * d + b];
      for (let c = 0; c < b; c++) rest -= lower[a * d + c] * lower[b * d + c];
      if (b < a) lower[a * d + b] = rest / lower[b * d + b];
      else if (rest > leastRest) lower[a * d + a] = Math.sqrt(rest);
      else {
        lower[a * d + a] = Infinity;
        this.dependent.push(a);
      }
    }
  }

  get logDeterminant(): number {
    let total = 0;
    for (let a = 0; a < this.d; a++) total += 2 * Math.log(this.lower[a * this.d + a]);
    return total;
  }

  /** L⁻¹x */
  whiten(x: Vector): Vector {
    const { d, lower } = this;
    const y = x.slice();
    for (let a = 0; a < d; a++) {
      let rest = y[a];
      for (let b = 0; b < a; b++) rest -= lower[a * d + b] * y[b];
      y[a] = rest / lower[a * d + a];
    }
    return y;
  }

  /** The matrix's inverse times x, with 0 for each dependent column. */
  solve(x: Vector): Vector {
    const { d, lower } = this;
    const y = this.whiten(x);
    for (let a = d - 1; a >= 0; a--) {
      for (let b = a + 1; b < d; b++) y[a] -= lower[b * d + a] * y[b];
      y[a] /= lower[a * d + a];
    }
    return y;
  }

  /** L⁻¹·M·L⁻ᵀ */
  *whitenMatrix(matrix: Square): Steps<Square> {
    const { d } = this;
    const half = yield* this.#whitenEach((a) => matrix.slice(a * d, (a + 1) * d));
    const whole = yield* this.#whitenEach((a) => half.map((row) => row[a]));
    return symmetric(d, (a, b) => whole[a][b]);
  }

  *#whitenEach(rowAt: (a: number) => Vector): Steps<Vector[]> {
    const rows: Vector[] = [];
    for (let a = 0; a < this.d; a++) {
      rows.push(this.whiten(rowAt(a)));
      if (endsStep(a, this.d)) yield;
    }
    return rows;
  }

  /** The Kullback–Leibler divergence of a Gaussian with this covariance from one with ours, about one mean. */
  *divergenceOf(covariance: Square): Steps<number> {
    const { d } = this;
    const other = yield* Cholesky.of(covariance);
    // The trace is the sum of squares of L⁻¹ times the other's factor, which is triangular too.
    const column = new Float64Array(d);
    let trace = 0;
    for (let j = 0; j < d; j++) {
      trace = this.#addSquares(trace, other, j, column);
      if (endsStep(j, d)) yield;
    }
    return (trace - d + this.logDeterminant - other.logDeterminant) / 2;
  }

  #addSquares(start: number, other: Cholesky, j: number, column: Float64Array): number {
    const { d, lower } = this;
    let total = start;
    for (let a = j; a < d; a++) {
      let rest = other.lower[a * d + j];
      for (let b = j; b < a; b++) rest -= lower[a * d + b] * column[b];
      column[a] = rest / lower[a * d + a];
      total += column[a] * column[a];
    }
    return total;
  }

  mahalanobis(x: Vector, from: Vector): number {
    return sum(this.whiten(x.map((value, j) => value - from[j])).map((value) => value * value));
  }
}
