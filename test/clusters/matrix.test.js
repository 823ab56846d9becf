import { expect, it } from 'vitest';
import { eigen, eigenvalues } from '../../dist/clusters/eigen.js';
import { floored } from '../../dist/clusters/floor.js';
import { Cholesky, identity, sum, symmetric, vector } from '../../dist/clusters/matrix.js';
import { Random } from '../../dist/data/random.js';
import { runSteps } from '../../dist/data/steps.js';

const random = new Random(1);
const noise = (d, scale = () => 1) => symmetric(d, (a, b) => random.normal() * scale(a) * scale(b));

it.each([
  ['one entry', [-3]],
  ['zeros', symmetric(4, () => 0)],
  ['the identity', identity(5)],
  ['rank one', symmetric(9, (a, b) => (a + 1) * (b + 1))],
  ['a zero diagonal', symmetric(8, (a, b) => Number(a === b + 1))],
  ['close pairs', symmetric(21, (a, b) => (a === b ? Math.abs(a - 10) : Number(a === b + 1)))],
  ['noise', noise(70)],
  ['huge entries', noise(6, () => 1e150)],
  ['tiny entries', noise(6, () => 1e-150)],
  ['rising scales', noise(12, (a) => 1e9 ** a)],
  ['falling scales', noise(12, (a) => 1e-9 ** a)],
])('finds orthonormal eigenvectors that rebuild a matrix of %s', (_, matrix) => {
  const { values, vectors } = runSteps(eigen(matrix));
  const d = values.length;
  const unit = Math.max(...matrix.map(Math.abs)) || 1;
  const misses = symmetric(d, (a, b) => {
    const entry = sum(vector(d, (j) => values[j] * vectors[j][a] * vectors[j][b]));
    const product = sum(vector(d, (j) => vectors[a][j] * vectors[b][j]));
    return Math.abs(entry - matrix[a * d + b]) / unit + Math.abs(product - Number(a === b));
  });
  expect(Math.max(...misses)).toBeLessThan(1e-13);
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(runSteps(eigenvalues(matrix))).toEqual(values);
});

it.each([NaN, Infinity])('gives NaN for a matrix with an entry of %d', (entry) => {
  expect(runSteps(eigenvalues([1, entry, entry, 1]))).toEqual([NaN, NaN]);
});

it('raises only the directions that are under the floor', () => {
  expect(runSteps(floored([2, 2, 2, 2], [1, 1]))).toEqual([2.5, 1.5, 1.5, 2.5].map((x) => expect.closeTo(x, 12)));
});

it('pauses often in the work on a wide matrix', () => {
  const matrix = symmetric(128, (a, b) => 0.9 ** (a - b));
  const factor = Cholesky.atOnce(matrix);
  for (const steps of [Cholesky.of(matrix), factor.whitenMatrix(matrix), factor.divergenceOf(matrix), eigen(matrix)])
    expect([...steps].length).toBeGreaterThan(10);
});
