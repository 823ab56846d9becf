// The eigenvalues of a symmetric matrix: Householder's reduction to three diagonals, then QL with Wilkinson's shift.
// Golub and Van Loan, "Matrix Computations", section 8.3. A library's would take one long step on a wide matrix.
import type { Steps } from '../data/steps.js';
import { COSTLY_COLUMNS, endsStep, type Square, type Vector, vector } from './matrix.js';

/** An eigenvalue takes about two. */
const MOST_SWEEPS = 100;
/** In a matrix whose largest entry is 1. Smaller squares would lose their digits. */
const LEAST_SQUARE = 1e-250;

class Reduction {
  readonly values: Float64Array;
  /** Entry i joins i and i + 1. */
  readonly couplings: Float64Array;
  readonly #scratch: Float64Array;

  /** @param basis By rows. It undergoes what the matrix does, and may be empty. */
  constructor(
    readonly d: number,
    readonly matrix: Float64Array,
    readonly basis: Float64Array,
  ) {
    this.values = new Float64Array(d);
    this.couplings = new Float64Array(d);
    this.#scratch = new Float64Array(d);
  }

  /** Clears row `n` up to its last coupling. Only the lower half is kept. */
  reflect(n: number): void {
    const { d, matrix } = this;
    this.values[n] = matrix[n * d + n];
    if (n === 0) return;
    const normal = matrix.subarray(n * d, n * d + n);
    const last = normal[n - 1];
    let square = 0;
    for (let a = 0; a < n - 1; a++) square += normal[a] * normal[a];
    this.couplings[n - 1] = last;
    if (square < LEAST_SQUARE) return;
    square += last * last;
    const coupling = last > 0 ? -Math.sqrt(square) : Math.sqrt(square);
    this.couplings[n - 1] = coupling;
    normal[n - 1] -= coupling;
    // At a length of √2, the reflection is I − v·vᵀ.
    const scale = 1 / Math.sqrt(square - last * coupling);
    for (let a = 0; a < n; a++) normal[a] *= scale;
    this.#reflectMatrix(normal);
    if (this.basis.length > 0) this.#reflectBasis(normal);
  }

  #reflectMatrix(normal: Float64Array): void {
    const { d, matrix } = this;
    const n = normal.length;
    const image = this.#scratch;
    for (let a = 0; a < n; a++) {
      const own = normal[a];
      let total = matrix[a * d + a] * own;
      for (let b = 0; b < a; b++) {
        total += matrix[a * d + b] * normal[b];
        image[b] += matrix[a * d + b] * own;
      }
      image[a] = total;
    }
    let along = 0;
    for (let a = 0; a < n; a++) along += normal[a] * image[a];
    for (let a = 0; a < n; a++) {
      const own = normal[a];
      const across = image[a] - (along / 2) * own;
      image[a] = across;
      for (let b = 0; b <= a; b++) matrix[a * d + b] -= own * image[b] + across * normal[b];
    }
  }

  #reflectBasis(normal: Float64Array): void {
    const { d, basis } = this;
    const along = this.#scratch.fill(0);
    for (let a = 0; a < normal.length; a++) {
      const own = normal[a];
      for (let b = 0; b < d; b++) along[b] += own * basis[a * d + b];
    }
    for (let a = 0; a < normal.length; a++) {
      const own = normal[a];
      for (let b = 0; b < d; b++) basis[a * d + b] -= own * along[b];
    }
  }

  /** One QL step on rows `low` to `high`: a rotation at the bottom, whose bulge the others chase off the top. */
  sweep(low: number, high: number): void {
    const { values, couplings } = this;
    const gap = (values[low + 1] - values[low]) / (2 * couplings[low]);
    const shift = values[low] - couplings[low] / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, 1));
    let pivot = values[high] - shift;
    let bulge = couplings[high - 1];
    for (let i = high - 1; i >= low; i--) {
      const length = Math.hypot(pivot, bulge);
      const cos = length === 0 ? 1 : pivot / length;
      const sin = length === 0 ? 0 : bulge / length;
      if (i < high - 1) couplings[i + 1] = length;
      const turned = sin * (values[i] - values[i + 1]) + 2 * cos * couplings[i];
      values[i + 1] += sin * turned;
      values[i] -= sin * turned;
      pivot = cos * turned - couplings[i];
      couplings[i] = pivot;
      if (i > low) {
        bulge = sin * couplings[i - 1];
        couplings[i - 1] *= cos;
      }
      if (this.basis.length > 0) this.#rotateBasis(i, cos, sin);
    }
  }

  #rotateBasis(i: number, cos: number, sin: number): void {
    const { d, basis } = this;
    for (let at = i * d; at < (i + 1) * d; at++) {
      const upper = basis[at];
      basis[at] = cos * upper - sin * basis[at + d];
      basis[at + d] = sin * upper + cos * basis[at + d];
    }
  }
}

/** Over its largest entry, so that no square overflows. That is NaN or infinite if any entry is. */
function normalised(matrix: Square): [entries: Float64Array, unit: number] {
  const entries = new Float64Array(matrix);
  let most = 0;
  for (let i = 0; i < entries.length; i++) most = Math.max(most, Math.abs(entries[i]));
  const unit = most === 0 ? 1 : most;
  for (let i = 0; i < entries.length; i++) entries[i] = Math.abs(entries[i] / unit) < 1e-100 ? 0 : entries[i] / unit;
  return [entries, unit];
}

/** The eigenvalues, in the order of the rows that `basis` ends with. */
function* diagonalise(matrix: Square, basis: Float64Array): Steps<Vector> {
  const d = Math.round(Math.sqrt(matrix.length));
  if (d >= COSTLY_COLUMNS) yield;
  const [entries, unit] = normalised(matrix);
  if (!Number.isFinite(unit)) {
    basis.fill(NaN);
    return vector(d, () => NaN);
  }
  if (d >= COSTLY_COLUMNS) yield;
  const reduction = new Reduction(d, entries, basis);
  const { values, couplings } = reduction;
  for (let n = d - 1; n >= 0; n--) {
    reduction.reflect(n);
    if (endsStep(n, d)) yield;
  }
  for (let low = 0, negligible = 0; low < d; low++) {
    negligible = Math.max(negligible, Number.EPSILON * (Math.abs(values[low]) + Math.abs(couplings[low])));
    for (let sweeps = 0; sweeps < MOST_SWEEPS && Math.abs(couplings[low]) > negligible; sweeps++) {
      let high = low + 1;
      while (Math.abs(couplings[high]) > negligible) high++;
      reduction.sweep(low, high);
      if (endsStep(low, d)) yield;
    }
  }
  return vector(d, (j) => unit * values[j]);
}

/** From the least up. All are NaN if an entry is not finite. */
export function* eigenvalues(matrix: Square): Steps<Vector> {
  return (yield* diagonalise(matrix, new Float64Array(0))).sort((a, b) => a - b);
}

/** As `eigenvalues`, with a unit vector for each. */
export function* eigen(matrix: Square): Steps<{ values: Vector; vectors: Float64Array[] }> {
  const d = Math.round(Math.sqrt(matrix.length));
  const basis = new Float64Array(d * d);
  for (let j = 0; j < d; j++) basis[j * d + j] = 1;
  const values = yield* diagonalise(matrix, basis);
  const order = vector(d, (j) => j).sort((a, b) => values[a] - values[b]);
  return { values: order.map((j) => values[j]), vectors: order.map((j) => basis.subarray(j * d, (j + 1) * d)) };
}
