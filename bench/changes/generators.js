// Seeded series with known changes.
import { Random } from '../../dist/data/random.js';
import { range } from '../report.js';

export function studentT(random, degrees) {
  let squares = 0;
  for (let i = 0; i < degrees; i++) squares += random.normal() ** 2;
  return random.normal() / Math.sqrt(squares / degrees);
}

/** Stationary from its first row, unless `carry` is 1. */
export const autoregressive = (carry) => (random) => {
  let last = carry < 1 ? random.normal() / Math.sqrt(1 - carry * carry) : 0;
  return () => {
    last = carry * last + random.normal();
    return last;
  };
};

/** Each takes a Random, and gives a function that draws the next row. */
export const NOISES = {
  white: (random) => () => random.normal(),
  'AR(0.9)': autoregressive(0.9),
  't(3)': (random) => () => studentT(random, 3),
  'random walk': autoregressive(1),
  'AR(0.5)': autoregressive(0.5),
  exponential: (random) => () => -Math.log(1 - random.uniform()),
  'log-normal': (random) => () => Math.exp(random.normal()),
  '0/1, one in ten': (random) => () => Number(random.uniform() < 0.1),
};

/** Columns x0, x1, … of independent noise, each value passed through `shape(noise, row, column)`. */
export function series(rows, seed, { noise = NOISES.white, columns = 1, shape = (value) => value } = {}) {
  const random = new Random(seed);
  const column = (j) => {
    const draw = noise(random);
    const values = new Float64Array(rows);
    for (let row = 0; row < rows; row++) values[row] = shape(draw(), row, j);
    return values;
  };
  return Object.fromEntries(range(columns).map((j) => [`x${j}`, column(j)]));
}

/** A shape that raises rows `from` to `to` by `size`. */
export const shift =
  (size, from, to = Infinity) =>
  (value, row) =>
    row >= from && row < to ? value + size : value;

/** White noise with `changes` nearly evenly spaced steps, of 1 to 3 deviations in each column. */
export function steps(rows, columns, changes, seed) {
  const random = new Random(seed + 1e6);
  const length = rows / (changes + 1);
  const truth = range(changes).map((i) => Math.round(length * (i + 0.75 + random.uniform() / 2)));
  const data = series(rows, seed, { columns });
  for (const values of Object.values(data)) {
    for (let row = 0, next = 0, level = 0; row < rows; row++) {
      if (row === truth[next]) {
        level += (random.uniform() < 0.5 ? -1 : 1) * (1 + 2 * random.uniform());
        next++;
      }
      values[row] += level;
    }
  }
  return { columns: data, truth };
}
