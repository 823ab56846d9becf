// The options that changes and incidents share: the season, and which movements matter to the user.
import type { OptionReader } from './options.js';

const MOST_PERIOD = 1e7;
const PERCENTAGE = /^(\d+\.?\d*|\.\d+) ?%$/;

/** `'auto'` finds it, a number gives its length in rows, and `false` rules it out. */
export type SeasonOption = 'auto' | number | false;
export type Direction = 'up' | 'down' | 'both';
/** In the column's units, or a share of the value before, such as `'5%'`. */
export type MinChange = number | `${number}%`;

export interface Thresholds {
  direction: Direction;
  minChange: MinChange;
}

export function readSeason(reader: OptionReader<'season'>): SeasonOption {
  const accepts = (value: unknown): boolean =>
    value === 'auto' || value === false || (typeof value === 'number' && value >= 2 && value <= MOST_PERIOD);
  return (
    reader.read<SeasonOption>('season', `"auto", false or a number of rows from 2 to ${MOST_PERIOD}`, accepts) ?? 'auto'
  );
}

export function readThresholds(reader: OptionReader<'direction' | 'minChange'>): Thresholds {
  const accepts = (value: unknown): boolean =>
    typeof value === 'string' ? PERCENTAGE.test(value) : Number.isFinite(value) && Number(value) >= 0;
  return {
    direction: reader.choice('direction', ['up', 'down', 'both']) ?? 'both',
    minChange: reader.read<MinChange>('minChange', 'a number of 0 or more, or a percentage such as "5%"', accepts) ?? 0,
  };
}

export const narrows = ({ direction, minChange }: Thresholds): boolean => direction !== 'both' || minChange !== 0;

/** Whether a movement of `shift` from `level` matters. */
export function matters({ direction, minChange }: Thresholds, level: number, shift: number): boolean {
  if ((direction === 'up' && !(shift > 0)) || (direction === 'down' && !(shift < 0))) return false;
  const least = typeof minChange === 'number' ? minChange : (Number.parseFloat(minChange) / 100) * Math.abs(level);
  return Math.abs(shift) >= least;
}
