import { flatten } from '../changes/detector.js';
import { type Input, readInput } from '../changes/input.js';
import { AbsentFields } from '../data/absent-fields.js';
import { OptionReader } from '../data/options.js';
import { Queue } from '../data/queue.js';
import { type AsyncOptions, runSteps } from '../data/steps.js';
import { mapSource, type Source } from '../data/streams.js';
import { checkRow, isList, type Row, type Table, type Value } from '../data/table.js';
import { emitWarning } from '../data/warnings.js';
import { kernelsFor } from '../kernels/backend.js';
import { detectIncidents } from './detect.js';
import { Monitor, newState } from './monitor.js';
import { type IncidentLoadOptions, type IncidentOptions, LOAD_OPTIONS, optionsOf, readOptions } from './options.js';
import { RecordInput } from './record.js';
import type { Incident, IncidentResult } from './results.js';
import { loadMonitor, saveMonitor } from './saved.js';

/**
 * Watches metrics, and alerts once for each incident. It learns what is usual for the time of day and of week, and
 * judges each row from that row and earlier ones alone. The first 24 rows of a series are only learned.
 *
 * @example
 * const detector = new IncidentDetector({ time: 'at', key: 'host' });
 * for await (const incident of detector.stream(records)) console.log(incident.key, incident.columns);
 */
export class IncidentDetector {
  readonly #queue = new Queue();
  readonly #absent: AbsentFields;
  readonly #onClose: IncidentOptions['onClose'];
  #monitor: Monitor;
  /** Known once there have been rows. */
  #record: RecordInput | undefined;

  constructor(options: IncidentOptions = {}) {
    const { backend, onClose, onWarning = emitWarning, ...settings } = readOptions(options);
    const { numeric = [], time, key } = settings;
    this.#absent = new AbsentFields(
      [...numeric, time, key].filter((name) => name !== undefined),
      onWarning,
    );
    this.#onClose = onClose;
    this.#monitor = new Monitor(newState(settings), settings, kernelsFor(backend), onWarning);
  }

  /** Continues where `save` left off. */
  static load(snapshot: Uint8Array, options: IncidentLoadOptions = {}): IncidentDetector {
    new OptionReader(options, LOAD_OPTIONS);
    const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
    const saved = loadMonitor(snapshot, readOptions(options).backend);
    const detector = new IncidentDetector({ ...optionsOf(saved.settings), ...given });
    const { settings, kernels, warn } = detector.#monitor;
    detector.#monitor = new Monitor(saved.state, settings, kernels, warn);
    return detector;
  }

  /** A copy of the options in force, with the defaults filled in, and the columns once rows have fixed them. */
  get options(): IncidentOptions {
    const { settings, state } = this.#monitor;
    return structuredClone(optionsOf({ ...settings, numeric: state.numeric }));
  }

  get backend(): 'native' | 'js' {
    return this.#monitor.kernels.level === 'js' ? 'js' : 'native';
  }

  /** Of the rows taken on line. */
  get stats(): { rows: number; keys: number } {
    const { settings, state } = this.#monitor;
    return { rows: state.rows, keys: settings.key === undefined ? 0 : state.series.size };
  }

  /** The incidents that have been raised on line and are not over, as they now stand. */
  get open(): Incident[] {
    return this.#monitor.open;
  }

  /** The incidents that a new detector would raise on these rows, each as it ended. Keeps nothing. */
  detect(table: Table): IncidentResult {
    const { settings, kernels, warn } = this.#monitor;
    return runSteps(detectIncidents(table, settings, kernels, warn));
  }

  /** As `detect`, with the event loop kept free. It starts by copying the table, which must not change meanwhile. */
  detectAsync(table: Table, options?: AsyncOptions): Promise<IncidentResult> {
    const { settings, kernels, warn } = this.#monitor;
    return this.#queue.run(detectIncidents(table, settings, kernels, warn), options);
  }

  /** Takes the next row, and returns the incident that it raises, if any. */
  update(record: Row | Value): Incident[] {
    const { settings, state } = this.#monitor;
    const needsNames = (settings.time ?? settings.key) !== undefined;
    if (needsNames && !isList(record)) checkRow(record, 0, state.rows);
    if (this.#record === undefined || (needsNames && isList(record))) return this.updateBatch([record]);
    this.#absent.seeRecord(record);
    return this.#take(this.#record.read(record, state.rows));
  }

  /** As `update` on each row in turn. If a row is refused, none of them has been taken. */
  updateBatch(table: Table): Incident[] {
    if (Array.isArray(table) && table.length === 0) return [];
    const { settings, state, kernels, warn } = this.#monitor;
    this.#absent.seeTable(table);
    const input = runSteps(readInput(table, { ...settings, numeric: state.numeric }, kernels, state.rows, warn));
    state.numeric ??= input.columns.map(({ name }) => name);
    this.#record ??= new RecordInput(input.columns, settings);
    return this.#take(input);
  }

  #take(input: Input): Incident[] {
    const alerts: Incident[] = [];
    for (const { incident } of this.#monitor.take(input)) {
      if (incident.isOpen) alerts.push(incident);
      else this.#onClose?.(incident);
    }
    return alerts;
  }

  /** Yields each incident once, as soon as it is raised. */
  stream(records: Source<Row | Value>): AsyncGenerator<Incident, void, undefined> {
    return flatten(mapSource(records, (record) => this.update(record)));
  }

  /** A summary for a log or a response. Only `save` gives what `load` takes. */
  toJSON(): Record<string, unknown> {
    return { options: this.options, stats: this.stats };
  }

  save(): Uint8Array {
    return saveMonitor(this.#monitor);
  }
}
