// In a small table two or three like outliers would hide each other from any model that learned one of them.
import type { Rows } from './rows.js';

/** In median absolute deviations of a column's distinct values, which ties cannot shrink. */
const WILD_DEVIATIONS = 8;
const MOST_REPEATS = 3;

const median = (sorted: Float64Array): number => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;

/** By row, whether it has an uncommon value far from the others of its column. */
export function wildRows({ values, dimensions, count }: Rows): Uint8Array {
  const isWild = new Uint8Array(count);
  for (let j = 0; j < dimensions; j++) {
    const column = Array.from(isWild, (_, row) => values[row * dimensions + j]);
    const repeats = new Map<number, number>();
    for (const value of column) if (!Number.isNaN(value)) repeats.set(value, (repeats.get(value) ?? 0) + 1);
    const distinct = Float64Array.from(repeats.keys()).sort();
    const centre = median(distinct);
    const reach = WILD_DEVIATIONS * median(distinct.map((value) => Math.abs(value - centre)).sort());
    for (const [row, value] of column.entries())
      if (Math.abs(value - centre) > reach && (repeats.get(value) ?? 0) <= MOST_REPEATS) isWild[row] = 1;
  }
  // So many are the table's own shape.
  return 5 * isWild.reduce((sum, flag) => sum + flag, 0) > count ? isWild.fill(0) : isWild;
}
