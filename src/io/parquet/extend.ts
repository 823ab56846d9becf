// Parquet to Parquet. The input's columns are copied as bytes, which is exact and fast, and ours are put beside them.
// The numbers in `field_n` are those of parquet.thrift. The library's own footer would lose what it cannot convert.
import type { Schema } from '@uwdata/flechette';
import type { ColumnMetaData } from 'hyparquet';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { serializeTCompactProtocol, ThriftStruct } from 'hyparquet-writer/src/thrift.js';
import { MixsiftError } from '../../data/errors.js';
import type { Output } from '../output.js';
import type { ValueBlock } from '../value-block.js';
import type { Field, Values } from '../values.js';
import { type Plan, type RowWriter, sourceIn } from '../writer.js';
import { chunkRange, MAGIC } from './footer.js';
import { plainPage, plainTypeOf } from './plain-pages.js';
import type { ParquetTable } from './read.js';

/** Our columns wait in memory until their row group is complete. */
const MOST_GROUP_ROWS = 1 << 22;
const COPY_BYTES = 1 << 20;
const [THRIFT_TRUE, THRIFT_FALSE, THRIFT_BYTE] = [1, 2, 3];
/** What starts a field in Thrift's compact protocol, and what ends a struct. */
const [NEXT_INT32, STRUCT_AFTER_NEXT, STOP] = [0x15, 0x2c, 0];
const [DATA_PAGE, PLAIN, RLE, UNCOMPRESSED, OPTIONAL] = [0, 0, 3, 0, 1];
/** Readers that find these would see only the columns that they list. */
const SCHEMA_KEYS =
  /^(ARROW:schema|org\.apache\.spark\.sql\.parquet\.row\.metadata|(parquet\.)?avro\.schema|iceberg\.schema)$/;

type Struct = Record<`field_${number}`, unknown>;

const only = (struct: unknown, ids: number[]): Struct =>
  Object.fromEntries(ids.map((id) => [`field_${id}`, (struct as Struct)[`field_${id}`]]));
const listIn = (list: unknown): Struct[] => (list ?? []) as Struct[];
const unlessEmpty = (list: Struct[]): Struct[] | undefined => (list.length > 0 ? list : undefined);

function thriftBytes(struct: Struct): Uint8Array {
  const writer = new ByteWriter(64);
  serializeTCompactProtocol(writer, struct as Parameters<typeof serializeTCompactProtocol>[1]);
  return writer.getBytes();
}

/** By hand, since the library takes longer over a header than we take over its page. */
function pageHeader(rows: number, size: number): Uint8Array {
  const header = new ByteWriter(32);
  const put = (...numbers: number[]): void => {
    for (const number of numbers) {
      header.appendUint8(NEXT_INT32);
      header.appendVarInt(2 * number);
    }
  };
  put(DATA_PAGE, size, size);
  header.appendUint8(STRUCT_AFTER_NEXT);
  put(rows, PLAIN, RLE, RLE);
  header.appendBytes(Uint8Array.of(STOP, STOP));
  return header.getBytes();
}

export function canExtend(plan: Plan): boolean {
  const source = sourceIn('parquet', plan) as ParquetTable | undefined;
  if (source === undefined || !plan.isWhole || plan.added.some(({ type }) => plainTypeOf(type) === undefined))
    return false;
  return source.footer.metadata.row_groups.every(({ num_rows }) => num_rows <= MOST_GROUP_ROWS);
}

/** Decoding forgets that two of a logical type's fields are single bytes. */
function withByteFields(element: Struct): Struct {
  const { field_10: integer, field_16: variant } = (element.field_10 ?? {}) as Record<string, Struct | undefined>;
  if (variant !== undefined) return { ...element, field_10: { field_16: {} } };
  if (integer === undefined) return element;
  const [bits, isSigned] = [integer.field_1 as number, integer.field_2 as boolean];
  const struct = new ThriftStruct([
    [1, THRIFT_BYTE, bits],
    [2, isSigned ? THRIFT_TRUE : THRIFT_FALSE, isSigned],
  ]);
  return { ...element, field_10: { field_10: struct } };
}

async function extendedPairs(pairs: Struct[], schema: Schema | undefined, added: readonly Field[]): Promise<Struct[]> {
  const kept = pairs.filter((pair) => !SCHEMA_KEYS.test(Buffer.from((pair.field_1 ?? []) as Uint8Array).toString()));
  if (schema === undefined) return kept;
  const { extended, schemaMessage } = await import('../arrow/schema-message.js');
  return [...kept, { field_1: 'ARROW:schema', field_2: schemaMessage(extended(schema, added)).toString('base64') }];
}

