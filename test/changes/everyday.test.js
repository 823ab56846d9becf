import { ChangePointDetector } from 'mixsift';
import { changeReport } from 'mixsift/report';
import { describe, expect, it } from 'vitest';
import {
  CHANGING_NOISES,
  isOpen,
  isWeekend,
  kind,
  poisson,
  SEASONS,
  STEADY,
  TOTALS,
  wave,
} from '../../bench/changes/everyday.js';
import { errorOf, range } from '../support/data.js';
import { changesOf, detect, expectNear, series } from './support.js';

const HOUR = 3_600_000;
const count = (runs, holds) => range(runs).filter((seed) => holds(7000 + seed)).length;
const isOnly = (found, at, margin) => found.length === 1 && Math.abs(found[0] - at) <= margin;
const hours = (rows) => range(rows).map((row) => new Date(Date.UTC(2025, 0, 6) + row * HOUR));
const alertsOf = (table, options) => new ChangePointDetector(options).updateBatch(table);

it.each(Object.keys(STEADY))('finds no change in %s', (name) => {
  expect(count(8, (seed) => changesOf(STEADY[name](400, seed)).length > 0)).toBeLessThanOrEqual(1);
  expect(changesOf(STEADY[name](3000, 1))).toEqual([]);
});

it.each(Object.keys(CHANGING_NOISES))('finds a change in %s', (name) => {
  const make = kind(CHANGING_NOISES[name]((row) => row >= 350));
  expect(count(8, (seed) => isOnly(changesOf(make(800, seed)), 350, 40))).toBeGreaterThanOrEqual(6);
});

it('tells a change in how often a column is zero by its mean', () => {
  const x = kind(CHANGING_NOISES['half zeros, then none else']((row) => row >= 200))(400, 1);
  const { changePoints, transforms } = detect({ x });
  const [{ index, effects }] = changePoints;
  expect(transforms).toEqual([{ column: 'x', kind: 'ranks' }]);
  expect(index).toBe(x.findLastIndex((value) => value > 0) + 1);
  expect(effects[0]).toMatchObject({ kind: 'level', after: 0 });
  expect(effects[0].before).toBeCloseTo(x.reduce((sum, value) => sum + value) / index, 6);
  expect(detect({ x }, { raw: true }).transforms).toBeUndefined();
});

