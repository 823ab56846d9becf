// The rows of a series at which some columns all have a value.
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { slotAt } from '../../time/seasons/slots.js';

export class PresentRows {
  private constructor(
    /** The series' count of rows. */
    readonly all: number,
    /** `undefined` if there are no gaps. */
    private readonly rows: Int32Array | undefined,
  ) {}

  static whole(all: number): PresentRows {
    return new PresentRows(all, undefined);
  }

  static *of(columns: Float64Array[], mayHaveGaps: boolean): Steps<PresentRows> {
    const all = columns[0].length;
    if (!mayHaveGaps) return PresentRows.whole(all);
    const rows = new Int32Array(all);
    let count = 0;
    yield* inSlices(all, (from, to) => {
      for (let row = from; row < to; row++) {
        let j = 0;
        while (j < columns.length && !Number.isNaN(columns[j][row])) j++;
        if (j === columns.length) rows[count++] = row;
      }
    });
    return new PresentRows(all, count === all ? undefined : rows.subarray(0, count));
  }

  get count(): number {
    return this.rows?.length ?? this.all;
  }

  rowOf(place: number): number {
    return this.rows?.[place] ?? place;
  }

  /** How many present rows come before `row`. */
  placeOf(row: number): number {
    let low = 0;
    for (let high = this.count; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.rowOf(middle) < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** @param values One for each row of the series; or none, which stands for the rows' own numbers. */
  *gather(values: Float64Array): Steps<Float64Array> {
    const { rows } = this;
    if (rows === undefined) return values;
    const own = new Float64Array(rows.length);
    yield* inSlices(rows.length, (from, to) => {
      for (let i = from; i < to; i++) own[i] = slotAt(values, rows[i]);
    });
    return own;
  }

  /** The inverse of `gather`, for the rows from `first` on. */
  *scatter(own: Float64Array, first: number): Steps<Float64Array> {
    const { rows } = this;
    if (rows === undefined) return own;
    const values = new Float64Array(this.all - first).fill(NaN);
    const skipped = rows.length - own.length;
    yield* inSlices(own.length, (from, to) => {
      for (let i = from; i < to; i++) values[rows[skipped + i] - first] = own[i];
    });
    return values;
  }
}
