// Starting points for EM: k-means++ seeds, then a few rounds of k-means.
import type { Random } from '../data/random.js';
import type { Steps } from '../data/steps.js';
import type { Component } from './component.js';
import type { Em } from './em.js';
import { floored } from './floor.js';
import type { Frame } from './frame.js';
import { identity, vector } from './matrix.js';
import type { RowSet } from './row-set.js';

const K_MEANS_ROUNDS = 4;
/** Seeds are drawn by squared distance, so a stray would take one unless it is pulled in to this many deviations. */
const REACH = 4;
const POINTS_A_STEP = 32;

/** Rows to draw seeds from. A column with a spike has a second coordinate, which says whether the row is at it. */
class Points {
  readonly values: Float64Array;

  private constructor(
    readonly count: number,
    readonly width: number,
  ) {
    this.values = new Float64Array(count * width);
  }

  static *of({ frame }: Em, rows: RowSet, most: number, random: Random): Steps<Points> {
    const d = frame.used.length;
    const count = Math.min(rows.size, most);
    const points = new Points(count, frame.spikes.every(Number.isNaN) ? d : 2 * d);
    for (let i = 0; i < count; i++) {
      points.#read(i, frame, rows.columns, rows.rowAt(count === rows.size ? i : random.below(rows.size)));
      if (i % POINTS_A_STEP === 0) yield;
    }
    return points;
  }

  #read(i: number, frame: Frame, columns: RowSet['columns'], row: number): void {
    const d = columns.length;
    for (let j = 0; j < d; j++) {
      const value = columns[j][row];
      const standard = (value - frame.centre[j]) / frame.scale[j];
      if (value === frame.spikes[j]) this.values[i * this.width + d + j] = 2;
      else this.values[i * this.width + j] = Math.min(Math.max(standard, -REACH), REACH);
    }
  }

  /** Each point's squared distance to the nearest seed, were `seed` added. Returns their sum. */
  nearer(seed: number, nearest: Float64Array, into: Float64Array): number {
    const { values, width } = this;
    let total = 0;
    for (let i = 0; i < this.count; i++) {
      let distance = 0;
      for (let j = 0; j < width; j++) {
        const offset = values[i * width + j] - values[seed * width + j];
        distance += offset * offset;
      }
      into[i] = Math.min(distance, nearest[i]);
      total += into[i];
    }
    return total;
  }
}

function draw(weights: Float64Array, total: number, random: Random): number {
  let left = total * random.uniform();
  let i = 0;
  for (; i < weights.length - 1 && left >= weights[i]; i++) left -= weights[i];
  return i;
}

/** Greedy k-means++: the best of a few draws for each seed. It gives fewer if the points run out. */
function* chooseSeeds(points: Points, count: number, random: Random): Steps<number[]> {
  let [nearest, best, trial] = Array.from({ length: 3 }, () => new Float64Array(points.count).fill(Infinity));
  const seeds = [random.below(points.count)];
  let total = points.nearer(seeds[0], nearest, nearest);
  yield;
  while (seeds.length < count && total > 0) {
    let [chosen, least] = [0, Infinity];
    for (let attempt = 0; attempt < 2 + Math.log(count); attempt++) {
      const seed = draw(nearest, total, random);
      const left = points.nearer(seed, nearest, trial);
      // Rounding must not settle a tie.
      if (left < least * (1 - 1e-9)) [chosen, least, best, trial] = [seed, left, trial, best];
      yield;
    }
    seeds.push(chosen);
    [nearest, best, total] = [best, nearest, least];
  }
  return seeds;
}

/** Up to `count` Gaussians. */
export function* kMeansStart(em: Em, rows: RowSet, count: number, random: Random): Steps<Component[]> {
  const { frame } = em;
  const d = frame.used.length;
  const points = yield* Points.of(em, rows, 400 + 50 * count, random);
  const seeds = yield* chooseSeeds(points, count, random);
  const covariance = yield* floored(identity(d), frame.floor);
  let components = seeds.map((seed): Component => {
    const point = points.values.subarray(seed * points.width);
    const spikeShares = frame.spikeShares.map((share, j) => (share === 0 ? 0 : point[d + j] > 0 ? 0.85 : 0.15));
    return { count: 1, mean: vector(d, (j) => point[j]), covariance, freedom: 0, spikeShares, isNet: false };
  });
  // Cauchy kernels keep a wild row from dragging a centre or stretching a covariance.
  for (let round = 0; round < K_MEANS_ROUNDS; round++) {
    const alike = components.map((component) => ({ ...component, count: 1, covariance, freedom: 1 }));
    ({ components } = yield* em.run(rows, alike, { hard: true, iterations: 1, leastGain: 0 }));
  }
  return components.map((component) => ({ ...component, freedom: 0 }));
}
