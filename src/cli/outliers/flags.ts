import { type Command, Option } from 'commander';
import { ROW_FORMATS } from '../../io/formats.js';
import type { OutlierOptions } from '../../outliers/options.js';
import { exitCodeFlag } from '../exit-code.js';
import {
  addFileFlags,
  addInputFlags,
  addOutputFlags,
  backendFlag,
  columnList,
  type FileFlags,
  number,
  positiveInteger,
  threadsFlag,
} from '../flags.js';

export const FORMATS = ['summary', ...ROW_FORMATS] as const;
export type Format = (typeof FORMATS)[number];

/** The flags that are the library's options of the same name. */
export type ModelFlags = Omit<OutlierOptions, 'numeric' | 'categorical' | 'key' | 'transform' | 'onEvict'>;

export interface ColumnFlags {
  columns?: string[] | undefined;
  ignore?: string[] | undefined;
  categorical?: string[] | undefined;
  log?: string[] | undefined;
  key?: string | undefined;
}

export interface OutlierFlags extends ModelFlags, ColumnFlags, FileFlags {
  format?: Format;
  top?: number;
  passes?: '1' | '2';
  state?: string;
  frozen?: boolean;
}

const EXAMPLES = `
Examples:
  mixsift outliers orders.csv                      a summary, with the oddest rows and why
  mixsift outliers orders.csv --output scored.csv  every row, plus score,p_value,is_outlier
  mixsift outliers events.parquet --output scored.parquet --report scored.html
  mixsift outliers export.csv --on-error skip --rejects bad.csv --output scored.csv
  mixsift outliers today.csv.gz --log bytes --key host --state model.bin --top 20`;

export const COLUMNS_HELP = 'exactly these features, numeric unless also in --categorical';

export function addCategoryFlags(command: Command): Command {
  return command
    .option('--categorical <a,b>', 'features that are categories', columnList)
    .option('--key <column>', 'keep an independent model for each value of this column');
}

export function passesFlag(): Option {
  const help = '1 judges each row by those before it; 2, by all (default: 2 for a file)';
  return new Option('--passes <n>', help).choices(['1', '2']);
}

export function defineOutliers(command: Command): Command {
  addCategoryFlags(addInputFlags(command.description('score every row of a file by how odd it is'), COLUMNS_HELP));
  addOutputFlags(addFileFlags(command, false), FORMATS, 'rows as text like the input, or a summary with --top')
    .option('--top <n>', 'only the n oddest rows, with their reasons', positiveInteger)
    .option('--alert-rate <p>', 'flag rows whose p-value is below this (default: 0.001)', number)
    .addOption(exitCodeFlag('an outlier'))
    .optionsGroup('Learning:')
    .option('--state <file>', 'continue the model in this file if it exists, and save it there')
    .option('--frozen', 'score against --state without learning or changing it')
    .addOption(passesFlag())
    .option('--missing <policy>', 'marginal (the default) scores around empty cells; error refuses them');
  return addModelFlags(command)
    .optionsGroup('Options:')
    .addOption(threadsFlag())
    .addOption(backendFlag())
    .addHelpText('after', EXAMPLES);
}

export function addModelFlags(command: Command): Command {
  return command
    .optionsGroup('Model:')
    .option('--model <name>', 'gaussian (the default) or kernel')
    .option('--components <n>', 'one Gaussian mixture of this size, instead of the ensemble', number)
    .option('--prototypes <n>', 'the number of kernels (default: 27)', number)
    .option('--bandwidth <width>', "the kernels' width, in standard deviations", number)
    .option('--discount <r>', 'remember about 1/r rows (default: 0.0003)', number)
    .option('--preset <name>', 'paper runs the published algorithm, without safeguards')
    .option('--seed <n>', 'for the starting point (default: 0)', number)
    .option('--max-cells <n>', 'combinations of categories with a cell of their own (default: 1024)', number)
    .option('--max-keys <n>', 'keys with a model (default: 100000)', number);
}
