// What the alarm takes out of a column's next values, as the last search found it: a total's past, and a season.
import { isObject } from '../../data/options.js';
import { phaseOf, slotAt, type Timing } from '../../time/seasons/slots.js';
import type { PreparedColumn } from '../prepare/column.js';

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
  /** The clock at slot 0, and from one slot to the next. */
  origin: number;
  step: number;
  cycles: Cycle[];
}

const areNumbers = (list: unknown): list is number[] =>
  Array.isArray(list) && list.length > 0 && list.every(Number.isFinite);

function isCycle(cycle: unknown): boolean {
  const { period, means, spreads } = isObject(cycle) ? cycle : ({} as Record<string, unknown>);
  return areNumbers([period]) && areNumbers(means) && areNumbers(spreads) && means.length === spreads.length;
}

export function isForecast(value: unknown): value is Forecast {
  const { isTotal, level, origin, step, cycles } = isObject(value) ? value : ({} as Record<string, unknown>);
  return (
    typeof isTotal === 'boolean' && areNumbers([level, origin, step]) && Array.isArray(cycles) && cycles.every(isCycle)
  );
}

/** `null` for a column that needs none. `clock` is that of the series' last row. */
export function forecastOf(
  { total, decomposition }: PreparedColumn,
  timing: Timing,
  rows: number,
  clock: number,
): Forecast | null {
  if (total === undefined && decomposition === undefined) return null;
  const amplitude = decomposition?.amplitude.values.at(-1) ?? 0;
  const { step } = timing.grid;
  const forecast = {
    isTotal: total !== undefined,
    level: decomposition?.level.at(-1) ?? 0,
    origin: clock - step * slotAt(timing.slots, rows - 1),
    step,
    cycles: (decomposition?.profiles ?? []).map((profile) => ({
      period: profile.period,
      means: Array.from(profile.means, (mean) => amplitude * mean),
      spreads: Array.from(profile.spreads, (_, phase) =>
        decomposition?.hasEvenNoise ? 1 : profile.flooredSpreadAt(phase),
      ),
    })),
  };
  // Values near the largest number overflow.
  return isForecast(forecast) ? forecast : null;
}

/** The value at `row` as the alarm sees it. NaN for a gap, and for a total's row after one. */
export function steadied(forecast: Forecast | null, values: number[], clocks: number[], row: number): number {
  if (forecast === null) return values[row];
  const { isTotal, level, origin, step, cycles } = forecast;
  const slot = Math.round((clocks[row] - origin) / step);
  let rest = (isTotal ? values[row] - values[row - 1] : values[row]) - level;
  let spread = 1;
  for (const { period, means, spreads } of cycles) {
    const phase = phaseOf(slot, period, means.length);
    rest -= means[phase];
    spread *= spreads[phase];
  }
  return level + rest / spread;
}
