// What the MDL search needs from a class of models, and the vector autoregression that provides it.
import { packed, triangle } from '../../kernels/change-kernels.js';
import { floorsOf, parameterCount } from '../family.js';
import type { Moments } from '../moments.js';
import { GaussianCost, type SegmentCost } from '../segment-cost.js';

/** A model is `width` weights, and the loss of any rows under it is the weighted sum of their `width` sums. */
export interface SegmentModel {
  readonly name: string;
  readonly width: number;
  readonly parameters: number;
  /** Of a segment under its own best model. */
  readonly cost: SegmentCost;
  /** Writes the sums over the rows. The first is their count. */
  sum(from: number, to: number, sums: Float64Array): void;
  /** Turns sums, one set after another, into means a row, and writes the model that fits each. */
  fit(sums: Float64Array, models: Float64Array): void;
  rowLosses(model: Float64Array, from: number, losses: Float64Array): void;
}

export interface ModelSettings {
  order: number;
  minSize: number;
  sensitivity: number;
}

/** Added to each column's variance, so that stretches in which it barely moves do not each get a model of their own. */
const LEAST_VARIANCE = 1e-3;
/** Keeps the regression solvable where a column stands still. */
const LAG_RIDGE = 1e-6;

/** Of one more change: its place, and parameters that are coded as if for a segment of √T rows. */
export const changePenalty = (parameters: number, rows: number, sensitivity: number): number =>
  ((1 + parameters / 4) * Math.log(rows)) / sensitivity;

export function vectorAutoregression(moments: Moments, { order, minSize, sensitivity }: ModelSettings): SegmentModel {
  const { kernels, series } = moments;

  const columns = series.columns.length;
  const size = 1 + (order + 1) * columns;
  const width = triangle(size);
  const family = { lags: order, trend: false, shared: false };
  const floors = floorsOf(moments, LEAST_VARIANCE);
  const values = series.values.subarray((series.order - order) * columns);
  const parameters = parameterCount(family, columns);
  const cost = new GaussianCost(moments, { family, floors, minSize });
  cost.penalty = changePenalty(parameters, series.rows, sensitivity);
  return {
    name: 'var',
    width,
    parameters,
    cost,
    sum: (from, to, sums) => void moments.select(from, to, order, false, sums),
    fit(sums, models) {
      for (let at = 0; at < sums.length; at += width) {
        const share = 1 / sums[at];
        for (let k = 0; k < width; k++) sums[at + k] *= share;
        for (let a = 1; a < size; a++)
          sums[at + packed(a, a)] += a < size - columns ? LAG_RIDGE : floors[(a - 1) % columns];
      }
      kernels.fitRegressions(size, columns, sums, models);
    },
    rowLosses: (model, from, losses) => kernels.rowLosses(values, columns, order, model, from, losses),
  };
}
