// Scores each row of a sample by a model that has not learned it, nor the strays that would have hidden it.
import { select } from '../../data/select.js';
import { between, type Steps } from '../../data/steps.js';
import { RESULT_FIELDS } from '../../kernels/outlier-layout.js';
import { Fold, type Learner, type RoutedRows } from './fold.js';
import { type Order, shuffle } from './order.js';

/** Strays are looked for among this top share of the scores. */
const SUSPECT_SHARE = 0.1;
/** Fewer strays than either of these are no crowd. */
const CROWD_SHARE = 0.02;
const LEAST_CROWD = 10;

/** A model would have forgotten most of any more. */
const MOST_LEARNED_A_CELL = 2 ** 14;

export interface Plan {
  folds: number;
  epochs: number;
  /** To find the strays, to tell whether they are a group, and to give the scores. */
  finder: Learner;
  grouper: Learner;
  scorer: Learner;
}

export interface CrossFit {
  folds: Fold[];
  /** The kernel's fields, for every row. */
  results: Float64Array;
  isStray: Uint8Array;
}

class CrossFitter {
  /** By row. Of identical rows only one is ever held out: the others show that it is no stranger. */
  readonly #foldOf: Int8Array;

  constructor(
    readonly sample: RoutedRows,
    readonly order: Order,
    readonly plan: Plan,
  ) {
    this.#foldOf = deal(order.shuffled, order.original, plan.folds, new Int8Array(sample.rows.count).fill(-1));
    if (order.isDrawn) holdRepeatsInFirst(order.original, this.#foldOf);
  }

  *run(learner: Learner, leftOut: Uint8Array): Steps<CrossFit> {
    const { sample, order, plan } = this;
    const { count } = sample.rows;
    const results = new Float64Array(RESULT_FIELDS * count);
    const folds: Fold[] = [];
    for (let index = 0; index < plan.folds; index++) {
      const [heldOut, learned] = yield* this.#split(index, leftOut);
      if (heldOut.length === 0 && index > 0) continue;
      const fold = new Fold(learner, sample.cells);
      const seed = learner.settings.seed + index + 1;
      for (let epoch = 0; epoch < plan.epochs; epoch++) {
        yield* between(0, 0, shuffle(learned, seed, epoch * (learned.length - 1)));
        yield* fold.run(sample, learned);
      }
      yield* fold.run(sample, heldOut, results);
      folds.push(fold);
      yield (index + 1) / plan.folds;
    }
    copyToRepeats(results, order.original);
    yield;
    return { folds, results, isStray: straysIn(results) };
  }

  *#split(fold: number, leftOut: Uint8Array): Steps<[heldOut: Int32Array, learned: Int32Array]> {
    const { shuffled } = this.order;
    const heldOut = new Int32Array(shuffled.length);
    const learned = new Int32Array(Math.min(shuffled.length, this.sample.cells * MOST_LEARNED_A_CELL));
    yield;
    const heldCount = listFold(shuffled, this.#foldOf, fold, heldOut);
    yield;
    return [
      heldOut.subarray(0, heldCount),
      learned.subarray(0, listOthers(shuffled, this.#foldOf, fold, leftOut, learned)),
    ];
  }
}

function deal(shuffled: Int32Array, original: Int32Array, folds: number, foldOf: Int8Array): Int8Array {
  for (let i = 0, dealt = 0; i < shuffled.length; i++)
    if (original[shuffled[i]] === shuffled[i]) foldOf[shuffled[i]] = dealt++ % folds;
  return foldOf;
}

/** The first fold scores a row's copies outside the sample, and a hair's difference would rank them all above it. */
function holdRepeatsInFirst(original: Int32Array, foldOf: Int8Array): void {
  for (let row = 0; row < original.length; row++) if (original[row] !== row) foldOf[original[row]] = 0;
}

function listFold(shuffled: Int32Array, foldOf: Int8Array, fold: number, rows: Int32Array): number {
  let count = 0;
  for (let i = 0; i < shuffled.length; i++) if (foldOf[shuffled[i]] === fold) rows[count++] = shuffled[i];
  return count;
}

function listOthers(
  shuffled: Int32Array,
  foldOf: Int8Array,
  fold: number,
  leftOut: Uint8Array,
  rows: Int32Array,
): number {
  let count = 0;
  for (let i = 0; i < shuffled.length && count < rows.length; i++)
    if (foldOf[shuffled[i]] !== fold && leftOut[shuffled[i]] === 0) rows[count++] = shuffled[i];
  return count;
}

function copyToRepeats(results: Float64Array, original: Int32Array): void {
  const count = original.length;
  for (let row = 0; row < count; row++)
    for (let at = 0; original[row] !== row && at < results.length; at += count)
      results[at + row] = results[at + original[row]];
}

/** The kernel's last field says that no component explains the row. */
function straysIn(results: Float64Array): Uint8Array {
  const count = results.length / RESULT_FIELDS;
  const isStray = new Uint8Array(results.subarray(3 * count));
  const least = leastWhere(results, isStray);
  // Usually every such row is among the suspects, and the bar need not be found.
  const place = Math.floor((1 - SUSPECT_SHARE) * (count - 1));
  if (countBelow(results.subarray(0, count), least) > place) return isStray;
  const bar = select(results.slice(0, count), count, place);
  for (let row = isStray.indexOf(1); row >= 0; row = isStray.indexOf(1, row + 1))
    if (!(results[row] > bar)) isStray[row] = 0;
  return isStray;
}

function leastWhere(scores: Float64Array, isChosen: Uint8Array): number {
  let least = Infinity;
  for (let row = isChosen.indexOf(1); row >= 0; row = isChosen.indexOf(1, row + 1))
    least = Math.min(least, scores[row]);
  return least;
}

function countBelow(scores: Float64Array, bar: number): number {
  let count = 0;
  for (let row = 0; row < scores.length; row++) count += +(scores[row] < bar);
  return count;
}

function countOf(isStray: Uint8Array): number {
  let strays = 0;
  for (let row = isStray.indexOf(1); row >= 0; row = isStray.indexOf(1, row + 1)) strays++;
  return strays;
}

const isCrowd = (isStray: Uint8Array): boolean =>
  countOf(isStray) >= Math.max(CROWD_SHARE * isStray.length, LEAST_CROWD);

/** Strays are scattered around the other rows. If they are many and lie to one side, they are a group, however wide. */
function* clearGroup(sample: RoutedRows, { shuffled }: Order, learner: Learner, isStray: Uint8Array): Steps<void> {
  if (!isCrowd(isStray)) return;
  const strays = shuffled.filter((row) => isStray[row] === 1);
  yield;
  const others = shuffled
    .subarray(0, 2 * strays.length)
    .filter((row) => isStray[row] === 0)
    .subarray(0, strays.length);
  const inOneCell = { ...sample, cellOf: new Uint32Array(shuffled.length), cells: 1 };
  const group = new Fold(learner, 1);
  const results = new Float64Array(RESULT_FIELDS * shuffled.length);
  yield* group.run(inOneCell, strays);
  for (const rows of [strays, others]) yield* group.run(inOneCell, rows, results);
  const median = (rows: Int32Array): number => Float64Array.from(rows, (row) => results[row]).sort()[rows.length >> 1];
  if (median(others) < median(strays)) return;
  for (const row of strays) isStray[row] = results[3 * shuffled.length + row];
}

/** @param wild Rows to keep from the first models too. */
export function* crossFit(sample: RoutedRows, order: Order, plan: Plan, wild: Uint8Array): Steps<CrossFit> {
  const fitter = new CrossFitter(sample, order, plan);
  function* run(learner: Learner, leftOut: Uint8Array, from: number, to: number): Steps<CrossFit> {
    const fit = yield* between(from, to, fitter.run(learner, leftOut));
    yield* clearGroup(sample, order, plan.grouper, fit.isStray);
    return fit;
  }
  // A component may have caught a part of a crowd, and will be too light once the rest is gone.
  const findRest = (crowd: Uint8Array): Steps<CrossFit> => run(plan.finder, crowd, 0.4, 0.5);
  const first = yield* run(plan.finder, wild, 0, 0.4);
  const { isStray } = isCrowd(first.isStray) ? yield* findRest(first.isStray) : first;
  const fit = yield* run(plan.scorer, isStray, 0.5, 1);
  if (isCrowd(first.isStray) || !isCrowd(fit.isStray)) return fit;
  // It caught so much that the crowd shows only now.
  return yield* run(plan.scorer, (yield* findRest(fit.isStray)).isStray, 1, 1);
}
