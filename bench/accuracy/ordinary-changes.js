// Changes in the series that servers and businesses have, with default options.
// Arguments choose among the parts `quiet`, `seasons`, `totals`, `noises` and `online`; `quick` runs a fifth.
// A number gives the rows of each series on line.
import { ChangePointDetector } from '../../dist/index.js';
import { changesOf } from '../changes/detect.js';
import { CHANGING_NOISES, kind, SEASONS, STEADY, TOTALS } from '../changes/everyday.js';
import { mean, percents, printTable, range } from '../report.js';

const given = process.argv.slice(2).filter((part) => part !== 'quick' && !Number(part));
const isQuick = process.argv.includes('quick');
const wants = (part) => given.length === 0 || given.includes(part);
/** The constants were chosen on the quick runs' seeds, which the full runs do not share. */
const seeds = (runs) => range(isQuick ? runs / 5 : runs).map((run) => (isQuick ? 1 : 100_000) + run);
const share = (runs, holds) => percents([mean(seeds(runs).map((seed) => Number(holds(seed))))], 1);
const isOnly = (found, at, margin) => found.length === 1 && Math.abs(found[0] - at) <= margin;
/** Somewhere in the middle two fifths. */
const placeIn = (rows, seed) => Math.floor(rows * (0.3 + 0.4 * ((seed * 0.618034) % 1)));

if (wants('quiet')) {
  printTable('Series with a false change, in percent', [
    ['Kind', `400 rows (${seeds(500).length} runs)`, `5,000 rows (${seeds(200).length} runs)`],
    ...Object.entries(STEADY).map(([name, make]) => [
      name,
      share(500, (seed) => changesOf(make(400, seed)).length > 0),
      share(200, (seed) => changesOf(make(5000, seed)).length > 0),
    ]),
  ]);
}

if (wants('seasons')) {
  const periods = [7, 24, 168, 288];
  const finds = (rule, period, seed) => {
    const at = placeIn(8 * period, seed);
    return isOnly(changesOf(kind(rule(period, (row) => 1.5 * (row >= at)))(8 * period, seed)), at, period);
  };
  printTable(
    `A 1.5σ step in eight periods: found within one period, and nothing else, in percent of ${seeds(200).length} runs`,
    [
      ['Season', ...periods.map((period) => `Period ${period}`)],
      ...Object.entries(SEASONS).map(([name, rule]) => [
        name,
        ...periods.map((period) => share(200, (seed) => finds(rule, period, seed))),
      ]),
    ],
  );
}

const foundIn = (make, rows, margin) =>
  share(200, (seed) => isOnly(changesOf(make(placeIn(rows, seed))(rows, seed)), placeIn(rows, seed), margin));

if (wants('totals')) {
  printTable(`Running totals: found within 4 rows, and nothing else, in percent of ${seeds(200).length} runs`, [
    ['Change', '60 rows', '400 rows', '5,000 rows'],
    ...Object.entries(TOTALS).map(([name, make]) => [name, ...[60, 400, 5000].map((rows) => foundIn(make, rows, 4))]),
  ]);
}

if (wants('noises')) {
  printTable(
    `A change in noise that is not Gaussian: found within 40 rows, and nothing else, in percent of ${seeds(200).length} runs`,
    [
      ['Noise', '400 rows', '5,000 rows'],
      ...Object.entries(CHANGING_NOISES).map(([name, rule]) => [
        name,
        ...[400, 5000].map((rows) => foundIn((at) => kind(rule((row) => row >= at)), rows, 40)),
      ]),
    ],
  );
}

if (wants('online')) {
  const rows = Number(process.argv.find(Number) ?? (isQuick ? 50_000 : 250_000));
  printTable(`On line: false alarms in ${rows} rows`, [
    ['Kind', 'In the first 1,000 rows', 'After'],
    ...Object.entries(STEADY)
      // Its values would overflow.
      .filter(([name]) => !name.includes('growing'))
      .map(([name, make]) => {
        const alerts = new ChangePointDetector().updateBatch(make(rows, seeds(5)[0]));
        const early = alerts.filter(({ detectedAt }) => detectedAt < 1000).length;
        return [name, early, alerts.length - early];
      }),
  ]);
}
