// Snapshots of a detector's options and of its series. Each series has these arrays, in order: its plan, its history,
// each column's state, its relation's score and waiting rows, and the bytes of its relation's mixture.
import { loadTime, saveTime } from '../changes/online/saved.js';
import { MixsiftError } from '../data/errors.js';
import { isObject } from '../data/options.js';
import { damagedSnapshot, isCount, readSnapshot, writeSnapshot } from '../data/snapshot.js';
import type { Backend } from '../kernels/backend.js';
import { MAX_SEASONS, Plan, stateLength } from '../kernels/watch-kernel.js';
import { OutlierDetector } from '../outliers/detector.js';
import type { Monitor, MonitorState } from './monitor.js';
import { optionsOf, readOptions, type Settings } from './options.js';
import { MOST_PLANNING_ROWS, WARM_UP_ROWS } from './plan.js';
import { namesOf, RELATION_BLOCK_ROWS, type RelationState, seasonless } from './relation.js';
import type { IncidentColumn } from './results.js';
import type { SeriesState } from './series.js';
import type { Mark, OpenIncident } from './tracker.js';

const KIND = 'IncidentDetector';
const ARRAYS_A_SERIES = 6;
const KINDS: unknown[] = ['spike', 'dip', 'drift', 'flat', 'relation'];
const NONE = new Float64Array(0);

function check(holds: boolean, what: string): asserts holds {
  if (!holds) throw damagedSnapshot(`${what} cannot be read`);
}

const fieldsOf = (value: unknown): Record<string, unknown> => (isObject(value) ? value : {});

function joined(lists: ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(lists.length * (lists[0]?.length ?? 0));
  for (const [j, list] of lists.entries()) all.set(list, j * list.length);
  return all;
}

const parted = (all: Float64Array, parts: number): Float64Array[] =>
  Array.from({ length: parts }, (_, j) => all.slice((j * all.length) / parts, ((j + 1) * all.length) / parts));

/** Four to a number, after their count, so that no machine's byte order or NaNs can alter them. */
function packBytes(bytes: Uint8Array): Float64Array {
  const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
  return new Float64Array(1 + padded.length / 4).map((_, i) => (i ? padded.readUInt32LE(4 * i - 4) : bytes.length));
}

function unpackBytes(packed: Float64Array): Uint8Array {
  const bytes = Buffer.alloc(4 * packed.length);
  for (let i = 1; i < packed.length; i++) bytes.writeUInt32LE(packed[i] >>> 0, 4 * i - 4);
  return bytes.subarray(0, packed[0]);
}

const saveMark = ({ place, index, time }: Mark) => ({ place, index, time: time === undefined ? time : saveTime(time) });

function loadMark(saved: unknown): Mark {
  const { place, index, time } = fieldsOf(saved);
  check((place === -1 || isCount(place)) && isCount(index), 'a row');
  return { place, index, time: time === undefined ? time : loadTime(time) };
}

function loadWorst(saved: unknown, names: string[]): OpenIncident['worst'][number] {
  const { excess, column: own } = fieldsOf(saved);
  const { column, kind, index, value, expected, range } = fieldsOf(own);
  check(names.includes(column as string) && KINDS.includes(kind) && isCount(index), 'an incident');
  check(Array.isArray(range) && range.length === 2, 'an incident');
  const numbers = [excess, value, expected, ...range];
  check(
    numbers.every((number) => typeof number === 'number'),
    'an incident',
  );
  return { excess: excess as number, column: { column, kind, index, value, expected, range } as IncidentColumn };
}

function loadOpen(saved: unknown, names: string[], rows: number): OpenIncident {
  const { onset, detectedAt, last, end, worst } = fieldsOf(saved);
  check(isCount(detectedAt) && isCount(last) && last < rows && isCount(end) && Array.isArray(worst), 'an incident');
  return { onset: loadMark(onset), detectedAt, last, end, worst: worst.map((each) => loadWorst(each, names)) };
}

