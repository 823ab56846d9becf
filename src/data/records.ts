// Reads the numbers of records. A field whose name is in a variable costs about ten times one named in the code, so the
// loops are compiled for each set of names, where the process allows that.
import { LOG_OFFSET, type NumberField, readNumber } from './numbers.js';
import { pathOf } from './paths.js';
import { isList, valueIn } from './table.js';

export interface PlacedField extends NumberField {
  /** Its place in a row given as an array. */
  position: number;
}

/** Each copies the values that are numbers, writes NaN for the rest, and says whether the sum of it all is finite. */
interface Copiers {
  one(record: unknown, values: Float64Array): boolean;
  many(records: readonly unknown[], columns: readonly Float64Array[]): boolean;
}

function plainCopiers(fields: readonly PlacedField[]): Copiers {
  const numberIn = (record: unknown, { name, position }: PlacedField): number => {
    const value = valueIn(record, name, position);
    return typeof value === 'number' ? value : NaN;
  };
  return {
    one(record, values): boolean {
      let sum = 0;
      for (let j = 0; j < fields.length; j++) {
        values[j] = numberIn(record, fields[j]);
        sum += values[j];
      }
      return Number.isFinite(sum);
    },
    many(records, columns): boolean {
      let sum = 0;
      for (const [j, column] of columns.entries()) {
        for (let i = 0; i < records.length; i++) {
          column[i] = numberIn(records[i], fields[j]);
          sum += column[i];
        }
      }
      return Number.isFinite(sum);
    },
  };
}

/** A name enters the code only as a JSON string, so it cannot be anything else. */
function sourceOfCopiers(fields: readonly PlacedField[]): string {
  const index = (key: string | number): string => `[${JSON.stringify(key)}]`;
  const read = (key: string | number): string =>
    typeof key === 'string' && key.includes('.')
      ? `v = r${index(key)}; if (v === undefined) v = r${pathOf(key).map(index).join('?.')};`
      : `v = r${index(key)};`;
  const copyBy = (key: 'name' | 'position', target: (j: number) => string): string =>
    fields.map((field, j) => `${read(field[key])} sum += ${target(j)} = typeof v === 'number' ? v : NaN;`).join('\n');
  const copy = (target: (j: number) => string): string =>
    `if (isList(r)) { ${copyBy('position', target)} } else { ${copyBy('name', target)} }`;
  return `'use strict'; return {
    one(r, values) { let v, sum = 0; ${copy((j) => `values[${j}]`)} return sum - sum === 0; },
    many(records, [${fields.map((_, j) => `c${j}`)}]) {
      let v, sum = 0;
      for (let i = 0; i < records.length; i++) { const r = records[i]; ${copy((j) => `c${j}[i]`)} }
      return sum - sum === 0;
    },
  };`;
}

const MOST_KEPT = 64;
/** Kept so that a new model with the same names starts on optimised code. */
const compiled = new Map<string, Copiers>();

function copiersFor(fields: readonly PlacedField[]): Copiers {
  const source = sourceOfCopiers(fields);
  let copiers = compiled.get(source);
  if (copiers !== undefined) return copiers;
  try {
    copiers = new Function('isList', source)(isList) as Copiers;
  } catch (error) {
    if ((error as Error).name !== 'EvalError') throw error;
    return plainCopiers(fields);
  }
  if (compiled.size === MOST_KEPT) compiled.clear();
  compiled.set(source, copiers);
  return copiers;
}

/** Gives what `readNumber` would, for records that have passed `checkRow`. */
export class RecordReader {
  readonly #fields: readonly PlacedField[];
  readonly #hasLogs: boolean;
  #copiers: Copiers | undefined;

  constructor(fields: readonly PlacedField[]) {
    this.#fields = fields;
    this.#hasLogs = fields.some(({ log }) => log);
  }

  /** Returns false only if no value is missing. */
  readOne(record: unknown, values: Float64Array, row: number | undefined): boolean {
    this.#copiers ??= copiersFor(this.#fields);
    const areFinite = this.#copiers.one(record, values);
    if (areFinite && !this.#hasLogs) return false;
    for (let j = 0; j < this.#fields.length; j++) finish(record, this.#fields[j], values, j, row);
    return !areFinite;
  }

  /** Likewise, into one column for each field. `firstRow` is what errors call the first record. */
  readMany(records: readonly unknown[], columns: readonly Float64Array[], firstRow: number): boolean {
    this.#copiers ??= copiersFor(this.#fields);
    const areFinite = this.#copiers.many(records, columns);
    for (const [j, field] of this.#fields.entries()) {
      if (areFinite && !field.log) continue;
      for (let i = 0; i < records.length; i++) finish(records[i], field, columns[j], i, firstRow + i);
    }
    return !areFinite;
  }
}

/** Takes the logarithm of a copied number, or looks again at a value that was not an ordinary one. */
function finish(record: unknown, field: PlacedField, numbers: Float64Array, at: number, row: number | undefined): void {
  const copied = numbers[at];
  if (!Number.isFinite(copied) || (field.log && copied < 0)) {
    numbers[at] = readNumber(valueIn(record, field.name, field.position), field, row);
  } else if (field.log) numbers[at] = Math.log(copied + LOG_OFFSET);
}
