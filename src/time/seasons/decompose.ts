// A series as level + amplitude · shape + spread · noise, where the shape and the spread repeat. Each is fitted in turn.
import { sortedSample } from '../../data/normal-scores.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { type Amplitude, fitAmplitude } from './amplitude.js';
import { fitLevel } from './level.js';
import { movingAverage } from './moving-average.js';
import { LEAST_SPREAD, Profile } from './profile.js';
import { rowsACycle } from './slots.js';

/** After the least, the rounds go on while each cuts the noise to this share, as they do where there is little. */
const LEAST_ROUNDS = 3;
const MOST_ROUNDS = 12;
const PROGRESS = 0.9;
/** In deviations. A row further from the fit is a spike, and counts as if it were this far. */
const CLIP = 4;
/** No noise is taken to be less than this share of the season's swing, as no fit is more exact. */
const LEAST_NOISE = 1e-3;
const MEAN_DISTANCE_TO_DEVIATION = Math.sqrt(Math.PI / 2);

export class Decomposition {
  readonly rows: number;
  level: Float64Array;
  readonly shape: Float64Array;
  amplitude: Amplitude;
  /** Each row's share of `deviation`. */
  readonly spreads: Float64Array;
  deviation = 0;
  leastDeviation = 0;
  hasEvenNoise = true;
  /** How many rows tell as much of the level as one independent row would. */
  #redundancy = 1;
  readonly #rest: Float64Array;
  readonly #weights: Float64Array;

  private constructor(
    readonly values: Float64Array,
    readonly profiles: Profile[],
    level: Float64Array,
  ) {
    this.rows = values.length;
    this.level = level;
    this.shape = new Float64Array(this.rows);
    this.amplitude = { values: new Float64Array(this.rows).fill(1), growth: 0 };
    this.spreads = new Float64Array(this.rows).fill(1);
    this.#rest = new Float64Array(this.rows);
    this.#weights = new Float64Array(this.rows);
  }

  /** @param periods In slots, the shortest first. */
  static *of(values: Float64Array, slots: Float64Array, periods: number[]): Steps<Decomposition> {
    const rows = values.length;
    const cycles = rows / (yield* rowsACycle(slots, periods[periods.length - 1]));
    const profiles: Profile[] = [];
    for (const period of periods) profiles.push(yield* Profile.of(period, slots, rows));
    const fit = new Decomposition(values, profiles, yield* movingAverage(values, rows / cycles));
    for (let round = 0, last = Infinity; ; round++) {
      yield* fit.#fitShape();
      yield* fit.#fitNoise();
      const isSettled = round >= LEAST_ROUNDS && !(fit.deviation < PROGRESS * last);
      if (isSettled || round === MOST_ROUNDS || !(fit.deviation > 0)) break;
      last = fit.deviation;
      yield* fit.#fitAmplitude(cycles);
      yield* fit.#fitLevel((4 * rows) / cycles);
    }
    return fit;
  }

  residualAt(row: number): number {
    return this.values[row] - this.level[row] - this.amplitude.values[row] * this.shape[row];
  }

  /** How far a row moves when the level rises by 1. */
  responseAt(row: number): number {
    return Math.max(1 + this.amplitude.growth * this.shape[row], 0);
  }

  /** The spread, but for the floor. */
  weighedSpreadAt(row: number): number {
    return this.hasEvenNoise ? 1 : Math.sqrt(this.spreads[row] ** 2 + LEAST_SPREAD ** 2);
  }

