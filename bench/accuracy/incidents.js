// IncidentDetector with default options: on the Numenta Anomaly Benchmark, on clean metrics and on planted incidents.
import { IncidentDetector } from 'mixsift';
import { CLEAN, metric, PLANTED } from '../incidents/generators.js';
import { readNab, standardScore } from '../incidents/nab.js';
import { hasPublicData } from '../public-data.js';
import { mean, percents, printTable, range } from '../report.js';

const alertsOf = ({ time, value }, options) =>
  new IncidentDetector({ time: 'time', onWarning() {}, ...options })
    .updateBatch({ time, value })
    .map(({ detectedAt }) => detectedAt);

const meanAndMost = (counts) => [mean(counts).toFixed(1), Math.max(...counts)];

if (hasPublicData('the Numenta Anomaly Benchmark')) {
  const set = readNab();
  printTable(`NAB, ${set.length} series`, [
    ['`sensitivity`', 'Standard score', 'Alerts a series', 'Most'],
    ...[0.5, 1, 2].map((sensitivity) => {
      const alerts = set.map((series) => alertsOf(series, { sensitivity }));
      return [sensitivity, standardScore(set, alerts).toFixed(1), ...meanAndMost(alerts.map((rows) => rows.length))];
    }),
  ]);
}

const SPACINGS = { 'Five minutes apart': [300_000, 'time'], Hourly: [3_600_000, 'time'], 'No times': [300_000] };

printTable('Alerts in 10,000 clean rows: the mean of 30 seeds, and the worst', [
  ['Series', ...Object.keys(SPACINGS)],
  ...Object.entries(CLEAN).map(([name, kind]) => [
    name,
    ...Object.values(SPACINGS).map(([step, time]) => {
      const alerts = (seed) => alertsOf(metric(kind, 10_000, seed, step), { numeric: ['value'], time }).length;
      return meanAndMost(range(30).map(alerts)).join('; ');
    }),
  ]),
]);

printTable('Planted incidents, over 200 seeds', [
  ['Incident', 'Alerted within 3 rows, %'],
  ...Object.entries(PLANTED).map(([name, plant]) => {
    const isFound = ({ table, at }) => alertsOf(table).some((row) => row >= at && row < at + 3);
    return [name, percents([mean(range(200).map((seed) => Number(isFound(plant(seed)))))], 1)];
  }),
]);
