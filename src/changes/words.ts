// Changes in words, for the terminal and the report.
import { count, rounded } from '../data/words.js';
import type { ChangeEffect, ChangePoint, ChangeResult, Season } from './results.js';

/** With as many digits as it takes to show the difference. */
function pair(before: number, after: number): string[] {
  const size = Math.max(Math.abs(before), Math.abs(after));
  const lost = Math.floor(Math.log10(size / Math.abs(after - before) || 1));
  const digits = Math.min(Math.max(3 + (Number.isFinite(lost) ? lost : 0), 3), 15);
  return [rounded(before, digits), rounded(after, digits)];
}

function effectText({ kind, columns, before, after, isRate }: ChangeEffect): string {
  const correlations = `${before.toFixed(2)} → ${after.toFixed(2)}`;
  if (kind === 'correlation') return `${columns.join(' and ')}: correlation ${correlations}`;
  if (kind === 'dynamics') return `${columns[0]}: correlation with its last value ${correlations}`;
  const sides = pair(before, after);
  if (!isRate) return `${columns[0]}: ${kind} ${sides.join(' → ')}${kind === 'trend' ? ' a row' : ''}`;
  const [from, to] = sides.map((side) => side.replace(/^-?\d{4,}/, (whole) => count(Number(whole))));
  return `${columns[0]}: ${kind === 'trend' ? 'growth' : 'spread of growth'} from ${from} to ${to} a row`;
}

/** A ramp's first effect says how long it took. */
export function effectTexts({ effects, until }: Pick<ChangePoint, 'effects' | 'until'>): string[] {
  return effects.map(
    (effect, i) => effectText(effect) + (i === 0 && until !== undefined ? `, gradually, until row ${until}` : ''),
  );
}

function seasonText(seasons: Season[]): string {
  const cycles = seasons.map(({ name, period }) =>
    name ? `${name}, ${rounded(period, 6)} rows` : `${rounded(period, 6)} rows`,
  );
  return `${seasons[0].kind === 'multiplicative' ? 'a multiplicative' : 'a'} season (${cycles.join('; ')})`;
}

/** The rows that no search took. */
export const unusedRows = ({ skippedRows, partialRows = 0 }: ChangeResult): number => skippedRows - partialRows;

const MOST_NAMED = 6;

/** What was inferred of the columns, a sentence for each finding. */
export function inferences({ seasons = [], transforms = [] }: Pick<ChangeResult, 'seasons' | 'transforms'>): string[] {
  const owners = new Map<string, string[]>();
  const add = (finding: string, { column, key }: { column: string; key?: string }): void => {
    (owners.get(finding) ?? owners.set(finding, []).get(finding))?.push(
      key === undefined ? column : `${column} of ${key}`,
    );
  };
  for (const own of groupByKey(
    seasons.map((season) => ({ season, key: JSON.stringify([season.column, season.key]) })),
  ).values()) {
    add(`Found ${seasonText(own.map(({ season }) => season))}, taken out unless --season none`, own[0].season);
  }
  for (const transform of transforms) {
    const what =
      transform.kind === 'rate'
        ? 'a running total, searched by its growth'
        : 'noise that is not Gaussian, searched by its ranks';
    add(`Found ${what} unless --raw`, transform);
  }
  const lines = [...owners].map(([finding, names]) => {
    const more = names.length > MOST_NAMED ? ` and ${count(names.length - MOST_NAMED)} more` : '';
    return `${finding}: ${names.slice(0, MOST_NAMED).join(', ')}${more}`;
  });
  return lines.length > MOST_NAMED + 1
    ? [...lines.slice(0, MOST_NAMED), `The result lists ${count(lines.length - MOST_NAMED)} more such findings`]
    : lines;
}

export const changesText = (changes: number): string => (changes === 0 ? 'No change' : count(changes, 'change'));

export function headline({ changePoints, segments, partialRows = 0 }: ChangeResult): string {
  const rows = segments.reduce((sum, segment) => sum + segment.rows, partialRows);
  const series =
    segments[0]?.key === undefined ? '' : ` of ${count(new Set(segments.map(({ key }) => key)).size)} series`;
  return `${changesText(changePoints.length)} in ${count(rows, 'row')}${series}`;
}

export function groupByKey<Item extends { key?: string }>(items: Item[]): Map<string | undefined, Item[]> {
  const groups = new Map<string | undefined, Item[]>();
  for (const item of items) (groups.get(item.key) ?? groups.set(item.key, []).get(item.key))?.push(item);
  return groups;
}
