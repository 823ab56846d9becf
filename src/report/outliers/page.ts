// The page of outliers: the scores along the stream, the outliers among the data, and the oddest rows.
import { count, percent, rounded } from '../../data/words.js';
import type { OutlierOptions } from '../../outliers/options.js';
import { reasonsOf } from '../../outliers/reasons.js';
import type { Timeline } from '../figures.js';
import { type Content, clip, type Html, html, note, section, table } from '../html.js';
import { Page, pack, ZOOM_HINT, zoomButton } from '../page.js';
import { isLogged, type PlottedRow, plotSection } from './plots.js';
import { kept, type RowSample } from './row-sample.js';
import { Field, type ScoreTrace } from './score-trace.js';
import type { ExplainedRow } from './views.js';

export const REPORTED_ROWS = 50;
const MOST_CELLS = 30;

export interface OddRow extends ExplainedRow {
  /** The text of each of the file's columns. */
  cells: string[];
  /** The same for the columns that identify it. */
  identity: string[];
  score: number;
  pValue: number;
  isOutlier: boolean;
}

export interface OutlierFacts {
  file: string;
  /** What `line` counts: a text file's lines, or another file's rows. Both start at 1. */
  unit: 'line' | 'row' | 'record';
  /** Of several files, whose lines are counted on from one to the next: where such a line really is. */
  locate?: ((line: number) => { file: string; line: number }) | undefined;
  names: readonly string[];
  /** The columns that tell the reader which row is which. */
  identifiers: readonly string[];
  headline: string;
  /** Unknown for a file with no rows. */
  options: OutlierOptions | undefined;
  /** Highest score first. */
  oddest: readonly OddRow[];
}

function timeline(trace: ScoreTrace, unit: string, alertRate: number): Timeline {
  const { buckets } = trace;
  const { rowsInBucket } = buckets;
  const field = (index: Field): Float64Array => buckets.field(index);
  const [first, last, high] = [field(Field.FirstLine), field(Field.LastLine), field(Field.High)];
  const threshold = trace.threshold(alertRate);
  const at = field(Field.HighLine).map((line, i) => (Number.isNaN(line) ? first[i] : line));
  const panels: Timeline['panels'] = [
    {
      kind: 'line',
      name: 'Score',
      height: 280,
      scale: { kind: 'wide' },
      high: pack(high),
      ...(rowsInBucket > 1 && { low: pack(field(Field.Low)) }),
      alarms: pack(field(Field.HighestOutlier)),
      ...(threshold.length > 0 && { threshold: { name: 'threshold', points: pack(threshold) } }),
    },
    {
      kind: 'line',
      name: rowsInBucket > 1 ? 'Least p-value' : 'p-value',
      height: 150,
      scale: { kind: 'chance' },
      high: pack(field(Field.LeastP)),
      threshold: {
        name: `alert rate, ${alertRate}`,
        points: pack([first[0], alertRate, last[last.length - 1], alertRate]),
      },
    },
  ];
  if (rowsInBucket >= 16) {
    const name = `Outliers in ${count(rowsInBucket, 'row')}`;
    panels.push({ kind: 'line', name, height: 120, scale: { kind: 'whole' }, high: pack(field(Field.Outliers)) });
  }
  const spans = rowsInBucket > 1 && { last: pack(last), at: pack(at) };
  return {
    kind: 'timeline',
    axis: { name: unit, scale: { kind: 'whole' }, first: pack(first), ...spans, rowsInBucket },
    panels,
  };
}

/** In a wide row, the cells that the reasons speak of come first. */
function cellsOf({ cells, columns }: OddRow, names: readonly string[]): Html {
  const blamed = columns.slice(0, 3).map(({ column }) => names.indexOf(column));
  const shown = [...new Set([...blamed.filter((j) => j >= 0), ...names.keys()])].slice(0, MOST_CELLS);
  const pairs = shown
    .sort((a, b) => a - b)
    .map((j) => html`<div><dt>${clip(names[j])}</dt><dd>${clip(cells[j] ?? '', 80)}</dd></div>`);
  const rest = names.length - shown.length;
  return html`<dl>${pairs}${rest > 0 && html`<div><dt>and ${count(rest, 'more column')}</dt></div>`}</dl>`;
}

/** A model that has only just started gives high scores, and a p-value of 1. */
const isEarly = ({ pValue }: OddRow): boolean => pValue === 1;

