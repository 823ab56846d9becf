// The whole of GaussianMixture's fit, and what is kept of it.

import { MixsiftError } from '../data/errors.js';
import { isObject } from '../data/options.js';
import { Random } from '../data/random.js';
import type { Snapshot } from '../data/snapshot.js';
import { between, type Steps } from '../data/steps.js';
import type { MixsiftWarning } from '../data/warnings.js';
import type { Kernels } from '../kernels/kernels.js';
import type { Fit, Judge } from './judge.js';
import { Model } from './model.js';
import type { MixtureSettings } from './options.js';
import { finalFit, problemOf, warningsOf } from './problem.js';
import { type Cluster, profilesOf } from './profiles.js';
import { check, modelFromArray, savedSchema } from './saved.js';
import type { Schema } from './schema.js';
import { Search } from './search.js';

const ROWS_A_STEP = 1 << 17;

export interface MixtureStats {
  rows: number;
  /** Left out of the fit for a missing value. */
  incompleteRows: number;
  /** Seen by the search: all the complete rows, or a sample of a large table. */
  searchedRows: number;
  strayRows: number;
  /** Of the final fit, to all the complete rows. */
  logLikelihood: number;
  iterations: number;
  converged: boolean;
  /** Whether K is `maxComponents`, so that there may be more. */
  reachedMaxComponents: boolean;
}

export interface FitReport {
  codeLength: number;
  codeLengths: { k: number; codeLength: number }[];
  stats: MixtureStats;
}

export interface Fitted {
  schema: Schema;
  model: Model;
  clusters: Cluster[];
  report: FitReport;
  labels: Int32Array;
  isStray: Uint8Array;
}

function* choose(judge: Judge, { components, maxComponents, restarts, seed }: MixtureSettings): Steps<Fit> {
  const search = new Search(judge, new Random(seed), maxComponents);
  if (components === 'auto') return yield* between(0.7, 1, search.climb(yield* between(0, 0.7, search.survey())));
  const needed = components * (judge.em.at.d + 1);
  if (judge.rows.size < needed) {
    const expected = `at least ${needed} complete rows for ${components} components`;
    throw new MixsiftError('INVALID_INPUT', `expected ${expected}, got ${judge.rows.size}`);
  }
  const fit = yield* search.fixed(components, restarts);
  if (fit !== undefined) return fit;
  throw new MixsiftError(
    'INVALID_INPUT',
    `expected at least ${components} different rows for ${components} components, got fewer`,
  );
}

function* countStrays(isStray: Uint8Array): Steps<number> {
  let count = 0;
  for (let from = 0; from < isStray.length; from += ROWS_A_STEP) {
    const part = isStray.subarray(from, from + ROWS_A_STEP);
    for (let at = part.indexOf(1); at >= 0; at = part.indexOf(1, at + 1)) count++;
    yield;
  }
  return count;
}

export function* fitMixture(
  given: unknown,
  schema: Schema,
  settings: MixtureSettings,
  kernels: Kernels,
  threads: number,
): Steps<[Fitted, MixsiftWarning[]]> {
  const table = yield* schema.read(given, kernels);
  const problem = yield* problemOf(table, settings, kernels, threads);
  const { judge, complete } = problem;
  const searchShare = 0.95 / (1 + table.rows / 1e6);
  const fit = yield* between(0, searchShare, choose(judge, settings));
  const { components, logLikelihood, iterations, converged } = yield* between(
    searchShare,
    1,
    finalFit(problem, fit, settings),
  );
  const { k } = fit;
  const largestFirst = components.slice(0, k).sort((a, b) => Math.round(b.count) - Math.round(a.count));
  const model = new Model(kernels, threads, judge.em.frame, [...largestFirst, ...components.slice(k)], k);
  const labelling = yield* model.label(table);
  const clusters = yield* profilesOf(model, schema, table, labelling);

  const isAuto = settings.components === 'auto';
  const stats = {
    rows: table.rows,
    incompleteRows: table.rows - (complete?.length ?? table.rows),
    searchedRows: judge.rows.size,
    strayRows: yield* countStrays(labelling.isStray),
    logLikelihood,
    iterations,
    converged,
    reachedMaxComponents: isAuto && k === settings.maxComponents,
  };
  // A fit that was shorter and could not be chosen would only puzzle a reader.
  const codeLengths = [...new Map(judge.shortest).set(k, fit.codeLength)]
    .filter(
      ([tried, length]) =>
        length < Infinity && (!isAuto || (tried <= settings.maxComponents && length >= fit.codeLength)),
    )
    .map(([tried, codeLength]) => ({ k: tried, codeLength }))
    .sort((a, b) => a.k - b.k);
  const report = { codeLength: fit.codeLength, codeLengths, stats };
  const fitted = { schema, model, clusters, report, labels: labelling.labels, isStray: labelling.isStray };
  return [fitted, warningsOf(problem, stats.reachedMaxComponents ? k : undefined)];
}

export function readFitted(
  { fields, arrays }: Snapshot,
  settings: MixtureSettings,
  kernels: Kernels,
  threads: number,
): Fitted {
  const { names, clusters, report } = fields;
  const schema = savedSchema(names, settings.transform);
  const model = modelFromArray(arrays[0], schema.names.length, kernels, threads);
  check(Array.isArray(clusters) && clusters.length === model.k && clusters.every(isObject), 'clusters');
  check(isObject(report) && isObject(report.stats) && Array.isArray(report.codeLengths), 'report');
  const codeLength = report.codeLength ?? Infinity;
  check(typeof codeLength === 'number', 'report');
  return {
    schema,
    model,
    clusters: clusters as unknown as Cluster[],
    // JSON has no Infinity.
    report: { ...(report as unknown as FitReport), codeLength },
    labels: new Int32Array(),
    isStray: new Uint8Array(),
  };
}
