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

/** The rows used, summed by their combination of categories. These members are what the tree divides. */
interface Members {
  /** Each one's code. They are in the order of the rows, which does not depend on how the table came. */
  codes: number[];
  sizes: number[];
  /** By member and column: the count of the ranks, their sum, and their sum of squares. */
  moments: Float64Array;
}

function addRanks(ranks: Float64Array, memberOf: Int32Array, width: number, moments: Float64Array): void {
  for (let i = 0; i < ranks.length; i++) {
    const rank = ranks[i];
    if (Number.isNaN(rank)) continue;
    const at = memberOf[i] * width;
    moments[at] += 1;
    moments[at + 1] += rank;
    moments[at + 2] += rank * rank;
  }
}

function* membersOf(rows: Rows, used: Int32Array, codeOf: Uint32Array, combinations: number): Steps<Members> {
  const [codes, sizes]: number[][] = [[], []];
  const byCode = new Int32Array(combinations).fill(-1);
  const memberOf = new Int32Array(used.length);
  yield* inSlices(used.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const code = codeOf[used[i]];
      if (byCode[code] < 0) {
        byCode[code] = codes.push(code) - 1;
        sizes.push(0);
      }
      memberOf[i] = byCode[code];
      sizes[memberOf[i]]++;
    }
  });
  const width = 3 * rows.dimensions;
  const moments = new Float64Array(codes.length * width);
  for (let j = 0; j < rows.dimensions; j++) {
    addRanks(yield* ranksOf(rows, j, used), memberOf, width, moments.subarray(3 * j));
    yield;
  }
  return { codes, sizes, moments };
}

/** Adds some members to their groups' sizes and moments. */
function addMembers(
  all: Members,
  members: Int32Array,
  groupOf: Int32Array,
  sizes: Int32Array,
  moments: Float64Array,
): void {
  const width = moments.length / sizes.length;
  for (const member of members) {
    const group = groupOf[member];
    sizes[group] += all.sizes[member];
    for (let k = 0; k < width; k++) moments[group * width + k] += all.moments[member * width + k];
  }
}

/** One categorical column of the members. Labels with too few rows for a cell share group 0. */
interface Grouping {
  labels: string[];
  groupOf: Int32Array;
}

function groupingOf({ codes, sizes }: Members, combinations: string[][], column: number): Grouping {
  const own = codes.map((code) => combinations[code][column]);
  const counts = new Map<string, number>();
  for (const [member, label] of own.entries()) counts.set(label, (counts.get(label) ?? 0) + sizes[member]);
  const labels = ['', ...[...counts.keys()].filter((label) => (counts.get(label) ?? 0) >= LEAST_ROWS).sort()];
  const groups = new Map(labels.slice(1).map((label, i) => [label, i + 1]));
  return { labels, groupOf: Int32Array.from(own, (label) => groups.get(label) ?? 0) };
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
    const all = yield* membersOf(rows, used, codes, combinations.length);
    const groupings: Grouping[] = [];
    for (const column of combinations[0].keys()) {
      groupings.push(groupingOf(all, combinations, column));
      yield;
    }
    const whole = { labels: [''], groupOf: new Int32Array(all.codes.length) };
    const width = 3 * dimensions;

    function* momentsBy(members: Int32Array, { labels, groupOf }: Grouping): Steps<[Int32Array, Float64Array]> {
      const sizes = new Int32Array(labels.length);
      const moments = new Float64Array(labels.length * width);
      yield* inSlices(members.length, (from, to) =>
        addMembers(all, members.subarray(from, to), groupOf, sizes, moments),
      );
      return [sizes, moments];
    }

    function* splitBy(members: Int32Array, column: number, size: number, parent: Float64Array): Steps<Split> {
      const [sizes, moments] = yield* momentsBy(members, groupings[column]);
      const priced: { group: number; saved: number }[] = [];
      for (let group = 1; group < sizes.length; group++) {
        if (sizes[group] < LEAST_ROWS || sizes[group] === size) continue;
        const saved = saving(moments.subarray(group * width, (group + 1) * width), parent);
        if (saved > 0) priced.push({ group, saved });
      }
      const best = priced.sort((a, b) => b.saved - a.saved).slice(0, mostCells - tree.cells);
      return { column, groups: best.map(({ group }) => group), saved: best.reduce((sum, { saved }) => sum + saved, 0) };
    }

    function* grow(members: Int32Array, columns: number[], cell: number): Steps<Node> {
      const [[size], parent] = yield* momentsBy(members, whole);
      let best: Split | undefined;
      for (const column of columns) {
        const split = yield* splitBy(members, column, size, parent);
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

    tree.#root = yield* grow(counting(all.codes.length), [...groupings.keys()], 0);
    return tree;
  }
}
