// The results of the sampled rows, each from a fold that did not learn it, kept until the second pass reaches them.
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { RESULT_FIELDS } from '../../kernels/outlier-layout.js';
import { counting } from './order.js';

const DIGIT = 2048;

function countDigits(order: Int32Array, places: Float64Array, unit: number, next: Int32Array): void {
  for (let i = 0; i < order.length; i++) next[((places[order[i]] / unit) & (DIGIT - 1)) + 1]++;
}

function dealByDigit(
  order: Int32Array,
  places: Float64Array,
  unit: number,
  next: Int32Array,
  sorted: Int32Array,
): void {
  for (let i = 0; i < order.length; i++) sorted[next[(places[order[i]] / unit) & (DIGIT - 1)]++] = order[i];
}

/** One pass of a radix sort. */
function* byDigit(order: Int32Array, places: Float64Array, unit: number): Steps<Int32Array> {
  const next = new Int32Array(DIGIT + 1);
  yield* inSlices(order.length, (from, to) => countDigits(order.subarray(from, to), places, unit, next));
  for (let digit = 1; digit < DIGIT; digit++) next[digit] += next[digit - 1];
  const sorted = new Int32Array(order.length);
  yield* inSlices(order.length, (from, to) => dealByDigit(order.subarray(from, to), places, unit, next, sorted));
  return sorted;
}

/** Marks the leading rows of `waiting` that lie in the stretch from `first` on. Returns how many. */
function mark(waiting: Int32Array, places: Float64Array, first: number, isSampled: Uint8Array): number {
  let count = 0;
  for (; count < waiting.length && places[waiting[count]] < first + isSampled.length; count++)
    isSampled[places[waiting[count]] - first] = 1;
  return count;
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
      results[field * rows + row] = fields[field * places.length + taken[i]];
  }
}

export class HeldOut {
  #keys: [places: Float64Array, results: Float64Array][] = [];
  /** By sampled row: its number in the table, and then the kernel's fields. */
  #places: Float64Array = new Float64Array(0);
  #fields: Float64Array = new Float64Array(0);
  /** The sampled rows that the second pass has yet to reach, in the table's order. */
  #waiting: Int32Array = new Int32Array(0);

  add(places: Float64Array, results: Float64Array): void {
    this.#keys.push([places, results]);
  }

  /** Comes after the last `add`. The table has `rows` rows. */
  *order(rows: number): Steps<void> {
    const count = this.#keys.reduce((sum, [places]) => sum + places.length, 0);
    this.#places = new Float64Array(count);
    this.#fields = new Float64Array(RESULT_FIELDS * count);
    let first = 0;
    for (const [places, results] of this.#keys.splice(0)) {
      this.#places.set(places, first);
      for (let field = 0; field < RESULT_FIELDS; field++)
        this.#fields.set(results.subarray(field * places.length, (field + 1) * places.length), field * count + first);
      first += places.length;
      yield;
    }
    this.#waiting = counting(count);
    for (let unit = 1; unit < rows; unit *= DIGIT) this.#waiting = yield* byDigit(this.#waiting, this.#places, unit);
  }

  /** The sampled rows among the table's next ones, from `first` on. Marks them in `isSampled`. */
  take(first: number, isSampled: Uint8Array): Int32Array {
    const waiting = this.#waiting;
    const count = mark(waiting, this.#places, first, isSampled);
    this.#waiting = waiting.subarray(count);
    return waiting.subarray(0, count);
  }

  write(taken: Int32Array, first: number, results: Float64Array): Steps<void> {
    return inSlices(taken.length, (from, to) =>
      copyOut(taken.subarray(from, to), this.#places, this.#fields, first, results),
    );
  }
}
