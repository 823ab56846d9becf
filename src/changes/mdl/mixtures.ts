// The second stage of the MDL search: drops subsequences that only mix their neighbours, and places the changes.
import type { Steps } from '../../data/steps.js';
import { dot } from '../algebra.js';
import { WORK_A_STEP } from '../moments.js';
import { type Split, TIE } from '../splits.js';
import type { SegmentModel } from './segment-model.js';
import type { Subsequence } from './subsequences.js';

export interface Placement {
  bounds: number[];
  /** Each segment's cluster. */
  groups: number[];
}

/** Lowers `best` to the least running sum of `losses`, which start at `row`, and leaves the sum in `running`. */
function descend(losses: Float64Array, row: number, running: Float64Array, best: Split): void {
  let sum = running[0];
  let least = best.cost;
  for (let i = 0; i < losses.length; i++) {
    sum += losses[i];
    if (!(sum < least - TIE)) continue;
    least = sum;
    best.at = row + i + 1;
  }
  running[0] = sum;
  best.cost = least;
}

export class MixturePruner {
  readonly #difference: Float64Array;
  readonly #sums: Float64Array;
  readonly #losses: Float64Array;
  readonly #running = new Float64Array(1);

  constructor(
    readonly model: SegmentModel,
    readonly sensitivity: number,
  ) {
    this.#difference = new Float64Array(model.width);
    this.#sums = new Float64Array(model.width);
    this.#losses = new Float64Array(Math.min(Math.ceil(WORK_A_STEP / model.width), model.cost.rows));
  }

  /** The best row, `from` to `to`, at which to go from one model to the next; and its cost over changing at once. */
  *#handover(before: Subsequence, after: Subsequence, from: number, to: number): Steps<Split> {
    const best: Split = { at: from, cost: 0 };
    if (before.cluster === after.cluster) return best;
    for (let k = 0; k < this.model.width; k++) this.#difference[k] = before.cluster.model[k] - after.cluster.model[k];
    this.#running[0] = 0;
    for (let row = from; row < to; row += this.#losses.length) {
      const losses = this.#losses.subarray(0, to - row);
      this.model.rowLosses(this.#difference, row, losses);
      descend(losses, row, this.#running, best);
      yield;
    }
    return best;
  }

  /** What the rows of subsequence `i` would save if its neighbours' models took them over. The ends always stay. */
  *#dataScore(list: Subsequence[], i: number): Steps<number> {
    if (i <= 0 || i >= list.length - 1) return -Infinity;
    const { from, to, cluster } = list[i];
    const { cost } = yield* this.#handover(list[i - 1], list[i + 1], from, to);
    this.model.sum(from, to, this.#sums);
    return dot(this.#sums, cluster.model) - dot(this.#sums, list[i + 1].cluster.model) - cost;
  }

  /** Removes the likeliest mixture from `list`, for as long as that shortens the code. */
  *prune(list: Subsequence[]): Steps<void> {
    const { parameters, cost } = this.model;
    const modelSaving = ({ cluster }: Subsequence): number =>
      cluster.members === 1 ? (parameters * Math.log(cluster.rows)) / 2 / this.sensitivity : 0;
    const scores: number[] = [];
    for (let i = 0; i < list.length; i++) scores.push(yield* this.#dataScore(list, i));
    while (list.length > 2) {
      let likeliest = 0;
      let highest = -Infinity;
      for (let i = 1; i < list.length - 1; i++) {
        const score = scores[i] + modelSaving(list[i]);
        if (!(score > highest + TIE)) continue;
        likeliest = i;
        highest = score;
      }
      const changeSaving = Math.log(((list.length - 1) / (list.length - 2)) * cost.rows) / this.sensitivity;
      if (highest + changeSaving < 0) return;
      list.splice(likeliest, 1)[0].cluster.members--;
      scores.splice(likeliest, 1);
      for (const i of [likeliest - 1, likeliest]) scores[i] = yield* this.#dataScore(list, i);
      yield;
    }
  }

  /** A change between each two neighbours of different clusters.  */
  *place(list: Subsequence[]): Steps<Placement> {
    const { rows, minSize } = this.model.cost;
    const bounds = [0];
    const groups = [list[0]?.cluster.id ?? 0];
    for (let i = 1, before = list[0]; i < list.length; i++) {
      const after = list[i];
      const from = Math.max(before.from, bounds[bounds.length - 1] + minSize);
      const to = Math.min(after.to, rows - minSize);
      if (before.cluster !== after.cluster) {
        if (from > to) continue;
        bounds.push((yield* this.#handover(before, after, from, to)).at);
        groups.push(after.cluster.id);
      }
      before = after;
    }
    return { bounds: [...bounds, rows], groups };
  }
}
