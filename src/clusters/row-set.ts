// Some rows of a table, grouped by which of their cells hold an amount and cut into tasks for the kernels.
import type { Random } from '../data/random.js';
import type { Steps } from '../data/steps.js';
import { Cell } from '../kernels/cluster-kernels.js';
import type { Frame } from './frame.js';
import { choose } from './sample.js';

const ROWS_A_STEP = 1 << 16;
const ROWS_A_SPLIT = 1 << 12;
const PILOT_ROWS = { least: 2000, aColumn: 50 };

interface Run {
  end: number;
  pattern: number;
}

export class RowSet {
  readonly size: number;
  /** Their lengths depend only on the number of columns, so that sums are the same on any machine. */
  readonly tasks: Uint32Array;

  constructor(
    /** The frame's columns. */
    readonly columns: readonly Float64Array[],
    readonly tableRows: number,
    readonly order: Uint32Array | null,
    readonly patterns: Uint32Array,
    readonly runs: readonly Run[],
  ) {
    const taskRows = 128 * Math.min(Math.max(Math.floor(1024 / columns.length ** 2), 2), 16);
    const tasks: number[] = [];
    let from = 0;
    for (const { end, pattern } of runs) {
      for (; from < end; from = Math.min(from + taskRows, end))
        tasks.push(from, Math.min(from + taskRows, end), pattern);
    }
    this.size = from;
    this.tasks = Uint32Array.from(tasks);
  }

  rowAt(place: number): number {
    return this.order === null ? place : this.order[place];
  }

  /** A part on which to try things cheaply; this very set, unless that would be under half of it. */
  pilot(random: Random, share = 1): RowSet {
    const most = Math.ceil(share * PILOT_ROWS.least) + PILOT_ROWS.aColumn * this.columns.length;
    if (this.size <= 2 * most) return this;
    const places = choose(this.size, most, null, random);
    let taken = 0;
    const runs = this.runs.map(({ end, pattern }) => {
      while (taken < most && places[taken] < end) taken++;
      return { end: taken, pattern };
    });
    const order = places.map((place) => this.rowAt(place));
    return new RowSet(this.columns, this.tableRows, order, this.patterns, runs);
  }

  /** One set for each label. `labels` is by row of the table. */
  *split(labels: Int32Array, count: number): Steps<RowSet[]> {
    const parts = Array.from({ length: count }, () => ({ order: [] as number[], runs: [] as Run[] }));
    let place = 0;
    for (const { end, pattern } of this.runs) {
      for (; place < end; place++) {
        parts[labels[this.rowAt(place)]].order.push(this.rowAt(place));
        if (place % ROWS_A_SPLIT === 0) yield;
      }
      for (const { order, runs } of parts) runs.push({ end: order.length, pattern });
    }
    return parts.map(
      ({ order, runs }) => new RowSet(this.columns, this.tableRows, new Uint32Array(order), this.patterns, runs),
    );
  }
}

/** Each row's pattern so far, refined one column at a time. */
class Patterns {
  readonly ofRow: Uint32Array;
  cells: Cell[][] = [[]];

  constructor(
    readonly members: Uint32Array | null,
    size: number,
  ) {
    this.ofRow = new Uint32Array(size);
  }

  *refine(column: Float64Array, spike: number): Steps<void> {
    const finer = new Int32Array(3 * this.cells.length).fill(-1);
    const cells: Cell[][] = [];
    const refineRows = (from: number, to: number): void => {
      const { ofRow, members } = this;
      for (let i = from; i < to; i++) {
        const value = column[members === null ? i : members[i]];
        const cell = value === spike ? Cell.Spike : Number.isNaN(value) ? Cell.Missing : Cell.Amount;
        const key = 3 * ofRow[i] + cell;
        if (finer[key] < 0) finer[key] = cells.push([...this.cells[ofRow[i]], cell]) - 1;
        ofRow[i] = finer[key];
      }
    };
    yield* this.#inSteps(refineRows);
    this.cells = cells;
  }

  *#inSteps(pass: (from: number, to: number) => void): Steps<void> {
    for (let from = 0; from < this.ofRow.length; from += ROWS_A_STEP) {
      pass(from, Math.min(from + ROWS_A_STEP, this.ofRow.length));
      yield;
    }
  }

  *sort(): Steps<{ order: Uint32Array; runs: Run[] }> {
    const { ofRow, members } = this;
    const next = new Uint32Array(this.cells.length + 1);
    yield* this.#inSteps((from, to) => {
      for (let i = from; i < to; i++) next[ofRow[i] + 1]++;
    });
    for (let pattern = 1; pattern < next.length; pattern++) next[pattern] += next[pattern - 1];
    const runs = this.cells.map((_, pattern) => ({ end: next[pattern + 1], pattern }));
    const order = new Uint32Array(ofRow.length);
    yield* this.#inSteps((from, to) => {
      for (let i = from; i < to; i++) order[next[ofRow[i]]++] = members === null ? i : members[i];
    });
    return { order, runs };
  }
}

/** The rows in `members`, or all. Unless `mayHaveGaps`, they must be complete. */
export function* rowSetOf(
  frame: Frame,
  table: readonly Float64Array[],
  mayHaveGaps: boolean,
  members: Uint32Array | null = null,
): Steps<RowSet> {
  const columns = frame.used.map((j) => table[j]);
  const rows = table[0].length;
  const size = members?.length ?? rows;
  if (!mayHaveGaps && frame.spikes.every(Number.isNaN)) {
    return new RowSet(columns, rows, members, new Uint32Array(columns.length), [{ end: size, pattern: 0 }]);
  }
  const patterns = new Patterns(members, size);
  for (const [j, column] of columns.entries()) yield* patterns.refine(column, frame.spikes[j]);
  const { order, runs } = yield* patterns.sort();
  return new RowSet(columns, rows, order, Uint32Array.from(patterns.cells.flat()), runs);
}
