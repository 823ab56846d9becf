// Routes rows to the series of their key.
import type { Input } from '../changes/input.js';
import { describe } from '../data/errors.js';
import { gather } from '../data/numeric-table.js';
import { detached } from '../data/table.js';
import type { MixsiftWarning, Warn } from '../data/warnings.js';
import type { Kernels } from '../kernels/kernels.js';
import { Column, Plan } from '../kernels/watch-kernel.js';
import type { Settings } from './options.js';
import type { Incident, IncidentSeries } from './results.js';
import { newSeries, type Observer, type Rows, type SeriesState, SeriesWatcher } from './series.js';
import { type IncidentEvent, incidentOf } from './tracker.js';

export interface MonitorState {
  /** Fixed by the first row, if the options did not name them. */
  numeric: string[] | undefined;
  rows: number;
  /** The least recently seen first. With no key, the one series is under ''. */
  series: Map<string, SeriesState>;
}

export const newState = ({ numeric }: Settings): MonitorState => ({ numeric, rows: 0, series: new Map() });

/** The rows of each key, in the order of the keys' last rows. */
function byKey(rows: Uint32Array, codes: Int32Array): Uint32Array[] {
  if (rows.length === 1) return [rows];
  const groups = new Map<number, number[]>();
  for (let i = rows.length - 1; i >= 0; i--) {
    const group = groups.get(codes[rows[i]]);
    if (group === undefined) groups.set(codes[rows[i]], [rows[i]]);
    else group.push(rows[i]);
  }
  return [...groups.values()].reverse().map((group) => new Uint32Array(group).reverse());
}

function timedRows({ rows, times }: Input): Uint32Array {
  const all = new Uint32Array(rows).map((_, row) => row);
  return times?.hasGaps ? all.filter((row) => !Number.isNaN(times.values[row])) : all;
}

export class Monitor {
  #watcher: SeriesWatcher | undefined;
  #latestKey: string | undefined;
  /** Each is given once, when the rows have been taken. */
  readonly #warnings = new Map<MixsiftWarning['code'], string | undefined>();

  constructor(
    readonly state: MonitorState,
    readonly settings: Settings,
    readonly kernels: Kernels,
    readonly warn: Warn,
    readonly observer?: Observer,
  ) {}

  get open(): Incident[] {
    const hasKey = this.settings.key !== undefined;
    return [...this.state.series]
      .flatMap(([key, { open }]) => (open ? [incidentOf(open, hasKey ? key : undefined, true)] : []))
      .sort((a, b) => a.detectedAt - b.detectedAt);
  }

  get series(): IncidentSeries[] {
    return Array.from(this.state.series, ([key, { rows, plan, states }]) => ({
      ...(this.settings.key !== undefined && { key }),
      rows,
      seasons: [...plan.subarray(Plan.Periods)],
      totals: (this.state.numeric ?? []).filter((_, j) => states[j]?.[Column.IsTotal] === 1),
    }));
  }

  /** Takes every row, as it comes. Returns what was raised and what was closed, in order. */
  take(input: Input): IncidentEvent[] {
    const events: IncidentEvent[] = [];
    const isPlain = input.keys === undefined && !input.times?.hasGaps;
    if (isPlain) this.takeSeries(input, undefined, events);
    else this.#takeRows(input, timedRows(input), events);
    this.state.rows += input.rows;
    this.giveWarnings();
    return events.sort((a, b) => a.at - b.at);
  }

  giveWarnings(): void {
    for (const [code, message] of this.#warnings) {
      this.#warnings.set(code, undefined);
      if (message !== undefined) this.warn({ code, message });
    }
  }

  #note(code: MixsiftWarning['code'], message: string): void {
    if (!this.#warnings.has(code)) this.#warnings.set(code, message);
  }

  /** Keys are taken one after another, unless some are forgotten meanwhile: which, depends on the order of the rows. */
  #takeRows(input: Input, rows: Uint32Array, events: IncidentEvent[]): void {
    const { keys } = input;
    const { series } = this.state;
    const groups = keys === undefined ? [rows] : byKey(rows, keys.codes);
    const newKeys = groups.filter(([row]) => keys !== undefined && !series.has(keys.names[keys.codes[row]])).length;
    if (groups.length > 1 && series.size + newKeys > this.settings.maxKeys) {
      this.#takeRows(input, rows.subarray(0, rows.length >> 1), events);
      this.#takeRows(input, rows.subarray(rows.length >> 1), events);
    } else for (const group of groups) this.takeSeries(input, group, events);
  }

  #seriesOf(key: string, at: number, events: IncidentEvent[]): SeriesState {
    const { series, numeric = [] } = this.state;
    const known = series.get(key);
    if (known !== undefined && key === this.#latestKey) return known;
    const own = known ?? newSeries(numeric.length);
    series.delete(key);
    this.#latestKey = detached(key);
    series.set(this.#latestKey, own);
    const { maxKeys } = this.settings;
    if (series.size <= maxKeys) return own;
    const [[oldest, { open }]] = series;
    series.delete(oldest);
    if (open !== undefined) events.push({ at, incident: incidentOf(open, oldest, false) });
    this.#note('MIXSIFT_KEY_EVICTED', `there are over ${maxKeys} keys (maxKeys), so the least recent are forgotten`);
    return own;
  }

  /** @param picked Rows of one key that have times. By default, all. */
  takeSeries(input: Input, picked: Uint32Array | undefined, events: IncidentEvent[]): void {
    const length = picked?.length ?? input.rows;
    if (length === 0) return;
    const { columns, times, keys } = input;
    if (this.#watcher === undefined) {
      const fields = columns.map(({ name, log }) => ({ name, log }));
      this.state.numeric = fields.map(({ name }) => name);
      this.#watcher = new SeriesWatcher(fields, this.settings, this.kernels, this.observer);
    }
    const first = this.state.rows;
    const rowAt = (row: number): number => (picked === undefined ? row : picked[row]);
    const own = (values: Float64Array): Float64Array =>
      picked === undefined || values.length === 1 ? values : gather(values, picked);
    const key = keys?.names[keys.codes[rowAt(0)]];
    const series = this.#seriesOf(key ?? '', first + rowAt(0), events);
    const rows: Rows = {
      key,
      times: times ? own(times.values) : placesFrom(series.rows, length),
      columns: columns.map(({ values }) => own(values)),
      indexAt: (row) => first + rowAt(row),
      timeAt: (row) => times?.givenAt(rowAt(row)),
    };
    if (times !== undefined) this.#checkOrder(series, rows);
    this.#watcher.take(series, rows, events);
  }

  #checkOrder(series: SeriesState, { times, indexAt }: Rows): void {
    let last = series.latestTime ?? -Infinity;
    series.latestTime = times[times.length - 1];
    if (this.#warnings.has('MIXSIFT_LATE_ROWS')) return;
    let row = 0;
    while (row < times.length && times[row] >= last) last = times[row++];
    if (row === times.length) return;
    const fact = `the times in column ${describe(this.settings.time)} go back at row ${indexAt(row)}`;
    this.#note('MIXSIFT_LATE_ROWS', `${fact}; such rows are judged as they come, each for its own time`);
  }
}

function placesFrom(first: number, length: number): Float64Array {
  const places = new Float64Array(length);
  for (let row = 0; row < length; row++) places[row] = first + row;
  return places;
}
