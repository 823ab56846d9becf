// One list of changes from several searches and from the jumps of running totals.
import type { Steps } from '../data/steps.js';
import { MOST_EFFECTS } from './effects.js';
import type { Settings } from './options.js';
import type { PreparedColumn } from './prepare/column.js';
import type { PresentRows } from './prepare/present-rows.js';
import type { ChangeEffect } from './results.js';
import type { Search, SeriesChange } from './search.js';

interface Proposal {
  change: SeriesChange;
  /** Absent for a jump. */
  source?: { search: Search; bound: number };
}

function jumpsOf(columns: PreparedColumn[], used: PresentRows, minSize: number): Proposal[] {
  return columns.flatMap(({ name, total }) =>
    (total?.jumps ?? []).flatMap(({ row, before, after, surprise }): Proposal[] => {
      const place = used.placeOf(row);
      if (place < minSize || used.count - place < minSize) return [];
      const at = used.rowOf(place);
      const effects: ChangeEffect[] = [{ kind: 'level', columns: [name], before, after }];
      return [{ change: { at, range: [at, at], saved: surprise, effects, minSize } }];
    }),
  );
}

/** Whether a change still pays between the changes that are already taken. */
function stillPays({ change, source }: Proposal, before: number, after: number): boolean {
  const cost = source?.search.analysis.found?.cost;
  if (source === undefined || cost === undefined)
    return Math.min(change.at - before, after - change.at) >= change.minSize;
  const { bounds, present } = source.search;
  const [first, at, last] = bounds.slice(source.bound - 1, source.bound + 2);
  const [from, to] = [Math.max(first, present.placeOf(before)), Math.min(last, present.placeOf(after))];
  if (from === first && to === last) return true;
  return from < at && at < to && cost.of(from, to) - cost.of(from, at) - cost.of(at, to) > cost.penalty;
}

function credit({ effects }: SeriesChange, others: ChangeEffect[]): void {
  for (const other of others) {
    const isKnown = effects.some(({ kind, columns }) => kind === other.kind && `${columns}` === `${other.columns}`);
    if (!isKnown && effects.length < MOST_EFFECTS) effects.push(other);
  }
}

/** Jumps come first, then what was found on more rows, then the clearer. What does not pay joins its neighbour. */
export function* mergeChanges(
  searches: Search[],
  columns: PreparedColumn[],
  used: PresentRows,
  { minSize }: Settings,
): Steps<SeriesChange[]> {
  const proposals = jumpsOf(columns, used, minSize);
  const isAlone = proposals.length === 0 && searches.length === 1;
  for (const search of searches) {
    for (let bound = 1; bound < search.bounds.length - 1; bound++) {
      const change = search.change(bound);
      if (change !== undefined) proposals.push({ change, source: { search, bound } });
      yield;
    }
  }
  if (isAlone) return proposals.map(({ change }) => change);

  const rowsOf = ({ source }: Proposal): number => source?.search.present.count ?? used.all + 1;
  proposals.sort((a, b) => rowsOf(b) - rowsOf(a) || b.change.saved - a.change.saved);
  const taken: SeriesChange[] = [];
  for (const proposal of proposals) {
    const { change } = proposal;
    const place = taken.findLastIndex(({ at }) => at <= change.at) + 1;
    const [before, after] = [taken[place - 1], taken[place]];
    const [from, to] = [before?.until ?? before?.at ?? -Infinity, after?.at ?? Infinity];
    if (stillPays(proposal, from, to) && (change.until ?? 0) < to) taken.splice(place, 0, change);
    else credit(change.at - from <= to - change.at ? before : after, change.effects);
    yield;
  }
  return taken;
}
