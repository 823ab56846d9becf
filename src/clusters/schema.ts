// The columns that a clustering uses.
import { describe, unexpected } from '../data/errors.js';
import { numericFeatures } from '../data/guess/features.js';
import { asTable, checkNamesOccur, type NumberField, type Transform, transformOf } from '../data/numbers.js';
import { type NumericTable, readNumericTable } from '../data/numeric-table.js';
import type { Steps } from '../data/steps.js';
import type { Warn } from '../data/warnings.js';
import { MAX_CLUSTER_COLUMNS } from '../kernels/cluster-kernels.js';
import type { Kernels } from '../kernels/kernels.js';
import type { SharedSettings } from './options.js';

export interface NamedTable extends NumericTable {
  names: string[];
}

export class Schema {
  readonly transform: Record<string, 'log'>;
  /** In the caller's order. */
  readonly fields: NumberField[];
  /** Each field's place among the columns that we work on. Those are sorted by name, so that order changes no bit. */
  readonly places: number[];
  readonly #sorted: string[];

  constructor(
    readonly names: readonly string[],
    transform: Transform,
  ) {
    if (names.length === 0 || names.length > MAX_CLUSTER_COLUMNS) {
      throw unexpected('INVALID_OPTION', `1 to ${MAX_CLUSTER_COLUMNS} columns`, 'numeric', String(names.length));
    }
    const column = names.find((name, j) => names.indexOf(name) < j);
    if (column !== undefined) {
      throw unexpected('INVALID_OPTION', 'each column once', 'numeric', `${describe(column)} twice`, { column });
    }
    this.transform = transformOf(transform, names);
    this.fields = names.map((name) => ({ name, log: Object.hasOwn(this.transform, name) }));
    this.#sorted = names.toSorted();
    this.places = names.map((name) => this.#sorted.indexOf(name));
  }

  /** For a table to learn from: `numeric`, or else those of its columns that can be features. */
  static of(table: unknown, { numeric, transform }: Pick<SharedSettings, 'numeric' | 'transform'>, warn: Warn): Schema {
    checkNamesOccur(table, numeric ?? []);
    return new Schema(numeric ?? numericFeatures(asTable(table, undefined), [], warn), transform);
  }

  *read(table: unknown, kernels: Kernels, firstRow = 0): Steps<NamedTable> {
    const read = yield* readNumericTable(asTable(table, this.names), this.fields, kernels, firstRow);
    const columns = read.columns.slice();
    for (const [j, place] of this.places.entries()) columns[place] = read.columns[j];
    return { ...read, columns, names: this.#sorted };
  }

  /** An object with an entry for each column, less those that are `undefined`. */
  byName(entry: (place: number, field: NumberField) => number | undefined): Record<string, number> {
    const entries = this.fields.map((field, j) => [field.name, entry(this.places[j], field)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}
