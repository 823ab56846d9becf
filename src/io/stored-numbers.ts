// A typed column's values as the doubles nearest to them.
import type { TypedKernels } from '../kernels/typed-kernels.js';
import { borrowArray } from './pool.js';
import { isIndexed, isLong, type Plain, type Stored, valueAt, wordsOf } from './stored.js';
import { textOf, UNITS, type Values, type ValueType } from './values.js';

/** The powers of ten up to this are exact. */
const MOST_EXACT_SCALE = 22;

/** For each dictionary, its entries and then NaN. */
const known = new WeakMap<Plain, Float64Array>();

function toDoubles(values: Values): Float64Array {
  if (!Array.isArray(values) && !isLong(values)) return new Float64Array(values as Float64Array);
  const numbers = new Float64Array(values.length);
  if (isLong(values)) {
    const [words, isSigned] = [wordsOf(values), values instanceof BigInt64Array];
    // Both terms are exact, so the sum is rounded once.
    for (let i = 0; i < numbers.length; i++) {
      const high = words[2 * i + 1];
      numbers[i] = (isSigned ? high : high >>> 0) * 2 ** 32 + (words[2 * i] >>> 0);
    }
  } else for (let i = 0; i < numbers.length; i++) numbers[i] = values[i] === null ? NaN : Number(values[i]);
  return numbers;
}

function plainNumbers(plain: Plain, type: ValueType): Float64Array {
  const { values, present } = plain;
  if (values instanceof Float64Array && type.kind === 'float' && present === undefined) return values;
  const numbers = toDoubles(values);
  if (present !== undefined) for (let i = 0; i < numbers.length; i++) if (present[i] === 0) numbers[i] = NaN;
  if (type.kind !== 'decimal' && type.kind !== 'duration') return numbers;
  const scale = type.kind === 'decimal' ? type.scale : 3 * UNITS.indexOf(type.unit);
  const one = scale >= 0 && scale <= MOST_EXACT_SCALE ? Number(`1e${scale}`) : NaN;
  for (let i = 0; i < numbers.length; i++) {
    // A quotient of two exact doubles is rounded once, as the text would be.
    if (Math.abs(numbers[i]) <= Number.MAX_SAFE_INTEGER && one > 0) numbers[i] /= one;
    else if (!Number.isNaN(numbers[i])) numbers[i] = Number(textOf(valueAt(plain, i), type));
  }
  return numbers;
}

/** NaN for a missing value. The type is a number's or a duration's. */
export function numbersIn(stored: Stored, type: ValueType, kernels: TypedKernels | undefined): Float64Array {
  if (!isIndexed(stored)) return plainNumbers(stored, type);
  let entries = known.get(stored.dictionary);
  if (entries === undefined) {
    entries = new Float64Array(stored.dictionary.values.length + 1).fill(NaN);
    entries.set(plainNumbers(stored.dictionary, type));
    known.set(stored.dictionary, entries);
  }
  const { indexes } = stored;
  const numbers = borrowArray(Float64Array, indexes.length);
  if (kernels !== undefined) kernels.lookUp(entries, indexes, numbers);
  else for (let i = 0; i < numbers.length; i++) numbers[i] = entries[indexes[i]];
  return numbers;
}
