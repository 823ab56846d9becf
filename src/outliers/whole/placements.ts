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

/** Likewise. */
function addKnown(
  table: Float64Array,
  owner: number,
  codes: Uint32Array,
  results: Float64Array,
  from: number,
  to: number,
): number {
  const rows = (results.length / RESULT_FIELDS) | 0;
  for (let row = from; row < to; row++) {
    const at = WIDTH * codes[row];
    if (table[at + OWNER] !== owner) return row;
    results[row] += table[at + SURPRISE];
    results[rows + row] += table[at + LOG_LOSS];
  }
  return to;
}

export class Placements {
  readonly #owners = new Map<KeyModel, number>();
  readonly #tables = new WeakMap<readonly string[], Float64Array>();

  /** Writes each row's cell. */
  route(model: KeyModel, cells: CodedColumn, routes: Uint32Array, from: number, to: number): void {
    this.#apply(routeKnown, model, cells, routes, from, to);
  }

  /** Adds to each row's score and log loss. */
  addTo(model: KeyModel, cells: CodedColumn, results: Float64Array, from: number, to: number): void {
    this.#apply(addKnown, model, cells, results, from, to);
  }

  #apply<Target>(
    loop: (table: Float64Array, owner: number, codes: Uint32Array, target: Target, from: number, to: number) => number,
    model: KeyModel,
    { codes, labels }: CodedColumn,
    target: Target,
    from: number,
    to: number,
  ): void {
    const owner = this.#owners.get(model) ?? this.#owners.size + 1;
    this.#owners.set(model, owner);
    const table = this.#tableFor(labels);
    for (
      let row = loop(table, owner, codes, target, from, to);
      row < to;
      row = loop(table, owner, codes, target, row, to)
    ) {
      const { cell, surprise, logLoss } = model.placementOf(labels[codes[row]]);
      const at = WIDTH * codes[row];
      table[at + OWNER] = owner;
      table[at + CELL] = cell;
      table[at + SURPRISE] = surprise;
      table[at + LOG_LOSS] = logLoss;
    }
  }

  #tableFor(labels: readonly string[]): Float64Array {
    const kept = this.#tables.get(labels);
    if (kept !== undefined && kept.length >= WIDTH * labels.length) return kept;
    const table = new Float64Array(2 * WIDTH * labels.length);
    table.set(kept ?? []);
    this.#tables.set(labels, table);
    return table;
  }
}
