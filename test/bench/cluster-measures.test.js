import { expect, it } from 'vitest';
import { adjustedRand } from '../../bench/clusters/generators.js';
import { scoreRun } from '../../bench/clusters/simulation.js';

it("gives the adjusted Rand index in scikit-learn's documentation", () => {
  expect(adjustedRand([0, 0, 0, 1, 1, 1], [0, 0, 1, 1, 2, 2])).toBeCloseTo(0.2424, 4);
});

it('scores a run by its right steps, its identified changes and its false alarms', () => {
  const truth = [3, 3, 3, 5, 5, 5, 5, 5];
  expect(scoreRun(truth, [3, 3, 3, 4, 4, 5, 5, 5])).toEqual([6 / 8, 1, 0]);
  expect(scoreRun(truth, [3, 4, 3, 4, 4, 4, 5, 5])).toEqual([4 / 8, 0, 3 / 4]);
});
