// `detect`, in steps that an async call can pause between.
import { inSlices } from '../../data/slices.js';
import { between, type Steps } from '../../data/steps.js';
import type { Engine } from '../engine.js';
import type { OutlierBatchResult } from '../results.js';
import type { Batch } from '../schema.js';
import { TableModel } from './table-model.js';

export function* detectInSteps(engine: Engine, batch: Batch): Steps<OutlierBatchResult> {
  const model = new TableModel(engine);
  const sampling = inSlices(batch.rows, (from, to) => model.sample.add(batch, from, to));
  yield* between(0, 0.1, sampling);
  yield* between(0.1, 0.6, model.fit());
  return yield* between(0.6, 1, model.score(batch));
}
