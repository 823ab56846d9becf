/** What would be at `place` if the first `count` values were sorted. It is Hoare's selection, and reorders them. */
export function select(values: Float64Array, count: number, place: number): number {
  for (let low = 0, high = count - 1; low < high; ) {
    const pivot = values[place];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < place) low = left;
    if (place < left) high = right;
  }
  return values[place];
}

/** The number of `sorted` values below `value`. */
export function rankOf(sorted: Float64Array, value: number): number {
  if (sorted.length === 0) return 0;
  let low = 0;
  // It has no branch that the values decide, since none could be predicted.
  for (let left = sorted.length; left > 1; left -= left >> 1)
    low += (left >> 1) & -+(sorted[low + (left >> 1) - 1] < value);
  return low + +(sorted[low] < value);
}
