import type { CodedColumn } from '../../data/coded.js';
import { type Cells, linesFrom } from '../cells.js';
import type { NumberReader } from '../numbers.js';
import { type BadRow, type Block, codedIn, type Wanted, wantedAt } from '../table.js';
import type { Values } from '../values.js';
import { JsonBlock, type JsonField, type RecordBlock } from './block.js';
import type { SplitRecords } from './split.js';

/** Records as the addon has found them. They are parsed only for what it cannot give, such as a field that it was not told of. */
export class SplitJsonBlock implements RecordBlock {
  readonly rows: number;
  readonly lines: Float64Array;
  readonly badRows: readonly BadRow[] = [];
  readonly cells: Cells;
  #parsed: JsonBlock | undefined;

  constructor(
    readonly fields: readonly JsonField[],
    readonly records: SplitRecords,
  ) {
    this.cells = records.split.cells;
    this.rows = this.cells.rows;
    this.lines = linesFrom(records.firstLine, records.split.breaks, this.rows);
  }

  #general(): JsonBlock {
    this.#parsed ??= new JsonBlock(this.fields, this.records);
    return this.#parsed;
  }

  #placeOf(column: number): number | undefined {
    return this.records.split.columns.get(JSON.stringify(this.fields[column].path));
  }

  prepare(wanted: Wanted, inBackground: boolean): Promise<void> | void {
    return this.cells.prepare(
      wantedAt(wanted, (column) => this.#placeOf(column)),
      inBackground,
    );
  }

  release(): void {
    this.cells.release();
  }

  values(column: number): Values {
    return this.#general().values(column);
  }

  texts(column: number): (string | null)[] {
    return this.#general().texts(column);
  }

  labels(column: number): string[] {
    const place = this.#placeOf(column);
    return place === undefined ? this.#general().labels(column) : this.cells.labels(place);
  }

  coded(column: number): CodedColumn {
    const place = this.#placeOf(column);
    return place === undefined ? codedIn(this.#general(), column) : this.cells.coded(place);
  }

  numbers(column: number, reader: NumberReader): Float64Array {
    const place = this.#placeOf(column);
    return place === undefined ? this.#general().numbers(column, reader) : this.cells.numbers(place, reader);
  }

  rowText(row: number): string {
    return this.records.record(row).text;
  }

  take(rows: readonly number[]): Block {
    const good = rows.map((row) => this.records.record(row));
    return new JsonBlock(this.fields, { good, bad: [] }).take([...rows.keys()]);
  }
}
