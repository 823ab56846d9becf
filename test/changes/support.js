import { readFileSync } from 'node:fs';
import { ChangePointDetector } from 'mixsift';
import { expect } from 'vitest';

export { NOISES, series, shift, steps } from '../../bench/changes/generators.js';

/** Made by changes.py with NumPy, SciPy and scikit-learn. */
export const FIXTURES = JSON.parse(readFileSync(new URL('../fixtures/changes.json', import.meta.url), 'utf8'));

/** cpmm on a part of its grid, which is ten times quicker. */
export const METHODS = [
  ['auto', {}],
  ['mdl', { method: 'mdl' }],
  ['cpmm', { method: 'cpmm', grid: { smoothing: [1, 5], windows: [10], stops: [1] } }],
];

export const detect = (table, options) => new ChangePointDetector(options).detect(table);

export const changesOf = (table, options) => detect(table, options).changePoints.map(({ index }) => index);

export function expectNear(found, truth, margin) {
  const snapped = found.map((row, i) => (Math.abs(row - truth[i]) <= margin ? truth[i] : row));
  expect(snapped).toEqual(truth);
}

/** Each level for its count of rows. */
export const levels = (...runs) => runs.flatMap(([level, rows]) => Array(rows).fill(level));
