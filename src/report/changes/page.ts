// The page of changes: each series drawn with its changes marked, and a table of them.
import type { ChangeAlert, ChangePoint, Time } from '../../changes/results.js';
import { changesText, effectTexts } from '../../changes/words.js';
import { count } from '../../data/words.js';
import type { Buckets } from '../buckets.js';
import type { Axis, LinePanel, Timeline } from '../figures.js';
import { type Content, clip, type Html, html, note, section, table } from '../html.js';
import { MOST_NUMBERS, Page, pack, scaleOf, ZOOM_HINT, zoomButton } from '../page.js';
import { timeText } from '../times.js';
import { Field } from './envelope.js';

const MOST_SERIES = 100;
const MOST_PANELS = 256;
const MOST_BUCKETS = 20_000;
const MOST_LISTED = 300;
const MOST_EFFECTS = 3;
export const MOST_MARKS = 4000;

export interface SeriesColumn {
  name: string;
  log: boolean;
}

export interface Mark {
  change: ChangePoint & Partial<ChangeAlert>;
  /** On the axis: the change, and the ends of its range. */
  places: [x: number, from: number, to: number];
}

export interface Series {
  key: string | undefined;
  envelope: Buckets;
  /** Its panels, if they are more than the table's columns. */
  columns?: readonly SeriesColumn[];
  /** All that it had. `marks` has the clearest, in order. */
  changes: number;
  marks: Mark[];
  /** As a Timeline's segments, and for each column as a panel's fits. */
  fitted?: { segments: number[]; fits: number[][]; isWhole: boolean };
}

export interface SeriesFacts {
  title: string;
  headline: string;
  columns: readonly SeriesColumn[];
  axis: Pick<Axis, 'name' | 'scale'>;
  keyColumn: string | undefined;
  /** How many series there are, drawn or not. */
  total: number;
  remarks?: string[];
}

export function clearest<Item>(items: readonly Item[], most: number, clarity: (item: Item) => number): Item[] {
  if (items.length <= most) return [...items];
  const kept = new Set(items.toSorted((a, b) => clarity(b) - clarity(a)).slice(0, most));
  return items.filter((item) => kept.has(item));
}

/** The keys that fit on a page, those that changed most clearly first. */
export function keysToDraw<Key>(keys: Key[], columns: number, changesOf: (key: Key) => readonly ChangePoint[]): Key[] {
  const clarity = new Map(
    keys.map((key) => [key, changesOf(key).reduce((most, { saved }) => Math.max(most, saved), -1e300)]),
  );
  const sorted = keys.toSorted((a, b) => Number(clarity.get(b)) - Number(clarity.get(a)));
  return sorted.slice(0, Math.min(MOST_SERIES, Math.floor(MOST_PANELS / columns)));
}

export function bucketsForEach(series: number, columns: number): number {
  return Math.min(MOST_BUCKETS, Math.floor(MOST_NUMBERS / (Math.max(series, 1) * (2 * columns + 2))));
}

function timeline(series: Series, { axis, total, ...facts }: SeriesFacts, numbers: Map<Mark, number>): Timeline {
  const { envelope, marks, fitted, columns = facts.columns } = series;
  const { rowsInBucket } = envelope;
  const field = (index: number): string => pack(envelope.field(index));
  const height = total > 1 || columns.length > 3 ? 140 : columns.length > 1 ? 190 : 320;
  const panels = columns.map(
    ({ name, log }, j): LinePanel => ({
      kind: 'line',
      name: clip(name),
      scale: scaleOf(log),
      high: field(Field.Columns + 2 * j + 1),
      ...(rowsInBucket > 1 && { low: field(Field.Columns + 2 * j) }),
      ...(fitted?.fits[j].length && { fits: pack(fitted.fits[j]) }),
    }),
  );
  return {
    kind: 'timeline',
    axis: { ...axis, first: field(Field.FirstX), ...(rowsInBucket > 1 && { last: field(Field.LastX) }), rowsInBucket },
    panels: panels.map((panel) => ({ ...panel, height })),
    marks: pack(marks.flatMap((mark) => [...mark.places, numbers.get(mark) ?? NaN])),
    ...(fitted && { segments: pack(fitted.segments) }),
  };
}

