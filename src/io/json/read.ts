// Opens NDJSON, or a JSON array of records, bare or within an object.
import { setImmediate } from 'node:timers/promises';
import { describe, MixsiftError } from '../../data/errors.js';
import { SAMPLE_ROWS } from '../../data/guess/sample.js';
import { textKernelsFor } from '../../kernels/text-kernels.js';
import { EmptyFile } from '../file-error.js';
import { Input } from '../input.js';
import { isTooLong } from '../limits.js';
import { headOf, IDLE_MS, Lookahead } from '../lookahead.js';
import type { Block, PartOptions, Table } from '../table.js';
import type { Field } from '../values.js';
import { JsonBlock, type JsonField, type RecordBlock } from './block.js';
import { isArray, type JsonRecord, type Records, readRecords, type Shortcut } from './records.js';
import { SplitRecords, splitterOf } from './split.js';
import { SplitJsonBlock } from './split-block.js';
import { Survey } from './survey.js';
import { unwrap } from './wrapper.js';

const HEAD_BYTES = 4096;
const LENGTH_BYTES = 4;

async function firstRecords(records: Lookahead<Records>, input: Input, unit: Table['unit']): Promise<JsonRecord[]> {
  const first: JsonRecord[] = [];
  const patience = (): number | undefined => (first.length > 0 && input.size === undefined ? IDLE_MS : undefined);
  while (first.length < SAMPLE_ROWS && records.items.length < 1000 && (await records.more(patience()))) {
    const { good, bad } = records.items[records.items.length - 1];
    first.push(...good);
    if (bad.some(isTooLong)) break;
  }
  const [bad] = records.items[0]?.bad ?? [];
  if (first.length > 0) return first.slice(0, SAMPLE_ROWS);
  if (bad === undefined) throw new EmptyFile(input.name, 'records');
  const hint = isTooLong(bad) ? '; if it is an object that wraps the records, give us their array alone' : '';
  throw new MixsiftError('INVALID_INPUT', `${input.name}, ${unit} ${bad.line}: ${bad.reason}${hint}`);
}

const blockOf = (fields: readonly JsonField[], records: Records): RecordBlock =>
  records instanceof SplitRecords ? new SplitJsonBlock(fields, records) : new JsonBlock(fields, records);

async function* blocksOf(all: AsyncIterable<Records>, fields: JsonField[]): AsyncGenerator<Block> {
  for await (const records of all) yield blockOf(fields, records);
}

async function* withFields({ blocks }: Table, fields: JsonField[]): AsyncGenerator<Block> {
  for await (const { records } of blocks as AsyncIterable<RecordBlock>) yield blockOf(fields, records);
}

/** A pipe cannot be read through first, so a record that brings a new field is a bad row. */
async function* heldToFields({ blocks }: Table, known: Survey): AsyncGenerator<Block> {
  for await (const { fields, records, badRows } of blocks as AsyncIterable<RecordBlock>) {
    const bad = [...badRows];
    const fits = ({ fields: values, line, text }: JsonRecord): boolean => {
      const column = Object.keys(values).find((key) => !known.kinds.has(key));
      if (column === undefined) return true;
      const reason = `field ${describe(column)} is not in the first records, so it has no column; NDJSON output keeps it`;
      bad.push({ line, column, code: 'INVALID_INPUT', reason, text });
      return false;
    };
    yield new JsonBlock(fields, { good: records.good.filter(fits), bad });
  }
}

/** What is left of a pipe, with its line numbers and its bad rows, for `fromCopy`: each block after its length. */
async function* copyOf({ blocks }: Table, survey: Survey): AsyncGenerator<Buffer> {
  for await (const { records, badRows } of blocks as AsyncIterable<RecordBlock>) {
    for (const record of records.good) survey.add(record);
    const piece = Buffer.from(
      JSON.stringify({ good: records.good.map(({ text, line }) => ({ text, line })), bad: badRows }),
    );
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(piece.length);
    yield* [length, piece];
  }
}

async function* fromCopy(copy: Input): AsyncGenerator<Records> {
  try {
    for (let at = 0; at < (copy.size ?? 0); ) {
      const length = copy.readAt(at, LENGTH_BYTES).readUInt32LE();
      const { good, bad } = JSON.parse(copy.readAt(at + LENGTH_BYTES, length).toString()) as Records;
      at += LENGTH_BYTES + length;
      // Only between turns of the event loop can Ctrl-C be heard.
      await setImmediate();
      yield { good: good.map((record) => ({ ...record, fields: JSON.parse(record.text) })), bad };
    }
  } finally {
    copy.close();
  }
}

/**
 * @param reopen Opens the same input from its start.
 * @param known Fields of which more is known than the records say.
 */
export async function jsonTable(
  input: Input,
  all: AsyncIterable<Records>,
  unit: Table['unit'],
  reopen: () => Promise<Table>,
  known: readonly Field[] = [],
): Promise<Table> {
  const records = new Lookahead(all);
  const first = await firstRecords(records, input, unit);
  const survey = new Survey(input.name, known);
  for (const record of first) {
    survey.add(record);
    survey.addParts(record.fields);
  }
  const fields = survey.fields();

  async function withFixedFields(this: Table, needsTypes: boolean): Promise<Table> {
    if (input.size === undefined && !needsTypes) return { ...this, blocks: heldToFields(this, survey) };
    if (input.size === undefined) {
      const copy = new Input(copyOf(this, survey), input.name);
      await copy.spool();
      const all = survey.fields();
      return { ...this, fields: all, blocks: blocksOf(fromCopy(copy), all) };
    }
    for await (const block of (await reopen()).blocks)
      for (const record of (block as RecordBlock).records.good) survey.add(record);
    const all = survey.fields();
    return { ...this, fields: all, blocks: withFields(this, all) };
  }
  return { input, format: 'json', unit, fields, notes: [], blocks: blocksOf(records, fields), withFixedFields };
}

export async function openJson(
  input: Input,
  chunks: Lookahead<Buffer>,
  { recordsKey, backend, threads = 1 }: PartOptions,
  reopen: () => Promise<Table>,
): Promise<Table> {
  const start = await headOf(chunks, HEAD_BYTES, input.size === undefined ? IDLE_MS : undefined);
  const head = start.toString('latin1', 0, HEAD_BYTES);
  const kernels = textKernelsFor(backend);
  const shortcut: Shortcut = { threads };
  const records = new Lookahead(readRecords(chunks, head, input.name, kernels && shortcut));
  if (isArray(head)) return jsonTable(input, records, 'record', reopen);
  const wrapped = await unwrap(records, input, recordsKey);
  if (wrapped === undefined) {
    const table = await jsonTable(input, records, 'line', reopen);
    const paths = (table.fields as JsonField[]).map(({ path }) => path);
    shortcut.splitter = kernels && splitterOf(kernels, paths, threads > 1);
    return table;
  }
  const array = new Input(Buffer.from(wrapped.text), input.name);
  const table = await jsonTable(
    input,
    readRecords(array.chunks(), wrapped.text.slice(0, HEAD_BYTES), input.name),
    'record',
    reopen,
  );
  table.notes.push(`The records are those under ${describe(wrapped.key)}; the object's other fields are left out`);
  return { ...table, recordsKey: wrapped.key };
}
