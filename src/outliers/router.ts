import type { CodedColumn } from '../data/coded.js';
import { RouteTag } from '../kernels/outlier-layout.js';
import { type CellEntry, CellTable } from './cell-table.js';
import { ByCode } from './coders.js';
import { KeyTable } from './key-table.js';
import { type Batch, isEmptyRow } from './schema.js';

/** Where a combination of categories last went. */
interface FoundCell {
  edition: object;
  entry: CellEntry;
  /** All its categories are missing. */
  mayBeEmpty: boolean;
}

/** Decides which model and cell each row belongs to. It looks only at the order of rows, never at how they are batched. */
export class Router {
  readonly keys: KeyTable;
  /** By model. Without categorical columns there are none, and a model's one cell has the model's index. */
  readonly cellTables: CellTable[] = [];
  cellBlocks = 0;
  freeBlocks: number[] = [];
  /** The keys evicted since the caller last emptied this. */
  readonly evicted: string[] = [];
  readonly #noCells: CellTable;
  readonly #foundKeys = new ByCode<number>();
  readonly #foundOnlyKey: (number | undefined)[] = [undefined];
  readonly #foundCells = new ByCode<FoundCell>();
  /** The models by their keys' codes, as last used, and by model its place there. */
  #foundIn: (number | undefined)[] = [];
  readonly #codeOf: number[] = [];

  constructor(
    readonly categorical: boolean,
    readonly maxCells: number,
    maxKeys: number,
  ) {
    this.keys = new KeyTable(maxKeys);
    this.#noCells = new CellTable(maxCells);
  }

  claim(): number {
    return this.freeBlocks.pop() ?? this.cellBlocks++;
  }

  /** Writes the route of a row that will be learned. */
  enter(key: string, labels: string, routes: Uint32Array, at: number): void {
    const known = this.keys.find(key);
    const model = known ?? this.#admit(key);
    this.keys.touch(model);
    const cell = this.categorical ? this.cellTables[model].enter(labels, this) : undefined;
    writeRoute(routes, at, model, known === undefined, cell);
    if (cell !== undefined) this.cellTables[model].endRow(cell);
  }

  /** Writes the route that `enter` would, and changes nothing. */
  peek(key: string, labels: string, routes: Uint32Array, at: number): void {
    const model = this.keys.find(key);
    const table = model === undefined ? this.#noCells : this.cellTables[model];
    writeRoute(routes, at, model ?? 0, model === undefined, this.categorical ? table.peek(labels) : undefined);
  }

  /**
   * `enter` or `peek` for rows `from` up to `to`, with no look-up where the codes have been met before. Returns how many
   * are not empty. `routes` must hold zeros.
   */
  route(batch: Batch, learns: boolean, routes: Uint32Array, from: number, to: number): number {
    const { keys, cells, mayHaveEmptyRows } = batch;
    const foundKeys = keys === undefined ? this.#foundOnlyKey : this.#foundKeys.for(keys);
    const foundCells = cells === undefined ? [] : this.#foundCells.for(cells);
    let filled = 0;
    for (let row = from; row < to; row++) {
      if (keys === undefined && cells !== undefined) {
        const end = this.#routeSettled(cells, learns, foundCells, routes, row, to);
        filled += end - row;
        row = end;
        if (row === to) break;
      }
      if (mayHaveEmptyRows && isEmptyRow(batch, row)) {
        writeEmptyRoute(routes, 3 * row);
        continue;
      }
      filled++;
      const keyCode = keys === undefined ? 0 : keys.codes[row];
      const model = foundKeys[keyCode] ?? this.#findKey(keys?.at(row) ?? '', keyCode, foundKeys);
      const cell = model < 0 || cells === undefined ? undefined : this.#findCell(model, cells, row, foundCells);
      if (model < 0 || (cells !== undefined && cell === undefined)) {
        this[learns ? 'enter' : 'peek'](keys?.at(row) ?? '', cells?.at(row) ?? '', routes, 3 * row);
        continue;
      }
      writeRoute(routes, 3 * row, model, false, cell);
      if (!learns) continue;
      this.keys.touch(model);
      if (cell !== undefined) this.cellTables[model].endRow(cell);
    }
    return filled;
  }

  /** With no keys, routes rows for as long as they go to cells that need no count of them. Returns where that ends. */
  #routeSettled(
    { codes }: CodedColumn,
    learns: boolean,
    found: (FoundCell | undefined)[],
    routes: Uint32Array,
    from: number,
    to: number,
  ): number {
    const table: CellTable | undefined = this.cellTables[0];
    if (table === undefined || (learns && table.waiting !== undefined)) return from;
    const { edition } = table;
    let row = from;
    for (; row < to; row++) {
      const cell = found[codes[row]];
      if (cell === undefined || cell.edition !== edition || cell.mayBeEmpty || cell.entry.isNew) break;
      routes[3 * row + 1] = cell.entry.block;
      routes[3 * row + 2] = cell.entry.ordinal << RouteTag.OrdinalShift;
    }
    if (learns && row > from) this.keys.touch(0, row - from);
    return row;
  }

  /** −1 for a key that has no model. */
  #findKey(key: string, code: number, found: (number | undefined)[]): number {
    const model = this.keys.find(key);
    if (model === undefined) return -1;
    // A model is found under one code at a time, so that evicting it can undo that.
    this.#forget(model);
    while (this.#codeOf.length <= model) this.#codeOf.push(0);
    this.#codeOf[model] = code;
    this.#foundIn = found;
    found[code] = model;
    return model;
  }

  #forget(model: number): void {
    const code = this.#codeOf[model] ?? 0;
    if (this.#foundIn[code] === model) this.#foundIn[code] = undefined;
  }

  #findCell(model: number, cells: CodedColumn, row: number, found: (FoundCell | undefined)[]): CellEntry | undefined {
    const { edition, entries } = this.cellTables[model];
    const code = cells.codes[row];
    const last = found[code];
    if (last?.edition === edition) return last.entry;
    const entry = entries.get(cells.labels[code]);
    if (entry === undefined) return undefined;
    if (last === undefined) found[code] = { edition, entry, mayBeEmpty: cells.labels[code] === '' };
    else {
      last.edition = edition;
      last.entry = entry;
    }
    return entry;
  }

  #admit(key: string): number {
    const model = this.keys.nextIndex();
    if (model < this.keys.keys.length) {
      this.#forget(model);
      this.evicted.push(this.keys.keys[model]);
      for (const block of this.cellTables[model]?.blocks() ?? []) this.freeBlocks.push(block);
    }
    this.keys.put(model, key);
    if (this.categorical) this.cellTables[model] = new CellTable(this.maxCells);
    else this.cellBlocks = this.keys.keys.length;
    return model;
  }
}

function writeRoute(routes: Uint32Array, at: number, model: number, isNew: boolean, cell: CellEntry | undefined): void {
  routes[at] = model;
  routes[at + 1] = cell === undefined ? model : cell.block;
  const cellTag =
    cell === undefined ? 0 : (cell.ordinal << RouteTag.OrdinalShift) | (cell.isNew ? RouteTag.NewCell : 0);
  routes[at + 2] = cellTag | (isNew ? RouteTag.NewModel | RouteTag.NewCell : 0);
}

export function writeEmptyRoute(routes: Uint32Array, at: number): void {
  routes[at] = routes[at + 1] = 0;
  routes[at + 2] = RouteTag.Empty;
}
