// Groups a long table's rows by time.

import type { DateOrder } from '../../data/written-dates.js';
import { atLine } from '../../io/batches.js';
import { DAY } from '../../io/values.js';
import type { Source } from '../source.js';
import { outOfOrder, readerOfDates } from '../time-column.js';
import type { WholeTable } from '../whole-table.js';

export interface TimeStep {
  /** What orders the steps. */
  value: number;
  /** The number; or the date as YYYY-MM-DD, or in full ISO form if any has a time of day. */
  time: number | string;
  /** For a bucket, its number, by which a window is measured. */
  position?: number;
  /** In the file's order. */
  rows: Uint32Array;
}

export interface Timeline {
  kind: 'number' | 'date';
  steps: TimeStep[];
}

/** With `byDay`, the rows of one calendar day are one step, whatever their time of day. */
function datesOf(
  source: Source,
  whole: WholeTable,
  column: string,
  byDay: boolean,
  order: DateOrder | undefined,
): Float64Array {
  const { values: texts, codes } = whole.text[column];
  const read = readerOfDates(source, texts, column, order);
  const dates = texts.map((text, code) => {
    const time = read(text);
    if (time === undefined)
      throw atLine(outOfOrder(text, column, codes.indexOf(code)), (row) => whole.lines[row], source.table);
    return byDay ? time.day * DAY : time.value;
  });
  return Float64Array.from(codes, (code) => dates[code]);
}

export function timelineOf(
  source: Source,
  whole: WholeTable,
  column: string,
  byDay: boolean,
  dateOrder: DateOrder | undefined,
): Timeline {
  const kind = Object.hasOwn(whole.text, column) ? 'date' : 'number';
  const values = kind === 'date' ? datesOf(source, whole, column, byDay, dateOrder) : whole.numeric[column];
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const stepOfValue = new Map(sorted.map((value, step) => [value, step]));
  const stepOfRow = new Uint32Array(whole.rows).map((_, row) => stepOfValue.get(values[row]) as number);
  const starts = new Uint32Array(sorted.length + 1);
  for (const step of stepOfRow) starts[step + 1]++;
  for (let step = 1; step < starts.length; step++) starts[step] += starts[step - 1];
  const [order, next] = [new Uint32Array(whole.rows), starts.slice()];
  for (let row = 0; row < whole.rows; row++) order[next[stepOfRow[row]]++] = row;

  const digits = sorted.every((value) => value % DAY === 0) ? 10 : undefined;
  const shown = (value: number): number | string =>
    kind === 'date' ? new Date(value).toISOString().slice(0, digits) : value;
  const steps = sorted.map((value, step) => ({
    value,
    time: shown(value),
    rows: order.subarray(starts[step], starts[step + 1]),
  }));
  return { kind, steps };
}
