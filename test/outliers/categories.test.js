import { OutlierDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import {
  BACKENDS,
  gaussian,
  generate,
  labels,
  largestError,
  mean,
  Random,
  range,
  sameBytes,
  toRecords,
} from '../support/data.js';

/** The paper's figure 1 done literally, over the cells seen so far and one for the unseen. */
function literalSdle(categories, discount) {
  const counts = new Map([[null, 0]]);
  const probabilities = (t) => {
    const total = (1 - (1 - discount) ** t) / discount + counts.size / 2;
    return new Map([...counts].map(([cell, count]) => [cell, (count + 0.5) / total]));
  };
  return categories.map((category, t) => {
    counts.set(category, counts.get(category) ?? 0);
    const before = probabilities(t);
    for (const [cell, count] of counts) counts.set(cell, (1 - discount) * count + Number(cell === category));
    const moved = [...probabilities(t + 1)].map(
      ([cell, after]) => (Math.sqrt(after) - Math.sqrt(before.get(cell))) ** 2,
    );
    return { logLoss: -Math.log(before.get(category)), hellinger: moved.reduce((a, b) => a + b) / discount ** 2 };
  });
}

describe.each(BACKENDS)('on %s', (backend) => {
  it.each([
    [7, 1e-6],
    [200, 1 / 16],
  ])('follows SDLE over %i categories, with the Hellinger score within %d', (count, error) => {
    const category = labels(3000, count);
    const expected = literalSdle(category, 0.01);
    const { logLoss, hellinger } = new OutlierDetector({
      categorical: ['category'],
      discount: 0.01,
      backend,
    }).updateBatch({ category });
    expect(
      largestError(
        logLoss,
        expected.map((row) => row.logLoss),
      ),
    ).toBeLessThan(1e-9);
    const errors = expected.map((row, i) => Math.abs(row.hellinger - hellinger[i]));
    // The bound holds once the total count has levelled off.
    expect(Math.max(...errors.slice(500))).toBeLessThan(error);
  });
});

it('flags a new category, and not one that has always had 2 % of the rows', () => {
  const random = new Random(1);
  const service = range(20_000).map(() => (random.uniform() < 0.02 ? 'ftp' : 'http'));
  const detector = new OutlierDetector({ categorical: ['service'] });
  expect(mean(detector.updateBatch({ service }).isOutlier.subarray(1000))).toBe(0);
  expect(detector.score({ service: 'gopher' }).isOutlier).toBe(true);
});

it('judges numbers by the category that they come with', () => {
  const { columns } = generate(5000, 1, gaussian, 1);
  const kind = labels(5000, 2);
  const detector = new OutlierDetector({ numeric: ['size'], categorical: ['kind'] });
  detector.fit({ kind, size: columns.x0.map((value, row) => value + (kind[row] === 'c0' ? 0 : 20)) });
  expect(detector.score({ kind: 'c1', size: 20 }).isOutlier).toBe(false);
  expect(detector.score({ kind: 'c0', size: 20 }).isOutlier).toBe(true);
});

it('keeps its size however many categories come, and makes room for one that becomes frequent', () => {
  const detector = new OutlierDetector({ numeric: ['size'], categorical: ['id'], maxCells: 20 });
  const { x0: size } = generate(10_240, 1, gaussian, 1).columns;
  const sizes = range(4).map(
    (round) => detector.fit({ size, id: range(10_240).map((i) => `${round}-${i}`) }).save().length,
  );
  expect(sizes[3]).toBeLessThan(1.02 * sizes[0]);
  expect(detector.stats.cells).toBe(20);

  const isLate = (row) => row % 2 === 0;
  const id = range(10_240).map((row) => (isLate(row) ? 'late' : `rare-${row}`));
  detector.fit({ size: size.map((value, row) => value + (isLate(row) ? 30 : 0)), id });
  expect(detector.stats.cells).toBe(20);
  expect(detector.score({ id: 'late', size: 30 }).pValue).toBeGreaterThan(0.1);
  expect(detector.score({ id: 'late', size: 0 }).isOutlier).toBe(true);
  expect(detector.score({ id: 'rare', size: 0 }).isOutlier).toBe(false);
});

it('takes 1 and "1" as one category, every kind of missing as another, and keeps combinations apart', () => {
  const detector = new OutlierDetector({ numeric: ['x'], categorical: ['a', 'b'] });
  const cellsAfter = (...pairs) => detector.fit(pairs.map((pair) => [0, ...pair])).stats.cells;
  expect(cellsAfter([1, true], ['1', 'true'], [1n, true])).toBe(1);
  expect(cellsAfter([null, 'x'], [undefined, 'x'], ['', 'x'], [NaN, 'x'])).toBe(2);
  expect(cellsAfter(['ab', 'c'], ['a', 'bc'], ['1:a', '__proto__'], ['x', ''])).toBe(6);
});

describe.each(BACKENDS)('a category that has long said nothing of the numbers, on %s', (backend) => {
  const ROWS = 16_000;
  // In strict turns, which a sample of every eighth row would never leave.
  const kind = range(ROWS).map((row) => `c${row % 2}`);
  const { x0, x1 } = generate(ROWS, 2, gaussian, 1).columns;
  const table = { kind, x0: x0.map((value, row) => value + (row >= 8000 && kind[row] === 'c1' ? 12 : 0)), x1 };
  const create = () => new OutlierDetector({ numeric: ['x0', 'x1'], categorical: ['kind'], discount: 0.002, backend });

  it('is heeded once it does', () => {
    const detector = create().fit(table);
    expect(detector.score({ kind: 'c1', x0: 12, x1: 0 }).isOutlier).toBe(false);
    expect(detector.score({ kind: 'c0', x0: 12, x1: 0 }).isOutlier).toBe(true);
  });

  it('gets the same bits one record at a time', () => {
    const [whole, single] = [create(), create()];
    const { score } = whole.updateBatch(table);
    expect(toRecords(table).findIndex((record, row) => single.update(record).score !== score[row])).toBe(-1);
    expect(sameBytes(single.save(), whole.save())).toBe(true);
  });
});
