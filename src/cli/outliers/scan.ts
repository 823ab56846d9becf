// One pass over a table.
import { atLine, toColumns } from '../../io/cells.js';
import type { CsvRow, CsvTable } from '../../io/csv.js';
import type { Input } from '../../io/input.js';
import type { OutlierDetector } from '../../outliers/detector.js';
import type { ColumnExplanation } from '../../outliers/explain.js';
import type { OutlierBatchResult } from '../../outliers/results.js';
import type { Progress } from '../terminal.js';

export interface ScoredBlock {
  rows: CsvRow[];
  results: OutlierBatchResult;
  explain(index: number): ColumnExplanation[];
}

export interface Scan {
  input: Input;
  table: CsvTable;
  detector: OutlierDetector;
  learns: boolean;
  progress: Progress;
}

export async function scan(
  { input, table, detector, learns, progress }: Scan,
  take: (block: ScoredBlock) => void | Promise<void>,
): Promise<void> {
  const { numeric = [], categorical = [], key } = detector.options;
  const request = { numeric, text: key === undefined ? categorical : [...categorical, key] };
  let done = 0;
  try {
    for await (const rows of table.blocks) {
      const columns = toColumns(rows, table.header, request, input.name);
      let results: OutlierBatchResult;
      try {
        results = learns ? detector.updateBatch(columns) : detector.scoreBatch(columns);
      } catch (error) {
        throw atLine(error, (row) => rows[row].line, input.name);
      }
      const explain = (index: number): ColumnExplanation[] =>
        detector.explain(Object.values(request).flatMap((names) => names.map((name) => columns[name][index]))).columns;
      await take({ rows, results, explain });
      done += rows.length;
      progress.update(done, input.shareRead);
    }
  } finally {
    progress.clear();
  }
}
