// Times as callers give them: numbers, Dates, or text.
import { timeValue } from '../changes/input.js';
import { numberOf } from '../data/table.js';
import { clip } from './html.js';

export const isNumericText = (time: unknown): boolean => typeof time === 'string' && numberOf(time) !== undefined;

/** The number, or milliseconds since 1970; NaN for anything but a number, a Date or an ISO 8601 date. */
export function timeOrNaN(time: unknown): number {
  if (isNumericText(time)) return NaN;
  try {
    return timeValue(time, '', undefined);
  } catch {
    return NaN;
  }
}

export const isDate = (time: unknown): boolean => typeof time === 'string' || time instanceof Date;

export function timeText(time: unknown): string {
  return clip(
    time instanceof Date
      ? String(time.toJSON()).replace(/(T00:00:00)?\.000Z$/, (_, day) => (day ? '' : 'Z'))
      : String(time),
  );
}
