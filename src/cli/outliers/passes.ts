// One pass scores each row against those before it; two judge it against the whole table.

import { runSteps, runStepsAsync, type Steps } from '../../data/steps.js';
import { count } from '../../data/words.js';
import { type Columns, readCodedBatches } from '../../io/batches.js';
import { kernelsFor } from '../../kernels/backend.js';
import { Engine } from '../../outliers/engine.js';
import { readOptions } from '../../outliers/options.js';
import type { OutlierBatchResult } from '../../outliers/results.js';
import { TableModel } from '../../outliers/whole/table-model.js';
import { LEAST_ROWS } from '../../outliers/whole/tail.js';
import type { Source } from '../source.js';
import { note, Progress } from '../terminal.js';
import type { OutlierFlags } from './flags.js';
import { onLine, requestOf, SCORED_AT_ONCE, type Scan, type Scorer, scan } from './scan.js';

export interface Passes {
  /** `relearned` is two passes of the on-line model: it learns every row, and then scores them. */
  kind: 'one' | 'whole' | 'relearned';
  /** For stderr, unless a flag chose. */
  reason?: string;
}

export function choosePasses(
  { passes, frozen, preset, discount }: OutlierFlags,
  source: Source,
  continues: boolean,
): Passes {
  if (frozen || passes === '1') return { kind: 'one' };
  if (passes === '2') return { kind: continues || preset === 'paper' ? 'relearned' : 'whole' };
  const causes: [boolean, string][] = [
    [continues, 'the run continues a state'],
    [source.isPipe, 'the input is a pipe'],
    [preset === 'paper', 'in the paper'],
    [discount !== undefined, '--discount asks to forget old rows'],
  ];
  const cause = causes.find(([holds]) => holds)?.[1];
  if (cause !== undefined)
    return { kind: 'one', reason: `One pass, as ${cause}: each row is judged by those before it` };
  return {
    kind: 'whole',
    reason: 'Two passes, as the input is a file: each row is judged by all the others (--passes 1 for those before it)',
  };
}

/** Nothing, if the table has too many keys. With `learns`, the on-line model learns the rows as they are scored. */
async function wholeTable({ source, detector, progress, clock }: Scan, learns: boolean): Promise<Scorer | undefined> {
  const threads = Math.ceil(source.threads / SCORED_AT_ONCE);
  const engine = new Engine(readOptions(detector.options), kernelsFor(detector.backend), threads);
  const model = new TableModel(engine);
  const { sample } = model;
  const reading = new Progress('Read', progress.visible);
  try {
    for await (const { columns, release } of readCodedBatches(source, requestOf(detector))) {
      clock?.enter('scoring');
      sample.add(engine.schema.readBatch(columns, sample.rows));
      release?.();
      reading.update(sample.rows, source.table.input.shareRead);
      clock?.enter('reading');
    }
  } finally {
    reading.clear();
  }
  if (sample.overflowed) return undefined;
  const thin = [...sample.keys.values()].filter(({ seen }) => seen < LEAST_ROWS).length;
  if (thin > 0 && thin < sample.keys.size)
    note(`No verdict for ${count(thin, 'key')} with fewer than ${LEAST_ROWS} rows`);
  clock?.enter('scoring');
  runSteps(model.fit());
  const steps = (columns: Columns): Steps<OutlierBatchResult> => {
    if (learns) detector.fit(columns);
    return model.score(engine.schema.readBatch(columns, 0));
  };
  return {
    isFixed: true,
    overlaps: true,
    leastRows: `at least ${LEAST_ROWS}`,
    score: (columns) => runSteps(steps(columns)),
    scoreAsync: (columns) => runStepsAsync(steps(columns)),
    explain: (record) => model.explain(record),
    end: () => model.checkAllScored(),
  };
}

/** Makes any first pass, and returns the one that scores. */
export async function prepareScan(
  { kind, reason }: Passes,
  given: Pick<Scan, 'source' | 'detector' | 'clock'>,
  { frozen, state }: OutlierFlags,
  showsProgress: boolean,
): Promise<Scan> {
  if (reason !== undefined) note(reason);
  const { source, detector, clock } = given;
  const first = {
    ...given,
    scorer: onLine(detector, !frozen),
    progress: new Progress('Scored', showsProgress),
  };
  if (kind === 'one') return first;
  if (kind === 'relearned') await scan({ ...first, progress: new Progress('Learned', showsProgress) });
  const scorer = kind === 'whole' ? await wholeTable(first, state !== undefined) : onLine(detector, false);
  if (scorer === undefined)
    note(`One pass after all, as there are more keys than --max-keys ${detector.options.maxKeys}`);
  clock?.enter('reading');
  return { ...first, source: await source.reread(), scorer: scorer ?? first.scorer };
}
