import { expect, it } from 'vitest';
import { Random, range } from '../support/data.js';
import { detect, levels, series } from './support.js';

const near = (value, tolerance) => ({ asymmetricMatch: (actual) => Math.abs(actual - value) <= tolerance });

/** The effects of the one change in 1,200 rows, each drawn by `draw(isLate, noise, row)`. */
function effectsOf(draw, options) {
  const random = new Random(1);
  const { changePoints } = detect(
    range(1200).map((row) => draw(row >= 600, () => random.normal(), row)),
    options,
  );
  expect(changePoints).toMatchObject([{ index: near(600, 25) }]);
  return changePoints[0].effects;
}

it("names the column whose level changed, in the user's units", () => {
  expect(effectsOf((late, noise) => ({ other: noise(), price: (late ? 1500 : 1000) + 100 * noise() }))).toEqual([
    { kind: 'level', columns: ['price'], before: near(1000, 15), after: near(1500, 15) },
  ]);
});

it('tells a change of spread', () => {
  expect(effectsOf((late, noise) => ({ x: (late ? 30 : 10) * noise() }))).toEqual([
    { kind: 'spread', columns: ['x'], before: near(10, 1), after: near(30, 3) },
  ]);
});

it('tells a change of trend, and does not call it one of level', () => {
  expect(effectsOf((late, noise, row) => ({ x: (late ? -0.2 : 0.1) * (row - 600) + noise() }))).toEqual([
    { kind: 'trend', columns: ['x'], before: near(0.1, 0.002), after: near(-0.2, 0.002) },
  ]);
});

it('tells a change of correlation', () => {
  const draw = (late, noise) => {
    const a = noise();
    return { a, b: (late ? -0.8 : 0.8) * a + 0.6 * noise() };
  };
  expect(effectsOf(draw)).toEqual([
    { kind: 'correlation', columns: ['a', 'b'], before: near(0.8, 0.05), after: near(-0.8, 0.05) },
  ]);
});

it('tells a change of dynamics', () => {
  let x = 0;
  const draw = (late, noise) => {
    x = late ? -0.8 * x + 0.6 * noise() : noise();
    return { x };
  };
  expect(effectsOf(draw)).toEqual([
    { kind: 'dynamics', columns: ['x'], before: near(0, 0.1), after: near(-0.8, 0.08) },
  ]);
});

it('gives levels in the original units after a logarithm', () => {
  expect(
    effectsOf((late, noise) => ({ bytes: (late ? 8000 : 1000) * Math.exp(noise() / 2) }), { transform: 'log' }),
  ).toEqual([{ kind: 'level', columns: ['bytes'], before: near(1000, 70), after: near(8000, 500) }]);
});

it('describes noise-free steps exactly, and constant columns too', () => {
  const { changePoints, segments } = detect({ x: levels([2, 10], [6, 10]), still: levels([1, 20]) });
  expect(changePoints).toMatchObject([
    { index: 10, range: [10, 10], effects: [{ kind: 'level', before: 2, after: 6 }] },
  ]);
  expect(segments[1].columns).toEqual({
    x: { level: 6, trend: 0, spread: 0 },
    still: { level: 1, trend: 0, spread: 0 },
  });
});

it('gives each return to a level its earlier regime', () => {
  const shape = (value, row) => value + [0, 5, 10, 5, 0, 10][Math.floor(row / 100)];
  expect(detect(series(600, 1, { shape })).segments.map(({ regime }) => regime)).toEqual([0, 1, 2, 1, 0, 2]);
});
