// The simulations and real-data tables of both change-point papers, with ours beside the printed figures.
import { NO_CLOCK } from '../../dist/changes/arrange.js';
import { readOptions } from '../../dist/changes/options.js';
import { segmentSeries } from '../../dist/changes/segment.js';
import { Random } from '../../dist/data/random.js';
import { runSteps } from '../../dist/data/steps.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { changesOf, runsOn } from '../changes/detect.js';
import { MDL_SCENARIOS, MULTIVARIATE_SCENARIOS, UNIVARIATE_SCENARIOS, varExample } from '../changes/paper-series.js';
import { readSeries } from '../changes/public-series.js';
import { adjustedRand, annotatedF1, pooled } from '../changes/scores.js';
import { hasPublicData } from '../public-data.js';
import { mean, percents, printTable, range } from '../report.js';

const RUNS = 100;
const FIRST_SEED = 100_000;

const simulate = (make, options, size) =>
  range(RUNS).map((run) => {
    const { columns, truth, rows } = make(FIRST_SEED + run, size);
    return { truth, rows, found: changesOf(columns, options) };
  });
const f1s = (runs, margins) => percents(margins.map((margin) => pooled(runs, margin).f1));
const mdl = (columns) => changesOf(columns, { method: 'mdl' });
const mapColumns = (columns, change) =>
  Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, change(values)]));

function mdlSimulations() {
  const sizes = [0.25, 0.5, 0.75, 1];
  const methods = [{ method: 'mdl', windowSize: 30 }, {}];
  const curve = (make, options) => percents(sizes.map((size) => pooled(simulate(make, options, size), 5).f1));
  printTable('MDL paper, Example 1 and Figure 6: F1 in % at margin 5, for ¼, ½, ¾ and all of the change', [
    ['Change', '`mdl`, windows of 30', '`auto`'],
    ['Example 1', ...methods.map((options) => f1s(simulate(varExample, options), [5]))],
    ...Object.entries(MDL_SCENARIOS).map(([name, make]) => [name, ...methods.map((options) => curve(make, options))]),
  ]);
}

function withoutPruning(columns) {
  const raw = Object.entries(columns).map(([name, values]) => ({ name, values, log: false }));
  const settings = { ...readOptions({ method: 'mdl' }), prunes: false };
  return runSteps(segmentSeries(raw, NO_CLOCK, settings, kernelsFor().changes)).found.bounds.slice(1, -1);
}

const PRINTED_MDL = {
  beedance: { margins: [5, 10, 15, 20], whole: [64.5, 76.8, 78.7, 79.6], ablated: [61.5, 71.3, 71.3, 71.3] },
  hasc: { margins: [50, 100, 150, 200], whole: [54.5, 70.3, 75.3, 76.7], ablated: [42.7, 50.3, 51.2, 51.5] },
  occupancy: { margins: [5, 10, 15, 20], whole: [42.9, 71.4, 71.4, 71.4], ablated: [20, 33.3, 33.3, 33.3] },
};

function mdlTables() {
  const sets = Object.entries(PRINTED_MDL).map(([name, printed]) => ({ name, ...printed, set: readSeries(name) }));
  const shown = (scores) => scores.map(Math.round).join(' / ');
  printTable('MDL paper, Tables 1 and 3: F1 in %', [
    ['Set', 'Margins', 'Printed', '`mdl`', 'Printed, no pruning', '`mdl`, no pruning', '`auto`'],
    ...sets.map(({ name, margins, whole, ablated, set }) => {
      const [ours, unpruned, auto] = [mdl, withoutPruning, changesOf].map((find) => f1s(runsOn(set, find), margins));
      return [name, margins.join(' / '), shown(whole), ours, shown(ablated), unpruned, auto];
    }),
  ]);
  const random = new Random(1);
  const alterations = [
    (values) => values,
    (values) => values.map((value) => 1000 * value - 7),
    (values) => values.map((value) => value + random.normal()),
    (values) => values.map((value) => value + 2 * random.normal()),
  ];
  printTable('MDL paper, Table 4: F1 in % at the least margin', [
    ['Set', 'Printed, in every case', 'As it is', 'Rescaled', 'Plus N(0, 1)', 'Plus N(0, 4)'],
    ...sets.map(({ name, margins, whole, set }) => [
      name,
      Math.round(whole[0]),
      ...alterations.map((alter) =>
        f1s(
          runsOn(set, (columns) => mdl(mapColumns(columns, alter))),
          [margins[0]],
        ),
      ),
    ]),
  ]);
}

const PRINTED_CPMM = [
  ['.91 / 1 / 1', '.97'],
  ['.48 / .77 / .91', '.90'],
  ['.72 / .93 / .99', '.93'],
  ['.18 / .38 / .56', '.79'],
  ['.45 / .58', '.55'],
  ['.87 / .98 / .99', '.96'],
  ['.68 / .86 / .92', '.98'],
  ['1 / 1 / 1', '.99'],
];

function cpmmSimulations() {
  const short = (share) => share.toFixed(2).replace(/^0/, '');
  const cells = (runs) => [
    [1, 3, 5].map((margin) => short(pooled(runs, margin).precision)).join(' / '),
    short(mean(runs.map(({ truth, found, rows }) => adjustedRand(truth, found, rows)))),
  ];
  const scenarios = [
    ...Object.entries(UNIVARIATE_SCENARIOS),
    ...Object.entries(MULTIVARIATE_SCENARIOS).map(([name, make]) => [`Multivariate ${name}`, make]),
  ];
  printTable(
    'cpmm paper, Tables 2 and 3: the share of found changes within 1 / 3 / 5 rows, and the adjusted Rand index',
    [
      ['Scenario', 'Printed', 'ARI', '`cpmm`', 'ARI', '`auto`', 'ARI'],
      ...scenarios.map(([name, make], i) => [
        name,
        ...PRINTED_CPMM[i],
        ...cells(simulate(make, { method: 'cpmm' })),
        ...cells(simulate(make, {})),
      ]),
    ],
  );
}

/** Blanks whatever lies far below the running median, as the outliers of the well log do. */
function withoutOutliers(values) {
  const median = (row) =>
    values
      .slice(Math.max(row - 50, 0), row + 51)
      .sort()
      .at(Math.min(row, 50));
  return values.map((value, row) => (value < median(row) - 12_000 ? NaN : value));
}

function wellLog() {
  const [{ columns, annotations }] = readSeries('welllog');
  const grid = { components: [2, 3, 4, 5, 6], windows: [10, 20], smoothing: [1, 10, 20] };
  const line = (name, options) => [
    name,
    ...[columns, mapColumns(columns, withoutOutliers)].flatMap((version) => {
      const found = changesOf(version, options);
      return [found.length, annotatedF1(annotations, found, 30).toFixed(2)];
    }),
  ];
  printTable("The well log: changes found, and TCPD's F1 at 30 rows", [
    ['Method', 'With outliers', 'F1', 'Without', 'F1'],
    line("`cpmm`, the paper's grid", { method: 'cpmm', grid }),
    line('`mdl`', { method: 'mdl' }),
    line('`auto`', {}),
  ]);
}

mdlSimulations();
cpmmSimulations();
if (hasPublicData("the papers' real series")) {
  mdlTables();
  wellLog();
}
