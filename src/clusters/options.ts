import { readTransform, type Transform } from '../data/numbers.js';
import { OptionReader, usualThreads } from '../data/options.js';
import type { Warn } from '../data/warnings.js';
import { BACKENDS, type Backend } from '../kernels/backend.js';
import { CRITERIA, type Criterion } from './criteria.js';

const MOST_CLUSTERS = 256;

/** The options that a snapshot does not fix. */
export interface ClusterLoadOptions {
  backend?: Backend | undefined;
  /** For the native kernels; no result depends on it. Default: the machine's, up to 8. */
  threads?: number | undefined;
  /** Called when rows are left out of a fit, or the cap on K is reached. Without it, these are process warnings. */
  onWarning?: Warn | undefined;
}

export interface CodeLengthOptions {
  /** The columns to use. Default: all of the table's. */
  numeric?: readonly string[] | undefined;
  /** `'log'` takes ln(x + 0.1), of every column or of those named. */
  transform?: Transform | undefined;
  /** What a clustering is judged by. Default `'rnml-jacobian'`. */
  criterion?: Criterion | undefined;
  backend?: Backend | undefined;
}

interface SharedOptions extends CodeLengthOptions, ClusterLoadOptions {
  /** The most clusters that the search may choose. Default 32. */
  maxComponents?: number | undefined;
  /** Allows for heavy tails, stray rows and columns with many zeros. Default true; false fits plain Gaussians. */
  robust?: boolean | undefined;
  seed?: number | undefined;
}

export interface MixtureOptions extends SharedOptions {
  /** The number of clusters. Default `'auto'`. */
  components?: 'auto' | number | undefined;
  /** Whether the final fit shares each row among the clusters (the default) or gives it wholly to one. */
  assignment?: 'soft' | 'hard' | undefined;
  /** How many starts a fixed number of components gets. Default 5. */
  restarts?: number | undefined;
  /** The final fit stops after this many iterations (default 300), or when one gains under `tolerance` nats a row. */
  maxIterations?: number | undefined;
  /** Default 1e-6. */
  tolerance?: number | undefined;
}

export interface TrackerOptions extends SharedOptions {
  /** `'paper'` is the published algorithm: plain Gaussians, random moves, and one cluster more or fewer at a step. */
  preset?: 'default' | 'paper' | undefined;
}

type Filled<Options> = {
  [Name in Exclude<keyof Options, keyof ClusterLoadOptions | 'numeric'>]-?: NonNullable<Options[Name]>;
} & {
  numeric: string[] | undefined;
};

/** What defines a model, with the defaults filled in. A snapshot keeps it, so later defaults cannot change it. */
export type SharedSettings = Filled<SharedOptions>;
export type MixtureSettings = Filled<MixtureOptions>;
export type TrackerSettings = Filled<TrackerOptions>;

export interface Running {
  backend: Backend | undefined;
  threads: number;
  onWarning: ClusterLoadOptions['onWarning'];
}

export const CLUSTER_LOAD_OPTIONS = ['backend', 'threads', 'onWarning'] as const;
const SHARED = [
  'numeric',
  'transform',
  'criterion',
  'maxComponents',
  'robust',
  'seed',
  ...CLUSTER_LOAD_OPTIONS,
] as const;

export const FINAL_FIT = { assignment: 'soft', maxIterations: 300, tolerance: 1e-6 } as const;

type Reader = OptionReader<(typeof SHARED)[number]>;

function readShared(reader: Reader, paper: boolean): [SharedSettings, Running] {
  const settings = {
    numeric: reader.names('numeric'),
    transform: readTransform(reader),
    criterion: reader.choice('criterion', CRITERIA) ?? (paper ? 'rnml' : 'rnml-jacobian'),
    maxComponents: reader.wholeNumber('maxComponents', 1, MOST_CLUSTERS) ?? 32,
    robust: reader.read<boolean>('robust', 'true or false', (value) => typeof value === 'boolean') ?? !paper,
    seed: reader.wholeNumber('seed', 0, 2 ** 32 - 1) ?? 0,
  };
  const running: Running = {
    backend: reader.choice('backend', BACKENDS),
    threads: reader.wholeNumber('threads', 1, 256) ?? usualThreads(),
    onWarning: reader.read('onWarning', 'a function', (value) => typeof value === 'function'),
  };
  return [settings, running];
}

export function readCodeLengthOptions(options: unknown): [SharedSettings, Running] {
  return readShared(
    new OptionReader<(typeof SHARED)[number]>(options, ['numeric', 'transform', 'criterion', 'backend']),
    false,
  );
}

export function readMixtureOptions(options: unknown): [MixtureSettings, Running] {
  const reader = new OptionReader(options, [
    'components',
    'assignment',
    'restarts',
    'maxIterations',
    'tolerance',
    ...SHARED,
  ]);
  const [shared, running] = readShared(reader, false);
  const isCount = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MOST_CLUSTERS;
  const expected = `"auto" or a whole number from 1 to ${MOST_CLUSTERS}`;
  const settings = {
    ...shared,
    components:
      reader.read<'auto' | number>('components', expected, (value) => value === 'auto' || isCount(value)) ?? 'auto',
    assignment: reader.choice('assignment', ['soft', 'hard']) ?? FINAL_FIT.assignment,
    restarts: reader.wholeNumber('restarts', 1, 1000) ?? 5,
    maxIterations: reader.wholeNumber('maxIterations', 1, 1e6) ?? FINAL_FIT.maxIterations,
    tolerance: reader.number('tolerance', 0, 1) ?? FINAL_FIT.tolerance,
  };
  return [settings, running];
}

export function readTrackerOptions(options: unknown): [TrackerSettings, Running] {
  const reader = new OptionReader(options, ['preset', ...SHARED]);
  const preset = reader.choice('preset', ['default', 'paper']) ?? 'default';
  const [shared, running] = readShared(reader, preset === 'paper');
  return [{ ...shared, preset }, running];
}