describe('seasons', () => {
  const traffic = (rows, drop = Infinity) =>
    kind(
      (random) => (row) =>
        poisson(random, (isOpen(row, 24) ? 600 : 80) * (isWeekend(row, 24) ? 0.4 : 1) * (row >= drop ? 0.6 : 1)),
    )(rows, 1);

  it.each(Object.keys(SEASONS))('finds a step of 1.5σ under a season: %s', (name) => {
    const make = kind(SEASONS[name](48, (row) => 1.5 * (row >= 170)));
    expect(count(20, (seed) => isOnly(changesOf(make(384, seed)), 170, 48))).toBeGreaterThanOrEqual(16);
  });

  it('names days and weeks from the times, though rows are missing', () => {
    const [at, x] = [hours(1008), traffic(1008, 600)];
    const kept = range(1008).filter((row) => row % 50 !== 7 && (row < 100 || row > 130));
    const { changePoints, seasons } = detect(
      kept.map((row) => ({ at: at[row], x: x[row] })),
      { time: 'at' },
    );
    expect(seasons).toEqual([
      { column: 'x', period: 24, name: 'daily', kind: 'multiplicative' },
      { column: 'x', period: 168, name: 'weekly', kind: 'multiplicative' },
    ]);
    expectNear(
      changePoints.map(({ index }) => kept[index]),
      [600],
      3,
    );
    const { before, after } = changePoints[0].effects[0];
    expect(after / before).toBeCloseTo(0.6, 1);
  });

  it('needs only two of the calendar’s cycles', () => {
    expect(detect({ at: hours(336), x: traffic(336) }, { time: 'at' })).toMatchObject({
      changePoints: [],
      seasons: [{ name: 'daily' }, { name: 'weekly' }],
    });
  });

  it('gives the same answer in any units', () => {
    const x = traffic(1008, 600);
    for (const change of [(value) => 1e6 + value, (value) => value * 1e-9])
      expect(changesOf(x.map(change))).toEqual(changesOf(x));
  });

  it('is seldom seen in noise, in steps or in a random walk', () => {
    const shapes = [{}, { shape: (value, row) => value + 3 * (row > 70) - 5 * (row > 220) }];
    for (const options of shapes)
      expect(count(40, (seed) => detect(series(400, seed, options)).seasons)).toBeLessThanOrEqual(1);
    expect(count(40, (seed) => detect(STEADY['a random walk plus white'](400, seed)).seasons)).toBeLessThanOrEqual(1);
  });

  it('leaves nothing of a season with no noise, or of one that stops', () => {
    expect(changesOf(range(600).map((row) => 20 + 60 * isOpen(row, 48)))).toEqual([]);
    expectNear(
      changesOf(kind((random) => (row) => (row < 300 ? poisson(random, 100 + 60 * wave(row, 24)) : 0))(500, 1)),
      [300],
      1,
    );
  });

  it.each([
    [0, 500],
    [0.1, 100],
    [1, 50],
  ])('finds one change under office hours with noise of %d and a step of %d', (noise, step) => {
    for (const period of [24, 100]) {
      const x = kind(
        (random) => (row) => 10 * isOpen(row, period) + noise * random.normal() + step * (row >= 3.5 * period),
      );
      expect(changesOf(x(7 * period, 1))).toEqual([3.5 * period]);
    }
  });

  it('can be given or ruled out', () => {
    const x = kind(SEASONS['office hours'](60, () => 0))(180, 1);
    expect(detect(x, { season: 60 })).toMatchObject({ changePoints: [], seasons: [{ period: 60 }] });
    expect(changesOf(x, { season: false })).toEqual([23, 43, 83, 103, 143, 163]);
    expect(errorOf(() => detect(x, { season: 1 })).message).toMatch(
      /"auto", false or a number of rows.* for season, got 1/,
    );
  });

  it('is learnt on line, and kept by a snapshot', () => {
    const x = kind(SEASONS['office hours'](48, (row) => 3 * (row >= 1500)))(1700, 1);
    const late = alertsOf(x).filter(({ detectedAt }) => detectedAt > 6 * 48);
    expect(late).toMatchObject([{ seasons: [{ period: 48 }] }]);
    expectNear([late[0].index], [1500], 2);
    expect(late[0].delay).toBeLessThan(15);
    const first = new ChangePointDetector();
    first.updateBatch(x.subarray(0, 1502));
    expect(ChangePointDetector.load(first.save()).updateBatch(x.subarray(1502))).toEqual(late);
  });

  it('is named and drawn in the report', () => {
    const table = { at: hours(700), x: traffic(700) };
    const detector = new ChangePointDetector({ time: 'at' });
    const page = changeReport(detector, table, detector.detect(table));
    expect(page).toContain('(daily, 24 rows; weekly, 168 rows)');
    expect(page).toContain('x: level and season');
  });
});

describe('running totals', () => {
  it.each(Object.keys(TOTALS))('finds %s, whole and on line', (name) => {
    expect(count(10, (seed) => isOnly(changesOf(TOTALS[name](120)(300, seed)), 120, 4))).toBe(10);
    expectNear(
      alertsOf(TOTALS[name](700)(760, 1)).map(({ index }) => index),
      [700],
      4,
    );
  });

  it('tells a rate by the row, and a loss by the total', () => {
    let sum = 0;
    const total = range(90).map((row) => (sum += row === 60 ? -5000 : row < 30 ? 100 : 1000));
    const { changePoints, segments } = detect({ total });
    expect(changePoints).toMatchObject([
      {
        index: 30,
        effects: [{ kind: 'trend', before: expect.closeTo(100), after: expect.closeTo(1000), isRate: true }],
      },
      { index: 60, effects: [{ kind: 'level', before: 33_000, after: 28_000 }] },
    ]);
    expect(segments[0].columns.total).toEqual({ level: expect.closeTo(1550), trend: expect.closeTo(100), spread: 0 });
  });

  it('takes a reset, a glitch and a missing row for no change', () => {
    const total = STEADY['total: of counts'](300, 1);
    expect(changesOf(total.map((value, row) => (row < 150 ? value : value - total[150])))).toEqual([]);
    expect(changesOf(total.with(100, 0).with(200, total[150]).with(250, NaN))).toEqual([]);
  });
});

