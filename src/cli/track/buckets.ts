// `track --every`: the rows of one bucket of time are a step.
import { gather } from '../../data/numeric-table.js';
import type { ColumnRequest } from '../../io/batches.js';
import { type Extent, extend, partialEnds } from '../../time/edges.js';
import type { Interval } from '../../time/interval.js';
import { type Aggregate, Tally } from '../../time/tally.js';
import type { TrackFlags } from '../clusters/flags.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { type Clock, clockOf, intervalOn, timedBatches } from '../time/clock.js';
import { dropStrays, noteKept, notePartial, timeText } from '../time/ends.js';
import type { BucketChoice } from '../time/plan.js';
import { readWholeTable, type WholeTable } from '../whole-table.js';
import { notLater, type Run } from './state.js';
import type { Timeline, TimeStep } from './steps.js';

export interface EntityRows {
  times: Float64Array;
  lines: Float64Array;
  /** The tracker's features. */
  columns: Float64Array[];
  ids: string[] | undefined;
}

export interface TrackBuckets extends BucketChoice {
  /** The rows of the last bucket, which the next run may add to. */
  open: EntityRows | undefined;
}

interface Group extends Extent {
  members: number[];
}

function pick({ times, lines, columns, ids }: EntityRows, members: readonly number[]): EntityRows {
  const rows = Uint32Array.from(members);
  return {
    times: gather(times, rows),
    lines: gather(lines, rows),
    columns: columns.map((column) => gather(column, rows)),
    ids: ids && members.map((row) => ids[row]),
  };
}

function concat(parts: readonly EntityRows[]): EntityRows {
  const join = (of: (part: EntityRows) => Float64Array): Float64Array => {
    const joined = new Float64Array(parts.reduce((sum, part) => sum + part.times.length, 0));
    let at = 0;
    for (const part of parts) {
      joined.set(of(part), at);
      at += part.times.length;
    }
    return joined;
  };
  return {
    times: join(({ times }) => times),
    lines: join(({ lines }) => lines),
    columns: parts[0].columns.map((_, j) => join(({ columns }) => columns[j])),
    ids: parts[0].ids && parts.flatMap(({ ids = [] }) => ids),
  };
}

async function readRows(
  run: Run,
  counter: string,
  source: Source,
  request: ColumnRequest,
  clock: Clock,
): Promise<EntityRows> {
  const own = { ...request, numeric: request.numeric.filter((name) => name !== counter) };
  // Every row must belong to a step.
  const read: Clock['read'] = (cell) => (Number.isNaN(clock.read(cell)) ? undefined : clock.read(cell));
  const batches = timedBatches(source, own, { ...clock, read });
  const { rows, numeric, text, lines } = await readWholeTable(
    source,
    { ...own, numeric: [...own.numeric, run.time] },
    batches,
  );
  const ids = run.id === undefined ? undefined : text[run.id];
  return {
    times: numeric[run.time],
    lines,
    columns: request.numeric.map((name) => (name === counter ? new Float64Array(rows).fill(1) : numeric[name])),
    ids: ids && Array.from(ids.codes, (code) => ids.values[code]),
  };
}

function groupsOf({ times, lines }: EntityRows, interval: Interval): Group[] {
  const groups = new Map<number, Group>();
  for (const [row, time] of times.entries()) {
    const bucket = interval.bucketOf(time);
    const group = groups.get(bucket) ?? { bucket, rows: 0, first: time, last: time, line: lines[row], members: [] };
    if (group.rows === 0) groups.set(bucket, group);
    extend(group, time);
    group.members.push(row);
  }
  return [...groups.values()].sort((a, b) => a.bucket - b.bucket);
}

/** One row for each id, at the line of its first. */
function aggregateById(
  rows: EntityRows,
  members: readonly number[],
  aggregate: Aggregate,
  counted: number,
): EntityRows {
  const { ids, columns } = rows;
  if (ids === undefined) return pick(rows, members);
  const tallies = new Map<string, { row: number; tally: Tally }>();
  for (const row of members) {
    const own = tallies.get(ids[row]) ?? { row, tally: new Tally(aggregate, columns.length) };
    if (own.tally.rows === 0) tallies.set(ids[row], own);
    own.tally.add(columns, row);
  }
  const all = [...tallies.values()];
  return {
    ...pick(
      rows,
      all.map(({ row }) => row),
    ),
    columns: columns.map((_, j) =>
      Float64Array.from(all, ({ tally }) => (j === counted ? tally.rows : tally.result(j))),
    ),
  };
}

function tableOf({ lines, columns, ids }: EntityRows, numeric: readonly string[], id: string | undefined): WholeTable {
  const values = [...new Set(ids)];
  const codeOf = new Map(values.map((value, code) => [value, code]));
  return {
    rows: lines.length,
    numeric: Object.fromEntries(numeric.map((name, j) => [name, columns[j]])),
    text:
      id === undefined
        ? {}
        : { [id]: { values, codes: Uint32Array.from(ids ?? [], (value) => codeOf.get(value) as number) } },
    lines,
  };
}

/** With `--state`, it moves the last bucket's rows to `buckets.open`. There is no timeline if no bucket is left. */
export async function readBucketSteps(
  run: Run,
  buckets: TrackBuckets,
  source: Source,
  request: ColumnRequest,
  { dateOrder, state }: TrackFlags,
): Promise<{ whole: WholeTable; timeline: Timeline | undefined }> {
  const { every, aggregate, counter, open } = buckets;
  const clock = await clockOf(source, run.time, { dateOrder, every, looksAhead: true });
  const interval = intervalOn(clock, every);
  const shown = (time: number): number | string => timeText(clock, interval, time);
  note(`Steps of ${every.name}${run.id === undefined ? '' : `, with the ${aggregate} of each ${run.id}'s rows`}`);
  const own = await readRows(run, counter, source, request, clock);
  const reached = open?.times.reduce((a, b) => Math.max(a, b), -Infinity) ?? -Infinity;
  const start = own.times.reduce((a, b) => Math.min(a, b), Infinity);
  if (start <= reached) throw notLater(state, shown(reached), source.file, shown(start));
  const rows = open === undefined ? own : concat([open, own]);

  let groups = dropStrays(groupsOf(rows, interval), clock, source);
  const held = state === undefined ? undefined : groups.at(-1);
  const partial = partialEnds(groups, interval).filter(
    (group) => group !== held && (run.last === undefined || group !== groups[0]),
  );
  notePartial(partial, clock, interval);
  groups = groups.filter((group) => group !== held && !partial.includes(group));
  if (held !== undefined) {
    buckets.open = pick(rows, held.members);
    noteKept([held], clock, interval);
  }

  const parts = groups.map(({ members }) => aggregateById(rows, members, aggregate, request.numeric.indexOf(counter)));
  let next = 0;
  const steps = groups.map(({ bucket }, i): TimeStep => {
    const value = interval.startOf(bucket);
    return { value, time: shown(value), position: bucket, rows: Uint32Array.from(parts[i].times, () => next++) };
  });
  return {
    whole: tableOf(concat([pick(rows, []), ...parts]), request.numeric, run.id),
    timeline: steps.length === 0 ? undefined : { kind: clock.hasDates ? 'date' : 'number', steps },
  };
}
