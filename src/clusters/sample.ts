// Which rows a fit may use, and a sample of them.
import { gather, type NumericTable } from '../data/numeric-table.js';
import { Random } from '../data/random.js';
import type { Steps } from '../data/steps.js';

const ROWS_A_STEP = 1 << 14;

/** The rows with no missing cell; null if that is all of them. */
export function* completeRows({ rows, columns, hasGaps }: NumericTable): Steps<Uint32Array | null> {
  if (!hasGaps) return null;
  const complete = new Uint32Array(rows);
  const keep = (from: number, to: number, kept: number): number => {
    let end = kept;
    for (let i = from; i < to; i++) {
      let j = 0;
      while (j < columns.length && !Number.isNaN(columns[j][i])) j++;
      if (j === columns.length) complete[end++] = i;
    }
    return end;
  };
  let count = 0;
  for (let from = 0; from < rows; from += ROWS_A_STEP) {
    count = keep(from, Math.min(from + ROWS_A_STEP, rows), count);
    yield;
  }
  return complete.subarray(0, count);
}

/** At most `most` of the `members`: one from each equal stretch, so that sorted or periodic rows are drawn fairly. */
export function choose(size: number, most: number, members: Uint32Array | null, random: Random): Uint32Array {
  const chosen = new Uint32Array(Math.min(size, most));
  for (let i = 0; i < chosen.length; i++) {
    const start = Math.floor((i * size) / chosen.length);
    const place = start + random.below(Math.floor(((i + 1) * size) / chosen.length) - start);
    chosen[i] = members === null ? place : members[place];
  }
  return chosen;
}

/** The columns of at most `most` of the `members`. */
export function* sampleOf(
  { rows, columns }: NumericTable,
  members: Uint32Array | null,
  most: number,
  seed: number,
): Steps<Float64Array[]> {
  const size = members?.length ?? rows;
  if (members === null && size <= most) return columns;
  yield;
  const chosen = choose(size, most, members, new Random(seed));
  const sample: Float64Array[] = [];
  for (const column of columns) {
    yield;
    sample.push(gather(column, chosen));
  }
  return sample;
}