function loadRelation(arrays: Float64Array[], plan: Float64Array, width: number, backend?: Backend): RelationState {
  const [score, waiting, bytes] = arrays;
  const rows = waiting.length / width;
  check(score.length === stateLength(seasonless(plan)) && isCount(rows) && rows < RELATION_BLOCK_ROWS, 'a relation');
  check(!waiting.some((residual) => Math.abs(residual) === Infinity), 'a relation');
  const mixture = OutlierDetector.load(unpackBytes(bytes), { backend, threads: 1 });
  const { numeric, categorical = [], key, transform = {}, missing } = mixture.options;
  const isPlain = categorical.length + Object.keys(transform).length === 0 && key === undefined && missing !== 'error';
  check(isPlain && String(numeric) === String(namesOf(width)), 'a relation');
  return { mixture, score, waiting: parted(waiting, width).map((column) => [...column]) };
}

function isPlan(plan: Float64Array): boolean {
  const periods = plan.subarray(Plan.Periods);
  if (plan.length < Plan.Periods || periods.length > MAX_SEASONS) return false;
  return plan[Plan.Step] > 0 && isCount(plan[Plan.Calm]) && periods.every((period) => period >= 2);
}

function loadSeries(saved: unknown, arrays: Float64Array[], names: string[], backend?: Backend): [string, SeriesState] {
  const { key, rows, latestTime, isPlanning, onsets, open, closedAt } = fieldsOf(saved);
  const [plan, history, states, ...relation] = arrays;
  const width = names.length;
  check(typeof key === 'string' && isCount(rows) && (closedAt === -1 || isCount(closedAt)), 'a series');
  check(latestTime === undefined || typeof latestTime === 'number', 'a series');
  const isWarm = rows >= WARM_UP_ROWS;
  check(isWarm ? isPlan(plan) : plan.length === 0 && isPlanning === true, "a series' plan");
  check(states.length === (isWarm ? width * stateLength(plan) : 0), "a series' model");
  check(Array.isArray(onsets) && onsets.length === (isWarm ? width : 0), "a series' model");
  check(!isPlanning || (rows < MOST_PLANNING_ROWS && history.length === (1 + width) * rows), "a series' rows");
  check(history.subarray(0, rows).every(Number.isFinite), "a series' rows");
  const series: SeriesState = {
    rows,
    latestTime,
    history: isPlanning ? parted(history, 1 + width).map((list) => [...list]) : undefined,
    plan,
    states: isWarm ? parted(states, width) : [],
    onsets: onsets.map(loadMark),
    relation: isWarm && width > 1 ? loadRelation(relation, plan, width, backend) : undefined,
    open: open === undefined ? undefined : loadOpen(open, names, rows),
    closedAt,
  };
  return [key, series];
}

export function saveMonitor({ settings, state }: Monitor): Uint8Array {
  const series = Array.from(state.series, ([key, { rows, latestTime, history, onsets, open, closedAt }]) => ({
    key,
    rows,
    latestTime,
    isPlanning: history !== undefined,
    onsets: onsets.map(saveMark),
    open: open && { ...open, onset: saveMark(open.onset) },
    closedAt,
  }));
  const arrays = [...state.series.values()].flatMap(({ plan, history = [], states, relation }) => [
    plan,
    joined(history),
    joined(states),
    ...(relation ? [relation.score, joined(relation.waiting), packBytes(relation.mixture.save())] : [NONE, NONE, NONE]),
  ]);
  const options = optionsOf({ ...settings, numeric: state.numeric });
  return writeSnapshot(KIND, { fields: { options, rows: state.rows, series }, arrays });
}

export function loadMonitor(snapshot: unknown, backend?: Backend): { settings: Settings; state: MonitorState } {
  const { fields, arrays } = readSnapshot(KIND, snapshot);
  const { options, rows, series } = fields;
  check(isCount(rows) && Array.isArray(series) && arrays.length === ARRAYS_A_SERIES * series.length, 'its series');
  let settings: Settings;
  try {
    const { backend, onClose, onWarning, ...read } = readOptions(options);
    settings = read;
  } catch (error) {
    throw error instanceof MixsiftError ? damagedSnapshot(error.message) : error;
  }
  const { numeric } = settings;
  check(numeric !== undefined || series.length === 0, 'its columns');
  const own = (i: number): Float64Array[] => arrays.slice(ARRAYS_A_SERIES * i, ARRAYS_A_SERIES * (i + 1));
  const loaded = series.map((saved, i) => loadSeries(saved, own(i), numeric ?? [], backend));
  return { settings, state: { numeric, rows, series: new Map(loaded) } };
}
