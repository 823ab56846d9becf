import type { Command } from 'commander';
import type { IncidentOptions } from '../../incidents/options.js';
import { type ColumnFlags, FORMATS, type Format } from '../changes/flags.js';
import { exitCodeFlag } from '../exit-code.js';
import { addFileFlags, addInputFlags, addOutputFlags, backendFlag, type FileFlags, number } from '../flags.js';
import { addThresholdFlags } from '../threshold-flags.js';
import { addBucketFlags, type BucketFlags } from '../time/flags.js';

/** The flags that are the library's options of the same name. */
export type ModelFlags = Omit<IncidentOptions, 'numeric' | 'transform' | 'time' | 'key' | 'onClose' | 'onWarning'>;

export interface IncidentFlags extends ModelFlags, ColumnFlags, BucketFlags, FileFlags {
  format?: Format;
  follow?: boolean;
  state?: string;
}

const EXAMPLES = `
Examples:
  mixsift incidents cpu.csv                        draws the metric, its expected range and its incidents
  mixsift incidents requests.csv --every 5m        counts the rows of a log, and sees them stop
  mixsift incidents tonight.csv --state loads.bin --direction down --exit-code
  tail -n +1 -f metrics.csv | mixsift incidents - --key host --follow`;

export function defineIncidents(command: Command): Command {
  addInputFlags(command.description('watch metrics, and alert once when one misbehaves'))
    .option('--time <column>', 'dates or numbers that say when each row is; or parts, as in year,month')
    .option('--key <column>', 'each value of this column is a series of its own');
  addOutputFlags(addFileFlags(addBucketFlags(command), true), FORMATS, 'csv, or ndjson with --follow')
    .addOption(exitCodeFlag('an incident'))
    .optionsGroup('If you know more:');
  return addThresholdFlags(command)
    .option('--sensitivity <s>', '2 finds more incidents, and 0.5 fewer (default: 1)', number)
    .optionsGroup('On line:')
    .option('--follow', 'report each incident as soon as it is raised')
    .option('--state <file>', 'continue from this file if it exists, and save to it')
    .option('--max-keys <n>', 'with --follow or --state: how many keys to remember (default: 10000)', number)
    .optionsGroup('Options:')
    .addOption(backendFlag())
    .addHelpText('after', EXAMPLES);
}