describe('several columns', () => {
  const { x0, x1 } = series(400, 1, { columns: 2, shape: (value, row, j) => value + (j === 0 && row >= 150 ? 4 : 0) });

  it.each([
    ['starts late', (row) => row < 300],
    ['has a gap at the change', (row) => row >= 120 && row < 180],
    ['is empty', () => true],
  ])('sees a step in one column while another %s', (_, isMissing) => {
    const table = { x0, x1: x1.map((value, row) => (isMissing(row) ? NaN : value)) };
    const result = detect(table, { onWarning() {} });
    expect(result.changePoints).toMatchObject([{ index: 150, effects: [{ kind: 'level', columns: ['x0'] }] }]);
    expect(result.partialRows).toBe(range(400).filter(isMissing).length);
    expect(alertsOf(table)).toMatchObject([{ index: 150 }]);
  });

  it('finds a step in two columns of forty, and names them', () => {
    const shape = (value, row, j) => value + (j < 2 && row >= 100 ? 1.2 : 0);
    const { changePoints } = detect(series(200, 1, { columns: 40, shape }));
    expectNear(
      changePoints.map(({ index }) => index),
      [100],
      5,
    );
    expect(changePoints[0].effects.map(({ columns }) => columns[0]).sort()).toEqual(['x0', 'x1']);
  });

  it.each([1, 3])('takes a ramp in %i columns for one change', (columns) => {
    const shape = (value, row) => value + 8 * Math.min(Math.max((row - 200) / 100, 0), 1);
    const isRamp = (seed) => {
      const { changePoints } = detect(series(500, seed, { columns, shape }));
      const [{ index, until, effects }] = changePoints;
      const rise = effects[0].after - effects[0].before;
      return (
        changePoints.length === 1 &&
        Math.abs(index - 200) < 15 &&
        Math.abs(until - 300) < 15 &&
        Math.abs(rise - 8) < 0.5
      );
    };
    expect(count(10, isRamp)).toBeGreaterThanOrEqual(9);
  });
});

describe('what matters', () => {
  const x = series(400, 1, {
    shape: (value, row) => 1000 + value + 100 * (row >= 100) - 10 * (row >= 200) - 200 * (row >= 300),
  }).x0;

  it.each([
    [{ direction: 'up' }, [100]],
    [{ direction: 'down' }, [200, 300]],
    [{ minChange: 50 }, [100, 300]],
    [{ minChange: '15%' }, [300]],
    [{ direction: 'down', minChange: 5, maxChanges: 1 }, [300]],
  ])('keeps to %j', (options, expected) => {
    const { changePoints, segments } = detect(x, options);
    expect(changePoints.map(({ index }) => index)).toEqual(expected);
    expect(segments.map(({ start }) => start)).toEqual([0, ...expected]);
    if (!options.maxChanges) expect(alertsOf(x, options).map(({ index }) => index)).toEqual(expected);
  });

  it('weighs a spread against the level', () => {
    const wider = series(400, 1, { shape: (value, row) => 1000 + value * (row < 200 ? 1 : 5) });
    expect(changesOf(wider, { minChange: 2 })).toHaveLength(1);
    expect(changesOf(wider, { minChange: '1%' })).toEqual([]);
  });

  it.each([{ minChange: '5' }, { minChange: -1 }, { direction: 'left' }, { count: 1, direction: 'up' }])(
    'refuses %j',
    (options) => {
      expect(errorOf(() => detect(x, options)).code).toBe('INVALID_OPTION');
    },
  );
});
