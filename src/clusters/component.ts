// One component of a mixture, and EM's maximisation step for it.

import type { Steps } from '../data/steps.js';
import { type MixtureLayout, SumAt } from '../kernels/cluster-kernels.js';
import { floored } from './floor.js';
import type { FittingFrame } from './frame.js';
import { type Square, sum, symmetric, type Vector, vector } from './matrix.js';
import { type Moments, pooled } from './moments.js';

/** In the frame's standard units. With heavy tails, `covariance` is Student's scale matrix. */
export interface Component extends Moments {
  /** Student's ν, or 0 for a Gaussian. */
  freedom: number;
  /** By column, the probability of its spike. */
  spikeShares: Vector;
  /** The one wide component that learns only its weight. */
  isNet: boolean;
}

/** A cluster may have only a row or two with an amount in a column. This much scatter keeps them from a perfect fit. */
const SPIKED_SCATTER = 0.1;
export const LEAST_COUNT = 0.1;
/** Above any that the rows can have, since the kernels clip them at 1e50. */
const MOST_VARIANCE = 1e102;

export function* gaussian(frame: FittingFrame, { count, mean, covariance }: Moments): Steps<Component> {
  const { floor, spikeShares } = frame;
  return { count, mean, covariance: yield* floored(covariance, floor), freedom: 0, spikeShares, isNet: false };
}

/** A Cauchy distribution twice as wide as the data. It catches lone strays, however far, before they stretch a cluster. */
export function net({ total, spikeShares }: FittingFrame, count: number): Component {
  const d = spikeShares.length;
  const mean = vector(d, () => 0);
  return {
    count,
    mean,
    covariance: symmetric(d, (a, b) => 4 * total[a * d + b]),
    freedom: 1,
    spikeShares,
    isNet: true,
  };
}

export function merged(a: Component, b: Component): Component {
  const spikeShares = a.spikeShares.map(
    (share, j) => (a.count * share + b.count * b.spikeShares[j]) / (a.count + b.count),
  );
  return { ...pooled([a, b]), spikeShares, freedom: Math.min(a.freedom, b.freedom), isNet: false };
}

/** The Bhattacharyya distance between two components' chances of each spike. */
export function spikeDistance(a: Component, b: Component): number {
  const overlap = (p: number, q: number): number => Math.sqrt(p * q) + Math.sqrt((1 - p) * (1 - q));
  return -sum(a.spikeShares.map((share, j) => Math.log(overlap(share, b.spikeShares[j]))));
}

function isBounded(scatter: Square, mean: Vector): boolean {
  for (let i = 0; i < scatter.length; i++) {
    if (!(Math.abs(scatter[i]) + (i < mean.length ? mean[i] ** 2 : 0) < MOST_VARIANCE)) return false;
  }
  return true;
}

/** `sums` is the component's own block. Its tails are left as they were. */
export function* maximise(
  old: Component,
  sums: Float64Array,
  at: MixtureLayout,
  frame: FittingFrame,
): Steps<Component> {
  const count = sums[SumAt.Count];
  const weight = sums[SumAt.Weight];
  if (old.isNet || count < LEAST_COUNT || !(weight > 1e-200)) return { ...old, count: Math.max(count, LEAST_COUNT) };
  const { d } = at;
  const shift = vector(d, (j) => sums[SumAt.First + j] / weight);
  // Dividing by the weight, not the count, has the same fixed point and reaches it sooner. A tiny one would overshoot.
  const divisor = Math.max(weight, count / 10);
  const scatter = symmetric(d, (a, b) => (sums[at.second + a * d + b] - weight * shift[a] * shift[b]) / divisor);
  const spikeShares = frame.spikeShares.map((share, j) => {
    if (share === 0) return 0;
    scatter[j * d + j] += (SPIKED_SCATTER - scatter[j * d + j]) / (count + 1);
    return (sums[at.spikes + j] + 0.5) / (count + 1);
  });
  const mean = vector(d, (j) => old.mean[j] + shift[j]);
  // Amounts imputed from a wild row can run away.
  if (!isBounded(scatter, mean)) return { ...old, count };
  return {
    count,
    mean,
    covariance: yield* floored(scatter, frame.floor),
    freedom: old.freedom,
    spikeShares,
    isNet: false,
  };
}
