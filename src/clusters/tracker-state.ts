// What a tracker carries from one step to the next, and its form in a snapshot.
import { isCount, type Snapshot } from '../data/snapshot.js';
import type { Kernels } from '../kernels/kernels.js';
import type { Roster } from './entities.js';
import type { Model } from './model.js';
import type { TrackerSettings } from './options.js';
import { check, modelFromArray, modelToArray, savedSchema } from './saved.js';
import type { Schema } from './schema.js';
import type { History } from './step-search.js';

export interface TrackerState extends History {
  schema: Schema;
  model: Model;
  /** Of the model's clusters, in order. */
  ids: number[];
  nextId: number;
  roster: Roster | undefined;
}

export function stateToSnapshot(options: TrackerSettings, state: TrackerState | undefined): Snapshot {
  if (state === undefined) return { fields: { options }, arrays: [] };
  const { schema, model, ids, nextId, steps, changes, roster } = state;
  return {
    fields: { options, names: schema.names, ids, nextId, steps, changes, entities: roster && [...roster.rowOf.keys()] },
    arrays: [modelToArray(model), Float64Array.from(roster?.places ?? [])],
  };
}

function readRoster(entities: unknown, places: Float64Array | undefined, clusters: number): Roster | undefined {
  if (entities === undefined) return undefined;
  check(Array.isArray(entities) && entities.every((id) => typeof id === 'string'), 'entities');
  const rowOf = new Map(entities.map((id, row) => [id, row]));
  check(places?.length === entities.length && rowOf.size === entities.length, 'entities');
  check(
    places.every((place) => isCount(place) && place < clusters),
    'labels',
  );
  return { rowOf, places: Int32Array.from(places), clusters };
}

export function stateFromSnapshot(
  { fields, arrays }: Snapshot,
  settings: TrackerSettings,
  kernels: Kernels,
  threads: number,
): TrackerState | undefined {
  const { names, ids, nextId, steps, changes, entities } = fields;
  if (names === undefined) return undefined;
  const schema = savedSchema(names, settings.transform);
  const model = modelFromArray(arrays[0], schema.names.length, kernels, threads);
  check(isCount(nextId) && nextId < 2 ** 31 && isCount(steps) && isCount(changes) && changes < steps, 'counts');
  check(Array.isArray(ids) && ids.every((id) => isCount(id) && id < nextId), 'ids');
  check(ids.length === model.k && new Set(ids).size === model.k && model.k <= settings.maxComponents, 'ids');
  return { schema, model, ids, nextId, steps, changes, roster: readRoster(entities, arrays[1], model.k) };
}
