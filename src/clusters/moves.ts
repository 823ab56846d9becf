// Starting points with one component more, or one fewer, than a fit has: the most promising first.
import type { Random } from '../data/random.js';
import type { Steps } from '../data/steps.js';
import { type Component, merged } from './component.js';
import { eigen } from './eigen.js';
import type { Em } from './em.js';
import type { Fit, Judge } from './judge.js';
import { Cholesky, sum, symmetric, type Vector, vector } from './matrix.js';
import type { RowSet } from './row-set.js';
import { kMeansStart } from './starts.js';

/** Each move that is tried costs a run of EM on every row. */
const MOVES_TRIED = 2;
const LOCAL_ITERATIONS = 12;
/** Two components need fewer rows than a whole mixture. */
const SPLIT_PILOT = 1 / 4;

/** Below this many columns, the longest axis and k-means find any split. */
const MANY_COLUMNS = 9;
/** Kurtosis less squared skewness is 3 for a Gaussian, 1.8 for a uniform, and 1 for two points. */
const BIMODAL = 1.6;
const ROWS_FOR_SHAPE = 500;

function* longestAxis({ covariance }: Component): Steps<Vector> {
  const { values, vectors } = yield* eigen(covariance);
  const last = values.length - 1;
  return vector(values.length, (j) => Math.sqrt(values[last]) * vectors[last][j]);
}

function bimodality({ frame }: Em, rows: RowSet, j: number): number {
  const stride = Math.ceil(rows.size / ROWS_FOR_SHAPE);
  const values = vector(Math.floor(rows.size / stride), (i) => rows.columns[j][rows.rowAt(i * stride)])
    .filter((value) => value !== frame.spikes[j])
    .map((value) => (value - frame.centre[j]) / frame.scale[j]);
  const mean = sum(values) / values.length;
  let [second, third, fourth] = [0, 0, 0];
  for (const value of values) {
    const offset = value - mean;
    const share = (offset * offset) / values.length;
    second += share;
    third += share * offset;
    fourth += share * offset * offset;
  }
  return fourth / second ** 2 - third ** 2 / second ** 3 || Infinity;
}

/** Among many columns of noise, the one that has two humps, as a standard deviation's step. */
function* bimodalAxes(em: Em, { covariance }: Component, rows: RowSet): Steps<Vector[]> {
  const { d } = em.at;
  if (d < MANY_COLUMNS) return [];
  const shapes: number[] = [];
  while (shapes.length < d) {
    yield;
    shapes.push(bimodality(em, rows, shapes.length));
  }
  const j = shapes.indexOf(Math.min(...shapes));
  if (!(shapes[j] < BIMODAL)) return [];
  return [covariance.slice(j * d, (j + 1) * d).map((value) => value / Math.sqrt(covariance[j * d + j]))];
}

/** The two halves of a Gaussian, cut across `axis`. */
function halves(parent: Component, axis: Vector): Component[] {
  const d = parent.mean.length;
  const step = axis.map((value) => 0.8 * value);
  const covariance = symmetric(d, (a, b) => parent.covariance[a * d + b] - step[a] * step[b]);
  const sign = Math.sign(step.reduce((most, value) => (Math.abs(value) > 1.001 * Math.abs(most) ? value : most)));
  return [sign, -sign].map((side) => {
    const mean = parent.mean.map((value, j) => value + side * step[j]);
    return { ...parent, count: parent.count / 2, mean, covariance, freedom: 0 };
  });
}

/** The best pair of components for one component's own rows, and what they gain on it there. */
function* split(judge: Judge, parent: Component, rows: RowSet, random: Random): Steps<[Component[], number]> {
  const { em } = judge;
  const [before] = yield* em.expect(rows, [parent], true);
  let best: [Component[], number] = [[], -Infinity];
  const pilot = rows.pilot(random, SPLIT_PILOT);
  const axes = [yield* longestAxis(parent), ...(yield* bimodalAxes(em, parent, rows))];
  for (const start of [...axes.map((axis) => halves(parent, axis)), yield* kMeansStart(em, pilot, 2, random)]) {
    const schedule = { ...judge.schedule(false, pilot.size), iterations: LOCAL_ITERATIONS, tooFew: em.at.d };
    const alike = start.map((component) => ({ ...component, freedom: parent.freedom }));
    let { components } = yield* em.run(pilot, alike, schedule);
    if (pilot !== rows) ({ components } = yield* em.run(rows, components, { ...schedule, iterations: 1 }));
    if (components.length < 2) continue;
    const [after] = yield* em.expect(rows, components, true);
    if (after - before > best[1] + 1e-6) best = [components, after - before];
  }
  return best;
}

/** Splits, and a new component for the rows that the net has caught. */
export function* growths(judge: Judge, { components }: Fit, random: Random): Steps<Component[][]> {
  const { em, rows } = judge;
  const parts = yield* em.divide(rows, components);
  const splits: { start: Component[]; gain: number }[] = [];
  const births: Component[][] = [];
  for (const [k, parent] of components.entries()) {
    const others = components.toSpliced(k, 1);
    if (parent.isNet && parts[k].size > em.at.d + 1) {
      const born = yield* em.run(parts[k], [{ ...parent, freedom: 4, isNet: false }], judge.schedule(true));
      births.push([...others, ...born.components]);
    } else if (!parent.isNet && parts[k].size > 2 * em.at.d + 1) {
      const [pair, gain] = yield* split(judge, parent, parts[k], random);
      if (pair.length > 0) splits.push({ start: [...others, ...pair], gain });
    }
  }
  splits.sort((a, b) => b.gain - a.gain);
  return [...births, ...splits.slice(0, MOVES_TRIED).map(({ start }) => start)];
}

/** The nats for a component's own rows and their labels, less what is the same for every grouping. */
function* cost({ count, covariance, spikeShares }: Component): Steps<number> {
  const entropy = sum(spikeShares.map((p) => (p > 0 ? -p * Math.log(p) - (1 - p) * Math.log(1 - p) : 0)));
  return count * ((yield* Cholesky.of(covariance)).logDeterminant / 2 + entropy - Math.log(count));
}

/** Merges of the pairs that lose least, and the smallest component dropped. */
export function* shrinkings({ components }: Fit): Steps<Component[][]> {
  const learned = components.filter(({ isNet }) => !isNet);
  if (learned.length < 2) return [];
  const costs: number[] = [];
  for (const component of learned) costs.push(yield* cost(component));
  const merges: { pair: Component[]; loss: number }[] = [];
  for (const [i, a] of learned.entries()) {
    for (const [j, b] of learned.slice(0, i).entries()) {
      merges.push({ pair: [a, b], loss: (yield* cost(merged(a, b))) - costs[i] - costs[j] });
      yield;
    }
  }
  const best = merges.sort((a, b) => a.loss - b.loss).slice(0, MOVES_TRIED);
  const smallest = learned.reduce((least, component) => (component.count < least.count ? component : least));
  return [
    ...best.map(({ pair }) => [
      ...components.filter((component) => !pair.includes(component)),
      merged(pair[0], pair[1]),
    ]),
    components.filter((component) => component !== smallest),
  ];
}
