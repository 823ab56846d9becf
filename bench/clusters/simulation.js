// The cluster paper's Algorithm 2 and its three measures. The paper gives no settings, so these are ours.
import { Random } from '../../dist/data/random.js';
import { mean, range } from '../report.js';

// biome-ignore format: one setting a line
export const EASY = {
  rows: 512, noise: 0.3, newShare: 100 / 512,
  centres: [[0, 0], [10, 0], [0, 10], [10, 10], [20, 5]].map((centre) => centre.map((value) => value + 20)),
};
// biome-ignore format: one setting a line
export const HARD = {
  rows: 400, noise: 0.5, newShare: 60 / 400,
  centres: range(5).map((k) => range(5).map((j) => 20 + (j === k ? 6 / Math.SQRT2 : 0))),
};

/** K in each phase. */
export const SETS = { 1: [3, 4], 2: [3, 5, 4] };
const DELAY = 2;

/** Each step is the phase's own rows plus fresh noise. Rows keep their identity, as `ids`. */
export function* simulate({ rows, noise, newShare, centres }, phases, seed, stepsAPhase = 50) {
  const random = new Random(seed);
  const ids = range(rows);
  const labels = ids.map((row) => row % phases[0]);
  const draw = (label) => centres[label].map((value) => value + random.normal());
  const base = labels.map(draw);
  const move = (row, label) => {
    labels[row] = label;
    base[row] = draw(label);
  };
  let k = phases[0];
  for (const next of phases) {
    const shuffled = ids.map((row) => [random.uniform(), row]).sort((a, b) => a[0] - b[0]);
    for (; k < next; k++) for (const [, row] of shuffled.splice(0, Math.round(newShare * rows))) move(row, k);
    for (; k > next; k--) for (const row of ids) if (labels[row] === k - 1) move(row, random.below(k - 1));
    for (let step = 0; step < stepsAPhase; step++) {
      const column = (j) => Float64Array.from(base, (row) => row[j] + noise * random.normal());
      yield {
        columns: Object.fromEntries(centres[0].map((_, j) => [`x${j}`, column(j)])),
        ids,
        k,
        labels: [...labels],
      };
    }
  }
}

/**
 * AR: the share of steps with the right K. IR: whether every change was found, with the right K just before it and
 * again within two steps. FAR: the share of reported changes that are not within those two steps, or 0 if none is reported.
 */
export function scoreRun(truth, found) {
  const changesIn = (ks) => range(ks.length).filter((t) => t > 0 && ks[t] !== ks[t - 1]);
  const [real, reported] = [changesIn(truth), changesIn(found)];
  const identified = real.every(
    (t) => found[t - 1] === truth[t - 1] && found.slice(t, t + DELAY + 1).includes(truth[t]),
  );
  const falseAlarms = reported.filter((t) => !real.some((start) => t >= start && t <= start + DELAY));
  return [
    mean(truth.map((k, t) => Number(found[t] === k))),
    Number(identified),
    falseAlarms.length / (reported.length || 1),
  ];
}

/** `follower(seed)` gives a function from a step's columns to its K. Returns the means of AR, IR and FAR. */
export function scoreTrials(settings, phases, follower, trials) {
  const scores = range(trials).map((trial) => {
    const follow = follower(trial);
    const steps = Array.from(simulate(settings, phases, 1 + trial), ({ columns, k }) => [k, follow(columns)]);
    return scoreRun(
      steps.map(([k]) => k),
      steps.map(([, k]) => k),
    );
  });
  return range(3).map((i) => mean(scores.map((score) => score[i])));
}
