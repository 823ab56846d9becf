// One step of a tracker, as a function from its state to the next.

import { Random } from '../data/random.js';
import type { Steps } from '../data/steps.js';
import type { MixsiftWarning } from '../data/warnings.js';
import type { Kernels } from '../kernels/kernels.js';
import { crossTable, type Flow, flowsOf, readIds } from './entities.js';
import { type ClusterEvent, eventsOf } from './events.js';
import { type Lineage, lineageOf } from './lineage.js';
import { Model } from './model.js';
import { FINAL_FIT, type TrackerSettings } from './options.js';
import { finalFit, problemOf, warningsOf } from './problem.js';
import { type Cluster, profilesOf, spikesOf } from './profiles.js';
import type { Schema } from './schema.js';
import { Search } from './search.js';
import { betterMoves, carriedOver, paperMoves, transitionCost } from './step-search.js';
import type { TrackerState } from './tracker-state.js';

export interface StepResult<Time = unknown> {
  /** As given; by default the number of steps before this one. */
  time: Time | number;
  k: number;
  /** Each row's cluster id. An id lasts for as long as its cluster, and is never used again. */
  labels: Int32Array;
  /** 1 for a row that belongs to no cluster. */
  isStray: Uint8Array;
  /** In order of id. */
  clusters: Cluster[];
  /** For each column with one value that is far too frequent, usually zero: that value. */
  spikes: Record<string, number>;
  events: ClusterEvent[];
  /** Empty unless this step and the one before both had `ids`. */
  flows: Flow[];
  /** In nats: the rows that the search saw, their labels, and K after the last K. */
  codeLength: number;
  /** Left out of the fit for a missing value. */
  incompleteRows: number;
  reachedMaxComponents: boolean;
}

export interface StepInput {
  table: unknown;
  ids: unknown;
  schema: Schema;
  settings: TrackerSettings;
  kernels: Kernels;
  threads: number;
}

/** The next step continues from this fit, so it need not be as close as a single one. */
const STEP_FIT = { ...FINAL_FIT, maxIterations: 50, tolerance: 1e-4 };

export function* takeStep(
  { table: given, ids: entityIds, schema, settings, kernels, threads }: StepInput,
  last: TrackerState | undefined,
): Steps<[TrackerState, Omit<StepResult, 'time'>, MixsiftWarning[]]> {
  const table = yield* schema.read(given, kernels);
  const rowOf = entityIds === undefined ? undefined : readIds(entityIds, table.rows);
  const problem = yield* problemOf(table, settings, kernels, threads, last?.model.spikes);
  const { judge } = problem;
  const history = last ?? { steps: 0, changes: 0 };
  const random = new Random(settings.seed + Math.imul(history.steps, 0x9e3779b1));
  const search = new Search(judge, random, settings.maxComponents, transitionCost(last?.model.k, history, settings));
  const carried = last === undefined ? [] : carriedOver(last.model, judge.em.frame);
  const fit =
    last === undefined || judge.em.at.d === 0
      ? yield* search.climb(yield* search.survey())
      : yield* settings.preset === 'paper'
          ? paperMoves(search, problem, carried, random)
          : betterMoves(search, carried);
  const { k } = fit;
  const { components } = yield* finalFit(problem, fit, STEP_FIT);
  const model = new Model(kernels, threads, judge.em.frame, components, k);
  const labelling = yield* model.label(table);

  const roster = rowOf && { rowOf, places: labelling.labels, clusters: k };
  const moves = roster && last?.roster && crossTable(last.roster, roster);
  const before = carried.slice(0, last?.model.k);
  const lineage: Lineage = lineageOf(before, model.clusters, moves);
  const earlierIds = last?.ids ?? [];
  const ids = lineage.continues.map((place) => earlierIds[place]);
  let nextId = last?.nextId ?? 0;
  lineage.born.sort((a, b) => Math.round(components[b.place].count) - Math.round(components[a.place].count));
  for (const { place } of lineage.born) ids[place] = nextId++;

  const profiles = yield* profilesOf(model, schema, table, labelling);
  const result = {
    k,
    labels: labelling.labels.map((place) => ids[place]),
    isStray: labelling.isStray,
    clusters: profiles.map((cluster, place) => ({ ...cluster, id: ids[place] })).sort((a, b) => a.id - b.id),
    spikes: spikesOf(model, schema),
    events: last === undefined ? [] : yield* eventsOf({ search, fit, before, lineage, earlierIds, ids }),
    flows: moves === undefined ? [] : flowsOf(moves, earlierIds, ids),
    codeLength: search.length(fit),
    incompleteRows: table.rows - (problem.complete?.length ?? table.rows),
    reachedMaxComponents: k === settings.maxComponents,
  };
  const changes = history.changes + Number(last !== undefined && k !== last.model.k);
  const state = { schema, model, ids, nextId, steps: history.steps + 1, changes, roster };
  return [state, result, warningsOf(problem, result.reachedMaxComponents ? k : undefined)];
}
