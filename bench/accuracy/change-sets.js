// Each method with default options on the public series.
import { changesOf, runsOn } from '../changes/detect.js';
import { publishedScores, readSeries, univariateTcpd } from '../changes/public-series.js';
import { annotatedF1, covering, pooled } from '../changes/scores.js';
import { hasPublicData } from '../public-data.js';
import { means, percents, printTable } from '../report.js';

const MARGINS = { beedance: 10, hasc: 100, occupancy: 10, mocap: 100 };
const pair = (scores) => scores.map((score) => score.toFixed(3)).join(' / ');

function tcpd() {
  const set = univariateTcpd();
  const published = publishedScores();
  const score = (series, found) => [
    annotatedF1(series.annotations, found),
    covering(series.annotations, found, series.rows),
  ];
  const printed = (method) => set.map(({ name }) => [published[name][method].f1, published[name][method].cover]);

  // The published scores of finding nothing depend on the scoring alone.
  for (const series of readSeries('tcpd').filter(({ name }) => published[name]?.zero)) {
    const { f1, cover } = published[series.name].zero;
    const [ourF1, ourCover] = score(series, []);
    if (Math.max(Math.abs(ourF1 - f1), Math.abs(ourCover - cover)) < 6e-4) continue;
    throw new Error(`our scores for no change in ${series.name} are not the published ones`);
  }

  const ours = (method) => set.map((series) => score(series, changesOf(series.columns, { method })));
  const columns = [...['auto', 'mdl', 'cpmm'].map(ours), printed('binseg'), printed('zero')];
  printTable('TCPD: F1 / covering', [
    ['Series', '`auto`', '`mdl`', '`cpmm`', 'BinSeg (published)', 'No change (published)'],
    ...set.map(({ name }, i) => [name, ...columns.map((scores) => pair(scores[i]))]),
    ['**Mean**', ...columns.map((scores) => pair(means(scores)))],
  ]);
}

function sensors() {
  const line = ([name, margin]) => {
    const set = readSeries(name);
    const cell = (method) => {
      const { f1, precision, recall } = pooled(
        runsOn(set, (columns) => changesOf(columns, { method })),
        margin,
      );
      return `${percents([f1], 1)} (${percents([precision, recall])})`;
    };
    return [name, margin, cell('auto'), cell('mdl')];
  };
  printTable('F1 (precision / recall), in %', [
    ['Set', 'Margin', '`auto`', '`mdl`'],
    ...Object.entries(MARGINS).map(line),
  ]);
}

if (hasPublicData('the public series')) {
  tcpd();
  sensors();
}
