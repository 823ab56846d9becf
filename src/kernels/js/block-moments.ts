// Weighted sums of a block's rows and of their products.

export const BLOCK_ROWS = 128;

/** The place of (a, b), b ≤ a, in a lower triangle stored by rows. */
export const lowerAt = (a: number, b: number): number => ((a * (a + 1)) >> 1) + b;

/**
 * `values` holds one centred column after another, BLOCK_ROWS apart from `start`. Adds the sums at `into[at]`, and the
 * lower triangle of products after them. Four sums share each load.
 */
export function addMoments(
  values: Float64Array,
  start: number,
  weights: Float64Array,
  rows: number,
  width: number,
  into: Float64Array,
  at: number,
): void {
  for (let a = 0; a < width; a++) {
    const own = start + a * BLOCK_ROWS;
    const products = at + width + lowerAt(a, 0);
    let b = 0;
    for (; b + 3 <= a; b += 4) {
      const other = start + b * BLOCK_ROWS;
      let first = 0;
      let second = 0;
      let third = 0;
      let fourth = 0;
      for (let i = 0; i < rows; i++) {
        const weighted = weights[i] * values[own + i];
        first += weighted * values[other + i];
        second += weighted * values[other + BLOCK_ROWS + i];
        third += weighted * values[other + 2 * BLOCK_ROWS + i];
        fourth += weighted * values[other + 3 * BLOCK_ROWS + i];
      }
      into[products + b] += first;
      into[products + b + 1] += second;
      into[products + b + 2] += third;
      into[products + b + 3] += fourth;
    }
    // The plain sum shares its pass with what is left over: up to three products.
    const left = a + 1 - b;
    const one = left > 0 ? start + b * BLOCK_ROWS : own;
    const two = left > 1 ? one + BLOCK_ROWS : own;
    let sum = 0;
    let first = 0;
    let second = 0;
    let third = 0;
    for (let i = 0; i < rows; i++) {
      const value = values[own + i];
      const weighted = weights[i] * value;
      sum += weighted;
      first += weighted * values[one + i];
      second += weighted * values[two + i];
      third += weighted * value;
    }
    into[at + a] += sum;
    if (left > 0) into[products + b] += first;
    if (left > 1) into[products + b + 1] += second;
    if (left > 2) into[products + b + 2] += third;
  }
}
