// Each segment's fitted line and spread, on the scale on which its column is drawn.
import type { ChangePoint, Segment } from '../../changes/results.js';
import { LOG_OFFSET } from '../../data/numbers.js';
import { clearest, type Series, type SeriesColumn } from './page.js';

export interface DrawnColumn extends SeriesColumn {
  values: Float64Array;
  /** The column whose segments are drawn on it, if not its own; `null` for none. */
  fitOf?: { name: string; isRate: boolean } | null;
}

export interface FitSource {
  columns: readonly DrawnColumn[];
  /** The input's row at each place of the series. */
  rows: Int32Array;
  placeOf(row: number): number;
  xAt(place: number): number;
}

/** A segment's level is its value at the mean place of the column's rows. */
function middleOf(first: number, last: number, rows: Int32Array, values: Float64Array): number {
  let [sum, count] = [0, 0];
  for (let place = first; place <= last; place++) {
    if (Number.isNaN(values[rows[place]])) continue;
    sum += place;
    count++;
  }
  return sum / count;
}

export function fitsOf(
  all: Segment[],
  changes: ChangePoint[],
  source: FitSource,
  most: number,
): NonNullable<Series['fitted']> {
  const { columns, placeOf, xAt } = source;
  const trending = new Set(
    changes.flatMap(({ effects }) => effects.flatMap(({ kind, columns }) => (kind === 'trend' ? columns : []))),
  );
  const settledAt = new Map(changes.map(({ index, until }) => [index, until]));
  const fitted = { segments: [] as number[], fits: columns.map((): number[] => []), isWhole: all.length <= most };
  for (const segment of clearest(all, most, ({ rows }) => rows)) {
    const last = placeOf(segment.end - 1);
    // A segment's fit starts where its ramp ends.
    const first = placeOf(settledAt.get(segment.start) ?? segment.start);
    fitted.segments.push(xAt(first), xAt(last), first, last, segment.regime);
    for (const [j, { log, values, fitOf, ...column }] of columns.entries()) {
      if (fitOf === null) continue;
      const { name } = fitOf ?? column;
      const { level, trend, spread } = segment.columns[name];
      if (fitOf?.isRate) {
        fitted.fits[j].push(trend, trend, spread);
        continue;
      }
      const middle = middleOf(first, last, source.rows, values);
      // Under a logarithm, the slope and the spread are given at the segment's level.
      const [centre, unit] = log ? [Math.log(level + LOG_OFFSET), level + LOG_OFFSET] : [level, 1];
      const slope = segment.model === 'trend' || trending.has(name) ? trend / unit : 0;
      // Any other model's spread is about a flat line, and so includes the slope's.
      const ofSlope = segment.model === 'trend' ? 0 : Math.abs(slope) * Math.sqrt(((last - first + 1) ** 2 - 1) / 12);
      const rest = (spread / unit) * Math.sqrt(Math.max(1 - ((ofSlope * unit) / spread || 0) ** 2, 0));
      fitted.fits[j].push(centre + slope * (first - middle), centre + slope * (last - middle), rest);
    }
  }
  return fitted;
}
