// No argument to a change-point kernel may crash the process.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { LEVELS } from '../support/levels.js';

const doubles = (length) => Float64Array.from({ length }, (_, i) => 1 + (i % 7));

/** Arguments that each kernel accepts. */
const CALLS = {
  runningMoments: () => [
    doubles(50),
    doubles(20),
    2,
    1,
    doubles(21 * 6),
    4,
    Int32Array.of(0, 3, 20),
    doubles(21),
    doubles(21 * 4),
    1,
  ],
  segmentCosts: () => [
    Float64Array.of(1, 1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0),
    doubles(200),
    1,
    1,
    doubles(30),
    2,
    0,
    11,
    doubles(11),
  ],
  fitRegressions: () => [3, 1, doubles(12), doubles(12)],
  rowLosses: () => [doubles(50), 2, 1, doubles(15), 3, doubles(17)],
  windowDivergences: () => [doubles(33), doubles(33), 11, 2, 11, doubles(121)],
  coreDistances: () => [doubles(121), 5, 0, 11, doubles(11)],
  growTree: () => [doubles(121), doubles(11), 0, 10, doubles(11), new Int32Array(11), doubles(10)],
  expectMixture: () => [doubles(42), 2, doubles(4), doubles(16), 1, 13, doubles(20), new Int32Array(13)],
  gateDerivatives: () => [doubles(4), 13, 1, 13, doubles(14)],
};

const ODD_NUMBERS = [-1, 0, 1, 2, 0.5, 64, 65, 1e6, 2 ** 31 - 1, 2 ** 31, 1e300, NaN, Infinity, -Infinity];

describe.each(LEVELS)('%s', (level) => {
  const kernels = kernelsFor(level).changes;

  it.each(Object.keys(CALLS))('%s refuses each argument of the wrong type, and each array cut short', (name) => {
    expect(() => kernels[name](...CALLS[name]())).not.toThrow();
    for (const [i, value] of CALLS[name]().entries()) {
      const wrong = [
        undefined,
        '1',
        [1],
        new Float32Array(50),
        ...(typeof value === 'number' ? [-1, 0.5, NaN, 2 ** 31] : []),
      ];
      // The length of `losses` is how many rows are asked for.
      if (value instanceof Float64Array && !(name === 'rowLosses' && i === 5)) wrong.push(value.subarray(0, 1));
      for (const argument of wrong)
        expect(() => kernels[name](...CALLS[name]().with(i, argument)), `argument ${i}`).toThrow(/^expected /);
    }
  });

  it('refuses indices outside the rows, and indices that a kernel could overwrite', () => {
    const withCuts = (cuts) => () => kernels.runningMoments(...CALLS.runningMoments().with(6, cuts));
    for (const cuts of [
      [-1, 3],
      [0, 21],
      [5, 4],
    ])
      expect(withCuts(Int32Array.from(cuts))).toThrow(/rows in order/);
    const call = CALLS.runningMoments();
    expect(() => kernels.runningMoments(...call.with(6, new Int32Array(call[8].fill(0).buffer, 0, 3)))).toThrow(
      /of its own/,
    );
    expect(() => kernels.growTree(...CALLS.growTree().with(5, new Int32Array(11).fill(11)))).toThrow(/newest point/);
  });

  it.each(Object.keys(CALLS))('%s survives any numbers, and writes only inside its arrays', (name) => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...ODD_NUMBERS)), {
      minLength: 1,
      maxLength: 3,
    });
    const survives = (changes) => {
      const fenced = CALLS[name]().map((value) =>
        typeof value === 'number' ? value : value.constructor.of(77, ...value, 77),
      );
      const call = fenced.map((value) => (typeof value === 'number' ? value : value.subarray(1, -1)));
      for (const [argument, place, number] of changes) {
        const i = argument % call.length;
        if (typeof call[i] === 'number') call[i] = number;
        else call[i][place % call[i].length] = number;
      }
      try {
        kernels[name](...call);
      } catch (error) {
        expect(error.message).toMatch(/^expected /);
      }
      expect(fenced.every((value) => typeof value === 'number' || (value[0] === 77 && value.at(-1) === 77))).toBe(true);
    };
    fc.assert(fc.property(edits, survives), { seed: 1, numRuns: 150 });
  });
});
