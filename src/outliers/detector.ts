import type { Transform } from 'node:stream';
import { AbsentFields } from '../data/absent-fields.js';
import { OptionReader } from '../data/options.js';
import { Queue } from '../data/queue.js';
import { type AsyncOptions, between, runSteps, runStepsAsync, type Steps, watching } from '../data/steps.js';
import { mapSource, mapTransform, type Source } from '../data/streams.js';
import { checkRow, isList, type Row, type Table } from '../data/table.js';
import { emitWarning } from '../data/warnings.js';
import { kernelsFor } from '../kernels/backend.js';
import { Engine } from './engine.js';
import { type Explanation, explainColumns } from './explain.js';
import { Foresight } from './foresight.js';
import { namesNoColumns, OpenColumns } from './open-columns.js';
import { LOAD_OPTIONS, type OutlierLoadOptions, type OutlierOptions, readOptions } from './options.js';
import {
  batchResult,
  type OutlierBatchResult,
  type OutlierResult,
  recordResult,
  type StreamedOutlierResult,
} from './results.js';
import { openSnapshot, saveEngine, saveOptions } from './saved.js';
import { checkedCopy, learnInSteps, scoreInSteps } from './stepwise.js';
import { detectInSteps } from './whole/detect.js';

export interface OutlierStats {
  /** Rows learned, over all runs. */
  rows: number;
  /** Keys that have a model now, and keys whose model was dropped to stay within `maxKeys`. */
  keys: number;
  evictedKeys: number;
  /** Combinations of categories that have a cell of their own, over all keys. */
  cells: number;
}

/** Scores each record by how surprising it is after those before it, with no labels and no tuning. */
export class OutlierDetector {
  #engine: Engine;
  readonly #queue = new Queue();
  readonly #foresight = new Foresight();
  readonly #alertRate: number;
  readonly #absent: AbsentFields;
  #open: OpenColumns | undefined;
  #onEvict: (key: string) => void;
  #evictedKeys = 0;

  constructor(options: OutlierOptions = {}) {
    this.#open = namesNoColumns(options) ? new OpenColumns(options) : undefined;
    const { backend, threads, onEvict, ...model } = this.#open?.checked ?? readOptions(options);
    this.#engine = new Engine(model, kernelsFor(backend), threads);
    const { names } = this.#engine.schema;
    const named = this.#open === undefined ? names : names.filter((name) => name === model.key);
    this.#absent = new AbsentFields(named, emitWarning);
    this.#alertRate = model.alertRate;
    this.#onEvict = onEvict ?? ((key) => this.#warnOfEviction(key));
  }

  /** Continues from a snapshot made by `save`, on either backend. */
  static load(snapshot: Uint8Array, options: OutlierLoadOptions = {}): OutlierDetector {
    new OptionReader(options, LOAD_OPTIONS);
    const saved = openSnapshot(snapshot);
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const detector = new OutlierDetector({ ...saved.options, ...Object.fromEntries(given) });
    detector.#evictedKeys = saved.restore(detector.#engine);
    return detector;
  }

