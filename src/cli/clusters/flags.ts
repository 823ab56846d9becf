import { type Command, InvalidArgumentError } from 'commander';
import type { MixtureOptions, TrackerOptions } from '../../clusters/options.js';
import { ROW_FORMATS } from '../../io/formats.js';
import type { FeatureFlags } from '../columns.js';
import {
  addFileFlags,
  addInputFlags,
  addOutputFlags,
  backendFlag,
  type FileFlags,
  number,
  positiveInteger,
} from '../flags.js';
import { addBucketFlags, type BucketFlags } from '../time/flags.js';

type Shared = 'criterion' | 'maxComponents' | 'robust' | 'seed' | 'threads' | 'backend';

export const CLUSTER_FORMATS = ['summary', 'json', ...ROW_FORMATS] as const;
export const TRACK_FORMATS = ['summary', ...ROW_FORMATS] as const;

export interface ClusterFlags extends FeatureFlags, FileFlags, Pick<MixtureOptions, Shared | 'components'> {
  format?: (typeof CLUSTER_FORMATS)[number];
}

export interface TrackFlags extends FeatureFlags, BucketFlags, FileFlags, Pick<TrackerOptions, Shared | 'preset'> {
  time: string;
  id?: string | undefined;
  window?: number | undefined;
  state?: string;
  format?: (typeof TRACK_FORMATS)[number];
}

function componentCount(text: string): number | 'auto' {
  if (text === 'auto') return text;
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected auto, or a whole number of at least 1.');
  return Number(text);
}

function addModel(command: Command, examples: string): Command {
  return command
    .option('--max-components <n>', 'the most clusters to consider (default: 32)', number)
    .option('--criterion <name>', 'rnml-jacobian (the default), rnml, rnml-literal, bic or aic')
    .option('--robust', 'allow for heavy tails, strays and columns with many zeros (the default)')
    .option('--no-robust', 'fit plain Gaussians')
    .option('--seed <n>', 'for the starting points (default: 0)', number)
    .optionsGroup('Options:')
    .option('--threads <n>', "for the native kernels (default: the machine's, up to 8)", number)
    .addOption(backendFlag())
    .addHelpText('after', `\nExamples:${examples}`);
}

export function defineClusters(command: Command): Command {
  addInputFlags(command.description('find the groups in a file, and how many there are'));
  addOutputFlags(addFileFlags(command, false), CLUSTER_FORMATS, 'rows as text like the input').optionsGroup('Model:');
  return addModel(
    command.option('--components <n>', 'exactly this many clusters (default: auto)', componentCount),
    `
  mixsift clusters customers.csv --log spend,visits      how many groups, and what each is like
  mixsift clusters customers.csv --output labelled.csv   every row, plus cluster,probability,is_stray
  mixsift clusters machines.csv --components 3 --format json`,
  );
}

export function defineTrack(command: Command): Command {
  addInputFlags(command.description('follow the groups in a file over time: how many, when that changed, who moved'))
    .optionsGroup('Steps:')
    .requiredOption('--time <column>', 'numbers or dates, in any order; the rows of one time are a step')
    .option('--id <column>', 'who each row is, to count moves between clusters')
    .option('--window <n>', "sum each id's rows over the last n steps, or calendar days for dates", positiveInteger)
    .option('--state <file>', 'continue the tracker in this file if it exists, and save it there');
  addBucketFlags(command, "each id's rows in a step");
  addOutputFlags(addFileFlags(command, true), TRACK_FORMATS, 'ndjson').optionsGroup('Model:');
  return addModel(
    command.option('--preset <name>', 'paper runs the published algorithm'),
    `
  mixsift track machines.csv --time week --id machine
  mixsift track purchases.csv --time at --id customer --every week --aggregate sum
  mixsift track purchases.csv --time date --id customer --window 28 --log food,drink
  mixsift track today.csv --time date --id customer --window 28 --state segments.bin --output today.ndjson`,
  );
}
