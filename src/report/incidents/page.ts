// The page of incidents: each series drawn in its expected range, with its incidents marked, and a table of them.
import { count } from '../../data/words.js';
import type { Incident } from '../../incidents/results.js';
import { columnText, incidentsText } from '../../incidents/words.js';
import type { Buckets } from '../buckets.js';
import { Field } from '../changes/envelope.js';
import type { Axis, LinePanel, Timeline } from '../figures.js';
import { type Content, clip, type Html, html, note, section, table } from '../html.js';
import { Page, pack, scaleOf, ZOOM_HINT, zoomButton } from '../page.js';
import { timeText } from '../times.js';
import { bucketsOf, byKey, columnOf, type Trace } from './trace.js';

const MOST_LISTED = 400;
const MOST_TOLD = 3;

export interface IncidentFacts {
  title: string;
  headline: string;
  axis: Pick<Axis, 'name' | 'scale'>;
  keyColumn: string | undefined;
  /** How many series there are, drawn or not. */
  total: number;
}

function timeline(envelope: Buckets, { fields }: Trace, spans: number[][], { axis, total }: IncidentFacts): Timeline {
  const { rowsInBucket } = envelope;
  const height = total > 1 || fields.length > 3 ? 140 : fields.length > 1 ? 190 : 320;
  const panels = fields.map(({ name, log }, j): LinePanel => {
    const { least, most, low, high } = columnOf(envelope, j);
    return {
      kind: 'line',
      name: clip(name),
      scale: scaleOf(log),
      high: pack(most),
      ...(rowsInBucket > 1 && { low: pack(least) }),
      expected: [pack(low), pack(high)],
    };
  });
  const [first, last] = [Field.FirstX, Field.LastX].map((field) => pack(envelope.field(field)));
  return {
    kind: 'timeline',
    axis: { ...axis, first, ...(rowsInBucket > 1 && { last }), rowsInBucket },
    panels: panels.map((panel) => ({ ...panel, height })),
    marks: pack(spans.flatMap(([from, to], i) => [from, from, to, i + 1])),
  };
}

function incidentTable(
  incidents: Incident[],
  figure: string,
  labelOf: (incident: Incident, i: number) => Content,
): Html {
  const hasTimes = incidents[0].time !== undefined;
  const shown = <Cell>(cells: Cell[]): Cell[] => cells.filter((_, j) => hasTimes || j !== 1);
  const rows = incidents.map((incident, i) => {
    const { index, detectedAt, end, time, isOpen, columns } = incident;
    const told = columns.slice(0, MOST_TOLD).map((own) => columnText({ ...own, column: clip(own.column, 30) }));
    return shown<Content>([
      labelOf(incident, i),
      timeText(time),
      count(index),
      count(detectedAt),
      `${count(end - 1)}${isOpen ? ', so far' : ''}`,
      html`<ul id="${figure}-${i + 1}">${told.map((text) => html`<li>${text}</li>`)}</ul>`,
    ]);
  });
  return table(
    shown(['#', 'Time', 'First row', 'Raised at', 'Last row', 'At its worst']),
    shown([...'rlrrrl']).join(''),
    rows,
  );
}

export function incidentPage(incidents: Incident[], trace: Trace, facts: IncidentFacts): string {
  const page = new Page('Incidents', facts.title);
  const headline = `${facts.headline}.`;
  if (trace.series.size === 0) return page.render(headline, note('There are no rows to draw.'));
  const listed = incidents.slice(-MOST_LISTED);
  const [all, groups] = [byKey(incidents), byKey(listed)];
  const countOf = (key: string | undefined): number => all.get(key)?.length ?? 0;
  const drawn = [...trace.series].sort(([a], [b]) => countOf(b) - countOf(a));
  const sections = drawn.map(([key, envelope]) => {
    const own = groups.get(key) ?? [];
    const [firsts, lasts] = [envelope.field(Field.FirstX), envelope.field(Field.LastX)];
    const spans = own.map(bucketsOf(envelope)).map(([first, last]) => [firsts[first], lasts[last]]);
    const reach = (60 * (lasts[lasts.length - 1] - firsts[0])) / envelope.length;
    const figure = page.nextId;
    const name = key === undefined ? 'The series' : `${clip(facts.keyColumn ?? '')}: ${clip(key) || '(empty)'}`;
    const zoom = (_: Incident, i: number): Html => zoomButton(i + 1, figure, spans[i][0] - reach, spans[i][1] + reach);
    return section(
      html`${name}${key !== undefined && html` <span class="quiet">· ${incidentsText(countOf(key)).toLowerCase()}</span>`}`,
      page.figure(timeline(envelope, trace, spans, facts), name),
      own.length > 0 && incidentTable(own, figure, zoom),
      envelope.rowsInBucket > 1 &&
        note(`Each point spans the lowest and highest of ${count(envelope.rowsInBucket, 'row')}.`),
    );
  });
  const others = listed.filter(({ key }) => !trace.series.has(key));
  const reading = [
    'The band is the range that was expected of each row, from earlier rows alone.',
    incidents.length > 0 &&
      'An upright line starts an incident, which is shaded for as long as it lasts. Rows count from 0.',
    ZOOM_HINT,
    listed.length < incidents.length && `The last ${count(listed.length)} incidents are shown.`,
    drawn.length < facts.total && `${count(drawn.length)} of the ${count(facts.total)} series are drawn.`,
  ];
  return page.render(
    headline,
    note(reading.filter(Boolean).join(' ')),
    sections,
    others.length > 0 &&
      section(
        'In other series',
        incidentTable(others, 'others', ({ key = '' }) => clip(key)),
      ),
  );
}
