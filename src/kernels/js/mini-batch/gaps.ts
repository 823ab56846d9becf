// A row with missing values is scored by the marginal of what is there. Each component learns its own expectation of the
// rest, with the uncertainty of that expectation.
import { CellField, BatchField as Field, packedIndex, triangle } from '../../outlier-layout.js';
import { HALF_LOG_TWO_PI } from '../density.js';
import { invert, multiply, sumOfLogs } from '../symmetric.js';
import type { BatchStep } from './step.js';

export class BatchGaps {
  readonly #columns: Int32Array;
  #count = 0;
  /** By lane: the covariance of the missing values given the others. */
  readonly #conditional: Float64Array;
  readonly #pivots: Float64Array;
  readonly #column: Float64Array;
  #logPeak = NaN;

  constructor(readonly step: BatchStep) {
    const { dimensions } = step.cursor;
    this.#columns = new Int32Array(dimensions);
    this.#conditional = new Float64Array(triangle(dimensions) * step.layout.lanes);
    this.#pivots = new Float64Array(dimensions);
    this.#column = new Float64Array(dimensions);
  }

  /** Counts the gaps, but for those in constant columns, which the mixture leaves out anyway. */
  find(): number {
    const { state, cell, layout, values } = this.step;
    this.#count = 0;
    for (let j = 0; j < values.row.length; j++) {
      const diagonal = cell + CellField.Size + layout.precision + packedIndex(j, j) * layout.lanes;
      if (Number.isNaN(values.row[j]) && state[diagonal] > 0) this.#columns[this.#count++] = j;
    }
    return this.#count;
  }

  /** Puts the lane's expectations in the gaps of its δ. */
  fill(lane: number): void {
    const { state, cell, offset, layout } = this.step;
    const { dimensions } = this.step.cursor;
    const [gaps, columns, conditional, pivots] = [this.#count, this.#columns, this.#conditional, this.#pivots];
    const precision = cell + CellField.Size + layout.precision + lane;
    const from = lane * dimensions;
    const own = lane * triangle(gaps);
    for (let j = from; j < from + dimensions; j++) if (Number.isNaN(offset[j])) offset[j] = 0;
    for (let a = 0; a < gaps; a++) {
      for (let b = 0; b <= a; b++)
        conditional[own + packedIndex(a, b)] = state[precision + packedIndex(columns[a], columns[b]) * layout.lanes];
      pivots[a] = conditional[own + packedIndex(a, a)] * 1e-14;
    }
    invert(conditional, own, 1, pivots, this.#column, gaps);
    this.#logPeak = sumOfLogs(pivots, gaps) / 2 - gaps * HALF_LOG_TWO_PI;
    for (let a = 0; a < gaps; a++) {
      let pull = 0;
      for (let j = 0; j < dimensions; j++)
        pull -= state[precision + packedIndex(columns[a], j) * layout.lanes] * offset[from + j];
      this.#column[a] = pull;
    }
    multiply(conditional, own, 1, this.#column, pivots, 0, gaps);
    for (let a = 0; a < gaps; a++) offset[from + columns[a]] = pivots[a];
  }

  /** Makes the distance of the lane last filled as rare among full rows as it is among rows with so many gaps. */
  allow(lane: number): void {
    const { step } = this;
    const shift = step.cursor.settings.gapShift[this.#count];
    const added = Math.sqrt(step.measured[lane]) * 2 * shift + shift * shift;
    step.mahalanobis[lane] += added;
    step.exponent[lane] -= this.#logPeak;
    step.gapLoss[lane] = added / 2 - this.#logPeak;
  }

  learn(lane: number): void {
    const { state, cell, layout, gained } = this.step;
    const { lanes } = layout;
    const columns = this.#columns;
    const start = cell + CellField.Size + lane;
    for (let a = 0, at = lane * triangle(this.#count); a < this.#count; a++) {
      // The ridge is no part of the data's spread, and must not be learned as such.
      const ridge = state[start + layout.ridge + columns[a] * lanes];
      for (let b = 0; b <= a; b++, at++) {
        const entry = b < a ? this.#conditional[at] : Math.max(this.#conditional[at] - ridge, 0);
        state[start + layout.scatter + packedIndex(columns[a], columns[b]) * lanes] += gained[lane] * entry;
      }
      const ties = start + layout.ties + columns[a] * lanes;
      state[ties] += (gained[lane] * (state[ties] + 1)) / state[start + Field.Mass];
    }
  }
}
