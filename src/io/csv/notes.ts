// What was assumed about a table that a person laid out.
import { describe } from '../../data/errors.js';
import { count } from '../../data/words.js';
import { decodeBytes } from '../encodings.js';
import type { Block, ReadOptions } from '../table.js';
import type { Layout } from './layout.js';

const TOTAL = /^(grand |sub)?(totals?|sum|summe|gesamt)\b.{0,20}$/i;

/** @param rows The table's last two. */
export function noteTotal(rows: Block | undefined, width: number, notes: string[]): void {
  if (rows === undefined) return;
  for (let j = 0; j < Math.min(width, 3); j++) {
    const labels = rows.labels(j);
    if (!TOTAL.test(labels[rows.rows - 1]) || (rows.rows > 1 && TOTAL.test(labels[0]))) continue;
    notes.push(`Warning: the last row, on line ${rows.lines[rows.rows - 1]}, looks like a total, but is taken as data`);
    return;
  }
}

export function layoutNotes({ title, first, hasHeader, width }: Layout, skipped: number, given: ReadOptions): string[] {
  const notes: string[] = [];
  if (title !== undefined) {
    const what = `${count(first.line - 1, 'line')} above the header, from ${describe(decodeBytes(title.raw))}`;
    notes.push(`Skipped ${what}; --skip-lines sets how many`);
  }
  if (!hasHeader && given.header === undefined) {
    const names = width === 1 ? 'the column is column_1' : `the columns are column_1 to column_${width}`;
    notes.push(`Line ${skipped + first.line} holds data, not names, so ${names}; --header takes it as names`);
  }
  return notes;
}
