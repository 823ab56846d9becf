// `auto` and the on-line detector where the truth is known. The constants were chosen on seeds below these.
import { ChangePointDetector } from '../../dist/index.js';
import { changesOf } from '../changes/detect.js';
import { NOISES, series, shift } from '../changes/generators.js';
import { mean, printTable, range } from '../report.js';

const FIRST_SEED = 100_000;
const seeds = (runs) => range(runs).map((run) => FIRST_SEED + run);
const share = (runs, holds) => `${(100 * mean(seeds(runs).map((seed) => Number(holds(seed))))).toFixed(1)} %`;
const alarms = (runs, rows, options) => share(runs, (seed) => changesOf(series(rows, seed, options)).length > 0);

printTable('Runs with a false alarm', [
  ['Noise', '500 rows (1,000 runs)', '50,000 rows (300 runs)'],
  ...Object.entries(NOISES).map(([name, noise]) => [
    name,
    alarms(1000, 500, { noise }),
    alarms(300, 50_000, { noise }),
  ]),
  [
    '8 random walks (a fifth of the runs)',
    ...[
      [200, 500],
      [60, 50_000],
    ].map((size) => alarms(...size, { noise: NOISES['random walk'], columns: 8 })),
  ],
]);

printTable('A step half-way through 200 rows of white noise (1,000 runs)', [
  ['Step', 'A change is reported', 'Within 10 rows', 'Its range holds the truth'],
  ...[0.5, 1, 1.5].map((size) => {
    const runs = seeds(1000).map(
      (seed) => new ChangePointDetector().detect(series(200, seed, { shape: shift(size, 100) })).changePoints,
    );
    const found = runs.filter((changes) => changes.length > 0);
    const percent = (some, all) => `${((100 * some.length) / all.length).toFixed(1)} %`;
    const near = runs.filter((changes) => changes.some(({ index }) => Math.abs(index - 100) <= 10));
    const covered = found.filter((changes) => changes.some(({ range }) => range[0] <= 100 && range[1] >= 100));
    return [`${size}σ`, percent(found, runs), percent(near, runs), percent(covered, found)];
  }),
]);

function findsBlip(seed) {
  const start = 1000 + ((seed * 7919) % 998_000);
  const found = changesOf(series(1e6, seed, { shape: shift(3, start, start + 60) }));
  return found.length === 2 && Math.abs(found[0] - start) <= 3 && Math.abs(found[1] - start - 60) <= 3;
}
printTable('A 3σ shift of 60 rows among a million (300 runs)', [
  ['Two changes, each within 3 rows'],
  [share(300, findsBlip)],
]);

function medianDelay(size, start) {
  const delays = seeds(201).map((seed) => {
    const alerts = new ChangePointDetector().updateBatch(series(start + 600, seed, { shape: shift(size, start) }));
    return (alerts.find(({ detectedAt }) => detectedAt >= start)?.detectedAt ?? Infinity) - start;
  });
  return delays.sort((a, b) => a - b)[100];
}
printTable('On line: the median rows from a step to its report (201 runs)', [
  ['Step', 'After 100 rows', 'After 300', 'After 2,000'],
  ...[1, 2, 5].map((size) => [`${size}σ`, ...[100, 300, 2000].map((start) => medianDelay(size, start))]),
]);

const onlineAlarms = (noise, runs) =>
  seeds(runs).map((seed) => new ChangePointDetector().updateBatch(series(1e6, seed, { noise })).length);
printTable('On line: false alarms in a million rows', [
  ['Noise', 'In each run'],
  ...['white', 'AR(0.9)', 't(3)', 'random walk', 'exponential', 'log-normal'].map((name) => [
    name,
    onlineAlarms(NOISES[name], name === 'white' ? 10 : 1).join(', '),
  ]),
]);
