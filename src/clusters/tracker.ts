import { withToJson } from '../data/json.js';
import { isObject, OptionReader } from '../data/options.js';
import { readSnapshot, writeSnapshot } from '../data/snapshot.js';
import { runSteps } from '../data/steps.js';
import { mapSource, type Source } from '../data/streams.js';
import { isList, type Table, type Value } from '../data/table.js';
import type { MixsiftWarning } from '../data/warnings.js';
import { emitWarning } from '../data/warnings.js';
import { kernelsFor } from '../kernels/backend.js';
import type { Kernels } from '../kernels/kernels.js';
import {
  type ClusterLoadOptions,
  type Running,
  readTrackerOptions,
  type TrackerOptions,
  type TrackerSettings,
} from './options.js';
import { withSavedOptions } from './saved.js';
import { Schema } from './schema.js';
import { type StepResult, takeStep } from './step.js';
import { stateFromSnapshot, stateToSnapshot, type TrackerState } from './tracker-state.js';

export interface StepOptions<Time = unknown> {
  /** Who each row is. With these, flows say who moved. */
  ids?: ArrayLike<Value> | undefined;
  /** Comes back in the result. */
  time?: Time | undefined;
}

/** A table alone, or a table as `columns` with its ids and time. */
export type Step<Time = unknown> = Table | (StepOptions<Time> & { columns: Table });

const KIND = 'ClusterTracker';

/** A column may be named `columns` too, but then it holds numbers. */
function wrapsTable(step: unknown): step is StepOptions & { columns: Table } {
  if (!isObject(step) || step.columns === undefined) return false;
  return !isList(step.columns) || step.columns.length === 0 || isObject(step.columns[0]) || isList(step.columns[0]);
}

/** Follows the groups in a table that is measured again and again: how many, when that changed, and who moved. */
export class ClusterTracker {
  readonly #settings: TrackerSettings;
  readonly #running: Running;
  readonly #kernels: Kernels;
  readonly #warned = new Set<string>();
  #state: TrackerState | undefined;

  constructor(options: TrackerOptions = {}) {
    [this.#settings, this.#running] = readTrackerOptions(options);
    if (this.#settings.numeric) new Schema(this.#settings.numeric, this.#settings.transform);
    this.#kernels = kernelsFor(this.#running.backend);
  }

  /** Continues from a snapshot made by `save`, on either backend. */
  static load(snapshot: Uint8Array, options: ClusterLoadOptions = {}): ClusterTracker {
    const saved = readSnapshot(KIND, snapshot);
    const tracker = withSavedOptions(saved.fields.options, options, (all) => new ClusterTracker(all));
    tracker.#state = stateFromSnapshot(saved, tracker.#settings, tracker.#kernels, tracker.#running.threads);
    return tracker;
  }

  save(): Uint8Array {
    return writeSnapshot(KIND, stateToSnapshot(this.#settings, this.#state));
  }

  get backend(): 'native' | 'js' {
    return this.#kernels.level === 'js' ? 'js' : 'native';
  }

  /** A copy of the options in force, with the defaults filled in. */
  get options(): TrackerOptions {
    return structuredClone(this.#settings);
  }

  /** The steps taken over all runs, and those at which K changed. */
  get stats(): { steps: number; changes: number } {
    return { steps: this.#state?.steps ?? 0, changes: this.#state?.changes ?? 0 };
  }

  /** A summary for a log or a response. Only `save` gives what `load` takes. */
  toJSON(): Record<string, unknown> {
    const state = this.#state;
    return {
      options: this.options,
      ...(state && { columns: [...state.schema.names], k: state.model.k }),
      stats: this.stats,
    };
  }

  /** Clusters one step's rows. After an error the tracker is as it was. */
  update<Time = number>(table: Table, options: StepOptions<Time> = {}): StepResult<Time> {
    new OptionReader(options, ['ids', 'time']);
    const settings = this.#settings;
    const schema = this.#state?.schema ?? Schema.of(table, settings, (warning) => this.#warn(warning));
    const input = { table, ids: options.ids, schema, settings, kernels: this.#kernels, threads: this.#running.threads };
    const [state, result, warnings] = runSteps(takeStep(input, this.#state));
    for (const warning of warnings) this.#warn(warning);
    this.#state = state;
    return withToJson({ time: options.time ?? state.steps - 1, ...result });
  }

  /** `update` for each step, as it is asked for. */
  stream<Time = number>(steps: Source<Step<Time>>): AsyncGenerator<StepResult<Time>, void, undefined> {
    return mapSource(steps, (step) => {
      if (!wrapsTable(step)) return this.update<Time>(step);
      const { columns, ...options } = step;
      return this.update(columns, options as StepOptions<Time>);
    });
  }

  /** Each step's result has the figures, so the process is warned of each kind only once. */
  #warn(warning: MixsiftWarning): void {
    if (this.#running.onWarning !== undefined) this.#running.onWarning(warning);
    else if (!this.#warned.has(warning.code)) emitWarning(warning);
    this.#warned.add(warning.code);
  }
}
