import { type Command, Option } from 'commander';
import { ROW_FORMATS } from '../../io/formats.js';
import { addColumnFlags, addFileFlags, backendFlag, positiveInteger, threadsFlag } from '../flags.js';
import { addCategoryFlags, COLUMNS_HELP, type OutlierFlags, passesFlag } from '../outliers/flags.js';

export interface BenchFlags extends OutlierFlags {
  rounds?: number;
}

const EXAMPLES = `
Examples:
  mixsift bench                             every kernel, on generated rows
  mixsift bench --backend avx2 --rounds 1   one CPU level, quickly
  mixsift bench orders.csv                  where the time of mixsift outliers goes on this file`;

export function defineBench(command: Command): Command {
  command
    .description('time the native kernels beside the JavaScript ones on this machine')
    .argument('[file...]', 'time mixsift outliers on these instead, stage by stage and on one thread beside all');
  addFileFlags(addCategoryFlags(addColumnFlags(command, COLUMNS_HELP)), false);
  return command
    .optionsGroup('With a file:')
    .addOption(new Option('--format <name>', 'of the rows to make (default: text like the input)').choices(ROW_FORMATS))
    .addOption(passesFlag())
    .addOption(threadsFlag())
    .optionsGroup('Options:')
    .option('--rounds <n>', 'how many times to time each case (default: 5, or 1 with a file)', positiveInteger)
    .addOption(backendFlag())
    .addHelpText('after', EXAMPLES);
}
