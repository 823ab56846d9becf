// Opens a Parquet file.
import { setImmediate } from 'node:timers/promises';
import type { Schema } from '@uwdata/flechette';
import type { ColumnMetaData, SchemaTree } from 'hyparquet';
import { parquetSchema } from 'hyparquet/src/metadata.js';
import type { Backend } from '../../kernels/backend.js';
import { type TypedKernels, typedKernelsFor } from '../../kernels/typed-kernels.js';
import { decoding } from '../file-error.js';
import type { Input } from '../input.js';
import { blockRows, checkWidth } from '../limits.js';
import { withIndex } from '../pandas.js';
import { type Block, type Table, uniqueNames } from '../table.js';
import { columnPlace, ValueBlock } from '../value-block.js';
import type { Field } from '../values.js';
import { loadCodecs } from './codecs.js';
import { ColumnReader, leafPaths } from './column.js';
import { type Footer, readFooter } from './footer.js';
import { markInt96 } from './int96.js';
import { nestedReading } from './read-schema.js';

export interface ParquetTable extends Table {
  readonly footer: Footer;
  readonly arrowSchema: Schema | undefined;
}

/** A block's origin is the index of the row group that it ends. */
async function* blocksOf(
  input: Input,
  { metadata }: Footer,
  root: SchemaTree,
  fields: Field[],
  kernels: TypedKernels | undefined,
): AsyncGenerator<Block> {
  const leaves = root.children.map((child) => leafPaths([root, child]));
  const step = blockRows(fields.length);
  const shared = { kernels, books: [] };
  let before = 0;
  for (const [index, group] of metadata.row_groups.entries()) {
    const rows = Number(group.num_rows);
    const chunks = group.columns.map(({ meta_data }) => meta_data as ColumnMetaData);
    const readers = leaves.map(
      (paths) => new ColumnReader(input, rows, paths, chunks.splice(0, paths.length), kernels),
    );
    for (let from = 0; from < rows; from += step) {
      const to = Math.min(from + step, rows);
      const lines = { first: before + from + 1, length: to - from };
      const load = (column: number) =>
        decoding(
          input.name,
          'Parquet',
          () => readers[column].read(from, to),
          () => columnPlace(fields[column], lines),
        );
      input.shareRead = (before + to) / Number(metadata.num_rows);
      // Only between turns of the event loop can Ctrl-C be heard.
      await setImmediate();
      yield new ValueBlock(fields, lines, load, to === rows ? index : undefined, shared);
    }
    before += rows;
  }
}

export async function openParquet(input: Input, backend: Backend | undefined): Promise<ParquetTable> {
  const kernels = typedKernelsFor(backend);
  const footer = decoding(input.name, 'Parquet', () => readFooter(input));
  const [stored, pandas] = ['ARROW:schema', 'pandas'].map(
    (name) => footer.metadata.key_value_metadata?.find(({ key }) => key === name)?.value,
  );
  await loadCodecs(footer.metadata, kernels);
  const arrow = stored === undefined ? undefined : await import('./arrow-types.js');
  return decoding(input.name, 'Parquet', () => {
    const root = parquetSchema(footer.metadata);
    checkWidth(root.children.length, input.name);
    const arrowSchema = arrow?.applyArrowSchema(root, stored as string);
    markInt96(input, footer.metadata, root, kernels);
    const names = uniqueNames(root.children.map(({ element }) => element.name));
    const fields = withIndex(
      root.children.map((node, j) => ({ name: names[j], type: nestedReading(node)[0] })),
      pandas,
    );
    return {
      input,
      format: 'parquet',
      unit: 'row',
      fields,
      notes: [],
      blocks: blocksOf(input, footer, root, fields, kernels),
      pandas,
      kernels,
      footer,
      arrowSchema,
    };
  });
}
