// From the scores of a whole table to p-values.
import { bisect } from '../../data/distributions.js';
import { rankOf, select } from '../../data/select.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { binAt, positionOf, rebuildTail, tailAt } from '../../kernels/js/calibration.js';
import { CalibrationField } from '../../kernels/outlier-layout.js';
import type { OutlierSettings } from '../../kernels/outlier-settings.js';
import { ParetoTail } from './pareto-tail.js';
import { oneByOne, type Tail, tabulated } from './tail-table.js';

/** Fewer rows get no verdict. */
export const LEAST_ROWS = 20;
/** Fewer rows do not fill a histogram's tail. */
export const FEW_ROWS = 1000;
/** In a small table, only so many of the top rows may lie beyond a gap. */
const SUSPECT_SHARE = 0.1;
const MOST_TAIL_ROWS = 50;
/** A row that the rows below it make less likely than this lies beyond a gap. */
const GAP_LEVEL = 0.001;

/** Of a tail that falls evenly, a quarter lies less than half as far out as its median. */
const NEAR_SHARE = 0.1;

/** A fault repeats a row or two. More repeated rows are the steps of a count's tail, and the valleys lie between those. */
const MOST_REPEATED_FAULTS = 3;

/** Of the rows. These get their p-values one by one. */
const UNTABULATED_SHARE = 0.002;

/** Copies the scores above a bar to `chosen`, but for those of rows that are `passedOver`. Returns how many. */
function chooseAbove(scores: Float64Array, bar: number, passedOver: Uint8Array, chosen: Float64Array): number {
  let count = 0;
  for (let row = 0; row < scores.length; row++)
    if (scores[row] > bar && passedOver[row] === 0) chosen[count++] = scores[row];
  return count;
}

function sortedAbove(
  scores: Float64Array,
  bar: number,
  passedOver: Uint8Array = new Uint8Array(scores.length),
  most = Infinity,
): Float64Array {
  const chosen = new Float64Array(scores.length);
  const count = chooseAbove(scores, bar, passedOver, chosen);
  const first = Math.max(count - most, 0);
  if (first > 0) select(chosen, count, first);
  return chosen.slice(first, count).sort();
}

function countBins(
  scores: Float64Array,
  isStray: Uint8Array,
  location: number,
  perScale: number,
  counts: Float64Array,
): void {
  for (let row = 0; row < scores.length; row++)
    counts[2 * binAt(positionOf((scores[row] - location) * perScale)) + isStray[row]]++;
}

/** The histogram that the on-line model keeps. */
class Histogram {
  /** The edge of the first bin. */
  readonly lowest: number;
  readonly #perScale: number;
  readonly #highest: number;
  readonly #state = new Float64Array(CalibrationField.Size);

  private constructor(
    readonly location: number,
    scale: number,
    rows: number,
  ) {
    this.lowest = location - 3 * scale;
    this.#perScale = 1 / scale;
    this.#highest = rows / (rows + 1);
  }

  static *of(scores: Float64Array, isStray: Uint8Array, { calibration }: OutlierSettings): Steps<Histogram> {
    const location = select(scores.slice(), scores.length, scores.length >> 1);
    yield;
    const histogram = new Histogram(location, calibration.scale, scores.length);
    const counts = histogram.#state.subarray(CalibrationField.Counts);
    yield* inSlices(scores.length, (from, to) =>
      countBins(scores.subarray(from, to), isStray.subarray(from, to), location, histogram.#perScale, counts),
    );
    rebuildTail({ ...calibration, tiedShare: 0 }, histogram.#state, 0);
    return histogram;
  }

  at(score: number): number {
    return Math.min(tailAt(this.#state, 0, positionOf((score - this.location) * this.#perScale)), this.#highest);
  }
}

/** Whether the rows that the histogram calls rare lie beyond a valley. If they start where it ends, they are its tail. */
function standsApart(scores: Float64Array, tail: Histogram): boolean {
  const { location } = tail;
  let common = location;
  while (tail.at(2 * common - location + 1) >= GAP_LEVEL) common = 2 * common - location + 1;
  const rare = sortedAbove(scores, common).filter((score) => tail.at(score) < GAP_LEVEL);
  const repeated = rare.filter((score, i) => score === rare[i + 1] && score !== rare[i - 1]);
  if (repeated.length > MOST_REPEATED_FAULTS) return false;
  // The histogram itself expects the lowest of them.
  const expected = GAP_LEVEL * scores.length;
  const crowd = rare.subarray(expected + 2 * Math.sqrt(expected));
  const middle = crowd[crowd.length >> 1];
  const edge = bisect((score) => -tail.at(score), -GAP_LEVEL, location, crowd[0]);
  return !(rankOf(crowd, (edge + middle) / 2) > Math.max(NEAR_SHARE * crowd.length, 2));
}

function* histogramTail(scores: Float64Array, isStray: Uint8Array, settings: OutlierSettings): Steps<Tail> {
  const histogram = yield* Histogram.of(scores, isStray, settings);
  yield;
  const believesAll = !standsApart(scores, histogram);
  yield;
  const top = sortedAbove(
    scores,
    -Infinity,
    believesAll ? undefined : isStray,
    Math.ceil(SUSPECT_SHARE * scores.length),
  );
  yield;
  const rows = scores.length;
  // No score is held to be rarer than the ordinary rows above it show.
  const exactly = (score: number): number =>
    Math.max(histogram.at(score), (top.length - rankOf(top, score)) / (rows + 1));
  const highest = top[Math.max(top.length - Math.ceil(UNTABULATED_SHARE * rows), 0)];
  return tabulated(exactly, Math.min(histogram.lowest, highest - 1), highest);
}

/** Goes up through the top rows, and asks of each whether the tail of those below it reaches that far. */
function outwardTail(scores: Float64Array, isStray: Uint8Array, settings: OutlierSettings): Tail {
  const sorted = scores.toSorted();
  const rows = sorted.length;
  const explained = scores.reduce((most, score, row) => (isStray[row] === 0 && score > most ? score : most), -Infinity);
  const tail = new ParetoTail(
    sorted[rows >> 1],
    sorted[rows - Math.min(rows >> 1, MOST_TAIL_ROWS) - 1],
    rows,
    settings,
  );
  let ordinary = 0;
  for (; ordinary < rows; ordinary++) {
    const score = sorted[ordinary];
    if (ordinary >= (1 - SUSPECT_SHARE) * rows && score > explained && score > sorted[ordinary - 1]) {
      // Equal scores are one piece of evidence. The highest is judged by the others, wherever it lies.
      const left = new Set(sorted.subarray(ordinary)).size;
      if (left === 1 || tail.chanceOfGap(score, left) < GAP_LEVEL) break;
    }
    tail.add(score);
  }
  return oneByOne((score) => {
    const byRank = (rows - rankOf(sorted, score)) / (rows + 1);
    if (score <= sorted[ordinary - 1]) return byRank;
    return Math.min(tail.shareAbove(score), (rows - ordinary + 1) / (rows + 1));
  });
}

/** @param isStray By row, whether no component explains it. Any other row is ordinary, wherever its score falls. */
export function* tailOf(scores: Float64Array, isStray: Uint8Array, settings: OutlierSettings): Steps<Tail> {
  if (scores.length < LEAST_ROWS) return oneByOne(() => 1);
  return scores.length < FEW_ROWS
    ? outwardTail(scores, isStray, settings)
    : yield* histogramTail(scores, isStray, settings);
}
