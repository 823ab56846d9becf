// What is found, and what is not.
import { describe, expect, it } from 'vitest';
import { PLANTED } from '../../bench/incidents/generators.js';
import { mean, Random, range } from '../support/data.js';
import { CLEAN, DAY, incidentsIn, metric, newDetector, planted } from './support.js';

/** 100 ± 5. */
const noise = metric(CLEAN.Gaussian, 3000, 1);
const undated = { time: undefined };

it.each(Object.keys(CLEAN))('seldom alerts on %s', (name) => {
  expect(mean(range(4).map((seed) => incidentsIn(metric(CLEAN[name], 10_000, 100 + seed)).length))).toBeLessThan(8);
});

it.each(Object.keys(PLANTED))('alerts within three rows: %s', (name) => {
  const isFound = ({ table, at }) =>
    incidentsIn(table).some(({ detectedAt }) => detectedAt >= at && detectedAt < at + 3);
  expect(range(10).filter((seed) => isFound(PLANTED[name](300 + seed))).length).toBeGreaterThanOrEqual(9);
});

describe('one incident', () => {
  it('spans an outage, and says what was expected', () => {
    const found = incidentsIn(
      planted(noise, 2000, 2100, () => 0),
      1990,
      2300,
    );
    expect(found).toMatchObject([{ index: 2000, detectedAt: 2000, end: 2100, time: noise.time[2000], isOpen: false }]);
    const [{ column, kind, value, expected, range }] = found[0].columns;
    expect([column, kind, value]).toEqual(['value', 'dip', 0]);
    expect(Math.abs(expected - 100)).toBeLessThan(5);
    expect(range[0] > 65 && range[0] < 90 && range[1] > 110 && range[1] < 135).toBe(true);
  });

  it('ends once a new level has lasted a day', () => {
    const found = incidentsIn(
      planted(noise, 2000, 3000, (value) => value + 60),
      1990,
    );
    expect(found).toMatchObject([{ index: 2000, end: 2288, isOpen: false }]);
  });

  it('is raised again when the same outage returns a week later', () => {
    const long = metric(CLEAN['Seasonal counts'], 9000, 2);
    const twice = [5000, 7100].reduce((table, at) => planted(table, at, at + 12, (value) => value + 400), long);
    expect(incidentsIn(twice).map(({ index }) => index)).toEqual(expect.arrayContaining([5000, 7100]));
  });

  it('starts before a slow drift is detected', () => {
    const [first] = incidentsIn(
      planted(noise, 2000, 2200, (value, rows) => value + rows / 10),
      2000,
    );
    expect(first.detectedAt).toBeLessThan(2090);
    expect(first.index).toBeLessThanOrEqual(first.detectedAt);
    const onsets = range(10).map((seed) => {
      const [own] = incidentsIn(
        planted(metric(CLEAN.Gaussian, 1100, seed), 1000, 1100, (value) => value + 10),
        1000,
      );
      return own.detectedAt - own.index;
    });
    expect(mean(onsets)).toBeGreaterThan(1);
  });

  it('covers a flat line at an ordinary value', () => {
    const [found, ...others] = incidentsIn(
      planted(noise, 2000, 2060, () => 100),
      1990,
      2100,
    );
    expect(found).toMatchObject({ detectedAt: 2009, end: 2060, columns: [{ kind: 'flat', value: 100 }] });
    expect([found.index, others]).toEqual([2000, []]);
  });

  it('is one row long in a constant series', () => {
    const value = new Float64Array(500).fill(7).fill(9, 300, 301);
    expect(incidentsIn({ value }, 0, 500, undated)).toMatchObject([
      { index: 300, end: 301, columns: [{ expected: 7 }] },
    ]);
  });
});

it('judges a running total by its growth, across uneven steps', () => {
  const counter = metric(CLEAN.Counter, 3000, 3);
  const isKept = (_, row) => row % 7 !== 0 && (row < 1500 || row > 1600);
  const uneven = { time: counter.time.filter(isKept), value: counter.value.filter(isKept) };
  expect(newDetector().detect(uneven).series).toMatchObject([{ totals: ['value'], seasons: [288, 2016] }]);
  expect(incidentsIn(uneven, 1270, 1300)).toEqual([]);
  const dipped = planted(counter, 2000, 2001, (value) => value - 4000);
  expect(incidentsIn(dipped, 1990, 2050)).toMatchObject([{ index: 2000, end: 2001, columns: [{ kind: 'dip' }] }]);
  const [stopped] = incidentsIn(
    planted(counter, 2000, 3000, () => counter.value[1999]),
    1990,
  );
  expect(stopped.detectedAt).toBeLessThan(2010);
});

