// IncidentDetector, River and Random Cut Forest on the Numenta Anomaly Benchmark, and on 50,000 generated rows for speed.
// The peers give scores, not alerts. Each gets the threshold that is best on these series, as in NAB's own results.
import { IncidentDetector } from 'mixsift';
import { race } from '../../dist/cli/timing.js';
import { Contestant, onOneCore } from '../peers/contestant.js';
import { runtime } from '../peers/runtimes.js';
import { hasPublicData } from '../public-data.js';
import { mean, printTable, range } from '../report.js';
import { CLEAN, metric } from './generators.js';
import { readNab, standardScore } from './nab.js';

const PEERS = [
  ['Random Cut Forest, shingles of 4', 'java', 'exact', '4'],
  ['River HalfSpaceTrees, shingles of 4', 'python', 'treesShingled'],
  ['River GaussianScorer', 'python', 'GaussianScorer'],
];
/** A peer alerts only after this many rows under its threshold, as we do at five-minute steps. */
const CALM_ROWS = 36;
const LIMIT_SECONDS = 600;

const long = metric(CLEAN['Seasonal counts'], 50_000, 1);
const ours = ({ time, value }) => new IncidentDetector({ time: 'time', onWarning() {} }).updateBatch({ time, value });

function alertsAbove(scores, threshold) {
  const alerts = [];
  for (let row = 0, last = -Infinity; row < scores.length; row++) {
    if (!(scores[row] >= threshold)) continue;
    if (row - last > CALM_ROWS) alerts.push(row);
    last = row;
  }
  return alerts;
}

function bestAlerts(set, scoreLists) {
  const sorted = Float64Array.from(scoreLists.flatMap((scores) => [...scores])).sort();
  const thresholds = range(120).map((i) => sorted[sorted.length - Math.ceil(1.09 ** i)]);
  const tries = thresholds.map((threshold) => scoreLists.map((scores) => alertsAbove(scores, threshold)));
  return tries.reduce((best, alerts) => (standardScore(set, alerts) > standardScore(set, best) ? alerts : best));
}

const line = (name, set, alerts, rate) => [
  name,
  standardScore(set, alerts).toFixed(1),
  mean(alerts.map(({ length }) => length)).toFixed(1),
  Number(rate.toPrecision(3)).toLocaleString('en-US'),
];

async function peerLine(set, [name, language, ...words]) {
  const { command, error } = runtime(language);
  if (error !== undefined) return [name, error, '', ''];
  const peer = new Contestant(onOneCore([...command, ...words]), LIMIT_SECONDS);
  try {
    const scoreLists = [];
    for (const { value } of set) {
      await peer.load([value]);
      await peer.run();
      scoreLists.push(await peer.answer());
    }
    await peer.load([long.value]);
    const { seconds } = await peer.run();
    return line(name, set, bestAlerts(set, scoreLists), long.value.length / seconds);
  } finally {
    await peer.close();
  }
}

if (hasPublicData('the race on incidents')) {
  const set = readNab();
  const [rate] = race([() => ours(long) && long.value.length], 9);
  const alerts = set.map((series) => ours(series).map(({ detectedAt }) => detectedAt));
  const lines = [line('mixsift, default threshold', set, alerts, rate)];
  for (const peer of PEERS) lines.push(await peerLine(set, peer));
  printTable(`NAB, ${set.length} series`, [
    ['Detector', 'Standard score', 'Alerts a series', 'Rows a second'],
    ...lines,
  ]);
}
