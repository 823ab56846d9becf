// The Numenta Anomaly Benchmark (Lavin and Ahmad 2015): its series, from the folder that MIXSIFT_DATA names, and its score.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Papa from 'papaparse';

const FALSE_ALERT = 0.11;
const read = (file) => readFileSync(join(process.env.MIXSIFT_DATA, 'metrics', file));
const timeOf = (text) => Date.parse(`${text.replace(' ', 'T')}Z`);

/** Each series, with the first and last row of each labelled window. */
export function readNab() {
  return Object.entries(JSON.parse(read('windows.json'))).map(([name, spans]) => {
    const [, ...rows] = Papa.parse(gunzipSync(read(`${name}.csv.gz`)).toString(), { skipEmptyLines: true }).data;
    const time = Float64Array.from(rows, (row) => timeOf(row[0]));
    const value = Float64Array.from(rows, (row) => Number(row[1]));
    const windows = spans.map(([from, to]) => [
      time.findIndex((at) => at >= timeOf(from)),
      time.findLastIndex((at) => at <= timeOf(to)),
    ]);
    return { name, time, value, rows: rows.length, windows };
  });
}

/** The rows at the start that are not scored. */
export const probationOf = (rows) => Math.min(Math.floor(0.15 * rows), 750);

const sigmoid = (position) => (position > 3 ? -1 : 2 / (1 + Math.exp(5 * position)) - 1);

/** The standard profile's raw score of one series. `alerts` are rows, in order. */
export function rawScore({ rows, windows }, alerts) {
  const scored = alerts.filter((row) => row >= probationOf(rows));
  let score = 0;
  for (const [first, last] of windows.filter(([, last]) => last >= probationOf(rows))) {
    const row = scored.find((alert) => alert >= first && alert <= last);
    score += row === undefined ? -1 : sigmoid(-(last - row + 1) / (last - first + 1)) / sigmoid(-1);
  }
  for (const row of scored) {
    const [first, last] = windows.findLast(([start]) => start <= row) ?? [];
    if (first === undefined) score -= FALSE_ALERT;
    else if (row > last) score += FALSE_ALERT * sigmoid((row - last) / (last - first));
  }
  return score;
}

/** 0 for no alerts, and 100 for one at the start of each window. */
export function standardScore(set, alertLists) {
  const total = (alertsOf) => set.reduce((sum, series, i) => sum + rawScore(series, alertsOf(i)), 0);
  const silent = total(() => []);
  const perfect = set.reduce((sum, { windows }) => sum + windows.length, 0);
  return (100 * (total((i) => alertLists[i]) - silent)) / (perfect - silent);
}
