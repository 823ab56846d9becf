// Data whose clusters are known. Each returns its columns and every row's true label, −1 for noise.
import { Random } from '../../dist/data/random.js';
import { range } from '../report.js';

export function labelled(rows, seed, draw) {
  const random = new Random(seed);
  const drawn = range(rows).map(() => draw(random));
  const columns = drawn[0][1].map((_, j) => [`x${j}`, Float64Array.from(drawn, ([, row]) => row[j])]);
  return { columns: Object.fromEntries(columns), labels: drawn.map(([label]) => label) };
}

/** Centres `apart` standard deviations along each of the first two axes, and at their sums. */
const centreOf = (label, dimensions, apart) =>
  range(dimensions).map((j) =>
    dimensions === 1 ? apart * label : j === 0 ? apart * (label % 2) : j === 1 ? apart * (label >> 1) : 0,
  );

/** Unit clusters with Student's tails; `freedom` is a whole number, or Infinity for Gaussians. */
export const blobs = (rows, dimensions, clusters, seed, { freedom = Infinity, apart = 10, noise = 0 } = {}) =>
  labelled(rows, seed, (random) => {
    if (random.uniform() < noise) return [-1, range(dimensions).map(() => apart * (2 * random.uniform() - 0.5))];
    const label = random.below(clusters);
    const squares = freedom === Infinity ? 1 : range(freedom).reduce((sum) => sum + random.normal() ** 2, 0) / freedom;
    return [label, centreOf(label, dimensions, apart).map((centre) => centre + random.normal() / Math.sqrt(squares))];
  });

function poisson(mean, random) {
  let count = 0;
  for (let product = random.uniform(); product > Math.exp(-mean); product *= random.uniform()) count++;
  return count;
}

/**
 * Shoppers in segments. Each segment favours its own columns: it buys there more often, and spends more. A shopper's
 * amounts rise and fall together, and are log-normal pounds and pence, or Poisson `counts`.
 */
export const shoppers = (rows, dimensions, segments, seed, { counts = false } = {}) =>
  labelled(rows, seed, (random) => {
    const label = random.below(segments);
    const wealth = random.normal();
    const amount = (j) => {
      const favoured = j % segments === label;
      if (random.uniform() > (favoured ? 0.9 : 0.15)) return 0;
      if (counts) return poisson(favoured ? 8 : 2, random);
      return Math.round(100 * Math.exp((favoured ? 4 : 2.5) + 0.5 * wealth + 0.6 * random.normal())) / 100;
    };
    return [label, range(dimensions).map(amount)];
  });

/** Hubert and Arabie's adjusted Rand index, over the rows that are not noise. */
export function adjustedRand(truth, found) {
  const rows = range(truth.length).filter((row) => truth[row] !== -1);
  const pairsBy = (keyOf) => {
    const sizes = new Map();
    for (const row of rows) sizes.set(keyOf(row), (sizes.get(keyOf(row)) ?? 0) + 1);
    return [...sizes.values()].reduce((sum, size) => sum + (size * (size - 1)) / 2, 0);
  };
  const [a, b, both] = [(row) => truth[row], (row) => found[row], (row) => `${truth[row]} ${found[row]}`].map(pairsBy);
  const chance = (a * b) / pairsBy(() => 0);
  return a === both && b === both ? 1 : (both - chance) / ((a + b) / 2 - chance);
}
