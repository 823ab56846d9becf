// The M step of mini-batch EM. native/kernels/mini_batch/refresh.h gives the reasoning.
import { Random } from '../../../data/random.js';
import {
  CellField,
  BatchField as Field,
  ModelField,
  packedIndex,
  ScaleField,
  START_ROWS,
} from '../../outlier-layout.js';
import { cautionOf, type Member } from '../../outlier-settings.js';
import { HALF_LOG_TWO_PI } from '../density.js';
import { clusteredStart, StartSample } from '../start-sample.js';
import { invert } from '../symmetric.js';
import type { BatchStep } from './step.js';

const MAJORITY = 0.500001;

export class BatchRefresh {
  readonly #pivots: Float64Array;
  readonly #column: Float64Array;

  constructor(readonly step: BatchStep) {
    this.#pivots = new Float64Array(step.cursor.dimensions);
    this.#column = new Float64Array(step.cursor.dimensions);
  }

  /** One Gaussian at the cell's first row, with no spread of its own yet. */
  startBroad(): void {
    const { state, cell, layout, cursor } = this.step;
    const start = cell + CellField.Size;
    state.fill(0, start, start + layout.size);
    state[start + Field.Mass] = state[start + Field.KeptMass * layout.lanes] = 1;
    state[cell + CellField.Epoch] = cursor.models[cursor.model + ModelField.Epoch];
    for (const [j, value] of this.step.values.row.entries())
      state[start + layout.mean + j * layout.lanes] = Number.isNaN(value) ? cursor.scale(ScaleField.Mean, j) : value;
  }

  /** Each member by k-means, with the pooled covariance. */
  startFrom(rows: Float64Array): void {
    const { state, cell, layout, cursor, members } = this.step;
    const { lanes } = layout;
    const sample = new StartSample(rows, cursor.variances());
    const random = new Random(cursor.settings.seed);
    state.fill(0, cell + CellField.Size, cell + CellField.Size + layout.size);
    state[cell + CellField.RefreshedAt] = START_ROWS;
    for (const { firstLane, components } of members) {
      const { weights, means, covariance } = clusteredStart(sample, components, random);
      for (const [k, mean] of means.entries()) {
        const start = cell + CellField.Size + firstLane + k;
        const mass = weights[k] * START_ROWS;
        state[start + Field.Mass] = state[start + Field.KeptMass * lanes] = mass;
        for (let i = 0, at = 0; i < mean.length; i++) {
          state[start + layout.mean + i * lanes] = sample.inDataUnits(i, mean[i]);
          const doubt = (1 - sample.presentShare[i]) / (sample.presentShare[i] * START_ROWS + 1);
          state[start + layout.ties + i * lanes] = mass * (this.step.values.usualTies(i) + doubt);
          for (let j = 0; j <= i; j++, at++)
            state[start + layout.scatter + at * lanes] = mass * covariance[at] * sample.unit[i] * sample.unit[j];
        }
      }
    }
  }

  run(): void {
    const { state, cell, layout, cursor, members } = this.step;
    const start = cell + CellField.Size;
    for (const member of members) {
      const { firstLane, components } = member;
      let mass = 0;
      for (let lane = firstLane; lane < firstLane + components; lane++) mass += state[start + Field.Mass + lane];
      for (let lane = firstLane; lane < firstLane + components; lane++) {
        state[start + Field.Weight * layout.lanes + lane] = state[start + Field.Mass + lane] / mass;
        this.#move(start + lane, mass);
        this.#invert(start + lane, components);
      }
      this.#moveGate(member);
    }
    this.#setPenalties();
    let logUnit = cursor.models[cursor.model + ModelField.UnitOffset];
    for (let j = 0; j < cursor.dimensions; j++)
      logUnit +=
        cursor.scale(ScaleField.Changes, j) < 2
          ? -HALF_LOG_TWO_PI
          : 0.5 * Math.log(cursor.scale(ScaleField.Variance, j));
    state[cell + CellField.LogUnit] = logUnit;
    state[cell + CellField.RefreshedAt] = state[cell + CellField.Rows];
  }