export async function extendingWriter(output: Output, { source, added }: Plan): Promise<RowWriter> {
  const { input, footer, arrowSchema } = source as ParquetTable;
  const view = new DataView(footer.bytes.buffer, footer.bytes.byteOffset, footer.bytes.length);
  const file = deserializeTCompactProtocol({ view, offset: 0 }) as Struct;
  const pairs = await extendedPairs(listIn(file.field_5), arrowSchema, added);
  const groups: Struct[] = [];
  let waiting: (readonly Values[])[] = [];
  let offset = 0;
  const put = (bytes: Uint8Array): void => {
    output.write(bytes);
    offset += bytes.length;
  };

  const copyChunk = (chunk: Struct, parsed: ColumnMetaData): Struct => {
    const [start, end] = chunkRange(parsed);
    const shift = BigInt(offset - start);
    for (let at = start; at < end; at += COPY_BYTES) put(input.readAt(at, Math.min(COPY_BYTES, end - at)));
    if (BigInt(offset - end) !== shift)
      throw new MixsiftError('FILE_ERROR', `${input.name} changed while it was being read`);
    const moved = (position: bigint | undefined): bigint | undefined => (position ? position + shift : undefined);
    // Indexes and Bloom filters lie elsewhere in the file, and are left behind.
    const metadata = {
      ...only(chunk.field_3, [1, 2, 3, 4, 5, 6, 7]),
      field_9: moved(parsed.data_page_offset) ?? BigInt(start) + shift,
      field_11: moved(parsed.dictionary_page_offset),
      ...only(chunk.field_3, [12]),
    };
    return { field_2: 0n, field_3: metadata };
  };
  const addChunk = ({ name, type }: Field, j: number, rows: unknown): Struct => {
    const start = offset;
    for (const columns of waiting) {
      const body = plainPage(columns[j], type);
      const size = body.reduce((sum, part) => sum + part.length, 0);
      put(Buffer.concat([pageHeader(columns[j].length, size), body[0]]));
      put(body[1]);
    }
    const size = BigInt(offset - start);
    const sizes = { field_5: rows, field_6: size, field_7: size, field_9: BigInt(start) };
    return {
      field_2: 0n,
      field_3: { field_1: plainTypeOf(type), field_2: [PLAIN, RLE], field_3: [name], field_4: UNCOMPRESSED, ...sizes },
    };
  };
  const writeGroup = (index: number): void => {
    const [group, { columns }] = [listIn(file.field_4)[index], footer.metadata.row_groups[index]];
    const copied = listIn(group.field_1).map((chunk, k) => copyChunk(chunk, columns[k].meta_data as ColumnMetaData));
    const start = offset;
    const chunks = [...copied, ...added.map((field, j) => addChunk(field, j, group.field_3))];
    const size = (group.field_2 as bigint) + BigInt(offset - start);
    groups.push({
      field_1: chunks,
      field_2: size,
      field_3: group.field_3,
      field_4: unlessEmpty(listIn(group.field_4)),
    });
    waiting = [];
  };

  put(MAGIC);
  return {
    write(rows) {
      const { origin } = rows.block as ValueBlock<number>;
      waiting.push(rows.added);
      if (origin !== undefined) writeGroup(origin);
    },
    end() {
      const [root, ...elements] = listIn(file.field_2).map(withByteFields);
      const ours = added.map(({ name, type }) => ({ field_1: plainTypeOf(type), field_3: OPTIONAL, field_4: name }));
      const metadata = thriftBytes({
        field_1: file.field_1,
        field_2: [{ ...root, field_5: (root.field_5 as number) + added.length }, ...elements, ...ours],
        field_3: groups.reduce((sum, group) => sum + (group.field_3 as bigint), 0n),
        field_4: groups,
        field_5: unlessEmpty(pairs),
        // Readers decide from the writer's name which statistics to trust.
        field_6: file.field_6,
        field_7: file.field_7 && [...listIn(file.field_7), ...added.map(() => ({ field_1: {} }))],
      });
      put(Buffer.concat([metadata, new Uint8Array(Uint32Array.of(metadata.length).buffer), MAGIC]));
    },
  };
}
