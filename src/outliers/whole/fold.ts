// One model, learned from some of a sample's rows.
import { type Call, Pace, type Steps } from '../../data/steps.js';
import { callOf, type Kernels, type Sifter } from '../../kernels/kernels.js';
import { OutlierLayout, RESULT_FIELDS, ValueField } from '../../kernels/outlier-layout.js';
import type { OutlierSettings } from '../../kernels/outlier-settings.js';
import type { Rows } from './rows.js';

const MOST_VALUES_AT_ONCE = 1 << 16;
/** Less is done before another thread could be handed it. */
const LEAST_BACKGROUND_WORK = 50_000;

/** What the folds of all keys of about one size share. */
export class Learner {
  readonly layout: OutlierLayout;
  readonly sift: Sifter;
  readonly pace: Pace;
  readonly scoringPace: Pace;

  constructor(
    readonly settings: OutlierSettings,
    readonly kernels: Kernels,
    readonly threads: number,
  ) {
    this.layout = new OutlierLayout(settings);
    this.sift = kernels.sifter(settings);
    this.pace = new Pace(16, this.sift.inBackground !== undefined);
    this.scoringPace = new Pace(64, this.pace.leavesLoopFree);
  }
}

/** A sample's rows, and the cell of each. Every cell has the same number in its model, so the kernel charges for none. */
export interface RoutedRows {
  rows: Rows;
  cellOf: Uint32Array;
  cells: number;
}

function gatherColumn(
  values: Float64Array,
  dimensions: number,
  j: number,
  order: Int32Array,
  columns: Float64Array,
): void {
  for (let i = 0; i < order.length; i++) columns[j * order.length + i] = values[order[i] * dimensions + j];
}

function routesOf(cellOf: Uint32Array, order: Int32Array): Uint32Array {
  const routes = new Uint32Array(3 * order.length);
  for (let i = 0; i < order.length; i++) routes[3 * i + 1] = cellOf[order[i]];
  return routes;
}

function gather({ rows, cellOf, cells }: RoutedRows, order: Int32Array): [Uint32Array | null, Float64Array] {
  const { values, dimensions } = rows;
  const columns = new Float64Array(dimensions * order.length);
  for (let j = 0; j < dimensions; j++) gatherColumn(values, dimensions, j, order, columns);
  return [cells > 1 ? routesOf(cellOf, order) : null, columns];
}

/** Copies the kernel's fields for some rows to those rows' places among more. */
export function scatter(own: Float64Array, places: Int32Array, results: Float64Array): void {
  const rows = results.length / RESULT_FIELDS;
  for (let field = 0; field < RESULT_FIELDS; field++) {
    const from = own.subarray(field * places.length);
    const to = results.subarray(field * rows);
    for (let i = 0; i < places.length; i++) to[places[i]] = from[i];
  }
}

export class Fold {
  readonly models: Float64Array;
  readonly cells: Float64Array;

  constructor(
    readonly learner: Learner,
    cells: number,
  ) {
    this.models = learner.kernels.allocate(learner.layout.modelSize);
    this.cells = learner.kernels.allocate(cells * learner.layout.cellSize);
  }

  /** Scores rows, and learns them if there is only their number in place of `results`. */
  call(
    routes: Uint32Array | null,
    columns: Float64Array[] | Float64Array,
    results: Float64Array | number,
    from = 0,
    to: number = typeof results === 'number' ? results : results.length / RESULT_FIELDS,
  ): Call {
    const { sift, threads, settings } = this.learner;
    const learns = typeof results === 'number';
    const call = callOf(sift, this.models, this.cells, routes, columns, results, learns, threads, from, to);
    return (to - from) * (settings.dimensions ** 2 + 50) < LEAST_BACKGROUND_WORK ? { run: call.run } : call;
  }

  /** Learns these rows; or scores them into `results`, which has the kernel's fields for all of the sample's rows. */
  *run(sample: RoutedRows, order: Int32Array, results?: Float64Array): Steps<void> {
    const { pace } = this.learner;
    const most = MOST_VALUES_AT_ONCE / (sample.rows.dimensions + RESULT_FIELDS);
    for (let from = 0; from < order.length; ) {
      const part = order.subarray(from, from + Math.min(pace.size, most));
      const own = results && new Float64Array(RESULT_FIELDS * part.length);
      yield* pace.call(part.length, this.call(...gather(sample, part), own ?? part.length));
      if (own && results) scatter(own, part, results);
      from += part.length;
      yield;
    }
  }

  /** Reasons keep to the bounds of all the rows, and not only of those that this fold learned. */
  setBounds(column: number, least: number, greatest: number): void {
    const { settings, layout } = this.learner;
    if (!settings.miniBatch || least > greatest) return;
    this.models[layout.valuesOf(column) + ValueField.Least] = least;
    this.models[layout.valuesOf(column) + ValueField.Greatest] = greatest;
  }
}
