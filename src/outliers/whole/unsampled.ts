// Scores the rows that no fold has seen, each by its key's first fold.
import type { CodedColumn } from '../../data/coded.js';
import { inCalls, inSlices } from '../../data/slices.js';
import { between, type Call, type Steps } from '../../data/steps.js';
import { RESULT_FIELDS } from '../../kernels/outlier-layout.js';
import { type Batch, isEmptyRow } from '../schema.js';
import { scatter } from './fold.js';
import type { KeyModel } from './key-model.js';
import { Placements } from './placements.js';

/** Rows are sorted by key so many values at a time. */
const WINDOW_VALUES = 1 << 17;

function selectRows({ numeric, cells }: Batch, rows: Int32Array): Batch {
  const selected = (column: Float64Array): Float64Array => {
    const values = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) values[i] = column[rows[i]];
    return values;
  };
  return {
    rows: rows.length,
    numeric: numeric.map(selected),
    cells: cells?.take(rows),
    keys: undefined,
    mayHaveEmptyRows: false,
  };
}

function groupByKey({ codes }: CodedColumn, isSampled: Uint8Array, from: number, to: number): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (let row = from; row < to; row++)
    if (isSampled[row] === 0 && groups.get(codes[row])?.push(row) === undefined) groups.set(codes[row], [row]);
  return groups;
}

export class UnsampledRows {
  readonly #placements = new Placements();
  /** Kept from batch to batch. Only the cells are ever written. */
  readonly #idleRoutes: Uint32Array[] = [];

  constructor(readonly models: ReadonlyMap<string, KeyModel>) {}

  /** What it leaves in `results` for the sampled rows is of no use. */
  *score(batch: Batch, isSampled: Uint8Array, results: Float64Array): Steps<void> {
    const { rows, keys } = batch;
    if (keys === undefined) yield* this.#scoreBy('', batch, results);
    const length = Math.ceil(WINDOW_VALUES / (batch.numeric.length + RESULT_FIELDS));
    for (let from = 0; keys !== undefined && from < rows; from += length) {
      for (const [code, group] of groupByKey(keys, isSampled, from, Math.min(from + length, rows))) {
        const places = Int32Array.from(group);
        const own = new Float64Array(RESULT_FIELDS * places.length);
        yield* between(from / rows, from / rows, this.#scoreBy(keys.labels[code], selectRows(batch, places), own));
        scatter(own, places, results);
      }
      yield from / rows;
    }
    if (!batch.mayHaveEmptyRows) return;
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++)
        if (isEmptyRow(batch, row)) for (let at = row; at < results.length; at += rows) results[at] = NaN;
    });
  }

  #routesFor(rows: number): Uint32Array {
    const idle = this.#idleRoutes.pop();
    return idle !== undefined && idle.length >= 3 * rows ? idle.subarray(0, 3 * rows) : new Uint32Array(3 * rows);
  }

  *#scoreBy(key: string, { rows, numeric, cells }: Batch, results: Float64Array): Steps<void> {
    const model = this.models.get(key);
    // A file may have grown by a new key since it was sampled.
    if (model === undefined) return void results.fill(1, 3 * rows);
    const [fold] = model.folds;
    const routes = cells === undefined ? null : this.#routesFor(rows);
    if (cells !== undefined && routes !== null) {
      const route = (from: number, to: number): void => this.#placements.route(model, cells, routes, from, to);
      yield* between(0, 0.1, inSlices(rows, route));
    }
    const call = (from: number, to: number): Call => fold.call(routes, numeric, results, from, to);
    yield* between(0.1, 0.8, inCalls(rows, fold.learner.scoringPace, call));
    if (routes !== null) this.#idleRoutes.push(new Uint32Array(routes.buffer));
    const finish = (from: number, to: number): void => {
      if (cells !== undefined) this.#placements.addTo(model, cells, results, from, to);
      model.writePValues(results, from, to);
    };
    yield* between(0.8, 1, inSlices(rows, finish));
  }
}
