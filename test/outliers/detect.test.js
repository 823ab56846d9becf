import { OutlierDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { bell, COLUMNS, generateTable } from '../../bench/ordinary/columns.js';
import { category, optionsFor, orderBy, reorder } from '../../bench/ordinary/tables.js';
import { floodOf, scatterFound, smallTable, twoPasses } from '../../bench/ordinary/trials.js';
import { means } from '../../bench/report.js';
import { FIELDS, gaussian, generate, largestError, range, sameBytes } from '../support/data.js';

const sources = { x: bell, count: COLUMNS['counts, mean 3'], sparse: COLUMNS['a sparse column'], shop: category(5) };
const table = generateTable(sources, 1500, 1);
const options = optionsFor(table);
const expected = new OutlierDetector(options).detect(table);

it('gives each row the same results in any order, identical rows included', () => {
  const repeated = reorder(
    table,
    range(2000).map((row) => row % 1500),
  );
  const order = orderBy(repeated.x);
  const detector = new OutlierDetector(options);
  expect(detector.detect(reorder(repeated, order))).toEqual(reorder(detector.detect(repeated), order));
});

it('gives the same scores in other units', () => {
  const { score, isOutlier } = new OutlierDetector(options).detect({ ...table, x: table.x.map((x) => 1e6 * x - 7) });
  expect(largestError(score, expected.score)).toBeLessThan(1e-6);
  expect(isOutlier).toEqual(expected.isOutlier);
});

it('neither uses nor changes the on-line model', () => {
  const detector = new OutlierDetector(options).fit(generateTable(sources, 500, 2));
  const before = detector.save();
  expect(detector.detect(table)).toEqual(expected);
  expect(sameBytes(detector.save(), before)).toBe(true);
});

it('gives the same bits when async, and can be stopped', async () => {
  const detector = new OutlierDetector(options);
  const shares = [];
  expect(await detector.detectAsync(table, { onProgress: ({ share }) => shares.push(share) })).toEqual(expected);
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  await expect(detector.detectAsync(table, { signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
});

it('gives an empty row no score, takes an empty table, and names a bad value', () => {
  const detector = new OutlierDetector({ numeric: ['x'] });
  const results = detector.detect([{ x: 1 }, {}, { x: 2 }]);
  expect(FIELDS.map((field) => results[field].map(Number.isNaN).join(''))).toEqual(['010', '010', '010', '010', '000']);
  expect(detector.detect([]).score).toHaveLength(0);
  expect(() => detector.detect([{ x: 1 }, { x: 'a' }])).toThrow(
    expect.objectContaining({ code: 'INVALID_VALUE', row: 1 }),
  );
});

it.each([{ model: 'kernel' }, { preset: 'paper' }, { components: 2 }])('flags a far first row with %o', (model) => {
  const { columns } = generate(1000, 2, gaussian, 1);
  columns.x1[0] = 30;
  const { isOutlier } = new OutlierDetector({ numeric: ['x0', 'x1'], ...model }).detect(columns);
  expect(isOutlier[0]).toBe(1);
  expect(isOutlier.filter(Boolean).length).toBeLessThan(6);
});

describe('outliers that are many', () => {
  it.each([
    [300, 3],
    [3000, 2],
    [3000, 20],
  ])('are flagged when scattered over 5 %% of %i rows by %i', (rows, dimensions) => {
    expect(scatterFound(rows, dimensions, 21)).toBeGreaterThan(0.9);
  });

  it('are flagged when a component of the first models has caught most of them', () => {
    expect(scatterFound(50_000, 3, 5)).toBeGreaterThan(0.9);
  });

  it.each([2, 8])('are a group when they lie to one side, however wide, at d = %i', (dimensions) => {
    const wideGroup = (row, random) => {
      gaussian(row, random);
      if (random.uniform() < 0.04) row.set(row.map((value, j) => 3 * value + (j === 0 ? 16 : 0)));
    };
    expect(floodOf(twoPasses, generate(3000, dimensions, wideGroup, 1).columns)).toBeLessThan(4);
  });

  it('do not hide each other in a small table', () => {
    const { columns } = generate(40, 2, gaussian, 1);
    columns.x0.set([15, 15.5, 16]);
    expect(twoPasses(columns).join('')).toBe('111'.padEnd(40, '0'));
  });
});

it.each([
  ['even digits', 6],
  ['bursty counts', 9],
])('takes no step between the scores of %s for a valley', (kind, seed) => {
  expect(floodOf(twoPasses, generateTable({ x: COLUMNS[kind] }, 5000, seed))).toBeLessThanOrEqual(2);
});

it.each(['even digits', 'rare counts, mean 0.05'])(
  'scores alike the copies within and outside its sample, of %s',
  (kind) => {
    const { x } = generateTable({ x: COLUMNS[kind] }, 100_000, 1);
    const { score, isOutlier } = new OutlierDetector({ numeric: ['x'] }).detect({ x });
    expect(new Set(score.filter((_, row) => x[row] === 1)).size).toBe(1);
    expect(isOutlier.reduce((sum, flag) => sum + flag, 0)).toBeLessThan(200);
  },
);

describe('a small table', () => {
  it.each([20, 100])('of %i rows has its 10σ row flagged, and seldom any other', (rows) => {
    const [anyWhenClean, found] = means(range(30).map((seed) => smallTable(rows, 3, seed)));
    expect(found).toBeGreaterThanOrEqual(0.95);
    expect(anyWhenClean).toBeLessThanOrEqual(0.15);
  });

  it('of 19 rows is ranked, with no verdict', () => {
    const { columns } = generate(19, 1, gaussian, 1);
    columns.x0[3] = 100;
    const { score, pValue } = new OutlierDetector({ numeric: ['x0'] }).detect(columns);
    expect(score.indexOf(Math.max(...score))).toBe(3);
    expect(new Set(pValue)).toEqual(new Set([1]));
  });
});

describe('categories and keys', () => {
  it('flags the one row outside three categories, and the one that breaks a pair', () => {
    const own = generateTable({ x: bell, country: category(3) }, 5000, 1);
    own.currency = own.country.map((country) => `of ${country}`);
    [own.country[10], own.currency[10], own.country[20], own.currency[20]] = ['typo', 'of c0', 'c0', 'of c1'];
    const isOutlier = twoPasses(own);
    expect([isOutlier[10], isOutlier[20]]).toEqual([1, 1]);
  });

  it('counts every combination of columns whose labels keep coming', async () => {
    // 1,500 by 1,500 pairs are more than a table has places for, and the async call meets the labels part by part.
    const rows = 30_000;
    const own = {
      a: range(rows).map((row) => `a${Math.floor(row / 20)}`),
      b: range(rows).map((row) => `b${(row * row) % (1 + Math.floor(row / 20))}`),
      c: range(rows).map((row) => `c${row % 3 === 0 ? 0 : Math.floor(row / 7000)}`),
    };
    const cellOf = (row) => `${own.a[row]} ${own.b[row]} ${own.c[row]}`;
    const counts = new Map();
    for (const row of range(rows)) counts.set(cellOf(row), (counts.get(cellOf(row)) ?? 0) + 1);
    const losses = Float64Array.from(range(rows), (row) => Math.log(rows / counts.get(cellOf(row))));
    const detector = new OutlierDetector({ categorical: ['a', 'b', 'c'] });
    expect(largestError(detector.detect(own).logLoss, losses)).toBeLessThan(1e-12);
    expect(largestError((await detector.detectAsync(own)).logLoss, losses)).toBeLessThan(1e-12);
  });

  it('judges each key as a table of its own, and refuses more than maxKeys', () => {
    const keyed = { ...options, categorical: [], key: 'shop' };
    const rows = range(1500).filter((row) => table.shop[row] === 'c1');
    const alone = new OutlierDetector({ numeric: options.numeric }).detect(reorder(table, rows));
    expect(reorder(new OutlierDetector(keyed).detect(table), rows)).toEqual(alone);
    expect(() => new OutlierDetector({ ...keyed, maxKeys: 2 }).detect(table)).toThrow('more keys than maxKeys (2)');
  });

  it.each([{ key: 'shop' }, { categorical: ['shop'] }])(
    'keeps a rare shop in the sample of a large table, with %o',
    (role) => {
      const rows = 400_000;
      const { x } = generateTable({ x: bell }, rows, 1);
      const shop = range(rows).map((row) => (row < rows - 60 ? 'common' : 'rare'));
      for (let row = rows - 60; row < rows - 1; row++) x[row] += 1000;
      const planted = range(40).map((i) => 9000 * i);
      for (const row of planted) x[row] = 200 + x[row];
      const { score, isOutlier } = new OutlierDetector({ numeric: ['x'], ...role }).detect({ x, shop });
      expect(planted.map((row) => isOutlier[row])).not.toContain(0);
      expect(isOutlier.filter(Boolean).length).toBeLessThan(2 * 0.001 * rows);
      expect(score[rows - 1]).toBeGreaterThan(Math.max(...score.subarray(rows - 60, rows - 1)) + 10);
    },
  );
});
