// Flags that several commands share, and readers for their values.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { DateOrder } from '../data/written-dates.js';
import type { ReadOptions } from '../io/table.js';

/** The flags about files, which every command that reads one has. */
export interface FileFlags extends Omit<ReadOptions, 'backend'> {
  dateOrder?: DateOrder | undefined;
  onError?: 'stop' | 'skip' | undefined;
  rejects?: string | undefined;
  output?: string | undefined;
  report?: string | undefined;
  spreadsheetSafe?: boolean | undefined;
  exitCode?: boolean | undefined;
}

const DELIMITER_NAMES = new Map(Object.entries({ tab: '\t', '\\t': '\t', space: ' ', comma: ',', semicolon: ';' }));

export function lessFileFlags<Flags extends FileFlags & { format?: unknown }>(
  flags: Flags,
): Omit<Flags, keyof FileFlags | 'format'> {
  const { delimiter, quote, decimal, header, skipLines, encoding, sheet, dateOrder, onError, rejects, ...rest } = flags;
  const { output, report, spreadsheetSafe, exitCode, format, ...own } = rest;
  return own as Omit<Flags, keyof FileFlags | 'format'>;
}

/** Column names, split at commas. The flag may be repeated. */
export function columnList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())].filter((name) => name !== '');
}

/** The library checks ranges. */
export function number(text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) throw new InvalidArgumentError('Expected a number.');
  return Number(text);
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number of at least 1.');
  return Number(text);
}

/** The file, and the flags that choose its features. Flags added next join their group in the help. */
export function addInputFlags(command: Command, columnsHelp = 'exactly these numeric features'): Command {
  const files = 'CSV, TSV, JSON, Excel, Parquet or Arrow: files, folders or globs, or - for standard input';
  return addColumnFlags(command.argument('<file...>', files), columnsHelp);
}

export function addColumnFlags(command: Command, columnsHelp: string): Command {
  return command
    .optionsGroup('Columns (guessed unless you name them):')
    .option('--columns <a,b>', columnsHelp, columnList)
    .option('--ignore <a,b>', 'columns to leave out', columnList)
    .option('--log <a,b>', 'take ln(x + 0.1) of these: for sizes, counts and money', columnList);
}

export function addFileFlags(command: Command, readsDates: boolean): Command {
  command
    .optionsGroup('The file (detected unless you say):')
    .option(
      '--delimiter <character>',
      'between cells; or tab, space, comma, semicolon',
      (text) => DELIMITER_NAMES.get(text) ?? text,
    )
    .option('--quote <character>', 'around cells; or none, if quotes are plain text')
    .addOption(
      new Option('--decimal <mark>', 'whether 1,234 is above a thousand, or a little above 1').choices([
        'point',
        'comma',
      ]),
    );
  if (readsDates)
    command.addOption(new Option('--date-order <order>', 'how to read 03/04/25').choices(['dmy', 'mdy', 'ymd']));
  return command
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is data, and the columns are column_1, column_2, ...')
    .option('--skip-lines <n>', 'lines before the table', number)
    .option('--encoding <label>', 'such as shift_jis, if it is not UTF-8, UTF-16 or Windows-1252')
    .option('--sheet <name>', 'of an Excel workbook, if not the first')
    .optionsGroup('Bad rows:')
    .addOption(
      new Option('--on-error <action>', 'stop (the default), or skip the row and carry on').choices(['stop', 'skip']),
    )
    .option('--rejects <file>', 'with --on-error skip: keep each such row here, with its reason');
}

/** @param otherwise The default format away from a terminal, in words. */
export function addOutputFlags(command: Command, formats: readonly string[], otherwise: string): Command {
  return command
    .optionsGroup('Output:')
    .option('--output <file>', 'write here, in the format that its extension names')
    .option('--report <file.html>', 'also write a page of charts, which needs no network')
    .addOption(
      new Option('--format <name>', `by default a summary on a terminal, and otherwise ${otherwise}`).choices(formats),
    )
    .option('--spreadsheet-safe', 'in CSV, put an apostrophe before any cell that could run as a formula');
}

export function backendFlag(): Option {
  return new Option('--backend <name>', 'auto (the default), native, js, or a CPU level: baseline, avx2, avx512');
}

export function threadsFlag(): Option {
  return new Option('--threads <n>', "how many to use (default: the machine's cores, up to 8)").argParser(number);
}
