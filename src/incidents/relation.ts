// Sees columns that stop moving together: SmartSifter learns their residuals, and its score is watched as a column is.
import type { Kernels } from '../kernels/kernels.js';
import { Finding, Kind, Plan, stateLength } from '../kernels/watch-kernel.js';
import { OutlierDetector } from '../outliers/detector.js';
import type { NumericExplanation } from '../outliers/explain.js';

/** The mixture stands still for this many rows, so that a row is explained by the model that scored it. */
export const RELATION_BLOCK_ROWS = 32;
const MOST_P_VALUE = 0.01;
/** In mean absolute errors. */
const MOST_RESIDUAL = 1000;
/** A column is named if it has this share of the surprise. */
const LEAST_SHARE = 0.2;

export interface RelationState {
  mixture: OutlierDetector;
  /** The kernel's, for the mixture's score. */
  score: Float64Array;
  /** The present block's residuals, for each column. */
  waiting: number[][];
}

export interface BrokenRelation {
  row: number;
  column: number;
  excess: number;
  expected: number;
  low: number;
  high: number;
}

export const namesOf = (width: number): string[] => Array.from({ length: width }, (_, j) => `r${j}`);

export const seasonless = (plan: Float64Array): Float64Array => plan.subarray(0, Plan.Periods);

export function newRelation(width: number, plan: Float64Array, { level }: Kernels): RelationState {
  return {
    mixture: new OutlierDetector({ numeric: namesOf(width), threads: 1, backend: level === 'js' ? 'js' : 'native' }),
    score: new Float64Array(stateLength(seasonless(plan))),
    waiting: Array.from({ length: width }, () => []),
  };
}

/** A column that is out of range by itself counts as missing. */
function residualsOf(values: Float64Array, findings: Float64Array): Float64Array {
  return values.map((value, row) => {
    const at = row * Finding.Count;
    if (findings[at + Finding.Kind] !== Kind.None) return NaN;
    const residual = (value - findings[at + Finding.Expected]) / findings[at + Finding.Scale];
    return Math.min(Math.max(residual, -MOST_RESIDUAL), MOST_RESIDUAL);
  });
}

/** An expected value at the end of its range was cut off there: the columns are extreme together, and still agree. */
function isMisfit({ share, value, expected, range: [low, high] }: NumericExplanation): boolean {
  return share >= LEAST_SHARE && expected > low && expected < high && Math.abs(value - expected) > high - low;
}

const tableOf = (columns: ArrayLike<number>[]): object =>
  Object.fromEntries(columns.map((column, j) => [`r${j}`, column]));

/**
 * Takes rows that do not go past the end of the present block.
 * @param findings For each column, one for every row.
 */
export function watchRelation(
  { mixture, score, waiting }: RelationState,
  { times, columns }: { times: Float64Array; columns: Float64Array[] },
  findings: Float64Array[],
  plan: Float64Array,
  kernels: Kernels,
): BrokenRelation[] {
  const residuals = columns.map((values, j) => residualsOf(values, findings[j]));
  const verdicts = mixture.scoreBatch(tableOf(residuals));
  const isJudged = (row: number): boolean =>
    verdicts.pValue[row] < 1 && residuals.reduce((sum, column) => sum + Number(!Number.isNaN(column[row])), 0) >= 2;
  const scores = verdicts.score.map((value, row) => (isJudged(row) ? value : NaN));
  const found = new Float64Array(times.length * Finding.Count);
  const count = kernels.watch(seasonless(plan), score, times, scores, found, false);

  const broken: BrokenRelation[] = [];
  for (let at = 0; at < count * Finding.Count; at += Finding.Count) {
    const row = found[at + Finding.Row];
    if (!(scores[row] > found[at + Finding.High] && verdicts.pValue[row] < MOST_P_VALUE)) continue;
    for (const part of mixture.explain(residuals.map((column) => column[row])).columns) {
      if (part.kind !== 'numeric' || !isMisfit(part)) continue;
      const column = Number(part.column.slice(1));
      const own = findings[column].subarray(row * Finding.Count);
      const [expected, low, high] = [part.expected, ...part.range].map(
        (residual) => own[Finding.Expected] + residual * own[Finding.Scale],
      );
      broken.push({ row, column, excess: found[at + Finding.Excess] * part.share, expected, low, high });
    }
  }
  for (const [j, column] of residuals.entries()) waiting[j].push(...column);
  if (waiting[0].length >= RELATION_BLOCK_ROWS) mixture.updateBatch(tableOf(waiting.map((column) => column.splice(0))));
  return broken;
}
