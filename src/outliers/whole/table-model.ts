// A model of a whole table: it is given every row, fitted once, and then given the same rows again to score.
import { MixsiftError } from '../../data/errors.js';
import { between, type Steps } from '../../data/steps.js';
import { RESULT_FIELDS } from '../../kernels/outlier-layout.js';
import type { Engine } from '../engine.js';
import { type ColumnExplanation, explainCategories, explainNumbers, withShares } from '../explain.js';
import { DEFAULT_DISCOUNT } from '../options.js';
import { settingsFor } from '../policy.js';
import { type OutlierBatchResult, resultInSteps } from '../results.js';
import type { Batch, Schema } from '../schema.js';
import { HeldOut } from './held-out.js';
import { KeyModel } from './key-model.js';
import { Plans } from './plans.js';
import { TableSample } from './sample.js';
import { UnsampledRows } from './unsampled.js';

/** Past this many numbers in all, a key keeps only the fold that scores its unsampled rows. */
const MOST_KEPT = 2 ** 23;

export class TableModel {
  readonly schema: Schema;
  readonly sample: TableSample;
  readonly #engine: Engine;
  readonly #models = new Map<string, KeyModel>();
  readonly #heldOut = new HeldOut();
  readonly #unsampled = new UnsampledRows(this.#models);
  #scored = 0;

  /** It takes only the engine's options, schema, kernels and threads. */
  constructor(engine: Engine) {
    const { numeric, categorical, maxKeys = Infinity, seed } = engine.options;
    this.#engine = engine;
    this.schema = engine.schema;
    this.sample = new TableSample(numeric.length, categorical.length, maxKeys, seed);
  }

  *fit(): Steps<void> {
    const { keys, overflowed, maxKeys, categorical } = this.sample;
    if (overflowed) throw new MixsiftError('INVALID_INPUT', `the table has more keys than maxKeys (${maxKeys})`);
    const { options, kernels, threads } = this.#engine;
    const settings = settingsFor(options.preset === 'paper' ? options : { ...options, discount: DEFAULT_DISCOUNT });
    const allRows = [...keys.values()].reduce((sum, { reservoir }) => sum + reservoir.count, 0);
    const plans = new Plans(settings, kernels, threads, allRows);
    let kept = 0;
    for (const [key, sample] of keys) {
      const share = this.#models.size / keys.size;
      const steps = KeyModel.fit(sample, plans, categorical, options.maxCells ?? Infinity);
      const [model, results] = yield* between(share, share + 1 / keys.size, steps);
      kept += model.folds.reduce((sum, { models, cells }) => sum + models.length + cells.length, 0);
      if (kept > MOST_KEPT && this.#models.size > 0) model.folds.length = 1;
      this.#models.set(key, model);
      this.#heldOut.add(sample.reservoir.places, results);
    }
    this.sample.clear();
    yield* this.#heldOut.order(this.sample.rows);
  }

  /**
   * The table's next rows. Calls may overlap, if they start in order. In an async call, no user's code may be able to
   * reach the rows' numbers.
   */
  *score(batch: Batch): Steps<OutlierBatchResult> {
    const results = new Float64Array(RESULT_FIELDS * batch.rows);
    const isSampled = new Uint8Array(batch.rows);
    const first = this.#scored;
    this.#scored += batch.rows;
    const sampled = this.#heldOut.take(first, isSampled);
    if (sampled.length < batch.rows) yield* between(0, 0.9, this.#unsampled.score(batch, isSampled, results));
    yield* this.#heldOut.write(sampled, first, results);
    return yield* resultInSteps(results, this.#engine.options.alertRate);
  }

  checkAllScored(): void {
    if (this.#scored >= this.sample.rows) return;
    throw new MixsiftError(
      'INVALID_INPUT',
      `the input shrank from ${this.sample.rows} to ${this.#scored} rows between its two passes`,
    );
  }

  /** By the fold that is most surprised: the one that did not learn the row. */
  explain(record: unknown): ColumnExplanation[] {
    const { schema } = this;
    const values = new Float64Array(schema.numeric.length);
    schema.readNumbers(record, values, undefined);
    const labels = schema.readCell(record, undefined);
    const model = this.#models.get(schema.readKey(record, undefined));
    if (model === undefined) return [];
    const block = model.placementOf(labels).cell;
    const results = new Float64Array(RESULT_FIELDS);
    const scores = model.folds.map((fold) => {
      fold.call(Uint32Array.of(0, block, 0), values, results).run();
      return results[0];
    });
    const { learner, models, cells } = model.folds[Math.max(scores.indexOf(Math.max(...scores)), 0)];
    const state = { settings: learner.settings, layout: learner.layout, models, cells };
    const known = model.categories?.combinations.map(({ labels, rows }) => ({ labels, count: rows })) ?? [];
    return withShares([
      ...explainNumbers(schema, record, values, state, 0, block),
      ...explainCategories(schema, labels, known),
    ]);
  }
}
