// Writes rows in any format: a table's own columns as they were, and then ours.
import type { Columns } from './batches.js';
import { decoding } from './file-error.js';
import { isBinary, type RowFormat } from './formats.js';
import type { Output } from './output.js';
import type { Block, FileFormat, Table } from './table.js';
import { DOUBLE, type Field, type Values } from './values.js';

export interface Plan {
  /** The table whose rows pass through, if any does. */
  source?: Table | undefined;
  /** Those of its columns that are read as numbers. Text among them becomes numbers, in a format that has types. */
  numeric?: readonly string[];
  /** Whether every one of its blocks will be written, in order, so that the file's own parts can be copied. */
  isWhole?: boolean;
  added: readonly Field[];
  /** For CSV: whether no cell at all may run as a formula. */
  spreadsheetSafe?: boolean | undefined;
  /** For CSV: whether our numbers have a decimal comma. */
  decimalComma?: boolean;
}

export interface Rows {
  block?: Block | undefined;
  /** Those named in the plan's `numeric`. */
  columns?: Columns | undefined;
  /** A NaN in a Float64Array is a missing value. */
  added: readonly Values[];
}

export interface RowWriter {
  write(rows: Rows): void;
  end(): void;
}

/** The source, if it is one file of this format, whose bytes a writer may copy. */
export function sourceIn(format: FileFormat, { source }: Plan): Table | undefined {
  return source?.format === format && source.locate === undefined ? source : undefined;
}

/** For a writer that copies parts of the source which no reader has looked at, and so may be first to meet damage. */
export function blamingSource(writer: RowWriter, { source }: Plan, format: string): RowWriter {
  const { name } = (source as Table).input;
  return {
    write: (rows) => decoding(name, format, () => writer.write(rows)),
    end: () => decoding(name, format, () => writer.end()),
  };
}

export function withNulls(values: Values): Values {
  if (!(values instanceof Float64Array) || !values.includes(NaN)) return values;
  return Array.from(values, (value) => (Number.isNaN(value) ? null : value));
}

/** The fields of a plan in a format that has types, and a reader of their values. */
export function typedColumns({ source, numeric = [], added }: Plan): [Field[], (rows: Rows) => Values[]] {
  const own = [...(source?.fields ?? []).entries()].filter(([, field]) => !field.isPart);
  const isParsed = own.map(([, { name }]) => source?.format === 'csv' && numeric.includes(name));
  const fields = own.map(([, field], k) => (isParsed[k] ? { ...field, type: DOUBLE } : field));
  const read = ({ block, columns, added: ours }: Rows): Values[] => [
    ...own.map(([j, { name }], k) =>
      isParsed[k] ? withNulls((columns as Columns)[name] as Float64Array) : (block as Block).values(j),
    ),
    ...ours.map(withNulls),
  ];
  return [[...fields, ...added], read];
}

/** The table to read, when its rows are to be written in this format. */
export async function tableFor(format: RowFormat, table: Table): Promise<Table> {
  return (format === 'ndjson' ? undefined : table.withFixedFields?.(isBinary(format))) ?? table;
}

export async function openWriter(format: RowFormat, output: Output, plan: Plan): Promise<RowWriter> {
  if (format === 'ndjson') return (await import('./json/write.js')).ndjsonWriter(output, plan);
  if (format === 'parquet') return (await import('./parquet/write.js')).parquetWriter(output, plan);
  if (format === 'arrow' || format === 'arrows') {
    return (await import('./arrow/write.js')).arrowWriter(output, plan, format === 'arrow');
  }
  const own = plan.source?.delimiter ?? ',';
  const delimiter = format === 'tsv' ? '\t' : own === '\t' ? ',' : own;
  return (await import('./csv/write.js')).csvWriter(output, plan, delimiter);
}
