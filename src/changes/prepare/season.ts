// Takes a season out of a column, from its mean and from its noise.
import { normalQuantile } from '../../data/distributions.js';
import { uniformAt } from '../../data/random.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import type { Decomposition } from '../../time/seasons/decompose.js';
import { LEAST_SPREAD } from '../../time/seasons/profile.js';

/** The column less its season, in its own units. */
export function* adjusted({ rows, values, amplitude, shape }: Decomposition): Steps<Float64Array> {
  const rest = new Float64Array(rows);
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) rest[row] = values[row] - amplitude.values[row] * shape[row];
  });
  return rest;
}

/** The level at which a multiplicative season would vanish, if the noise too grows with the height above it. */
function* originOfNoise(fit: Decomposition): Steps<number | undefined> {
  const { rows, level, amplitude } = fit;
  if (amplitude.growth === 0) return undefined;
  let origin = 0;
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) origin += (level[row] - amplitude.values[row] / amplitude.growth) / rows;
  });
  let [plain, relative, logHeights] = [0, 0, 0];
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) {
      const distance = Math.abs(fit.residualAt(row)) / fit.weighedSpreadAt(row);
      plain += distance;
      relative += distance / (level[row] - origin);
      logHeights += Math.log(level[row] - origin);
    }
  });
  return rows * Math.log(plain / relative) - logHeights > 1 ? origin : undefined;
}

/** The noise that is added to every row, so that no phase is without. */
export const ditherOf = (fit: Decomposition): number =>
  fit.hasEvenNoise ? fit.leastDeviation : LEAST_SPREAD * fit.deviation;

/** The level plus noise that is alike at every phase. */
export function* evened(fit: Decomposition, seed: number): Steps<Float64Array> {
  const { rows, level } = fit;
  const origin = yield* originOfNoise(fit);
  const dither = ditherOf(fit);
  // So scaled, a step that the level lacks keeps its size.
  let response = 0;
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) response += fit.responseAt(row) / fit.weighedSpreadAt(row) / rows;
  });
  const even = new Float64Array(rows);
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) {
      const added = dither * normalQuantile(uniformAt(seed, row) + 2 ** -33);
      const noise = (fit.residualAt(row) + added) / (response * fit.weighedSpreadAt(row));
      even[row] =
        origin === undefined ? level[row] + noise : Math.log(level[row] - origin) + noise / (level[row] - origin);
    }
  });
  return even;
}
