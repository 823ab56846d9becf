import { expect, it } from 'vitest';
import { adjustedRand, annotatedF1, covering, matches, pooled } from '../../bench/changes/scores.js';
import { FIXTURES } from '../changes/support.js';

it('matches each change once', () => {
  expect(matches([10, 12, 50], [11, 56], 5)).toBe(1);
  expect(
    pooled(
      [
        { truth: [10, 50], found: [11] },
        { truth: [5], found: [5, 90, 95] },
      ],
      5,
    ),
  ).toEqual({ precision: 2 / 4, recall: 2 / 3, f1: expect.closeTo(4 / 7) });
});

it("gives TCPDBench's published scores for no change in the Nile series", () => {
  const annotations = [[], [28], [], [28], [28]];
  expect(annotatedF1(annotations, [])).toBeCloseTo(0.824, 3);
  expect(covering(annotations, [], 100)).toBeCloseTo(0.758, 3);
});

it("gives scikit-learn's adjusted Rand index", () => {
  expect(adjustedRand([30, 60], [25], 100)).toBeCloseTo(FIXTURES.rand, 12);
});
