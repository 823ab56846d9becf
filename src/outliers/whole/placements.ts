// What each combination of categories means to a row, by its code. It is a typed table, since every row reads it twice.
import type { CodedColumn } from '../../data/coded.js';
import { RESULT_FIELDS } from '../../kernels/outlier-layout.js';
import type { KeyModel } from './key-model.js';

/** A code's entry holds for the model whose number, from 1, is its owner. */
const OWNER = 0;
const CELL = 1;
const SURPRISE = 2;
const LOG_LOSS = 3;
const WIDTH = 4;

/** Returns the first row from `from` on whose entry is not the owner's. */
function routeKnown(
  table: Float64Array,
  owner: number,
  codes: Uint32Array,
  routes: Uint32Array,
  from: number,
  to: number,
): number {
  for (let row = from; row < to; row++) {
    const at = WIDTH * codes[row];
    if (table[at + OWNER] !== owner) return row;
    routes[3 * row + 1] = table[at + CELL];
  }
  return to;
}

function addEntries(table: Float64Array, codes: Uint32Array, scores: Float64Array, logLosses: Float64Array): void {
  for (let row = 0; row < codes.length; row++) {
    const at = WIDTH * codes[row];
    scores[row] += table[at + SURPRISE];
    logLosses[row] += table[at + LOG_LOSS];
  }
}

export class Placements {
  readonly #owners = new Map<KeyModel, number>();
  #labels: readonly string[] | undefined;
  #table = new Float64Array(0);

  /** Writes each row's cell. */
  route(model: KeyModel, { codes, labels }: CodedColumn, routes: Uint32Array, from: number, to: number): void {
    const owner = this.#owners.get(model) ?? this.#owners.size + 1;
    this.#owners.set(model, owner);
    const table = this.#tableFor(labels);
    for (let row = routeKnown(table, owner, codes, routes, from, to); row < to; ) {
      const { cell, surprise, logLoss } = model.placementOf(labels[codes[row]]);
      const at = WIDTH * codes[row];
      table[at + OWNER] = owner;
      table[at + CELL] = cell;
      table[at + SURPRISE] = surprise;
      table[at + LOG_LOSS] = logLoss;
      row = routeKnown(table, owner, codes, routes, row, to);
    }
  }

  /** For rows that have been routed, with none of another model or list of labels routed since. */
  addTo(results: Float64Array, { codes }: CodedColumn, from: number, to: number): void {
    const logLosses = results.subarray(results.length / RESULT_FIELDS + from);
    addEntries(this.#table, codes.subarray(from, to), results.subarray(from), logLosses);
  }

  #tableFor(labels: readonly string[]): Float64Array {
    const kept = labels === this.#labels ? this.#table : new Float64Array(0);
    this.#labels = labels;
    if (kept.length >= WIDTH * labels.length) return kept;
    this.#table = new Float64Array(2 * WIDTH * labels.length);
    this.#table.set(kept);
    return this.#table;
  }
}
