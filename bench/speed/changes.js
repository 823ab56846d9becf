// Change points on one thread. Each table's cases take turns in one process, and each figure is a median.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { machine } from '../../dist/cli/info.js';
import { ChangePointDetector } from '../../dist/index.js';
import { loadNative } from '../../dist/kernels/native.js';
import { changesOf } from '../changes/detect.js';
import { NOISES, series, steps } from '../changes/generators.js';
import { MULTIVARIATE_SCENARIOS } from '../changes/paper-series.js';
import { printTable, range } from '../report.js';

const levels = loadNative().supported.toReversed();
const three = (value) => String(Number(value.toPrecision(3)));

function milliseconds(works, rounds) {
  const time = (work) => {
    globalThis.gc?.();
    const started = performance.now();
    work();
    return performance.now() - started;
  };
  for (const work of works) work();
  const times = range(rounds).map(() => works.map(time));
  return works.map((_, i) => times.map((round) => round[i]).sort((a, b) => a - b)[rounds >> 1]);
}

function backendLine(name, work, rounds) {
  const times = milliseconds(
    [...levels, 'js'].map((backend) => () => work(backend)),
    rounds,
  );
  const js = times.pop();
  return [name, three(js), ...times.map((time) => `${three(time)} (${(js / time).toFixed(1)}×)`)];
}

// First, as a child process starts with its parent's peak.
const script = fileURLToPath(new URL('../changes/peak-memory.js', import.meta.url));
const peak = (columns) => `${Number(execFileSync(process.execPath, [script, '1e7', `${columns}`])).toFixed(2)}×`;
printTable('Peak memory beyond the input at 10 million rows, as a multiple of the input', [
  ['1 column', '3 columns'],
  [peak(1), peak(3)],
]);

const stepped = steps(100_000, 3, 20, 1).columns;
const correlated = MULTIVARIATE_SCENARIOS['1: correlation'](1).columns;
const noise = series(100_000, 1);
const detects = (columns, options) => (backend) => changesOf(columns, { ...options, backend });
printTable(`Milliseconds, and times as fast as JavaScript (${machine()})`, [
  ['Work', 'js', ...levels],
  backendLine('`auto`, 100,000 × 3', detects(stepped, {}), 11),
  backendLine('`mdl`, 100,000 × 3', detects(stepped, { method: 'mdl' }), 7),
  backendLine('`mdl`, 100,000 × 3, 2,000 windows', detects(stepped, { method: 'mdl', windowCount: 2000 }), 7),
  backendLine('`cpmm`, 750 × 3', detects(correlated, { method: 'cpmm' }), 3),
  backendLine('`updateBatch`, 100,000 × 1', (backend) => new ChangePointDetector({ backend }).updateBatch(noise), 7),
]);

const SHAPES = {
  '3 columns, 20 changes': (rows) => steps(rows, 3, 20, 1).columns,
  '1 column, 20 changes': (rows) => steps(rows, 1, 20, 1).columns,
  '1 column, a change every 1,000 rows': (rows) => steps(rows, 1, rows / 1000, 1).columns,
  '1 column, white noise': (rows) => series(rows, 1),
  '1 column, AR(0.9)': (rows) => series(rows, 1, { noise: NOISES['AR(0.9)'] }),
};
printTable('`auto` by length, in milliseconds', [
  ['Series', '1 million rows', '10 million', 'Ratio'],
  ...Object.entries(SHAPES).map(([name, make]) => {
    const [short, long] = milliseconds(
      [make(1e6), make(1e7)].map((columns) => () => changesOf(columns)),
      3,
    );
    return [name, three(short), three(long), `${(long / short).toFixed(1)}×`];
  }),
]);
