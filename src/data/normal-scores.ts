// A rising map under which a sample is standard normal. Ties are broken at random, so that this holds for counts too.
import { normalQuantile } from './distributions.js';
import { uniformAt } from './random.js';
import { rankOf } from './select.js';

const MOST_SAMPLE = 4096;
/** The map is straight between knots, which are about this far apart in scores. */
const KNOT_SPACING = 0.3;
const HALF_LOG_TWO_PI = 0.9189385332046728;

interface Knot {
  /** The sample's shares below the knot's value, and at it. */
  below: number;
  share: number;
  isTied: boolean;
  /** The scores at which the lines from either side arrive. */
  low: number;
  high: number;
  /** The distance to the nearest other value. */
  grain: number;
}

/** Some of `values`, sorted. They are taken at uneven steps, which no season can keep in time with. */
export function sortedSample(values: Float64Array): Float64Array {
  if (values.length <= MOST_SAMPLE) return values.toSorted();
  const sample = new Float64Array(MOST_SAMPLE);
  for (let i = 0; i < MOST_SAMPLE; i++) {
    sample[i] = values[Math.floor(((i + uniformAt(1, i)) * values.length) / MOST_SAMPLE)];
  }
  return sample.sort();
}

export class NormalScores {
  readonly #values: Float64Array;
  readonly #knots: Knot[] = [];

  /** @param seed Columns that are compared need different ones, or their ties would be broken alike. */
  constructor(
    sorted: Float64Array,
    readonly seed: number,
  ) {
    const size = sorted.length;
    const values: number[] = [];
    for (let from = 0, to = 0, next = 0; from < size; from = to) {
      while (to < size && sorted[to] === sorted[from]) to++;
      if (to <= next && to < size) continue;
      const [low, high] = [normalQuantile((from + 0.5) / size), normalQuantile((to - 0.5) / size)];
      const grain = Math.min(sorted[from] - (sorted[from - 1] ?? -Infinity), (sorted[to] ?? Infinity) - sorted[from]);
      values.push(sorted[from]);
      this.#knots.push({ below: from / size, share: (to - from) / size, isTied: to - from > 1, low, high, grain });
      // The normal density turns a step in scores into one in rows. A tie that ends a gap needs a knot right after it.
      const density = Math.exp(-(high * high) / 2 - HALF_LOG_TWO_PI);
      next = to - from > KNOT_SPACING * size * density ? to : to + Math.floor(KNOT_SPACING * size * density);
    }
    this.#values = Float64Array.from(values);
  }

  get knots(): number {
    return this.#knots.length;
  }

  #placeOf(value: number): number {
    return Math.min(rankOf(this.#values, value), this.#values.length - 1);
  }

  #slopeTo(place: number): number {
    return (this.#knots[place].low - this.#knots[place - 1].high) / (this.#values[place] - this.#values[place - 1]);
  }

  /** @param row Decides a tie. */
  of(value: number, row: number): number {
    const place = this.#placeOf(value);
    const knot = this.#knots[place];
    const short = this.#values[place] - value;
    if (short > 0) return place === 0 ? knot.low : knot.low - short * this.#slopeTo(place);
    if (short < 0 || !knot.isTied) return knot.high;
    return normalQuantile(knot.below + knot.share * (uniformAt(this.seed, row) + 2 ** -33));
  }

  /** The width over which a tied value is spread; 0 for any other. */
  grainAt(value: number): number {
    const place = this.#placeOf(value);
    return this.#values[place] === value && this.#knots[place].isTied ? this.#knots[place].grain : 0;
  }

  /** ln of the map's slope where `value` got `score`. There are at least two knots. */
  logSlope(value: number, score: number): number {
    const place = this.#placeOf(value);
    const { isTied, share, grain } = this.#knots[place];
    if (!isTied || this.#values[place] !== value) return Math.log(this.#slopeTo(Math.max(place, 1)));
    return Math.log(share / grain) + (score * score) / 2 + HALF_LOG_TWO_PI;
  }
}
