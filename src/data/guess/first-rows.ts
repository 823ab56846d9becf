// The first rows of a caller's table, by column, with nested fields under dotted names.
import { arrowHead, isArrow } from '../arrow.js';
import { namesIn } from '../numbers.js';
import { valueAt } from '../paths.js';
import { checkRows, isPlainObject, viewTable } from '../table.js';
import { SAMPLE_ROWS, type SampledColumn } from './sample.js';

/** As for a JSON file. */
const DEEPEST_PART = 3;
const MOST_PARTS = 200;

const keysIn = (objects: readonly unknown[]): string[] => [
  ...new Set(objects.flatMap((object) => Object.keys(object as object))),
];

/** @param table Not rows that are arrays. Of records, this gives any field that one of them has. */
export function firstRows(table: unknown, firstRow = 0): SampledColumn[] {
  const names = namesIn(table);
  if (isArrow(table)) return names.map((name) => ({ name, ...arrowHead(table, name, SAMPLE_ROWS) }));
  if (Array.isArray(table)) {
    const records = table.slice(0, SAMPLE_ROWS);
    checkRows(records, names.length, firstRow);
    return keysIn(records).map((name) => ({ name, values: records.map((record) => record[name]) }));
  }
  const view = viewTable(table, names);
  return names.map((name, j) => ({ name, values: Array.prototype.slice.call(view.column(name, j), 0, SAMPLE_ROWS) }));
}

function partsOf(column: SampledColumn, depth: number): SampledColumn[] {
  // A key with a dot in it has no dotted name.
  const keys =
    depth < DEEPEST_PART ? keysIn(column.values.filter(isPlainObject)).filter((key) => !key.includes('.')) : [];
  if (keys.length === 0 || keys.length > MOST_PARTS) return [column];
  return keys.flatMap((key) =>
    partsOf({ name: `${column.name}.${key}`, values: column.values.map((value) => valueAt(value, [key])) }, depth + 1),
  );
}

/** Puts the fields of each column of objects in its place. */
export function flattened(columns: readonly SampledColumn[]): SampledColumn[] {
  const own = new Set(columns.map(({ name }) => name));
  return columns.flatMap((column) =>
    column.name.includes('.') ? column : partsOf(column, 1).filter((part) => part === column || !own.has(part.name)),
  );
}
