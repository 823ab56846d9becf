// Spark's and Hive's timestamps count nanoseconds in 96 bits. In 64, those reach only from 1677 to 2262.
import type { ColumnMetaData, FileMetaData, SchemaTree } from 'hyparquet';
import { describe, MixsiftError } from '../../data/errors.js';
import type { TypedKernels } from '../../kernels/typed-kernels.js';
import { decoding } from '../file-error.js';
import type { Input } from '../input.js';
import { valuesIn } from '../stored.js';
import { type TimeUnit, textOf } from '../values.js';
import { leafPaths } from './column.js';
import { readPages } from './pages.js';
import { leafReading, refinedTypes } from './read-schema.js';

/** Reads the whole column, since a writer must name the unit before it has seen the values. */
function unitThatFits(
  input: Input,
  chunks: ColumnMetaData[],
  path: SchemaTree[],
  kernels: TypedKernels | undefined,
): TimeUnit {
  const leaf = path[path.length - 1];
  const [type] = leafReading(leaf.element);
  let [far, fine]: (bigint | undefined)[] = [];
  for (const chunk of chunks) {
    for (const { values } of readPages(input, chunk, path, kernels)) {
      for (const ticks of valuesIn(values) as bigint[]) {
        if (BigInt.asIntN(64, ticks) !== ticks) far ??= ticks;
        if (ticks % 1000n !== 0n) fine ??= ticks;
      }
    }
  }
  if (far === undefined) return 'nanosecond';
  if (fine === undefined) return 'microsecond';
  const column = leaf.path[0];
  const cause = `no 64-bit timestamp reaches ${textOf(far, type)} and keeps the nanoseconds of ${textOf(fine, type)}`;
  const remedy = 'write CSV or NDJSON, or Parquet with every row';
  throw new MixsiftError('INVALID_VALUE', `${input.name}, column ${describe(column)}: ${cause}; ${remedy}`, { column });
}

export function markInt96(
  input: Input,
  { row_groups }: FileMetaData,
  root: SchemaTree,
  kernels: TypedKernels | undefined,
): void {
  for (const [k, path] of leafPaths([root]).entries()) {
    const { element } = path[path.length - 1];
    if (element.type !== 'INT96') continue;
    const chunks = row_groups.map(({ columns }) => columns[k].meta_data as ColumnMetaData);
    let unit: TimeUnit | undefined;
    const storedUnit = (): TimeUnit =>
      (unit ??= decoding(input.name, 'Parquet', () => unitThatFits(input, chunks, path, kernels)));
    refinedTypes.set(element, { kind: 'timestamp', unit: 'nanosecond', storedUnit });
  }
}
