// What a model per key costs, at d = 4 with default options. Run with --expose-gc.
import { OutlierDetector } from 'mixsift';
import { mixtureColumns, race } from '../../dist/cli/timing.js';
import { Random } from '../../dist/data/random.js';
import { memoryInUse } from '../memory.js';
import { printTable, range } from '../report.js';

const KEYS = 10_000;
const ROWS = 2 ** 17;
const columns = mixtureColumns(ROWS, 4, 2);
const random = new Random(2);

function keyedWork(keys) {
  const names = range(keys).map((key) => `host-${key}`);
  const batch = { ...columns, host: range(ROWS).map(() => names[random.below(keys)]) };
  const detector = new OutlierDetector({ numeric: Object.keys(columns), key: 'host' });
  return Object.assign(() => detector.updateBatch(batch).score.length, { detector });
}

function learnUntil(work, rows) {
  const started = performance.now();
  const before = work.detector.stats.rows;
  while (work.detector.stats.rows < rows) work();
  return (1000 * (work.detector.stats.rows - before)) / (performance.now() - started);
}

const [one, many] = [keyedWork(1), keyedWork(KEYS)];
learnUntil(one, 10 * ROWS);
const before = await memoryInUse();
const cold = learnUntil(many, 100 * KEYS);
const oneBesideCold = learnUntil(one, one.detector.stats.rows + 100 * KEYS);
const bytes = ((await memoryInUse()) - before) / KEYS;
learnUntil(many, 1000 * KEYS);
const [oneRate, warm] = race([one, many], 21);

const rate = (own, single) =>
  `${(own / 1e6).toPrecision(3)} million rows a second, ${(own / single).toFixed(2)}× one key's`;
printTable('10,000 keys in random order', [
  ['What', 'Measured'],
  ['Over the first 100 rows of each key', rate(cold, oneBesideCold)],
  ['After 1,000 rows of each key', rate(warm, oneRate)],
  ['Memory a key', `${(bytes / 1024).toFixed(1)} KB`],
]);
