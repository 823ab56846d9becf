// A mixture as it looks on the columns in which a task's rows have an amount.
import { Cell, MixtureLayout, ModelAt } from '../cluster-kernels.js';
import { BLOCK_ROWS, lowerAt } from './block-moments.js';

/** Far enough to be a stray, and near enough that fourth powers stay finite. */
const FARTHEST = 1e50;

let arena = new Float64Array(0);
let arenaUsed = 0;

/** Working memory, not zeroed, that lasts until the next `Marginals` is made: a small fit makes thousands of calls. */
export function scratch(length: number): Float64Array {
  if (arenaUsed + length > arena.length) {
    arena = new Float64Array(2 * (arenaUsed + length));
  }
  arenaUsed += length;
  return arena.subarray(arenaUsed - length, arenaUsed);
}

export class Marginals {
  readonly at: MixtureLayout;
  readonly components: number;
  /** Where the pattern starts in `patterns`. */
  cells = -1;
  /** The first `width` are the columns with an amount. */
  readonly present: number[] = [];
  width = 0;
  /** Each component's log density at its centre, times its weight. */
  readonly constants: Float64Array;
  readonly means: Float64Array;
  /** For each component, the inverse of its covariance's Cholesky factor. */
  readonly whitening: Float64Array;
  /** For the block: its standardised amounts, and by component their squared Mahalanobis distances and ln p(x, k). */
  readonly values: Float64Array;
  readonly distances: Float64Array;
  readonly logJoint: Float64Array;
  readonly #offsets: Float64Array;

  constructor(
    readonly columns: readonly Float64Array[],
    readonly order: Uint32Array | null,
    readonly patterns: Uint32Array,
    readonly model: Float64Array,
  ) {
    const d = columns.length;
    this.at = new MixtureLayout(d);
    this.components = ((model.length - 2 * d) / this.at.componentSize) | 0;
    arenaUsed = 0;
    this.constants = scratch(this.components);
    this.means = scratch(this.components * d);
    this.#offsets = scratch(this.components * d);
    this.whitening = scratch(this.components * lowerAt(d, 0));
    this.values = scratch(d * BLOCK_ROWS);
    this.distances = scratch(this.components * BLOCK_ROWS);
    this.logJoint = scratch(this.components * BLOCK_ROWS);
  }

  component(k: number): number {
    return this.at.components + k * this.at.componentSize;
  }

  choosePattern(pattern: number): void {
    const { d } = this.at;
    if (pattern * d === this.cells) return;
    this.cells = pattern * d;
    this.width = 0;
    for (let j = 0; j < d; j++) if (this.patterns[this.cells + j] === Cell.Amount) this.present[this.width++] = j;
    for (let k = 0; k < this.components; k++) this.#prepare(k);
  }

  evaluate(from: number, rows: number): void {
    for (let a = 0; a < this.width; a++) this.#loadColumn(a, from, rows);
    for (let k = 0; k < this.components; k++) {
      this.#measure(k, rows);
      this.#weigh(k, rows);
    }
  }

  #prepare(k: number): void {
    const { at, model, present, width, whitening, means } = this;
    const own = this.component(k);
    const inverse = k * lowerAt(at.d, 0);
    let constant = model[own + ModelAt.LogWeight] + model[own + at.logNorm + width];
    for (let j = 0; j < at.d; j++) {
      const cell = this.patterns[this.cells + j];
      if (cell !== Cell.Missing) constant += model[own + (cell === Cell.Amount ? at.logAmount : at.logSpike) + j];
    }
    for (let a = 0; a < width; a++) {
      const covariance = own + at.covariance + present[a] * at.d;
      const row = inverse + lowerAt(a, 0);
      // A row of the factor, from the rows of the inverse so far; then the same row of the inverse, in its place.
      let pivot = model[covariance + present[a]];
      for (let b = 0; b < a; b++) {
        let sum = 0;
        for (let c = 0; c <= b; c++) sum += whitening[inverse + lowerAt(b, c)] * model[covariance + present[c]];
        whitening[row + b] = sum;
        pivot -= sum * sum;
      }
      whitening[row + a] = 1 / Math.sqrt(Math.max(pivot, 1e-14 * model[covariance + present[a]]));
      for (let b = 0; b < a; b++) {
        let sum = 0;
        for (let c = b; c < a; c++) sum += whitening[row + c] * whitening[inverse + lowerAt(c, b)];
        whitening[row + b] = -sum * whitening[row + a];
      }
      means[k * at.d + a] = model[own + ModelAt.Mean + present[a]];
      let offset = 0;
      for (let b = 0; b <= a; b++) offset -= whitening[row + b] * means[k * at.d + b];
      this.#offsets[k * at.d + a] = offset;
      constant += Math.log(whitening[row + a]);
    }
    this.constants[k] = constant;
  }

  #loadColumn(a: number, from: number, rows: number): void {
    const { order, values } = this;
    const column = this.columns[this.present[a]];
    const centre = this.model[this.present[a]];
    const inverseScale = this.model[this.at.d + this.present[a]];
    for (let i = 0; i < rows; i++) {
      const value = (column[order === null ? from + i : order[from + i]] - centre) * inverseScale;
      values[a * BLOCK_ROWS + i] = Math.abs(value) > FARTHEST ? Math.sign(value) * FARTHEST : value;
    }
  }

  /** Four rows at a time share each coefficient. What lies past the last row is never read back. */
  #measure(k: number, rows: number): void {
    const { values, whitening, distances, width } = this;
    const offsets = this.#offsets;
    const firstOffset = k * this.at.d;
    const inverse = k * lowerAt(this.at.d, 0);
    for (let i = 0; i < rows; i += 4) {
      let first = 0;
      let second = 0;
      let third = 0;
      let fourth = 0;
      for (let a = 0, entry = inverse; a < width; a++) {
        let w = offsets[firstOffset + a];
        let x = w;
        let y = w;
        let z = w;
        for (let at = i, last = i + a * BLOCK_ROWS; at <= last; at += BLOCK_ROWS) {
          const coefficient = whitening[entry++];
          w += coefficient * values[at];
          x += coefficient * values[at + 1];
          y += coefficient * values[at + 2];
          z += coefficient * values[at + 3];
        }
        first += w * w;
        second += x * x;
        third += y * y;
        fourth += z * z;
      }
      distances[k * BLOCK_ROWS + i] = first;
      distances[k * BLOCK_ROWS + i + 1] = second;
      distances[k * BLOCK_ROWS + i + 2] = third;
      distances[k * BLOCK_ROWS + i + 3] = fourth;
    }
  }

  #weigh(k: number, rows: number): void {
    const { distances, logJoint } = this;
    const freedom = this.model[this.component(k) + ModelAt.Freedom];
    const constant = this.constants[k];
    const power = (freedom + this.width) / 2;
    for (let i = k * BLOCK_ROWS, end = i + rows; i < end; i++) {
      logJoint[i] = constant - (freedom > 0 ? power * Math.log(1 + distances[i] / freedom) : 0.5 * distances[i]);
    }
  }
}
