// Takes rows through the detector.
import type { Engine } from '../outliers/engine.js';
import { explainColumns } from '../outliers/explain.js';
import { reasonsOf } from '../outliers/reasons.js';
import { batchResult, type OutlierBatchResult } from '../outliers/results.js';
import { type Batch, sliceBatch } from '../outliers/schema.js';
import { parseFields } from './json.js';
import { labelNames, type Row } from './rows.js';

/** Rows to write, and what to add to each. */
export interface Scored {
  rows: Row[];
  score: number[];
  pValue: number[];
  reasons?: string[];
}

const PREVIEW_ROWS = 256;
/** A row is a suspect if its p-value in the preview is within this factor of the alert rate. */
const SUSPICION = 10;

const sift = (engine: Engine, batch: Batch, learns: boolean): OutlierBatchResult =>
  batchResult(engine.siftBatch(batch, learns), engine.options.alertRate);

export function scoreAll(engine: Engine, rows: Row[], batch: Batch): Scored {
  const scored: Scored = { rows, score: [], pValue: [] };
  if (rows.length === 0) return scored;
  const { score, pValue } = sift(engine, batch, true);
  for (let i = 0; i < rows.length; i++) {
    scored.score.push(score[i]);
    scored.pValue.push(pValue[i]);
  }
  return scored;
}

function reasonFor(engine: Engine, { value }: Row): string {
  const fields = parseFields(value, labelNames(engine.schema));
  engine.siftRecord(fields, false);
  return reasonsOf(explainColumns(engine, fields));
}

/**
 * A reason should come from the model that has not yet learned the row. So a preview finds the suspects, and learning
 * pauses before each. An outlier that the preview missed is explained a few rows late.
 */
export function scoreOutliers(engine: Engine, rows: Row[], batch: Batch): Scored {
  const { alertRate } = engine.options;
  const found: Required<Scored> = { rows: [], score: [], pValue: [], reasons: [] };
  const learn = (from: number, to: number, firstReason: string | undefined): void => {
    if (from === to) return;
    const { score, pValue, isOutlier } = sift(engine, sliceBatch(batch, from, to), true);
    for (let i = isOutlier.indexOf(1); i >= 0; i = isOutlier.indexOf(1, i + 1)) {
      found.rows.push(rows[from + i]);
      found.score.push(score[i]);
      found.pValue.push(pValue[i]);
      found.reasons.push((i === 0 && firstReason) || reasonFor(engine, rows[from + i]));
    }
  };
  for (let first = 0; first < rows.length; first += PREVIEW_ROWS) {
    const end = Math.min(first + PREVIEW_ROWS, rows.length);
    const preview = sift(engine, sliceBatch(batch, first, end), false).pValue;
    let [from, reason]: [number, string | undefined] = [first, undefined];
    for (let row = first; row < end; row++) {
      if (!(preview[row - first] < SUSPICION * alertRate)) continue;
      learn(from, row, reason);
      const isOutlier = sift(engine, sliceBatch(batch, row, row + 1), false).isOutlier[0];
      [from, reason] = [row, isOutlier ? reasonFor(engine, rows[row]) : undefined];
    }
    learn(from, end, reason);
  }
  return found;
}
