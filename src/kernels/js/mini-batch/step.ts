// One row of mini-batch EM: score it against a mixture that stands still, and add it to that mixture's sums.
import { type BatchLayout, CellField, BatchField as Field } from '../../outlier-layout.js';
import { arrangeLanes, type Member, type MixtureSettings } from '../../outlier-settings.js';
import { type Cursor, LEAST_EXPONENT } from '../density.js';
import { addOuter, quadratic } from '../symmetric.js';
import { BatchGaps } from './gaps.js';
import type { ColumnValues } from './values.js';

const LEAST_DENSITY = Math.exp(LEAST_EXPONENT);
const gain = new Float64Array(1);

export class BatchStep {
  readonly members: Member[];
  /** The lanes that are not spare. */
  readonly active: Int32Array;
  /** Where the cell in hand lies. */
  state: Float64Array = new Float64Array(0);
  cell = 0;

  /** δ, one lane after another. */
  readonly offset: Float64Array;
  /** By lane. With gaps, `mahalanobis` holds the distance that a full row would have. */
  readonly measured: Float64Array;
  readonly mahalanobis: Float64Array;
  readonly exponent: Float64Array;
  readonly gapLoss: Float64Array;
  /** The row's weight in each component's sums. */
  readonly gained: Float64Array;
  readonly #responsibility: Float64Array;
  readonly #posterior: Float64Array;
  readonly #distances: Float64Array;
  #gapStep: BatchGaps | undefined;
  /** The gaps that the mixture has to integrate out. */
  #gaps = 0;

  loss = NaN;
  score = NaN;
  /** The loss under each member's likeliest component, which takes no logarithm. */
  roughLoss = NaN;
  /** The Hellinger score, in the limit of a small discount. */
  movement = NaN;
  far = false;

  constructor(
    readonly cursor: Cursor,
    readonly values: ColumnValues,
    readonly settings: MixtureSettings,
    readonly layout: BatchLayout,
  ) {
    const { lanes } = layout;
    this.members = arrangeLanes(settings).members;
    this.active = Int32Array.from(
      this.members.flatMap(({ firstLane, components }) => Array.from({ length: components }, (_, i) => firstLane + i)),
    );
    this.offset = new Float64Array(lanes * cursor.dimensions);
    this.measured = new Float64Array(lanes);
    this.exponent = new Float64Array(lanes);
    this.gapLoss = new Float64Array(lanes);
    this.gained = new Float64Array(lanes);
    this.#posterior = new Float64Array(lanes);
    this.#distances = new Float64Array(lanes);
    this.mahalanobis = new Float64Array(lanes);
    this.#responsibility = new Float64Array(lanes);
  }

  run(): void {
    const { state, active, offset, measured, mahalanobis } = this;
    const { row, gaps } = this.values;
    const { lanes, mean, precision } = this.layout;
    const start = this.cell + CellField.Size;
    if (gaps > 0) this.#gapStep ??= new BatchGaps(this);
    const gapStep = gaps > 0 ? this.#gapStep : undefined;
    this.#gaps = gapStep?.find() ?? 0;
    for (let i = 0; i < active.length; i++) {
      const lane = active[i];
      const from = lane * row.length;
      for (let j = 0, at = start + mean + lane; j < row.length; j++, at += lanes) offset[from + j] = row[j] - state[at];
      gapStep?.fill(lane);
      quadratic(state, start + precision + lane, lanes, offset, from, row.length, measured, lane);
      mahalanobis[lane] = measured[lane];
      this.exponent[lane] = state[start + Field.LogPeak * lanes + lane] - measured[lane] / 2;
      this.gapLoss[lane] = 0;
      gapStep?.allow(lane);
    }
    this.#combine();
    if (this.cursor.learns) this.#learn();
  }

