// The level under a season: straight pieces, by weighted binary segmentation. Unlike a moving average, it keeps steps sharp.
import type { Steps } from '../../data/steps.js';

const LEAST_ROWS = 3;
/** Longer series are fitted in pieces, so that the time stays linear and the sums exact. */
const PIECE_ROWS = 8192;

/** The weighted sums of 1, t, t², y and ty. */
class LineSums {
  weight = 0;
  time = 0;
  timeSquares = 0;
  value = 0;
  product = 0;

  add(time: number, value: number, weight: number): void {
    this.weight += weight;
    this.time += weight * time;
    this.timeSquares += weight * time * time;
    this.value += weight * value;
    this.product += weight * time * value;
  }

  /** It is shrunk where nearly all of the weight is on one row. */
  get slope(): number {
    const spread = this.timeSquares - (this.time * this.time) / this.weight + 1e-3 * this.weight;
    return (this.product - (this.time * this.value) / this.weight) / spread;
  }

  /** The sum of squares that the line explains. */
  get explained(): number {
    const { weight, time, value, product } = this;
    return (value * value) / weight + this.slope * (product - (time * value) / weight);
  }
}

/**
 * @param weights One over each row's variance; above 0.
 * @param penalty In nats, for each cut.
 * @param leastPiece So that a piece holds a few cycles.
 */
export function* fitLevel(
  values: Float64Array,
  weights: Float64Array,
  penalty: number,
  leastPiece: number,
): Steps<Float64Array> {
  const rows = values.length;
  const level = new Float64Array(rows);
  const pieces = Math.max(Math.floor(rows / Math.max(PIECE_ROWS, leastPiece)), 1);
  const open = Array.from({ length: pieces }, (_, i) => [i, i + 1].map((end) => Math.floor((end * rows) / pieces)));
  for (let range = open.pop(); range !== undefined; range = open.pop()) {
    const [from, to] = range;
    const origin = values[from];
    const left = new LineSums();
    // Until the piece is done, its level holds what a line explains up to each row.
    for (let row = from; row < to; row++) {
      left.add(row - from, values[row] - origin, weights[row]);
      level[row] = left.explained;
    }
    const right = new LineSums();
    let cut = from;
    let most = left.explained + 2 * penalty;
    for (let row = to - 1; row >= from + LEAST_ROWS; row--) {
      right.add(row - to, values[row] - origin, weights[row]);
      const explained = level[row - 1] + right.explained;
      if (!(explained > most) || to - row < LEAST_ROWS) continue;
      cut = row;
      most = explained;
    }
    if (cut > from) open.push([from, cut], [cut, to]);
    else {
      const { slope, weight, time, value } = left;
      for (let row = from; row < to; row++) level[row] = origin + value / weight + slope * (row - from - time / weight);
    }
    yield;
  }
  return level;
}
