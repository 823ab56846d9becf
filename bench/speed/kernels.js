// `updateBatch` on one thread. Each line's cases take turns in one process, and each figure is a median of 21 turns.
import { outlierWork } from '../../dist/cli/bench.js';
import { machine } from '../../dist/cli/info.js';
import { race } from '../../dist/cli/timing.js';
import { loadNative } from '../../dist/kernels/native.js';
import { printTable, startTable } from '../report.js';

const ROUNDS = Number(process.env.MIXSIFT_ROUNDS ?? 21);
const levels = loadNative().supported.toReversed();
const millions = (rate) => (rate / 1e6).toPrecision(3);
const times = (a, b) => `${(a / b).toPrecision(a < b ? 2 : 3)}×`;

function backendLine(name, dimensions, options) {
  const rates = race(
    [...levels, 'js'].map((backend) => outlierWork(dimensions, { ...options, backend })),
    ROUNDS,
  );
  const js = rates.pop();
  return [name, millions(js), ...rates.map((rate) => `${millions(rate)} (${times(rate, js)})`)];
}

const printRow = startTable(`Million rows a second, and times the JS rate (${machine()})`, ['Model', 'js', ...levels]);
printRow(backendLine('default, d = 3', 3, {}));
printRow(backendLine('default, d = 8', 8, {}));
printRow(backendLine('default, d = 100', 100, {}));
printRow(backendLine('d = 3, `components: 2`', 3, { components: 2 }));
printRow(backendLine('d = 8, `components: 4`', 8, { components: 4 }));
printRow(backendLine('d = 16, `components: 8`', 16, { components: 8 }));
printRow(backendLine("d = 3, `model: 'kernel'`", 3, { model: 'kernel' }));

function ratioLine(name, dimensions, ...optionSets) {
  const [first, second] = race(
    optionSets.map((options) => outlierWork(dimensions, { ...options, backend: 'native' })),
    ROUNDS,
  );
  return [name, times(first, second)];
}

const overPaper = (d, components) =>
  ratioLine(
    `Safeguards over \`preset: 'paper'\`, d = ${d}, k = ${components}`,
    d,
    { components },
    { components, preset: 'paper' },
  );
printTable('One native rate over another', [
  ['Rates', 'Ratio'],
  overPaper(3, 2),
  overPaper(8, 4),
  overPaper(16, 8),
  ratioLine('The default over `components: 2`, d = 3', 3, {}, { components: 2 }),
  ratioLine('The default over `components: 2`, d = 8', 8, {}, { components: 2 }),
  ratioLine("`components: 2` over `model: 'kernel'`, d = 3", 3, { components: 2 }, { model: 'kernel' }),
]);
