// What a second thread gives an outlier detector, and the share of the work that stays on one.
import { OutlierDetector } from 'mixsift';
import { mixtureColumns } from '../../dist/cli/timing.js';
import { Random } from '../../dist/data/random.js';
import { range, startTable } from '../report.js';

const ROUNDS = Number(process.env.MIXSIFT_ROUNDS ?? 11);
const KEYS = 10_000;
const random = new Random(1);

function detectorFor(table, options) {
  const numeric = Object.keys(table).filter((name) => name !== 'host');
  return new OutlierDetector({ numeric, backend: 'native', ...options }).fit(table);
}

const byThreads = (table, call, options) =>
  [1, 2].map((threads) => {
    const detector = detectorFor(table, { ...options, threads });
    return () => detector[call](table);
  });

function keyed() {
  const names = range(KEYS).map((key) => `host-${key}`);
  const table = mixtureColumns(1e6, 3, 2);
  return { ...table, host: Array.from(table.x0, () => names[random.below(KEYS)]) };
}

function twoDetectors(table) {
  const calls = range(2).map(() => {
    const detector = detectorFor(table, { threads: 1 });
    return () => detector.updateBatchAsync(table);
  });
  return [() => calls[0]().then(calls[1]), () => Promise.all(calls.map((call) => call()))];
}

const CASES = {
  '`scoreBatch`, a million rows by 3': () => byThreads(mixtureColumns(1e6, 3, 2), 'scoreBatch'),
  '`scoreBatch`, 400,000 rows by 16': () => byThreads(mixtureColumns(4e5, 16, 2), 'scoreBatch'),
  '`updateBatch`, a million rows by 3, 10,000 keys': () => byThreads(keyed(), 'updateBatch', { key: 'host' }),
  '`detect`, 3 million rows by 3': () => byThreads(mixtureColumns(3e6, 3, 2), 'detect'),
  "Two detectors' `updateBatchAsync`, at once over in turn": () => twoDetectors(mixtureColumns(1e6, 3, 2)),
};

async function milliseconds(work) {
  globalThis.gc?.();
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const printRow = startTable(`Medians of ${ROUNDS} turns`, [
  'Call',
  'Two threads over one',
  'Serial share',
  'Estimate, 8 cores',
  'Estimate, 32 cores',
]);
for (const [name, prepare] of Object.entries(CASES)) {
  const [one, two] = prepare();
  const ratios = [];
  for (const _ of range(ROUNDS)) ratios.push((await milliseconds(one)) / (await milliseconds(two)));
  const ratio = ratios.sort((a, b) => a - b)[ROUNDS >> 1];
  // Amdahl's law, solved for the share.
  const serial = Math.max(2 / ratio - 1, 0);
  const estimates = [8, 32].map((cores) => `${(1 / (serial + (1 - serial) / cores)).toFixed(1)}×`);
  printRow([name, `${ratio.toFixed(2)}×`, `${Math.round(100 * serial)} %`, ...estimates]);
}
