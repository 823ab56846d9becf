import { codeLength, GaussianMixture } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { adjustedRand, blobs, labelled, shoppers } from '../../bench/clusters/generators.js';
import { errorOf, mean, range } from '../support/data.js';

const fit = (columns, options) => new GaussianMixture(options).fit(columns);
const oneGroup = (rows, d, value) => labelled(rows, 1, (random) => [0, range(d).map(() => value(random))]);

describe('the number of clusters', () => {
  it.each([
    ['one Gaussian', 1, blobs(500, 3, 1, 1)],
    ['four Gaussians', 4, blobs(600, 5, 4, 1)],
    ['clusters among 58 columns of noise', 3, blobs(1000, 60, 3, 1, { apart: 30 })],
    ['clusters in one column', 3, blobs(300, 1, 3, 1)],
    [
      'a grid that pays only as a whole',
      16,
      labelled(1600, 1, (random) => {
        const label = random.below(16);
        return [label, [7 * (label % 4) + random.normal(), 7 * (label >> 2) + random.normal()]];
      }),
    ],
    [
      'long parallel clusters',
      3,
      labelled(600, 1, (random) => {
        const [label, along] = [random.below(3), 10 * random.normal()];
        return [label, [along + 3 * label + 0.3 * random.normal(), along]];
      }),
    ],
    [
      'a cluster with 1 % of the rows',
      2,
      labelled(3000, 1, (random) => {
        const label = Number(random.uniform() < 0.01);
        return [label, range(3).map(() => 8 * label + random.normal())];
      }),
    ],
    ['one t(3) cluster', 1, blobs(3000, 3, 1, 1, { freedom: 3 })],
    ['three t(3) clusters', 3, blobs(1500, 2, 3, 1, { freedom: 3 })],
    ['three Gaussians with 2 % noise', 3, blobs(5000, 2, 3, 1, { noise: 0.02 })],
    [
      'a tight core in a wide halo',
      1,
      labelled(1000, 1, (random) => {
        const width = random.uniform() < 0.5 ? 1 : 10;
        return [0, [width * random.normal(), width * random.normal()]];
      }),
    ],
    ['uniform rows', 1, oneGroup(5000, 2, (random) => random.uniform())],
    ['counts with many zeros', 3, shoppers(1000, 6, 3, 1, { counts: true })],
  ])('of %s is %i', (_, k, { columns, labels }) => {
    const mixture = fit(columns);
    expect(mixture.k).toBe(k);
    expect(adjustedRand(labels, mixture.labels)).toBeGreaterThan(0.9);
    expect(Math.min(...mixture.codeLengths.map((tried) => tried.codeLength))).toBe(mixture.codeLength);
  });

  it.each(['rnml', 'rnml-jacobian', 'bic'])(
    'by %s has the code length of its own labels, for plain Gaussians',
    (criterion) => {
      const { columns } = blobs(600, 3, 3, 1);
      const mixture = fit(columns, { criterion, robust: false });
      expect(mixture.codeLengths.map(({ k }) => k)).toEqual(expect.arrayContaining([1, 2, 3, 4]));
      expect(mixture.codeLength).toBeCloseTo(codeLength(columns, mixture.labels, { criterion }), 4);
    },
  );

  it('is reported when it reaches its cap', () => {
    const warnings = [];
    const mixture = fit(blobs(600, 2, 4, 1).columns, {
      maxComponents: 2,
      onWarning: (warning) => warnings.push(warning),
    });
    expect([mixture.k, mixture.stats.reachedMaxComponents]).toEqual([2, true]);
    expect(warnings).toMatchObject([{ code: 'MIXSIFT_MAX_COMPONENTS', message: expect.stringContaining('cap of 2') }]);
  });

  it('is whatever is asked for, even where the data has one cluster', () => {
    const mixture = fit(blobs(400, 2, 1, 1).columns, { components: 4 });
    expect([mixture.k, mixture.weights.length, mixture.stats.reachedMaxComponents]).toEqual([4, 4, false]);
  });
});

it('searches a sample of a large sorted table, and fits all of it', () => {
  const { columns } = blobs(60_000, 2, 1, 1);
  for (let i = 45_000; i < 60_000; i++) columns.x0[i] += 30;
  const { k, stats, means, weights } = fit(columns);
  expect([k, stats.searchedRows, stats.converged]).toEqual([2, 20_000, true]);
  expect(weights[1]).toBeCloseTo(0.25, 9);
  expect(means[1][0]).toBeCloseTo(mean([...columns.x0.subarray(45_000)]), 9);
});

it('gives each cluster its own mean with hard assignment', () => {
  const { columns } = blobs(500, 2, 2, 1, { apart: 3 });
  const { means, labels } = fit(columns, { components: 2, assignment: 'hard' });
  for (const k of [0, 1]) expect(means[k][0]).toBeCloseTo(mean([...columns.x0].filter((_, i) => labels[i] === k)), 9);
});

it('estimates heavy tails, and gives none to a Gaussian beside them', () => {
  const [heavy, light] = [3, Infinity].map((freedom) => blobs(4000, 2, 1, 5, { freedom }).columns);
  const mixture = fit({ x0: [...heavy.x0, ...light.x0.map((value) => value + 40)], x1: [...heavy.x1, ...light.x1] });
  const [first, last] = [mixture.labels[0], mixture.labels[7999]];
  expect(Math.abs(mixture.degreesOfFreedom[first] - 3)).toBeLessThan(0.4);
  expect(Math.abs(mixture.covariances[first][0][0] - 1)).toBeLessThan(0.15);
  expect(mixture.degreesOfFreedom[last]).toBe(Infinity);
});

