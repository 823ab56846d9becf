// An order of a table's rows that depends on what they hold, and not on how they came or on the columns' units.
import { uniformAt } from '../../data/random.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import type { Rows } from './rows.js';

const MERGED_AT_ONCE = 1 << 12;

function compare({ values, cells, dimensions }: Rows, a: number, b: number): number {
  for (let j = 0; j < dimensions; j++) {
    const first = values[a * dimensions + j];
    const second = values[b * dimensions + j];
    if (first < second) return -1;
    if (first > second) return 1;
    if (first === second) continue;
    const byGaps = Number(Number.isNaN(first)) - Number(Number.isNaN(second));
    if (byGaps !== 0) return byGaps;
  }
  return cells.length === 0 || cells[a] === cells[b] ? 0 : cells[a] < cells[b] ? -1 : 1;
}

function merge(rows: Rows, from: Int32Array, to: Int32Array, start: number, width: number): void {
  const middle = Math.min(start + width, from.length);
  const end = Math.min(middle + width, from.length);
  for (let left = start, right = middle, at = start; at < end; at++) {
    const takesLeft = right === end || (left < middle && compare(rows, from[left], from[right]) <= 0);
    to[at] = from[takesLeft ? left++ : right++];
  }
}

export function counting(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** The built-in sort cannot pause. */
function* sorted(rows: Rows): Steps<Int32Array> {
  let from = counting(rows.count);
  let to: Int32Array = new Int32Array(rows.count);
  for (let width = 1; width < rows.count; width *= 2) {
    for (let start = 0; start < rows.count; start += 2 * width) {
      merge(rows, from, to, start, width);
      if (start % MERGED_AT_ONCE === 0) yield;
    }
    [from, to] = [to, from];
  }
  return from;
}

function swapFromEnd(order: Int32Array, seed: number, skipped: number, from: number, to: number): void {
  for (let step = from; step < to; step++) {
    const i = order.length - 1 - step;
    const other = (uniformAt(seed, skipped + step) * (i + 1)) | 0;
    const held = order[i];
    order[i] = order[other];
    order[other] = held;
  }
}

/** @param skipped How many of the seed's numbers have been used. */
export function* shuffle(order: Int32Array, seed: number, skipped = 0): Steps<Int32Array> {
  yield* inSlices(order.length - 1, (from, to) => swapFromEnd(order, seed, skipped, from, to));
  return order;
}

export interface Order {
  /** Every row, shuffled. */
  shuffled: Int32Array;
  /** By row, the one that stands for all that are the same as it. */
  original: Int32Array;
  /** The rows are a random part of the table. */
  isDrawn: boolean;
}

function hashOf(words: Int32Array, row: number, dimensions: number, cell: number): number {
  let hash = Math.imul(cell, 0x85ebca6b);
  for (let at = 2 * row * dimensions; at < 2 * (row + 1) * dimensions; at++) {
    hash = Math.imul(hash ^ words[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

function isSame(words: Int32Array, cells: Uint32Array, width: number, a: number, b: number): boolean {
  for (let j = 0; j < width; j++) if (words[a * width + j] !== words[b * width + j]) return false;
  return cells[a] === cells[b];
}

/** Rows `from` up to `to` join a hash table of one more than their numbers, unless they have an original there. */
function findOriginals(
  words: Int32Array,
  dimensions: number,
  cells: Uint32Array,
  slots: Int32Array,
  original: Int32Array,
  from: number,
  to: number,
): void {
  const mask = slots.length - 1;
  for (let row = from; row < to; row++) {
    let slot = hashOf(words, row, dimensions, cells[row]) & mask;
    while (slots[slot] !== 0 && !isSame(words, cells, 2 * dimensions, slots[slot] - 1, row)) slot = (slot + 1) & mask;
    if (slots[slot] === 0) slots[slot] = row + 1;
    original[row] = slots[slot] - 1;
  }
}

/**
 * @param codes Of the rows' categories, if they have any.
 * @param isDrawn Whether the rows are a random part of the table, so that sorting them would settle nothing.
 */
export function* orderOf(rows: Rows, codes: Uint32Array, seed: number, isDrawn: boolean): Steps<Order> {
  const original = new Int32Array(rows.count);
  const order = isDrawn ? counting(rows.count) : yield* sorted(rows);
  if (isDrawn) {
    const slots = new Int32Array(4 << (31 - Math.clz32(rows.count)));
    const cells = codes.length > 0 ? codes : new Uint32Array(rows.count);
    const words = new Int32Array(rows.values.buffer);
    yield* inSlices(rows.count, (from, to) => findOriginals(words, rows.dimensions, cells, slots, original, from, to));
  }
  for (let i = 0; !isDrawn && i < order.length; i++)
    original[order[i]] = i > 0 && compare(rows, order[i - 1], order[i]) === 0 ? original[order[i - 1]] : order[i];
  yield;
  return { shuffled: yield* shuffle(order, seed), original, isDrawn };
}
