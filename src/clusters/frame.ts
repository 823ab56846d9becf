// The space in which a mixture is fitted: the columns that carry information, in standard units.
import { describe, unexpected } from '../data/errors.js';
import type { Steps } from '../data/steps.js';
import type { Kernels } from '../kernels/kernels.js';
import { type ColumnShape, shapeOf } from './column-shape.js';
import { floored } from './floor.js';
import { Cholesky, identity, type Square, symmetric, type Vector, vector } from './matrix.js';
import { momentsByLabel, type Units } from './moments.js';

/** A column that earlier ones explain to within this share of its variance adds nothing. */
const COLLINEAR = 1e-10;
/** Beyond this, a covariance in the caller's units could overflow. */
const WIDEST = 1e100;

/** A column as an offset plus slopes times the frame's columns in standard units. */
export interface Recipe {
  offset: number;
  slopes: Vector;
}

/** Each list has an entry for each column in `used`. */
export interface Frame extends Units {
  /** The columns that are neither constant nor a linear function of earlier ones. */
  used: number[];
  /** NaN where there is none. */
  spikes: Vector;
  /** For every column, used or not. */
  recipes: Recipe[];
}

export interface FittingFrame extends Frame {
  floor: Vector;
  spikeShares: Vector;
  /** The covariance of all the rows, without the wild ones. */
  total: Square;
}

function checked(shape: ColumnShape, column: string): ColumnShape {
  const { centre, scale, low, high } = shape;
  if ((scale === 0 && low === high) || (scale >= 1 / WIDEST && scale <= WIDEST && Math.abs(centre) <= 1e20 * WIDEST))
    return shape;
  const got = scale < 1 ? 'less' : 'more';
  throw unexpected('INVALID_VALUE', `a spread from ${1 / WIDEST} to ${WIDEST}`, `column ${describe(column)}`, got, {
    column,
  });
}

function markWild(column: Float64Array, { low, high }: ColumnShape, labels: Int32Array): void {
  for (let i = 0; i < labels.length; i++) if (column[i] < low || column[i] > high) labels[i] = -1;
}

/** 0 for a row with no wild value, and −1 for the others. */
function* tameRows(columns: readonly Float64Array[], shapes: readonly ColumnShape[], rows: number): Steps<Int32Array> {
  const labels = new Int32Array(rows);
  for (const [j, shape] of shapes.entries()) {
    markWild(columns[j], shape, labels);
    yield;
  }
  return labels;
}

/**
 * @param columns Complete rows.
 * @param spikes By column, a value known to be one, or NaN; `undefined` to look for none.
 */
export function* frameOf(
  kernels: Kernels,
  columns: readonly Float64Array[],
  names: readonly string[],
  spikes?: Vector,
): Steps<FittingFrame> {
  const every: ColumnShape[] = [];
  for (const [j, column] of columns.entries()) {
    every.push(checked(yield* shapeOf(column, spikes?.[j]), names[j]));
    yield;
  }
  const varying = columns.flatMap((_, j) => (every[j].scale > 0 ? j : []));
  const [values, shapes] = [varying.map((j) => columns[j]), varying.map((j) => every[j])];
  const units = { centre: shapes.map((shape) => shape.centre), scale: shapes.map((shape) => shape.scale) };
  const d = varying.length;
  const [tame] = yield* momentsByLabel(kernels, values, units, yield* tameRows(values, shapes, columns[0].length), 1);
  const { mean, covariance } = tame.count > d ? tame : { mean: vector(d, () => 0), covariance: identity(d) };
  // A column that varies only in wild rows is not thereby a function of the others.
  for (let a = 0; a < d; a++) if (!(covariance[a * d + a] > 1e-20)) covariance[a * d + a] = 1;
  const factor = yield* Cholesky.of(covariance, COLLINEAR);
  const kept = vector(d, (a) => a).filter((a) => !factor.dependent.includes(a));

  const recipeOf = ({ centre, scale }: ColumnShape, j: number): Recipe => {
    const a = varying.indexOf(j);
    if (a < 0 || kept.includes(a)) return { offset: centre, slopes: kept.map((b) => (b === a ? scale : 0)) };
    const slopes = factor.solve(covariance.slice(a * d, (a + 1) * d));
    const offset = slopes.reduce((rest, slope, b) => rest - slope * mean[b], mean[a]);
    return { offset: centre + scale * offset, slopes: kept.map((b) => scale * slopes[b]) };
  };
  const recipes: Recipe[] = [];
  for (const [j, shape] of every.entries()) {
    recipes.push(recipeOf(shape, j));
    yield;
  }
  const pick = (field: keyof ColumnShape): Vector => kept.map((a) => shapes[a][field]);
  // The moments above count a spike as a value, and so say nothing of how the amounts vary.
  const total = symmetric(kept.length, (a, b) => {
    const hasSpike = shapes[kept[a]].spikeShare + shapes[kept[b]].spikeShare > 0;
    return hasSpike ? Number(a === b) : covariance[kept[a] * d + kept[b]];
  });
  return {
    used: kept.map((a) => varying[a]),
    centre: pick('centre'),
    scale: pick('scale'),
    spikes: pick('spike'),
    recipes,
    floor: pick('floor'),
    spikeShares: pick('spikeShare'),
    total: yield* floored(total, pick('floor')),
  };
}
