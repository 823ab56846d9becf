// A command's input: opened, sampled, and with a place for its bad rows.

import { SAMPLE_ROWS } from '../data/guess/sample.js';
import { count } from '../data/words.js';
import { type Reading, refuse } from '../io/batches.js';
import type { RowFormat } from '../io/formats.js';
import { Input } from '../io/input.js';
import { checkReadOptions, inputAt, openFile } from '../io/open.js';
import { numberReaders, readAhead, type Sample, sampleOf } from '../io/sample.js';
import type { ReadOptions } from '../io/table.js';
import { tableFor } from '../io/writer.js';
import { chooseBackend } from '../kernels/backend.js';
import { checkPaths } from './destination.js';
import type { FileFlags } from './flags.js';
import { note } from './terminal.js';

export interface Source extends Reading {
  /** What messages call it. */
  file: string;
  names: string[];
  sample: Sample;
  /** It could not have been read twice without a copy. */
  isPipe: boolean;
  threads: number;
  /** From the start again. Bad rows have been dealt with by then, so they are passed over in silence. */
  reread(): Promise<Source>;
}

export interface Needs {
  backend: ReadOptions['backend'];
  passesTo?: RowFormat | undefined;
  rereads?: boolean;
  /** With more than one, reading and writing overlap the work between them. */
  threads?: number;
  /** How many rows to wait for on a slow pipe, if fewer than a whole sample will do. */
  leastRows?: number | undefined;
}

function readOptionsOf({ delimiter, quote, decimal, header, skipLines, encoding, sheet }: FileFlags): ReadOptions {
  const options = { delimiter, quote, decimal, header, skipLines, encoding, sheet };
  checkReadOptions(options);
  return options;
}

async function sourceOf(input: Input, options: ReadOptions, needs: Needs, isPipe: boolean): Promise<Source> {
  const { leastRows, passesTo, threads = 1 } = needs;
  const opened = await openFile(input, { ...options, threads });
  const [first, table] = await readAhead(passesTo ? await tableFor(passesTo, opened) : opened, SAMPLE_ROWS, leastRows);
  const sample = sampleOf(first, table.fields);
  const source: Source = {
    file: input.name,
    table,
    names: table.fields.map(({ name }) => name),
    sample,
    isPipe,
    threads,
    kernels: chooseBackend(needs.backend).kernels,
    readerOf: numberReaders(sample, table, options),
    onBadRow: undefined,
    reread: async () => ({
      ...(await sourceOf(input, options, needs, isPipe)),
      onBadRow: source.onBadRow && (() => {}),
    }),
  };
  return source;
}

/** `-` is standard input. */
export async function openSource(files: readonly string[], flags: FileFlags, needs: Needs): Promise<Source> {
  const options = { ...readOptionsOf(flags), backend: needs.backend };
  const input = files[0] === '-' ? new Input(process.stdin, 'standard input') : await inputAt(files);
  if (input.paths !== undefined) {
    checkPaths(input.paths, flags);
    note(`Reading ${count(input.paths.length, 'file')}, in the order of their names`);
  }
  const isPipe = input.size === undefined;
  if (needs.rereads && isPipe) await input.spool();
  const source = await sourceOf(input, options, needs, isPipe);
  for (const text of source.table.notes.splice(0)) note(text);
  // With nothing to guess from, the bad rows are the news.
  const [bad] = source.sample.rows === 0 ? source.sample.badRows : [];
  if (bad !== undefined) refuse(source, bad);
  return source;
}