it('finds a season in rows that have no times, unless told otherwise', () => {
  const random = new Random(1);
  const value = Float64Array.from({ length: 1000 }, (_, row) => (row % 30 < 10 ? 50 : 10) + random.normal());
  const odd = planted({ value }, 920, 921, () => 30);
  expect(newDetector(undated).detect(odd).series[0].seasons).toEqual([30]);
  expect(incidentsIn(odd, 900, 1000, undated)).toMatchObject([{ index: 920, end: 921 }]);
  expect(incidentsIn(odd, 900, 1000, { ...undated, season: 30 })).toMatchObject([{ index: 920 }]);
  expect(incidentsIn(odd, 900, 1000, { ...undated, season: false })).toEqual([]);
});

it('keeps to the clock through gaps, jitter and repeated times', () => {
  const random = new Random(4);
  const start = Date.UTC(2024, 0, 1);
  const time = Float64Array.from(
    range(6000).flatMap((i) =>
      range(i % 500 < 40 && i > 100 ? 0 : 1 + (i % 10 === 0)).fill(start + i * 300_000 + 9000 * random.uniform()),
    ),
  );
  const table = { time, value: time.map(CLEAN['Seasonal counts'](random)) };
  const at = time.findIndex((when) => when >= start + 18.1 * DAY);
  expect(incidentsIn(table).length).toBeLessThan(6);
  expect(
    incidentsIn(
      planted(table, at, at + 1, () => 150),
      at - 5,
      at + 5,
    ),
  ).toMatchObject([{ detectedAt: at }]);
});

it('sees two columns part, though each is in its range', () => {
  const random = new Random(2);
  const cpu = noise.value.map((value) => value / 2 + 0.2 * random.normal());
  const other = noise.value.map(() => random.normal());
  const table = planted(
    planted({ ...noise, cpu, other }, 2000, 2003, () => 105),
    2000,
    2003,
    () => 47,
    'cpu',
  );
  const [found] = incidentsIn(table, 1990, 2010);
  expect(found.detectedAt).toBe(2000);
  expect(found.columns.map(({ column, kind }) => `${column} ${kind}`).sort()).toEqual([
    'cpu relation',
    'value relation',
  ]);
  expect(Math.abs(found.columns.find(({ column }) => column === 'cpu').expected - 52.5)).toBeLessThan(1);
  expect(incidentsIn(table, 1990, 2010, { numeric: ['cpu'] })).toEqual([]);
});

it('sees no broken relation in columns that agree at their extremes', () => {
  for (const seed of range(3)) {
    const [own, random] = [metric(CLEAN.Gaussian, 1500, seed), new Random(9 + seed)];
    const found = incidentsIn({ ...own, cpu: own.value.map((value) => value / 2 + 0.2 * random.normal()) });
    expect(found.filter(({ columns }) => columns.some(({ kind }) => kind === 'relation'))).toEqual([]);
  }
});

describe('options', () => {
  const both = planted(
    planted(noise, 2000, 2001, () => 200),
    2500,
    2501,
    () => 50,
  );
  const rowsWith = (options) => incidentsIn(both, 1990, 2600, options).map(({ index }) => index);

  it.each([
    [{}, [2000, 2500]],
    [{ direction: 'up' }, [2000]],
    [{ direction: 'down' }, [2500]],
    [{ minChange: 60 }, [2000]],
    [{ minChange: '40%' }, [2000, 2500]],
    [{ minChange: '150%' }, []],
    [{ sensitivity: 0.1 }, [2000]],
  ])('%j leaves %j', (options, rows) => expect(rowsWith(options)).toEqual(rows));

  it("reports in the column's own units under a logarithm", () => {
    const [{ columns }] = incidentsIn(both, 2000, 2001, { transform: 'log' });
    expect(columns).toMatchObject([{ value: 200, expected: expect.closeTo(100, -1) }]);
  });
});

it('judges from the 25th row on', () => {
  const rowsFor = (row) =>
    incidentsIn(
      planted(noise, row, row + 1, () => 1e4),
      0,
      30,
    ).map(({ index }) => index);
  expect([rowsFor(23).includes(23), rowsFor(24)]).toEqual([false, [24]]);
});