function changeTable({ envelope, marks }: Series, numbers: Map<Mark, number>, figure: string): Html {
  const { time, delay } = marks[0].change;
  const cells = (
    number: Content,
    row: Content,
    when: Content,
    likely: Content,
    late: Content,
    ...rest: Content[]
  ): Content[] => [
    number,
    row,
    ...(time === undefined ? [] : [when]),
    likely,
    ...(delay === undefined ? [] : [late]),
    ...rest,
  ];
  const step = (Number(envelope.field(Field.LastX).at(-1)) - envelope.fields[Field.FirstX]) / envelope.length;
  const rows = [...numbers].map(([{ change, places }, number]) => {
    const { index, range, saved, effects } = change;
    const reach = Math.max(3 * (places[2] - places[1]), 30 * step);
    const clipped = effects
      .slice(0, MOST_EFFECTS)
      .map((effect) => ({ ...effect, columns: effect.columns.map((name) => clip(name, 30)) }));
    const told = effectTexts({ ...change, effects: clipped });
    return cells(
      zoomButton(number, figure, places[0] - reach, places[0] + reach),
      count(index),
      timeText(change.time as Time),
      range[0] === range[1] ? count(index) : `${count(range[0])} – ${count(range[1])}`,
      count(change.delay ?? 0, 'row'),
      count(Math.round(saved) || 0),
      html`<ul id="${figure}-${number}">${told.map((text) => html`<li>${text}</li>`)}</ul>`,
    );
  });
  const alignment = cells('r', 'r', 'l', 'r', 'r', 'r', 'l').join('');
  return table(cells('#', 'Row', 'Time', 'Likely rows', 'Seen after', 'Nats saved', 'What changed'), alignment, rows);
}

function seriesSection(page: Page, series: Series, facts: SeriesFacts, listed: Set<Mark>): Html {
  const { key, changes, marks, envelope, fitted } = series;
  const numbers = new Map(marks.filter((mark) => listed.has(mark)).map((mark, i) => [mark, i + 1]));
  const figure = page.nextId;
  const name =
    key === undefined ? 'The series' : `${clip(facts.keyColumn ?? '')}: ${key === '' ? '(empty)' : clip(key)}`;
  const remarks = [
    envelope.rowsInBucket > 1 && `Each point spans the lowest and highest of ${count(envelope.rowsInBucket, 'row')}. `,
    marks.length < changes && `The ${count(marks.length)} clearest changes are marked. `,
    numbers.size < changes &&
      `${count(numbers.size)} of ${count(changes, 'change')} are listed, the clearest on the page. `,
    fitted?.isWhole === false && 'Only the longest segments have their fits drawn.',
  ];
  return section(
    html`${name}${key !== undefined && html` <span class="quiet">· ${changesText(changes).toLowerCase()}</span>`}`,
    page.figure(timeline(series, facts, numbers), name),
    numbers.size > 0 && changeTable(series, numbers, figure),
    remarks.some(Boolean) && note(remarks),
  );
}

export function seriesPage(drawn: Series[], facts: SeriesFacts): string {
  const page = new Page('Changes', facts.title);
  const headline = `${facts.headline}.`;
  if (drawn.length === 0) return page.render(headline, note('There are no rows to draw.'));
  const marks = drawn.flatMap((series) => series.marks);
  const listed = new Set(clearest(marks, MOST_LISTED, ({ change }) => change.saved));
  const reading = [
    drawn[0].fitted &&
      'A coloured line is a segment’s fit, in a band of two standard deviations; segments of one colour are alike.',
    marks.length > 0 &&
      'An upright line is a change, shaded where it would fit nearly as well. The more nats it saves, the surer it is. Rows count from 0.',
    ZOOM_HINT,
    drawn.length > 1 && marks.length > 0 && 'The series that changed most clearly come first.',
    drawn.length < facts.total && `${count(drawn.length)} of the ${count(facts.total)} series are drawn.`,
    ...(facts.remarks ?? []),
  ];
  return page.render(
    headline,
    note(reading.filter(Boolean).join(' ')),
    drawn.map((series) => seriesSection(page, series, facts, listed)),
  );
}
