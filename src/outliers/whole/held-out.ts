// The results of the sampled rows, each from a fold that did not learn it, kept until the second pass reaches them.
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { RESULT_FIELDS } from '../../kernels/outlier-layout.js';

const DIGIT = 2048;

/** One pass of a radix sort. */
function* byDigit(order: Int32Array, places: Float64Array, unit: number): Steps<Int32Array> {
  const digits = new Uint16Array(order.length);
  const next = new Int32Array(DIGIT + 1);
  yield* inSlices(order.length, (from, to) => {
    for (let i = from; i < to; i++) {
      digits[i] = (places[order[i]] / unit) & (DIGIT - 1);
      next[digits[i] + 1]++;
    }
  });
  for (let digit = 1; digit < DIGIT; digit++) next[digit] += next[digit - 1];
  const sorted = new Int32Array(order.length);
  yield* inSlices(order.length, (from, to) => {
    for (let i = from; i < to; i++) sorted[next[digits[i]]++] = order[i];
  });
  return sorted;
}

function copyOut(
  taken: Int32Array,
  places: Float64Array,
  fields: Float64Array,
  first: number,
  results: Float64Array,
): void {
  const rows = (results.length / RESULT_FIELDS) | 0;
  for (let i = 0; i < taken.length; i++) {
    const row = (places[taken[i]] - first) | 0;
    for (let field = 0; field < RESULT_FIELDS; field++)
      results[field * rows + row] = fields[RESULT_FIELDS * taken[i] + field];
  }
}

export class HeldOut {
  #keys: [places: Float64Array, results: Float64Array][] = [];
  /** By sampled row: its number in the table, and the kernel's fields side by side. */
  #places: Float64Array = new Float64Array(0);
  #fields: Float64Array = new Float64Array(0);
  /** The sampled rows that the second pass has yet to reach, in the table's order. */
  #waiting: Int32Array = new Int32Array(0);

  add(places: Float64Array, results: Float64Array): void {
    this.#keys.push([places, results]);
  }

  /** Comes after the last `add`. */
  *order(): Steps<void> {
    const count = this.#keys.reduce((sum, [places]) => sum + places.length, 0);
    this.#places = new Float64Array(count);
    this.#fields = new Float64Array(RESULT_FIELDS * count);
    this.#waiting = new Int32Array(count);
    let first = 0;
    let last = 0;
    for (const [places, results] of this.#keys.splice(0)) {
      last = Math.max(last, this.#copy(places, results, first));
      first += places.length;
      yield;
    }
    for (let unit = 1; unit <= last; unit *= DIGIT) this.#waiting = yield* byDigit(this.#waiting, this.#places, unit);
  }

  /** Returns the greatest place. */
  #copy(places: Float64Array, results: Float64Array, first: number): number {
    let last = 0;
    for (let row = 0; row < places.length; row++) {
      last = Math.max(last, places[row]);
      this.#places[first + row] = places[row];
      this.#waiting[first + row] = first + row;
      for (let field = 0; field < RESULT_FIELDS; field++)
        this.#fields[RESULT_FIELDS * (first + row) + field] = results[field * places.length + row];
    }
    return last;
  }

  /** The sampled rows among the table's next ones, from `first` on. Marks them in `isSampled`. */
  take(first: number, isSampled: Uint8Array): Int32Array {
    const waiting = this.#waiting;
    let count = 0;
    for (; count < waiting.length && this.#places[waiting[count]] < first + isSampled.length; count++)
      isSampled[this.#places[waiting[count]] - first] = 1;
    this.#waiting = waiting.subarray(count);
    return waiting.subarray(0, count);
  }

  write(taken: Int32Array, first: number, results: Float64Array): Steps<void> {
    return inSlices(taken.length, (from, to) =>
      copyOut(taken.subarray(from, to), this.#places, this.#fields, first, results),
    );
  }
}
