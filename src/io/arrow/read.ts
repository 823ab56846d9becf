// Opens Arrow IPC, as a file (Feather 2) or as a stream.
import type { DictionaryBatch, RecordBatch, Schema } from '@uwdata/flechette';
import type { Backend } from '../../kernels/backend.js';
import { type TypedKernels, typedKernelsFor } from '../../kernels/typed-kernels.js';
import { decoding, unsupported } from '../file-error.js';
import type { Input } from '../input.js';
import { blockRows, checkWidth } from '../limits.js';
import type { Lookahead } from '../lookahead.js';
import { withIndex } from '../pandas.js';
import { type Block, type Table, uniqueNames } from '../table.js';
import { columnPlace, ValueBlock } from '../value-block.js';
import type { Field } from '../values.js';
import { BatchDecoder, dictionaryTypes } from './batches.js';
import { storedOf } from './columns.js';
import { DICTIONARY, fileMessages, type Message, RECORDS, SCHEMA, streamMessages } from './messages.js';
import { nameFieldsUniquely, readingOf } from './schema.js';

export interface ArrowTable extends Table {
  readonly schema: Schema;
  /** Not if its dictionaries may change, as in a stream, or hold nested values, which the library writes wrongly. */
  readonly canBeCopied: boolean;
}

/** A block's origin is the record batch that it ends. */
async function* blocksOf(
  file: string,
  messages: AsyncIterable<Message>,
  schema: Schema,
  fields: Field[],
  kernels: TypedKernels | undefined,
): AsyncGenerator<Block> {
  const converts = schema.fields.map((field) => readingOf(field)[1]);
  const step = blockRows(fields.length);
  const decoder = new BatchDecoder(schema, kernels);
  const shared = { kernels, books: [] };
  let before = 0;
  for await (const { type, content } of messages) {
    if (type === DICTIONARY) decoding(file, 'Arrow', () => decoder.addDictionary(content as DictionaryBatch));
    if (type !== RECORDS) continue;
    const batch = decoding(file, 'Arrow', () => decoder.decode(content as RecordBatch));
    const rows = batch.numRows;
    for (let from = 0; from < rows; from += step) {
      const to = Math.min(from + step, rows);
      const lines = { first: before + from + 1, length: to - from };
      const load = (column: number) =>
        decoding(
          file,
          'Arrow',
          () => storedOf(batch.children[column].data[0], from, to, converts[column]),
          () => columnPlace(fields[column], lines),
        );
      yield new ValueBlock(fields, lines, load, to === rows ? batch : undefined, shared);
    }
    before += rows;
  }
}

/** @param stream The input's bytes, if it is in the stream format. */
export async function openArrow(
  input: Input,
  stream: Lookahead<Buffer> | undefined,
  backend: Backend | undefined,
): Promise<ArrowTable> {
  const kernels = typedKernelsFor(backend);
  const messages = stream === undefined ? fileMessages(input) : streamMessages(input, stream);
  const { value: first } = await messages.next();
  return decoding(input.name, 'Arrow', () => {
    if (first?.type !== SCHEMA || !first.content) throw new Error('it has no schema');
    const schema = first.content as Schema;
    if (schema.endianness) throw unsupported('it is big-endian');
    checkWidth(schema.fields.length, input.name);
    for (const { type } of schema.fields) nameFieldsUniquely(type);
    const names = uniqueNames(schema.fields.map(({ name }) => name ?? ''));
    const pandas = schema.metadata?.get('pandas');
    const fields = withIndex(
      schema.fields.map((field, j) => ({ name: names[j], type: readingOf(field)[0] })),
      pandas,
    );
    const canBeCopied = schema.fields
      .flatMap(({ type }) => dictionaryTypes(type))
      .every(({ dictionary }) => stream === undefined && !('children' in dictionary));
    const blocks = blocksOf(input.name, messages, schema, fields, kernels);
    return { input, format: 'arrow', unit: 'row', fields, notes: [], blocks, pandas, kernels, schema, canBeCopied };
  });
}
