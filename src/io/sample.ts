// A table's first rows, from which its columns and its way of writing numbers are judged.
import { SAMPLE_ROWS, type Sample as TextSample } from '../data/guess/sample.js';
import type { DecimalMark } from '../data/written-numbers.js';
import { isTooLong } from './limits.js';
import { IDLE_MS, Lookahead } from './lookahead.js';
import { markOf, NumberReader } from './numbers.js';
import type { BadRow, Block, ReadOptions, Table } from './table.js';
import type { Field } from './values.js';

export interface Sample extends TextSample {
  fields: readonly Field[];
  /** Those among the rows that had no cells to give. */
  badRows: readonly BadRow[];
}

/**
 * Reads until it has `rows` rows or there are no more, or until a pipe falls silent after `leastRows`. Returns them, and
 * a table that starts with them again.
 */
export async function readAhead(table: Table, rows: number, leastRows: number = rows): Promise<[Block[], Table]> {
  const blocks = new Lookahead(table.blocks);
  let [good, bad] = [0, 0];
  const patience = (): number | undefined =>
    good + bad >= leastRows && table.input.size === undefined ? IDLE_MS : undefined;
  while (good < rows && bad < 10 * rows && (await blocks.more(patience()))) {
    const block = blocks.items[blocks.items.length - 1];
    [good, bad] = [good + block.rows, bad + block.badRows.length];
    if (block.badRows.some(isTooLong)) break;
  }
  return [[...blocks.items], { ...table, blocks }];
}

export function sampleOf(blocks: readonly Block[], fields: readonly Field[]): Sample {
  const columns = new Map(fields.map(({ name }, j) => [name, j]));
  const known = new Map<string, string[]>();
  const labels = (name: string): string[] => {
    const all =
      known.get(name) ??
      blocks.flatMap((block) => block.labels(columns.get(name) as number).slice(0, SAMPLE_ROWS)).slice(0, SAMPLE_ROWS);
    known.set(name, all);
    return all;
  };
  return {
    rows: Math.min(
      blocks.reduce((sum, block) => sum + block.rows, 0),
      SAMPLE_ROWS,
    ),
    fields,
    labels,
    badRows: blocks.flatMap((block) => block.badRows),
  };
}

/** A column's own numbers say which decimal mark it has. Where they do not, the file's other columns may. */
export function numberReaders(
  sample: Sample,
  { delimiter }: Table,
  { decimal }: ReadOptions,
): (name: string) => NumberReader {
  const ownMark = (field: Field): DecimalMark | undefined =>
    field.type.kind === 'text' || field.type.kind === 'json' ? markOf(sample.labels(field.name)) : undefined;
  let marks: Set<DecimalMark | undefined> | undefined;
  const create = (name: string): NumberReader => {
    const field = sample.fields.find((field) => field.name === name) as Field;
    const own = decimal === undefined ? ownMark(field) : decimal === 'point' ? '.' : ',';
    if (own !== undefined || delimiter === undefined) return new NumberReader(own, true);
    marks ??= new Set(sample.fields.map(ownMark));
    const [hasPoints, hasCommas] = [marks.has('.'), marks.has(',')];
    // Among commas that delimit, a cell such as "1,2" may as well be a list.
    const shared = hasPoints === hasCommas ? undefined : hasPoints ? '.' : delimiter === ',' ? undefined : ',';
    return new NumberReader(shared, !hasCommas && delimiter !== ';');
  };
  const readers = new Map<string, NumberReader>();
  return (name) => readers.get(name) ?? (readers.set(name, create(name)).get(name) as NumberReader);
}
