// `mixsift incidents` with `--follow` or `--state`: takes rows as they come.
import { readInput } from '../../changes/input.js';
import { runSteps } from '../../data/steps.js';
import { count } from '../../data/words.js';
import { Monitor, newState } from '../../incidents/monitor.js';
import { optionsOf, readOptions } from '../../incidents/options.js';
import { WARM_UP_ROWS } from '../../incidents/plan.js';
import type { Incident } from '../../incidents/results.js';
import { atLine, type Batch, readBatches, takeRows } from '../../io/batches.js';
import { kernelsFor } from '../../kernels/backend.js';
import { Trace } from '../../report/incidents/trace.js';
import type { BucketTable } from '../../time/buckets.js';
import { requestOf } from '../changes/series.js';
import { warn } from '../changes/whole.js';
import { note } from '../terminal.js';
import { isoDate, timedBatches } from '../time/clock.js';
import type { BucketFollower } from '../time/follow.js';
import { bucketFollower } from '../time/state.js';
import type { IncidentFlags } from './flags.js';
import { incidentWriter } from './formats.js';
import { OrderCheck } from './order.js';
import { type SavedRun, saveRun } from './state.js';
import { fieldsOf, isDrawn, type Job, noteOutcome, type Outcome, pageOf, writeResult } from './write.js';

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;
/** Under `--follow`, so that memory stays flat. */
const MOST_KEPT = 10_000;

class Run {
  readonly monitor: Monitor;
  readonly buckets: BucketFollower | undefined;
  /** Rows that the state had seen already. */
  repeated = 0;
  readonly #trace: Trace;
  readonly #closed: Incident[] = [];
  readonly #rowsBefore: number;
  readonly #seenUpTo: Map<string, number | undefined>;
  #untimed = 0;

  constructor(
    readonly job: Job,
    saved: SavedRun | undefined,
    readonly follows: boolean,
  ) {
    const { columns, model, plan, results } = job;
    const { backend, onClose, onWarning, ...settings } = readOptions({
      ...(saved && optionsOf(saved.settings)),
      ...model,
      ...columns,
    });
    this.#trace = new Trace(fieldsOf(columns));
    const observer = (follows ? results.flags.report !== undefined : isDrawn(job)) ? this.#trace.observe : undefined;
    const state = saved?.state ?? newState(settings);
    this.monitor = new Monitor(state, settings, kernelsFor(backend), warn, observer);
    this.#rowsBefore = state.rows;
    this.#seenUpTo = new Map(Array.from(state.series, ([key, { latestTime }]) => [key, latestTime]));
    this.buckets = plan && bucketFollower(plan, results.source, settings.maxKeys, saved?.buckets);
  }

  #dated(incident: Incident): Incident {
    const { clock, plan } = this.job;
    if (!clock?.hasDates || typeof incident.time !== 'number') return incident;
    return { ...incident, time: isoDate(incident.time, plan?.choice.every.isWholeDays) };
  }

  /** Returns what was raised, and what was closed. */
  #take(table: object): Incident[] {
    const { settings, kernels } = this.monitor;
    const input = runSteps(readInput(table, settings, kernels));
    if (input.times?.hasGaps) this.#untimed += input.times.values.filter(Number.isNaN).length;
    const incidents = this.monitor.take(input).map(({ incident }) => this.#dated(incident));
    for (const incident of incidents) if (!incident.isOpen) this.#closed.push(incident);
    if (this.follows && this.#closed.length > 2 * MOST_KEPT) this.#closed.splice(0, this.#closed.length - MOST_KEPT);
    return incidents;
  }

  /** A file that has only grown since the last run can be given whole. */
  #unseen(batch: Batch<string[]>): Batch<string[]> {
    const { time, key } = this.job.columns;
    if (time === undefined || this.#seenUpTo.size === 0) return batch;
    const times = batch.columns[time] as Float64Array;
    const keyAt = (row: number): string => (key === undefined ? '' : String(batch.columns[key][row]));
    const rows = [...times.keys()].filter((row) => !(times[row] <= (this.#seenUpTo.get(keyAt(row)) ?? NaN)));
    this.repeated += times.length - rows.length;
    return rows.length < times.length ? takeRows(batch, rows) : batch;
  }

  takeRows(given: Batch<string[]>): Incident[] {
    if (this.buckets !== undefined) return this.takeBuckets(this.buckets, this.buckets.take(given));
    const { block, columns } = this.#unseen(given);
    try {
      return this.#take(columns);
    } catch (error) {
      throw atLine(error, (row) => block.lines[row], this.job.results.source.table);
    }
  }

  takeBuckets({ plan }: BucketFollower, tables: Iterable<BucketTable>): Incident[] {
    return Array.from(tables, (table) => this.#take(plan.columnsOf(table))).flat();
  }

  /** Has the incidents of this run's rows, and if these were all seen before, those that hold at the last of them. */
  readonly outcome = (): Outcome => {
    const { state, open, series } = this.monitor;
    const rows = state.rows - this.#rowsBefore;
    const isAtEnd = ({ key = '' }: Incident): boolean => {
      const own = state.series.get(key);
      return rows === 0 && own !== undefined && own.open?.last === own.rows - 1;
    };
    const incidents = [...this.#closed, ...open.map((incident) => this.#dated(incident))]
      .filter((incident) => incident.end > this.#rowsBefore || isAtEnd(incident))
      .sort((a, b) => a.detectedAt - b.detectedAt);
    const result = { incidents, series, warmUp: WARM_UP_ROWS, skippedRows: this.#untimed };
    return { result, columns: this.job.columns, hasDates: this.job.clock?.hasDates === true, trace: this.#trace, rows };
  };
}

/** Returns how many incidents this run's rows are part of. */
export async function watchOnline(job: Job, saved: SavedRun | undefined, flags: IncidentFlags): Promise<number> {
  const { results, columns, clock, plan, format } = job;
  const { source } = results;
  const follows = flags.follow === true;
  const run = new Run(job, saved, follows);
  const { monitor, buckets } = run;
  const parts = [await pageOf(results, run.outcome), () => saveRun(monitor, buckets)] as const;
  const writeNow =
    follows && format !== 'json' ? await incidentWriter(results, format, columns, clock?.hasDates === true) : undefined;
  // Only a person is told that an incident is over: a program gets each once.
  const write = (incidents: Incident[]) => writeNow?.(incidents.filter(({ isOpen }) => isOpen || format === 'summary'));
  const commit = (): void => results.commitAtOnce(...parts);
  // A signal is how following usually ends. It is handled between blocks, when all that was found has been written.
  if (follows) for (const signal of SIGNALS) process.prependListener(signal, commit);
  const order = buckets ? undefined : new OrderCheck(columns, source);
  const request = plan?.request ?? requestOf(columns);
  try {
    for await (const batch of clock ? timedBatches(source, request, clock) : readBatches(source, request)) {
      order?.see(batch);
      await write(run.takeRows(batch));
    }
    if (buckets) await write(run.takeBuckets(buckets, buckets.end(flags.state !== undefined)));
  } finally {
    for (const signal of SIGNALS) process.off(signal, commit);
  }
  if (run.repeated > 0) note(`Skipped ${count(run.repeated, 'row')} no later than the last that the state has seen`);
  const outcome = run.outcome();
  if (follows) noteOutcome(outcome, true);
  else await writeResult(results, format, outcome);
  await results.commit(...parts);
  return outcome.result.incidents.length;
}