  /** Moves a component's mean, centres its sums there, and discounts them. */
  #move(at: number, memberMass: number): void {
    const { state, cell, layout, cursor, settings } = this.step;
    const { lanes, mean, shift, ties, scatter } = layout;
    const { discount } = cursor.settings;
    const [mass, kept] = [state[at + Field.Mass], state[at + Field.KeptMass * lanes]];
    const keep = Math.min(1 / (discount * memberMass), 1);
    const haste = Math.max(settings.meanDiscount * keep * memberMass, 1);
    const meanGain = haste / (kept + haste * (mass - kept));
    const negligible = this.#column;
    for (let i = 0, entry = at + scatter; i < cursor.dimensions; i++) {
      const variance = cursor.scale(ScaleField.Variance, i);
      const restarted = cursor.scale(ScaleField.RestartEpoch, i) > state[cell + CellField.Epoch];
      const isConstant = cursor.scale(ScaleField.Changes, i) < 2;
      negligible[i] = restarted || isConstant ? Infinity : 1e-20 * Math.sqrt(variance);
      const pull = state[at + shift + i * lanes];
      for (let j = 0; j <= i; j++, entry += lanes) {
        const centred = (state[entry] - (pull / mass) * state[at + shift + j * lanes]) * keep;
        state[entry] = Math.abs(centred) > negligible[i] * negligible[j] ? centred : 0;
      }
      const moved = state[at + mean + i * lanes] + meanGain * pull;
      state[at + mean + i * lanes] = Math.abs(moved) > negligible[i] ? moved : 0;
      state[at + ties + i * lanes] = Math.max(state[at + ties + i * lanes] * keep, 1e-30);
      if (!restarted && !isConstant) continue;
      const usual = this.step.values.usualTies(i);
      state[at + mean + i * lanes] = cursor.scale(ScaleField.Mean, i);
      state[at + ties + i * lanes] = mass * keep * usual;
      state[entry - lanes] = mass * keep * variance * (1 - usual);
    }
    for (let i = 0; i < cursor.dimensions; i++) state[at + shift + i * lanes] = 0;
    state[at + Field.Mass] = state[at + Field.KeptMass * lanes] = mass * keep;
  }

  #invert(at: number, components: number): void {
    const { state, cell, layout, cursor, settings } = this.step;
    const { lanes, ties, precision, scatter } = layout;
    const { dimensions } = cursor;
    const mass = state[at + Field.Mass];
    const floor = settings.floor + settings.prior / (state[cell + CellField.Rows] + 1);
    const shrink = 1 / (mass + cautionOf(settings, components) * settings.shrinkage * dimensions);
    for (let i = 0, entry = at; i < dimensions; i++, entry += lanes) {
      for (let j = 0; j < i; j++, entry += lanes) state[entry + precision] = state[entry + scatter] * shrink;
      const variance = cursor.scale(ScaleField.Variance, i);
      const ridge = (floor + state[at + ties + i * lanes] / mass) * variance;
      state[at + layout.ridge + i * lanes] = ridge;
      state[entry + precision] = Math.max(state[entry + scatter] / mass, 0) + ridge;
      this.#pivots[i] = Math.max(state[entry + precision] * 1e-12, 1e-10 * variance);
    }
    invert(state, at + precision, lanes, this.#pivots, this.#column, dimensions);
    let logPeak = 0;
    for (let i = 0; i < dimensions; i++) {
      if (cursor.scale(ScaleField.Changes, i) < 2) state[at + precision + packedIndex(i, i) * lanes] = 0;
      else logPeak -= 0.5 * Math.log(this.#pivots[i]) + HALF_LOG_TWO_PI;
    }
    state[at + Field.LogPeak * lanes] = logPeak;
  }

  #moveGate({ firstLane, components }: Member): void {
    const { state, cell, layout, cursor, settings } = this.step;
    const { gate, discount } = cursor.settings;
    const rows = state[cell + CellField.Rows] - state[cell + CellField.RefreshedAt];
    const farRate = Math.max(discount, 1 / (state[cell + CellField.Rows] + 1));
    for (let at = cell + CellField.Size + firstLane, end = at + components; at < end; at++) {
      const place = (field: Field): number => at + field * layout.lanes;
      const follow = (share: Field, count: Field, rate: number): number => {
        const next = (state[place(share)] + rate * state[place(count)]) / (1 + rate * rows);
        state[place(count)] = 0;
        state[place(share)] = Math.max(next, 1e-30);
        return state[place(share)];
      };
      const farShare = follow(Field.FarShare, Field.FarRows, farRate);
      const strayShare = follow(Field.StrayShare, Field.StrayRows, gate.burstRate);
      const slew = 1 + gate.slew * rows;
      const before = state[place(Field.Allowance)];
      const allowance = Math.max(Math.min(Math.max(strayShare, before / slew), before * slew), gate.leastAllowance);
      const admitted =
        (allowance - gate.toleratedShare) / Math.max(strayShare - gate.toleratedShare, gate.toleratedShare);
      state[place(Field.Allowance)] = allowance;
      state[place(Field.Opening)] = !settings.gated || farShare > MAJORITY ? 1 : Math.min(Math.max(admitted, 0), 1);
    }
  }

  /** Also weights the peaks. */
  #setPenalties(): void {
    const { state, cell, layout, cursor, members } = this.step;
    const { gate, batch } = cursor.settings;
    const place = (field: Field, lane: number): number => cell + CellField.Size + field * layout.lanes + lane;
    const typicalPeaks = members.map(({ firstLane, components }) => {
      let sum = 0;
      for (let lane = firstLane; lane < firstLane + components; lane++)
        sum += state[place(Field.Weight, lane)] * state[place(Field.LogPeak, lane)];
      return sum;
    });
    for (const [member, { firstLane, components }] of members.entries()) {
      for (let lane = firstLane; lane < firstLane + components; lane++) {
        const weight = state[place(Field.Weight, lane)];
        const below = Math.max(typicalPeaks[members.length - 1] - state[place(Field.LogPeak, lane)], 0);
        const diffuseness = below * Math.max(1 - weight / gate.heavyWeight, 0);
        const lightness = Math.max(Math.log(gate.lightWeight / weight), 0);
        state[place(Field.Penalty, lane)] = lightness * gate.lightPenalty + diffuseness * gate.diffusePenalty;
        state[place(Field.Knee, lane)] = typicalPeaks[member] - batch.knee / 2;
        state[place(Field.LogPeak, lane)] += Math.log(weight);
      }
    }
  }
}