it.each([1e6, 1e300, -Number.MAX_VALUE])('marks a row at %d as a stray, and fits the rest as without it', (wild) => {
  const { columns } = blobs(300, 2, 3, 1);
  const clean = fit(columns);
  const mixture = fit({ x0: [...columns.x0, wild], x1: [...columns.x1, 0] });
  expect([...mixture.isStray]).toEqual([...clean.isStray, 1]);
  for (const [k, centre] of clean.means.entries()) expect(mixture.means[k][0]).toBeCloseTo(centre[0], 1);
  expect(mixture.clusters.every(({ mean }) => Math.abs(mean.x0) < 20)).toBe(true);
});

it('tells who buys from how much they spend', () => {
  const { columns, labels } = shoppers(4000, 6, 3, 1);
  const mixture = fit(columns, { transform: 'log' });
  expect(mixture.k).toBe(3);
  expect(mixture.spikes).toEqual({ x0: 0, x1: 0, x2: 0, x3: 0, x4: 0, x5: 0 });
  const first = mixture.clusters.find(({ presence }) => presence.x0 > 0.5);
  expect(Math.abs(first.presence.x0 - 0.9)).toBeLessThan(0.04);
  expect(Math.abs(first.presence.x1 - 0.15)).toBeLessThan(0.04);
  expect(Math.abs(Math.log(first.typical.x0) - 4)).toBeLessThan(0.1);
  expect(first.mean.x0).toBeCloseTo(
    mean([...columns.x0].filter((_, i) => mixture.labels[i] === first.id && !mixture.isStray[i])),
    8,
  );
  expect(adjustedRand(labels, mixture.labels)).toBeGreaterThan(0.9);
  expect(fit(shoppers(4000, 6, 1, 1).columns, { transform: 'log' }).k).toBe(1);
});

describe('fitAsync', () => {
  const { columns } = blobs(30_000, 4, 3, 1);

  it('gives the same fit, with turns for the event loop and rising progress', async () => {
    const shares = [];
    const mixture = await new GaussianMixture().fitAsync(columns, { onProgress: ({ share }) => shares.push(share) });
    expect(mixture.save()).toEqual(fit(columns).save());
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares[0], shares.at(-1), new Set(shares).size > 3]).toEqual([0, 1, true]);
  });

  it('stops at the turn in which it is aborted, and keeps the earlier fit', async () => {
    const mixture = fit(blobs(100, 4, 2, 1).columns);
    const controller = new AbortController();
    let turns = 0;
    const onProgress = () => ++turns === 3 && controller.abort();
    await expect(mixture.fitAsync(columns, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect([turns, mixture.k, mixture.labels.length]).toEqual([3, 2, 100]);
  });

  it('rejects for bad input or options', async () => {
    await expect(new GaussianMixture().fitAsync({ x: [1, 'a'] })).rejects.toMatchObject({ code: 'INVALID_VALUE' });
    await expect(new GaussianMixture().fitAsync(columns, { singal: 1 })).rejects.toThrow('did you mean "signal"');
  });
});

it('streams without reading ahead, and names the row of a bad record', async () => {
  const mixture = fit(blobs(200, 2, 2, 1).columns);
  let read = 0;
  function* records() {
    for (;;) yield { x0: ++read < 3 ? 10 : 'ten', x1: 0 };
  }
  const stream = mixture.stream(records());
  expect((await stream.next()).value).toMatchObject({
    label: mixture.predict([[10, 0]])[0],
    isStray: false,
    record: { x0: 10 },
  });
  expect(read).toBe(1);
  await stream.next();
  await expect(stream.next()).rejects.toMatchObject({ code: 'INVALID_VALUE', row: 2, column: 'x0' });
});

describe('codeLength', () => {
  const { columns, labels } = blobs(300, 2, 3, 1);

  it('takes labels of any kind, and is shortest for the true ones', () => {
    const length = codeLength(columns, labels);
    expect(
      codeLength(
        columns,
        labels.map((label) => `group ${label}`),
      ),
    ).toBeCloseTo(length, 9);
    expect(
      codeLength(
        columns,
        Int32Array.from(labels, (label) => 5 * label),
      ),
    ).toBeCloseTo(length, 9);
    expect(
      codeLength(
        columns,
        labels.map((label) => label % 2),
      ),
    ).toBeGreaterThan(length);
    expect(
      codeLength(
        columns,
        labels.map((label, i) => label + 3 * (i % 2)),
      ),
    ).toBeGreaterThan(length);
  });

  it('is infinite for a label with too few rows, and passes over rows with gaps', () => {
    expect(codeLength(columns, labels.with(0, 9))).toBe(Infinity);
    const longer = { x0: [...columns.x0, null], x1: [...columns.x1, 1] };
    expect(codeLength(longer, [...labels, 0])).toBeCloseTo(codeLength(columns, labels), 9);
  });

  it('refuses labels that do not fit', () => {
    expect(errorOf(() => codeLength(columns, [0])).message).toBe(
      'expected 300 values, one for each row, for the labels, got 1',
    );
    expect(errorOf(() => codeLength(columns, labels.with(4, null)))).toMatchObject({ code: 'MISSING_VALUE', row: 4 });
  });
});
