// The number of clusters that the defaults choose, on generated and public data.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GaussianMixture } from 'mixsift';
import Papa from 'papaparse';
import { adjustedRand, blobs, labelled, shoppers } from '../clusters/generators.js';
import { hasPublicData } from '../public-data.js';
import { mean, printTable, range } from '../report.js';

const RUNS = 20;
// Plain Gaussians run to the cap on K, which is slow.
const PLAIN_RUNS = 2;
// biome-ignore format: rows by columns
const SIZES = [[200, 2], [1000, 2], [1000, 5], [10_000, 3], [10_000, 8]];
// biome-ignore format: rows by columns
const SHOP_SIZES = [[500, 6], [2000, 6], [10_000, 4]];

const oneGroup = (value) => (rows, d, seed) => labelled(rows, seed, (random) => [0, range(d).map(() => value(random))]);

function line(sizes, name, k, draw, options = {}) {
  const runs = sizes.flatMap(([rows, d], size) =>
    range(RUNS).map((run) => {
      const { columns, labels } = draw(rows, d, 1000 + RUNS * size + run);
      const fit = (robust) => new GaussianMixture({ ...options, robust, threads: 1, onWarning() {} }).fit(columns);
      const mixture = fit(true);
      return [mixture.k === k, adjustedRand(labels, mixture.labels), run < PLAIN_RUNS ? fit(false).k === k : undefined];
    }),
  );
  const [right, agreement, plain] = range(3).map((i) =>
    mean(runs.filter((run) => run[i] !== undefined).map((run) => Number(run[i]))),
  );
  return [name, `${(100 * right).toFixed(0)} %`, k === 1 ? '' : agreement.toFixed(3), `${(100 * plain).toFixed(0)} %`];
}

printTable(`Runs with the right K, of ${RUNS} at each size`, [
  ['Data', 'Right K', 'Adjusted Rand', 'Right K with `robust: false`'],
  line(SIZES, 'One Gaussian', 1, (rows, d, seed) => blobs(rows, d, 1, seed)),
  line(SIZES, 'One t(3) cluster', 1, (rows, d, seed) => blobs(rows, d, 1, seed, { freedom: 3 })),
  line(SIZES, 'Three t(3) clusters', 3, (rows, d, seed) => blobs(rows, d, 3, seed, { freedom: 3 })),
  line(SIZES, 'Three Gaussians, 2 % uniform noise', 3, (rows, d, seed) => blobs(rows, d, 3, seed, { noise: 0.02 })),
  line(SIZES, 'Three Gaussians, 10 % uniform noise', 3, (rows, d, seed) => blobs(rows, d, 3, seed, { noise: 0.1 })),
  line(
    SIZES,
    'Uniform',
    1,
    oneGroup((random) => random.uniform()),
  ),
  line(
    SIZES,
    'Log-normal, with no `transform`',
    1,
    oneGroup((random) => Math.exp(random.normal())),
  ),
  line(SHOP_SIZES, 'Spending, one segment', 1, (rows, d, seed) => shoppers(rows, d, 1, seed), { transform: 'log' }),
  line(SHOP_SIZES, 'Spending, three segments', 3, (rows, d, seed) => shoppers(rows, d, 3, seed), { transform: 'log' }),
  line(SHOP_SIZES, 'Counts, three segments', 3, (rows, d, seed) => shoppers(rows, d, 3, seed, { counts: true })),
]);

const pathOf = (name) => join(process.env.MIXSIFT_DATA, 'clusters', `${name}.csv`);

function publicLine(name) {
  const [, ...rows] = Papa.parse(readFileSync(pathOf(name), 'utf8'), { skipEmptyLines: true }).data;
  const table = rows.map((row) => row.slice(0, -1).map(Number));
  const fits = range(10).map((seed) => new GaussianMixture({ seed }).fit(table));
  const agreement = adjustedRand(
    rows.map((row) => row.at(-1)),
    fits[0].labels,
  );
  return [name, fits[0].k, [...new Set(fits.map(({ k }) => k))].join(', '), agreement.toFixed(3)];
}

if (hasPublicData('the public cluster sets')) {
  printTable('Public sets', [
    ['Set', 'K', 'Over 10 seeds', 'Adjusted Rand'],
    ...['faithful', 'iris', 'r15', 's1'].map(publicLine),
  ]);
  const flags = '--time date --id customer --window 28 --log christmas,bags,lights,kitchen,party,other --format ndjson';
  const command = [
    fileURLToPath(new URL('../../bin/mixsift.js', import.meta.url)),
    'track',
    pathOf('online-retail-daily'),
    ...flags.split(' '),
  ];
  const steps = execFileSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' })
    .trimEnd()
    .split('\n')
    .map((text) => JSON.parse(text));
  const turns = steps.filter(({ k }, t) => t === 0 || k !== steps[t - 1].k);
  printTable(`Online retail: K changes on ${turns.length - 1} of ${steps.length} days`, [
    ['From', 'K', "Each cluster's customers, and the share of them who bought Christmas goods"],
    ...turns.map(({ time, k, clusters }) => [
      time,
      k,
      clusters.map(({ size, presence }) => `${size} (${(100 * presence.christmas).toFixed(0)} %)`).join(', '),
    ]),
  ]);
}
