// A file as batches of columns, ready for the models.
import { describe, MixsiftError, unexpected } from '../data/errors.js';
import { guessColumns } from '../data/guess/columns.js';
import { SAMPLE_ROWS } from '../data/guess/sample.js';
import { OptionReader, suggestion } from '../data/options.js';
import type { Table as Batch } from '../data/table.js';
import { type ColumnRequest, type Reading, readBatches } from './batches.js';
import { Input, type Source } from './input.js';
import { checkReadOptions, inputAt, openFile, READ_OPTIONS } from './open.js';
import { numberReaders, readAhead, sampleOf } from './sample.js';
import { type BadRow, type FileFormat, freeName, type ReadOptions } from './table.js';
import { type Field, joinValues } from './values.js';
import { formatFor, intoFile, OwnColumns, type WriteOptions } from './write-table.js';
import { openWriter, type RowWriter, tableFor } from './writer.js';

export interface OpenTableOptions extends ReadOptions {
  /** The columns to read as numbers. Without this and `categorical`, both are guessed from the first 1,000 rows. */
  numeric?: readonly string[] | undefined;
  /** The columns to read as text. */
  categorical?: readonly string[] | undefined;
  /** Takes each row that cannot be read, which is then skipped. Without it, such a row is an error. */
  onBadRow?: ((row: BadRow) => void) | undefined;
}

/** A Float64Array for each numeric column, with NaN where a value is missing, and strings for each categorical one. */
export type ColumnBatch = Record<string, Float64Array | string[]>;

const OWN_OPTIONS = ['numeric', 'categorical', 'onBadRow'];

