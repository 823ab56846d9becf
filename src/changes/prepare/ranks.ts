// Noise that is far from Gaussian, which is searched by its ranks: as normal scores, it is Gaussian whatever it was.
import { NormalScores, sortedSample } from '../../data/normal-scores.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { LEAST_UNTAMED_ROWS } from '../spikes.js';

const BLOCK_ROWS = 24;
const MOST_BLOCKS = 128;
/** The blocks that favour the scores most may hold a step or a burst, and are not the noise. */
const SPARED_BLOCKS = 2;

/** How much shorter a block's code is as scores, in nats, if each block has a level and a variance of its own. */
function blockGain(values: Float64Array, from: number, to: number, scores: NormalScores): number | undefined {
  let steps = 0;
  for (let row = from + 1; row < to; row++) steps += (values[row] - values[row - 1]) ** 2;
  if (steps === 0) return undefined;
  let scoreSteps = 0;
  let logSlopes = 0;
  for (let row = from, last = 0; row < to; row++) {
    const score = scores.of(values[row], row);
    if (row > from) scoreSteps += (score - last) ** 2;
    // Tied values are spread over their grain on both sides of the comparison.
    steps += scores.grainAt(values[row]) ** 2 / 6;
    logSlopes += scores.logSlope(values[row], score);
    last = score;
  }
  const gain = ((to - from) / 2) * Math.log(steps / scoreSteps) + logSlopes;
  return Number.isFinite(gain) ? gain : undefined;
}

/** Whether every value lasts `leastRows`, so that there are steps and no noise. */
function* isStepwise(values: Float64Array, leastRows: number): Steps<boolean> {
  for (let row = 1, start = 0; row < values.length; row++) {
    if (row % (1 << 16) === 0) yield;
    if (values[row] === values[row - 1]) continue;
    if (row - start < leastRows) return false;
    start = row;
  }
  return true;
}

/**
 * The column as normal scores, if that shortens its code. The blocks are short, so a trend, a step or a spread that
 * varies gains nothing: over one block, their map to scores is straight.
 */
export function* asRanks(values: Float64Array, seed: number): Steps<Float64Array | undefined> {
  const rows = values.length;
  const blocks = Math.floor(rows / BLOCK_ROWS);
  if (blocks <= SPARED_BLOCKS || (yield* isStepwise(values, LEAST_UNTAMED_ROWS))) return undefined;
  const scores = new NormalScores(sortedSample(values), seed);
  if (scores.knots < 2) return undefined;
  const count = Math.min(blocks, MOST_BLOCKS);
  const gains: number[] = [];
  for (let i = 0; i < count; i++) {
    const from = Math.floor((i * rows) / count);
    const gain = blockGain(values, from, from + BLOCK_ROWS, scores);
    if (gain !== undefined) gains.push(gain);
  }
  yield;
  const kept = gains.sort((a, b) => b - a).slice(SPARED_BLOCKS);
  if (!(kept.reduce((sum, gain) => sum + gain, 0) > Math.log(rows))) return undefined;
  const ranked = new Float64Array(rows);
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) ranked[row] = scores.of(values[row], row);
  });
  return ranked;
}
