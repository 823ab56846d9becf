import type { Random } from '../../data/random.js';
import type { Batch } from '../schema.js';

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
    if (row === this.count) this.#grow();
    const { values } = this;
    for (let j = 0; j < numeric.length; j++) values[row * numeric.length + j] = numeric[j][from];
    if (cell !== undefined) this.cells[row] = cell;
    this.#places[row] = place;
  }

  copy(row: number, source: Rows, from: number): void {
    const { dimensions } = this;
    if (row === this.count) this.#grow();
    for (let j = 0; j < dimensions; j++) this.values[row * dimensions + j] = source.values[from * dimensions + j];
    if (source.cells.length > 0) this.cells[row] = source.cells[from];
    this.#places[row] = source.#places[from];
  }

  boundsOf(column: number): [least: number, greatest: number] {
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = column; at < this.count * this.dimensions; at += this.dimensions) {
      if (this.values[at] < least) least = this.values[at];
      if (this.values[at] > greatest) greatest = this.values[at];
    }
    return [least, greatest];
  }

  /** Keeps `count` of the rows, drawn at random. */
  thin(count: number, random: Random): void {
    if (this.count <= count) return;
    for (; this.count > count; this.count--) this.copy(random.below(this.count), this, this.count - 1);
    this.cells.length = Math.min(this.cells.length, count);
    this.#places = this.#places.slice(0, count);
    this.values = this.values.slice(0, count * this.dimensions);
  }

  #grow(): void {
    if (++this.count <= this.#places.length) return;
    const enlarged = (array: Float64Array, width: number): Float64Array => {
      const larger = new Float64Array(Math.ceil(1.5 * this.count + 6) * width);
      larger.set(array);
      return larger;
    };
    this.values = enlarged(this.values, this.dimensions);
    this.#places = enlarged(this.#places, 1);
  }
}
