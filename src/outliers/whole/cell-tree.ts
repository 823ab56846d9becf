// Which categories get a mixture of their own: those whose numbers it describes in a shorter code. A column that says
// nothing of the numbers then splits no cell, however many values it has.
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { counting } from './order.js';
import { ranksOf } from './ranks.js';
import type { Rows } from './rows.js';

const LEAST_ROWS = 8;
/** The part of a column's variance that a group is taken to have at least, so that ties do not count without end. */
const FLOOR = 0.02;
/** The choice rests on no more rows than this, or about this many values. */
const MOST_VALUES = 2 ** 19;

/** A category that has no branch goes the way of `others`. */
type Node = { cell: number } | { column: number; branches: Map<string, Node>; others: Node };

/** Adds to each group's size, and by column to its count, sum, and sum of squares. */
function addMoments(
  ranks: Float64Array,
  dimensions: number,
  members: Int32Array,
  groupOf: Int32Array,
  sizes: Int32Array,
  moments: Float64Array,
): void {
  for (let i = 0; i < members.length; i++) {
    const group = groupOf[members[i]];
    sizes[group]++;
    for (let j = 0, at = 3 * group * dimensions; j < dimensions; j++, at += 3) {
      const rank = ranks[members[i] * dimensions + j];
      if (Number.isNaN(rank)) continue;
      moments[at] += 1;
      moments[at + 1] += rank;
      moments[at + 2] += rank * rank;
    }
  }
}

/** One categorical column of the rows used. Labels with too few rows for a cell share group 0. */
interface Grouping {
  labels: string[];
  groupOf: Int32Array;
}

function groupingOf(rows: Int32Array, codes: Uint32Array, combinations: string[][], column: number): Grouping {
  const counts = new Map<string, number>();
  const rowsOf = new Int32Array(combinations.length);
  for (let i = 0; i < rows.length; i++) rowsOf[codes[rows[i]]]++;
  for (const [code, labels] of combinations.entries())
    counts.set(labels[column], (counts.get(labels[column]) ?? 0) + rowsOf[code]);
  const labels = ['', ...[...counts.keys()].filter((label) => (counts.get(label) ?? 0) >= LEAST_ROWS).sort()];
  const groups = new Map(labels.slice(1).map((label, i) => [label, i + 1]));
  const byCode = Int32Array.from(combinations, (own) => groups.get(own[column]) ?? 0);
  const groupOf = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) groupOf[i] = byCode[codes[rows[i]]];
  return { labels, groupOf };
}

/** The members of each of the `chosen` groups, and then the rest. */
function divide(members: Int32Array, { labels, groupOf }: Grouping, chosen: number[]): Int32Array[] {
  const partOf = new Int32Array(labels.length).fill(chosen.length);
  for (const [part, group] of chosen.entries()) partOf[group] = part;
  const sizes = new Int32Array(chosen.length + 1);
  for (let i = 0; i < members.length; i++) sizes[partOf[groupOf[members[i]]]]++;
  const parts = Array.from(sizes, (size) => new Int32Array(size));
  for (let i = members.length - 1; i >= 0; i--) {
    const part = partOf[groupOf[members[i]]];
    parts[part][--sizes[part]] = members[i];
  }
  return parts;
}

/** In nats: what a group saves with means and variances of its own, less the price of stating them. */
function saving(group: Float64Array, parent: Float64Array): number {
  let nats = 0;
  for (let at = 0; at < group.length; at += 3) {
    const count = group[at];
    if (count < LEAST_ROWS) continue;
    const [mean, parentMean] = [group[at + 1] / count, parent[at + 1] / parent[at]];
    const variance = group[at + 2] / count - mean * mean;
    const parentVariance = parent[at + 2] / parent[at] - parentMean * parentMean;
    if (!(parentVariance > 1e-12)) continue;
    const ratio = variance / parentVariance + FLOOR;
    const divergence = (ratio - 1 - Math.log(ratio) + (mean - parentMean) ** 2 / parentVariance) / 2;
    nats += count * divergence - Math.log(parent[at]);
  }
  return nats;
}

interface Split {
  column: number;
  groups: number[];
  saved: number;
}

export class CellTree {
  cells = 1;
  #root: Node = { cell: 0 };

  cellOf(labels: readonly string[]): number {
    let node = this.#root;
    while ('column' in node) node = node.branches.get(labels[node.column]) ?? node.others;
    return node.cell;
  }

  /** @param combinations The categories that each of the rows' `codes` stands for. */
  static *grow(
    rows: Rows,
    order: Int32Array,
    codes: Uint32Array,
    combinations: string[][],
    mostCells: number,
  ): Steps<CellTree> {
    const tree = new CellTree();
    const { dimensions } = rows;
    if (dimensions === 0 || combinations.length === 0) return tree;
    const used = order.subarray(0, MOST_VALUES / Math.max(dimensions, 8));
    const ranks = yield* ranksOf(rows, used);
    const groupings: Grouping[] = [];
    for (const column of combinations[0].keys()) {
      groupings.push(groupingOf(used, codes, combinations, column));
      yield;
    }
    const whole = { labels: [''], groupOf: new Int32Array(used.length) };
    const width = 3 * dimensions;

    function* momentsBy(members: Int32Array, { labels, groupOf }: Grouping): Steps<[Int32Array, Float64Array]> {
      const sizes = new Int32Array(labels.length);
      const moments = new Float64Array(labels.length * width);
      yield* inSlices(members.length, (from, to) =>
        addMoments(ranks, dimensions, members.subarray(from, to), groupOf, sizes, moments),
      );
      return [sizes, moments];
    }

    function* splitBy(members: Int32Array, column: number, parent: Float64Array): Steps<Split> {
      const [sizes, moments] = yield* momentsBy(members, groupings[column]);
      const priced: { group: number; saved: number }[] = [];
      for (let group = 1; group < sizes.length; group++) {
        if (sizes[group] < LEAST_ROWS || sizes[group] === members.length) continue;
        const saved = saving(moments.subarray(group * width, (group + 1) * width), parent);
        if (saved > 0) priced.push({ group, saved });
      }
      const best = priced.sort((a, b) => b.saved - a.saved).slice(0, mostCells - tree.cells);
      return { column, groups: best.map(({ group }) => group), saved: best.reduce((sum, { saved }) => sum + saved, 0) };
    }

    function* grow(members: Int32Array, columns: number[], cell: number): Steps<Node> {
      const [, parent] = yield* momentsBy(members, whole);
      let best: Split | undefined;
      for (const column of columns) {
        const split = yield* splitBy(members, column, parent);
        if (split.saved > (best?.saved ?? 0)) best = split;
      }
      if (best === undefined) return { cell };
      const { column, groups } = best;
      const left = columns.filter((other) => other !== column);
      const parts = divide(members, groupings[column], groups);
      const first = tree.cells;
      tree.cells += groups.length;
      const branches = new Map<string, Node>();
      for (const [i, group] of groups.entries())
        branches.set(groupings[column].labels[group], yield* grow(parts[i], left, first + i));
      return { column, branches, others: yield* grow(parts[groups.length], left, cell) };
    }

    tree.#root = yield* grow(counting(used.length), [...groupings.keys()], 0);
    return tree;
  }
}
