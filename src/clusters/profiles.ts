// What each cluster is like, in the units in which the caller gave the data.
import { LOG_OFFSET } from '../data/numbers.js';
import type { NumericTable } from '../data/numeric-table.js';
import type { Steps } from '../data/steps.js';
import type { Labelling, Model } from './model.js';
import type { Schema } from './schema.js';

export interface Cluster {
  /** The label that its rows get. */
  id: number;
  /** The rows with that label, strays included. */
  size: number;
  weight: number;
  /** By column, the plain average of its rows that are not strays. */
  mean: Record<string, number>;
  /** By column, the fitted centre; under a logarithm, a geometric mean. For a column with a spike, of the other values. */
  typical: Record<string, number>;
  /** For each column with a spike, the share of the cluster that has another value: for spending, who bought any. */
  presence: Record<string, number>;
}

const LOG_ZERO = Math.log(LOG_OFFSET);
/** A power of two, which rounds nothing and keeps sums of huge values finite. */
const ROW_WEIGHT = 2 ** -32;
const ROWS_A_STEP = 1 << 13;

const untransformed = (value: number, log: boolean): number =>
  !log ? value : value <= LOG_ZERO ? 0 : Math.exp(value) - LOG_OFFSET;

export function spikesOf({ spikes }: Model, schema: Schema): Record<string, number> {
  return schema.byName((j, { log }) => (Number.isNaN(spikes[j]) ? undefined : untransformed(spikes[j], log)));
}

/** Counts the labels into `sizes`, and sorts the rows that are not strays by label. Each label's places stop at its end. */
function dealRows(labels: Int32Array, isStray: Uint8Array, sizes: Uint32Array, order: Uint32Array): Uint32Array {
  const ends = new Uint32Array(sizes.length + 1);
  for (let i = 0; i < labels.length; i++) {
    sizes[labels[i]]++;
    ends[labels[i] + 1] += 1 - isStray[i];
  }
  for (let k = 1; k < ends.length; k++) ends[k] += ends[k - 1];
  for (let i = 0; i < labels.length; i++) if (isStray[i] === 0) order[ends[labels[i]]++] = i;
  return ends;
}

/** One column's sums by cluster. */
class Averages {
  readonly #totals: Float64Array;
  readonly #counts: Uint32Array;

  constructor(readonly centres: Float64Array) {
    this.#totals = new Float64Array(centres.length);
    this.#counts = new Uint32Array(centres.length);
  }

  /** Taking one cluster at a time keeps its sum in a register. */
  add(column: Float64Array, order: Uint32Array, ends: Uint32Array): void {
    for (let k = 0, at = 0; k < this.centres.length; k++) {
      const centre = this.centres[k];
      let total = 0;
      let count = 0;
      for (const end = ends[k]; at < end; at++) {
        const value = column[order[at]];
        if (Number.isNaN(value)) continue;
        total += ROW_WEIGHT * (value - centre);
        count++;
      }
      this.#totals[k] += total;
      this.#counts[k] += count;
    }
  }

  of(k: number): number | undefined {
    return this.#counts[k] > 0 ? this.centres[k] + this.#totals[k] / (ROW_WEIGHT * this.#counts[k]) : undefined;
  }
}

function unlogged(column: Float64Array): Float64Array {
  const values = new Float64Array(column.length);
  for (let i = 0; i < column.length; i++) values[i] = untransformed(column[i], true);
  return values;
}

export function* profilesOf(
  model: Model,
  schema: Schema,
  table: NumericTable,
  { labels, isStray }: Labelling,
): Steps<Cluster[]> {
  const { clusters, weights, frame, spikes } = model;
  const typical: Record<string, number>[] = [];
  for (const cluster of clusters) {
    typical.push(schema.byName((j, { log }) => untransformed(model.mean(cluster, j), log)));
    yield;
  }
  const averages: Averages[] = [];
  for (const [position, { name, log }] of schema.fields.entries()) {
    const place = schema.places[position];
    // Summing about zero keeps an average of zeros exact; summing about the centre keeps large offsets precise.
    const aboutZero = log || !Number.isNaN(spikes[place]);
    averages[place] = new Averages(Float64Array.from(typical, (centre) => (aboutZero ? 0 : centre[name])));
  }
  const sizes = new Uint32Array(model.k);
  const order = new Uint32Array(Math.min(ROWS_A_STEP, table.rows));
  for (let from = 0; from < table.rows; from += ROWS_A_STEP) {
    const to = from + ROWS_A_STEP;
    const ends = dealRows(labels.subarray(from, to), isStray.subarray(from, to), sizes, order);
    for (const [position, { log }] of schema.fields.entries()) {
      const place = schema.places[position];
      const part = table.columns[place].subarray(from, to);
      averages[place].add(log ? unlogged(part) : part, order, ends);
      yield;
    }
  }
  return clusters.map(({ spikeShares }, id) => ({
    id,
    size: sizes[id],
    weight: weights[id],
    mean: schema.byName((j, { name }) => averages[j].of(id) ?? typical[id][name]),
    typical: typical[id],
    presence: schema.byName((j) => {
      const share = spikeShares[frame.used.indexOf(j)];
      return share > 0 ? 1 - share : undefined;
    }),
  }));
}
