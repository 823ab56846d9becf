// Every backend against NumPy, SciPy and scikit-learn, and then against each other.
import { ChangePointDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { varExample } from '../../bench/changes/paper-series.js';
import { halfLogDeterminant, whitener } from '../../dist/changes/algebra.js';
import { hdbscan } from '../../dist/changes/mdl/hdbscan.js';
import { Moments } from '../../dist/changes/moments.js';
import { GaussianCost } from '../../dist/changes/segment-cost.js';
import { runSteps } from '../../dist/data/steps.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { PADDING, triangle } from '../../dist/kernels/change-kernels.js';
import { detect, FIXTURES, METHODS, NOISES, series, shift, steps } from '../changes/support.js';
import { largestError, Random, range } from '../support/data.js';
import { LEVELS } from '../support/levels.js';

const padding = Array(PADDING).fill(0);

/** The first `order` of `rows` are the history. */
function momentsOf(rows, order, kernels, clock = new Float64Array(0)) {
  const values = Float64Array.from([...rows.flat(), ...padding]);
  return runSteps(Moments.of({ rows: rows.length - order, columns: rows[0], order, values, clock }, kernels));
}

/** Clusters numbered in order of appearance. */
const renumbered = (labels) => Array.from(labels, (label) => (label < 0 ? -1 : [...labels].indexOf(label)));

describe.each([...LEVELS, 'js'])('%s', (backend) => {
  const kernels = kernelsFor(backend).changes;

  it.each([
    [1, 0],
    [3, 1],
    [5, 3],
  ])('sums the moments of %i columns with %i lags as a plain loop does', (columns, order) => {
    const random = new Random(1);
    const rows = range(1200 + order).map(() => range(columns).map(() => random.normal()));
    const clock = Float64Array.from(range(1200), (row) => row + (row >> 3));
    const z = range(1200).map((row) => [1, clock[row], ...rows.slice(row, row + order + 1).flat()]);
    const moments = momentsOf(rows, order, kernels, clock);
    for (const [from, to] of [
      [0, 1200],
      [5, 6],
      [100, 1101],
      [512, 1024],
    ]) {
      const part = z.slice(from, to);
      const expected = z[0].flatMap((_, a) =>
        range(a + 1).map((b) => part.reduce((sum, row) => sum + row[a] * row[b], 0)),
      );
      expect(largestError(moments.between(from, to), expected)).toBeLessThan(1e-9);
    }
  });

  it("gives NumPy's segment costs", () => {
    const moments = momentsOf(FIXTURES.rows, 1, kernels);
    for (const { lags, trend, cost } of FIXTURES.costs) {
      const [ours, flat] = [trend, false].map(
        (trend) => new GaussianCost(moments, { family: { lags, trend, shared: false }, floors: [0, 0], minSize: 3 }),
      );
      // Less the fixed cost of a segment's first row, which is what two copies of the rows save by being one.
      const sums = moments.between(4, 49);
      const fixed = lags === 0 ? 0 : 2 * flat.ofSums(sums) - flat.ofSums(sums.map((sum) => 2 * sum));
      expect(ours.of(4 - lags, 49) - fixed).toBeCloseTo(cost, 6);
    }
  });

  it('gives the divergences of the formula, and row losses that add up', () => {
    const moments = momentsOf(FIXTURES.rows, 1, kernels);
    const means = Float64Array.from(
      [0, 20, 40].flatMap((from) => [...moments.select(from, from + 20, 1, false)]),
      (sum) => sum / 20,
    );
    const [models, matrix, losses] = [means.length, 9, 20].map((length) => new Float64Array(length));
    kernels.fitRegressions(5, 2, means, models);
    kernels.windowDivergences(means, models, 3, 0, 3, matrix);
    expect(largestError(matrix, FIXTURES.divergences)).toBeLessThan(1e-9);
    const model = models.subarray(0, triangle(5));
    kernels.rowLosses(moments.series.values, 2, 1, model, 20, losses);
    const total = model.reduce((sum, weight, k) => sum + 20 * weight * means[triangle(5) + k], 0);
    expect(losses.reduce((a, b) => a + b)).toBeCloseTo(total, 9);
  });

  it("clusters as scikit-learn's HDBSCAN does", () => {
    for (const { points, labels } of FIXTURES.hdbscan) {
      const squares = Float64Array.from(
        points.flatMap(([a, b]) => points.map(([c, d]) => (a - c) ** 2 + (b - d) ** 2)),
      );
      expect(renumbered(runSteps(hdbscan(squares, points.length, 5, kernels)))).toEqual(renumbered(labels));
    }
  });

  it("gives SciPy's E step, in any stretches", () => {
    const { gates, lines, covariances, logLikelihood, weights, labels } = FIXTURES.mixture;
    const values = Float64Array.from([0, 1].flatMap((j) => [...FIXTURES.rows.map((row) => row[j]), ...padding]));
    const components = covariances.flatMap(([[a], [b, c]], g) => {
      const white = whitener([a, b, c], 2);
      return [-halfLogDeterminant(white, 2) - Math.log(2 * Math.PI), ...lines[g], ...white];
    });
    const [moments, ours] = [new Float64Array(20), new Int32Array(61)];
    const pass = (from, to) =>
      kernels.expectMixture(values, 2, new Float64Array(gates), new Float64Array(components), from, to, moments, ours);
    expect(pass(0, 13) + pass(13, 61)).toBeCloseTo(logLikelihood, 9);
    expect(largestError([moments[0], moments[10]], weights)).toBeLessThan(1e-12);
    expect([...ours]).toEqual(labels);
  });

  it("gives the gates' normaliser, and derivatives that match its differences", () => {
    const at = (gates) => {
      const derivatives = new Float64Array(gates.length + triangle(gates.length));
      return [kernels.gateDerivatives(Float64Array.from(gates), 61, 0, 61, derivatives), ...derivatives];
    };
    expect(at(FIXTURES.mixture.gates)[0]).toBeCloseTo(FIXTURES.mixture.normaliser, 10);
    const gates = [0, 0, 0.5, 3, -1, 6];
    const slopes = gates.map((gate, a) => {
      const [up, down] = [1e-5, -1e-5].map((step) => at(gates.with(a, gate + step)));
      return up.map((value, k) => (value - down[k]) / 2e-5);
    });
    const expected = [...slopes.map(([slope]) => slope), ...slopes.flatMap((slope, a) => slope.slice(1, a + 2))];
    expect(largestError(at(gates).slice(1), expected)).toBeLessThan(1e-6);
  });
});

const numbersIn = (result) =>
  JSON.stringify(result)
    .match(/-?\d[\d.]*(e-?\d+)?/g)
    .map(Number);

const CASES = [
  ...METHODS.map(([name, options]) => [name, (backend) => detect(varExample(2).columns, { ...options, backend })]),
  ['auto on a long series', (backend) => detect(steps(30_000, 3, 9, 1).columns, { backend })],
  [
    'auto on persistent noise',
    (backend) => detect(series(3000, 1, { noise: NOISES['AR(0.5)'], shape: shift(3, 999) }), { backend }),
  ],
  [
    'mdl with 9 columns',
    (backend) => detect(steps(2500, 9, 2, 1).columns, { method: 'mdl', windowCount: 101, backend }),
  ],
  ['the on-line detector', (backend) => new ChangePointDetector({ backend }).updateBatch(steps(2000, 2, 3, 1).columns)],
];

it.each(CASES)('every CPU level agrees with JavaScript on %s', (_, run) => {
  const expected = numbersIn(run('js'));
  expect(expected.length).toBeGreaterThan(20);
  for (const level of LEVELS) expect(largestError(numbersIn(run(level)), expected)).toBeLessThan(1e-6);
});
