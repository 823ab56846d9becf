// Groups a long table's rows by time.
import { describe, MixsiftError } from '../../data/errors.js';
import { DAY, timeReader } from '../../io/times.js';
import type { WholeTable } from '../whole-table.js';

export interface TimeStep {
  /** What orders the steps. */
  value: number;
  /** The number; or the date as YYYY-MM-DD, or in full ISO form if any has a time of day. */
  time: number | string;
  /** In the file's order. */
  rows: Uint32Array;
}

export interface Timeline {
  kind: 'number' | 'date';
  steps: TimeStep[];
}

export function badCell(whole: WholeTable, file: string, column: string, code: number, expected: string): MixsiftError {
  const { values, codes } = whole.text[column];
  const got = values[code] === '' ? 'an empty cell' : describe(values[code]);
  const message = `${file}, line ${whole.lines[codes.indexOf(code)]}: expected ${expected} for column ${describe(column)}, got ${got}`;
  return new MixsiftError(values[code] === '' ? 'MISSING_VALUE' : 'INVALID_VALUE', message, { column });
}

/** With `byDay`, the rows of one calendar day are one step, whatever their time of day. */
export function timelineOf(whole: WholeTable, column: string, byDay: boolean, file: string): Timeline {
  const { values: texts, codes } = whole.text[column];
  const reader = timeReader(texts, column);
  if (reader === undefined) throw badCell(whole, file, column, 0, 'a number or a date');
  const values = texts.map((text, code) => {
    const time = reader.read(text);
    if (time === undefined) throw badCell(whole, file, column, code, `a ${reader.kind}`);
    return byDay && time.day !== undefined ? time.day * DAY : time.value;
  });
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const stepOfValue = new Map(sorted.map((value, step) => [value, step]));
  const stepOfCode = Uint32Array.from(values, (value) => stepOfValue.get(value) as number);
  const starts = new Uint32Array(sorted.length + 1);
  for (const code of codes) starts[stepOfCode[code] + 1]++;
  for (let step = 1; step < starts.length; step++) starts[step] += starts[step - 1];
  const [order, next] = [new Uint32Array(codes.length), starts.slice()];
  for (let row = 0; row < codes.length; row++) order[next[stepOfCode[codes[row]]]++] = row;

  const digits = sorted.every((value) => value % DAY === 0) ? 10 : undefined;
  const shown = (value: number): number | string =>
    reader.kind === 'date' ? new Date(value).toISOString().slice(0, digits) : value;
  const steps = sorted.map((value, step) => ({
    value,
    time: shown(value),
    rows: order.subarray(starts[step], starts[step + 1]),
  }));
  return { kind: reader.kind, steps };
}
