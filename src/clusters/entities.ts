// Who is in which cluster, and who moved.
import { describe, MixsiftError, unexpected } from '../data/errors.js';
import { detached, isList, toLabel } from '../data/table.js';

export interface Flow {
  /** A cluster's id at the step before; null for entities that arrived. */
  from: number | null;
  /** A cluster's id now; null for entities that left. */
  to: number | null;
  count: number;
}

/** Each entity's row. 1 and "1" are the same entity. */
export function readIds(ids: unknown, rows: number): Map<string, number> {
  if (!isList(ids) || ids.length !== rows) {
    throw unexpected(
      'INVALID_INPUT',
      `${rows} values, one for each row,`,
      'ids',
      isList(ids) ? `${ids.length}` : describe(ids),
    );
  }
  const rowOf = new Map<string, number>();
  for (let row = 0; row < rows; row++) {
    const id = toLabel(ids[row], 'ids', row);
    if (id === '') throw unexpected('MISSING_VALUE', 'a value', 'ids', describe(ids[row]), { row });
    if (rowOf.has(id)) {
      const message = `expected each id once in a step, got ${describe(id)} at rows ${rowOf.get(id)} and ${row}`;
      throw new MixsiftError('INVALID_INPUT', message, { row });
    }
    rowOf.set(detached(id), row);
  }
  return rowOf;
}

/** The entities of one step. */
export interface Roster {
  rowOf: Map<string, number>;
  /** Each row's cluster, by its place among the step's clusters. */
  places: Int32Array;
  clusters: number;
}

/** How many went from each earlier cluster to each later one. The last row is arrivals, and the last column departures. */
export function crossTable(before: Roster, now: Roster): number[][] {
  const table = Array.from({ length: before.clusters + 1 }, () => new Array<number>(now.clusters + 1).fill(0));
  for (const place of before.places) table[place][now.clusters]++;
  for (const [id, row] of now.rowOf) {
    const earlier = before.rowOf.get(id);
    const from = earlier === undefined ? before.clusters : before.places[earlier];
    table[from][now.places[row]]++;
    if (earlier !== undefined) table[from][now.clusters]--;
  }
  return table;
}

export function flowsOf(table: number[][], fromIds: readonly number[], toIds: readonly number[]): Flow[] {
  const flows = table.flatMap((row, a) =>
    row.map((count, b) => ({ from: fromIds[a] ?? null, to: toIds[b] ?? null, count })),
  );
  const rank = (id: number | null): number => id ?? Number.MAX_SAFE_INTEGER;
  return flows.filter(({ count }) => count > 0).sort((a, b) => rank(a.from) - rank(b.from) || rank(a.to) - rank(b.to));
}
