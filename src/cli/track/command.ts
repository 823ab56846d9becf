// `mixsift track`: groups a long table by time, and gives each step to a tracker.

import { readTrackerOptions } from '../../clusters/options.js';
import { ClusterTracker } from '../../clusters/tracker.js';
import { describe, MixsiftError } from '../../data/errors.js';
import type { MixsiftWarning } from '../../data/warnings.js';
import { count } from '../../data/words.js';
import type { ColumnRequest } from '../../io/batches.js';
import { standardOutput } from '../../io/output.js';
import { USUAL_AGGREGATE } from '../../time/tally.js';
import { TRACK_FORMATS, type TrackFlags } from '../clusters/flags.js';
import { hintAtSkew, noteWarning } from '../clusters/remarks.js';
import { chooseFeatures, describeNumeric, resolveColumnFlags } from '../columns.js';
import { badUsage, checkPaths, chosenFormat } from '../destination.js';
import { lessFileFlags } from '../flags.js';
import type { TrackPage } from '../reports/track.js';
import { Results } from '../results.js';
import { openSource, type Source } from '../source.js';
import { claimState, loadState } from '../state-file.js';
import { note, Progress } from '../terminal.js';
import { counterName } from '../time/plan.js';
import { dateCheck, holdsDates } from '../time-column.js';
import { readWholeTable, type WholeTable } from '../whole-table.js';
import { readBucketSteps, type TrackBuckets } from './buckets.js';
import { ndjsonFormat, rowsFormat, type StepFormat, summaryFormat } from './formats.js';
import { checkAgainstRun, loadRun, notLater, type Run, saveRun } from './state.js';
import { stepInputs } from './step-inputs.js';
import { type Timeline, timelineOf } from './steps.js';
import { Window } from './window.js';

function newBuckets({ every, aggregate, id, window }: TrackFlags, counter: string): TrackBuckets | undefined {
  if (aggregate !== undefined) {
    if (every === undefined) throw badUsage('--aggregate needs --every');
    if (id === undefined) throw badUsage('--aggregate needs --id, the entity whose rows it combines');
    if (window !== undefined && aggregate !== 'sum') throw badUsage('--window sums, so --aggregate can only be sum');
  }
  return every && { every, aggregate: aggregate ?? (window ? 'sum' : USUAL_AGGREGATE), counter, open: undefined };
}

function prepareRun(flags: TrackFlags, source: Source, onWarning: (warning: MixsiftWarning) => void): Run {
  const { columns, ignore, log, time, id, window, every, aggregate, state, ...model } = lessFileFlags(flags);
  const { names, sample, file } = source;
  const { backend, threads } = model;
  const saved =
    state === undefined
      ? undefined
      : loadState(state, false, (bytes) => loadRun(bytes, { backend, threads, onWarning }));
  const counter = counterName(names);
  // How many rows an id has in a step is a feature only on request: for machines that report on time, it is noise.
  const counts = (saved ? saved.buckets && saved.id : every && id) !== undefined && columns?.includes(counter);
  const named = resolveColumnFlags({ columns, ignore, log, time, id }, counts ? [...names, counter] : names);
  if (state !== undefined && saved !== undefined) {
    checkAgainstRun(state, saved, { ...named, window, every, aggregate }, model, names, file);
    const { numeric = [], transform } = saved.tracker.options;
    note(`Continuing the tracker in ${state}, which has taken ${count(saved.tracker.stats.steps, 'step')}`);
    describeNumeric(numeric, transform);
    return saved;
  }
  if (window !== undefined && id === undefined) throw badUsage('--window needs --id, the entity whose rows it sums');
  const buckets = newBuckets(flags, counter);
  if (sample.rows === 0) throw new MixsiftError('INVALID_INPUT', `${file} has a header and no rows`);
  const reserved = new Map([named.time, named.id].flatMap((name) => (name === undefined ? [] : [[name, '']])));
  const tracker = new ClusterTracker({ ...model, ...chooseFeatures(named, source, reserved), onWarning });
  return {
    tracker,
    time: named.time,
    id: named.id,
    window: window === undefined ? undefined : new Window(window),
    buckets,
    last: undefined,
  };
}

/** Less the time. */
function requestOf({ tracker, id, window }: Run): ColumnRequest {
  const { numeric = [], transform = {} } = tracker.options;
  const ids = id === undefined ? [] : [id];
  return {
    numeric,
    text: ids,
    // A refund may be negative, so long as its window's sum is not.
    logged: window === undefined ? Object.keys(transform) : [],
    checks: ids.map((column) => ({ column, expected: 'an id', accepts: Boolean })),
  };
}

