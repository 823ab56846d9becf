import { isObject } from '../../data/options.js';
import { detached } from '../../data/table.js';
import type { NumberReader } from '../numbers.js';
import type { BadRow, Block } from '../table.js';
import type { Field, Value, Values } from '../values.js';
import type { JsonRecord, Records } from './records.js';
import { tokensOf } from './tokens.js';
import { labelOf, numberOf } from './values.js';

export interface JsonField extends Field {
  /** The keys that lead to it. */
  path: readonly string[];
}

function valueAt(fields: unknown, path: readonly string[]): unknown {
  let value = fields;
  for (const key of path) value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value ?? null;
}

export interface RecordBlock extends Block {
  readonly fields: readonly JsonField[];
  readonly records: Records;
}

export class JsonBlock implements RecordBlock {
  readonly rows: number;
  readonly lines: Float64Array;
  readonly badRows: readonly BadRow[];
  readonly #good: readonly JsonRecord[];
  readonly #tokens: Map<string, string>[] = [];

  constructor(
    readonly fields: readonly JsonField[],
    readonly records: Records,
  ) {
    [this.#good, this.badRows] = [records.good, records.bad];
    this.rows = this.#good.length;
    this.lines = new Float64Array(this.#good.map(({ line }) => line));
  }

  /** A value that is there, as the file has it. */
  #token(row: number, [first, ...rest]: readonly string[]): string {
    this.#tokens[row] ??= tokensOf(this.#good[row].text);
    return rest.reduce((token, key) => tokensOf(token).get(key) as string, this.#tokens[row].get(first) as string);
  }

  #map<Result>(column: number, convert: (value: unknown, token: () => string, row: number) => Result): Result[] {
    const { path } = this.fields[column];
    return this.#good.map(({ fields }, row) => convert(valueAt(fields, path), () => this.#token(row, path), row));
  }

  values(column: number): Values {
    const { kind } = this.fields[column].type;
    return this.#map(column, (value, token): Value => {
      if (value === null) return null;
      if (kind === 'integer') return BigInt(Number.isSafeInteger(value) ? (value as number) : token());
      return kind === 'json' ? token() : (value as Value);
    });
  }

  texts(column: number): (string | null)[] {
    return this.#map(column, (value, token) => (value === null || typeof value === 'string' ? value : token()));
  }

  labels(column: number): string[] {
    return this.#map(column, labelOf);
  }

  numbers(column: number, reader: NumberReader): Float64Array {
    const { path } = this.fields[column];
    const numbers = new Float64Array(this.rows);
    for (let i = 0; i < this.rows; i++) numbers[i] = numberOf(valueAt(this.#good[i].fields, path), reader, i);
    return numbers;
  }

  rowText(row: number): string {
    return this.#good[row].text;
  }

  take(rows: readonly number[]): Block {
    const good = rows.map((row) => ({ ...this.#good[row], text: detached(this.#good[row].text) }));
    return new JsonBlock(this.fields, { good, bad: [] });
  }
}
