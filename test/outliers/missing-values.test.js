import { OutlierDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { BACKENDS, blank, clusters, errorOf, gaussian, generate, joined, mean, sameBytes } from '../support/data.js';

/** x0 is N(0, 1), and x1 is 10 + 2·x0 + N(0, 1). */
function related(row, random) {
  row[0] = random.normal();
  row[1] = 10 + 2 * row[0] + random.normal();
}
const normalLoss = (value, centre, variance) =>
  (Math.log(2 * Math.PI * variance) + (value - centre) ** 2 / variance) / 2;
const numeric = ['x0', 'x1'];

describe.each(BACKENDS)('on %s', (backend) => {
  const steady = { numeric, components: 1, discount: 1e-5, backend };

  it('scores by the marginal of the values that are there', () => {
    const detector = new OutlierDetector(steady).fit(generate(50_000, 2, related, 1).columns);
    expect(detector.score({ x0: 1.5, x1: null }).logLoss).toBeCloseTo(normalLoss(1.5, 0, 1), 1);
    expect(detector.score({ x1: 13 }).logLoss).toBeCloseTo(normalLoss(13, 10, 5), 1);
    expect(detector.score({ x0: 1.5, x1: 13 }).logLoss).toBeCloseTo(normalLoss(1.5, 0, 1) + normalLoss(13, 13, 1), 1);
  });

  it('learns without bias when a column is missing mostly where the other is high', () => {
    const { columns } = generate(200_000, 2, related, 2);
    columns.x1 = columns.x1.map((value, row) => (columns.x0[row] > 0 && row % 5 > 0 ? NaN : value));
    const detector = new OutlierDetector({ numeric, components: 1, backend }).fit(columns);
    const { expected, range } = detector.explain({ x0: 1, x1: 0 }).columns.find(({ column }) => column === 'x1');
    expect(Math.abs(expected - 12)).toBeLessThan(0.1);
    // The central 99 % of N(·, 1) is 5.15 wide.
    expect(Math.abs(range[1] - range[0] - 5.15)).toBeLessThan(0.3);
    expect(Math.abs(detector.score({ x1: 10 }).logLoss - normalLoss(10, 10, 5))).toBeLessThan(0.05);
  });

  it('gives an empty row no score, and learns nothing from it', () => {
    const detector = new OutlierDetector({ numeric, categorical: ['kind'], key: 'host', backend });
    const before = detector.save();
    const none = { score: NaN, logLoss: NaN, hellinger: NaN, pValue: NaN, isOutlier: false };
    expect(detector.update({ x0: null, x1: NaN, kind: '', host: 'a' })).toEqual(none);
    expect(joined([detector.updateBatch([{}, {}])])).toEqual(joined([none, none]));
    expect(sameBytes(detector.save(), before)).toBe(true);
    expect(detector.update({ kind: 'a' }).score).not.toBeNaN();
  });

  it.each([{}, { model: 'kernel' }])('takes up a column that is missing at first, with %o', (options) => {
    const columns = clusters(12_000, 2);
    columns.x1 = columns.x1.map((value, row) => (row < 500 ? NaN : 1e6 + value));
    const detector = new OutlierDetector({ numeric, backend, ...options });
    const { score, isOutlier } = detector.updateBatch(columns);
    expect(score.every(Number.isFinite)).toBe(true);
    expect(mean(isOutlier.subarray(9000))).toBeLessThan(0.01);
    expect(detector.score({ x0: columns.x0[0], x1: 1e6 + 50 }).isOutlier).toBe(true);
  });
});

// The kernel model errs towards silence when half of a row is missing, as the docs say.
it.each([
  [{}, 0.005],
  [{ model: 'kernel' }, 0.003],
])('flags rows with gaps about as often as full ones, with %o', (options, least) => {
  const columns = blank(clusters(100_000, 4), 0.2, 3);
  const { pValue } = new OutlierDetector({ numeric: Object.keys(columns), ...options }).updateBatch(columns);
  const gapsIn = (row) => Object.values(columns).filter((column) => Number.isNaN(column[row])).length;
  for (const gaps of [0, 1, 2]) {
    const flagged = mean(pValue.filter((_, row) => gapsIn(row) === gaps).map((p) => p < 0.01));
    expect(flagged, `${gaps} gaps`).toBeGreaterThan(least);
    expect(flagged, `${gaps} gaps`).toBeLessThan(0.02);
  }
});

it.each([
  ['x1', { x1: [1, null] }],
  ['x1', { x1: Float64Array.of(1, NaN) }],
  ['kind', { kind: ['a', ''] }],
])("refuses a gap in %s under missing: 'error'", (column, change) => {
  const detector = new OutlierDetector({ numeric, categorical: ['kind'], missing: 'error' });
  const error = errorOf(() => detector.updateBatch({ x0: [1, 2], x1: [1, 2], kind: ['a', 'b'], ...change }));
  expect(error).toMatchObject({ code: 'MISSING_VALUE', row: 1, column });
  expect(detector.stats.rows).toBe(0);
});

it('is not sure of a column from the three values that a category has had of it', () => {
  const columns = generate(4000, 2, gaussian, 1).columns;
  const kind = Array.from(columns.x0, (_, row) => (row % 10 === 0 ? 'sparse' : 'full'));
  for (let row = 0; row < 4000; row += 10) {
    columns.x0[row] += 30;
    columns.x1[row] = row % 1500 === 100 ? 0.5 + row / 1e6 : NaN;
  }
  const detector = new OutlierDetector({ numeric: ['x0', 'x1'], categorical: ['kind'] }).fit({ ...columns, kind });
  const { isOutlier, columns: parts } = detector.explain({ kind: 'sparse', x0: 30, x1: -0.5 });
  const [low, high] = parts.find(({ column }) => column === 'x1').range;
  expect(isOutlier).toBe(false);
  expect(high - low).toBeGreaterThan(2);
});
