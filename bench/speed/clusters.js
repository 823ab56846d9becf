// EM and RNML on a million rows by 8 columns, with 8 components. Each line's cases take turns in one process.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GaussianMixture } from 'mixsift';
import { codeLengthWork, emProblem, emWork } from '../../dist/cli/clusters/bench-cases.js';
import { machine } from '../../dist/cli/info.js';
import { mixtureColumns, race } from '../../dist/cli/timing.js';
import { net } from '../../dist/clusters/component.js';
import { Model } from '../../dist/clusters/model.js';
import { runSteps } from '../../dist/data/steps.js';
import { loadNative } from '../../dist/kernels/native.js';
import { printTable, range } from '../report.js';

const [ROWS, D, K] = [1e6, 8, 8];
const table = mixtureColumns(ROWS, D, K);
const levels = loadNative().supported.toReversed();
const millions = (rate) => (rate / 1e6).toPrecision(3);
const times = (a, b) => `${(a / b).toPrecision(3)}×`;
const beside = (name) => fileURLToPath(new URL(`../clusters/${name}`, import.meta.url));

function backendLine(name, workOn) {
  const rates = race([...levels, 'js'].map(workOn), 7);
  const js = rates.pop();
  return [name, millions(js), ...rates.map((rate) => `${millions(rate)} (${times(rate, js)})`)];
}

/** What a default fit iterates: the clusters, and the net for strays. */
function withNet([em, rows, start]) {
  return [em, rows, [...start, net(em.frame, 1)]];
}

const { labels } = new GaussianMixture({ components: K }).fit(table);
printTable(`Million rows a second on one thread, and times the JS rate (${machine()})`, [
  ['Work', 'js', ...levels],
  backendLine('An iteration of EM', (backend) => emWork(emProblem(table, K, backend, 1))),
  backendLine('The same with the net for strays', (backend) => emWork(withNet(emProblem(table, K, backend, 1)))),
  backendLine('`codeLength` of a labelling', (backend) => codeLengthWork(table, labels, backend)),
]);

const [one, two] = race(
  [1, 2].map((threads) => emWork(emProblem(table, K, 'native', threads))),
  21,
  300,
);
const [small, large] = [ROWS, 10 * ROWS].map((rows) =>
  JSON.parse(execFileSync(process.execPath, [beside('fit-once.js'), rows])),
);
printTable('Threads and scale', [
  ['What', 'Measured'],
  ['EM on two threads over one', times(two, one)],
  [
    `A default fit of a million rows (K = ${small.k}); of ten million (K = ${large.k})`,
    `${small.seconds.toFixed(2)} s; ${large.seconds.toFixed(2)} s (${times(large.seconds, small.seconds)})`,
  ],
  ['Their peak memory beyond the input, over the input', `${small.memory.toFixed(2)}×; ${large.memory.toFixed(2)}×`],
]);

function peerLine(file, threads) {
  const iterations = 6;
  const problem = emProblem(table, K, 'native', threads);
  const [em, rows, start] = problem;
  const model = new Model(em.kernels, 1, em.frame, start, K);
  const job = {
    file,
    columns: D,
    threads,
    iterations,
    weights: model.weights,
    means: start.map((own) => range(D).map((j) => model.mean(own, j))),
    covariances: start.map((own) => range(D).map((a) => range(D).map((b) => model.covariance(own, a, b)))),
  };
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(OPENBLAS|OMP)_/.test(name)));
  const peer = JSON.parse(
    execFileSync(process.env.MIXSIFT_PYTHON, [beside('sklearn_em.py')], { input: JSON.stringify(job), env }),
  );
  const [ours, netted] = race([emWork(problem, iterations), emWork(withNet(problem), iterations)], 5);
  const { logLikelihood } = runSteps(em.run(rows, start, { hard: false, iterations, leastGain: 0 }));
  const gap = Math.abs(logLikelihood / ROWS - peer.likelihood).toExponential(0);
  return [
    threads,
    `${millions(peer.rate)} (${peer.version})`,
    ...[ours, netted].map((rate) => `${millions(rate)} (${times(rate, peer.rate)})`),
    gap,
  ];
}

if (process.env.MIXSIFT_PYTHON) {
  const folder = mkdtempSync(join(tmpdir(), 'mixsift-bench-'));
  try {
    for (const column of Object.values(table)) appendFileSync(join(folder, 'rows'), column);
    printTable('Million row-iterations a second, from the same start', [
      ['Threads', 'scikit-learn', 'mixsift', 'With the net', 'Gap in log-likelihood a row'],
      ...[1, 2].map((threads) => peerLine(join(folder, 'rows'), threads)),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
} else console.log('\nSkipped scikit-learn: set MIXSIFT_PYTHON to a Python that has it.');
