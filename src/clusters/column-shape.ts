// What one column looks like: its units, its resolution, and whether one value is far too frequent.
import { select } from '../data/select.js';
import type { Steps } from '../data/steps.js';

export interface ColumnShape {
  /** The mean and standard deviation of the amounts, without the wild ones. A constant column has scale 0. */
  centre: number;
  scale: number;
  /** Amounts outside these are wild. */
  low: number;
  high: number;
  /** The least variance that a cluster may have, in standard units. */
  floor: number;
  /** NaN if there is none. Every other value is an amount. */
  spike: number;
  spikeShare: number;
}

/** How many times the range of the middle 80 % a value must lie beyond it to be wild. */
const FENCE = 10;
const LEAST_VARIANCE = 1e-6;
const LEAST_SPIKE_ROWS = 5;
/** A spike's least share of the rows, and its least excess over its neighbours. Inside the range it may just be a peak. */
const SPIKE_AT_AN_END = { share: 0.01, excess: 1 };
const SPIKE_INSIDE = { share: 0.05, excess: 5 };

interface Run {
  start: number;
  end: number;
}

/** The gaps between neighbours, each counted for the rows beside it. */
function gapsIn(sorted: Float64Array): Float64Array {
  const gaps = new Float64Array(sorted.length);
  let count = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    const below = start > 0 ? sorted[start] - sorted[start - 1] : Infinity;
    const above = end < sorted.length ? sorted[end] - sorted[start] : Infinity;
    const gap = end - start > 1 || above === Infinity ? Math.min(below, above) : above;
    if (gap < Infinity) for (let i = start; i < end; i++) gaps[count++] = gap;
  }
  return gaps.subarray(0, count);
}

/** The step of the grid that the values lie on: the median gap. */
function* resolution(sorted: Float64Array): Steps<number> {
  yield;
  const gaps = gapsIn(sorted);
  yield;
  return gaps.length === 0 ? 0 : select(gaps, gaps.length, (gaps.length - 1) >> 1);
}

function without(sorted: Float64Array, { start, end }: Run): Float64Array {
  const rest = new Float64Array(sorted.length - (end - start));
  rest.set(sorted.subarray(0, start));
  rest.set(sorted.subarray(end), start);
  return rest;
}

/** A spike holds more rows than all the values within two and a half steps of it together. */
function* isSpike(sorted: Float64Array, run: Run): Steps<boolean> {
  const rows = run.end - run.start;
  const { share, excess } = run.start === 0 || run.end === sorted.length ? SPIKE_AT_AN_END : SPIKE_INSIDE;
  if (rows < LEAST_SPIKE_ROWS || rows < share * sorted.length) return false;
  const rest = without(sorted, run);
  const reach = 2.5 * (yield* resolution(rest));
  yield;
  let near = 0;
  for (const value of rest) if (Math.abs(value - sorted[run.start]) <= reach) near++;
  return rows > excess * near;
}

/** The runs that could be spikes, the likeliest first; or the run of the value `known` to be one. */
function candidates(sorted: Float64Array, known: number): Run[] {
  let longest: Run = { start: 0, end: 0 };
  const ends: Run[] = [];
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    if (sorted[start] === known) return [{ start, end }];
    if (end - start > longest.end - longest.start) longest = { start, end };
    if (start === 0 || end === sorted.length) ends.push({ start, end });
  }
  // Zeros at the low end matter more than a frequent amount.
  return [ends[0], longest, ends[1]];
}

function* findSpike(sorted: Float64Array, known: number): Steps<Run | undefined> {
  for (const run of candidates(sorted, known))
    if (sorted[run.start] === known || (yield* isSpike(sorted, run))) return run;
  return undefined;
}

/** The mean and mean square of the values from `low` to `high`, taken from `origin` in steps of twice `unit`. */
function tameMoments(values: Float64Array, low: number, high: number, origin: number, unit: number): [number, number] {
  let rows = 0;
  let first = 0;
  let second = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < low || value > high) continue;
    const offset = (value / 2 - origin / 2) / unit;
    rows++;
    first += offset;
    second += offset * offset;
  }
  return [first / rows, second / rows];
}

/** @param spike A value known to be one, NaN to look for one, or `undefined` to have none. */
export function* shapeOf(values: Float64Array, spike: number | undefined): Steps<ColumnShape> {
  const all = values.toSorted();
  yield;
  const [least, most] = [all[0], all[all.length - 1]];
  if (least === most) return { centre: least, scale: 0, low: least, high: least, floor: 0, spike: NaN, spikeShare: 0 };
  const run = spike === undefined ? undefined : yield* findSpike(all, spike);
  yield;
  const sorted = run === undefined ? all : without(all, run);
  const last = sorted.length - 1;
  const cut = Math.floor(last / 10);
  // Halves cannot overflow.
  const halfRange = sorted[last - cut] / 2 - sorted[cut] / 2 || sorted[last] / 2 - sorted[0] / 2;
  const unit = halfRange || most / 2 - least / 2;
  const [low, high] = [sorted[cut] - 2 * FENCE * unit, sorted[last - cut] + 2 * FENCE * unit];
  const origin = sorted[last >> 1];
  const [mean, meanSquare] = tameMoments(sorted, low, high, origin, unit);
  const scale = 2 * unit * (halfRange > 0 ? Math.sqrt(meanSquare - mean ** 2) : 1);
  const step = halfRange > 0 ? (yield* resolution(sorted)) / scale : 1;
  return {
    centre: origin + 2 * unit * mean,
    scale,
    low,
    high,
    floor: Math.max(LEAST_VARIANCE, (step * step) / (2 * Math.PI)),
    spike: run === undefined ? NaN : all[run.start],
    spikeShare: 1 - sorted.length / all.length,
  };
}