  *#fitShape(): Steps<void> {
    const { rows, values, level, shape } = this;
    const amplitudes = this.amplitude.values;
    const rest = this.#rest;
    // Each season is fitted to what the shorter ones leave, so that a week need only say how its days differ.
    shape.fill(0);
    for (const profile of this.profiles) {
      yield* inSlices(rows, (from, to) => {
        for (let row = from; row < to; row++) rest[row] = values[row] - level[row] - amplitudes[row] * shape[row];
      });
      yield* profile.fitMeans(rest, amplitudes);
      yield* inSlices(rows, (from, to) => {
        for (let row = from; row < to; row++) shape[row] += profile.means[profile.phases[row]];
      });
    }
  }

  *#fitNoise(): Steps<void> {
    const { rows, spreads } = this;
    const distances = this.#rest;
    let swing = 0;
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) {
        distances[row] = Math.abs(this.residualAt(row));
        swing = Math.max(swing, Math.abs(this.shape[row]));
      }
    });
    const sorted = sortedSample(distances);
    const limit = 2 * sorted[Math.floor(0.98 * (sorted.length - 1))];
    let [sum, squares, lagged, last] = [0, 0, 0, 0];
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) {
        distances[row] = Math.min(distances[row], limit);
        const residual = Math.sign(this.residualAt(row)) * distances[row];
        sum += distances[row];
        squares += residual * residual;
        lagged += residual * last;
        last = residual;
      }
    });
    const carry = Math.min(Math.max(lagged / squares, 0), 0.95) || 0;
    this.#redundancy = (1 + carry) / (1 - carry);
    this.leastDeviation = LEAST_NOISE * swing;
    this.deviation = Math.max((MEAN_DISTANCE_TO_DEVIATION * sum) / rows, this.leastDeviation);
    this.hasEvenNoise = true;
    spreads.fill(1);
    if (this.deviation === this.leastDeviation) return;
    for (const profile of this.profiles) {
      const penalty = ((1 + carry * carry) / (1 - carry * carry)) * Math.log(rows);
      if (!(yield* profile.fitSpreads(distances, penalty))) continue;
      this.hasEvenNoise = false;
      yield* inSlices(rows, (from, to) => {
        for (let row = from; row < to; row++) {
          spreads[row] *= profile.spreads[profile.phases[row]];
          distances[row] /= profile.flooredSpreadAt(profile.phases[row]);
        }
      });
    }
  }

  /** The row's residual, with a spike clipped. A step is not: its rows agree with their neighbours. */
  #tamedAt(row: number): number {
    const limit = CLIP * this.deviation * this.weighedSpreadAt(row);
    const residual = this.residualAt(row);
    if (Math.abs(residual) <= limit) return residual;
    const first = Math.max(Math.min(row - 2, this.rows - 5), 0);
    const near = Array.from({ length: Math.min(5, this.rows) }, (_, i) => this.residualAt(first + i));
    const median = near.sort((a, b) => a - b)[near.length >> 1];
    return median + Math.min(Math.max(residual - median, -limit), limit);
  }

  #precisionAt(row: number): number {
    return 1 / (this.#redundancy * (this.deviation * this.weighedSpreadAt(row)) ** 2);
  }

  *#fitAmplitude(cycles: number): Steps<void> {
    const { rows, shape } = this;
    const [rest, weights, level] = [this.#rest, this.#weights, new Float64Array(rows)];
    let mean = 0;
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) mean += this.level[row] / rows;
    });
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) {
        rest[row] = this.#tamedAt(row) + this.amplitude.values[row] * shape[row];
        weights[row] = this.#precisionAt(row);
        level[row] = this.level[row] - mean;
      }
    });
    this.amplitude = yield* fitAmplitude({ rest, shape, level, weights }, cycles);
  }

  *#fitLevel(leastPiece: number): Steps<void> {
    const [seen, weights] = [this.#rest, this.#weights];
    yield* inSlices(this.rows, (from, to) => {
      for (let row = from; row < to; row++) {
        const response = Math.max(this.responseAt(row), 0.01);
        seen[row] = this.level[row] + this.#tamedAt(row) / response;
        weights[row] = response * response * this.#precisionAt(row);
      }
    });
    const level = yield* fitLevel(seen, weights, 1.5 * Math.log(this.rows), leastPiece);
    const { values: amplitudes, growth } = this.amplitude;
    yield* inSlices(this.rows, (from, to) => {
      for (let row = from; row < to; row++) {
        amplitudes[row] = Math.max(amplitudes[row] + growth * (level[row] - this.level[row]), 0);
      }
    });
    this.level = level;
  }
}
