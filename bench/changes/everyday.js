// The series that servers and businesses have. Each kind takes a count of rows and a seed, and gives a list of numbers.
import { Random } from '../../dist/data/random.js';
import { autoregressive, studentT } from './generators.js';

export function poisson(random, mean) {
  if (mean > 200) return Math.round(mean + Math.sqrt(mean) * random.normal());
  let count = 0;
  for (let product = random.uniform(); product > Math.exp(-mean); product *= random.uniform()) count++;
  return count;
}

/** @param rule Takes a Random and the count of rows, and gives a function from a row to its value. */
export const kind = (rule) => (rows, seed) => {
  const at = rule(new Random(seed), rows);
  return Float64Array.from({ length: rows }, (_, row) => at(row));
};

export const wave = (row, period) => Math.sin((2 * Math.PI * row) / period);
export const isOpen = (row, period) => (row % period) / period >= 0.375 && (row % period) / period < 0.71;
export const isWeekend = (row, day) => Math.floor(row / day) % 7 >= 5;

/** The running total of a kind. */
export const totalOf =
  (rates, start = 100_000) =>
  (rows, seed) => {
    let total = start;
    return rates(rows, seed).map((rate) => {
      total += rate;
      return total;
    });
  };

/** Each takes a function that says whether a row is after the change. */
export const CHANGING_NOISES = {
  'two levels': (after) => (random) => (row) =>
    100 + 30 * (random.uniform() < (after(row) ? 0.7 : 0.3)) + random.normal(),
  'a rare second level': (after) => (random) => (row) =>
    100 + 30 * (random.uniform() < 0.03) + random.normal() + 2 * after(row),
  'mostly zeros': (after) => (random) => (row) =>
    random.uniform() < (after(row) ? 0.5 : 0.1) ? Math.round(400 * Math.exp(0.7 * random.normal())) : 0,
  'half zeros, then none else': (after) => (random) => (row) =>
    random.uniform() < 0.5 && !after(row) ? Math.round(700 + 50 * random.normal()) : 0,
  'uptime, mostly 100': (after) => (random) => (row) =>
    random.uniform() < (after(row) ? 0.6 : 0.15) ? 100 + 2 * Math.log(1 - random.uniform()) : 100,
  'Poisson(0.05)': (after) => (random) => (row) => poisson(random, after(row) ? 0.6 : 0.05),
  'Poisson(1)': (after) => (random) => (row) => poisson(random, after(row) ? 2.5 : 1),
  exponential: (after) => (random) => (row) => -Math.log(1 - random.uniform()) * (after(row) ? 3 : 1),
  'log-normal': (after) => (random) => (row) => Math.exp(random.normal() + after(row)),
  'log-normal, σ = 2': (after) => (random) => (row) => Math.exp(2 * (random.normal() + after(row))),
  'log-normal AR(0.7)': (after) => (random) => {
    const next = autoregressive(0.7)(random);
    return (row) => Math.exp(0.7 * next() + 2.5 * after(row));
  },
  'AR(0.95) plus white': (after) => (random) => {
    const next = autoregressive(0.95)(random);
    return (row) => 0.31 * next() + random.normal() + 6 * after(row);
  },
  'AR(0.99) plus white': (after) => (random) => {
    const next = autoregressive(0.99)(random);
    return (row) => 0.2 * next() + random.normal() + 6 * after(row);
  },
  'a random walk plus white': (after) => (random) => {
    const next = autoregressive(1)(random);
    return (row) => 0.3 * next() + random.normal() + 6 * after(row);
  },
};

/** Each has unit noise at most, and takes a period and the step to add at a row. */
export const SEASONS = {
  wave: (period, step) => (random) => (row) => 5 * wave(row, period) + random.normal() + step(row),
  'weak wave': (period, step) => (random) => (row) => wave(row, period) + random.normal() + step(row),
  'office hours': (period, step) => (random) => (row) => 20 * isOpen(row, period) + random.normal() + step(row),
  'amplitude drifting by 30 %': (period, step) => (random, rows) => (row) =>
    (10 + (3 * row) / rows) * wave(row, period) + random.normal() + step(row),
  multiplicative: (period, step) => (random) => (row) =>
    (1 + 0.6 * wave(row, period)) * (20 + random.normal() + step(row)),
  counts: (period, step) => (random) => (row) => poisson(random, (1 + 0.8 * wave(row, period)) * (25 + 5 * step(row))),
  'with t(3) noise': (period, step) => (random) => (row) =>
    5 * wave(row, period) + 0.6 * studentT(random, 3) + step(row),
};

const never = () => false;
const none = () => 0;
const steadyRate = kind((random) => () => poisson(random, 100));

/** None of these changes. */
export const STEADY = {
  ...Object.fromEntries(Object.entries(CHANGING_NOISES).map(([name, rule]) => [name, kind(rule(never))])),
  ...Object.fromEntries(Object.entries(SEASONS).map(([name, rule]) => [`season: ${name}`, kind(rule(24, none))])),
  'season: days and weeks': kind(
    (random) => (row) => poisson(random, (isOpen(row, 12) ? 60 : 8) * (isWeekend(row, 12) ? 0.4 : 1)),
  ),
  'season: silent nights': kind((random) => (row) => poisson(random, isOpen(row, 48) ? 12 : 0)),
  'season: with AR(0.7) noise': kind((random) => {
    const next = autoregressive(0.7)(random);
    return (row) => 8 * wave(row, 48) + next();
  }),
  'season: growing by 0.03 % a row': kind(
    (random) => (row) => Math.exp(0.0003 * row + 0.03 * random.normal()) * (1 + 0.3 * wave(row, 12)),
  ),
  'season: 17.3 rows': kind((random) => (row) => 5 * wave(row, 17.3) + random.normal()),
  'total: of counts': totalOf(steadyRate),
  'total: of rare events': totalOf(kind((random) => () => poisson(random, 0.1))),
  'total: of log-normal amounts': totalOf(kind((random) => () => Math.exp(1.5 * random.normal()))),
  'total: with a season': totalOf(kind((random) => (row) => poisson(random, isOpen(row, 24) ? 200 : 20))),
  'total: with resets': kind((random) => {
    let total = 5000;
    return () => {
      total = (random.uniform() < 0.01 ? 0 : total) + poisson(random, 100);
      return total;
    };
  }),
};

/** Running totals that change at row `at`. */
export const TOTALS = {
  ...Object.fromEntries(
    [1.5, 0.5, 0].map((factor) => [
      `rate × ${factor}`,
      (at) => totalOf(kind((random) => (row) => poisson(random, row < at ? 100 : 100 * factor))),
    ]),
  ),
  "a loss of 20 rows' growth": (at) => totalOf(kind((random) => (row) => (row === at ? -2000 : poisson(random, 100)))),
};
