import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';

/** The mean of the `width` rows around each row. Near either end it is that of the first or the last `width` rows. */
export function* movingAverage(values: Float64Array, width: number): Steps<Float64Array> {
  const rows = values.length;
  const size = Math.min(Math.max(Math.round(width), 1), rows);
  const means = new Float64Array(rows);
  const half = size >> 1;
  let sum = 0;
  yield* inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) {
      sum += values[row] - (row < size ? 0 : values[row - size]);
      if (row >= size - 1) means[row - size + 1 + half] = sum / size;
    }
  });
  return means.fill(means[half], 0, half).fill(means[rows - size + half], rows - size + half);
}
