import { OutlierDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { reasonsOf } from '../../dist/outliers/reasons.js';
import { generate, labels, logNormal, mean, mixture, Random, range } from '../support/data.js';

/** Height and weight go together: weight is 70 + (height − 170) + N(0, 2²). Age is apart. */
function people(row, random) {
  row[0] = 170 + 10 * random.normal();
  row[1] = 70 + (row[0] - 170) + 2 * random.normal();
  row[2] = 40 + 10 * random.normal();
}
const [height, weight, age] = Object.values(generate(20_000, 3, people, 1).columns);
const byName = ({ columns }) => Object.fromEntries(columns.map((part) => [part.column, part]));

describe('a row that is ordinary in each column alone', () => {
  const detector = new OutlierDetector({ numeric: ['height', 'weight', 'age'] }).fit({ height, weight, age });
  const explanation = detector.explain({ height: 180, weight: 60, age: 45 });

  it('is blamed on the columns that disagree', () => {
    expect(explanation).toMatchObject({ ...detector.score({ height: 180, weight: 60, age: 45 }), isOutlier: true });
    expect(explanation.columns.at(-1).column).toBe('age');
    expect(explanation.columns.at(-1).share).toBeLessThan(0.02);
    expect(explanation.columns.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 12);
  });

  it('is told what was expected given the others', () => {
    const { value, expected, range: bounds } = byName(explanation).weight;
    expect(value).toBe(60);
    expect(Math.abs(expected - 80)).toBeLessThan(1);
    expect(Math.abs(bounds[0] - (80 - 2.576 * 2))).toBeLessThan(1.2);
    expect(Math.abs(bounds[1] - (80 + 2.576 * 2))).toBeLessThan(1.2);
  });

  it('is ordinary once one of them is missing', () => {
    const partial = detector.explain({ weight: 60, age: 45 });
    expect(partial.isOutlier).toBe(false);
    expect(Object.keys(byName(partial)).sort()).toEqual(['age', 'weight']);
    expect(byName(partial).weight.range[1]).toBeGreaterThan(90);
  });

  it('still gets its expected value when it is absurdly far', () => {
    const [first] = detector.explain({ height: 180, weight: 80, age: 1e300 }).columns;
    expect(first).toMatchObject({ column: 'age', value: 1e300 });
    expect(Math.abs(first.expected - 40)).toBeLessThan(15);
  });
});

it.each([{}, { model: 'kernel' }])('ranks a planted faulty column first, with %o', (options) => {
  const source = mixture([0.5, 0.3, 0.2], 8, 5);
  const { columns } = generate(10_000, 8, source, 1);
  const detector = new OutlierDetector({ numeric: Object.keys(columns), ...options }).fit(columns);
  const random = new Random(2);
  const hits = range(200).map((trial) => {
    const row = new Float64Array(8);
    source(row, random);
    row[trial % 8] += 10;
    return Number(detector.explain(row).columns[0].column === `x${trial % 8}`);
  });
  expect(mean(hits)).toBeGreaterThan(0.97);
});

it('answers in the units from before the transform', () => {
  const bytes = generate(20_000, 1, logNormal, 1).columns.x0.map((value) => 1000 * value);
  const detector = new OutlierDetector({ numeric: ['bytes'], transform: 'log', components: 1 }).fit({ bytes });
  const [{ value, expected, range: bounds }] = detector.explain({ bytes: 5e6 }).columns;
  expect(value).toBe(5e6);
  expect(Math.abs(Math.log(expected / 1000))).toBeLessThan(0.1);
  expect(Math.abs(Math.log(bounds[1] / 1000) - 2.576)).toBeLessThan(0.2);
});

it('names a rare category, a new one, and a new combination', () => {
  const country = range(20_000).map((row) => (row % 1000 === 999 ? 'AQ' : row % 4 ? 'DE' : 'US'));
  const currency = country.map((code) => (code === 'DE' ? 'EUR' : 'USD'));
  const detector = new OutlierDetector({ numeric: ['age'], categorical: ['country', 'currency', 'shop'] });
  detector.fit({ age, country, currency, shop: labels(20_000, 3) });
  const first = (record) => detector.explain({ age: 40, shop: 'c0', ...record }).columns[0];

  const rare = first({ country: 'AQ', currency: 'USD' });
  expect(rare).toMatchObject({ column: 'country', kind: 'categorical', value: 'AQ', expected: 'DE', rare: true });
  expect(Math.abs(rare.frequency - 0.001)).toBeLessThan(0.0003);
  expect(first({ country: 'DE', currency: 'XAU' })).toMatchObject({ column: 'currency', frequency: 0, rare: true });
  const combination = byName(detector.explain({ age: 40, shop: 'c0', country: 'DE', currency: 'USD' }));
  expect(combination.currency).toMatchObject({ expected: 'EUR', rare: true });
  expect(combination.shop.rare).toBe(false);
});

it("explains by the key's own model, and not at all for an unknown key or an empty row", () => {
  const host = labels(20_000, 2);
  const load = age.map((value, row) => (host[row] === 'c0' ? value : 100 * value));
  const detector = new OutlierDetector({ numeric: ['load'], key: 'host', components: 1 }).fit({ load, host });
  expect(detector.explain({ host: 'c1', load: 40 }).columns[0].expected / 4000).toBeCloseTo(1, 1);
  expect(detector.explain({ host: 'new', load: 40 }).columns).toEqual([]);
  expect(detector.explain({ host: 'c1' }).columns).toEqual([]);
});

it('gives as a reason no number that lies in its range, unless all do', () => {
  const part = (column, value, share) => ({ kind: 'numeric', column, value, expected: 5, range: [2, 8], share });
  expect(reasonsOf([part('a', 7, 0.6), part('b', 9, 0.4)])).toBe('b is 9, expected 5 (2 to 8)');
  expect(reasonsOf([part('a', 7, 0.6), part('b', 3, 0.4)])).toBe(
    'a is 7, expected 5 (2 to 8), and no one number is out of range',
  );
});
