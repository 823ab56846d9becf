// An engine's state in parts, for a store that writes only what changed: one model, or one batch to learn again.
import type { CodedColumn } from '../data/coded.js';
import { readSnapshot, writeSnapshot } from '../data/snapshot.js';
import { Dictionary } from './coders.js';
import type { Engine } from './engine.js';
import { migrateModel, savedLayout } from './migrate.js';
import { blockAt, check, checkModels, checkNotInfinite, count, restoreCellTable, saveCellTable } from './saved.js';
import type { Batch } from './schema.js';

const MODEL = 'OutlierDetector model';
const BATCH = 'OutlierDetector batch';

/** With neither keys nor categories the router stays empty, and there is one model. */
const isRouted = ({ schema, settings }: Engine): boolean => schema.key !== undefined || settings.categorical;

export const countModels = (engine: Engine): number => (isRouted(engine) ? engine.router.keys.keys.length : 1);

/** The indices of the models that learning this batch has just changed. An evicted key's index is its successor's. */
export function modelsChangedBy(engine: Engine, { keys, rows }: Batch): Set<number> {
  if (keys === undefined) return new Set(rows > 0 && countModels(engine) > 0 ? [0] : []);
  const models = new Set<number>();
  for (const code of new Set(keys.codes)) {
    const model = engine.router.keys.find(keys.labels[code]);
    if (model !== undefined) models.add(model);
  }
  return models;
}

/** About the length of `saveModel`. */
export function modelBytes({ router, layout }: Engine, model: number): number {
  const cells = router.categorical ? router.cellTables[model].entries.size : 1;
  return 8 * (layout.modelSize + cells * layout.cellSize);
}

export function saveModel({ router, layout, models, cells }: Engine, model: number): Uint8Array {
  const table = router.categorical ? router.cellTables[model] : undefined;
  return writeSnapshot(MODEL, {
    fields: { key: router.keys.keys[model], seenAt: router.keys.seenAt[model], cells: table && saveCellTable(table) },
    arrays: [
      blockAt(models, model, layout.modelSize),
      ...(table?.blocks() ?? [model]).map((block) => blockAt(cells, block, layout.cellSize)),
    ],
  });
}

/** Models go back into a new engine in the order of their indices. Their cells get other blocks, which changes no result. */
export function restoreModel(engine: Engine, model: number, bytes: Uint8Array): void {
  const { router } = engine;
  const { fields, arrays, version } = readSnapshot(MODEL, bytes);
  const layout = savedLayout(engine, version);
  let blocks = [model];
  if (isRouted(engine)) {
    check(typeof fields.key === 'string' && model === router.keys.keys.length && model < router.keys.cap, 'keys');
    router.keys.put(model, fields.key, count(fields.seenAt, 'keys'));
    if (router.categorical) {
      const table = restoreCellTable(fields.cells, router.maxCells);
      for (const cell of [...table.entries.values(), ...(table.shared ? [table.shared] : [])])
        cell.block = router.claim();
      router.cellTables.push(table);
      blocks = table.blocks();
    } else router.claim();
  }
  const fits = (array: Float64Array, i: number): boolean =>
    array.length === (i === 0 ? layout.modelSize : layout.cellSize);
  check(arrays.length === 1 + blocks.length && arrays.every(fits), "arrays' lengths");
  checkNotInfinite(arrays);
  checkModels(arrays[0], layout);
  engine.reserve();
  if (layout !== engine.layout) {
    migrateModel(engine, layout, model, arrays[0], new Map(blocks.map((block, i) => [block, arrays[1 + i]])));
    return;
  }
  engine.models.set(arrays[0], model * layout.modelSize);
  for (const [i, block] of blocks.entries()) engine.cells.set(arrays[1 + i], block * layout.cellSize);
}

export function saveBatch({ rows, numeric, cells, keys }: Batch): Uint8Array {
  return writeSnapshot(BATCH, { fields: { rows, cells: cells?.toArray(), keys: keys?.toArray() }, arrays: numeric });
}

export function restoreBatch({ schema, settings }: Engine, bytes: Uint8Array): Batch {
  const { fields, arrays } = readSnapshot(BATCH, bytes);
  const rows = count(fields.rows, 'rows');
  const labels = (value: unknown, isUsed: boolean): CodedColumn | undefined => {
    if (!isUsed) return undefined;
    check(Array.isArray(value) && value.length === rows && value.every((label) => typeof label === 'string'), 'rows');
    return new Dictionary().encode(value, String);
  };
  check(arrays.length === settings.dimensions && arrays.every((array) => array.length === rows), "arrays' lengths");
  checkNotInfinite(arrays);
  return {
    rows,
    numeric: arrays,
    cells: labels(fields.cells, settings.categorical),
    keys: labels(fields.keys, schema.key !== undefined),
    mayHaveEmptyRows: true,
  };
}
