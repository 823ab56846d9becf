// Decodes and checks record batches. The library would decode every dictionary again for each of them, unchecked.
import type {
  Table as ArrowBatch,
  Batch,
  DataType,
  DictionaryBatch,
  DictionaryType,
  Field,
  RecordBatch,
  Schema,
} from '@uwdata/flechette';
import { createTable } from '@uwdata/flechette/src/decode/table-from-ipc.js';
import { Column, IntervalUnit, Type } from '@uwdata/flechette/src/index.js';
import type { TypedKernels } from '../../kernels/typed-kernels.js';
import { checkBuffers } from './checks.js';
import { offerCodecs } from './codecs.js';
import { EXACT, withoutNegativeScales } from './schema.js';

interface Encoded extends Batch<unknown> {
  type: DictionaryType;
  setDictionary(values: Column<unknown>): void;
}

export function dictionaryTypes(type: DataType): DictionaryType[] {
  if ('dictionary' in type) return [type, ...dictionaryTypes(type.dictionary)];
  return 'children' in type ? (type.children as Field[]).flatMap((child) => dictionaryTypes(child.type)) : [];
}

function emptied({ id, data }: DictionaryBatch): DictionaryBatch {
  const nodes = data.nodes.map(() => ({ length: 0, nullCount: 0 }));
  const regions = data.regions.map(() => ({ offset: 0, length: 0 }));
  return {
    id,
    isDelta: false,
    body: new Uint8Array(),
    data: { ...data, length: 0, nodes, regions, compression: null },
  };
}

/** Months, days and nanoseconds. The library holds the last in a double, and so refuses more than 104 days of them. */
function intervalAt({ values }: Batch<unknown>, index: number): [number, number, bigint] {
  const view = new DataView(values.buffer, values.byteOffset + 16 * index, 16);
  return [view.getInt32(0, true), view.getInt32(4, true), view.getBigInt64(8, true)];
}

export class BatchDecoder {
  readonly #types: Map<number, DataType>;
  readonly #dictionaries = new Map<number, { values: Column<unknown>; standIn: DictionaryBatch }>();

  constructor(
    readonly schema: Schema,
    readonly kernels: TypedKernels | undefined,
  ) {
    const types = schema.fields.flatMap(({ type }) => dictionaryTypes(type));
    this.#types = new Map(types.map(({ id, dictionary }) => [id, dictionary]));
  }

  addDictionary(message: DictionaryBatch): void {
    const { id, isDelta, data, body } = message;
    const [type, known] = [this.#types.get(id), this.#dictionaries.get(id)];
    if (type === undefined) throw new Error('a dictionary belongs to no column');
    if (isDelta && known === undefined) throw new Error('a dictionary is extended before it is given');
    const schema = { ...this.schema, fields: [{ name: '', nullable: true, type, metadata: new Map() }] };
    const [part] = this.decode({ ...data, body } as RecordBatch, schema).children[0].data;
    const values = new Column(isDelta && known ? [...known.values.data, part] : [part], type);
    this.#dictionaries.set(id, { values, standIn: emptied(message) });
  }

  decode(records: RecordBatch, schema = this.schema): ArrowBatch {
    const used = new Set(schema.fields.flatMap(({ type }) => dictionaryTypes(type).map(({ id }) => id)));
    if ([...used].some((id) => !this.#dictionaries.has(id))) throw new Error('a column has no dictionary');
    const dictionaries = [...this.#dictionaries].filter(([id]) => used.has(id)).map(([, { standIn }]) => standIn);
    offerCodecs(this.kernels);
    const table: ArrowBatch = withoutNegativeScales(
      schema.fields.map(({ type }) => type),
      () => createTable({ schema, dictionaries, records: [records], metadata: null }, EXACT),
    );
    if (table.children.some(({ length }) => length !== records.length)) throw new Error('its columns differ in length');
    for (const column of table.children) this.#complete(column.data[0]);
    return table;
  }

  #complete(batch: Batch<unknown>): void {
    checkBuffers(batch);
    if (batch.type.typeId === Type.Interval && batch.type.unit === IntervalUnit.MONTH_DAY_NANO) {
      batch.value = (index) => intervalAt(batch, index);
    }
    const dictionary = 'dictionary' in batch.type && this.#dictionaries.get(batch.type.id);
    if (dictionary) (batch as Encoded).setDictionary(dictionary.values);
    for (const child of batch.children ?? []) this.#complete(child);
  }
}
