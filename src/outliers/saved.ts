// An engine's state to and from a snapshot.
import { MixsiftError } from '../data/errors.js';
import { isObject } from '../data/options.js';
import { damagedSnapshot, readSnapshot, writeSnapshot } from '../data/snapshot.js';
import type { OutlierLayout } from '../kernels/outlier-layout.js';
import { type CellEntry, CellTable } from './cell-table.js';
import type { Engine } from './engine.js';
import { migrateModel, savedLayout } from './migrate.js';
import { namesNoColumns, OpenColumns } from './open-columns.js';
import { type OutlierOptions, readOptions } from './options.js';
import type { Router } from './router.js';

const KIND = 'OutlierDetector';

type SavedCell = [block: number, ordinal: number, hits: number, isNew: boolean];

export const blockAt = (blocks: Float64Array, index: number, size: number): Float64Array =>
  blocks.subarray(index * size, (index + 1) * size);

function saveCell({ block, ordinal, hits, isNew }: CellEntry): SavedCell {
  return [block, ordinal, hits, isNew];
}

export function saveCellTable({ entries, shared, waiting, rowsSinceReview }: CellTable): object {
  return {
    entries: [...entries].map(([labels, entry]) => [labels, saveCell(entry)]),
    shared: shared && saveCell(shared),
    waiting: waiting && [...waiting],
    rowsSinceReview,
  };
}

function usedLengths(router: Router, layout: OutlierLayout): number[] {
  return [Math.max(router.keys.keys.length, 1) * layout.modelSize, Math.max(router.cellBlocks, 1) * layout.cellSize];
}

export function saveEngine(engine: Engine, evictedKeys: number): Uint8Array {
  const { keys, cellTables, cellBlocks, freeBlocks } = engine.router;
  const [models, cells] = usedLengths(engine.router, engine.layout);
  return writeSnapshot(KIND, {
    fields: {
      options: engine.options,
      rows: engine.rowsLearned,
      evictedKeys,
      keys: keys.keys,
      seenAt: keys.seenAt,
      cellTables: cellTables.map(saveCellTable),
      cellBlocks,
      freeBlocks,
    },
    arrays: [engine.models.subarray(0, models), engine.cells.subarray(0, cells)],
  });
}

/** Of a detector that has no columns yet. */
export const saveOptions = (options: OutlierOptions): Uint8Array =>
  writeSnapshot(KIND, { fields: { options }, arrays: [] });

// A checksum shows only that the bytes are as written, so everything that will index memory is checked too.

export function check(holds: boolean, what: string): asserts holds {
  if (!holds) throw damagedSnapshot(`its ${what} are wrong`);
}

export function count(value: unknown, what: string, limit: number = Number.MAX_SAFE_INTEGER): number {
  check(typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < limit, what);
  return value;
}

/** NaN marks a gap in a row, or in the rows that a young cell keeps, so only infinities are surely wrong there. */
export function checkNotInfinite(arrays: readonly Float64Array[]): void {
  check(!arrays.some((array) => array.includes(Infinity) || array.includes(-Infinity)), 'numbers');
}

/** A pooled cell, which may keep rows, comes last in a model. */
export function checkModels(models: Float64Array, { modelSize, pooled }: OutlierLayout): void {
  check(!models.some((number, at) => Number.isNaN(number) && at % modelSize < pooled), 'numbers');
}

function list(value: unknown, what: string): unknown[] {
  check(Array.isArray(value), what);
  return value;
}

function labelled(value: unknown): [string, unknown][] {
  return list(value, 'cells').map((pair) => {
    const [labels, rest] = list(pair, 'cells');
    check(typeof labels === 'string', 'cells');
    return [labels, rest];
  });
}

export function restoreCellTable(saved: unknown, maxCells: number, cellBlocks?: number): CellTable {
  const restoreCell = (cell: unknown): CellEntry => {
    const [block, ordinal, hits, isNew] = list(cell, 'cells');
    return {
      block: count(block, 'cells', cellBlocks),
      ordinal: count(ordinal, 'cells', maxCells + 1),
      hits: count(hits, 'cells'),
      isNew: isNew === true,
    };
  };
  check(isObject(saved), 'cells');
  const table = new CellTable(maxCells);
  for (const [labels, cell] of labelled(saved.entries)) table.entries.set(labels, restoreCell(cell));
  if (saved.shared !== undefined) table.shared = restoreCell(saved.shared);
  if (saved.waiting !== undefined) {
    table.waiting = new Map(labelled(saved.waiting).map(([labels, hits]) => [labels, count(hits, 'cells')]));
  }
  table.rowsSinceReview = count(saved.rowsSinceReview, 'cells');
  return table;
}

function restoreRouter(router: Router, fields: Record<string, unknown>): void {
  const keys = list(fields.keys, 'keys');
  const seenAt = list(fields.seenAt, 'keys');
  for (const [index, key] of keys.entries()) {
    check(typeof key === 'string' && index < router.keys.cap, 'keys');
    router.keys.put(index, key, count(seenAt[index], 'keys'));
  }
  router.cellBlocks = count(fields.cellBlocks, 'cells');
  router.freeBlocks = list(fields.freeBlocks, 'cells').map((block) => count(block, 'cells', router.cellBlocks));
  for (const table of list(fields.cellTables, 'cells')) {
    router.cellTables.push(restoreCellTable(table, router.maxCells, router.cellBlocks));
  }
  check((router.categorical ? router.cellTables.length : router.cellBlocks) === keys.length, 'cells');
}

export interface OpenSnapshot {
  options: OutlierOptions;
  /** Fills a new engine that was made with these options, and returns the number of keys evicted so far. */
  restore(engine: Engine): number;
}

export function openSnapshot(bytes: unknown): OpenSnapshot {
  const { fields, arrays, version } = readSnapshot(KIND, bytes);
  let options: OutlierOptions;
  try {
    if (arrays.length === 0 && namesNoColumns(fields.options)) {
      return { options: new OpenColumns(fields.options).options, restore: () => 0 };
    }
    options = readOptions(fields.options);
  } catch (error) {
    throw error instanceof MixsiftError ? damagedSnapshot(error.message) : error;
  }
  return {
    options,
    restore(engine) {
      restoreRouter(engine.router, fields);
      const { router } = engine;
      const layout = savedLayout(engine, version);
      const lengths = usedLengths(router, layout);
      check(arrays.length === 2 && arrays.every((array, i) => array.length === lengths[i]), "arrays' lengths");
      const [models, cells] = arrays;
      checkNotInfinite(arrays);
      checkModels(models, layout);
      engine.reserve();
      if (layout === engine.layout) {
        engine.models.set(models);
        engine.cells.set(cells);
      } else {
        for (let model = 0; model * layout.modelSize < models.length; model++) {
          const blocks = router.categorical ? (router.cellTables[model]?.blocks() ?? []) : [model];
          const own = new Map(blocks.map((block) => [block, blockAt(cells, block, layout.cellSize)]));
          migrateModel(engine, layout, model, blockAt(models, model, layout.modelSize), own);
        }
      }
      engine.rowsLearned = count(fields.rows, 'totals');
      return count(fields.evictedKeys, 'totals');
    },
  };
}
