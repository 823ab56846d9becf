// Hands columns to the addon to be printed, and finds room for their text.
import { MOST_PRINTED_DIGITS, PRINTED_KINDS, type PrintCall, type TypedKernels } from '../kernels/typed-kernels.js';
import { borrow, shortened } from './pool.js';
import { isLong, type Plain } from './stored.js';
import { UNITS, type Values, type ValueType } from './values.js';

const PIECE_BYTES = 1 << 20;
const NONE = new Uint8Array(0);

export interface Cells {
  bytes: Uint8Array;
  offsets: Uint32Array;
  longest: number;
}

export interface PrintedColumn extends Plain {
  kind: (typeof PRINTED_KINDS)[number];
  digits?: number;
  before?: Uint8Array;
  cells?: Cells;
}

/** Some rows' text, and where in it each ends. */
export type Piece = [text: Uint8Array, ends: Uint32Array];

function bytesOf(values: Values | undefined): Uint8Array {
  const view = values as Uint8Array | undefined;
  return view === undefined ? NONE : new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Far from 1, the shortest digits of a float are not always those that `textOf` finds. */
function areModerate(values: Float32Array): boolean {
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if ((size > 0 && size < 1e-20) || (size > 1e20 && size < Infinity)) return false;
  }
  return true;
}

/** `undefined` for values that the addon cannot print. */
export function nativeColumn(
  { values, present }: Plain,
  type: ValueType,
  isNaNGap: boolean,
): PrintedColumn | undefined {
  if (Array.isArray(values)) return undefined;
  const column = (kind: PrintedColumn['kind'], digits = 0): PrintedColumn => ({ kind, digits, values, present });
  if (values instanceof Float64Array)
    return type.kind === 'float' && type.bits === 64 ? column(isNaNGap ? 'doubleOrGap' : 'double') : undefined;
  if (values instanceof Float32Array) return areModerate(values) ? column('float') : undefined;
  if (type.kind === 'date') return values instanceof Int32Array ? column('date') : undefined;
  if (type.kind === 'integer') {
    if (isLong(values)) return column(values instanceof BigInt64Array ? 'scaled' : 'uint64');
    if (values instanceof Uint32Array) return column('uint32');
    return { ...column('int32'), values: values instanceof Int32Array ? values : new Int32Array(values as Int16Array) };
  }
  if (!(values instanceof BigInt64Array)) return undefined;
  if (type.kind === 'decimal')
    return type.scale >= 0 && type.scale <= MOST_PRINTED_DIGITS ? column('scaled', type.scale) : undefined;
  if (type.kind !== 'duration' && type.kind !== 'timestamp') return undefined;
  const clock = type.zone === undefined ? 'timestamp' : 'utcTimestamp';
  return column(type.kind === 'duration' ? 'scaled' : clock, 3 * UNITS.indexOf(type.unit));
}

/** The printing of some rows, which goes on from where it was. */
export class Printing {
  readonly rows: number;
  readonly #start: [PrintCall[0], PrintCall[1], PrintCall[2], PrintCall[3]];
  readonly #ends: Uint32Array;
  readonly #done = new Int32Array(1);
  #first = 0;

  constructor(
    readonly kernels: TypedKernels,
    columns: readonly PrintedColumn[],
    isJson: boolean,
    after: Uint8Array = NONE,
  ) {
    const layout = Int32Array.from(columns.flatMap(({ kind, digits = 0 }) => [PRINTED_KINDS.indexOf(kind), digits]));
    const arrays = columns.flatMap(({ before, values, present, cells }) =>
      [before, values, present, cells?.bytes, cells?.offsets].map(bytesOf),
    );
    this.rows = columns[0].values.length;
    this.#start = [layout, arrays, after, isJson];
    this.#ends = new Uint32Array(this.rows);
  }

  #call(text: Uint8Array): PrintCall {
    return [...this.#start, this.#first, this.#ends.subarray(this.#first), text, this.#done];
  }

  #take(text: Uint8Array): Piece {
    if (this.#done[0] < 0) throw new Error('a row has no cell');
    const ends = this.#ends.subarray(this.#first, this.#first + this.#done[0]);
    this.#first += ends.length;
    return [text.subarray(0, ends.at(-1) ?? 0), ends];
  }

  /** The rows that are left. */
  *pieces(): Generator<Piece> {
    // A few rows should not take the memory of many.
    let room = Math.min(PIECE_BYTES, 64 * this.#start[0].length * (this.rows - this.#first));
    while (this.#first < this.rows) {
      const text = Buffer.allocUnsafeSlow(room);
      this.kernels.printRows(...this.#call(text));
      if (this.#done[0] === 0) room *= 2;
      else yield this.#take(text);
    }
  }

  /** All the rows. Any for which the `room` was too little are printed on the main thread. */
  async inBackground(room: number): Promise<Uint8Array> {
    const text = borrow(room);
    await this.kernels.printRowsInBackground(...this.#call(text));
    const parts = [this.#take(text), ...this.pieces()].map(([part]) => part);
    return parts.length === 1 ? shortened(text, parts[0].length) : Buffer.concat(parts);
  }
}
