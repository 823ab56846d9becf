// Wu, Gundimeda, Mou and Quinn's search: cluster the models of sliding windows, and keep what shortens the code.
import { MixsiftError } from '../../data/errors.js';
import { between, type Steps } from '../../data/steps.js';
import { dot } from '../algebra.js';
import type { Moments } from '../moments.js';
import type { Segmentation, SegmentCost } from '../segment-cost.js';
import { polish, prune, TIE } from '../splits.js';
import { LogisticAutoregression, MOST_LAG_BITS, rowBits } from './logistic.js';
import { MixturePruner, type Placement } from './mixtures.js';
import { type ModelSettings, type SegmentModel, vectorAutoregression } from './segment-model.js';
import { findSubsequences } from './subsequences.js';

const LONG_SERIES = 2000;

export interface MdlSettings extends ModelSettings {
  segmentModel: 'auto' | 'var' | 'logistic';
  windowSize: number | undefined;
  windowCount: number;
  /** False leaves out the second stage, as the paper's ablation does. */
  prunes?: boolean;
}

function* chooseModel(moments: Moments, settings: MdlSettings): Steps<SegmentModel> {
  const { series } = moments;
  const isSmall = series.columns.length * Math.max(settings.order, 1) <= MOST_LAG_BITS;
  const bits = settings.segmentModel !== 'var' && isSmall ? yield* rowBits(series) : undefined;
  if (bits !== undefined) return new LogisticAutoregression(series, bits, settings);
  if (settings.segmentModel !== 'logistic') return vectorAutoregression(moments, settings);
  const need = isSmall ? 'columns that each take two values' : `columns times order to be at most ${MOST_LAG_BITS}`;
  throw new MixsiftError('INVALID_INPUT', `the logistic segment model needs ${need}`);
}

function windowSizes({ cost }: SegmentModel): number[] {
  const [first, step, count] = cost.rows > LONG_SERIES ? [50, 50, 8] : [15, 5, 18];
  const sizes = Array.from({ length: count }, (_, i) => first + i * step).filter((size) => size >= cost.minSize);
  return (sizes.length > 0 ? sizes : [cost.minSize, 2 * cost.minSize]).filter((size) => 2 * size <= cost.rows);
}

/** Of the rows, the changes, and a model fitted anew to each segment. */
function* codeLength(model: SegmentModel, bounds: number[], sensitivity: number): Steps<number> {
  const changes = bounds.length - 2;
  const [sums, means, fitted] = [0, 1, 2].map(() => new Float64Array(model.width));
  let length = (Math.log(Math.max(changes, 1)) + changes * Math.log(model.cost.rows)) / sensitivity;
  for (let i = 1; i < bounds.length; i++) {
    model.sum(bounds[i - 1], bounds[i], sums);
    means.set(sums);
    model.fit(means, fitted);
    length += dot(sums, fitted) + (model.parameters * Math.log(sums[0])) / 2 / sensitivity;
    yield;
  }
  return length;
}

/** With a model of its own for each segment, moves the changes by up to a window, and drops those that no longer pay. */
function* refit(cost: SegmentCost, placed: Placement, reach: number): Steps<Placement> {
  const bounds = [...placed.bounds];
  yield* polish(cost, bounds, reach);
  yield* prune(cost, bounds, Infinity, cost.penalty);
  const groups = bounds
    .slice(1)
    .map((end, i) => placed.groups[placed.bounds.findIndex((row) => 2 * row > bounds[i] + end) - 1]);
  return { bounds, groups };
}

export function* searchMdl(moments: Moments, settings: MdlSettings): Steps<Segmentation> {
  const model = yield* chooseModel(moments, settings);
  const { cost } = model;
  const { sensitivity, windowSize, prunes = true } = settings;
  const sizes = windowSize === undefined ? windowSizes(model) : [windowSize].filter((size) => size < cost.rows);
  const matrix = new Float64Array(Math.min(settings.windowCount, cost.rows) ** 2);
  const pruner = new MixturePruner(model, sensitivity);
  let best = { bounds: [0, cost.rows], groups: [0] };
  let shortest = yield* codeLength(model, best.bounds, sensitivity);

  for (const [i, size] of sizes.entries()) {
    const finding = findSubsequences(model, moments.kernels, size, settings.windowCount, matrix);
    const subsequences = yield* between(i / sizes.length, (i + 1) / sizes.length, finding);
    if (prunes) yield* pruner.prune(subsequences);
    const placed = yield* pruner.place(subsequences);
    const found = prunes ? yield* refit(cost, placed, size) : placed;
    const length = yield* codeLength(model, found.bounds, sensitivity);
    if (length < shortest - TIE) [best, shortest] = [found, length];
  }

  return { ...best, cost, model: model.name };
}
