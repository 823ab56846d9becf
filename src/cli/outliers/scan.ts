// One pass over a table.
import { type Batch, type ColumnRequest, type Columns, readCodedBatches } from '../../io/batches.js';
import type { OutlierDetector } from '../../outliers/detector.js';
import type { ColumnExplanation } from '../../outliers/explain.js';
import type { OutlierBatchResult } from '../../outliers/results.js';
import type { Source } from '../source.js';
import type { Progress } from '../terminal.js';
import type { TopRow, TopRows } from './top-rows.js';

/** The oddest rows are explained at every multiple of this, so that no reason depends on how the file was cut. */
const EXPLAINED_EVERY = 1024;

export interface Scorer {
  /** Whether the model stays as it is from row to row. */
  isFixed: boolean;
  /** How many rows it needs for a verdict, in words. */
  leastRows: string;
  score(columns: Columns): OutlierBatchResult;
  explain(record: TopRow['record']): ColumnExplanation[];
  end?(): void;
}

export interface Scan {
  source: Source;
  detector: OutlierDetector;
  scorer: Scorer;
  progress: Progress;
}

export function onLine(detector: OutlierDetector, learns: boolean): Scorer {
  return {
    isFixed: !learns,
    leastRows: 'over 100',
    score: (columns) => (learns ? detector.updateBatch(columns) : detector.scoreBatch(columns)),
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
  { source, detector, scorer, progress }: Scan,
  oddest?: TopRows,
  take?: (batch: Batch, results: OutlierBatchResult) => Promise<void>,
): Promise<void> {
  const request = requestOf(detector);
  const names = [...request.numeric, ...request.text];
  let done = 0;

  const siftAndExplain = ({ block, columns }: Batch, top: TopRows): OutlierBatchResult => {
    const [score, logLoss, hellinger, pValue] = [0, 1, 2, 3].map(() => new Float64Array(block.rows));
    const results = { score, logLoss, hellinger, pValue, isOutlier: new Uint8Array(block.rows) };
    for (let from = 0, to = 0; from < block.rows; from = to) {
      to = Math.min(from + EXPLAINED_EVERY - ((done + from) % EXPLAINED_EVERY), block.rows);
      for (const [field, part] of Object.entries(scorer.score(sliceOf(columns, from, to))))
        results[field as keyof typeof results].set(part, from);
      top.add(block, results, from, to, (row) => names.map((name) => columns[name].at(row) as number | string));
      if (!scorer.isFixed && (done + to) % EXPLAINED_EVERY === 0) top.explain(scorer.explain);
    }
    return results;
  };

  try {
    for await (const batch of readCodedBatches(source, request)) {
      const results = oddest === undefined ? scorer.score(batch.columns) : siftAndExplain(batch, oddest);
      await take?.(batch, results);
      done += batch.block.rows;
      progress.update(done, source.table.input.shareRead);
    }
    scorer.end?.();
    oddest?.explain(scorer.explain);
  } finally {
    progress.clear();
  }
}
