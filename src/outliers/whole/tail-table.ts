// Applies a function from score to p-value to many rows.

const TABLE_STEPS = 1024;
const LEAST_STEP_RATIO = 0.95;

/** Writes each score's p-value. */
export type Tail = (scores: Float64Array, pValues: Float64Array) => void;

/** Reads p-values off a table between two scores, but where they fall steeply, as they do at a tie. */
export function tabulated(exactly: (score: number) => number, lowest: number, highest: number): Tail {
  const stepsAUnit = TABLE_STEPS / (highest - lowest);
  const starts = Float64Array.from({ length: TABLE_STEPS + 1 }, (_, step) =>
    exactly(Math.min(lowest + step / stepsAUnit, highest)),
  );
  const slopes = starts.map((start, step) =>
    starts[step + 1] > LEAST_STEP_RATIO * start ? starts[step + 1] - start : NaN,
  );
  return (scores, pValues) => {
    const left: number[] = [];
    interpolate(starts, slopes, lowest, stepsAUnit, scores, pValues, left);
    for (const row of left) pValues[row] = exactly(scores[row]);
  };
}

/** Lists in `left` the rows that the table has no value for. */
function interpolate(
  starts: Float64Array,
  slopes: Float64Array,
  lowest: number,
  stepsAUnit: number,
  scores: Float64Array,
  pValues: Float64Array,
  left: number[],
): void {
  for (let row = 0; row < scores.length; row++) {
    const place = (scores[row] - lowest) * stepsAUnit;
    const step = place >= 0 && place < TABLE_STEPS ? place | 0 : TABLE_STEPS;
    pValues[row] = starts[step] + (place - step) * slopes[step];
    if (!(pValues[row] >= 0)) left.push(row);
  }
}

export const oneByOne =
  (at: (score: number) => number): Tail =>
  (scores, pValues) => {
    for (let row = 0; row < scores.length; row++) pValues[row] = at(scores[row]);
  };
