import type { Batch } from '../../io/batches.js';
import type { OutlierOptions } from '../../outliers/options.js';
import type { OutlierBatchResult } from '../../outliers/results.js';
import { type OutlierFacts, outlierPage } from '../../report/outliers/page.js';
import { featuresOf } from '../../report/outliers/plots.js';
import { RowSample } from '../../report/outliers/row-sample.js';
import { ScoreTrace } from '../../report/outliers/score-trace.js';

export { type OddRow, type OutlierFacts, REPORTED_ROWS } from '../../report/outliers/page.js';

export class OutlierPage {
  readonly #trace = new ScoreTrace();
  readonly #sample = new RowSample();
  readonly #features: string[];

  constructor(options: OutlierOptions) {
    this.#features = featuresOf(options);
  }

  add({ block, columns }: Batch, results: OutlierBatchResult): void {
    const lineOf = (row: number): number => block.lines[row];
    this.#trace.add(results, lineOf);
    this.#sample.add(results.isOutlier, lineOf, (row) =>
      this.#features.map((name) => columns[name].at(row) as number | string),
    );
  }

  html(facts: OutlierFacts): string {
    return outlierPage(this.#trace, this.#sample, facts);
  }
}
