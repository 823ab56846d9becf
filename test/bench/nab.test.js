// The expected values are worked by hand from Lavin and Ahmad's definition.
import { expect, it } from 'vitest';
import { rawScore, standardScore } from '../../bench/incidents/nab.js';

const series = { rows: 1000, windows: [[400, 499]] };

it.each([
  ['no alert', [], -1],
  ['the first row of the window', [400], 1],
  ['only the earliest in the window', [400, 450, 499], 1],
  ['half-way: tanh(1.25) / tanh(2.5)', [450], 0.8598],
  ['an alert in the first 15 %', [149, 400], 1],
  ['a false alert before the window', [150, 400], 0.89],
  ['one a width after it: 0.11 tanh(2.5)', [400, 598], 0.8915],
  ['one far after it', [400, 900], 0.89],
])('scores %s', (_, alerts, score) => expect(rawScore(series, alerts)).toBeCloseTo(score, 4));

it('scales from 0 for silence to 100', () => {
  expect(
    [
      [[], []],
      [[400], []],
      [[400], [400]],
    ].map((alerts) => standardScore([series, series], alerts)),
  ).toEqual([0, 50, 100]);
});
