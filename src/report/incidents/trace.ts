// What a chart needs of each series, in flat memory: its values, and the range that was expected of them.
import type { NumberField } from '../../data/numbers.js';
import { inUnits } from '../../incidents/breaches.js';
import type { Incident } from '../../incidents/results.js';
import type { Observer } from '../../incidents/series.js';
import { Finding } from '../../kernels/watch-kernel.js';
import type { Buckets } from '../buckets.js';
import { extend, Field, newEnvelope } from '../changes/envelope.js';
import { bucketsForEach } from '../changes/page.js';

const MOST_SERIES = 40;
const MOST_PANELS = 128;
/** A series' envelope has its rows' indexes, and then these for each column. */
const PARTS = ['value', 'low', 'high'] as const;

export const seriesToDraw = (columns: number): number => Math.min(MOST_SERIES, Math.floor(MOST_PANELS / columns));

export function byKey(incidents: readonly Incident[]): Map<string | undefined, Incident[]> {
  const groups = new Map<string | undefined, Incident[]>();
  for (const incident of incidents) {
    if (!groups.get(incident.key)?.push(incident)) groups.set(incident.key, [incident]);
  }
  return groups;
}

/** Each bucket's least and greatest value, and the widest range that was expected of its rows. */
export function columnOf(envelope: Buckets, j: number): Record<'least' | 'most' | 'low' | 'high', Float64Array> {
  const field = (offset: number): Float64Array => envelope.field(Field.Columns + 2 + 2 * PARTS.length * j + offset);
  return { least: field(0), most: field(1), low: field(2), high: field(5) };
}

/** The buckets of an incident's first and last rows. Those of an earlier run count as the first. */
export function bucketsOf(envelope: Buckets): (incident: Incident) => [first: number, last: number] {
  const [least, most] = [envelope.field(Field.Columns), envelope.field(Field.Columns + 1)];
  const find = (row: number): number =>
    Math.max(
      least.findIndex((first, i) => first <= row && row <= most[i]),
      0,
    );
  return ({ index, end }) => [find(index), find(end - 1)];
}

export class Trace {
  readonly series: Map<string | undefined, Buckets> = new Map();

  /** @param keys Those to draw. By default, the first that come. */
  constructor(
    readonly fields: NumberField[],
    readonly keys?: readonly (string | undefined)[],
  ) {}

  readonly observe: Observer = ({ key, times, columns, indexAt }, findings) => {
    const envelope = this.series.get(key) ?? this.#start(key);
    if (envelope === undefined) return;
    const parts = this.fields.flatMap((field, j) => [
      columns[j].map((value) => inUnits(field, value)),
      ...[Finding.Low, Finding.High].map((edge) =>
        times.map((_, row) => inUnits(field, findings[j]?.[row * Finding.Count + edge] ?? NaN)),
      ),
    ]);
    const rows = times.map((_, row) => row);
    extend(envelope, [rows.map(indexAt), ...parts], rows, (row) => times[row]);
  };

  #start(key: string | undefined): Buckets | undefined {
    const width = this.fields.length;
    if (this.keys ? !this.keys.includes(key) : this.series.size >= seriesToDraw(width)) return undefined;
    const limit = bucketsForEach(this.series.size + 1, 2 * width);
    for (const envelope of this.series.values()) envelope.shrinkTo(limit);
    return this.series.set(key, newEnvelope(1 + PARTS.length * width, limit)).get(key);
  }
}
