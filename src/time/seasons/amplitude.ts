// How the size of a season varies: with the level, as a multiplicative one's does, and slowly with time.
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';

const MOST_PIECES = 256;

export interface Amplitude {
  /** For each row. They are near 1. */
  values: Float64Array;
  /** How much it grows when the level rises by 1; 0 for an additive season. */
  growth: number;
}

export interface AmplitudeData {
  /** Less the level. */
  rest: Float64Array;
  shape: Float64Array;
  /** About its mean. */
  level: Float64Array;
  /** One over each row's variance, allowing for persistence. */
  weights: Float64Array;
}

/** Of one short stretch: the weighted sums of S², S²·L, S²·L², S·r and S·r·L, for shape S, level L and rest r. */
const enum Sum {
  Weight,
  Level,
  LevelSquares,
  Rest,
  Product,
  Count,
}

/** Solves a symmetric system with three diagonals, by Thomas' algorithm. */
function solveBanded(diagonal: Float64Array, beside: Float64Array, right: Float64Array): Float64Array {
  const pivots = diagonal.slice();
  const solution = right.slice();
  for (let i = 1; i < pivots.length; i++) {
    const factor = beside[i - 1] / pivots[i - 1];
    pivots[i] -= factor * beside[i - 1];
    solution[i] -= factor * solution[i - 1];
  }
  for (let i = pivots.length - 1; i >= 0; i--)
    solution[i] = (solution[i] - beside[i] * (solution[i + 1] ?? 0)) / pivots[i];
  return solution;
}

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

interface Fit {
  /** The amplitude at evenly spaced times, from the first row to the last. */
  knots: Float64Array;
  growth: number;
  /** In nats, but for a constant. */
  cost: number;
}

/** The least-squares fits with `pieces` straight pieces in time: additive, and with a growth up to `mostGrowth`. */
function fitsWith(sums: Float64Array, pieces: number, mostGrowth: number, price: number): Fit[] {
  const stretches = sums.length / Sum.Count;
  const [diagonal, beside, rests, levels] = Array.from({ length: 4 }, () => new Float64Array(pieces + 1));
  let levelSquares = 0;
  let product = 0;
  for (let i = 0, at = 0; i < stretches; i++, at += Sum.Count) {
    const place = ((i + 0.5) * pieces) / stretches;
    const knot = Math.floor(place);
    beside[knot] += sums[at + Sum.Weight] * (place - knot) * (knot + 1 - place);
    for (let near = knot; near <= Math.min(knot + 1, pieces); near++) {
      const share = 1 - Math.abs(place - near);
      diagonal[near] += sums[at + Sum.Weight] * share * share;
      rests[near] += (sums[at + Sum.Rest] - sums[at + Sum.Weight]) * share;
      levels[near] += sums[at + Sum.Level] * share;
    }
    levelSquares += sums[at + Sum.LevelSquares];
    product += sums[at + Sum.Product] - sums[at + Sum.Level];
  }
  // A prior of 1 ± 1 holds a knot that has no rows.
  for (let knot = 0; knot <= pieces; knot++) diagonal[knot]++;
  const byRest = solveBanded(diagonal, beside, rests);
  const byLevel = solveBanded(diagonal, beside, levels);
  const cost = 1.5 * price * pieces - dot(byRest, rests) / 2;
  const covariance = product - dot(byRest, levels);
  const variance = levelSquares - dot(byLevel, levels);
  const growth = Math.min(Math.max(covariance / variance, 0), mostGrowth) || 0;
  return [
    { knots: byRest.map((knot) => 1 + knot), growth: 0, cost },
    {
      knots: byRest.map((knot, i) => 1 + knot - growth * byLevel[i]),
      growth,
      // Of two that explain the same, such as a trend's, the one that also foresees a step is the better.
      cost: cost + price - growth * (covariance - (growth * variance) / 2),
    },
  ];
}

/** @param cycles How many the rows span. The amplitude has at most one knot for each. */
export function* fitAmplitude({ rest, shape, level, weights }: AmplitudeData, cycles: number): Steps<Amplitude> {
  const rows = rest.length;
  const stretches = Math.min(8 * MOST_PIECES, Math.ceil(8 * cycles), rows);
  const sums = new Float64Array(stretches * Sum.Count);
  let trough = 0;
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) {
      const at = Math.floor((row * stretches) / rows) * Sum.Count;
      const weighted = weights[row] * shape[row];
      sums[at + Sum.Weight] += weighted * shape[row];
      sums[at + Sum.Level] += weighted * shape[row] * level[row];
      sums[at + Sum.LevelSquares] += weighted * shape[row] * level[row] ** 2;
      sums[at + Sum.Rest] += weighted * rest[row];
      sums[at + Sum.Product] += weighted * rest[row] * level[row];
      trough = Math.min(trough, shape[row]);
    }
  });
  const fits: Fit[] = [];
  for (let pieces = 0; pieces <= Math.min(cycles, MOST_PIECES); pieces = 2 * pieces || 1) {
    // With more growth than this, the trough would fall as the level rises.
    fits.push(...fitsWith(sums, pieces, -1 / trough, Math.log(rows) / 2));
    yield;
  }
  const { knots, growth } = fits.reduce((best, fit) => (fit.cost < best.cost ? fit : best));
  const values = new Float64Array(rows);
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) {
      const place = ((row + 0.5) * (knots.length - 1)) / rows;
      const knot = Math.floor(place);
      const drift = knots[knot] + (place > 0 ? (place - knot) * (knots[knot + 1] - knots[knot]) : 0);
      values[row] = Math.max(drift + growth * level[row], 0);
    }
  });
  return { values, growth };
}
