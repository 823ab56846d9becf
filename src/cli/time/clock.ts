// Reads each row's time as a number, a batch at a time.
import { describe } from '../../data/errors.js';
import { type DateOrder, type DateReader, looksLikeDate } from '../../data/written-dates.js';
import { isMissingText, looseNumber } from '../../data/written-numbers.js';
import { type Batch, type ColumnRequest, readBatches, refuse, takeRows } from '../../io/batches.js';
import { DAY, Interval, SECOND } from '../../time/interval.js';
import { badUsage } from '../destination.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { dateCheck, filled, holdsDates, readerOfDates } from '../time-column.js';
import { mayCountSeconds, numericDates } from './numeric-times.js';
import { columnsOfTime, joinParts } from './parts.js';

export interface Clock {
  /** Of the axis, and of the column of times that `timedBatches` adds. */
  name: string;
  /** Whether its times are milliseconds since 1970, and not the file's own numbers. */
  hasDates: boolean;
  /** What it needs from the file. */
  request: Required<Pick<ColumnRequest, 'numeric' | 'text' | 'checks'>>;
  /** NaN for a missing time, and `undefined` for a cell that is no time. */
  read(cell: string | number): number | undefined;
  /** Why `read` refused a cell. */
  complaint(cell: string | number): string;
}

export interface ClockOptions {
  dateOrder: DateOrder | undefined;
  every: Interval | undefined;
  /** Whether the file may be searched for a date that shows if the day or the month is first. */
  looksAhead: boolean;
}

const ZONE = /(:\d\d.*)[+-]\d\d:?(\d\d)?$/;
const DAY_OR_MONTH_FIRST = /^\D*\d\d?[-/] ?\d\d?[-/]/;

const showsOrder = (text: string): boolean => looksLikeDate(text, 'dmy') !== looksLikeDate(text, 'mdy');

/** The first thousand lines of a log may all be of one day, such as 01/02/2024. */
async function datesThatShowOrder(source: Source, column: string): Promise<string[]> {
  const first = source.sample.labels(column);
  if (source.isPipe || !first.some((text) => DAY_OR_MONTH_FIRST.test(text)) || first.some(showsOrder)) return first;
  const days = new Map<string, string>();
  const reading = { ...(await source.reread()), onBadRow: () => {} };
  for await (const { columns } of readBatches(reading, { numeric: [], text: [column] })) {
    for (const text of columns[column] as string[]) days.set(DAY_OR_MONTH_FIRST.exec(text)?.[0] ?? '', text);
    if ([...days.values()].some(showsOrder)) break;
  }
  return [...days.values()];
}

function textClock(source: Source, name: string, reader: DateReader, { dateOrder, every }: ClockOptions): Clock {
  const columns = columnsOfTime(name, source.names);
  // A day is the day of the clock that wrote it. Hours are in UTC, where none comes twice.
  const onClock = (text: string): string => (every?.isWholeDays ? text.replace(ZONE, '$1') : text);
  let last: { cell: unknown; time: number | undefined } = { cell: '', time: NaN };
  const checks = columns.map((column) => ({ ...dateCheck(source, column, dateOrder, true), accepts: () => true }));
  return {
    name,
    hasDates: true,
    // A bad date shows when it is read, which is too slow to do twice.
    request: { numeric: [], text: columns, checks },
    read(cell) {
      const text = String(cell);
      if (cell !== last.cell)
        last = { cell, time: reader(onClock(text))?.value ?? (isMissingText(text) ? NaN : undefined) };
      return last.time;
    },
    complaint(cell) {
      const got = `for column${columns.length > 1 ? 's' : ''} ${columns.map(describe).join(', ')}, got ${cell === '' ? 'an empty cell' : describe(cell)}`;
      if (!looksLikeDate(String(cell), dateOrder))
        return `expected ${columns.length > 1 ? 'a date' : checks[0].expected} ${got}`;
      return `expected a date written like the others ${got}; --date-order says how they are written`;
    },
  };
}