  #combine(): void {
    const { state, members, mahalanobis, exponent, gapLoss } = this;
    const { settings, dimensions } = this.cursor;
    const { lanes } = this.layout;
    const posterior = this.#posterior;
    const start = this.cell + CellField.Size;
    const smoothing = settings.smoothing * settings.discount;
    const { kneeScale } = settings.batch;
    let tops = 0;
    let product = 1;
    let straight = 0;
    let bent = 1;
    let movement = 0;
    this.far = true;
    for (let member = 0; member < members.length; member++) {
      const { firstLane, components } = members[member];
      const end = firstLane + components;
      let top = -Infinity;
      let distance = Infinity;
      for (let lane = firstLane; lane < end; lane++) {
        const penalised = mahalanobis[lane] + state[start + Field.Penalty * lanes + lane];
        if (penalised < distance) distance = penalised;
        if (exponent[lane] > top) top = exponent[lane];
      }
      let sum = 0;
      for (let lane = firstLane; lane < end; lane++) {
        const below = exponent[lane] - top;
        posterior[lane] = below === 0 ? 1 : below > LEAST_EXPONENT ? Math.exp(below) : LEAST_DENSITY;
        sum += posterior[lane];
      }
      const perSum = 1 / sum;
      const even = smoothing / components;
      let level = top;
      for (let lane = firstLane; lane < end; lane++) {
        const share = posterior[lane] * perSum;
        level -= share * gapLoss[lane];
        const responsibility = share * (1 - smoothing) + even;
        const capped = Math.min(mahalanobis[lane], 1e50);
        const weight = Math.max(state[start + Field.Weight * lanes + lane], 1e-30);
        movement += ((responsibility * responsibility) / weight) * (capped * capped + dimensions + 2);
        this.#responsibility[lane] = responsibility;
      }
      this.#distances[member] = distance;
      if (distance < settings.gate.strayLimit) this.far = false;
      const knee = state[start + Field.Knee * lanes + firstLane];
      if (level < knee) bent *= 1 + Math.min((knee - level) / kneeScale, 1e90);
      straight += Math.max(level, knee);
      tops += top;
      product *= sum;
    }
    const logProduct = Math.log(product);
    const tail = bent > 1 ? kneeScale * Math.log(bent) : 0;
    this.movement = Math.max(movement / (8 * members.length) - 0.25, 0);
    this.roughLoss = -tops / members.length;
    this.loss = -(tops + logProduct) / members.length;
    this.score = (tail - straight - logProduct) / members.length - state[this.cell + CellField.LogUnit];
  }

  #learn(): void {
    const { state, members, offset, measured } = this;
    const { dimensions, settings } = this.cursor;
    const { lanes, shift, ties, scatter } = this.layout;
    const { gate } = settings;
    const { spikeLimit } = this.settings;
    const shares = this.values.ties;
    for (let member = 0; member < members.length; member++) {
      const { firstLane, components } = members[member];
      const far = this.#distances[member] > gate.farLimit;
      const stray = this.#distances[member] > gate.strayLimit;
      for (let lane = firstLane; lane < firstLane + components; lane++) {
        const at = this.cell + CellField.Size + lane;
        const opening = state[at + Field.Opening * lanes];
        const gained = this.#responsibility[lane] * (far ? opening * (1 - gate.leak) + gate.leak : 1);
        const clipped = measured[lane] > spikeLimit ? spikeLimit / measured[lane] : 1;
        const pull = clipped < 1 ? gained * Math.sqrt(clipped) : gained;
        const trim = settings.trimCorrection[this.#gaps];
        if (far) state[at + Field.FarRows * lanes] += 1;
        if (stray) state[at + Field.StrayRows * lanes] += 1;
        state[at + Field.Mass] += this.gained[lane] = gained;
        for (let j = 0, to = at; j < dimensions; j++, to += lanes) {
          state[to + shift] += pull * offset[lane * dimensions + j];
          state[to + ties] += gained * shares[j];
        }
        gain[0] = gained * clipped * (opening * (1 - trim) + trim);
        addOuter(state, at + scatter, lanes, offset, lane * dimensions, dimensions, gain);
        if (this.#gaps > 0) this.#gapStep?.learn(lane);
      }
    }
  }
}
