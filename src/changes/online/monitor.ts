// Routes arriving rows to the watcher of their key.
import { describe, MixsiftError, unexpected } from '../../data/errors.js';
import { isObject } from '../../data/options.js';
import { runSteps } from '../../data/steps.js';
import { detached, isList } from '../../data/table.js';
import type { Kernels } from '../../kernels/kernels.js';
import { type Input, isComplete, readInput, repeatedTime } from '../input.js';
import type { Settings } from '../options.js';
import type { ChangeAlert, Time } from '../results.js';
import { newWatcher, searchRecent, takeRow, type WatcherState } from './watcher.js';

export interface MonitorState {
  /** Fixed by the first row, if the options did not name them. */
  numeric: string[] | undefined;
  rows: number;
  /** The least recently seen first. With no key, the one series is under ''. */
  watchers: Map<string, WatcherState>;
}

export function checkOnline({ method, count, maxChanges }: Settings): void {
  const offline = Object.entries({ count, maxChanges }).find(([, value]) => value !== undefined)?.[0];
  if (method === 'auto' && offline === undefined) return;
  const cause = `${offline ?? `the ${method} method`} needs the whole series, and does not work on line`;
  throw new MixsiftError('INVALID_OPTION', cause);
}

/** A copy that the caller cannot change, and that keeps no larger string alive. */
function kept(time: Time | undefined): Time | undefined {
  return time instanceof Date ? new Date(time) : typeof time === 'string' ? detached(time) : time;
}

export class Monitor {
  #latestKey: string | undefined;
  #hasForgotten = false;
  #settings: Settings;

  constructor(
    readonly state: MonitorState,
    settings: Settings,
    readonly kernels: Kernels,
    readonly warn: (message: string) => void,
  ) {
    this.#settings = { ...settings, numeric: state.numeric };
  }

  /** Rows cannot be sorted as they come. */
  #checkTimes({ rows, times, keys }: Input): void {
    const column = this.#settings.time;
    if (times === undefined || column === undefined) return;
    const latest = (keys?.names ?? ['']).map((key) => this.state.watchers.get(key)?.latestTime ?? -Infinity);
    for (let i = 0; i < rows; i++) {
      const group = keys?.codes[i] ?? 0;
      const row = this.state.rows + i;
      if (times.values[i] === latest[group]) throw repeatedTime(times.given[i], column, row, keys !== undefined);
      if (times.values[i] < latest[group]) {
        const got = 'a time before the one that came last';
        throw unexpected('INVALID_VALUE', 'rising times', `column ${describe(column)}`, got, { row, column });
      }
      if (times.values[i] > latest[group]) latest[group] = times.values[i];
    }
  }

  #watcherOf(key: string, columns: number): WatcherState {
    const { watchers } = this.state;
    const known = watchers.get(key);
    if (known !== undefined && key === this.#latestKey) return known;
    const watcher = known ?? newWatcher(columns);
    watchers.delete(key);
    this.#latestKey = detached(key);
    watchers.set(this.#latestKey, watcher);
    if (watchers.size <= this.#settings.maxKeys) return watcher;
    watchers.delete(watchers.keys().next().value as string);
    if (!this.#hasForgotten)
      this.warn(`there are over ${watchers.size} keys (maxKeys), so the least recent are forgotten`);
    this.#hasForgotten = true;
    return watcher;
  }

  /** Every value is checked before any is taken. */
  takeTable(table: unknown): ChangeAlert[] {
    const { state } = this;
    if (Array.isArray(table) && table.length === 0) return [];
    const input = runSteps(readInput(table, this.#settings, this.kernels, state.rows));
    this.#checkTimes(input);
    const { columns, times, keys } = input;
    if (state.numeric === undefined) {
      state.numeric = columns.map(({ name }) => name);
      this.#settings = { ...this.#settings, numeric: state.numeric };
    }
    const values = new Float64Array(columns.length);
    const alerts: ChangeAlert[] = [];
    for (let i = 0; i < input.rows; i++) {
      const row = state.rows++;
      const key = keys?.names[keys.codes[i]];
      const watcher = this.#watcherOf(key ?? '', columns.length);
      if (times !== undefined && !Number.isNaN(times.values[i])) watcher.latestTime = times.values[i];
      if (input.hasGaps && !isComplete(input, i)) {
        watcher.seen++;
        continue;
      }
      for (let j = 0; j < values.length; j++) values[j] = columns[j].values[i];
      if (!takeRow(watcher, values, row, kept(times?.given[i]))) continue;
      alerts.push(...searchRecent(watcher, key, columns, this.#settings, this.kernels.changes));
    }
    return alerts;
  }

  takeRecord(record: unknown): ChangeAlert[] {
    const width = this.state.numeric?.length;
    const fits = isList(record) ? record.length === (width ?? record.length) : isObject(record) || (width ?? 1) === 1;
    if (fits) return this.takeTable([record]);
    const place = { row: this.state.rows };
    throw unexpected('INVALID_INPUT', `an object, or an array of ${width}`, 'the record', describe(record), place);
  }
}
