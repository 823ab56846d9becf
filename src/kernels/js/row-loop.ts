// What both outlier models do with a batch: find each row's state, and calibrate its score.
import type { Sift } from '../kernels.js';
import { CalibrationField, RESULT_FIELDS, RouteTag } from '../outlier-layout.js';
import { calibrate, startCalibration } from './calibration.js';
import type { Cursor } from './density.js';

export interface RowModel {
  readonly cursor: Cursor;
  /** Scores the cursor's row and may learn it. Sets the cursor's `score`, `loss`, `hellinger`, `ranked` and `far`. */
  step(tag: number): void;
}

export function rowLoop(rowModel: RowModel): Sift {
  const { cursor } = rowModel;
  const { row, layout, settings } = cursor;
  return (models, cells, routes, columns, results, learns, _threads, from = 0, to) => {
    const rows = typeof results === 'number' ? results : (results.length / RESULT_FIELDS) | 0;
    const wanted = typeof results === 'number' ? undefined : results;
    const isPacked = ArrayBuffer.isView(columns);
    cursor.learns = learns;
    for (let i = from, end = to ?? rows; i < end; i++) {
      const tag = routes === null ? 0 : routes[3 * i + 2];
      if (tag & RouteTag.Empty) {
        cursor.score = cursor.loss = cursor.hellinger = NaN;
        cursor.pValue = settings.calibrates ? NaN : 0;
      } else {
        if (isPacked) for (let j = 0; j < row.length; j++) row[j] = columns[j * rows + i];
        else for (let j = 0; j < row.length; j++) row[j] = columns[j][i];
        const model = routes === null ? 0 : routes[3 * i] * layout.modelSize;
        cursor.models = models;
        cursor.model = model;
        cursor.cells = cells;
        cursor.cell = routes === null ? 0 : routes[3 * i + 1] * layout.cellSize;
        rowModel.step(tag);
        if (settings.calibrates) setPValue(cursor, models, model + layout.calibration, tag);
        else cursor.pValue = Number(cursor.far);
      }
      if (wanted === undefined) continue;
      wanted[i] = cursor.score;
      wanted[rows + i] = cursor.loss;
      wanted[2 * rows + i] = cursor.hellinger;
      wanted[3 * rows + i] = cursor.pValue;
    }
  };
}

function setPValue(cursor: Cursor, models: Float64Array, calibration: number, tag: number): void {
  const isNew = (tag & RouteTag.NewModel) !== 0 || models[calibration + CalibrationField.Rows] === 0;
  cursor.pValue = 1;
  if (isNew && cursor.learns) startCalibration(cursor.settings.calibration, models, calibration);
  if (!isNew || cursor.learns) calibrate(cursor, models, calibration);
}
