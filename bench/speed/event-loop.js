// The longest that each async call keeps the event loop waiting, and what the call costs over its plain form.
import { ChangePointDetector, GaussianMixture, OutlierDetector } from 'mixsift';
import { mixtureColumns } from '../../dist/cli/timing.js';
import { Random } from '../../dist/data/random.js';
import { range, startTable } from '../report.js';

const ROUNDS = Number(process.env.MIXSIFT_ROUNDS ?? 3);
const wanted = process.argv[2] ?? '';
const random = new Random(1);

function series(rows, dimensions) {
  const column = () =>
    Float64Array.from({ length: rows }, (_, row) => 2 * (Math.floor((20 * row) / rows) % 2) + random.normal());
  return Object.fromEntries(range(dimensions).map((j) => [`x${j}`, column()]));
}

const recordsOf = (columns) =>
  Array.from(columns.x0, (_, row) => ({ x0: columns.x0[row], x1: columns.x1[row], x2: columns.x2[row] }));
const keyed = (columns, keys) => ({ ...columns, key: Array.from(columns.x0, () => `k${random.below(keys)}`) });
const outliers = (dimensions, options) => () =>
  new OutlierDetector({ numeric: range(dimensions).map((j) => `x${j}`), ...options });

const CASES = [
  ['5 million rows by 3', 'updateBatch', outliers(3), () => mixtureColumns(5e6, 3, 2)],
  ['a million records', 'updateBatch', outliers(3), () => recordsOf(mixtureColumns(1e6, 3, 2))],
  [
    'a million rows, 100,000 keys',
    'updateBatch',
    outliers(3, { key: 'key' }),
    () => keyed(mixtureColumns(1e6, 3, 2), 1e5),
  ],
  ['50,000 rows by 100', 'updateBatch', outliers(100), () => mixtureColumns(5e4, 100, 2)],
  ['5,000 rows by 256', 'updateBatch', outliers(256), () => mixtureColumns(5e3, 256, 2)],
  [
    '5 million rows by 3',
    'scoreBatch',
    () => outliers(3)().fit(mixtureColumns(1e3, 3, 2)),
    () => mixtureColumns(5e6, 3, 2),
  ],
  ['outliers, a million rows by 3', 'detect', outliers(3), () => mixtureColumns(1e6, 3, 2)],
  [
    'outliers, a million rows, 100 categories',
    'detect',
    outliers(3, { categorical: ['key'] }),
    () => keyed(mixtureColumns(1e6, 3, 2), 100),
  ],
  ['a million rows by 8', 'fit', () => new GaussianMixture(), () => mixtureColumns(1e6, 8, 8)],
  ['10 million rows by 3', 'fit', () => new GaussianMixture(), () => mixtureColumns(1e7, 3, 3)],
  ['a million records', 'fit', () => new GaussianMixture(), () => recordsOf(mixtureColumns(1e6, 3, 2))],
  ['20,000 rows by 50', 'fit', () => new GaussianMixture(), () => mixtureColumns(2e4, 50, 3)],
  [
    '2,000 rows by 256, up to 3 clusters',
    'fit',
    () => new GaussianMixture({ maxComponents: 3 }),
    () => mixtureColumns(2e3, 256, 3),
  ],
  ['a million rows by 3', 'detect', () => new ChangePointDetector(), () => series(1e6, 3)],
  ['10 million rows by 1', 'detect', () => new ChangePointDetector(), () => series(1e7, 1)],
  ['a million records', 'detect', () => new ChangePointDetector(), () => recordsOf(series(1e6, 3))],
  ['`mdl`, 100,000 rows by 3', 'detect', () => new ChangePointDetector({ method: 'mdl' }), () => series(1e5, 3)],
  ['`cpmm`, 750 rows by 3', 'detect', () => new ChangePointDetector({ method: 'cpmm' }), () => series(750, 3)],
];

async function timed(work) {
  globalThis.gc?.();
  const started = performance.now();
  let [last, longest, isDone] = [started, 0, false];
  const tick = () => {
    [longest, last] = [Math.max(longest, performance.now() - last), performance.now()];
    if (!isDone) setImmediate(tick);
  };
  setImmediate(tick);
  await work();
  isDone = true;
  tick();
  return { longest, total: last - started };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const printRow = startTable(`Medians of ${ROUNDS} calls`, ['Call', 'Longest wait, ms', 'Time over the plain call']);
for (const [name, method, create, makeTable] of CASES.filter(([name, method]) =>
  `${method} ${name}`.includes(wanted),
)) {
  const table = makeTable();
  const [plain, stepped] = [[], []];
  for (const _ of range(ROUNDS)) {
    stepped.push(await timed(() => create()[`${method}Async`](table)));
    plain.push(await timed(() => create()[method](table)));
  }
  const cost = median(stepped.map(({ total }) => total)) / median(plain.map(({ total }) => total));
  printRow([
    `\`${method}Async\`, ${name}`,
    median(stepped.map(({ longest }) => longest)).toFixed(1),
    `${cost.toFixed(2)}×`,
  ]);
}
