// Whether a component has heavy tails, and how heavy. Work is on η = 1/ν, where a Gaussian is 0.
import { digamma, logGamma, trigamma } from '../data/distributions.js';
import { type MixtureLayout, SumAt } from '../kernels/cluster-kernels.js';
import type { Component } from './component.js';

const LEAST_FREEDOM = 1;
const MOST_FREEDOM = 100;

/** The nats that it takes to say that a cluster has heavy tails, and to give ν. */
export const tailCost = (count: number): number => Math.log(Math.max(count, 1)) / 2 + 3;

export function logNorm(freedom: number, width: number): number {
  if (freedom === 0) return (-width / 2) * Math.log(2 * Math.PI);
  return logGamma((freedom + width) / 2) - logGamma(freedom / 2) - (width / 2) * Math.log(freedom * Math.PI);
}

/** Σ r·f(width) over a component's rows. */
function overWidths(sums: Float64Array, at: MixtureLayout, f: (width: number) => number): number {
  let total = 0;
  for (let width = 1; width <= at.d; width++)
    if (sums[at.widths + width] > 0) total += sums[at.widths + width] * f(width);
  return total;
}

const clamp = (freedom: number): number => Math.min(Math.max(freedom, LEAST_FREEDOM), MOST_FREEDOM);

/** One step of Fisher scoring, where EM's own update would take hundreds. */
export function nextFreedom(freedom: number, sums: Float64Array, at: MixtureLayout): number {
  const expected = overWidths(sums, at, (m) => digamma((freedom + m) / 2) - digamma(freedom / 2));
  const score = (expected - sums[SumAt.Tail] + sums[SumAt.Count] - sums[SumAt.Weight]) / 2;
  const information = overWidths(sums, at, (m) => {
    const lost = (m * (freedom + m + 4)) / (2 * freedom * (freedom + m) * (freedom + m + 2));
    return (trigamma(freedom / 2) - trigamma((freedom + m) / 2)) / 4 - lost;
  });
  if (!(information > 0)) return freedom;
  return clamp(freedom / Math.min(Math.max(1 - score / (information * freedom), 0.5), 2));
}

/** Whether tails of this η would save more than they cost, by the likelihood's curvature at a Gaussian. */
function pays(inverseFreedom: number, sums: Float64Array, at: MixtureLayout): boolean {
  const saving = (overWidths(sums, at, (m) => m * (m + 2)) * inverseFreedom ** 2) / 4;
  return inverseFreedom > 1.01 / MOST_FREEDOM && saving > tailCost(sums[SumAt.Count]);
}

/** Gives a Gaussian heavy tails if the kurtosis of its rows calls for them. */
export function thickenTails(component: Component, sums: Float64Array, at: MixtureLayout): Component {
  if (component.freedom > 0) return component;
  const spread = sums[SumAt.Distance] / overWidths(sums, at, (m) => m);
  const excess = sums[SumAt.Tail] / overWidths(sums, at, (m) => m * (m + 2)) / spread ** 2 - 1;
  return pays(excess / 2, sums, at) ? { ...component, freedom: clamp(4 + 2 / excess) } : component;
}

export function thinTails(component: Component, sums: Float64Array, at: MixtureLayout): Component {
  const stays = component.freedom === 0 || component.isNet || pays(1 / component.freedom, sums, at);
  return stays ? component : { ...component, freedom: 0 };
}