function numberClock({ sample }: Source, name: string, every: Interval | undefined): Clock {
  const numbers = filled(sample.labels(name)).flatMap((text) => looseNumber(text) ?? []);
  const dates = every?.hasUnit ? numericDates(name, numbers) : undefined;
  if (dates !== undefined) note(`Reading ${name} as ${dates.meaning}`);
  return {
    name,
    hasDates: dates !== undefined,
    request: { numeric: [name], text: [], checks: [] },
    read: (cell) => (dates === undefined || Number.isNaN(cell) ? Number(cell) : dates.read(Number(cell))),
    complaint: (cell) =>
      `expected ${dates?.meaning} for column ${describe(name)}, got ${Number.isNaN(cell) ? 'an empty cell' : cell}`,
  };
}

export async function clockOf(source: Source, name: string, options: ClockOptions): Promise<Clock> {
  const { dateOrder, every, looksAhead } = options;
  if (!source.names.includes(name)) return textClock(source, name, readerOfDates(source, [], name, 'ymd'), options);
  if (!holdsDates(source, name)) return numberClock(source, name, every);
  const texts = looksAhead && !dateOrder ? await datesThatShowOrder(source, name) : source.sample.labels(name);
  return textClock(source, name, readerOfDates(source, texts, name, dateOrder), options);
}

/** `every` in the clock's own units. */
export function intervalOn({ name, hasDates }: Clock, every: Interval): Interval {
  if (hasDates === every.hasUnit) return every;
  if (hasDates) throw badUsage(`${describe(name)} holds dates, so --every ${every.name} needs a unit: s, m, h, d or w`);
  const remedy = "give --every a plain number, in the column's own units";
  if (every.months > 0 || !mayCountSeconds(name))
    throw badUsage(`${describe(name)} holds numbers that are no dates; ${remedy}`);
  note(`Reading ${name} as seconds; if it is not, ${remedy}`);
  return Interval.plain(every.length / SECOND);
}

/** The model's columns and the clock's. */
function requestWith({ request }: Clock, own: ColumnRequest): ColumnRequest {
  return {
    ...own,
    numeric: [...own.numeric, ...request.numeric],
    text: [...own.text, ...request.text],
    checks: [...(own.checks ?? []), ...request.checks],
  };
}

/** Batches with the times under the clock's name, less the rows whose time cannot be read. */
export async function* timedBatches(source: Source, own: ColumnRequest, clock: Clock): AsyncGenerator<Batch<string[]>> {
  const { name, request } = clock;
  for await (const batch of readBatches(source, requestWith(clock, own))) {
    const { block, columns } = batch;
    const cells =
      request.text.length > 1 ? joinParts(request.text.map((part) => columns[part] as string[])) : columns[name];
    const times = new Float64Array(block.rows);
    const kept: number[] = [];
    for (let row = 0; row < block.rows; row++) {
      const time = clock.read(cells[row]);
      times[row] = time ?? NaN;
      if (time !== undefined) kept.push(row);
      else refuseRow(source, batch, row, name, clock.complaint(cells[row]));
    }
    columns[name] = times;
    if (kept.length > 0) yield kept.length < block.rows ? takeRows(batch, kept) : batch;
  }
}

export function refuseRow(source: Source, { block }: Batch, row: number, column: string, reason: string): void {
  refuse(source, { line: block.lines[row], column, code: 'INVALID_VALUE', reason, text: block.rowText(row) });
}

/** A date alone at midnight, unless it is among times of day; '' for a missing time. */
export function isoDate(milliseconds: number, mayBeDay = true): string {
  if (Number.isNaN(milliseconds)) return '';
  const text = new Date(milliseconds).toISOString();
  return mayBeDay && milliseconds % DAY === 0 ? text.slice(0, -14) : text.replace('.000Z', 'Z');
}
