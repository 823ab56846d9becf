// Writes natively the records that were split natively, each with our numbers before its last bracket.
import { namesOf } from '../../kernels/text-kernels.js';
import type { Output } from '../output.js';
import type { Values, ValueType } from '../values.js';
import type { Plan, Rows } from '../writer.js';
import { SplitJsonBlock } from './split-block.js';

function isPrintable(values: Values, type: ValueType): boolean {
  if (values instanceof Float64Array) return type.kind === 'float' && type.bits === 64;
  const isWhole = values instanceof Int32Array || values instanceof Uint8Array;
  return isWhole && (type.kind === 'boolean' || type.kind === 'integer');
}

/** The function returns whether it could write the rows. */
export function nativeExtender(output: Output, { added }: Plan): (rows: Rows) => boolean {
  const keys = namesOf(added.map(({ name, type }) => [`${JSON.stringify(name)}:`, Number(type.kind === 'boolean')]));
  return ({ block, added: columns }) => {
    if (!(block instanceof SplitJsonBlock)) return false;
    if (added.some(({ name, type }, j) => !isPrintable(columns[j], type) || block.records.mayHave(name))) return false;
    block.cells.extend(output, keys, columns as Float64Array[]);
    return true;
  };
}
