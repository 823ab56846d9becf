// A whole file as the series that the detector is given: its own rows, or their buckets.

import type { DateOrder } from '../../data/written-dates.js';
import { isMissingText } from '../../data/written-numbers.js';
import { atLine, type ColumnRequest } from '../../io/batches.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { type Clock, isoDate, timedBatches } from '../time/clock.js';
import { findKey, keyNote } from '../time/key.js';
import type { BucketPlan } from '../time/plan.js';
import { readBuckets } from '../time/whole.js';
import { dateCheck, holdsDates, outOfOrder, readerOfDates } from '../time-column.js';
import { readWholeTable, type WholeTable } from '../whole-table.js';
import type { Choice, Columns } from './columns.js';

export interface FileSeries {
  columns: Columns;
  rows: number;
  numeric: Record<string, Float64Array>;
  keys: string[] | undefined;
  times: Float64Array | undefined;
  /** Whether the times are dates, and not numbers. */
  hasDates: boolean;
  /** As the output gives it. */
  timeOf: ((row: number) => string | number) | undefined;
  /** Rewords an error about a row in the file's terms. */
  locate(error: unknown): unknown;
}

/** Less the time. */
export function requestOf({ numeric, transform, key }: Columns): ColumnRequest {
  return { numeric, text: key === undefined ? [] : [key], logged: Object.keys(transform) };
}

function readDates(
  { text, lines }: WholeTable,
  column: string,
  source: Source,
  order: DateOrder | undefined,
): Float64Array {
  const { values, codes } = text[column];
  const read = readerOfDates(source, values, column, order);
  const dates = values.map((value, code) => {
    const date = read(value)?.value ?? (isMissingText(value) ? NaN : undefined);
    if (date === undefined)
      throw atLine(outOfOrder(value, column, codes.indexOf(code)), (row) => lines[row], source.table);
    return date;
  });
  return Float64Array.from(codes, (code) => dates[code]);
}

/** @param clock For a time in several columns. One column of dates is kept as text, for the output to quote. */
export async function readRows(
  source: Source,
  choice: Choice,
  clock: Clock | undefined,
  order: DateOrder | undefined,
): Promise<FileSeries> {
  const { time } = choice.columns;
  const features = requestOf(choice.columns);
  const own = { ...features, text: [...features.text, ...choice.possibleKeys] };
  const isText = time !== undefined && clock === undefined && holdsDates(source, time);
  const request = isText
    ? { ...own, text: [...own.text, time], checks: [dateCheck(source, time, order, true)] }
    : { ...own, numeric: [...own.numeric, ...(time === undefined ? [] : [time])] };
  const whole = await readWholeTable(source, request, clock && timedBatches(source, own, clock));
  const times = time === undefined ? undefined : isText ? readDates(whole, time, source, order) : whole.numeric[time];
  const found = times && findKey(times, choice.possibleKeys, (name) => whole.text[name].codes);
  if (found !== undefined) note(keyNote(found));
  const key = choice.columns.key ?? found;
  const textAt = (column: string, row: number): string => whole.text[column].values[whole.text[column].codes[row]];
  const areDays = clock !== undefined && clock.request.text.length <= 3;
  return {
    columns: { ...choice.columns, key },
    rows: whole.rows,
    numeric: whole.numeric,
    keys: key === undefined ? undefined : Array.from(whole.lines, (_, row) => textAt(key, row)),
    times,
    hasDates: isText || clock !== undefined,
    timeOf: times && ((row) => (isText ? textAt(time, row) : clock ? isoDate(times[row], areDays) : times[row])),
    locate: (error) => atLine(error, (row) => whole.lines[row], source.table),
  };
}

export async function readBucketSeries(source: Source, columns: Columns, plan: BucketPlan): Promise<FileSeries> {
  const table = await readBuckets(source, plan);
  const { times, keys } = table;
  return {
    columns,
    rows: times.length,
    numeric: plan.featuresOf(table),
    keys: columns.key === undefined ? undefined : keys,
    times,
    hasDates: plan.clock.hasDates,
    timeOf: (row) => plan.timeText(times[row]),
    locate: (error) => error,
  };
}
