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

printTable('Alerts in 10,000 clean rows, five minutes apart, over 30 seeds', [
  ['Series', 'Mean', 'Worst seed'],
  ...Object.entries(CLEAN).map(([name, kind]) => [
    name,
    ...meanAndMost(range(30).map((seed) => alertsOf(metric(kind, 10_000, seed)).length)),
  ]),
]);

printTable('Planted incidents, over 200 seeds', [
  ['Incident', 'Alerted within 3 rows, %'],
  ...Object.entries(PLANTED).map(([name, plant]) => {
    const isFound = ({ table, at }) => alertsOf(table).some((row) => row >= at && row < at + 3);
    return [name, percents([mean(range(200).map((seed) => Number(isFound(plant(seed)))))], 1)];
  }),
]);
