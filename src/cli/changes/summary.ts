// What a person sees: each series drawn with its changes marked, and a table of them.
import type { ChangePoint, ChangeResult } from '../../changes/results.js';
import { changesText, effectTexts, groupByKey, headline } from '../../changes/words.js';
import { count } from '../../data/words.js';
import { printable, table } from '../terminal.js';
import { Axis, drawAxis, drawSeries, GUTTER } from './chart.js';

const MOST_SERIES = 12;
const MOST_COLUMNS = 4;
const MOST_CHANGES = 30;
const MOST_EFFECTS = 3;

export interface Drawing {
  numeric: Record<string, Float64Array>;
  /** The input's rows of a series, in order of time. */
  rowsOf(key: string | undefined): Int32Array;
  timeOf: ((row: number) => string | number) | undefined;
  width: number;
}

/** The columns that the changes speak of most. */
function columnsToDraw(names: string[], changes: ChangePoint[]): string[] {
  const mentioned = changes.flatMap(({ effects }) => effects.flatMap(({ columns }) => columns));
  const mentions = (name: string): number => mentioned.filter((other) => other === name).length;
  const chosen = names.toSorted((a, b) => mentions(b) - mentions(a)).slice(0, MOST_COLUMNS);
  return names.filter((name) => chosen.includes(name));
}

function drawCharts(
  key: string | undefined,
  changes: ChangePoint[],
  { numeric, rowsOf, timeOf, width }: Drawing,
): string[] {
  const rows = rowsOf(key);
  const indices = new Set(changes.map(({ index }) => index));
  const places: number[] = [];
  for (const [place, row] of rows.entries()) if (indices.has(row)) places.push(place);
  const axis = new Axis(rows.length, Math.min(Math.max(width - GUTTER - 1, 20), 150));
  const names = Object.keys(numeric);
  const drawn = columnsToDraw(names, changes);
  const height = drawn.length > 1 || key !== undefined ? 4 : 8;
  const charts = drawn.flatMap((name) => [
    ' '.repeat(GUTTER) + printable(name),
    ...drawSeries(
      Float64Array.from(rows, (row) => numeric[name][row]),
      places,
      axis,
      height,
    ),
  ]);
  const label = (row: number): string => printable(String(timeOf?.(row) ?? `row ${row}`));
  const omitted =
    names.length > drawn.length
      ? [`${' '.repeat(GUTTER)}(${count(names.length - drawn.length, 'more column')} not drawn)`]
      : [];
  return [...charts, ...drawAxis(places, axis, label(rows[0]), label(rows[rows.length - 1])), ...omitted];
}

function listChanges(changes: ChangePoint[], { timeOf }: Drawing): string[] {
  const strongest = new Set(changes.toSorted((a, b) => b.saved - a.saved).slice(0, MOST_CHANGES));
  const cells = (number: string, row: string, time: string, ...rest: string[]): string[] =>
    timeOf ? [number, row, time, ...rest] : [number, row, ...rest];
  const rows = changes.flatMap((change, i) => {
    if (!strongest.has(change)) return [];
    const { index, range, saved, time } = change;
    const [first, ...others] = effectTexts(change).slice(0, MOST_EFFECTS);
    const likely = range[0] === range[1] ? `${index}` : range.join('–');
    return [
      cells(`${i + 1}`, `${index}`, `${time}`, likely, count(Math.round(saved) || 0), first),
      ...others.map((effect) => cells('', '', '', '', '', effect)),
    ];
  });
  const lines = table(
    [cells('#', 'Row', 'Time', 'Likely rows', 'Nats saved', 'What changed'), ...rows],
    timeOf ? 'rrlrrl' : 'rrrrl',
  );
  return changes.length > MOST_CHANGES
    ? [...lines, `These are the ${MOST_CHANGES} clearest; --format csv lists all.`]
    : lines;
}

export function summary(result: ChangeResult, drawing: Drawing): string {
  const changesOf = groupByKey(result.changePoints);
  const keys = [...groupByKey(result.segments).keys()];
  const clearest = (key: string | undefined): number =>
    (changesOf.get(key) ?? []).reduce((most, { saved }) => Math.max(most, saved), -1e300);
  const shown =
    keys.length > MOST_SERIES ? keys.toSorted((a, b) => clearest(b) - clearest(a)).slice(0, MOST_SERIES) : keys;
  const lines = [headline(result)];
  for (const key of shown) {
    const changes = changesOf.get(key) ?? [];
    lines.push('');
    if (key !== undefined) lines.push(`${printable(key) || '(no key)'}: ${changesText(changes.length).toLowerCase()}`);
    lines.push(...drawCharts(key, changes, drawing));
    if (changes.length > 0) lines.push('', ...listChanges(changes, drawing));
  }
  if (shown.length < keys.length)
    lines.push('', `These ${MOST_SERIES} series changed most clearly; --format csv lists all.`);
  return `${lines.join('\n')}\n`;
}
