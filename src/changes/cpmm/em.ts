// EM for a mixture of regressions whose weights are a multinomial logit of time.
import type { Steps } from '../../data/steps.js';
import { type ChangeKernels, PADDING, packed, triangle } from '../../kernels/change-kernels.js';
import { addTo, dot, solveWith, whitener } from '../algebra.js';
import { WORK_A_STEP } from '../moments.js';
import { fitComponents, type MixtureModel } from './components.js';

const MOST_ITERATIONS = 100;
/** In nats, between the log likelihood and Aitken's estimate of its limit. */
const TOLERANCE = 0.05;
/** Segments separate perfectly in time, so without it the gates have no best value. */
const GATE_RIDGE = 1e-6;
const MOST_HALVINGS = 8;

export interface MixtureData {
  rows: number;
  /** In the kernel's layout. */
  values: Float64Array;
  floors: Float64Array;
  kernels: ChangeKernels;
}

export const timeOf = (row: number, rows: number): number => (2 * row) / Math.max(rows - 1, 1) - 1;

/** Whether Aitken's acceleration puts the limit of three rising log likelihoods within the tolerance. */
export function hasConverged([first, second, third]: number[]): boolean {
  const rate = (third - second) / (second - first);
  return third - second < TOLERANCE / 100 || (rate < 1 && (third - second) / (1 - rate) < TOLERANCE);
}

/** The sum of `pass` over stretches of the rows. */
function* overRows(rows: number, workARow: number, pass: (from: number, to: number) => number): Steps<number> {
  const stretch = PADDING * Math.ceil(WORK_A_STEP / workARow / PADDING);
  let sum = 0;
  for (let from = 0; from < rows; from += stretch) {
    sum += pass(from, Math.min(from + stretch, rows));
    yield;
  }
  return sum;
}

/** Gates, with the sum of their log normalisers and that sum's derivatives. */
interface Gates {
  values: Float64Array;
  normaliser: number;
  derivatives: Float64Array;
}

function* gatesAt({ rows, kernels }: MixtureData, values: Float64Array): Steps<Gates> {
  const derivatives = new Float64Array(values.length + triangle(values.length));
  const pass = (from: number, to: number): number => kernels.gateDerivatives(values, rows, from, to, derivatives);
  return { values, normaliser: yield* overRows(rows, derivatives.length + 50, pass), derivatives };
}

/** One damped Newton step towards the logit of the responsibilities. */
function* improveGates(data: MixtureData, gates: Gates, moments: Float64Array[]): Steps<Gates> {
  const size = gates.values.length;
  const observed = gates.values.map((_, a) => moments[a >> 1][a & 1]);
  const merit = ({ values, normaliser }: Gates): number =>
    dot(values, observed) - normaliser - (GATE_RIDGE * dot(values, values)) / 2;
  const gradient = addTo(addTo(observed.slice(), gates.derivatives, -1), gates.values, -GATE_RIDGE);
  const curvature = gates.derivatives.slice(size);
  for (let a = 0; a < size; a++) curvature[packed(a, a)] += GATE_RIDGE;
  const step = solveWith(whitener(curvature, size), gradient);
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const next = yield* gatesAt(data, addTo(gates.values.slice(), step, 2 ** -halvings));
    if (merit(next) >= merit(gates)) return next;
  }
  return gates;
}

function* momentsOfLabels(
  { rows, values, floors }: MixtureData,
  labels: Int32Array,
  count: number,
): Steps<Float64Array[]> {
  const z = new Float64Array(floors.length + 2).fill(1);
  const moments = Array.from({ length: count }, () => new Float64Array(triangle(z.length)));
  yield* overRows(rows, 2 * triangle(z.length), (from, to) => {
    for (let row = from; row < to; row++) {
      const own = moments[labels[row]];
      z[1] = timeOf(row, rows);
      for (let j = 2; j < z.length; j++) z[j] = values[(j - 2) * (rows + PADDING) + row];
      for (let a = 0, at = 0; a < z.length; a++) for (let b = 0; b <= a; b++) own[at++] += z[a] * z[b];
    }
    return 0;
  });
  return moments;
}

/**
 * Runs EM from hard labels, and overwrites them with each row's likeliest component. A component that no row then has,
 * or that gets too few rows for a covariance, is dropped, and EM goes on with the rest.
 */
export function* runEm(
  data: MixtureData,
  model: MixtureModel,
  labels: Int32Array,
  start: Float64Array,
): Steps<Int32Array> {
  const { rows, values, floors, kernels } = data;
  const entries = triangle(floors.length + 2);
  let moments = yield* momentsOfLabels(data, labels, start.length / 2);
  let gates = yield* gatesAt(data, start);
  let history: number[] = [];
  let keeps = moments.map((own) => own[0] >= floors.length + 2);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (keeps.filter(Boolean).length < 2) return labels.fill(0);
    if (keeps.includes(false)) {
      moments = moments.filter((_, g) => keeps[g]);
      gates = yield* gatesAt(
        data,
        gates.values.filter((_, a) => keeps[a >> 1]),
      );
      history = [];
    } else if (iteration > 0) gates = yield* improveGates(data, gates, moments);

    const { parameters } = fitComponents(model, moments, floors);
    const sums = new Float64Array(moments.length * entries);
    const expect = (from: number, to: number): number =>
      kernels.expectMixture(values, floors.length, gates.values, parameters, from, to, sums, labels);
    history = [...history.slice(-2), yield* overRows(rows, 2 * sums.length + 50, expect)];
    moments = moments.map((_, g) => sums.subarray(g * entries, (g + 1) * entries));
    keeps = moments.map((own) => own[0] >= floors.length + 2);
    if (history.length < 3 || !hasConverged(history)) continue;
    keeps = keeps.map((keep, g) => keep && labels.includes(g));
    if (!keeps.includes(false)) break;
  }
  return labels;
}
