import { AbsentFields } from '../data/absent-fields.js';
import { OptionReader } from '../data/options.js';
import { Queue } from '../data/queue.js';
import { type AsyncOptions, runSteps } from '../data/steps.js';
import { mapSource, type Source } from '../data/streams.js';
import type { Row, Table, Value } from '../data/table.js';
import { emitWarning, type Warn } from '../data/warnings.js';
import { kernelsFor } from '../kernels/backend.js';
import type { Kernels } from '../kernels/kernels.js';
import { detectChanges } from './detect.js';
import { checkOnline, Monitor } from './online/monitor.js';
import { loadMonitor, saveMonitor } from './online/saved.js';
import {
  type ChangeLoadOptions,
  type ChangeOptions,
  LOAD_OPTIONS,
  optionsOf,
  readOptions,
  type Settings,
} from './options.js';
import type { ChangeAlert, ChangeResult } from './results.js';

export async function* flatten<Alert>(batches: AsyncIterable<Alert[]>): AsyncGenerator<Alert, void, undefined> {
  for await (const alerts of batches) if (alerts.length > 0) yield* alerts;
}

/**
 * Finds when a series changed. `detect` takes a whole series and keeps nothing. `update`, `updateBatch` and `stream`
 * take rows as they come, and share one memory of the recent rows, which `save` keeps.
 */
export class ChangePointDetector {
  readonly #settings: Settings;
  readonly #kernels: Kernels;
  readonly #warn: Warn;
  readonly #queue = new Queue();
  readonly #absent: AbsentFields;
  #monitor: Monitor;

  constructor(options: ChangeOptions = {}) {
    const { backend, onWarning = emitWarning, ...settings } = readOptions(options);
    this.#settings = settings;
    this.#kernels = kernelsFor(backend);
    this.#warn = onWarning;
    const { numeric = [], time, key } = settings;
    this.#absent = new AbsentFields(
      [...numeric, time, key].filter((name) => name !== undefined),
      onWarning,
    );
    const state = { numeric: settings.numeric, rows: 0, watchers: new Map() };
    this.#monitor = new Monitor(state, settings, this.#kernels, onWarning);
  }

  /** Continues where `save` left off. */
  static load(snapshot: Uint8Array, options: ChangeLoadOptions = {}): ChangePointDetector {
    new OptionReader(options, LOAD_OPTIONS);
    const saved = loadMonitor(snapshot);
    const detector = new ChangePointDetector({ ...saved.options, ...options });
    detector.#monitor = new Monitor(saved.state, detector.#settings, detector.#kernels, detector.#warn);
    return detector;
  }

  /** A copy of the options in force, with the defaults filled in, and the columns once rows have fixed them. */
  get options(): ChangeOptions {
    const { numeric } = this.#monitor.state;
    return structuredClone({ ...optionsOf(this.#settings), ...(numeric && { numeric }) });
  }

  get backend(): 'native' | 'js' {
    return this.#kernels.level === 'js' ? 'js' : 'native';
  }

  /** Of the rows taken on line. */
  get stats(): { rows: number; keys: number } {
    const { rows, watchers } = this.#monitor.state;
    return { rows, keys: this.#settings.key === undefined ? 0 : watchers.size };
  }

  /** A summary for a log or a response. Only `save` gives what `load` takes. */
  toJSON(): Record<string, unknown> {
    return { options: this.options, stats: this.stats };
  }

  /** @param table Columns, records, rows, or a bare list of numbers. */
  detect(table: Table): ChangeResult {
    return runSteps(detectChanges(table, this.#settings, this.#kernels, this.#warn));
  }

  /** As `detect`, with the event loop kept free. It starts by copying the table, which must not change meanwhile. */
  detectAsync(table: Table, options?: AsyncOptions): Promise<ChangeResult> {
    return this.#queue.run(detectChanges(table, this.#settings, this.#kernels, this.#warn), options);
  }

  /** Takes the next row, and returns the changes that it reveals: nearly always none. */
  update(record: Row | Value): ChangeAlert[] {
    checkOnline(this.#settings);
    this.#absent.seeRecord(record);
    return this.#monitor.takeRecord(record);
  }

  /** As `update` on each row in turn. After an error, none of the rows has been taken. */
  updateBatch(table: Table): ChangeAlert[] {
    checkOnline(this.#settings);
    this.#absent.seeTable(table);
    return this.#monitor.takeTable(table);
  }

  /** Yields each change once, as soon as the rows show it. */
  stream(records: Source<Row | Value>): AsyncGenerator<ChangeAlert, void, undefined> {
    checkOnline(this.#settings);
    return flatten(mapSource(records, (record) => this.update(record)));
  }

  save(): Uint8Array {
    return saveMonitor(optionsOf(this.#settings), this.#monitor.state);
  }
}
