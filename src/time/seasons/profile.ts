// What is usual at each phase of one cycle: the mean, and the size of the noise.
import { sortedSample } from '../../data/normal-scores.js';
import { select } from '../../data/select.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { phaseOf, slotAt } from './slots.js';

/** A row takes no part in its phase's mean beyond this many times the 90th percentile of the distances from the medians. */
const OUTLYING = 3;
/** A Gaussian's likelihood changes this many times faster with its mean distance than a Laplace distribution's does. */
const GAUSSIAN_SHARPNESS = 1.75;

/** No phase is taken to be quieter than this share of the usual noise, or it would decide everything. */
export const LEAST_SPREAD = 0.25;

export class Profile {
  readonly size: number;
  /** Each row's phase. */
  readonly phases: Int32Array;
  /** They average to 0 over the rows. */
  readonly means: Float64Array;
  /** The mean distance from the fit, as a share of that of all rows. */
  readonly spreads: Float64Array;
  /** The rows in order of phase, and where each phase starts among them. */
  readonly #order: Int32Array;
  readonly #starts: Int32Array;

  private constructor(
    readonly period: number,
    rows: number,
  ) {
    this.size = Math.round(period);
    this.phases = new Int32Array(rows);
    this.means = new Float64Array(this.size);
    this.spreads = new Float64Array(this.size).fill(1);
    this.#order = new Int32Array(rows);
    this.#starts = new Int32Array(this.size + 1);
  }

  static *of(period: number, slots: Float64Array, rows: number): Steps<Profile> {
    const profile = new Profile(period, rows);
    const { phases, size } = profile;
    const starts = profile.#starts;
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) {
        phases[row] = phaseOf(slotAt(slots, row), period, size);
        starts[phases[row] + 1]++;
      }
    });
    for (let phase = 0; phase < size; phase++) starts[phase + 1] += starts[phase];
    const next = starts.slice();
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) profile.#order[next[phases[row]]++] = row;
    });
    return profile;
  }

  flooredSpreadAt(phase: number): number {
    return Math.sqrt(this.spreads[phase] ** 2 + LEAST_SPREAD ** 2);
  }

  #count(phase: number): number {
    return this.#starts[phase + 1] - this.#starts[phase];
  }

  /** An even count is joined by a 0, so that of two cycles the plainer one decides. */
  *#medians(values: Float64Array): Steps<Float64Array> {
    const medians = new Float64Array(this.size);
    const own = new Float64Array(1025);
    for (let phase = 0; phase < this.size; phase++) {
      const all = this.#count(phase);
      const count = Math.min(all, own.length - 1);
      for (let i = 0; i < count; i++) own[i] = values[this.#order[this.#starts[phase] + Math.floor((i * all) / count)]];
      own[count] = 0;
      medians[phase] = select(own, count | 1, count >> 1);
      if (phase % 64 === 63) yield;
    }
    return medians;
  }

  /** Fits `rest` as `amplitudes` times the means. Rows far from their phase's median are left out. */
  *fitMeans(rest: Float64Array, amplitudes: Float64Array): Steps<void> {
    const { phases, means, size } = this;
    const rows = rest.length;
    const scaled = new Float64Array(rows);
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) scaled[row] = rest[row] / Math.max(amplitudes[row], 0.1);
    });
    const medians = yield* this.#medians(scaled);
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) scaled[row] = Math.abs(rest[row] - amplitudes[row] * medians[phases[row]]);
    });
    const distances = sortedSample(scaled);
    const percentile = (share: number): number => distances[Math.floor(share * (distances.length - 1))];
    // The second keeps the events of a column that is mostly zero.
    const limit = Math.max(OUTLYING * percentile(0.9), percentile(0.98));
    const sums = new Float64Array(size);
    const weights = new Float64Array(size);
    yield* inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) {
        if (scaled[row] > limit) continue;
        sums[phases[row]] += amplitudes[row] * rest[row];
        weights[phases[row]] += amplitudes[row] ** 2;
      }
    });
    let centre = 0;
    for (let phase = 0; phase < size; phase++) {
      means[phase] = weights[phase] > 0 ? sums[phase] / weights[phase] : medians[phase];
      centre += (means[phase] * this.#count(phase)) / rows;
    }
    for (let phase = 0; phase < size; phase++) means[phase] -= centre;
  }

  /**
   * Cuts the cycle into arcs of like noise, by binary segmentation, and says whether there is more than one.
   * @param distances Each row's from the fit.
   * @param penalty In nats, for each cut.
   */
  *fitSpreads(distances: Float64Array, penalty: number): Steps<boolean> {
    const { phases, spreads, size } = this;
    const totals = new Float64Array(size + 1);
    yield* inSlices(distances.length, (from, to) => {
      for (let row = from; row < to; row++) totals[phases[row] + 1] += distances[row];
    });
    for (let phase = 0; phase < size; phase++) totals[phase + 1] += totals[phase];
    const usual = totals[size] / distances.length;
    const countOf = (from: number, to: number): number => this.#starts[to] - this.#starts[from];
    const shareOf = (from: number, to: number): number => (totals[to] - totals[from]) / countOf(from, to) / usual;
    const costOf = (from: number, to: number): number =>
      GAUSSIAN_SHARPNESS * countOf(from, to) * Math.log(shareOf(from, to) + 0.01);

    const open = [[0, size]];
    let arcs = 0;
    for (let arc = open.pop(); arc !== undefined; arc = open.pop()) {
      const [from, to] = arc;
      // A loud arc in the middle shows only with both of its ends cut, so each is also tried against the rest.
      const step = Math.ceil((to - from) / 48);
      let cuts: number[] = [];
      let least = costOf(from, to) - penalty;
      for (let cut = from + 1; cut < to; cut++) {
        const cost = costOf(from, cut) + costOf(cut, to);
        if (cost < least) [cuts, least] = [[cut], cost];
      }
      for (let first = from + step; first < to && cuts.length === 0; first += step) {
        for (let last = first + step; last < to; last += step) {
          const cost = costOf(from, first) + costOf(first, last) + costOf(last, to) + penalty / 2;
          if (cost < least) [cuts, least] = [[first, last], cost];
        }
      }
      const ends = [from, ...cuts, to];
      if (cuts.length > 0) open.push(...ends.slice(1).map((end, i) => [ends[i], end]));
      else {
        spreads.fill(arcs++ === 0 && open.length === 0 ? 1 : shareOf(from, to), from, to);
      }
      yield;
    }
    return arcs > 1;
  }
}
