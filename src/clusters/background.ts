// Noise that is spread over all the clusters gets a component, and is not a cluster.
import type { Steps } from '../data/steps.js';
import type { Component } from './component.js';
import { Cholesky, sum } from './matrix.js';

const MOST_BACKGROUND_SHARE = 0.2;

interface Measured {
  component: Component;
  factor: Cholesky;
}

/** It is light, and twice as wide as every cluster with all their centres inside it, or three times with any. */
function isBackground({ component: { count, mean }, factor }: Measured, others: readonly Measured[]): boolean {
  const { d } = factor;
  if (count > MOST_BACKGROUND_SHARE * (count + sum(others.map(({ component }) => component.count)))) return false;
  const holds = ({ component }: Measured): boolean =>
    factor.mahalanobis(component.mean, mean) < d + 3 * Math.sqrt(2 * d);
  const isWider = (times: number): boolean =>
    others.every((other) => factor.logDeterminant > other.factor.logDeterminant + 2 * d * Math.log(times));
  return (isWider(2) && others.every(holds)) || (isWider(3) && others.some(holds));
}

export function* backgroundsAmong(learned: readonly Component[]): Steps<Component[]> {
  const widestFirst: Measured[] = [];
  for (const component of learned) widestFirst.push({ component, factor: yield* Cholesky.of(component.covariance) });
  widestFirst.sort((a, b) => b.factor.logDeterminant - a.factor.logDeterminant);
  const first = widestFirst.findIndex((wide, i) => !isBackground(wide, widestFirst.slice(i + 1)));
  return widestFirst.slice(0, first).map(({ component }) => component);
}
