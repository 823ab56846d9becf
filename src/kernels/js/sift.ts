// The paper's SDEM and SDPU, one row at a time.
import { CellField, ModelField, RouteTag, ScaleField, START_ROWS } from '../outlier-layout.js';
import type { OutlierSettings } from '../outlier-settings.js';
import { LOG_LEAST_SPREAD, observeColumns, startColumnScales } from './column-scale.js';
import { Cursor, type Density } from './density.js';
import type { RowModel } from './row-loop.js';
import { Sdem } from './sdem.js';
import { retireCell, stepSdle } from './sdle.js';
import { Sdpu } from './sdpu.js';

const NO_ROWS = new Float64Array(0);

export class Sifter implements RowModel {
  readonly cursor: Cursor;
  readonly #young: Density;
  readonly #mature: Density;
  /** Scoring without learning works on copies of whatever it would otherwise change. */
  readonly #spareModel: Float64Array;
  #spareCell: Float64Array = NO_ROWS;

  constructor(settings: OutlierSettings) {
    this.cursor = new Cursor(settings);
    this.#young = new Sdem(this.cursor, 'young');
    this.#mature = settings.prototypes.count > 0 ? new Sdpu(this.cursor) : new Sdem(this.cursor, 'mature');
    this.#spareModel = new Float64Array(this.cursor.layout.calibration);
  }

  step(tag: number): void {
    const cursor = this.cursor;
    const { settings } = cursor;
    if (!cursor.learns || tag & (RouteTag.NewModel | RouteTag.NewCell)) this.#open(tag);
    const { models, model } = cursor;
    if (models[model + ModelField.Rows] === 0) startColumnScales(cursor);
    const gaps = observeColumns(cursor);
    cursor.loss = cursor.gapLoss = cursor.hellinger = 0;
    cursor.far = cursor.stale = false;
    if (cursor.dimensions > 0) this.#stepDensity(gaps);
    if (settings.categorical) stepSdle(cursor, tag >>> RouteTag.OrdinalShift);
    models[model + ModelField.Rows] += 1;

    let constants = models[model + ModelField.ConstantColumns];
    const score = cursor.loss + cursor.gapLoss - (models[model + ModelField.LogUnit] + constants * LOG_LEAST_SPREAD);
    for (let j = 0; gaps > 0 && j < cursor.dimensions; j++) {
      if (Number.isNaN(cursor.row[j]) && cursor.scale(ScaleField.Changes, j) < 2) constants--;
    }
    const hellinger = cursor.hellinger / (settings.discount * settings.discount);
    cursor.ranked = settings.scoresByHellinger ? Math.sqrt(hellinger) : score;
    cursor.score = settings.scoresByHellinger ? hellinger : score;
    cursor.loss -= constants * LOG_LEAST_SPREAD;
    cursor.hellinger = hellinger;
  }

  #open(tag: number): void {
    const cursor = this.cursor;
    if (!cursor.learns) {
      const spare = this.#spareModel;
      for (let i = 0; i < spare.length; i++) spare[i] = cursor.models[cursor.model + i];
      cursor.models = spare;
      cursor.model = 0;
    }
    if (tag & RouteTag.NewModel) cursor.models.fill(0, cursor.model, cursor.model + cursor.layout.calibration);
    if (!(tag & RouteTag.NewCell)) return;
    const ordinal = tag >>> RouteTag.OrdinalShift;
    if (ordinal < cursor.models[cursor.model + ModelField.CellCount]) retireCell(cursor, ordinal);
    if (!cursor.learns) this.#useSpareCell();
    cursor.cells.fill(0, cursor.cell, cursor.cell + CellField.Size);
  }

  #useSpareCell(): void {
    const cursor = this.cursor;
    if (this.#spareCell === NO_ROWS) this.#spareCell = new Float64Array(cursor.layout.cellSize);
    this.#spareCell.set(cursor.cells.subarray(cursor.cell, cursor.cell + cursor.layout.cellSize));
    cursor.cells = this.#spareCell;
    cursor.cell = 0;
  }

  #schedule(): void {
    const { cells, cell, models, model, dimensions, settings } = this.cursor;
    const rows = cells[cell + CellField.Rows];
    const interval = Math.floor(Math.max(rows / 32, Math.min(rows / 4, 16), dimensions / 2, 1));
    cells[cell + CellField.NextRefresh] = rows + Math.min(interval, settings.longestInterval);
    cells[cell + CellField.Epoch] = models[model + ModelField.Epoch];
  }

  #stepDensity(gaps: number): void {
    const cursor = this.cursor;
    const seen = cursor.cells[cursor.cell + CellField.Rows];
    const young = seen >= 0 && seen < START_ROWS;
    const density = young ? this.#young : this.#mature;
    if (seen === 0 || cursor.cells[cursor.cell + CellField.Epoch] !== cursor.models[cursor.model + ModelField.Epoch]) {
      if (!cursor.learns) this.#useSpareCell();
      if (seen === 0) density.start(NO_ROWS);
      else density.refresh();
      this.#schedule();
    }
    density.step(gaps);
    if (!cursor.learns) return;

    const { cells, cell } = cursor;
    cells[cell + CellField.Rows] = seen + 1;
    if (young && this.#keepRow(seen | 0)) return;
    if (cursor.stale || seen + 1 >= cells[cell + CellField.NextRefresh]) {
      density.refresh();
      this.#schedule();
    }
  }

  /** Returns whether this was the last row of the cell's youth. */
  #keepRow(index: number): boolean {
    const { cells, cell, row, layout } = this.cursor;
    const kept = cell + CellField.Size + layout.young.size;
    cells.set(row, kept + index * row.length);
    if (index + 1 < START_ROWS) return false;
    const rows = cells.slice(kept, kept + START_ROWS * row.length);
    cells.fill(0, kept, kept + rows.length);
    this.#mature.start(rows);
    this.#schedule();
    return true;
  }
}
