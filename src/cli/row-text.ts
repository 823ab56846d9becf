// Input rows with our own columns added. Text here is byte strings, with one character for each byte.
import { cellNumber } from '../io/cells.js';
import type { CsvHeader, CsvRow } from '../io/csv.js';
import { decodeBytes, encodeBytes } from '../io/input.js';
import { note } from './terminal.js';

/** Our columns never take a name that the input has. */
export function addedNames({ names }: CsvHeader, wanted: readonly string[]): string[] {
  return wanted.map((name) => {
    let free = name;
    while (names.includes(free)) free = `mixsift_${free}`;
    if (free !== name) note(`The input has a column named ${name}, so ours is ${free}`);
    return free;
  });
}

/** Much faster than a conversion for each number, since V8 keeps those in a cache. NaN becomes an empty cell. */
export function numberCells(numbers: ArrayLike<number>): string[] {
  const list: number[] = [];
  for (let i = 0; i < numbers.length; i++) list.push(numbers[i]);
  return JSON.stringify(list).slice(1, -1).replaceAll('null', '').split(',');
}

/** Numeric features become numbers; every other cell stays text, so that ids and codes lose nothing. */
export function jsonRows(
  { names }: CsvHeader,
  numeric: readonly string[],
  added: readonly string[],
): (row: CsvRow, addedValues: unknown[]) => string {
  const keys = [...names, ...added].map((name) => JSON.stringify(name));
  const isNumeric = names.map((name) => numeric.includes(name));
  return ({ cells }, addedValues) => {
    const own = cells.map((cell, j) => (isNumeric[j] ? cellNumber(cell) : decodeBytes(cell).replace(/\r$/, '')));
    const fields = [...own, ...addedValues].map((value, j) => `${keys[j]}:${JSON.stringify(value)}`);
    return encodeBytes(`{${fields.join(',')}}\n`);
  };
}
