import type { Random } from '../../data/random.js';
import type { Batch } from '../schema.js';

// Loops over a whole sample take only typed arrays, here and in the files beside this. V8 drops the code that it has
// compiled for a class whenever the last instance is collected, which is after every table.

function putColumn(
  column: Float64Array,
  sources: Int32Array,
  values: Float64Array,
  targets: Int32Array,
  width: number,
  j: number,
): void {
  for (let i = 0; i < targets.length; i++) values[targets[i] * width + j] = column[sources[i]];
}

function putPlaces(sources: Int32Array, first: number, places: Float64Array, targets: Int32Array): void {
  for (let i = 0; i < targets.length; i++) places[targets[i]] = first + sources[i];
}

function boundsOf(values: Float64Array, stride: number): [least: number, greatest: number] {
  const bounds: [number, number] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at += stride) {
    if (values[at] < bounds[0]) bounds[0] = values[at];
    if (values[at] > bounds[1]) bounds[1] = values[at];
  }
  return bounds;
}

/** Copies of some of a table's rows. */
export class Rows {
  count = 0;
  /** One row after another. */
  values: Float64Array = new Float64Array(0);
  /** Each row's categories as one string, if there are such columns; and its number in the table. */
  readonly cells: string[] = [];
  #places: Float64Array = new Float64Array(0);

  constructor(readonly dimensions: number) {}

  get places(): Float64Array {
    return this.#places.subarray(0, this.count);
  }

  /** `row` may be one past the last. */
  put(row: number, { numeric }: Batch, from: number, cell: string | undefined, place: number): void {
    if (row === this.count) this.grow();
    const { values } = this;
    for (let j = 0; j < numeric.length; j++) values[row * numeric.length + j] = numeric[j][from];
    if (cell !== undefined) this.cells[row] = cell;
    this.#places[row] = place;
  }

  /** `put` without the categories: each of `sources` to its place in `targets`. */
  putAll(targets: Int32Array, { numeric }: Batch, sources: Int32Array, firstPlace: number): void {
    for (const [j, column] of numeric.entries()) putColumn(column, sources, this.values, targets, this.dimensions, j);
    putPlaces(sources, firstPlace, this.#places, targets);
  }

  copy(row: number, source: Rows, from: number): void {
    const { dimensions } = this;
    if (row === this.count) this.grow();
    for (let j = 0; j < dimensions; j++) this.values[row * dimensions + j] = source.values[from * dimensions + j];
    if (source.cells.length > 0) this.cells[row] = source.cells[from];
    this.#places[row] = source.#places[from];
  }

  boundsOf(column: number): [least: number, greatest: number] {
    return boundsOf(this.values.subarray(column, this.count * this.dimensions), this.dimensions);
  }

  /** Keeps `count` of the rows, drawn at random. */
  thin(count: number, random: Random): void {
    if (this.count <= count) return;
    for (; this.count > count; this.count--) this.copy(random.below(this.count), this, this.count - 1);
    this.cells.length = Math.min(this.cells.length, count);
    this.#places = this.#places.slice(0, count);
    this.values = this.values.slice(0, count * this.dimensions);
  }

  /** Makes room for more rows, which must then be put. */
  grow(rows = 1): void {
    this.count += rows;
    if (this.count <= this.#places.length) return;
    const enlarged = (array: Float64Array, width: number): Float64Array => {
      const larger = new Float64Array(Math.ceil(1.5 * this.count + 6) * width);
      larger.set(array);
      return larger;
    };
    this.values = enlarged(this.values, this.dimensions);
    this.#places = enlarged(this.#places, 1);
  }
}
