import type { Command } from 'commander';
import type { ChangeOptions } from '../../changes/options.js';
import { ROW_FORMATS } from '../../io/formats.js';
import type { FeatureFlags } from '../columns.js';
import { exitCodeFlag } from '../exit-code.js';
import { addFileFlags, addInputFlags, addOutputFlags, backendFlag, type FileFlags, number } from '../flags.js';
import { addThresholdFlags } from '../threshold-flags.js';
import { addBucketFlags, type BucketFlags } from '../time/flags.js';

export const FORMATS = ['summary', 'json', ...ROW_FORMATS] as const;
export type Format = (typeof FORMATS)[number];

/** The flags that are the library's options of the same name. */
export type ModelFlags = Omit<ChangeOptions, 'numeric' | 'transform' | 'time' | 'key' | 'grid' | 'onWarning'>;

export interface ColumnFlags extends FeatureFlags {
  time?: string | undefined;
  key?: string | undefined;
}

export interface ChangeFlags extends ModelFlags, ColumnFlags, BucketFlags, FileFlags {
  format?: Format;
  follow?: boolean;
  state?: string;
}

const EXAMPLES = `
Examples:
  mixsift changes sales.csv                        draws the series, and says when and how it changed
  mixsift changes hosts.csv --key host --log latency --format json
  mixsift changes orders.csv --every day --aggregate sum
  tail -n +1 -f metrics.csv | mixsift changes - --follow`;

export function defineChanges(command: Command): Command {
  addInputFlags(command.description('find when a series in a file changed'))
    .option('--time <column>', 'dates or numbers that order the rows; or parts, as in year,month')
    .option('--key <column>', 'each value of this column is a series of its own');
  addOutputFlags(addFileFlags(addBucketFlags(command), true), FORMATS, 'csv, or ndjson with --follow').addOption(
    exitCodeFlag('a change'),
  );
  return addThresholdFlags(command.optionsGroup('If you know more:'))
    .option('--raw', 'search the values as they are: no running total by its rate, no noise by its ranks')
    .option('--min-size <rows>', 'the fewest rows in a segment (default: 3)', number)
    .option('--max-changes <n>', 'at most this many changes in a series', number)
    .option('--count <n>', 'exactly this many changes in a series', number)
    .option('--sensitivity <s>', '2 finds more changes, and 0.5 fewer (default: 1)', number)
    .optionsGroup('On line:')
    .option('--follow', 'report each change as soon as the rows show it')
    .option('--state <file>', 'with --follow: continue from this file if it exists, and save to it')
    .option('--max-keys <n>', 'with --follow: how many keys to remember (default: 10000)', number)
    .optionsGroup('Method:')
    .option('--method <name>', 'auto (the default), mdl or cpmm')
    .option('--segment-model <name>', 'mdl: var, or logistic (the default for 0/1 columns)')
    .option('--order <n>', 'mdl: how many earlier rows each is regressed on (default: 1)', number)
    .option('--window-size <rows>', 'mdl: by default, the size that gives the shortest code', number)
    .option('--window-count <n>', 'mdl: how many windows (default: 500)', number)
    .optionsGroup('Options:')
    .addOption(backendFlag())
    .addHelpText('after', EXAMPLES);
}
