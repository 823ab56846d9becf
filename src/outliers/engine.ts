import { usualThreads } from '../data/options.js';
import { type Call, Pace } from '../data/steps.js';
import { callOf, type Kernels, type Sifter } from '../kernels/kernels.js';
import { OutlierLayout, RESULT_FIELDS } from '../kernels/outlier-layout.js';
import type { OutlierSettings } from '../kernels/outlier-settings.js';
import type { ModelOptions } from './options.js';
import { capsFor, settingsFor } from './policy.js';
import { Router, writeEmptyRoute } from './router.js';
import { type Batch, isEmptyRow, Schema } from './schema.js';

/** Owns a detector's state, and takes checked rows through the router to the kernel. */
export class Engine {
  readonly options: ModelOptions;
  readonly schema: Schema;
  readonly settings: OutlierSettings;
  readonly layout: OutlierLayout;
  readonly router: Router;
  models: Float64Array;
  cells: Float64Array;
  rowsLearned = 0;
  /** The numbers of the last single record. */
  readonly values: Float64Array;
  readonly #route: Uint32Array;
  readonly #result: Float64Array;
  readonly #sift: Sifter;
  readonly #paces: Pace[];
  /** Bound to the arrays as they are now. */
  #siftRecord: ((learns: boolean) => void) | undefined;
  /** With neither keys nor categories, every row goes to the first cell, and the router stays empty. */
  readonly #hasOneCell: boolean;

  constructor(
    options: ModelOptions,
    readonly kernels: Kernels,
    readonly threads: number = usualThreads(),
  ) {
    this.schema = new Schema(options, kernels);
    this.settings = settingsFor(options);
    this.layout = new OutlierLayout(this.settings);
    const caps = capsFor(options, this.layout);
    this.options = { ...options, ...caps };
    this.router = new Router(this.settings.categorical, caps.maxCells, caps.maxKeys);
    this.models = kernels.allocate(this.layout.modelSize);
    this.cells = kernels.allocate(this.layout.cellSize);
    // In one buffer, since the addon looks at each buffer on every call.
    const numbers = new Float64Array(RESULT_FIELDS + this.settings.dimensions + 2);
    this.#result = numbers.subarray(0, RESULT_FIELDS);
    this.values = numbers.subarray(RESULT_FIELDS, -2);
    this.#route = new Uint32Array(numbers.buffer, numbers.byteLength - 16, 3);
    this.#sift = kernels.sifter(this.settings);
    this.#paces = [0, 1].map(() => new Pace(16, this.#sift.inBackground !== undefined));
    this.#hasOneCell = options.key === undefined && !this.settings.categorical;
  }

  /** Returns the kernel's four results, in an array that the next call overwrites. */
  siftRecord(record: unknown, learns: boolean, row?: number): Float64Array {
    const hasNoNumbers = this.schema.readNumbers(record, this.values, row);
    const labels = this.schema.readCell(record, row);
    const key = this.schema.readKey(record, row);
    const empty = hasNoNumbers && labels === '';
    this.#route[2] = 0;
    this.#routeRow(key, labels, empty, learns);
    if (!this.#hasOneCell) this.reserve();
    this.#siftRecord ??= this.kernels.recordSifter(
      this.settings,
      this.models,
      this.cells,
      this.#route,
      this.values,
      this.#result,
    );
    this.#siftRecord(learns);
    return this.#result;
  }

  siftBatch(batch: Batch, learns: boolean): Float64Array {
    return this.siftRouted(batch, this.route(batch, learns), learns);
  }

  /** `siftBatch`, with no results. */
  learnBatch(batch: Batch): void {
    this.siftCall(batch, this.route(batch, true), batch.rows, true).run();
  }

  /** Null if every row goes to the first cell. */
  route(batch: Batch, learns: boolean): Uint32Array | null {
    const routes = this.routesFor(batch);
    this.routeRows(batch, learns, routes, 0, batch.rows);
    return routes;
  }

  routesFor({ rows, mayHaveEmptyRows }: Batch): Uint32Array | null {
    return this.#hasOneCell && !mayHaveEmptyRows ? null : new Uint32Array(3 * rows);
  }

  routeRows(batch: Batch, learns: boolean, routes: Uint32Array | null, from: number, to: number): void {
    let filled = to - from;
    if (routes !== null && !this.#hasOneCell) filled = this.router.route(batch, learns, routes, from, to);
    for (let row = from; routes !== null && this.#hasOneCell && row < to; row++) {
      if (!isEmptyRow(batch, row)) continue;
      writeEmptyRoute(routes, 3 * row);
      filled--;
    }
    if (learns) this.rowsLearned += filled;
  }

  /** Counts and routes a row that the kernel has learned already. */
  enterRow(batch: Batch, row: number): void {
    const empty = batch.mayHaveEmptyRows && isEmptyRow(batch, row);
    this.#routeRow(batch.keys?.at(row) ?? '', batch.cells?.at(row) ?? '', empty, true);
  }

  siftRouted(batch: Batch, routes: Uint32Array | null, learns: boolean): Float64Array {
    const results = new Float64Array(batch.rows * RESULT_FIELDS);
    this.siftCall(batch, routes, results, learns).run();
    return results;
  }

  siftCall(
    { numeric }: Batch,
    routes: Uint32Array | null,
    results: Float64Array | number,
    learns: boolean,
    from?: number,
    to?: number,
  ): Call {
    this.reserve();
    return callOf(this.#sift, this.models, this.cells, routes, numeric, results, learns, this.threads, from, to);
  }

  /** Of the kernel, as the async calls have found it. */
  pace(learns: boolean): Pace {
    return this.#paces[Number(learns)];
  }

  /** Makes room for every block that the router has given out. */
  reserve(): void {
    const { router, layout } = this;
    if (
      router.keys.keys.length * layout.modelSize <= this.models.length &&
      router.cellBlocks * layout.cellSize <= this.cells.length
    )
      return;
    const [models, cells] = this.largerArrays();
    models?.set(this.models);
    cells?.set(this.cells);
    this.adopt(models ?? this.models, cells ?? this.cells);
  }

  /** Empty ones, for whichever of the models and the cells has outgrown its array. */
  largerArrays(): [models: Float64Array | undefined, cells: Float64Array | undefined] {
    const larger = (blocks: Float64Array, count: number, size: number): Float64Array | undefined =>
      count * size <= blocks.length
        ? undefined
        : this.kernels.allocate(Math.max(count, Math.floor((1.25 * blocks.length) / size)) * size);
    return [
      larger(this.models, this.router.keys.keys.length, this.layout.modelSize),
      larger(this.cells, this.router.cellBlocks, this.layout.cellSize),
    ];
  }

  adopt(models: Float64Array, cells: Float64Array): void {
    [this.models, this.cells, this.#siftRecord] = [models, cells, undefined];
  }

  #routeRow(key: string, labels: string, empty: boolean, learns: boolean): void {
    if (empty) {
      writeEmptyRoute(this.#route, 0);
      return;
    }
    if (learns) this.rowsLearned++;
    if (this.#hasOneCell) return;
    if (learns) this.router.enter(key, labels, this.#route, 0);
    else this.router.peek(key, labels, this.#route, 0);
  }
}
