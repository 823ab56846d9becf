// The simulations of the two papers. Neither prints all of its settings: those marked "ours" are our reading.
import { Random } from '../../dist/data/random.js';
import { range } from '../report.js';
import { studentT } from './generators.js';

/** `segments` are [rows, draw], where draw(row in the segment, the row before) gives a number or a row. */
function join(segments) {
  const rows = [];
  const truth = [];
  for (const [length, draw] of segments) {
    if (rows.length > 0) truth.push(rows.length);
    for (let i = 0; i < length; i++) rows.push([draw(i, rows.at(-1) ?? [0, 0])].flat());
  }
  const columns = Object.fromEntries(rows[0].map((_, j) => [`x${j}`, Float64Array.from(rows, (row) => row[j])]));
  return { columns, truth, rows: rows.length };
}

const seeded = (make) => (seed, size) => join(make(new Random(seed), size));

const times = (matrix, vector) => matrix.map((row) => row.reduce((sum, entry, j) => sum + entry * vector[j], 0));
const diagonal = (value) => [
  [value, 0],
  [0, value],
];
const swap = (value) => [
  [0, value],
  [value, 0],
];

const varStep =
  (random, matrix, deviation = 1, mean = 0) =>
  (_, last) =>
    times(matrix, last).map((value, j) => value + (j === 0 ? mean : 0) + deviation * random.normal());

/** The MDL paper's Example 1, as printed. */
export const varExample = seeded((random) => [
  [100, varStep(random, diagonal(0.95), 1)],
  [100, varStep(random, swap(0.95), 2)],
  [100, varStep(random, diagonal(0.95), 3)],
]);

/** The MDL paper's four kinds of change, each of a `size` from 0 to 1. Two columns, a change half-way; sizes ours. */
export const MDL_SCENARIOS = {
  'noise mean, by up to 4': seeded((random, size) => [
    [100, varStep(random, diagonal(0.3))],
    [100, varStep(random, diagonal(0.3), 1, 4 * size)],
  ]),
  'a coefficient, by up to 0.95': seeded((random, size) => [
    [
      100,
      varStep(random, [
        [0, 0],
        [0, 0.3],
      ]),
    ],
    [
      100,
      varStep(random, [
        [0.95 * size, 0],
        [0, 0.3],
      ]),
    ],
  ]),
  'dynamics, with the marginals kept': seeded((random, size) => [
    [100, varStep(random, diagonal(0))],
    [100, varStep(random, swap(0.9 * size), Math.sqrt(1 - (0.9 * size) ** 2))],
  ]),
  'a logistic coefficient, by up to 6': seeded((random, size) =>
    [0, 6 * size].map((weight) => [
      100,
      (_, last) => [weight * (last[1] - 0.5), 0].map((logit) => Number(random.uniform() < 1 / (1 + Math.exp(-logit)))),
    ]),
  ),
};

function skewNormal(random, location, scale, shape) {
  const delta = shape / Math.hypot(1, shape);
  return location + scale * (delta * Math.abs(random.normal()) + Math.sqrt(1 - delta * delta) * random.normal());
}

/** Lines of 50 rows that meet. */
function lines(random, slopes) {
  const startOf = (g) => 50 * slopes.slice(0, g).reduce((sum, slope) => sum + slope, 0);
  return slopes.map((slope, g) => [50, (i) => startOf(g) + slope * i + random.normal()]);
}

/** The cpmm paper's six univariate scenarios. It gives their kinds and counts of segments; every number is ours. */
export const UNIVARIATE_SCENARIOS = {
  '1: means': seeded((random) => [0, 3, -1, 2].map((mean) => [50, () => mean + random.normal()])),
  '2: variances': seeded((random) => [1, 5, 1, 8].map((deviation) => [50, () => deviation * random.normal()])),
  '3: opposed slopes': seeded((random) => lines(random, [0.5, -0.5, 0.5])),
  '4: gradual slopes': seeded((random) => lines(random, [0.1, 0.3, 0.6])),
  '5: steps with t(5) outliers': seeded((random) =>
    [0, 1, -1, 1.5, 0, -1.5, 0.5].map((mean) => [
      70,
      () => (random.uniform() < 50 / 490 ? studentT(random, 5) : mean + 0.7 * random.normal()),
    ]),
  ),
  '6: skewed': seeded((random) =>
    [
      [0, 1, -4],
      [1, 2, 4],
      [-1, 0.5, 4],
      [2, 1, -4],
    ].map((shape) => [50, () => skewNormal(random, ...shape)]),
  ),
};

/** Its two multivariate ones, as printed. The segments' lengths are ours. */
export const MULTIVARIATE_SCENARIOS = {
  '1: correlation': seeded((random) =>
    [0, 0.9, 0].map((correlation) => [
      250,
      () => {
        const common = Math.sqrt(correlation) * random.normal();
        return range(3).map(() => common + Math.sqrt(1 - correlation) * random.normal());
      },
    ]),
  ),
  '2: eight trends': seeded((random) =>
    range(3).map((g) => {
      const coefficients = range(8).map(() => [Math.sqrt(10) * random.normal(), Math.sqrt(0.5) * random.normal()]);
      return [100, (i) => coefficients.map(([start, slope]) => start + slope * (100 * g + i) + random.normal())];
    }),
  ),
};
