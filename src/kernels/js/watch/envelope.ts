// The range that each channel of a forecaster has kept to. `at` is where the forecaster starts in the state.
import { BLOCK_ROWS, Channel, Column, Forecaster as F, LEAST_ENVELOPE_ROWS, Plan } from '../../watch-kernel.js';

const USUAL_MEMORY = 10_000;
/** As a share of the envelope's width. One over the root of its independent rows is added. */
const LEAST_MARGIN = 0.1;
/** How many rows each channel averages. */
export const SPANS: readonly number[] = [1, 4, 16, 1];

// biome-ignore-start lint/complexity/useMathMinMax: these treat NaN and −0 as one instruction does in C++
export const larger = (a: number, b: number): number => (a > b ? a : b);
export const smaller = (a: number, b: number): number => (a < b ? a : b);
// biome-ignore-end lint/complexity/useMathMinMax: as above
export const clamp = (value: number, least: number, most: number): number => smaller(larger(value, least), most);

export function clearEnvelopes(state: Float64Array, at: number): void {
  for (const field of [F.NewHigh, F.OldHigh, F.UsualHigh, F.UsualLower, F.ScarHigh, F.Lower]) {
    state.fill(-Infinity, at + field, at + field + Channel.Count);
  }
  for (const field of [F.NewLow, F.OldLow, F.UsualLow, F.UsualUpper, F.ScarLow, F.Upper]) {
    state.fill(Infinity, at + field, at + field + Channel.Count);
  }
}

export function noteExtremes(state: Float64Array, at: number): void {
  for (let k = at; k < at + Channel.Count; k++) {
    const value = state[k + F.Value];
    if (value > state[k + F.NewHigh]) state[k + F.NewHigh] = value;
    if (value < state[k + F.NewLow]) state[k + F.NewLow] = value;
  }
}

/** A season's bins take in a new level unevenly, and for some cycles err to the other side. */
export function allowOvershoot(state: Float64Array, at: number): void {
  for (let k = at; k < at + Channel.Count; k++) {
    const high = state[k + F.NewHigh];
    const low = state[k + F.NewLow];
    if (!(high >= low)) continue;
    state[k + F.NewHigh] = larger(high, -low / 2);
    state[k + F.NewLow] = smaller(low, -high / 2);
  }
}

/** Fades the envelopes, and widens them by the last block. */
export function closeBlock(plan: Float64Array, state: Float64Array, at: number): void {
  const rows = state[at + F.OldRows];
  const isReady = rows >= LEAST_ENVELOPE_ROWS;
  const healing = BLOCK_ROWS / plan[Plan.ScarMemory];
  const least = LEAST_MARGIN + (state[Column.Learned] < plan[Plan.Caution] ? 1 : 0);
  // A column that rests on one value may have no usual width to grow from.
  const isSparse = state[Column.MostRepeats] >= LEAST_ENVELOPE_ROWS;
  const doubt = 1 / Math.sqrt(smaller(rows, USUAL_MEMORY));
  for (let channel = 0; channel < Channel.Count; channel++) {
    const k = at + channel;
    let high = state[k + F.UsualHigh];
    let low = state[k + F.UsualLow];
    let scarHigh = state[k + F.ScarHigh];
    let scarLow = state[k + F.ScarLow];
    if (state[at + F.IsReady] !== 0) {
      high -= high * (BLOCK_ROWS / USUAL_MEMORY);
      low -= low * (BLOCK_ROWS / USUAL_MEMORY);
      scarHigh -= (scarHigh - high) * healing;
      scarLow -= (scarLow - low) * healing;
    }
    // What was out of range widens the usual envelope by one margin at most.
    state[k + F.UsualHigh] = high = larger(high, smaller(state[k + F.OldHigh], state[k + F.UsualUpper]));
    state[k + F.UsualLow] = low = smaller(low, larger(state[k + F.OldLow], state[k + F.UsualLower]));
    state[k + F.ScarHigh] = scarHigh = larger(larger(scarHigh, state[k + F.OldHigh]), high);
    state[k + F.ScarLow] = scarLow = smaller(smaller(scarLow, state[k + F.OldLow]), low);
    state[k + F.OldHigh] = state[k + F.NewHigh];
    state[k + F.OldLow] = state[k + F.NewLow];
    state[k + F.NewHigh] = -Infinity;
    state[k + F.NewLow] = Infinity;
    if (!isReady) continue;
    const margin = plan[Plan.Leeway] * (least + doubt * Math.sqrt(SPANS[channel]));
    const width = isSparse ? scarHigh - scarLow : high - low;
    state[k + F.UsualUpper] = high + margin * width;
    state[k + F.UsualLower] = low - margin * width;
    // A scar on one side leaves the other as it was.
    state[k + F.Upper] = scarHigh + margin * (scarHigh - low);
    state[k + F.Lower] = scarLow - margin * (high - scarLow);
  }
  state[at + F.IsReady] = isReady ? 1 : 0;
  state[at + F.OldRows] = state[at + F.Rows];
}

/** An envelope of a constant has no width, and must not take the level's own small moves for the metric's. */
export function toleranceOf(state: Float64Array, at: number, rounding: number): number {
  const scale = state[at + F.Scale];
  return state[at + F.Upper] - state[at + F.Lower] < scale ? rounding + 2 * scale : rounding;
}

/** One bit for each channel that is out of range. */
export function breaches(state: Float64Array, at: number, rounding: number): number {
  const tolerance = toleranceOf(state, at, rounding);
  let bits = 0;
  for (let channel = 0; channel < Channel.Count; channel++) {
    const k = at + channel;
    const value = state[k + F.Value];
    if (value - tolerance > state[k + F.Upper] || value + tolerance < state[k + F.Lower]) bits |= 1 << channel;
  }
  return bits;
}
