import { AbsentFields } from '../data/absent-fields.js';
import { MixsiftError } from '../data/errors.js';
import { withToJson } from '../data/json.js';
import { Queue } from '../data/queue.js';
import { readSnapshot, writeSnapshot } from '../data/snapshot.js';
import { type AsyncOptions, runSteps, type Steps } from '../data/steps.js';
import { mapSource, type Source } from '../data/streams.js';
import type { Row, Table } from '../data/table.js';
import { emitWarning } from '../data/warnings.js';
import { kernelsFor } from '../kernels/backend.js';
import type { Kernels } from '../kernels/kernels.js';
import { type FitReport, type Fitted, fitMixture, readFitted } from './fit.js';
import type { Labelling } from './model.js';
import {
  type ClusterLoadOptions,
  type MixtureOptions,
  type MixtureSettings,
  type Running,
  readMixtureOptions,
} from './options.js';
import { type Cluster, spikesOf } from './profiles.js';
import { modelToArray, withSavedOptions } from './saved.js';
import { Schema } from './schema.js';

export interface LabelledRecord<Item> {
  label: number;
  isStray: boolean;
  probabilities: number[];
  logDensity: number;
  record: Item;
}

const KIND = 'GaussianMixture';
const EVERYTHING = { probabilities: true, logDensity: true };

/** Finds the groups in a table, and how many there are. */
export class GaussianMixture {
  readonly #settings: MixtureSettings;
  readonly #running: Running;
  readonly #kernels: Kernels;
  readonly #queue = new Queue();
  #fitted: Fitted | undefined;
  #absent: AbsentFields | undefined;