/** Its rows can be read once: by iterating, by `readAll` or by `writeTo`. Each of those closes it. */
export interface TableReader extends AsyncIterable<ColumnBatch> {
  readonly format: FileFormat;
  /** Of all the file's columns. */
  readonly names: readonly string[];
  readonly numeric: readonly string[];
  readonly categorical: readonly string[];
  /** What was assumed about the file, such as a title that was skipped. Reading may add more. */
  readonly notes: readonly string[];
  /** All the rows as one batch. */
  readAll(): Promise<ColumnBatch>;
  /** Writes every row with its own columns as they were, and then the columns that `extend` gives for its batch. */
  writeTo(path: string, extend?: (batch: ColumnBatch) => Batch | Promise<Batch>, options?: WriteOptions): Promise<void>;
  /** For a reader whose rows are not wanted after all. */
  close(): void;
  /** `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}

class Reader implements TableReader {
  readonly format: FileFormat;
  readonly names: readonly string[];
  readonly numeric: readonly string[];
  readonly categorical: readonly string[];
  readonly notes: readonly string[];
  readonly #reading: Reading;
  readonly #request: ColumnRequest;
  #isUsed = false;

  constructor(reading: Reading, request: ColumnRequest) {
    [this.#reading, this.#request] = [reading, request];
    [this.format, this.notes] = [reading.table.format, reading.table.notes];
    this.names = reading.table.fields.map(({ name }) => name);
    [this.numeric, this.categorical] = [[...request.numeric], [...request.text]];
  }

  #start(): void {
    if (this.#isUsed)
      throw new MixsiftError('FILE_ERROR', `${this.#reading.table.input.name} has been read or closed; open it again`);
    this.#isUsed = true;
  }

  close(): void {
    this.#isUsed = true;
    this.#reading.table.input.close();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.close();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<ColumnBatch> {
    this.#start();
    try {
      for await (const { columns } of readBatches(this.#reading, this.#request)) yield { ...columns };
    } finally {
      this.close();
    }
  }

  async readAll(): Promise<ColumnBatch> {
    const batches: ColumnBatch[] = [];
    for await (const batch of this) batches.push(batch);
    const joined = (name: string, none: ColumnBatch[string]) => [
      name,
      joinValues([none, ...batches.map((batch) => batch[name])]),
    ];
    return Object.fromEntries([
      ...this.numeric.map((name) => joined(name, new Float64Array(0))),
      ...this.categorical.map((name) => joined(name, [])),
    ]);
  }

  async writeTo(
    path: string,
    extend?: (batch: ColumnBatch) => Batch | Promise<Batch>,
    options: WriteOptions = {},
  ): Promise<void> {
    const format = formatFor(path, options);
    this.#start();
    try {
      const source = await tableFor(format, this.#reading.table);
      await intoFile(path, async (file) => {
        const own = new OwnColumns();
        const open = (fields: readonly Field[] = []): Promise<RowWriter> => {
          const names = source.fields.map(({ name }) => name);
          const added = fields.map((field) => ({ ...field, name: freeName(field.name, names) }));
          const isWhole = this.#reading.onBadRow === undefined;
          return openWriter(format, file, {
            source,
            numeric: this.numeric,
            added,
            isWhole,
            spreadsheetSafe: options.spreadsheetSafe,
          });
        };
        let writer: RowWriter | undefined;
        for await (const batch of readBatches({ ...this.#reading, table: source }, this.#request)) {
          const added = extend === undefined ? [] : own.read(await extend({ ...batch.columns }));
          if (added.length > 0 && added[0].length !== batch.block.rows) {
            throw unexpected(
              'INVALID_INPUT',
              `${batch.block.rows} rows, as in the batch,`,
              'the added columns',
              String(added[0].length),
            );
          }
          writer ??= await open(own.fields);
          writer.write({ ...batch, added });
        }
        return writer ?? open();
      });
    } finally {
      this.close();
    }
  }
}

async function inputOf(source: Source): Promise<Input> {
  const paths: unknown[] = Array.isArray(source) ? source : [source];
  if (paths.length > 0 && paths.every((path) => typeof path === 'string')) return inputAt(paths);
  if (source instanceof Uint8Array || Symbol.asyncIterator in Object(source))
    return new Input(source as Uint8Array | AsyncIterable<Uint8Array | string>, 'the input');
  throw unexpected('INVALID_INPUT', 'a path, bytes or a stream', 'the source', describe(source));
}

/** Opens CSV, TSV, JSON, Excel, Parquet or Arrow, plain or under gzip or zstd. The content tells which it is. */
export async function openTable(source: Source, options: OpenTableOptions = {}): Promise<TableReader> {
  checkReadOptions(options, OWN_OPTIONS);
  const reader = new OptionReader<string>(options, [...READ_OPTIONS, ...OWN_OPTIONS]);
  const [numeric, categorical] = [reader.names('numeric'), reader.names('categorical')];
  const onBadRow = reader.read<Reading['onBadRow']>('onBadRow', 'a function', (value) => typeof value === 'function');
  const both = numeric?.find((name) => categorical?.includes(name));
  if (both !== undefined) throw new MixsiftError('INVALID_OPTION', `${describe(both)} is both numeric and categorical`);
  const input = await inputOf(source);
  try {
    const isGuessed = numeric === undefined && categorical === undefined;
    const [first, table] = await readAhead(await openFile(input, options), SAMPLE_ROWS, isGuessed ? undefined : 1);
    const [sample, names] = [sampleOf(first, table.fields), table.fields.map(({ name }) => name)];
    const column = [...(numeric ?? []), ...(categorical ?? [])].find((name) => !names.includes(name));
    if (column !== undefined) {
      throw new MixsiftError(
        'INVALID_INPUT',
        `${input.name} has no column ${describe(column)}${suggestion(column, names)}`,
        { column },
      );
    }
    const chosen = isGuessed ? guessColumns(sample, names) : { numeric: numeric ?? [], categorical: categorical ?? [] };
    const reading = { table, readerOf: numberReaders(sample, table, options), onBadRow };
    return new Reader(reading, { numeric: chosen.numeric, text: chosen.categorical });
  } catch (error) {
    input.close();
    throw error;
  }
}