async function readSteps(
  run: Run,
  source: Source,
  flags: TrackFlags,
): Promise<{ whole: WholeTable; timeline: Timeline | undefined }> {
  const { time, window, buckets } = run;
  const own = requestOf(run);
  if (buckets !== undefined) return readBucketSteps(run, buckets, source, own, flags);
  const request = holdsDates(source, time)
    ? {
        ...own,
        text: [time, ...own.text],
        checks: [dateCheck(source, time, flags.dateOrder, false), ...(own.checks ?? [])],
      }
    : { ...own, numeric: [...own.numeric, time], required: [time] };
  const whole = await readWholeTable(source, request);
  return {
    whole,
    timeline: whole.rows === 0 ? undefined : timelineOf(source, whole, time, window !== undefined, flags.dateOrder),
  };
}

function checkContinues({ last }: Run, { kind, steps }: Timeline, state: string | undefined, file: string): void {
  if (last !== undefined && (kind !== last.kind || steps[0].value <= last.value))
    throw notLater(state, last.time, file, steps[0].time);
}

async function follow(
  run: Run,
  whole: WholeTable,
  timeline: Timeline,
  format: StepFormat,
  results: Results,
  page: TrackPage | undefined,
): Promise<void> {
  const { numeric = [] } = run.tracker.options;
  const { file, table } = results.source;
  const progress = new Progress(
    'Tracked',
    process.stderr.isTTY && !(process.stdout.isTTY && results.output === standardOutput && format.writesEachStep),
  );
  const skipped: (number | string)[] = [];
  let [steps, rows] = [0, 0];
  try {
    for (const { time, columns, ids, lines, isLargeEnough, locate } of stepInputs(run, whole, timeline, table)) {
      steps++;
      if (!isLargeEnough) skipped.push(time);
      else {
        let text: string;
        try {
          const step = run.tracker.update(columns, { ids, time });
          page?.add(step);
          text = format.step(step, ids, lines);
        } catch (error) {
          throw locate(error);
        }
        await results.print(text);
        rows += (ids ?? lines ?? []).length;
      }
      progress.update(rows, steps / timeline.steps.length);
      // Only between turns of the event loop can Ctrl-C be heard.
      await new Promise(setImmediate);
    }
  } finally {
    progress.clear();
  }
  if (skipped.length === 0) return;
  const cause = `${count(skipped.length, 'step')} with fewer than ${numeric.length + 1} complete rows, the first at ${skipped[0]}`;
  if (skipped.length < steps || run.last?.steps !== steps || steps === 1) return note(`Warning: skipped ${cause}`);
  const remedy = `is ${describe(run.time)} too fine? --every day makes a step of each day, and with --id, --window N sums each entity's last N steps or days`;
  throw new MixsiftError('INVALID_INPUT', `${file} has nothing but ${cause}; ${remedy}`);
}

export async function track(files: string[], flags: TrackFlags): Promise<void> {
  const { criterion, maxComponents, seed, threads, backend, preset, state } = flags;
  checkPaths(files, flags);
  readTrackerOptions({ criterion, maxComponents, seed, threads, backend, preset });
  const formatName = chosenFormat(flags, TRACK_FORMATS) ?? 'ndjson';
  const stateFile = claimState(state);
  const source = await openSource(files, flags, { backend });
  const warnings = new Map<string, { first: MixsiftWarning; time: unknown; steps: number }>();
  const run: Run = prepareRun(flags, source, (warning) => {
    const known = warnings.get(warning.code) ?? { first: warning, time: run.last?.time, steps: 0 };
    warnings.set(warning.code, { ...known, steps: known.steps + 1 });
  });
  const { numeric = [], transform = {} } = run.tracker.options;
  const results = await Results.open(source, flags, stateFile);

  const { whole, timeline } = await readSteps(run, source, flags);
  if (timeline !== undefined) checkContinues(run, timeline, state, source.file);
  if (run.last === undefined) hintAtSkew(whole.numeric, { numeric: [...numeric], transform: Object(transform) });
  const format =
    formatName === 'summary' || formatName === 'ndjson'
      ? { summary: summaryFormat(numeric), ndjson: ndjsonFormat }[formatName]
      : await rowsFormat(results, formatName, run.id !== undefined, (timeline ?? run.last)?.kind === 'date');
  const page = flags.report === undefined ? undefined : new (await import('../reports/track.js')).TrackPage();
  if (timeline !== undefined) await follow(run, whole, timeline, format, results, page);
  for (const { first, time, steps } of warnings.values()) {
    noteWarning(first, `at ${time}${steps > 1 ? `, and likewise at ${count(steps - 1, 'later step')}` : ''}: `);
  }
  await results.print(format.end());
  await results.commit(
    () => page?.html(source.file, numeric) ?? '',
    () => saveRun(run),
  );
}