function verdictOf(row: OddRow): Html {
  if (row.isOutlier) return html`<span class="flag">outlier</span>`;
  return html`<span class="quiet">${isEarly(row) ? 'too early' : 'not flagged'}</span>`;
}

const reasonsIn = ({ columns }: OddRow): string =>
  reasonsOf(columns.map((part) => ({ ...part, column: clip(part.column) })));

function placeOf(line: number, { locate }: OutlierFacts): string {
  const place = locate?.(line);
  return place === undefined ? count(line) : `${place.file}:${place.line}`;
}

function plotted(row: OddRow, facts: OutlierFacts): PlottedRow {
  const identity = facts.identifiers.map((name, j) => `${clip(name)}: ${clip(row.identity[j])}`);
  if (facts.locate !== undefined) identity.unshift(placeOf(row.line, facts));
  return { ...row, record: kept(row.record), remarks: [...identity, reasonsIn(row)] };
}

function oddestTable(facts: OutlierFacts, figure: string, reach: number): Html {
  const { oddest, names, identifiers, unit } = facts;
  const earlyLast = oddest.slice(0, REPORTED_ROWS).sort((a, b) => Number(isEarly(a)) - Number(isEarly(b)));
  const rows = earlyLast.map((row): Content[] => [
    zoomButton(placeOf(row.line, facts), figure, row.line - reach, row.line + reach),
    ...row.identity.map((text) => clip(text)),
    rounded(row.score),
    row.pValue < 1e-9 ? '<1e-9' : rounded(row.pValue, 2),
    verdictOf(row),
    html`<details><summary>${reasonsIn(row)}</summary>${cellsOf(row, names)}</details>`,
  ]);
  const headings = [unit === 'line' ? 'Line' : 'Row', ...identifiers.map((name) => clip(name))];
  return table([...headings, 'Score', 'p-value', 'Verdict', 'Why'], `r${'l'.repeat(identifiers.length)}rrll`, rows);
}

function features(options: OutlierOptions): string {
  const { numeric = [], categorical = [], key } = options;
  const all = [
    ...numeric.map((name) => clip(name) + (isLogged(options, name) ? ' (log)' : '')),
    ...categorical.map((name) => `${clip(name)} (category)`),
  ];
  const rest = all.length > MOST_CELLS ? ` and ${count(all.length - MOST_CELLS)} more` : '';
  const models = key === undefined ? '' : `, with a model and a threshold for each ${clip(key)}`;
  return `Scored on ${all.slice(0, MOST_CELLS).join(', ')}${rest}${models}.`;
}

export function outlierPage(trace: ScoreTrace, sample: RowSample, facts: OutlierFacts): string {
  const { options, oddest, unit, headline } = facts;
  const page = new Page('Outliers', facts.file);
  const { rows, rowsInBucket } = trace.buckets;
  if (options === undefined || rows === 0) return page.render(headline, note('There are no rows to draw.'));
  const { alertRate = NaN } = options;
  const figure = page.nextId;
  const flagged = oddest.filter(({ isOutlier }) => isOutlier).map((row) => plotted(row, facts));
  const reading = [
    'A higher score is odder.',
    trace.outliers > 0 && 'The threshold follows the data, and its line is estimated from the verdicts.',
    `A row is an outlier when ordinary rows score as high under ${percent(alertRate)} of the time: that chance is its p-value.`,
    rowsInBucket > 1 && `Each point spans the lowest and highest of ${count(rowsInBucket, 'row')}.`,
    facts.locate !== undefined && `The charts count ${unit}s on from one file to the next.`,
    ZOOM_HINT,
  ];
  return page.render(
    headline,
    note(features(options)),
    section(
      'Scores along the stream',
      page.figure(timeline(trace, unit, alertRate), 'Scores along the stream'),
      note(reading.filter(Boolean).join(' ')),
    ),
    plotSection(page, flagged, sample, options, unit, rows - trace.outliers),
    oddest.length > 0 &&
      section(
        oddest.length === 1 ? 'The oddest row' : `The ${Math.min(oddest.length, REPORTED_ROWS)} oddest rows`,
        oddestTable(facts, figure, 60 * rowsInBucket),
        note([
          `Click a reason to see the whole row, or a ${unit} number to find it in the chart.`,
          oddest.some(isEarly) && ' Rows that came too early for the model to judge are listed last.',
        ]),
      ),
  );
}
