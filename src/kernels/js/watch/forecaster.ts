// A level, plus a table with a bin for each part of a season. `at` is where the forecaster starts in the state.
import { BLOCK_ROWS, binsOf, Channel, Column, Forecaster as F, Plan } from '../../watch-kernel.js';
import { clamp, larger, noteExtremes, SPANS, smaller } from './envelope.js';

const LEAST_BIN_RATE = 0.2;
/** In mean absolute errors. A larger error is learned as this, so that an incident does not become the forecast. */
const MOST_ERROR = 4;
const MOMENT_MEMORY = 512;
const MOST_SPREAD = 2;

/** Looks up the season at `slot`. A bin learns once it is left, so that it never forecasts its own rows. */
export function enterBin(state: Float64Array, at: number, table: number, period: number, slot: number): void {
  const bins = binsOf(period);
  const turns = (slot + 0.5) / period;
  const phase = Math.floor((turns - Math.floor(turns)) * bins);
  const bin = phase >= 0 && phase < bins ? phase : 0;
  const left = state[at + F.Bin];
  if (bin !== left && state[at + F.BinRows] > 0 && left >= 0 && left < bins) {
    const place = table + Math.floor(left);
    const mean = state[at + F.BinSum] / state[at + F.BinRows];
    const visits = larger(Math.floor((slot - 1 - state[Column.FirstSlot]) / period) + 1, 2);
    state[place] = Number.isNaN(state[place]) ? mean : state[place] + mean * larger(1 / visits, LEAST_BIN_RATE);
    state[at + F.BinSum] = state[at + F.BinRows] = 0;
  }
  state[at + F.Bin] = bin;
  state[at + F.Season] = state[table + bin];
}

export const hasForecast = (state: Float64Array, at: number): boolean => !Number.isNaN(state[at + F.Season]);

/** @param followsOn Whether the last row was recent enough to foretell this one. */
export function fillChannels(state: Float64Array, at: number, value: number, followsOn: boolean): void {
  const season = state[at + F.Season];
  const error = value - state[at + F.Level] - season;
  const spread = clamp(1 + state[at + F.Slope] * (season - state[at + F.SeasonMean]), 1 / MOST_SPREAD, MOST_SPREAD);
  const residual = error / spread;
  state[at + F.Error] = error;
  state[at + F.Spread] = spread;
  state[at + Channel.Residual] = residual;
  state[at + Channel.Fast] += (residual - state[at + Channel.Fast]) / SPANS[Channel.Fast];
  state[at + Channel.Slow] += (residual - state[at + Channel.Slow]) / SPANS[Channel.Slow];
  state[at + Channel.Innovation] = followsOn ? residual - state[at + F.Carry] * state[at + F.Lagged] : 0;
}

/** Learns what the plain level and the seasons have in common, and returns the error within its limit.
 * A row that `isFound` moves neither the level nor the scale. */
function learnMoments(state: Float64Array, at: number, isFound: boolean): number {
  const rows = ++state[at + F.Rows];
  const rate = 1 / smaller(rows, MOMENT_MEMORY);
  const scale = state[at + F.Scale];
  const limit = rows > BLOCK_ROWS && scale > 0 ? MOST_ERROR * scale * state[at + F.Spread] : Infinity;
  const error = clamp(state[at + F.Error], -limit, limit);
  const lagged = state[at + F.Lagged];
  if (!isFound) state[at + F.Scale] = scale + rate * (Math.abs(error) - scale);
  state[at + F.LagSquare] += rate * (lagged * lagged - state[at + F.LagSquare]);
  state[at + F.LagProduct] += rate * (lagged * state[at + Channel.Residual] - state[at + F.LagProduct]);
  state[at + F.Lagged] = state[at + Channel.Residual];
  noteExtremes(state, at);
  return error;
}

export function learnLevel(plan: Float64Array, state: Float64Array, at: number, isFound: boolean): void {
  learnMoments(state, at, isFound);
  if (!isFound) state[at + F.Level] += state[at + F.Error] / smaller(state[at + F.Rows], plan[Plan.LevelMemory]);
}

export function learnSeason(
  plan: Float64Array,
  state: Float64Array,
  at: number,
  period: number,
  value: number,
  isFound: boolean,
): void {
  state[at + F.BinRows]++;
  if (!hasForecast(state, at)) {
    state[at + F.BinSum] += value - state[at + F.Level];
    return;
  }
  const scale = state[at + F.Scale];
  const error = learnMoments(state, at, isFound);
  // The first error of a season that has been exact has no limit, and is not learned.
  const learned = scale > 0 ? error : 0;
  state[at + F.BinSum] += learned;
  if (!isFound) state[at + F.Level] += learned / larger(period, BLOCK_ROWS);

  const rate = 1 / smaller(state[at + F.Rows], MOMENT_MEMORY);
  const before = state[at + F.Season] - state[at + F.SeasonMean];
  const after = before - rate * before;
  state[at + F.SeasonMean] += rate * before;
  state[at + F.SeasonVariance] += rate * (before * after - state[at + F.SeasonVariance]);
  state[at + F.Covariance] += rate * (after * (Math.abs(error) - scale) - state[at + F.Covariance]);

  const lossRate = 1 / smaller(state[at + F.Rows], plan[Plan.LevelMemory]);
  state[at + F.Loss] += lossRate * (Math.abs(state[at + F.Error]) - state[at + F.Loss]);
  state[at + F.PlainLoss] += lossRate * (Math.abs(state[Column.Count + F.Error]) - state[at + F.PlainLoss]);
}

export function solveRegressions(state: Float64Array, at: number): void {
  const spread = state[at + F.SeasonVariance] * state[at + F.Scale];
  state[at + F.Slope] = spread > 0 ? state[at + F.Covariance] / spread : 0;
  const square = state[at + F.LagSquare];
  state[at + F.Carry] = square > 0 ? clamp(state[at + F.LagProduct] / square, 0, 1) : 0;
}
