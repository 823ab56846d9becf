// The summary for a terminal: each metric drawn in its expected range, and its incidents in words.
import { count, rounded } from '../../data/words.js';
import type { Incident } from '../../incidents/results.js';
import { columnText, incidentsText } from '../../incidents/words.js';
import type { Buckets } from '../../report/buckets.js';
import { Field } from '../../report/changes/envelope.js';
import { bucketsOf, byKey, columnOf } from '../../report/incidents/trace.js';
import { Axis, drawAxis, drawSeries, GUTTER } from '../changes/chart.js';
import { printable, table } from '../terminal.js';
import { isoDate } from '../time/clock.js';
import type { Outcome } from './write.js';

const MOST_SERIES = 6;
const MOST_CHARTS = 4;
const MOST_LISTED = 30;
const MOST_WIDTH = 120;
const SHADE = '░';

/** Each bucket is drawn as two rows, its least and its greatest value. The expected range fills the blanks. */
function drawColumn(envelope: Buckets, j: number, marks: number[], axis: Axis, height: number): string[] {
  const { least, most, low, high } = columnOf(envelope, j);
  const values = new Float64Array(axis.rows).map((_, i) => (i % 2 ? most : least)[i >> 1]);
  const top = Math.max(...most.filter(Number.isFinite));
  const bottom = Math.min(...least.filter(Number.isFinite));
  const lines = drawSeries(values, marks, axis, height).map((line) => [...line.padEnd(GUTTER + axis.width)]);
  const lineOf = (value: number): number => Math.round(((4 * height - 1) * (top - value)) / (top - bottom)) >> 2;
  for (let i = 0; i < low.length && top > bottom; i++) {
    if (!(low[i] <= top && high[i] >= bottom)) continue;
    for (let x = GUTTER + axis.cell(2 * i); x <= GUTTER + axis.cell(2 * i + 1); x++) {
      for (let y = lineOf(Math.min(high[i], top)); y <= lineOf(Math.max(low[i], bottom)); y++) {
        if (lines[y][x] === ' ') lines[y][x] = SHADE;
      }
    }
  }
  return lines.map((line) => line.join('').trimEnd());
}

function drawCharts(envelope: Buckets, incidents: Incident[], { columns, hasDates }: Outcome, width: number): string[] {
  const axis = new Axis(2 * envelope.length, Math.max(Math.min(width, MOST_WIDTH) - GUTTER - 1, 20));
  const marks = incidents.map(bucketsOf(envelope)).map(([first]) => 2 * first);
  const hits = (name: string): number =>
    incidents.filter((own) => own.columns.some(({ column }) => column === name)).length;
  const names = columns.numeric.toSorted((a, b) => hits(b) - hits(a)).slice(0, MOST_CHARTS);
  const height = names.length > 1 || columns.key !== undefined ? 5 : 10;
  const ends = [envelope.field(Field.FirstX)[0], envelope.field(Field.LastX)[envelope.length - 1]];
  const [first, last] = ends.map((x) => (hasDates ? isoDate(x) : columns.time ? rounded(x, 15) : `row ${x}`));
  return [
    ...names.flatMap((name) => [
      printable(' '.repeat(GUTTER) + name),
      ...drawColumn(envelope, columns.numeric.indexOf(name), marks, axis, height),
    ]),
    ...drawAxis(marks, axis, first, last),
  ];
}

function listIncidents(incidents: Incident[], labelOf: (incident: Incident, i: number) => string): string[] {
  const rows = incidents.flatMap((incident, i) => {
    const { index, end, time, isOpen, columns } = incident;
    const span = end - index === 1 ? `row ${index}` : `rows ${index} to ${end - 1}`;
    const lead = [labelOf(incident, i), String(time ?? ''), `${span}${isOpen ? ', open' : ''}`];
    return columns.map((column, j) => [...lead.map((cell) => (j === 0 ? cell : '')), columnText(column)]);
  });
  return table(rows, 'rlll');
}

export function summary(headline: string, outcome: Outcome, width: number): string {
  const { result, trace, columns } = outcome;
  const groups = byKey(result.incidents);
  const countOf = (key: string | undefined): number => groups.get(key)?.length ?? 0;
  const drawn = [...trace.series]
    .filter(([key]) => trace.series.size === 1 || countOf(key) > 0)
    .sort(([a], [b]) => countOf(b) - countOf(a))
    .slice(0, MOST_SERIES);
  const lines = [headline];
  let listed = 0;
  for (const [key, envelope] of drawn) {
    const own = groups.get(key)?.slice(-MOST_LISTED) ?? [];
    listed += own.length;
    lines.push('');
    if (key !== undefined) lines.push(printable(`${columns.key} ${key}: ${incidentsText(countOf(key)).toLowerCase()}`));
    lines.push(...drawCharts(envelope, own, outcome, width));
    if (own.length > 0) lines.push('', ...listIncidents(own, (_, i) => String(i + 1)));
  }
  const others = result.incidents.filter(({ key }) => !drawn.some(([own]) => own === key)).slice(-MOST_LISTED);
  if (others.length > 0) lines.push('', ...listIncidents(others, ({ key = '' }) => key));
  const unlisted = result.incidents.length - listed - others.length;
  if (unlisted > 0) lines.push('', `${count(unlisted, 'earlier incident')} not shown; --format csv lists all.`);
  if (drawn.length > 0) lines.push('', `${SHADE} is the expected range. Rows count from 0.`);
  return `${lines.join('\n')}\n`;
}
