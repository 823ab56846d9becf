// Brings a column to the form that the search assumes: no running total, no season, and Gaussian noise.
import type { Steps } from '../../data/steps.js';
import { Decomposition } from '../../time/seasons/decompose.js';
import { findPeriods, LEAST_CALENDAR_CYCLES } from '../../time/seasons/periods.js';
import { type Grid, slotAt, type Timing } from '../../time/seasons/slots.js';
import type { Settings } from '../options.js';
import type { RawColumn } from '../series.js';
import { LEAST_UNTAMED_ROWS } from '../spikes.js';
import type { PresentRows } from './present-rows.js';
import { asRanks } from './ranks.js';
import { adjusted, evened } from './season.js';
import { asTotal, type Jump } from './totals.js';

export interface FoundSeason {
  periods: number[];
  isMultiplicative: boolean;
}

/** Its arrays have a place for each row from the first that is searched, with NaN in the column's gaps. */
export interface PreparedColumn extends RawColumn {
  /** What is told to the user, if it is not what is searched: the rate of a total, less any season. */
  shown?: Float64Array | undefined;
  total?: { values: Float64Array; jumps: Jump[] } | undefined;
  season?: FoundSeason | undefined;
  /** The season's fit, for what follows the last row. */
  decomposition?: Decomposition | undefined;
}

/** Ties and dither are drawn by name, so that neither the columns' order nor their likeness decides anything. */
function seedOf(name: string): number {
  let seed = 0;
  for (let i = 0; i < name.length; i++) seed = Math.imul(seed ^ name.charCodeAt(i), 0x9e3779b1) + 1;
  return seed;
}

function* periodsOf(
  values: Float64Array,
  slots: Float64Array,
  grid: Grid,
  { season, method }: Settings,
): Steps<number[]> {
  if (season === 'auto') return method === 'auto' ? yield* findPeriods(values, slots, grid) : [];
  const span = slotAt(slots, values.length - 1) - slotAt(slots, 0) + 1;
  return season !== false && LEAST_CALENDAR_CYCLES * season <= span ? [season] : [];
}

/** @param first The first row that will be searched. Those before it help to tell a total or a season. */
export function* prepareColumn(
  column: RawColumn,
  present: PresentRows,
  timing: Timing,
  settings: Settings,
  first: number,
): Steps<PreparedColumn> {
  const { name, log } = column;
  const adapts = settings.method === 'auto' && !settings.raw;
  const values = yield* present.gather(column.values);
  const slots = yield* present.gather(timing.slots);
  const seed = seedOf(name);

  let total = adapts && !log ? yield* asTotal(values, slots, settings.minSize) : undefined;
  // An exact count of changes leaves no room for those that the search does not make.
  if (settings.count !== undefined && total?.jumps.length) total = undefined;
  const moving = total?.rates ?? values;

  const periods = yield* periodsOf(moving, slots, timing.grid, settings);
  const fit = periods.length > 0 ? yield* Decomposition.of(moving, slots, periods) : undefined;
  const decomposition = fit !== undefined && fit.deviation > 0 && fit.deviation < Infinity ? fit : undefined;
  const skipped = present.placeOf(first);
  const shown = (decomposition ? yield* adjusted(decomposition) : moving).subarray(skipped);
  const even = decomposition ? (yield* evened(decomposition, seed + 1)).subarray(skipped) : shown;
  // Where a spike is to count as a change, it must keep its size.
  const ranks = adapts && settings.minSize >= LEAST_UNTAMED_ROWS ? yield* asRanks(even, seed) : undefined;

  const rowOf = (own: number): number => present.rowOf(own) - first;
  return {
    name,
    log,
    values: yield* present.scatter(ranks ?? even, first),
    isRanked: ranks !== undefined,
    shown: (ranks ?? decomposition) ? yield* present.scatter(shown, first) : undefined,
    total: total && {
      values: column.values.subarray(first),
      jumps: total.jumps.map((jump) => ({ ...jump, row: rowOf(jump.row) })).filter(({ row }) => row > 0),
    },
    season: decomposition && { periods, isMultiplicative: decomposition.amplitude.growth > 0 },
    decomposition,
  };
}
