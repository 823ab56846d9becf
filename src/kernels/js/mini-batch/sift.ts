// The default model one row at a time. native/kernels/mini_batch/sift.cc gives the reasoning.
import { CellField, ModelField, RouteTag } from '../../outlier-layout.js';
import type { OutlierSettings } from '../../outlier-settings.js';
import { observeColumns, startColumnScales } from '../column-scale.js';
import { Cursor } from '../density.js';
import type { RowModel } from '../row-loop.js';
import { retireCell, stepSdle } from '../sdle.js';
import { CellMixture } from './cell-mixture.js';
import type { BatchStep } from './step.js';
import { ColumnValues, startValues } from './values.js';

const SAMPLED_SHARE = 1 / 8;
const GOLDEN_SHARE = 0.6180339887498949;

export class BatchSifter implements RowModel {
  readonly cursor: Cursor;
  readonly #values: ColumnValues;
  readonly #own: CellMixture;
  readonly #pooled: CellMixture | undefined;
  /** A model and a cell's header, for a row that is only scored and would have changed its own. */
  #standIns = new Float64Array(0);

  constructor(settings: OutlierSettings) {
    this.cursor = new Cursor(settings);
    this.#values = new ColumnValues(this.cursor);
    this.#own = new CellMixture(this.cursor, this.#values);
    if (settings.categorical) this.#pooled = new CellMixture(this.cursor, this.#values);
  }

  step(tag: number): void {
    const cursor = this.cursor;
    const { settings } = cursor;
    if (tag & (RouteTag.NewModel | RouteTag.NewCell) || cursor.models[cursor.model + ModelField.Rows] === 0)
      this.#open(tag);
    cursor.loss = cursor.score = cursor.hellinger = 0;
    cursor.far = false;
    if (cursor.dimensions > 0) this.#stepNumbers();
    if (settings.categorical) this.#stepCategory(tag >>> RouteTag.OrdinalShift);
    if (cursor.learns) cursor.models[cursor.model + ModelField.Rows] += 1;
    cursor.ranked = cursor.score;
  }

  #stepCategory(ordinal: number): void {
    const cursor = this.cursor;
    const { loss, settings } = cursor;
    const { mostCellLoss, cellWeight, rareCell } = settings.batch;
    const squaredDiscount = settings.discount * settings.discount;
    cursor.loss = 0;
    cursor.hellinger *= squaredDiscount;
    stepSdle(cursor, ordinal);
    cursor.hellinger /= squaredDiscount;
    const cellCount = Math.max(cursor.models[cursor.model + ModelField.CellCount], ordinal + 1);
    cursor.score += Math.min(cursor.loss, mostCellLoss);
    cursor.score += cellWeight * Math.max(cursor.loss - Math.log((cellCount - 1 || 1) / rareCell), 0);
    cursor.loss += loss;
  }

  #open(tag: number): void {
    const cursor = this.cursor;
    const { layout, learns } = cursor;
    const isNewModel = (tag & RouteTag.NewModel) !== 0 || cursor.models[cursor.model + ModelField.Rows] === 0;
    const ordinal = tag >>> RouteTag.OrdinalShift;
    const retires = !isNewModel && ordinal < cursor.models[cursor.model + ModelField.CellCount];
    if (!learns && this.#standIns.length === 0) this.#standIns = new Float64Array(layout.modelSize + CellField.Size);
    if (!learns && (isNewModel || retires)) {
      if (retires) this.#standIns.set(cursor.models.subarray(cursor.model, cursor.model + layout.modelSize));
      cursor.models = this.#standIns;
      cursor.model = 0;
    }
    if (isNewModel) {
      cursor.models.fill(0, cursor.model, cursor.model + Math.min(layout.pooled + CellField.Size, layout.modelSize));
      startColumnScales(cursor);
      startValues(cursor.models, cursor.model, layout, cursor.dimensions);
    }
    if (retires) retireCell(cursor, ordinal);
    if (!learns) {
      cursor.cells = this.#standIns;
      cursor.cell = layout.modelSize;
    }
    cursor.cells.fill(0, cursor.cell, cursor.cell + CellField.Size);
  }

  #stepNumbers(): void {
    const cursor = this.cursor;
    const { cells, cell, learns } = cursor;
    const { startAdvantage, advantageStep, mostAdvantage, restAdvantage, restRows } = cursor.settings.batch;
    this.#values.step();
    const rows = cells[cell + CellField.Rows];
    const advantage = rows === 0 ? startAdvantage : cells[cell + CellField.Advantage];
    const leans = this.#pooled !== undefined && advantage < mostAdvantage;
    const rests = leans && rows >= restRows && advantage < restAdvantage;
    const turn = rests ? cursor.models[cursor.model + ModelField.Rows] * GOLDEN_SHARE : rows * SAMPLED_SHARE;
    const isSampled = learns && turn - Math.floor(turn) < SAMPLED_SHARE;
    const own = !rests || isSampled ? this.#own.run(cells, cell) : undefined;
    const pooled =
      leans || isSampled ? this.#pooled?.run(cursor.models, cursor.model + cursor.layout.pooled) : undefined;

    const ownScore = own === undefined || rests || rows === 0 ? Infinity : own.score;
    const borrows = pooled !== undefined && leans && pooled.score + advantage < ownScore;
    const chosen = (borrows ? pooled : (own ?? pooled)) as BatchStep;
    const arrears = leans ? Math.max(borrows ? advantage : -advantage, 0) : 0;
    cursor.loss = chosen.loss + arrears;
    cursor.score = chosen.score + arrears + this.#values.surprise;
    cursor.far = chosen.far;
    const damping = 1 + cursor.settings.discount * Math.sqrt(2 * chosen.movement);
    cursor.hellinger = chosen.movement / (damping * damping);
    if (!learns) return;

    if (own !== undefined && pooled !== undefined) {
      const lead = rows === 0 ? 0 : Math.min(Math.max(pooled.roughLoss - own.roughLoss, -advantageStep), advantageStep);
      cells[cell + CellField.Advantage] = Math.min(Math.max(advantage + lead, -mostAdvantage), 2 * mostAdvantage);
    }
    observeColumns(cursor);
    if (own !== undefined) this.#own.endRow();
    if (pooled !== undefined) this.#pooled?.endRow();
  }
}
