import { rankOf } from '../../data/select.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import type { Rows } from './rows.js';

function columnOf(values: Float64Array, dimensions: number, j: number, rows: Int32Array): Float64Array {
  const column = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) column[i] = values[rows[i] * dimensions + j];
  return column;
}

/** Moves the distinct values to the front of `sorted`, and returns the place of each, from 0 to 1. Gaps sort last. */
function placesOf(sorted: Float64Array): Float64Array {
  const present = rankOf(sorted, Infinity);
  const places = new Float64Array(present);
  let distinct = 0;
  for (let first = 0, end = 0; first < present; first = end) {
    while (sorted[end] === sorted[first]) end++;
    sorted[distinct] = sorted[first];
    places[distinct++] = (first + end) / 2 / present;
  }
  return places.subarray(0, distinct);
}

function replaceByPlaces(values: Float64Array, distinct: Float64Array, places: Float64Array): void {
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) values[i] = places[rankOf(distinct, values[i])];
}

/** Each value's place among those of its column: no outlier sways the choice, and no unit. */
export function* ranksOf({ values, dimensions }: Rows, j: number, rows: Int32Array): Steps<Float64Array> {
  const column = columnOf(values, dimensions, j, rows);
  yield;
  const sorted = column.toSorted();
  yield;
  const places = placesOf(sorted);
  const distinct = sorted.subarray(0, places.length);
  yield* inSlices(rows.length, (from, to) => replaceByPlaces(column.subarray(from, to), distinct, places));
  return column;
}
