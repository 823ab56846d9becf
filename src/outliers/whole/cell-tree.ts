// Which categories get a mixture of their own: those whose numbers it describes in a shorter code. A column that says
// nothing of the numbers then splits no cell, however many values it has.
import type { Steps } from '../../data/steps.js';
import type { Rows } from './rows.js';

const LEAST_ROWS = 8;
/** The part of a column's variance that a group is taken to have at least, so that ties do not count without end. */
const FLOOR = 0.02;
/** The choice rests on no more rows than this, or about this many values. */
const MOST_VALUES = 2 ** 19;

/** A category that has no branch goes the way of `others`. */
type Node = { cell: number } | { column: number; branches: Map<string, Node>; others: Node };

/** Each value's place among those of its column, from 0 to 1: no outlier sways the choice, and no unit. */
function* ranksOf({ values, dimensions }: Rows, rows: number[]): Steps<Float64Array> {
  const ranks = new Float64Array(rows.length * dimensions);
  for (let j = 0; j < dimensions; j++) {
    const column = Float64Array.from(rows, (row) => values[row * dimensions + j]);
    const sorted = column.filter((value) => !Number.isNaN(value)).sort();
    const places = new Map<number, number>();
    for (let first = 0, end = 0; first < sorted.length; first = end) {
      while (sorted[end] === sorted[first]) end++;
      places.set(sorted[first], (first + end) / 2 / sorted.length);
    }
    for (const [i, value] of column.entries()) ranks[i * dimensions + j] = places.get(value) ?? NaN;
    yield;
  }
  return ranks;
}

/** By column: the count, the sum, and the sum of squares. */
function momentsOf(ranks: Float64Array, dimensions: number, members: number[]): Float64Array {
  const moments = new Float64Array(3 * dimensions);
  for (const member of members) {
    for (let j = 0; j < dimensions; j++) {
      const rank = ranks[member * dimensions + j];
      if (Number.isNaN(rank)) continue;
      moments[3 * j] += 1;
      moments[3 * j + 1] += rank;
      moments[3 * j + 2] += rank * rank;
    }
  }
  return moments;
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
  groups: Map<string, number[]>;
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

  /** @param labels By row, its categories. */
  static *grow(rows: Rows, order: Int32Array, labels: (row: number) => string[], mostCells: number): Steps<CellTree> {
    const tree = new CellTree();
    const { dimensions } = rows;
    if (dimensions === 0 || labels(order[0]).length === 0) return tree;
    const used = Array.from(order.subarray(0, MOST_VALUES / Math.max(dimensions, 8)));
    const ranks = yield* ranksOf(rows, used);
    const labelled = used.map(labels);

    const splitBy = (members: number[], column: number, parent: Float64Array): Split => {
      const all = new Map<string, number[]>();
      for (const member of members) {
        const label = labelled[member][column];
        if (all.get(label)?.push(member) === undefined) all.set(label, [member]);
      }
      const priced = [...all]
        .filter(([, group]) => group.length >= LEAST_ROWS && group.length < members.length)
        .map(([label, group]) => ({ label, group, saved: saving(momentsOf(ranks, dimensions, group), parent) }))
        .filter(({ saved }) => saved > 0)
        .sort((a, b) => b.saved - a.saved)
        .slice(0, mostCells - tree.cells);
      const groups = new Map(priced.map(({ label, group }) => [label, group]));
      return { column, groups, saved: priced.reduce((sum, { saved }) => sum + saved, 0) };
    };

    function* grow(members: number[], columns: number[], cell: number): Steps<Node> {
      const parent = momentsOf(ranks, dimensions, members);
      let best: Split | undefined;
      for (const column of columns) {
        const split = splitBy(members, column, parent);
        if (split.saved > (best?.saved ?? 0)) best = split;
        yield;
      }
      if (best === undefined) return { cell };
      const { column, groups } = best;
      const left = columns.filter((other) => other !== column);
      let next = tree.cells;
      tree.cells += groups.size;
      const branches = new Map<string, Node>();
      for (const [label, group] of groups) branches.set(label, yield* grow(group, left, next++));
      const others = members.filter((member) => !groups.has(labelled[member][column]));
      return { column, branches, others: yield* grow(others, left, cell) };
    }

    tree.#root = yield* grow([...used.keys()], [...labelled[0].keys()], 0);
    return tree;
  }
}
