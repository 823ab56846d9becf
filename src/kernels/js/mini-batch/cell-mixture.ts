import { CellField, ModelField, START_ROWS } from '../../outlier-layout.js';
import type { Cursor } from '../density.js';
import { BatchRefresh } from './refresh.js';
import { BatchStep } from './step.js';
import type { ColumnValues } from './values.js';

/** A cell's mixture at either age. */
export class CellMixture {
  readonly #young: BatchRefresh;
  readonly #mature: BatchRefresh;
  /** Of the cell last opened. */
  step: BatchStep;

  constructor(
    readonly cursor: Cursor,
    readonly values: ColumnValues,
  ) {
    const { settings, layout } = cursor;
    this.#young = new BatchRefresh(new BatchStep(cursor, values, settings.young, layout.batch.young));
    this.#mature = new BatchRefresh(new BatchStep(cursor, values, settings.mature, layout.batch.mature));
    this.step = this.#young.step;
  }

  /** Turns to a cell, and returns what refreshes it at its age. */
  open(state: Float64Array, cell: number): BatchRefresh {
    const rows = state[cell + CellField.Rows];
    const refresh = rows >= 0 && rows < START_ROWS ? this.#young : this.#mature;
    this.step = refresh.step;
    this.step.state = state;
    this.step.cell = cell;
    return refresh;
  }

  /** Scores the row, and if the cursor learns, adds it to the sums. */
  run(state: Float64Array, cell: number): BatchStep {
    const { step } = this.open(state, cell);
    if (state[cell + CellField.Rows] !== 0) step.run();
    else {
      step.loss = step.score = step.roughLoss = step.movement = 0;
      step.far = false;
    }
    return step;
  }

  /** Comes after the columns have learned the row. */
  endRow(): void {
    const { state, cell } = this.step;
    const { models, model } = this.cursor;
    const seen = state[cell + CellField.Rows]++;
    if (this.step === this.#young.step) this.#keepRow(seen | 0);
    const isCurrent = state[cell + CellField.Epoch] === models[model + ModelField.Epoch];
    if (!(isCurrent && seen + 1 < state[cell + CellField.NextRefresh])) this.refresh(state, cell);
  }

  refresh(state: Float64Array, cell: number): void {
    const { models, model, settings } = this.cursor;
    this.open(state, cell).run();
    const rows = state[cell + CellField.Rows];
    const interval = Math.floor(Math.max(rows / 16, Math.min(rows / 4, Math.max(8, this.cursor.dimensions)), 1));
    state[cell + CellField.NextRefresh] = rows + Math.min(interval, settings.longestInterval);
    state[cell + CellField.Epoch] = models[model + ModelField.Epoch];
  }

  #keepRow(index: number): void {
    const { state, cell } = this.step;
    const { layout, dimensions } = this.cursor;
    const kept = cell + CellField.Size + layout.keptRows;
    state.set(this.values.row, kept + index * dimensions);
    if (index === 0) this.#young.startBroad();
    if (state[cell + CellField.Rows] < START_ROWS) return;
    const rows = state.slice(kept, kept + START_ROWS * dimensions);
    state.fill(0, kept, kept + rows.length);
    this.open(state, cell).startFrom(rows);
    state[cell + CellField.NextRefresh] = 0;
  }
}
