import { OutlierDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { coverage, simulate } from '../../dist/cli/simulation.js';
import { gaussian, generate, logNormal, mean, mixture, newMode, range, scattered, studentT3 } from '../support/data.js';

function run(rows, dimensions, source, options) {
  const { columns, planted } = generate(rows, dimensions, source, 11);
  const results = new OutlierDetector({ numeric: Object.keys(columns), ...options }).updateBatch(columns);
  const flaggedShare = (isPlanted, from = 0, to = rows) =>
    mean(results.isOutlier.filter((_, row) => planted[row] === Number(isPlanted) && row >= from && row < to));
  return { ...results, flaggedShare };
}

describe.each([{}, { model: 'kernel' }])('with %o', (options) => {
  it.each([0.01, 0.001])('flags about %d of a clean mixture when that is the alert rate', (alertRate) => {
    const { flaggedShare, pValue, isOutlier } = run(100_000, 4, mixture([0.5, 0.3, 0.2], 4, 7), {
      ...options,
      alertRate,
    });
    expect(flaggedShare(false) / alertRate).toBeGreaterThan(0.7);
    expect(flaggedShare(false) / alertRate).toBeLessThan(1.4);
    expect(isOutlier.every((verdict, row) => verdict === Number(pValue[row] < alertRate))).toBe(true);
  });

  it('gives clean data evenly spread p-values', () => {
    const { pValue } = run(50_000, 3, gaussian, options);
    for (const level of [0.05, 0.2, 0.5, 0.8]) expect(mean(pValue.map((p) => p < level))).toBeCloseTo(level, 1);
  });

  it.each([studentT3, logNormal])('does not take a heavy tail for outliers (%o)', (source) => {
    expect(run(100_000, 3, source, options).flaggedShare(false)).toBeLessThan(0.0025);
  });

  it('flags scattered outliers even when they are ten times the alert rate', () => {
    const { flaggedShare } = run(50_000, 3, scattered(0.01), options);
    expect(flaggedShare(true, 200)).toBeGreaterThan(0.98);
    expect(flaggedShare(false)).toBeLessThan(0.002);
  });

  it.each([0.2, 1])('flags a new mode with a share of %d at first, and then learns it', (share) => {
    const { flaggedShare } = run(35_000, 3, newMode(share, 20_000), options);
    expect(flaggedShare(true, 20_000, 20_100)).toBeGreaterThan(0.9);
    expect(flaggedShare(true, 30_000)).toBeLessThan(0.01);
  });

  it("ranks the outliers of the paper's simulation within the top tenth", () => {
    const covered = range(5).map((seed) => {
      const { columns, groups } = simulate(seed + 20);
      const { score } = new OutlierDetector({ numeric: Object.keys(columns), ...options }).updateBatch(columns);
      return coverage(score, (row) => groups[row] > 0, [0.1])[0];
    });
    expect(mean(covered)).toBeGreaterThan(0.95);
  });
});

it('flags a dense burst to its end, and its return', () => {
  const [first, second] = [newMode(1, 10_000, 11_000), newMode(1, 20_000, 21_000)];
  const { flaggedShare } = run(21_000, 3, (row, random, i) => (i < 15_000 ? first : second)(row, random, i));
  expect(flaggedShare(true)).toBeGreaterThan(0.95);
});

it('scores from the first row, and withholds the verdict for the first 100 only', () => {
  const { columns } = generate(150, 2, gaussian, 1);
  columns.x0[90] = 50;
  columns.x1[140] = 50;
  const { score, pValue, isOutlier } = new OutlierDetector({ numeric: ['x0', 'x1'] }).updateBatch(columns);
  expect(score.every(Number.isFinite)).toBe(true);
  expect(pValue.findIndex((p) => p < 1)).toBe(100);
  expect([...isOutlier.keys()].filter((row) => isOutlier[row])).toEqual([140]);
});

it.each([0, 20, 149])('finds an outlier at row %i of 150 by fitting and then scoring', (row) => {
  for (const seed of range(10)) {
    const { columns } = generate(150, 7, mixture([1], 7, seed), seed);
    columns.x2[row] += 12;
    const { score } = new OutlierDetector({ numeric: Object.keys(columns) }).fit(columns).scoreBatch(columns);
    expect(score.indexOf(Math.max(...score))).toBe(row);
  }
});

it('takes ln(x + 0.1) of the columns in `transform`', () => {
  const { columns } = generate(300, 2, logNormal, 1);
  const logged = { x0: columns.x0.map((value) => Math.log(value + 0.1)), x1: columns.x1 };
  const transformed = new OutlierDetector({ numeric: ['x0', 'x1'], transform: { x0: 'log' } }).updateBatch(columns);
  expect(transformed).toEqual(new OutlierDetector({ numeric: ['x0', 'x1'] }).updateBatch(logged));
});

it.each([1, 3, 10, 30])("has a Hellinger score near that of the paper's step, %iσ from one Gaussian", (sigmas) => {
  const [d, r] = [3, 0.0003];
  const { columns } = generate(30_000, d, gaussian, 1);
  const detector = new OutlierDetector({ numeric: Object.keys(columns), components: 1 }).fit(columns);
  // The distance follows from the log loss, so the model's own error plays no part.
  const [centre, row] = [0, sigmas].map((x0) => detector.score({ x0, x1: 0, x2: 0 }));
  const m = 2 * (row.logLoss - centre.logLoss);
  // Two Gaussians' overlap, for a mean that moves by r·√m and variances of λ along the row and 1 − r across it.
  const lambda = (1 - r) * (1 + r * m);
  const ofVariance = (ratio) => Math.sqrt((2 * Math.sqrt(ratio)) / (1 + ratio));
  const overlap = ofVariance(lambda) * ofVariance(1 - r) ** (d - 1) * Math.exp((-r * r * m) / (4 * (1 + lambda)));
  expect(row.hellinger / ((2 - 2 * overlap) / (r * r))).toBeCloseTo(1, 1);
});
