// Turns a series' findings into results that speak of the input's rows.
import type { Steps } from '../data/steps.js';
import type { Grid } from '../time/seasons/slots.js';
import type { Findings } from './analyse.js';
import { labelRegimes } from './regimes.js';
import type { ChangePoint, ChangeResult, ColumnTransform, Season, Time } from './results.js';
import type { Search, SeriesChange } from './search.js';

/** How a series' rows relate to the input. */
export interface Origin {
  key: string | undefined;
  grid: Grid;
  rowOf(row: number): number;
  timeOf(row: number): Time | undefined;
}

/** The search that had the most of a column's rows. */
export function searchOf({ searches }: Findings, name: string): Search {
  return searches.findLast(({ columns }) => columns.some((column) => column.name === name)) ?? searches[0];
}

export function inInput({ at, until, range, saved, effects }: SeriesChange, origin: Origin): ChangePoint {
  const time = origin.timeOf(at);
  return {
    index: origin.rowOf(at),
    ...(until !== undefined && { until: origin.rowOf(until) }),
    ...(time !== undefined && { time }),
    ...(origin.key !== undefined && { key: origin.key }),
    range: [origin.rowOf(range[0]), origin.rowOf(range[1])],
    saved,
    effects,
  };
}

export function seasonsOf({ columns }: Findings, { key, grid }: Origin): Season[] {
  return columns.flatMap(({ name: column, season }) =>
    (season?.periods ?? []).map((period): Season => {
      const name = grid.cycles.find((cycle) => cycle.period === period)?.name;
      const kind = season?.isMultiplicative ? 'multiplicative' : 'additive';
      return { column, ...(key !== undefined && { key }), period, ...(name && { name }), kind };
    }),
  );
}

function transformsOf({ columns }: Findings, { key }: Origin): ColumnTransform[] {
  return columns.flatMap(({ name: column, total, isRanked }) =>
    [...(total ? ['rate' as const] : []), ...(isRanked ? ['ranks' as const] : [])].map((kind) => ({
      column,
      ...(key !== undefined && { key }),
      kind,
    })),
  );
}

/** Segments are of one regime if every search says so of their last rows. Neighbours never are. */
function* regimesOf({ searches }: Findings, ends: number[]): Steps<number[]> {
  const signatures = ends.map(() => '');
  for (const { analysis, bounds, present } of searches) {
    const labels = analysis.found ? yield* labelRegimes(analysis.found) : [0];
    for (let i = 0, own = 0; i < ends.length; i++) {
      while (bounds[own + 1] < present.placeOf(ends[i])) own++;
      signatures[i] += ` ${labels[own]}`;
    }
  }
  const known = new Map<string, number>();
  for (let i = 0; i < ends.length; i++) {
    if (signatures[i] === signatures[i - 1]) signatures[i] += ` after ${i}`;
    if (!known.has(signatures[i])) known.set(signatures[i], known.size);
  }
  return signatures.map((signature) => known.get(signature) as number);
}

/** Appends `changes`, which are some of the findings', and the segments between them to `result`. */
export function* reportSeries(
  findings: Findings,
  changes: SeriesChange[],
  origin: Origin,
  result: Required<ChangeResult>,
): Steps<void> {
  const { columns, searches, used, complete } = findings;
  const bounds = [0, ...changes.map(({ at }) => at), used.all];
  const regimes = yield* regimesOf(findings, bounds.slice(1));
  const describe = (name: string, from: number, to: number) => searchOf(findings, name).describe(name, from, to);
  for (let i = 0; i < bounds.length - 1; i++) {
    const [from, to] = [used.placeOf(bounds[i]), used.placeOf(bounds[i + 1])];
    if (i > 0) result.changePoints.push(inInput(changes[i - 1], origin));
    // After a ramp, the segment is told by the level that it reached.
    const settled = changes[i - 1]?.until ?? bounds[i];
    result.segments.push({
      start: origin.rowOf(used.rowOf(from)),
      end: origin.rowOf(used.rowOf(to - 1)) + 1,
      rows: complete.placeOf(bounds[i + 1]) - complete.placeOf(bounds[i]),
      ...(origin.key !== undefined && { key: origin.key }),
      regime: regimes[i],
      model: searches[0].model,
      columns: Object.fromEntries(columns.map(({ name }) => [name, describe(name, settled, bounds[i + 1])])),
    });
    yield;
  }
  result.seasons.push(...seasonsOf(findings, origin));
  result.transforms.push(...transformsOf(findings, origin));
}
