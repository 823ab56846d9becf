// A ramp from one level to another, which the search cuts into steps, is one change.
import type { Steps } from '../../data/steps.js';
import { triangle } from '../../kernels/change-kernels.js';
import type { GaussianCost, Ramp } from '../segment-cost.js';
import { gainAt, PLAUSIBLE_NATS, TIE } from '../splits.js';

const GRID = 12;
/** Along a ramp, a segment's slope gains at least a twelfth of what the step to it does. This leaves a margin. */
const SLOPE_SHARE = 1 / 40;

/** From the segment's first row up to `row`: the count, Σt and Σt², and then Σy and Σty of each whitened column. */
function sumsTo({ moments, settings }: GaussianCost, from: number, row: number): number[] {
  const all = moments.between(from, row);
  const whitening = settings.noise?.whitening ?? [];
  const first = moments.width - whitening.length + 2;
  const whitened = (weights: Float64Array, power: number): number =>
    weights.reduce((sum, weight, a) => sum + weight * all[triangle(first + a) + power], 0);
  return [all[0], all[1], all[2], ...whitening.flatMap((weights) => [whitened(weights, 0), whitened(weights, 1)])];
}

/** The regressor is 0 before the ramp, rises with time along it, and stays there. */
function gainOf(start: number[], end: number[], whole: number[]): number {
  const rows = end[0] - start[0];
  const time = (end[1] - start[1]) / rows;
  const variance = Math.max((end[2] - start[2]) / rows - time * time, (rows * rows - 1) / 12);
  const height = Math.sqrt(12 * variance + 1);
  const origin = time - height / 2;
  const later = whole[0] - end[0];
  const sum = (rows * height) / 2 + later * height;
  const squares = rows * (variance + (height * height) / 4) + later * height * height - (sum * sum) / whole[0];
  let explained = 0;
  for (let at = 3; at < whole.length; at += 2) {
    const along = end[at + 1] - start[at + 1] - origin * (end[at] - start[at]);
    explained += (along + height * (whole[at] - end[at]) - (sum * whole[at]) / whole[0]) ** 2;
  }
  return explained / squares / 2;
}

/** Looks at a grid of starts and ends, and then closer. A ramp may run on to the series' end. */
function bestRamp(level: GaussianCost, from: number, to: number, minSize: number, endPrice: number): Ramp {
  const { penalty } = level;
  const whole = sumsTo(level, from, to);
  const best: Ramp = { start: from, end: to, range: [to, from], saved: -Infinity };
  const tried: [start: number, saved: number][] = [];
  const around = (middle: number, step: number): number[] =>
    Array.from({ length: GRID + 1 }, (_, i) => middle + (i - GRID / 2) * step).filter(
      (row) => row >= from + minSize && row <= to - minSize,
    );
  let [start, end] = [(from + to) >> 1, (from + to) >> 1];
  for (let step = Math.ceil((to - from) / GRID); ; step = Math.ceil(step / 4)) {
    const ends = [...around(end, step), ...(to === level.rows ? [to] : [])];
    const atEnds = ends.map((row) => sumsTo(level, from, row));
    for (const first of around(start, step)) {
      const atStart = sumsTo(level, from, first);
      for (const [i, last] of ends.entries()) {
        const saved =
          last - first < minSize
            ? -Infinity
            : gainOf(atStart, atEnds[i], whole) - penalty - (last === to ? 0 : endPrice);
        if (saved > best.saved - PLAUSIBLE_NATS) tried.push([first, saved]);
        if (saved > best.saved + TIE) Object.assign(best, { start: first, end: last, saved });
      }
    }
    if (step === 1) break;
    ({ start, end } = best);
  }
  const plausible = tried.filter(([, saved]) => saved > best.saved - PLAUSIBLE_NATS).map(([first]) => first);
  return { ...best, range: [Math.min(...plausible), Math.max(...plausible)] };
}

/** Whether the segment from `bounds[i]` lacks the slope that it would have as a step of a ramp. That saves the search. */
function isFlat(level: GaussianCost, bounds: number[], i: number): boolean {
  const [none, own] = [i, i + 1].map((end) => sumsTo(level, bounds[i], bounds[end]));
  const steps = Math.min(gainAt(level, bounds, i), gainAt(level, bounds, i + 1));
  return gainOf(none, own, own) + PLAUSIBLE_NATS < SLOPE_SHARE * steps;
}

/**
 * Replaces runs of changes in `bounds` with the ends of ramps, where that shortens the code.
 * @param level The cost of flat segments, with independent noise.
 */
export function* findRamps(
  cost: GaussianCost,
  level: GaussianCost,
  bounds: number[],
): Steps<{ ramps: Ramp[]; gain: number }> {
  const ramps: Ramp[] = [];
  let gain = 0;
  // Two small steps look much like a ramp, so against steps its end costs as much as a change.
  const endPrice = cost.settings.family === level.settings.family ? level.penalty : 0;
  for (let i = 1; i < bounds.length - 2; i++) {
    if (isFlat(level, bounds, i)) continue;
    const from = bounds[i - 1];
    let best: { ramp: Ramp; changes: number; gain: number } | undefined;
    let asChanges = cost.of(from, bounds[i]) + cost.penalty + cost.of(bounds[i], bounds[i + 1]);
    for (let last = i + 1; last < bounds.length - 1; last++) {
      const to = bounds[last + 1];
      asChanges += cost.penalty + cost.of(bounds[last], to);
      const ramp = bestRamp(level, from, to, cost.minSize, endPrice);
      const shorter = asChanges - level.of(from, to) + ramp.saved;
      yield;
      if (shorter > (best?.gain ?? 0) + TIE) best = { ramp, changes: last - i + 1, gain: shorter };
      else if (!(shorter > (best?.gain ?? 0) - cost.penalty) || last - i > (best?.changes ?? 1)) break;
    }
    if (best === undefined) continue;
    bounds.splice(i++, best.changes, ...[best.ramp.start, best.ramp.end].filter((row) => row < cost.rows));
    ramps.push(best.ramp);
    gain += best.gain;
  }
  return { ramps, gain };
}
