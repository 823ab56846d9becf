// The cluster paper's comparison of RNML, BIC, AIC and Song and Wang's method: by data set, sample size and divergence.
import { ClusterTracker } from 'mixsift';
import { songWang } from '../baselines/song-wang.js';
import { EASY, HARD, SETS, scoreTrials } from '../clusters/simulation.js';
import { printTable, range } from '../report.js';

const tracking = (options) => (seed) => {
  const tracker = new ClusterTracker({ ...options, seed, threads: 1, onWarning() {} });
  return (columns) => tracker.update(columns).k;
};

// Song and Wang's method searches every K at every step, and is slow.
const METHODS = [
  ['Default', tracking({}), 30],
  ['RNML', tracking({ preset: 'paper' }), 30],
  ['BIC', tracking({ preset: 'paper', criterion: 'bic' }), 30],
  ['AIC', tracking({ preset: 'paper', criterion: 'aic', maxComponents: 10 }), 10],
  ['Song and Wang, RNML', (seed) => songWang('rnml', seed), 5],
  ['Song and Wang, BIC', (seed) => songWang('bic', seed), 5],
];
const BETTER_MOVES = [
  ['RNML, our moves', tracking({ robust: false, criterion: 'rnml' }), 30],
  ['Jacobian, our moves', tracking({ robust: false }), 30],
];

function compare(title, cases, methods, mostTrials) {
  const cell = (follower, trials, [, settings, phases]) =>
    scoreTrials(settings, phases, follower, Math.min(trials, mostTrials))
      .map((score) => score.toFixed(2).replace(/^0/, ''))
      .join(' / ');
  printTable(`AR / IR / FAR ${title}`, [
    ['Method', ...cases.map(([name]) => name)],
    ...methods.map(([name, follower, trials]) => [name, ...cases.map((each) => cell(follower, trials, each))]),
  ]);
}

/** The paper's bound on the divergence of the mixture after the change from that before, for unit covariances. */
function divergence({ centres, newShare }) {
  const overlap = (a, b) => Math.exp(-centres[a].reduce((sum, value, j) => sum + (value - centres[b][j]) ** 2, 0) / 2);
  const [before, after] = [
    [1 / 3, 1 / 3, 1 / 3],
    [...range(3).map(() => (1 - newShare) / 3), newShare],
  ];
  const near = (a, weights) => weights.reduce((sum, weight, b) => sum + weight * overlap(a, b), 0);
  return after.reduce((sum, weight, a) => sum + weight * Math.log(near(a, after) / near(a, before)), 0);
}

const dataSets = Object.entries({ Easy: EASY, Hard: HARD }).flatMap(([name, settings]) =>
  [1, 2].map((set) => [`${name}, set ${set}`, settings, SETS[set]]),
);
const sizes = [128, 256, 512, 1024].map((rows) => [`${rows} rows`, { ...EASY, rows }, SETS[1]]);
const distances = [3, 4, 5, 6].map((distance) => {
  const settings = {
    ...EASY,
    centres: [...EASY.centres.slice(0, 3), EASY.centres[1].map((value, j) => value + j * distance)],
  };
  return [`${distance}σ, KL ${divergence(settings).toFixed(1)}`, settings, SETS[1]];
});
compare('by data set', dataSets, [...METHODS, ...BETTER_MOVES], 30);
compare('by sample size, on easy set 1', sizes, METHODS, 10);
compare("by the new cluster's distance from its neighbour, on easy set 1", distances, METHODS.slice(0, 4), 10);
