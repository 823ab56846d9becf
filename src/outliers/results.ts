import { withToJson } from '../data/json.js';
import type { Steps } from '../data/steps.js';
import { RESULT_FIELDS } from '../kernels/outlier-layout.js';

const VERDICTS_AT_ONCE = 1 << 16;

/** For a record with no values at all, the numbers are NaN and `isOutlier` is false. */
export interface OutlierResult {
  /** What to rank by: higher is odder. It does not depend on the columns' units, nor on how many values are missing. */
  score: number;
  /** −ln of the model's density at the values that are there, in their own units (after any transform). */
  logLoss: number;
  /** How far the paper's update for this record would move the model. */
  hellinger: number;
  /** The chance that an ordinary record scores this high; 1 where there are too few rows for a verdict. */
  pValue: number;
  /** `pValue < alertRate`. */
  isOutlier: boolean;
}

export interface StreamedOutlierResult<Item> extends OutlierResult {
  /** The record, as it came in. */
  record: Item;
}

/** The fields of OutlierResult, one element a row. The four Float64Arrays are views of one buffer. */
export interface OutlierBatchResult {
  score: Float64Array;
  logLoss: Float64Array;
  hellinger: Float64Array;
  pValue: Float64Array;
  /** 1 or 0. */
  isOutlier: Uint8Array;
}

export function recordResult(results: Float64Array, alertRate: number): OutlierResult {
  const pValue = results[3];
  return { score: results[0], logLoss: results[1], hellinger: results[2], pValue, isOutlier: pValue < alertRate };
}

function writeVerdicts(pValue: Float64Array, isOutlier: Uint8Array, alertRate: number, from: number, to: number): void {
  for (let i = from; i < to; i++) if (pValue[i] < alertRate) isOutlier[i] = 1;
}

function viewsOf(results: Float64Array): OutlierBatchResult {
  const rows = results.length / RESULT_FIELDS;
  const field = (index: number): Float64Array => results.subarray(index * rows, (index + 1) * rows);
  const isOutlier = new Uint8Array(rows);
  return withToJson({ score: field(0), logLoss: field(1), hellinger: field(2), pValue: field(3), isOutlier });
}

export function batchResult(results: Float64Array, alertRate: number): OutlierBatchResult {
  const result = viewsOf(results);
  writeVerdicts(result.pValue, result.isOutlier, alertRate, 0, result.pValue.length);
  return result;
}

export function* resultInSteps(results: Float64Array, alertRate: number): Steps<OutlierBatchResult> {
  const result = viewsOf(results);
  for (let from = 0, rows = result.pValue.length; from < rows; from += VERDICTS_AT_ONCE) {
    if (from > 0) yield;
    writeVerdicts(result.pValue, result.isOutlier, alertRate, from, Math.min(from + VERDICTS_AT_ONCE, rows));
  }
  return result;
}
