import { ChangePointDetector } from 'mixsift';
import { expect, it } from 'vitest';
import { findCandidates } from '../../dist/changes/auto/candidates.js';
import { partition } from '../../dist/changes/auto/partition.js';
import { Moments } from '../../dist/changes/moments.js';
import { GaussianCost } from '../../dist/changes/segment-cost.js';
import { prepareSeries } from '../../dist/changes/series.js';
import { runSteps } from '../../dist/data/steps.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { mean, range } from '../support/data.js';
import { changesOf, detect, expectNear, NOISES, series, shift, steps } from './support.js';

const count = (runs, holds) => range(runs).filter((run) => holds(5000 + run)).length;

it.each(['white', 'AR(0.9)', 't(3)', 'random walk', '0/1, one in ten'])('rarely alarms on %s noise', (name) => {
  expect(count(40, (seed) => changesOf(series(500, seed, { noise: NOISES[name] })).length > 0)).toBeLessThanOrEqual(2);
  expect(changesOf(series(50_000, 1, { noise: NOISES[name] }))).toEqual([]);
});

it.each([
  [8, 500, 'random walk'],
  [30, 60, 'white'],
  [64, 300, 'white'],
])('is quiet on %i columns of %i rows of %s noise', (columns, rows, name) => {
  expect(count(3, (seed) => changesOf(series(rows, seed, { columns, noise: NOISES[name] })).length > 0)).toBe(0);
});

it('finds a step of one deviation in 200 rows', () => {
  expect(
    count(50, (seed) => changesOf(series(200, seed, { shape: shift(1, 100) })).length === 1),
  ).toBeGreaterThanOrEqual(46);
});

it.each([
  [60, 3],
  [5, 12],
])('finds %i rows raised by %i among 300,000', (rows, size) => {
  const shape = shift(size, 123_457, 123_457 + rows);
  expectNear(changesOf(series(300_000, 1, { shape })), [123_457, 123_457 + rows], 3);
});

it('finds each of many changes', () => {
  const { columns, truth } = steps(60_000, 3, 200, 1);
  expectNear(changesOf(columns), truth, 5);
});

it('does not take a quick square wave for persistent noise', () => {
  const shape = (value, row) => value + 3 * (Math.floor(row / 25) % 2);
  expectNear(
    changesOf(series(1000, 1, { shape }), { season: false }),
    range(39).map((i) => 25 * (i + 1)),
    4,
  );
});

it('finds a small step beside a giant one', () => {
  const shape = (value, row) => value + (row >= 200 ? 3 : 0) + (row >= 400 ? 10_000 : 0);
  expectNear(changesOf(series(600, 1, { shape })), [200, 400], 2);
});

it.each([1000, 100_000])('finds a step in %i rows of persistent noise', (rows) => {
  const shape = shift(10, 0.37 * rows);
  expect(changesOf(series(rows, 1, { noise: NOISES['AR(0.9)'], shape }))).toEqual([0.37 * rows]);
});

it('takes the jumps of persistent, heavy-tailed noise for no change', () => {
  const noise = (random) => {
    const next = NOISES['t(3)'](random);
    let last = 0;
    return () => {
      last = 0.8 * last + next();
      return last;
    };
  };
  expect(count(20, (seed) => changesOf(series(500, seed, { noise })).length > 0)).toBeLessThanOrEqual(2);
});

it('takes the wiggles of a smooth curve for no change', () => {
  const shape = (value, row) => 100 * Math.sin(row / 130) + 20 * Math.sin(row / 47) + 0.01 * value;
  expect(changesOf(series(600, 1, { shape }))).toEqual([]);
});

it('finds steps in heavy-tailed noise', () => {
  const shape = (value, row) => value + 5 * (Math.floor(row / 100) % 2);
  expectNear(changesOf(series(600, 1, { noise: NOISES['t(3)'], shape })), [100, 200, 300, 400, 500], 3);
});

it('takes a straight line for no change, even with a gap or a spike in it', () => {
  const line = range(300).map((row) => 0.1 * row);
  expect(changesOf(line)).toEqual([]);
  expect(changesOf(line.with(100, 500))).toEqual([]);
  expect(changesOf(line.map((value, row) => (row > 100 && row < 180 ? NaN : value)))).toEqual([]);
  expect(changesOf(series(300, 1, { shape: (value, row) => value + 0.05 * row }))).toEqual([]);
});

it('finds more with a higher sensitivity, and fewer with a lower', () => {
  const found = (sensitivity) =>
    count(30, (seed) => changesOf(series(200, seed, { shape: shift(0.6, 100) }), { sensitivity }).length > 0);
  expect(found(2)).toBeGreaterThan(found(1));
  expect(found(1)).toBeGreaterThan(found(0.5));
});

it('reports spikes when segments may be one row long', () => {
  expect(changesOf(series(100, 1, { shape: shift(30, 40, 41) }), { minSize: 1 })).toEqual([40, 41]);
});

it('gives ranges that hold the truth about 19 times in 20', () => {
  const holds = (seed) => {
    const [{ range }] = detect(series(120, seed, { shape: shift(1.5, 60) }), { count: 1 }).changePoints;
    return range[0] <= 60 && range[1] >= 60 && range[1] - range[0] < 40;
  };
  expect(count(100, holds)).toBeGreaterThanOrEqual(92);
});

it('partitions as an exhaustive search does', () => {
  for (const seed of range(5)) {
    const values = steps(90, 1, 4, seed).columns.x0;
    const prepared = runSteps(prepareSeries([{ name: 'x', values }], new Float64Array(0), 1, false));
    const moments = runSteps(Moments.of(prepared, kernelsFor().changes));
    const family = { lags: 0, trend: false, shared: false };
    const cost = Object.assign(new GaussianCost(moments, { family, floors: [1e-10], minSize: 10 }), { penalty: 3 });

    const variance = (part) => mean(part.map((value) => value * value)) - mean(part) ** 2;
    const ofRows = (from, to) => ((to - from) / 2) * Math.log(variance(values.slice(from, to)) / variance(values));
    const best = [-3];
    for (let to = 1; to <= 90; to++) {
      best[to] = Math.min(...range(Math.max(to - 9, 0)).map((from) => best[from] + 3 + ofRows(from, to)));
    }
    expect(runSteps(partition(cost, runSteps(findCandidates(moments, [], 1, false)))).total).toBeCloseTo(best[90], 5);
  }
});

it('gives a level of exactly zero as zero, with no rounding error', () => {
  const light = Array.from({ length: 900 }, (_, i) => (i >= 300 && i < 600 ? 0 : 431.7 + 20 * Math.sin(i * i)));
  const { segments } = new ChangePointDetector().detect({ light });
  expect(segments[1].columns.light).toEqual({ level: 0, trend: 0, spread: 0 });
});
