// Tells a file's format from its first bytes, and opens it. Each format's code is loaded only when it is met.

import { statSync } from 'node:fs';
import { describe, MixsiftError } from '../data/errors.js';
import { badOption, OptionReader } from '../data/options.js';
import { BACKENDS } from '../kernels/backend.js';
import { encodingOf, toUtf8 } from './encodings.js';
import { gunzip } from './gunzip.js';
import { Input } from './input.js';
import { headOf, IDLE_MS, Lookahead } from './lookahead.js';
import type { Parts } from './parts/input.js';
import type { PartOptions, ReadOptions, Table } from './table.js';

export const READ_OPTIONS = [
  'delimiter',
  'quote',
  'decimal',
  'header',
  'skipLines',
  'encoding',
  'sheet',
  'backend',
] as const;

const MAGIC_BYTES = 8;
const UTF8_MARK = 'efbbbf';
const JSON_START = /^\s*(\{\s*["}]|\[\s*([[\]{]|-?[\d.e+-]+\s*(,|\]\s*$)|(null|NaN)\s*,))/;

/** A record on the second line, as when `tail -c` has cut the first. */
const DAMAGED_JSON_START = /^[^\r\n]*[\r\n]+\{".*\}[\r\n]/;
const JSON_NAME = /\.(jsonl?|ndjson)(\.(gz|zst))?$/i;

/** By their first bytes, in hexadecimal. */
const UNREAD_KINDS: [RegExp, string][] = [
  [/^504b0304/, 'a spreadsheet or a zip archive, but not .xlsx; save it as CSV, or unzip it'],
  [/^d0cf11e0/, 'an old or an encrypted spreadsheet; save it as .xlsx with no password, or as CSV'],
  [/^425a683.31415926/, 'compressed with bzip2; pipe it through bzip2 -dc'],
  [/^fd377a58/, 'compressed with xz; pipe it through xz -dc'],
  [/^50415245..00/, 'an encrypted Parquet file, which is unsupported'],
  [/^....000010000000/, 'an Arrow stream from before version 0.15, which is unsupported'],
  [/^4645413100/, 'a Feather 1 file; save it as Feather 2, which is Arrow'],
];

export function checkReadOptions(options: ReadOptions, more: readonly string[] = []): void {
  const reader = new OptionReader<string>(options, [...READ_OPTIONS, ...more]);
  const isDelimiter = (value: unknown): boolean =>
    typeof value === 'string' && /^[^\0"\r\n\w.+\-\u0080-\uffff]$/.test(value);
  reader.read('delimiter', 'one ASCII character that cannot be part of a number or a word', isDelimiter);
  const isQuote = (value: unknown): boolean =>
    value === 'none' ||
    (typeof value === 'string' && /^(?![\w.+\-,;|\\])[!-~]$/.test(value) && value !== options.delimiter);
  reader.read(
    'quote',
    '"none", or one ASCII character that is no delimiter and no part of a number or a word',
    isQuote,
  );
  reader.choice('decimal', ['point', 'comma']);
  reader.read('header', 'true or false', (value) => typeof value === 'boolean');
  reader.wholeNumber('skipLines', 0, 1e9);
  reader.read('sheet', "a sheet's name", (value) => typeof value === 'string');
  reader.choice('backend', BACKENDS);
  try {
    new TextDecoder(options.encoding);
  } catch {
    throw badOption(`a label such as ${describe('shift_jis')}`, 'encoding', options.encoding);
  }
}

async function openText(input: Input, bytes: Lookahead<Buffer>, options: PartOptions): Promise<Table> {
  const start = await headOf(bytes, 0);
  const isUnordered = /^(utf-16|ucs-2|unicode)$/i.test(options.encoding ?? 'utf-16');
  const encoding = (isUnordered ? encodingOf(start) : undefined) ?? options.encoding;
  const chunks = encoding === undefined ? bytes : new Lookahead(toUtf8(bytes, encoding, input.name));
  if (encoding === undefined && start.toString('hex', 0, 3) === UTF8_MARK)
    chunks.items.splice(0, Infinity, start.subarray(3));
  let head = (await headOf(chunks, 1)).toString('latin1', 0, 4096);
  while (/^\s*([[{][^\]}",]*)?$/.test(head) && head.length < 4096 && (await chunks.more())) {
    head = (await headOf(chunks, 0)).toString('latin1', 0, 4096);
  }
  if (/^[^\r\n]*\0/.test(head)) {
    const message = `${input.name} is not CSV, JSON, Parquet or Arrow; if it is text, --encoding says in which encoding`;
    throw new MixsiftError('INVALID_INPUT', message);
  }
  const isJson = JSON_START.test(head) || DAMAGED_JSON_START.test(head) || JSON_NAME.test(input.name);
  if (isJson && options.delimiter === undefined) {
    return (await import('./json/read.js')).openJson(input, chunks, options, () => openFile(input, options));
  }
  return (await import('./csv/read.js')).openCsv(input, chunks, options);
}

function isOneFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export async function inputAt(paths: readonly string[]): Promise<Input> {
  if (paths.length === 1 && isOneFile(paths[0])) return new Input(paths[0], paths[0]);
  return (await import('./parts/list.js')).partsAt(paths);
}

export async function openFile(input: Input, options: PartOptions): Promise<Table> {
  if (input.paths !== undefined) return (await import('./parts/join.js')).joinParts(input as Parts, options, openFile);
  const magicOf = async (chunks: Lookahead<Buffer>): Promise<string> => {
    // A first line that is shorter than any magic is text, and may be all that a pipe has for now.
    const isLine = (await headOf(chunks, 2)).subarray(0, MAGIC_BYTES).includes('\n');
    return (await headOf(chunks, MAGIC_BYTES, isLine && input.size === undefined ? IDLE_MS : undefined)).toString(
      'hex',
      0,
      MAGIC_BYTES,
    );
  };
  let chunks = new Lookahead(input.chunks());
  const outer = await magicOf(chunks);
  const isZstd = /^(28b52ffd|5.2a4d18)/.test(outer);
  const unpack = isZstd ? (await import('./unzstd.js')).unzstd : outer.startsWith('1f8b') ? gunzip : undefined;
  if (unpack !== undefined) chunks = new Lookahead(unpack(chunks, input.name));
  const magic = await magicOf(chunks);
  // A CSV file may have a first column named PAR1 or ARROW1.
  const [isParquet, isArrow] = [/^50415231(1.|(..)*00|$)/.test(magic), magic.startsWith('4152524f573100')];
  if ((isParquet || isArrow) && (unpack !== undefined || input.size === undefined)) await input.spool(chunks);
  if (isParquet) return (await import('./parquet/read.js')).openParquet(input, options.backend);
  if (isArrow || magic.startsWith('ffffffff')) {
    return (await import('./arrow/read.js')).openArrow(input, isArrow ? undefined : chunks, options.backend);
  }
  const sheet =
    magic.startsWith('504b0304') && (await (await import('./xlsx/read.js')).openXlsx(input, chunks, options));
  if (sheet) return sheet;
  const kind = UNREAD_KINDS.find(([pattern]) => pattern.test(magic))?.[1];
  if (kind !== undefined) throw new MixsiftError('INVALID_INPUT', `${input.name} is ${kind}`);
  if (/\.parquet$/i.test(input.name)) {
    throw new MixsiftError('INVALID_INPUT', `${input.name} is a damaged Parquet file: it does not start with PAR1`);
  }
  return openText(input, chunks, options);
}
