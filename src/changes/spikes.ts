// Tames lone spikes, which every Gaussian model would otherwise put in a segment of their own.
import { select } from '../data/select.js';
import type { Steps } from '../data/steps.js';

/** A shorter run of odd values is a spike. */
export const LEAST_UNTAMED_ROWS = 3;
const ROWS_A_STEP = 1 << 12;
const SAMPLE_RUNS = 32;
const RUN_ROWS = 64;
const LOCAL_REACH = 15;
/** Turns the median of |Δy| into the standard deviation of Gaussian noise. */
const MEDIAN_TO_DEVIATION = 1.048;
const CLIP_DEVIATIONS = 3;
/** Beyond this many times the clipping distance, a value says nothing about its neighbours' spread. */
const GROSS = 3;

export interface Jitter {
  /** The usual size of a column's noise, or 0 if it has none. */
  deviation: number;
  /** The step between the values of a column that often repeats them, such as a count; else 0. */
  grain: number;
}

/** Of the five rows around `row`, or the nearest five. */
function medianAt(values: Float64Array, row: number): number {
  const at = Math.min(Math.max(row - 2, 0), values.length - 5);
  const low = Math.max(Math.min(values[at], values[at + 1]), Math.min(values[at + 2], values[at + 3]));
  const high = Math.min(Math.max(values[at], values[at + 1]), Math.max(values[at + 2], values[at + 3]));
  return Math.max(Math.min(low, high), Math.min(Math.max(low, high), values[at + 4]));
}

function sampleSteps(values: Float64Array): Float64Array {
  const count = values.length - 1;
  const steps = new Float64Array(Math.min(count, SAMPLE_RUNS * RUN_ROWS));
  const skipped = Math.floor((count - steps.length) / (SAMPLE_RUNS - 1));
  for (let i = 0; i < steps.length; i++) {
    const row = i + skipped * Math.floor(i / RUN_ROWS);
    steps[i] = Math.abs(values[row + 1] - values[row]);
  }
  return steps;
}

/** For a column that mostly stands still. A few blips are spikes; more of them are its noise. */
function* blipSize(values: Float64Array): Steps<number> {
  let blips = 0;
  let least = Infinity;
  for (let row = 0; row < values.length; row++) {
    const size = Math.abs(values[row] - medianAt(values, row));
    if (size > 0) {
      blips++;
      least = Math.min(least, size);
    }
    if (row % ROWS_A_STEP === 0) yield;
  }
  return blips > 2 + Math.log(values.length) ? least : 0;
}

/** `values` has at least five rows. */
export function* measureJitter(values: Float64Array): Steps<Jitter> {
  const steps = sampleSteps(values);
  const median = select(steps, steps.length, steps.length >> 1);
  if (median === 0) {
    const grain = yield* blipSize(values);
    return { deviation: grain, grain };
  }
  let repeats = 0;
  let least = median;
  for (let i = 0; i < steps.length >> 1; i++) {
    if (steps[i] === 0) repeats++;
    else least = Math.min(least, steps[i]);
  }
  return { deviation: MEDIAN_TO_DEVIATION * median, grain: 8 * repeats > steps.length ? least : 0 };
}

/** Whether more than half of the steps near `row` are at least `size`. */
function isRestless(values: Float64Array, row: number, size: number): boolean {
  const from = Math.max(Math.min(row - LOCAL_REACH, values.length - 2 * LOCAL_REACH - 2), 0);
  const to = Math.min(from + 2 * LOCAL_REACH + 1, values.length - 1);
  let large = 0;
  for (let i = from; i < to; i++) if (Math.abs(values[i + 1] - values[i]) >= size) large++;
  return 2 * large > to - from;
}

const nearby = new Float64Array(2 * LOCAL_REACH + 1);

function localDeviation(values: Float64Array, row: number): number {
  const from = Math.max(Math.min(row - LOCAL_REACH, values.length - 2 * LOCAL_REACH - 2), 0);
  const count = Math.min(nearby.length, values.length - 1);
  for (let i = 0; i < count; i++) nearby[i] = Math.abs(values[from + i + 1] - values[from + i]);
  return MEDIAN_TO_DEVIATION * select(nearby, count, count >> 1);
}

function tamed(values: Float64Array, row: number, usualLimit: number): number {
  const median = medianAt(values, row);
  const distance = Math.abs(values[row] - median);
  if (distance <= usualLimit) return values[row];
  if (isRestless(values, row, distance / (CLIP_DEVIATIONS * MEDIAN_TO_DEVIATION))) return values[row];
  const limit = Math.max(usualLimit, CLIP_DEVIATIONS * localDeviation(values, row));
  return distance > GROSS * limit ? median : median + Math.sign(values[row] - median) * limit;
}

function copyRows(
  values: Float64Array,
  from: number,
  to: number,
  limit: number,
  out: Float64Array,
  stride: number,
): void {
  const last = values.length - 2;
  for (let row = from; row < to; row++) {
    const value = values[row];
    out[row * stride] = value;
    // A value that is near two of its four neighbours is as near to the median.
    let near = 0;
    if (row > 1 && row < last) {
      near = +(Math.abs(value - values[row - 1]) <= limit) + +(Math.abs(value - values[row + 1]) <= limit);
      near += +(Math.abs(value - values[row - 2]) <= limit) + +(Math.abs(value - values[row + 2]) <= limit);
    }
    if (near < 2) out[row * stride] = tamed(values, row, limit);
  }
}

/** Copies `values` to every `stride`th place of `out`, each within three deviations of its running median. */
export function* copyTamed(values: Float64Array, deviation: number, out: Float64Array, stride: number): Steps<void> {
  for (let from = 0; from < values.length; from += ROWS_A_STEP) {
    copyRows(values, from, Math.min(from + ROWS_A_STEP, values.length), CLIP_DEVIATIONS * deviation, out, stride);
    yield;
  }
}
