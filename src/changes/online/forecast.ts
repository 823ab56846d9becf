// Prepares a column's next values for the alarm, as the last search prepared those before them.
import { normalQuantile } from '../../data/distributions.js';
import { NormalScores } from '../../data/normal-scores.js';
import { isObject } from '../../data/options.js';
import { uniformAt } from '../../data/random.js';
import { phaseOf, slotAt, type Timing } from '../../time/seasons/slots.js';
import type { PreparedColumn } from '../prepare/column.js';
import { ditherOf } from '../prepare/season.js';

const QUANTILES = 128;

interface Cycle {
  period: number;
  /** By phase: the season at its latest amplitude, and the noise's share. */
  means: number[];
  spreads: number[];
}

/** Snapshots hold it as it is. */
export interface Forecast {
  isTotal: boolean;
  level: number;
  dither: number;
  /** The clock at slot 0, and from one slot to the next. */
  origin: number;
  step: number;
  cycles: Cycle[];
  /** Of a column that is searched by its ranks; else none. */
  quantiles: number[];
}

const areNumbers = (list: unknown): list is number[] => Array.isArray(list) && list.every(Number.isFinite);

function isCycle(cycle: unknown): boolean {
  const { period, means, spreads } = isObject(cycle) ? cycle : ({} as Record<string, unknown>);
  return areNumbers([period]) && areNumbers(means) && areNumbers(spreads) && means.length === spreads.length;
}

export function isForecast(value: unknown): value is Forecast {
  const { isTotal, level, dither, origin, step, cycles, quantiles } = isObject(value)
    ? value
    : ({} as Record<string, unknown>);
  const hasNumbers = areNumbers([level, dither, origin, step]) && areNumbers(quantiles);
  return typeof isTotal === 'boolean' && hasNumbers && Array.isArray(cycles) && cycles.every(isCycle);
}

const scoresOf = new WeakMap<Forecast, NormalScores>();

/** The value at `row` as the alarm sees it. NaN for a gap, and for a total's row after one. */
export function steadied(forecast: Forecast | null, values: number[], clocks: number[], row: number): number {
  if (forecast === null) return values[row];
  const { isTotal, level, dither, origin, step, cycles, quantiles } = forecast;
  const slot = Math.round((clocks[row] - origin) / step);
  let value = isTotal ? values[row] - values[row - 1] : values[row];
  if (cycles.length > 0) {
    let rest = value - level + dither * normalQuantile(uniformAt(1, slot) + 2 ** -33);
    let spread = 1;
    for (const { period, means, spreads } of cycles) {
      const phase = phaseOf(slot, period, means.length);
      rest -= means[phase];
      spread *= spreads[phase];
    }
    value = level + rest / spread;
  }
  if (quantiles.length === 0 || Number.isNaN(value)) return value;
  const scores = scoresOf.get(forecast) ?? new NormalScores(new Float64Array(quantiles), 0);
  scoresOf.set(forecast, scores);
  return scores.of(value, slot);
}

/** The rows from `first` on as the alarm sees them, less the gaps. */
export function usualValues(
  forecast: Forecast | null,
  values: number[],
  clocks: number[],
  first: number,
): Float64Array {
  const usual = new Float64Array(clocks.length - first);
  let count = 0;
  for (let row = first; row < clocks.length; row++) {
    usual[count] = steadied(forecast, values, clocks, row);
    if (Number.isFinite(usual[count])) count++;
  }
  return usual.subarray(0, count);
}

/** `null` for a column that needs none. What is usual is judged from row `first` on. */
export function forecastOf(
  { total, decomposition: fit, isRanked }: PreparedColumn,
  timing: Timing,
  values: number[],
  clocks: number[],
  first: number,
): Forecast | null {
  if (total === undefined && fit === undefined && !isRanked) return null;
  const amplitude = fit?.amplitude.values.at(-1) ?? 0;
  const { step } = timing.grid;
  const forecast: Forecast = {
    isTotal: total !== undefined,
    level: fit?.level.at(-1) ?? 0,
    dither: fit ? ditherOf(fit) : 0,
    origin: clocks[clocks.length - 1] - step * slotAt(timing.slots, clocks.length - 1),
    step,
    cycles: (fit?.profiles ?? []).map((profile) => ({
      period: profile.period,
      means: Array.from(profile.means, (mean) => amplitude * mean),
      spreads: Array.from(profile.spreads, (_, phase) => (fit?.hasEvenNoise ? 1 : profile.flooredSpreadAt(phase))),
    })),
    quantiles: [],
  };
  if (isRanked) {
    const sorted = usualValues(forecast, values, clocks, first).sort();
    const count = Math.min(sorted.length, QUANTILES);
    forecast.quantiles = Array.from(
      { length: count },
      (_, i) => sorted[Math.floor(((i + 0.5) * sorted.length) / count)],
    );
  }
  // Values near the largest number overflow.
  return isForecast(forecast) ? forecast : null;
}
