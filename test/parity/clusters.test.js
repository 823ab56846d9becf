// The cluster kernels on every backend: against exact values, against SciPy, and against each other.
import { readFileSync } from 'node:fs';
import { ClusterTracker, codeLength, GaussianMixture } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { blobs, shoppers } from '../../bench/clusters/generators.js';
import { EASY, simulate } from '../../bench/clusters/simulation.js';
import { Em } from '../../dist/clusters/em.js';
import { rowSetOf } from '../../dist/clusters/row-set.js';
import { runSteps } from '../../dist/data/steps.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { SumAt } from '../../dist/kernels/cluster-kernels.js';
import { blank, clusters, largestError, range } from '../support/data.js';
import { LEVELS } from '../support/levels.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url)));
const [exact, peer] = [fixture('rnml'), fixture('mixture')];
const valuesOf = (cases) => cases.map(({ value }) => Number(value));

describe.each([...LEVELS, 'js'])('%s', (backend) => {
  const { logC1, logC2 } = kernelsFor(backend).clusters;

  it("gives RNML's normalisers as computed at 60 digits", () => {
    expect(
      largestError(
        exact.logC1.map(({ K, n }) => logC1(K, n)),
        valuesOf(exact.logC1),
      ),
    ).toBeLessThan(1e-10);
    expect(
      largestError(
        exact.logJ.map(({ h, m }) => logC2(1, h, m)),
        valuesOf(exact.logJ),
      ),
    ).toBeLessThan(1e-10);
    expect(
      largestError(
        exact.logC2.map(({ K, n, m }) => logC2(K, n, m)),
        valuesOf(exact.logC2),
      ),
    ).toBeLessThan(1e-10);
  });

  it.each([
    [2, 1],
    [3, 2],
    [4, 12],
  ])('has no step where the expansion takes over, at K = %i and m = %i', (k, m) => {
    const n = 1000 * k * Math.max(m, 10);
    const extended = 3 * logC2(k, n, m) - 3 * logC2(k, n + 1, m) + logC2(k, n + 2, m);
    expect(largestError([extended], [logC2(k, n - 1, m)])).toBeLessThan(1e-9);
  });

  it.each([
    ['rnml-literal', 'total'],
    ['rnml', 'total_whitened'],
    ['rnml-jacobian', 'total_jacobian'],
    ['bic', 'bic'],
    ['aic', 'aic'],
  ])('gives the exact %s code length', (criterion, field) => {
    for (const { labels, [field]: expected } of exact.example.cases) {
      expect(codeLength(exact.example.X, labels, { criterion, backend })).toBeCloseTo(Number(expected), 10);
    }
  });

  it("converges to scikit-learn's mixture, and labels rows with gaps as SciPy's marginals do", () => {
    const mixture = new GaussianMixture({ components: 2, tolerance: 1e-15, backend }).fit(peer.rows);
    for (const field of ['weights', 'means', 'covariances']) {
      expect(largestError(mixture[field].flat(2), peer[field].flat(2))).toBeLessThan(1e-6);
    }
    expect([...mixture.labels]).toEqual(peer.labels);
    for (const { rows, probabilities, logDensity } of [peer, peer.gaps]) {
      expect(largestError(mixture.probabilities(rows)[0], probabilities)).toBeLessThan(1e-6);
      expect(largestError(mixture.logDensity(rows), logDensity)).toBeLessThan(1e-6);
    }
  });

  it('takes an expectation step with spikes and heavy tails as NumPy does', () => {
    const { rows, start, logLikelihood, sums: expected } = peer.step;
    const frame = { used: [0, 1, 2], centre: [0, 0, 0], scale: [1, 1, 1], spikes: [0, 0, 0] };
    const em = new Em(kernelsFor(backend), frame, 1);
    const columns = range(3).map((j) => Float64Array.from(rows, (row) => row[j]));
    const sums = runSteps(em.expect(runSteps(rowSetOf(frame, columns, false)), start, false));
    expect(sums[0]).toBeCloseTo(logLikelihood, 10);
    for (const [k, { count, first, second, spikes }] of expected.entries()) {
      const own = em.sumsOf(sums, k);
      const found = [own[SumAt.Count], ...own.subarray(SumAt.First, em.at.widths)];
      expect(largestError(found, [count, ...first, ...second, ...spikes])).toBeLessThan(1e-11);
    }
  });
});

const CASES = [
  ...[1, 2, 3, 4, 5, 7, 9, 13].map((d) => [`${d} columns`, clusters(301, d), { components: 2 }]),
  ['hard assignment', clusters(300, 3), { components: 2, assignment: 'hard' }],
  ['gaps', blank(clusters(300, 4), 0.1, 1), { onWarning() {} }],
  ['heavy tails and noise', blobs(500, 3, 3, 1, { freedom: 3, noise: 0.03 }).columns, {}],
  ['spikes', shoppers(300, 9, 2, 1).columns, { transform: 'log', components: 2, restarts: 1 }],
];

describe.each(CASES)('with %s', (_, columns, options) => {
  const results = (backend) => {
    const mixture = new GaussianMixture({ ...options, backend }).fit(columns);
    const numbers = [mixture.codeLength, mixture.weights, mixture.means, mixture.covariances].flat(3);
    const perRow = [...mixture.logDensity(columns), ...mixture.probabilities(columns)[0]];
    const ofLabels = codeLength(columns, mixture.labels, { backend });
    return { labels: mixture.labels, isStray: mixture.isStray, numbers: [...numbers, ...perRow, ofLabels] };
  };

  it('every CPU level fits as JavaScript does', () => {
    const { numbers, ...expected } = results('js');
    for (const level of LEVELS) {
      const found = results(level);
      expect(found).toMatchObject(expected);
      expect(largestError(found.numbers, numbers)).toBeLessThan(1e-8);
    }
  });
});

it.each(['default', 'paper'])('every CPU level tracks as JavaScript does, with the %s preset', (preset) => {
  const steps = [...simulate(EASY, [3, 5, 4], 1, 2)];
  const run = (backend) => {
    const tracker = new ClusterTracker({ preset, backend });
    return steps.map(({ columns, ids }) => tracker.update(columns, { ids }));
  };
  const expected = run('js');
  for (const level of LEVELS) {
    for (const [t, { labels, flows, codeLength }] of run(level).entries()) {
      expect({ labels, flows }).toEqual({ labels: expected[t].labels, flows: expected[t].flows });
      expect(codeLength).toBeCloseTo(expected[t].codeLength, 6);
    }
  }
});
