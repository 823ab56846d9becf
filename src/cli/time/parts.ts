// A time that is spread over columns: a year and a month, and perhaps a day, an hour and a minute.

import { looksLikeDate } from '../../data/written-dates.js';
import { isMissingText } from '../../data/written-numbers.js';
import type { Sample } from '../../io/sample.js';
import { badUsage } from '../destination.js';
import { filled } from '../time-column.js';

const PART_NAMES = [
  /^(year|yr)$/i,
  /^(month|mon|mo|mnth)$/i,
  /^(day|dy|day[ _]?of[ _]?month)$/i,
  /^(hour|hr)$/i,
  /^minute$/i,
];

/** The columns of a time axis, whose name lists them with commas if they are several. */
export function columnsOfTime(time: string | undefined, names: readonly string[]): string[] {
  if (time === undefined) return [];
  if (names.some((name) => name.toLowerCase() === time.toLowerCase())) return [time];
  const parts = time.split(',').map((name) => name.trim());
  if (parts.length <= PART_NAMES.length) return parts;
  throw badUsage('--time takes one column, or those of the year, month, day, hour and minute');
}

/** Each row's parts as one date; '' if any is missing. */
export function joinParts(parts: readonly (readonly string[])[]): string[] {
  if (parts.length === 1) return [...parts[0]];
  return parts[0].map((_, row) => {
    if (parts.some((cells) => isMissingText(cells[row]))) return '';
    // pandas writes 3.0 in a column with gaps, and people write "Jan.".
    const [year, month, day = '1', hour, minute = '0'] = parts.map((cells) => cells[row].trim().replace(/\.0*$/, ''));
    return `${year}-${month}-${day}${hour === undefined ? '' : ` ${hour}:${minute.padStart(2, '0')}`}`;
  });
}

/** As many parts as are there by name and make dates; none without a year and a month. */
export function findParts(candidates: readonly string[], sample: Sample): string[] {
  const parts: string[] = [];
  for (const pattern of PART_NAMES) {
    const name = candidates.find((candidate) => pattern.test(candidate));
    if (name === undefined) break;
    if (parts.length > 0) {
      const dates = filled(joinParts([...parts, name].map(sample.labels)));
      // A day of the year or of the week is no part, and a few bad cells are errors for later.
      if (dates.filter((date) => looksLikeDate(date)).length <= 0.9 * dates.length) break;
    }
    parts.push(name);
  }
  return parts.length > 1 ? parts : [];
}