  constructor(options: MixtureOptions = {}) {
    [this.#settings, this.#running] = readMixtureOptions(options);
    if (this.#settings.numeric) new Schema(this.#settings.numeric, this.#settings.transform);
    this.#kernels = kernelsFor(this.#running.backend);
  }

  /** Opens a snapshot made by `save`, on either backend. It holds the model, and not `labels` or `isStray`. */
  static load(snapshot: Uint8Array, options: ClusterLoadOptions = {}): GaussianMixture {
    const saved = readSnapshot(KIND, snapshot);
    const mixture = withSavedOptions(saved.fields.options, options, (all) => new GaussianMixture(all));
    if (saved.fields.names !== undefined) {
      mixture.#fitted = readFitted(saved, mixture.#settings, mixture.#kernels, mixture.#running.threads);
    }
    return mixture;
  }

  save(): Uint8Array {
    const { schema, model, clusters, report } = this.#fitted ?? {};
    const fields = { options: this.#settings, names: schema?.names, clusters, report };
    return writeSnapshot(KIND, { fields, arrays: model ? [modelToArray(model)] : [] });
  }

  /** Replaces any earlier fit. After an error the mixture is as it was. */
  fit(table: Table): this {
    this.#queue.checkIdle();
    return runSteps(this.#fit(table));
  }

  /** `fit`, with the event loop kept free. It starts by copying the table, which must not change meanwhile. */
  fitAsync(table: Table, options?: AsyncOptions): Promise<this> {
    return this.#queue.run(this.#fit(table), options);
  }

  get backend(): 'native' | 'js' {
    return this.#kernels.level === 'js' ? 'js' : 'native';
  }

  /** A copy of the options in force, with the defaults filled in. */
  get options(): MixtureOptions {
    return structuredClone(this.#settings);
  }

  /** The columns, in the order that `means` and `covariances` use. */
  get columns(): string[] {
    return [...this.#current.schema.names];
  }

  get k(): number {
    return this.#current.model.k;
  }

  /** Each fitted row's cluster. Cluster 0 is the largest. */
  get labels(): Int32Array {
    return this.#current.labels;
  }

  /** 1 for each fitted row that belongs to no cluster. */
  get isStray(): Uint8Array {
    return this.#current.isStray;
  }

  get clusters(): Cluster[] {
    return structuredClone(this.#current.clusters);
  }

  get weights(): number[] {
    return this.#current.model.weights;
  }

  /** By cluster and column, after any `transform`. */
  get means(): number[][] {
    const { model, schema } = this.#current;
    return model.clusters.map((cluster) => schema.places.map((j) => model.mean(cluster, j)));
  }

  /** By cluster, after any `transform`. For a cluster with heavy tails it is Student's scale matrix. */
  get covariances(): number[][][] {
    const { model, schema } = this.#current;
    return model.clusters.map((cluster) =>
      schema.places.map((a) => schema.places.map((b) => model.covariance(cluster, a, b))),
    );
  }

  /** By cluster: Student's ν, or Infinity for a Gaussian. */
  get degreesOfFreedom(): number[] {
    return this.#current.model.clusters.map(({ freedom }) => freedom || Infinity);
  }

  /** For each column with one value that is far too frequent, usually zero: that value. */
  get spikes(): Record<string, number> {
    return spikesOf(this.#current.model, this.#current.schema);
  }

  /** In nats, of the rows that the search saw and their labels. */
  get codeLength(): number {
    return this.#current.report.codeLength;
  }

  /** The shortest code length found for each K that was tried. */
  get codeLengths(): FitReport['codeLengths'] {
    return structuredClone(this.#current.report.codeLengths);
  }

  get stats(): FitReport['stats'] {
    return { ...this.#current.report.stats };
  }

  /** A summary for a log or a response, with no rows in it. Only `save` gives what `load` takes. */
  toJSON(): Record<string, unknown> {
    const { options } = this;
    if (this.#fitted === undefined) return { options };
    const { columns, k, clusters, weights, means, covariances, degreesOfFreedom, spikes, codeLength, stats } = this;
    return { options, columns, k, clusters, weights, means, covariances, degreesOfFreedom, spikes, codeLength, stats };
  }

  /** Each row's cluster. A row with missing values is labelled from the values it has. */
  predict(table: Table): Int32Array {
    return this.#label(table, {}, 0).labels;
  }

  /** For each cluster, each row's probability of belonging to it. */
  probabilities(table: Table): Float64Array[] {
    return this.#label(table, { probabilities: true }, 0).probabilities;
  }

  /** The natural logarithm of the mixture's density at each row, after any `transform`. */
  logDensity(table: Table): Float64Array {
    return this.#label(table, { logDensity: true }, 0).logDensity;
  }

  /** Labels each record as it is asked for. */
  stream<Item extends Row>(records: Source<Item>): AsyncGenerator<LabelledRecord<Item>, void, undefined> {
    return mapSource(records, (record, row) => {
      const { labels, isStray, probabilities, logDensity } = this.#label([record], EVERYTHING, row);
      const shares = probabilities.map(([share]) => share);
      return { label: labels[0], isStray: isStray[0] === 1, probabilities: shares, logDensity: logDensity[0], record };
    });
  }

  /** Labels each batch. Errors count rows from the start of the stream. */
  streamBatches(batches: Source<Table>): AsyncGenerator<Labelling, void, undefined> {
    let rows = 0;
    return mapSource(batches, (batch) => {
      const labelling = this.#label(batch, EVERYTHING, rows);
      rows += labelling.labels.length;
      return withToJson(labelling);
    });
  }

  get #current(): Fitted {
    if (this.#fitted === undefined)
      throw new MixsiftError('NOT_FITTED', 'the mixture has no clusters yet: call fit first');
    return this.#fitted;
  }

  *#fit(table: Table): Steps<this> {
    const schema = Schema.of(table, this.#settings, this.#running.onWarning ?? emitWarning);
    const [fitted, warnings] = yield* fitMixture(table, schema, this.#settings, this.#kernels, this.#running.threads);
    yield;
    for (const warning of warnings) (this.#running.onWarning ?? emitWarning)(warning);
    this.#fitted = fitted;
    return this;
  }

  #label(table: Table, wanted: Partial<typeof EVERYTHING>, firstRow: number): Labelling {
    const { schema, model } = this.#current;
    if (this.#absent?.names !== schema.names)
      this.#absent = new AbsentFields(schema.names, this.#running.onWarning ?? emitWarning);
    this.#absent.seeTable(table);
    return runSteps(model.label(runSteps(schema.read(table, this.#kernels, firstRow)), wanted));
  }
}
