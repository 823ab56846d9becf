// Checks a caller's records and batches, and turns them into what the kernels read. Nothing here touches the model, so
// a refused input leaves it as it was.
import type { CodedColumn } from '../data/coded.js';
import { readNumber, readNumbers } from '../data/numbers.js';
import { type PlacedField, RecordReader } from '../data/records.js';
import { badValue, checkRow, type TableView, toLabel, valueIn, viewTable } from '../data/table.js';
import type { Kernels } from '../kernels/kernels.js';
import { Coders, joinLabels } from './coders.js';
import type { ModelOptions } from './options.js';

export interface Batch {
  rows: number;
  numeric: Float64Array[];
  /** Each row's categories as one label, empty if all are missing. */
  cells: CodedColumn | undefined;
  keys: CodedColumn | undefined;
  /** False when some numeric column has no gap. */
  mayHaveEmptyRows: boolean;
}

export function sliceBatch({ numeric, cells, keys, mayHaveEmptyRows }: Batch, from: number, to: number): Batch {
  const columns = numeric.map((column) => column.subarray(from, to));
  return {
    rows: to - from,
    numeric: columns,
    cells: cells?.subarray(from, to),
    keys: keys?.subarray(from, to),
    mayHaveEmptyRows,
  };
}

export function isEmptyRow({ numeric, cells }: Batch, row: number): boolean {
  if (cells !== undefined && cells.at(row) !== '') return false;
  for (let j = 0; j < numeric.length; j++) if (!Number.isNaN(numeric[j][row])) return false;
  return true;
}

function hasInfinity(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) === Infinity) return true;
  return false;
}

export class Schema {
  /** In order of name, so that the order in the options changes not one bit of the results. */
  readonly numeric: PlacedField[];
  readonly categorical: PlacedField[];
  readonly key: PlacedField | undefined;
  /** In the order of a row given as an array. */
  readonly names: readonly string[];
  readonly #refusesGaps: boolean;
  readonly #reader: RecordReader;
  /** The categorical columns, and then any key. */
  readonly #texts: PlacedField[];
  #coders: Coders | undefined;

  constructor(
    { numeric, categorical, key, transform, missing }: ModelOptions,
    readonly kernels: Kernels,
  ) {
    this.names = [...numeric, ...categorical, ...(key === undefined ? [] : [key])];
    const field = (name: string): PlacedField => ({
      name,
      position: this.names.indexOf(name),
      log: Object.hasOwn(transform, name),
    });
    this.numeric = numeric.toSorted().map(field);
    this.categorical = categorical.toSorted().map(field);
    this.key = key === undefined ? undefined : field(key);
    this.#refusesGaps = missing === 'error';
    this.#texts = this.key === undefined ? this.categorical : [...this.categorical, this.key];
    this.#reader = new RecordReader(this.numeric);
  }

  #number(value: unknown, field: PlacedField, row: number | undefined): number {
    const number = readNumber(value, field, row);
    if (this.#refusesGaps && Number.isNaN(number)) throw badValue('a number', field.name, value, row);
    return number;
  }

  #label(value: unknown, { name }: PlacedField, row: number | undefined): string {
    const label = toLabel(value, name, row);
    if (this.#refusesGaps && label === '') throw badValue('a value', name, value, row);
    return label;
  }

  /** Checks a record's shape and fills `values`. Returns whether all are missing. */
  readNumbers(record: unknown, values: Float64Array, row: number | undefined): boolean {
    checkRow(record, this.names.length, row);
    if (!this.#reader.readOne(record, values, row)) return values.length === 0;
    let empty = true;
    for (let j = 0; j < values.length; j++) {
      const field = this.numeric[j];
      if (!Number.isNaN(values[j])) empty = false;
      else if (this.#refusesGaps) this.#number(valueIn(record, field.name, field.position), field, row);
    }
    return empty;
  }

  #labelIn(record: unknown, field: PlacedField, row: number | undefined): string {
    return this.#label(valueIn(record, field.name, field.position), field, row);
  }

  readCell(record: unknown, row: number | undefined): string {
    const fields = this.categorical;
    if (fields.length <= 1) return fields.length === 0 ? '' : this.#labelIn(record, fields[0], row);
    return joinLabels(fields.map((field) => this.#labelIn(record, field, row)));
  }

  readKey(record: unknown, row: number | undefined): string {
    return this.key === undefined ? '' : this.#labelIn(record, this.key, row);
  }

  /** The labels of a record's text columns, for `codeLabels`. */
  readLabels(record: unknown): string[] {
    return this.#texts.map((field) => this.#labelIn(record, field, undefined));
  }

  codeLabels(rows: readonly string[][]): Pick<Batch, 'cells' | 'keys'> {
    const coders = this.coders();
    const labelsAt = (j: number): string[] => rows.map((labels) => labels[j]);
    return this.#combine(
      coders,
      coders.dictionaries.map((dictionary, j) => dictionary.encode(labelsAt(j), String)),
    );
  }

  /** Batches that are read with the same coders share their lists of labels. */
  coders(): Coders {
    if (this.#coders === undefined || this.#coders.isFull) this.#coders = new Coders(this.#texts.length);
    return this.#coders;
  }

  #combine(coders: Coders, texts: CodedColumn[]): Pick<Batch, 'cells' | 'keys'> {
    return { cells: coders.combine(texts.slice(0, this.categorical.length)), keys: this.key && texts.at(-1) };
  }

  #readTexts(view: TableView, firstRow: number, coders: Coders): CodedColumn[] {
    return this.#texts.map((field, j) => {
      const toLabel = (value: unknown, row: number): string => this.#label(value, field, firstRow + row);
      const coded = view.coded?.(field.position);
      if (coded === undefined) return coders.dictionaries[j].encode(view.column(field.name, field.position), toLabel);
      for (let row = 0; this.#refusesGaps && row < view.rows; row++) toLabel(coded.at(row), row);
      return coded;
    });
  }

  #readRecords(records: readonly unknown[], firstRow: number): Float64Array[] {
    const rows = records.length;
    // One buffer, since making one costs as much as reading a hundred values.
    const numbers = new Float64Array(this.numeric.length * rows);
    const columns = this.numeric.map((_, j) => numbers.subarray(j * rows, (j + 1) * rows));
    this.#reader.readMany(records, columns, firstRow);
    return columns;
  }

  #readColumns(view: TableView, firstRow: number): Float64Array[] {
    return this.numeric.map((field) => {
      const values = view.column(field.name, field.position);
      if (values instanceof Float64Array && !field.log) return values;
      return readNumbers(values, field, firstRow, new Float64Array(view.rows));
    });
  }

  /** `firstRow` is what errors call the batch's first row. */
  readBatch(table: unknown, firstRow: number, coders: Coders = this.coders()): Batch {
    const view = viewTable(table, this.names, firstRow);
    const numeric = Array.isArray(table) ? this.#readRecords(table, firstRow) : this.#readColumns(view, firstRow);
    let mayHaveEmptyRows = true;
    for (const [j, field] of this.numeric.entries()) {
      if (this.kernels.hasFiniteSum(numeric[j])) mayHaveEmptyRows = false;
      // Taking each value in turn finds the one to refuse.
      else if (this.#refusesGaps || hasInfinity(numeric[j])) {
        const values = view.column(field.name, field.position);
        for (let i = 0; i < view.rows; i++) this.#number(values[i], field, firstRow + i);
      }
    }
    const { cells, keys } = this.#combine(coders, this.#readTexts(view, firstRow, coders));
    return { rows: view.rows, numeric, cells, keys, mayHaveEmptyRows };
  }
}
