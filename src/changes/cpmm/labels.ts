// Between a mixture's labels, which may come in any order, and segments.
import type { Steps } from '../../data/steps.js';
import { MAX_MIXTURE_COMPONENTS, PADDING } from '../../kernels/change-kernels.js';
import type { MixtureModel } from './components.js';
import { type MixtureData, timeOf } from './em.js';

const MOST_SEGMENTS = 30;
const LEAST_SEGMENT_ROWS = 3;
/** A gate starts out this many times shorter than the segments beside it. */
const GATE_SHARPNESS = 8;
const QUANTILE_SAMPLE = 4096;
const ROWS_A_STEP = 1 << 16;

function commonest(labels: Int32Array): number {
  const counts = new Int32Array(MAX_MIXTURE_COMPONENTS);
  for (const label of labels) counts[label]++;
  return counts.indexOf(Math.max(...counts));
}

/** The first window after `start` that holds `label` at most `stop` times, or −1. */
function fadeOf(labels: Int32Array, label: number, start: number, window: number, stop: number): number {
  let count = 0;
  for (let row = start; row < labels.length; row++) {
    if (labels[row] === label) count++;
    if (row - window >= start && labels[row - window] === label) count--;
    if (row - window + 1 >= start + LEAST_SEGMENT_ROWS && count <= stop) return row - window + 1;
  }
  return -1;
}

/** Label correction: a segment ends at the first window in which its commonest label is seen at most `stop` times. */
export function correctLabels(labels: Int32Array, window: number, stop: number, backwards = false): number[] {
  const ordered = backwards ? labels.toReversed() : labels;
  const changes: number[] = [];
  for (let start = 0; changes.length < MOST_SEGMENTS - 1; ) {
    start = fadeOf(ordered, commonest(ordered.subarray(start, start + window)), start, window, stop);
    if (start < 0) break;
    changes.push(start);
  }
  return backwards ? changes.map((row) => labels.length - row).reverse() : changes;
}

export function segmentLabels(changes: number[], rows: number): Int32Array {
  const labels = new Int32Array(rows);
  for (const [i, row] of changes.entries()) labels.fill(i + 1, row, changes[i + 1]);
  return labels;
}

/** Gates that hand over from each segment to the next, gently enough for EM to move the changes. */
export function segmentGates(changes: number[], rows: number): Float64Array {
  const gates = new Float64Array(2 * changes.length + 2);
  for (const [i, row] of changes.entries()) {
    const shorter = Math.min(row - (changes[i - 1] ?? 0), (changes[i + 1] ?? rows) - row);
    const steepness = rows / 2 / Math.max(shorter / GATE_SHARPNESS, 1);
    gates[2 * i + 2] = gates[2 * i] - steepness * timeOf(row - 0.5, rows);
    gates[2 * i + 3] = gates[2 * i + 1] + steepness;
  }
  return gates;
}

/** Equal groups by the sum of the columns; or by its size, for the model whose means are all alike. */
export function* quantileLabels(
  { rows, values, floors }: MixtureData,
  model: MixtureModel,
  count: number,
): Steps<Int32Array> {
  const valueAt = (row: number): number => {
    let sum = 0;
    for (let j = 0; j < floors.length; j++) sum += values[j * (rows + PADDING) + row];
    // Rounded, so that equal values stay equal in any units.
    return Math.round(1e5 * (model === 'EV' ? Math.abs(sum) : sum));
  };
  const size = Math.min(rows, QUANTILE_SAMPLE);
  const sample = Float64Array.from({ length: size }, (_, i) => valueAt(Math.floor((i * rows) / size))).sort();
  const labels = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    const value = valueAt(row);
    for (let g = 1; g < count; g++) if (value > sample[Math.floor((g * size) / count) - 1]) labels[row] = g;
    if (row % ROWS_A_STEP === 0) yield;
  }
  return labels;
}
