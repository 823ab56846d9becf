// Routes arriving rows to the watcher of their key.

import { describe, MixsiftError, unexpected } from '../../data/errors.js';
import { withToJson } from '../../data/json.js';
import { type NumberField, readNumber } from '../../data/numbers.js';
import { runSteps } from '../../data/steps.js';
import { checkRow, detached, isList, toLabel, valueIn } from '../../data/table.js';
import type { Warn } from '../../data/warnings.js';
import type { Kernels } from '../../kernels/kernels.js';
import { repeatWarning } from '../arrange.js';
import { type Input, readInput, timeValue } from '../input.js';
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
  if (method === 'auto' && count === undefined && maxChanges === undefined) return;
  const offline = method !== 'auto' ? `the ${method} method` : count === undefined ? 'maxChanges' : 'count';
  const cause = `${offline} needs the whole series, and does not work on line`;
  throw new MixsiftError('INVALID_OPTION', cause);
}

/** A copy that the caller cannot change, and that keeps no larger string alive. */
export function kept(time: Time | undefined): Time | undefined {
  return time instanceof Date ? new Date(time) : typeof time === 'string' ? detached(time) : time;
}

export class Monitor {
  #latestKey: string | undefined;
  #hasForgotten = false;
  #hasRepeated = false;
  #settings: Settings;
  /** Known once there have been rows. */
  #fields: NumberField[] | undefined;
  #values = new Float64Array(0);

  constructor(
    readonly state: MonitorState,
    settings: Settings,
    readonly kernels: Kernels,
    readonly warn: Warn,
  ) {
    this.#settings = { ...settings, numeric: state.numeric };
  }

  /** Rows cannot be sorted as they come. */
  #checkTime(value: number, latest: number | undefined, row: number): void {
    const { time: column = '' } = this.#settings;
    if (latest === undefined || !(value < latest)) return;
    const got = 'a time before the one that came last';
    throw unexpected('INVALID_VALUE', 'rising times', `column ${describe(column)}`, got, { row, column });
  }

  #checkTimes({ rows, times, keys }: Input): void {
    if (times === undefined) return;
    const latest = (keys?.names ?? ['']).map((key) => this.state.watchers.get(key)?.latestTime);
    for (let i = 0; i < rows; i++) {
      const group = keys?.codes[i] ?? 0;
      this.#checkTime(times.values[i], latest[group], this.state.rows + i);
      if (!Number.isNaN(times.values[i])) latest[group] = times.values[i];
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
    if (!this.#hasForgotten) {
      const message = `there are over ${this.#settings.maxKeys} keys (maxKeys), so the least recent are forgotten`;
      this.warn({ code: 'MIXSIFT_KEY_EVICTED', message });
    }
    this.#hasForgotten = true;
    return watcher;
  }

  /** Takes the checked row that is in `#values`. With no time column, `clock` is 0. */
  #take(
    fields: NumberField[],
    key: string | undefined,
    time: Time | undefined,
    clock: number,
    alerts: ChangeAlert[],
  ): void {
    const values = this.#values;
    const row = this.state.rows++;
    const watcher = this.#watcherOf(key ?? '', values.length);
    if (clock === watcher.latestTime && !this.#hasRepeated) {
      this.#hasRepeated = true;
      this.warn(repeatWarning(this.#settings.time ?? '', row, '', true));
    }
    const isComplete = !Number.isNaN(clock);
    if (isComplete && time !== undefined) watcher.latestTime = clock;
    let gaps = 0;
    for (let j = 0; j < values.length; j++) if (Number.isNaN(values[j])) gaps++;
    if (!isComplete || gaps === values.length) watcher.seen++;
    else if (takeRow(watcher, values, row, kept(time))) {
      alerts.push(...searchRecent(watcher, key, fields, this.#settings, this.kernels.changes).map(withToJson));
    }
  }

  /** Every value is checked before any is taken. */
  takeTable(table: unknown): ChangeAlert[] {
    if (Array.isArray(table) && table.length === 0) return [];
    const input = runSteps(readInput(table, this.#settings, this.kernels, this.state.rows, this.warn));
    this.#checkTimes(input);
    const { columns, times, keys } = input;
    if (this.#fields === undefined) {
      this.#fields = columns.map(({ name, log }) => ({ name, log }));
      this.#values = new Float64Array(columns.length);
      this.state.numeric = columns.map(({ name }) => name);
      this.#settings = { ...this.#settings, numeric: this.state.numeric };
    }
    const alerts: ChangeAlert[] = [];
    for (let i = 0; i < input.rows; i++) {
      for (let j = 0; j < columns.length; j++) this.#values[j] = columns[j].values[i];
      this.#take(this.#fields, keys?.names[keys.codes[i]], times?.givenAt(i), times?.values[i] ?? 0, alerts);
    }
    return alerts;
  }

  takeRecord(record: unknown): ChangeAlert[] {
    const { time, key, numeric } = this.#settings;
    const row = this.state.rows;
    const isBare =
      (typeof record !== 'object' || record === null) && (numeric?.length ?? 1) === 1 && (time ?? key) === undefined;
    if (!isBare) checkRow(record, numeric?.length ?? (isList(record) ? record.length : 1), row);
    const fields = this.#fields;
    if (fields === undefined || (isList(record) && (time ?? key) !== undefined)) return this.takeTable([record]);

    for (let j = 0; j < fields.length; j++) {
      this.#values[j] = readNumber(isBare ? record : valueIn(record, fields[j].name, j), fields[j], row);
    }
    const label = key === undefined ? undefined : toLabel(valueIn(record, key, 0), key, row);
    const given = time === undefined ? undefined : (valueIn(record, time, 0) as Time);
    const clock = time === undefined ? 0 : timeValue(given, time, row);
    if (given !== undefined) this.#checkTime(clock, this.state.watchers.get(label ?? '')?.latestTime, row);
    const alerts: ChangeAlert[] = [];
    this.#take(fields, label, given, clock, alerts);
    return alerts;
  }
}
