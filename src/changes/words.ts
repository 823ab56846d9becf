// Changes in words, for the terminal and the report.
import { count, rounded } from '../data/words.js';
import type { ChangeEffect, ChangeResult } from './results.js';

/** With as many digits as it takes to show the difference. */
function pair(before: number, after: number): string[] {
  const size = Math.max(Math.abs(before), Math.abs(after));
  const lost = Math.floor(Math.log10(size / Math.abs(after - before) || 1));
  const digits = Math.min(Math.max(3 + (Number.isFinite(lost) ? lost : 0), 3), 15);
  return [rounded(before, digits), rounded(after, digits)];
}

export function effectText({ kind, columns, before, after, isRate }: ChangeEffect): string {
  const correlations = `${before.toFixed(2)} → ${after.toFixed(2)}`;
  if (kind === 'correlation') return `${columns.join(' and ')}: correlation ${correlations}`;
  if (kind === 'dynamics') return `${columns[0]}: correlation with its last value ${correlations}`;
  const sides = pair(before, after);
  if (!isRate) return `${columns[0]}: ${kind} ${sides.join(' → ')}${kind === 'trend' ? ' a row' : ''}`;
  const [from, to] = sides.map((side) => side.replace(/^-?\d{4,}/, (whole) => count(Number(whole))));
  return `${columns[0]}: ${kind === 'trend' ? 'growth' : 'spread of growth'} from ${from} to ${to} a row`;
}

export const changesText = (changes: number): string => (changes === 0 ? 'No change' : count(changes, 'change'));

export function headline({ changePoints, segments }: ChangeResult): string {
  const rows = segments.reduce((sum, segment) => sum + segment.rows, 0);
  const series =
    segments[0]?.key === undefined ? '' : ` of ${count(new Set(segments.map(({ key }) => key)).size)} series`;
  return `${changesText(changePoints.length)} in ${count(rows, 'row')}${series}`;
}

export function groupByKey<Item extends { key?: string }>(items: Item[]): Map<string | undefined, Item[]> {
  const groups = new Map<string | undefined, Item[]>();
  for (const item of items) (groups.get(item.key) ?? groups.set(item.key, []).get(item.key))?.push(item);
  return groups;
}
