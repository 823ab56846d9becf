// The page for a table that was searched whole.
import type { ChangeResult } from '../../changes/results.js';
import { groupByKey, headline, inferences, unusedRows } from '../../changes/words.js';
import { count } from '../../data/words.js';
import { clip } from '../html.js';
import { withComponents } from './components.js';
import { extend, newEnvelope } from './envelope.js';
import { type FitSource, fitsOf } from './fits.js';
import { bucketsForEach, clearest, keysToDraw, type Mark, MOST_MARKS, type SeriesFacts, seriesPage } from './page.js';

const MOST_FIT_NUMBERS = 25_000;

export interface WholeSeries {
  columns: FitSource['columns'];
  /** The input's rows of a series, in order of time. */
  rowsOf(key: string | undefined): Int32Array;
  keyColumn: string | undefined;
  /** `at` may be absent where the times cannot be placed on an axis. */
  time: { name: string; isDate: boolean; at: ((row: number) => number) | undefined } | undefined;
}

function axisOf({ time }: WholeSeries): SeriesFacts['axis'] {
  if (time === undefined) return { name: 'row', scale: { kind: 'whole' } };
  if (time.at === undefined) return { name: `place by ${clip(time.name)}`, scale: { kind: 'whole' } };
  return { name: clip(time.name), scale: { kind: time.isDate ? 'date' : 'linear' } };
}

export function wholePage(title: string, result: ChangeResult, source: WholeSeries): string {
  const { columns, time, keyColumn } = source;
  const [changesOf, segmentsOf] = [groupByKey(result.changePoints), groupByKey(result.segments)];
  const keys = keysToDraw([...segmentsOf.keys()], columns.length, (key) => changesOf.get(key) ?? []);
  const marked = new Set(
    clearest(
      keys.flatMap((key) => changesOf.get(key) ?? []),
      MOST_MARKS,
      ({ saved }) => saved,
    ),
  );
  const places = new Int32Array(columns[0]?.values.length ?? 0);

  const drawn = keys.map((key) => {
    const [rows, changes] = [source.rowsOf(key), changesOf.get(key) ?? []];
    for (let place = 0; place < rows.length; place++) places[rows[place]] = place;
    const xOf = time === undefined ? (row: number) => row : (time.at ?? ((row: number) => places[row]));
    const columns = withComponents(source.columns, { key, rows, timeAt: time?.at }, result);
    const envelope = newEnvelope(columns.length, bucketsForEach(keys.length, columns.length));
    extend(
      envelope,
      columns.map(({ values }) => values),
      rows,
      xOf,
    );
    const marks = changes
      .filter((change) => marked.has(change))
      .map((change): Mark => ({ change, places: [xOf(change.index), xOf(change.range[0]), xOf(change.range[1])] }));
    const fitSource: FitSource = { columns, rows, placeOf: (row) => places[row], xAt: (place) => xOf(rows[place]) };
    const mostFits = Math.floor(MOST_FIT_NUMBERS / (keys.length * (3 * columns.length + 5)));
    return {
      key,
      columns,
      envelope,
      changes: changes.length,
      marks,
      fitted: fitsOf(segmentsOf.get(key) ?? [], changes, fitSource, mostFits),
    };
  });
  const remarks =
    unusedRows(result) > 0 ? [`The search skipped ${count(unusedRows(result), 'row')} with a missing value.`] : [];
  remarks.push(...inferences(result).map((line) => `${clip(line, 300)}.`));
  const facts = { title, headline: headline(result), columns, keyColumn, total: segmentsOf.size, remarks };
  return seriesPage(drawn, { ...facts, axis: axisOf(source) });
}
