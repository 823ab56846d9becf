// The async calls, in steps. Batching changes no result, so the steps may follow the clock.
import { CodedColumn } from '../data/coded.js';
import { inCalls, inSlices } from '../data/slices.js';
import { between, type Call, type Steps, watching } from '../data/steps.js';
import { tableInParts } from '../data/table.js';
import { RESULT_FIELDS } from '../kernels/outlier-layout.js';
import { Engine } from './engine.js';
import { type OutlierBatchResult, resultInSteps } from './results.js';
import type { Batch } from './schema.js';

const PART_VALUES = 1 << 14;
const COPIED_AT_ONCE = 1 << 16;
const TABLES_AT_ONCE = 256;

function* copy(from: Float64Array, to: Float64Array): Steps<Float64Array> {
  for (let at = 0; at < from.length; at += COPIED_AT_ONCE) {
    to.set(from.subarray(at, at + COPIED_AT_ONCE), at);
    yield;
  }
  return to;
}

function* fork(engine: Engine): Steps<Engine> {
  const { kernels, router } = engine;
  const twin = new Engine(engine.options, kernels, engine.threads);
  twin.adopt(
    yield* copy(engine.models, kernels.allocate(engine.models.length)),
    yield* copy(engine.cells, kernels.allocate(engine.cells.length)),
  );
  for (const [model, key] of router.keys.keys.entries()) {
    twin.router.keys.put(model, key, router.keys.seenAt[model]);
    if (router.categorical) twin.router.cellTables.push(router.cellTables[model].copy());
    if (model % TABLES_AT_ONCE === 0) yield;
  }
  [twin.router.cellBlocks, twin.router.freeBlocks, twin.rowsLearned] = [
    router.cellBlocks,
    [...router.freeBlocks],
    engine.rowsLearned,
  ];
  return twin;
}

/** With thousands of keys, moving the state to a larger array is long work in itself. */
function* makeRoom(engine: Engine): Steps<void> {
  const [models, cells] = engine.largerArrays();
  if (models !== undefined) engine.adopt(yield* copy(engine.models, models), engine.cells);
  if (cells !== undefined) engine.adopt(engine.models, yield* copy(engine.cells, cells));
}

/** Every row is checked before any is used. The batch is a copy, which the caller can neither spoil nor free. */
export function* checkedCopy({ schema }: Engine, table: unknown): Steps<Batch> {
  const [rows, partAt] = tableInParts(table, schema.names);
  const coders = schema.coders();
  const numeric: Float64Array[] = [];
  // Memory that has been used before is cleared as it is taken.
  while (numeric.length < schema.numeric.length) {
    yield;
    numeric.push(new Float64Array(rows));
  }
  yield;
  const copy: Batch = { rows, numeric, cells: undefined, keys: undefined, mayHaveEmptyRows: false };
  const length = Math.ceil(PART_VALUES / schema.names.length);
  for (let from = 0; from < rows; from += length) {
    const part = schema.readBatch(partAt(from, from + length), from, coders);
    for (const [j, column] of part.numeric.entries()) numeric[j].set(column, from);
    for (const text of ['cells', 'keys'] as const) {
      if (part[text] === undefined) continue;
      copy[text] ??= new CodedColumn(new Uint32Array(rows), part[text].labels);
      copy[text].codes.set(part[text].codes, from);
    }
    copy.mayHaveEmptyRows ||= part.mayHaveEmptyRows;
    yield from / rows;
  }
  return copy;
}

/** Routing every row first lets the state grow once. Each new array would otherwise bring on a garbage collection. */
function* route(engine: Engine, batch: Batch, learns: boolean): Steps<Uint32Array | null> {
  const routes = engine.routesFor(batch);
  yield* inSlices(batch.rows, (from, to) => engine.routeRows(batch, learns, routes, from, to));
  yield* makeRoom(engine);
  return routes;
}

/** No user's code may be able to reach the batch's numbers. */
export function* siftInSteps(engine: Engine, batch: Batch, learns: boolean): Steps<OutlierBatchResult> {
  const routes = yield* between(0, 0.1, route(engine, batch, learns));
  const results = new Float64Array(batch.rows * RESULT_FIELDS);
  const call = (from: number, to: number): Call => engine.siftCall(batch, routes, results, learns, from, to);
  yield* between(0.1, 1, inCalls(batch.rows, engine.pace(learns), call));
  return yield* resultInSteps(results, engine.options.alertRate);
}

export function* scoreInSteps(engine: Engine, table: unknown): Steps<OutlierBatchResult> {
  const batch = yield* between(0, 0.1, watching(table, checkedCopy(engine, table)));
  return yield* between(0.1, 1, siftInSteps(engine, batch, false));
}

/** Returns the engine that has learned the batch: a copy if the work `mayStop`, so that stopping changes nothing. */
export function* learnInSteps(engine: Engine, table: unknown, mayStop: boolean): Steps<[Engine, OutlierBatchResult]> {
  const batch = yield* between(0, 0.1, watching(table, checkedCopy(engine, table)));
  const learner = mayStop ? yield* fork(engine) : engine;
  return [learner, yield* between(0.1, 1, siftInSteps(learner, batch, true))];
}
