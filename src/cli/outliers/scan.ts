// One pass over a table.
import { type Batch, type ColumnRequest, type Columns, readCodedBatches } from '../../io/batches.js';
import { overlapped } from '../../io/overlap.js';
import type { OutlierDetector } from '../../outliers/detector.js';
import type { ColumnExplanation } from '../../outliers/explain.js';
import type { OutlierBatchResult } from '../../outliers/results.js';
import type { Source } from '../source.js';
import type { Progress } from '../terminal.js';
import type { StageClock } from './stages.js';
import type { TopRow, TopRows } from './top-rows.js';

/** The oddest rows are explained at every multiple of this, so that no reason depends on how the file was cut. */
const EXPLAINED_EVERY = 1024;

/** Where batches may overlap: enough that the threads have work while the main one reads and writes. */
export const SCORED_AT_ONCE = 3;

export interface Scorer {
  /** Whether the model stays as it is from row to row. */
  isFixed: boolean;
  /** Whether `scoreAsync` may be called again before it has ended. */
  overlaps: boolean;
  /** How many rows it needs for a verdict, in words. */
  leastRows: string;
  score(columns: Columns): OutlierBatchResult;
  /** The same, with its kernels in the background. */
  scoreAsync(columns: Columns): Promise<OutlierBatchResult>;
  explain(record: TopRow['record']): ColumnExplanation[];
  end?(): void;
}

export interface Scan {
  source: Source;
  detector: OutlierDetector;
  scorer: Scorer;
  progress: Progress;
  clock?: StageClock | undefined;
}

export function onLine(detector: OutlierDetector, learns: boolean): Scorer {
  return {
    isFixed: !learns,
    overlaps: false,
    leastRows: 'over 100',
    score: (columns) => (learns ? detector.updateBatch(columns) : detector.scoreBatch(columns)),
    scoreAsync: (columns) => (learns ? detector.updateBatchAsync(columns) : detector.scoreBatchAsync(columns)),
    explain: (record) => detector.explain(record).columns,
  };
}

export function requestOf({ options }: OutlierDetector): ColumnRequest {
  const { numeric = [], categorical = [], key, transform, missing } = options;
  const text = key === undefined ? categorical : [...categorical, key];
  const required = missing === 'error' ? [...numeric, ...text] : [];
  return { numeric, text, logged: Object.keys(transform ?? {}), required };
}

function sliceOf(columns: Columns, from: number, to: number): Columns {
  const slices = Object.entries(columns).map(([name, values]) => [
    name,
    Array.isArray(values) ? values.slice(from, to) : values.subarray(from, to),
  ]);
  return Object.fromEntries(slices);
}

export async function scan(
  { source, detector, scorer, progress, clock }: Scan,
  oddest?: TopRows,
  take: (batch: Batch, results: OutlierBatchResult) => Promise<void> | void = ({ release }) => release?.(),
): Promise<void> {
  const request = requestOf(detector);
  const names = [...request.numeric, ...request.text];
  const recordIn = (columns: Columns) => (row: number) => names.map((name) => columns[name].at(row) as number | string);
  let [scored, done] = [0, 0];

  const learnAndExplain = ({ block, columns }: Batch, top: TopRows): OutlierBatchResult => {
    const [score, logLoss, hellinger, pValue] = [0, 1, 2, 3].map(() => new Float64Array(block.rows));
    const results = { score, logLoss, hellinger, pValue, isOutlier: new Uint8Array(block.rows) };
    for (let from = 0, to = 0; from < block.rows; from = to) {
      to = Math.min(from + EXPLAINED_EVERY - ((scored + from) % EXPLAINED_EVERY), block.rows);
      for (const [field, part] of Object.entries(scorer.score(sliceOf(columns, from, to))))
        results[field as keyof typeof results].set(part, from);
      top.add(block, results, from, to, recordIn(columns));
      if ((scored + to) % EXPLAINED_EVERY === 0) top.explain(scorer.explain);
    }
    scored += block.rows;
    return results;
  };

  const score = async (batch: Batch): Promise<[Batch, OutlierBatchResult]> => {
    clock?.enter('scoring');
    if (oddest !== undefined && !scorer.isFixed) return [batch, learnAndExplain(batch, oddest)];
    return [batch, source.threads > 1 ? await scorer.scoreAsync(batch.columns) : scorer.score(batch.columns)];
  };

  // Unless they overlap, one batch is scored at a time, while the next is read and the one before is written.
  let latest: Promise<unknown> = Promise.resolve();
  const scoreInTurn = (batch: Batch): Promise<[Batch, OutlierBatchResult]> => {
    const scoring = latest.then(() => score(batch));
    latest = scoring;
    return scoring;
  };

  try {
    const batches = readCodedBatches(source, request);
    clock?.enter('reading');
    const inOrder = scorer.overlaps
      ? overlapped(batches, source.threads > 1 ? SCORED_AT_ONCE : 1, score)
      : overlapped(batches, Math.min(source.threads, 2), scoreInTurn);
    for await (const [batch, results] of inOrder) {
      if (scorer.isFixed) oddest?.add(batch.block, results, 0, batch.block.rows, recordIn(batch.columns));
      clock?.enter('writing');
      await take(batch, results);
      done += batch.block.rows;
      progress.update(done, source.table.input.shareRead);
      clock?.enter('reading');
    }
    clock?.enter('scoring');
    scorer.end?.();
    oddest?.explain(scorer.explain);
    clock?.enter('writing');
  } finally {
    progress.clear();
  }
}
