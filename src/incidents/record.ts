// One record as a table of one row, without the cost of reading a table.
import { type Input, timeValue } from '../changes/input.js';
import type { Time } from '../changes/results.js';
import { type NumberField, readNumber } from '../data/numbers.js';
import { checkRow, toLabel, valueIn } from '../data/table.js';
import type { Settings } from './options.js';

/** Its arrays are reused, since making one takes longer than judging a row. */
export class RecordInput {
  readonly #input: Input;
  #time: unknown;

  constructor(
    fields: NumberField[],
    readonly settings: Settings,
  ) {
    const givenAt = (): Time => this.#time as Time;
    this.#input = {
      rows: 1,
      columns: fields.map((field) => ({ ...field, values: new Float64Array(1) })),
      hasGaps: true,
      times: settings.time === undefined ? undefined : { values: new Float64Array(1), hasGaps: false, givenAt },
      keys: settings.key === undefined ? undefined : { names: [''], codes: new Int32Array(1) },
    };
  }

  read(record: unknown, row: number): Input {
    const { time = '', key = '' } = this.settings;
    const { columns, times, keys } = this.#input;
    const isBare = (typeof record !== 'object' || record === null) && columns.length === 1 && !times && !keys;
    if (!isBare) checkRow(record, columns.length, row);
    for (const [j, column] of columns.entries()) {
      column.values[0] = readNumber(isBare ? record : valueIn(record, column.name, j), column, row);
    }
    if (times !== undefined) {
      this.#time = valueIn(record, time, 0);
      times.values[0] = timeValue(this.#time, time, row);
      times.hasGaps = Number.isNaN(times.values[0]);
    }
    if (keys !== undefined) keys.names[0] = toLabel(valueIn(record, key, 0), key, row);
    return this.#input;
  }
}
