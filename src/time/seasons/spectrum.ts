// Periods worth testing, from the periodogram and the autocovariance.
import FFT from 'fft.js';
import { select } from '../../data/select.js';
import type { Steps } from '../../data/steps.js';
import type { Samples } from './folding.js';

/** White noise seldom passes this many standard deviations at any period. */
const LEAST_FOLD_SCORE = 3.5;
const NEIGHBOURS = 32;
/** A step's own peaks may be the highest. */
const PEAKS = 3;

const transforms = new Map<number, FFT>();

function transformOf(size: number): FFT {
  const transform = transforms.get(size) ?? new FFT(size);
  transforms.set(size, transform);
  return transform;
}

/** The squared size of the Fourier transform of `values`, whose length is a power of two. */
function powerOf(values: Float64Array): Float64Array {
  const size = values.length;
  const parts = new Float64Array(2 * size);
  transformOf(size).realTransform(parts, values);
  const power = new Float64Array(size);
  for (let k = 0; k <= size / 2; k++) {
    power[k] = parts[2 * k] ** 2 + parts[2 * k + 1] ** 2;
    power[(size - k) % size] = power[k];
  }
  return power;
}

/** What an AR(1) model leaves, by slot, with zeros in the gaps and after. A trend or a step leaves little. */
function innovationsOf({ values, slots }: Samples, size: number): { innovations: Float64Array; carry: number } {
  let mean = 0;
  for (let i = 0; i < values.length; i++) mean += values[i] / values.length;
  let lagged = 0;
  let squares = 0;
  for (let i = 1; i < values.length; i++) {
    lagged += (values[i] - mean) * (values[i - 1] - mean);
    squares += (values[i] - mean) ** 2;
  }
  const carry = Math.max(lagged / squares, 0) || 0;
  const innovations = new Float64Array(size);
  for (let i = 1; i < values.length; i++) {
    innovations[slots[i] - slots[0]] = values[i] - mean - carry * (values[i - 1] - mean);
  }
  return { innovations, carry };
}

/** The whole period whose phases' means differ most, in standard deviations of chance. It suits a sharp season. */
function bestFold(power: Float64Array, span: number, most: number): number[] {
  const parts = new Float64Array(2 * power.length);
  // The power is real and even, so its transform is the autocovariance.
  transformOf(power.length).realTransform(parts, power);
  let best: number[] = [];
  let highest = LEAST_FOLD_SCORE;
  for (let period = 2; period <= most; period++) {
    let sum = 0;
    for (let lag = period; lag < span; lag += period) sum += parts[2 * lag];
    const score = (sum * Math.sqrt(2 * period)) / parts[0];
    if (!(score > highest)) continue;
    best = [period];
    highest = score;
  }
  return best;
}

/** Whether a peak passes the median around it by more than noise would anywhere. */
function standsOut(power: Float64Array, k: number): boolean {
  const near = power.slice(Math.max(k - NEIGHBOURS, 1), k + NEIGHBOURS);
  return power[k] > Math.log2(power.length) * select(near, near.length, near.length >> 1);
}

/** The period of the highest such peak in a spectrum that is half whitened. It suits a smooth season. */
function bestWave(power: Float64Array, carry: number, most: number): number[] {
  const size = power.length;
  const peaks: { k: number; height: number }[] = [];
  for (let k = Math.max(Math.floor(size / most), 2); k < size / 2; k++) {
    if (power[k] < power[k - 1] || power[k] < power[k + 1]) continue;
    const height = power[k] / Math.sqrt((1 - carry) ** 2 + carry * ((2 * Math.PI * k) / size) ** 2);
    if (peaks.length === PEAKS && height <= peaks[PEAKS - 1].height) continue;
    peaks.push({ k, height });
    peaks.sort((a, b) => b.height - a.height).splice(PEAKS);
  }
  const best = peaks.find(({ k }) => standsOut(power, k))?.k;
  if (best === undefined) return [];
  const [left, middle, right] = [-1, 0, 1].map((side) => Math.log(power[best + side]));
  const offset = (left - right) / (2 * (left - 2 * middle + right));
  return [Math.max(size / (best + (Math.abs(offset) <= 0.5 ? offset : 0)), 2)];
}

/** At most two, and for noise mostly none. `most` is the longest, at least 2. */
export function* likelyPeriods(samples: Samples, most: number): Steps<number[]> {
  const { slots } = samples;
  const span = slots[slots.length - 1] - slots[0] + 1;
  const { innovations, carry } = innovationsOf(samples, 2 ** Math.ceil(Math.log2(2 * span)));
  yield;
  const power = powerOf(innovations);
  yield;
  const waves = bestWave(power, carry, most);
  yield;
  return [...waves, ...bestFold(power, span, most)];
}