  save(): Uint8Array {
    this.#ready();
    if (this.#open !== undefined && this.#engine.rowsLearned === 0) return saveOptions(this.#open.options);
    return saveEngine(this.#engine, this.#evictedKeys);
  }

  get backend(): 'native' | 'js' {
    return this.#engine.kernels.level === 'js' ? 'js' : 'native';
  }

  /** A copy of the options in force, with the defaults filled in, and the columns once they have been guessed. */
  get options(): OutlierOptions {
    return structuredClone(this.#open?.hasGuessed === false ? this.#open.options : this.#engine.options);
  }

  get stats(): OutlierStats {
    const { router, rowsLearned, schema } = this.#engine;
    return {
      rows: rowsLearned,
      keys: schema.key === undefined ? 0 : router.keys.keys.length,
      evictedKeys: this.#evictedKeys,
      cells: router.cellTables.reduce((sum, table) => sum + table.entries.size, 0),
    };
  }

  /** A summary for a log or a response. Only `save` gives what `load` takes. */
  toJSON(): Record<string, unknown> {
    return { options: this.options, stats: this.stats };
  }

  /** Scores a record, then learns from it. */
  update(record: Row): OutlierResult {
    return this.#update(record, undefined);
  }

  /** What `update` would return; the model is left as it was. */
  score(record: Row): OutlierResult {
    this.#ready();
    this.#meetRecord(record);
    return recordResult(this.#engine.siftRecord(record, false), this.#alertRate);
  }

  /** `score`, with each column's part in it and what was expected there. */
  explain(record: Row): Explanation {
    return { ...this.score(record), columns: explainColumns(this.#engine, record) };
  }

  /** `update` for each row in turn, in one call to the kernel. If any row is refused, none is learned. */
  updateBatch(batch: Table): OutlierBatchResult {
    return batchResult(this.#learn(batch, 0), this.#alertRate);
  }

  /** `updateBatch` on a copy of the batch, off the main thread. Until it ends, other async calls wait, and plain ones are refused. */
  updateBatchAsync(batch: Table, options?: AsyncOptions): Promise<OutlierBatchResult> {
    this.#foresight.settle();
    const mayStop = options?.signal !== undefined || options?.onProgress !== undefined;
    return this.#queue.run(this.#learnInSteps(batch, mayStop), options);
  }

  /** `score` for each row. */
  scoreBatch(batch: Table): OutlierBatchResult {
    this.#ready();
    const table = this.#meet(batch);
    return batchResult(this.#engine.siftBatch(this.#engine.schema.readBatch(table, 0), false), this.#alertRate);
  }

  /** `scoreBatch` on a copy of the batch, off the main thread. It takes its turn as `updateBatchAsync` does. */
  scoreBatchAsync(batch: Table, options?: AsyncOptions): Promise<OutlierBatchResult> {
    this.#foresight.settle();
    return this.#queue.run(this.#scoreInSteps(batch), options);
  }

  /**
   * Judges each row of a whole table against all the others, whatever their order. Verdicts start at 20 rows. The model
   * that `update` keeps plays no part, and is left as it was.
   */
  detect(table: Table): OutlierBatchResult {
    const rows = this.#meet(table, true);
    return runSteps(detectInSteps(this.#engine, this.#engine.schema.readBatch(rows, 0)));
  }

  /** `detect` on a copy of the table, with its kernels off the main thread. Other calls need not wait for it. */
  detectAsync(table: Table, options?: AsyncOptions): Promise<OutlierBatchResult> {
    return runStepsAsync(this.#detectCopy(table), options);
  }

  /** Learns as `updateBatch` does, on top of what the model already knows, and gives no scores. */
  fit(batch: Table): this {
    this.#ready();
    const table = this.#meet(batch);
    this.#engine.learnBatch(this.#engine.schema.readBatch(table, 0));
    this.#reportEvictions();
    return this;
  }

  /** `update` for each record, as it is asked for: the model has learned exactly the records yielded so far. */
  stream<Item extends Row>(records: Source<Item>): AsyncGenerator<StreamedOutlierResult<Item>, void, undefined> {
    const array = Array.isArray(records) ? records : undefined;
    return mapSource(records, (record, row) => this.#updateStreamed(record, row, array));
  }

  /** `updateBatch` for each batch. Errors count rows from the start of the stream. */
  streamBatches(batches: Source<Table>): AsyncGenerator<OutlierBatchResult, void, undefined> {
    let rows = 0;
    return mapSource(batches, (batch) => {
      const result = batchResult(this.#learn(batch, rows), this.#alertRate);
      rows += result.score.length;
      return result;
    });
  }

  /** An object-mode Transform from records to what `stream` yields. */
  toTransform(): Transform {
    return mapTransform((record: Row, row) => this.#updateStreamed(record, row));
  }

  /** Comes before any use of the state. */
  #ready(): void {
    this.#queue.checkIdle();
    this.#foresight.settle();
  }

  /** Until a row has been learned, each table has its own guess. Returns false if the table has no rows to guess from. */
  #guess(table: Table, isWhole: boolean): boolean {
    if (this.#engine.rowsLearned > 0) this.#open = undefined;
    if (this.#open === undefined) return true;
    const model = this.#open.modelFor(table, isWhole);
    if (model !== undefined) this.#engine = new Engine(model, this.#engine.kernels, this.#engine.threads);
    return model !== undefined;
  }

  /** Comes before a table is read, and may replace the engine. Returns what to read. */
  #meet(table: Table, isWhole = false): Table {
    this.#absent.seeTable(table);
    return this.#guess(table, isWhole) ? table : [];
  }

  /** One record says less than the table before it did, so that guess stands. `all` are the records to come. */
  #meetRecord(record: Row, all?: readonly Row[]): void {
    this.#absent.seeRecord(record);
    if (this.#open === undefined) return;
    if (!this.#open.hasGuessed) checkRow(record, isList(record) ? record.length : 1);
    if (!this.#open.hasGuessed || this.#engine.rowsLearned > 0 || all?.[0] === record)
      this.#guess(all ?? [record], false);
  }

  #update(record: Row, row: number | undefined): OutlierResult {
    this.#ready();
    this.#meetRecord(record);
    const result = recordResult(this.#engine.siftRecord(record, true, row), this.#alertRate);
    this.#reportEvictions();
    return result;
  }

  #updateStreamed<Item extends Row>(record: Item, row: number, array?: readonly Item[]): StreamedOutlierResult<Item> {
    if (array === undefined) this.#ready();
    else this.#queue.checkIdle();
    this.#meetRecord(record, array);
    const results =
      array === undefined
        ? this.#engine.siftRecord(record, true, row)
        : this.#foresight.sift(this.#engine, array, record, row);
    const pValue = results[3];
    const isOutlier = pValue < this.#alertRate;
    const result = { score: results[0], logLoss: results[1], hellinger: results[2], pValue, isOutlier, record };
    this.#reportEvictions();
    return result;
  }

  #learn(batch: Table, firstRow: number): Float64Array {
    this.#ready();
    const table = this.#meet(batch);
    const results = this.#engine.siftBatch(this.#engine.schema.readBatch(table, firstRow), true);
    this.#reportEvictions();
    return results;
  }

  *#learnInSteps(batch: Table, mayStop: boolean): Steps<OutlierBatchResult> {
    const table = this.#meet(batch);
    const [engine, result] = yield* learnInSteps(this.#engine, table, mayStop);
    this.#engine = engine;
    this.#reportEvictions();
    return result;
  }

  *#scoreInSteps(batch: Table): Steps<OutlierBatchResult> {
    const table = this.#meet(batch);
    return yield* scoreInSteps(this.#engine, table);
  }

  *#detectCopy(table: Table): Steps<OutlierBatchResult> {
    const rows = this.#meet(table, true);
    const engine = this.#engine;
    const batch = yield* between(0, 0.1, watching(rows, checkedCopy(engine, rows)));
    return yield* between(0.1, 1, detectInSteps(engine, batch));
  }

  #reportEvictions(): void {
    if (this.#engine.router.evicted.length === 0) return;
    const evicted = this.#engine.router.evicted.splice(0);
    this.#evictedKeys += evicted.length;
    for (const key of evicted) this.#onEvict(key);
  }

  #warnOfEviction(key: string): void {
    const { maxKeys } = this.#engine.options;
    const message = `mixsift dropped the model of key ${JSON.stringify(key)} to stay within maxKeys (${maxKeys}); stats.evictedKeys counts any more.`;
    process.emitWarning(message, { code: 'MIXSIFT_KEY_EVICTED' });
    this.#onEvict = () => {};
  }
}
