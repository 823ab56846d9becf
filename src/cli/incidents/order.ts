// On line, rows cannot be sorted. A few may be late, but a file that runs backwards would hide its incidents.
import { describe, MixsiftError } from '../../data/errors.js';
import { MOST_FALLS } from '../../incidents/detect.js';
import { type Batch, placeIn } from '../../io/batches.js';
import type { Columns } from '../changes/columns.js';
import type { Source } from '../source.js';

const LEAST_FALLS = 10;
/** Only the start is looked at, so that memory stays flat. */
const MOST_ROWS = 10_000;

export class OrderCheck {
  readonly #latest = new Map<unknown, number>();
  #rows = 0;
  #rises = 0;
  #falls = 0;

  constructor(
    readonly columns: Columns,
    readonly source: Source,
  ) {}

  see({ block, columns }: Batch<string[]>): void {
    const { time, key } = this.columns;
    if (time === undefined) return;
    const times = columns[time] as Float64Array;
    for (let row = 0; row < times.length && this.#rows++ < MOST_ROWS; row++) {
      const label = key && columns[key][row];
      const step = times[row] - (this.#latest.get(label) ?? NaN);
      this.#latest.set(label, times[row]);
      if (step > 0) this.#rises++;
      if (!(step < 0) || ++this.#falls < Math.max(LEAST_FALLS, MOST_FALLS * (this.#rises + this.#falls))) continue;
      const cause = `expected rising times for column ${describe(time)}, got ${this.#falls} that go back`;
      const remedy = 'sort the rows, name their series with --key, or drop --follow and --state';
      const place = placeIn(this.source.table, block.lines[row]);
      throw new MixsiftError('INVALID_VALUE', `${place}: ${cause}; ${remedy}`, { column: time });
    }
  }
}
