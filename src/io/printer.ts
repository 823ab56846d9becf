// Prints the rows of a typed file natively, as CSV or NDJSON. A value that the addon cannot print becomes a cell here,
// and a dictionary's entries become cells once.
import { MOST_PRINTED_DIGITS, PRINTED_KINDS, type TypedKernels } from '../kernels/typed-kernels.js';
import type { Output } from './output.js';
import { isIndexed, isLong, type Plain, type Stored, valuesIn } from './stored.js';
import { type Block, storedIn } from './table.js';
import { type Field, mapValues, UNITS, type Value, type Values } from './values.js';
import type { Plan, Rows } from './writer.js';

const TEXT_BYTES = 1 << 20;
/** With so many bytes after the last cell, the addon copies that too the quick way. */
const PADDING = 32;
const NONE = new Uint8Array(0);
const FLAGS: Plain = { values: [false, true, 0, 1] };

export interface Style {
  isJson: boolean;
  before(field: Field, place: number): string;
  after: string;
  /** With one character for each byte. Numbers and dates must be as `textOf` or `jsonOf` gives them. */
  cell(value: Value, field: Field): string;
}

type Kind = (typeof PRINTED_KINDS)[number];
type Cells = [bytes: Uint8Array, offsets: Uint32Array];
type Column = [kind: Kind, digits: number, values: Values, present?: Uint8Array | undefined, cells?: Cells];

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

function nativeColumn({ values, present }: Plain, { type }: Field, hasNaNGaps: boolean): Column | undefined {
  if (Array.isArray(values)) return undefined;
  const column = (kind: Kind, digits = 0, held = values): Column => [kind, digits, held, present];
  if (values instanceof Float64Array)
    return type.kind === 'float' && type.bits === 64 ? column(hasNaNGaps ? 'doubleOrGap' : 'double') : undefined;
  if (values instanceof Float32Array) return areModerate(values) ? column('float') : undefined;
  if (type.kind === 'date') return values instanceof Int32Array ? column('date') : undefined;
  if (type.kind === 'integer') {
    if (isLong(values)) return column(values instanceof BigInt64Array ? 'scaled' : 'uint64');
    if (values instanceof Uint32Array) return column('uint32');
    return column('int32', 0, values instanceof Int32Array ? values : new Int32Array(values as Int16Array));
  }
  if (!(values instanceof BigInt64Array)) return undefined;
  if (type.kind === 'decimal')
    return type.scale >= 0 && type.scale <= MOST_PRINTED_DIGITS ? column('scaled', type.scale) : undefined;
  if (type.kind !== 'duration' && type.kind !== 'timestamp') return undefined;
  const clock = type.zone === undefined ? 'timestamp' : 'utcTimestamp';
  return column(type.kind === 'duration' ? 'scaled' : clock, 3 * UNITS.indexOf(type.unit));
}

/** The parts, and then a cell for a missing value. `offsets` has all but its last entry. */
function cellsOf(parts: Uint8Array[], offsets: Uint32Array, missing: string): Cells {
  const length = offsets[offsets.length - 2] + missing.length;
  offsets[offsets.length - 1] = length;
  return [Buffer.concat([...parts, Buffer.from(missing, 'latin1')], length + PADDING), offsets];
}

function flagIndexes(values: Values): Uint32Array {
  const indexes = new Uint32Array(values.length);
  if (values instanceof Uint8Array) for (let i = 0; i < values.length; i++) indexes[i] = values[i] === 0 ? 2 : 3;
  else {
    const flags = FLAGS.values as Value[];
    for (let i = 0; i < values.length; i++) indexes[i] = values[i] === null ? flags.length : flags.indexOf(values[i]);
  }
  return indexes;
}

class Printer {
  readonly #before: Uint8Array[];
  readonly #after: Uint8Array;
  /** For each column, its latest dictionary. */
  readonly #known: [Plain, Cells][] = [];

  /** @param own How many of the fields are the file's. */
  constructor(
    readonly kernels: TypedKernels,
    readonly style: Style,
    readonly fields: readonly Field[],
    readonly own: number,
  ) {
    this.#before = fields.map((field, j) => Buffer.from(style.before(field, j)));
    this.#after = Buffer.from(style.after);
  }

  /** Gives the text in pieces, each with where its rows end. */
  *#pieces(
    columns: readonly Column[],
    before: readonly Uint8Array[],
    after: Uint8Array,
  ): Generator<[Uint8Array, Uint32Array]> {
    const layout = Int32Array.from(columns.flatMap(([kind, digits]) => [PRINTED_KINDS.indexOf(kind), digits]));
    const arrays = columns.flatMap(([, , values, present, cells], j) =>
      [before[j], values, present, cells?.[0], cells?.[1]].map(bytesOf),
    );
    const ends = new Uint32Array(columns[0][2].length);
    // A few rows should not take the memory of many.
    let room = Math.min(TEXT_BYTES, 128 * columns.length * ends.length);
    for (let first = 0; first < ends.length; ) {
      const [text, rest] = [Buffer.allocUnsafeSlow(room), ends.subarray(first)];
      const done = this.kernels.printRows(layout, arrays, after, this.style.isJson, first, rest, text);
      if (done === 0) room *= 2;
      else yield [text.subarray(0, rest[done - 1]), rest.subarray(0, done)];
      first += done;
    }
  }

  #native(plain: Plain, j: number): Column | undefined {
    return nativeColumn(plain, this.fields[j], j >= this.own);
  }

  #cells(plain: Plain, j: number): Cells {
    const cell = (value: Value): string => this.style.cell(value, this.fields[j]);
    const [column, offsets] = [this.#native(plain, j), new Uint32Array(plain.values.length + 2)];
    const parts: Uint8Array[] = [];
    let count = 0;
    if (column !== undefined) {
      for (const [text, ends] of this.#pieces([column], [NONE], NONE)) {
        for (let i = 0, start = offsets[count]; i < ends.length; i++) offsets[++count] = start + ends[i];
        parts.push(text);
      }
      return cellsOf(parts, offsets, cell(null));
    }
    const hasNaNGaps = j >= this.own && plain.values instanceof Float64Array;
    const texts = mapValues(valuesIn(plain), (value) => cell(hasNaNGaps && Number.isNaN(value) ? null : value));
    // In parts, since all the cells may be more than one string can hold.
    while (count < texts.length) {
      let text = '';
      for (; count < texts.length && text.length < TEXT_BYTES; count++) {
        text += texts[count];
        offsets[count + 1] = offsets[count] + texts[count].length;
      }
      parts.push(Buffer.from(text, 'latin1'));
    }
    return cellsOf(parts, offsets, cell(null));
  }

  #column(stored: Stored, j: number): Column {
    if (isIndexed(stored)) {
      const { dictionary, indexes } = stored;
      if (this.#known[j]?.[0] !== dictionary) this.#known[j] = [dictionary, this.#cells(dictionary, j)];
      return ['cells', 0, indexes, undefined, this.#known[j][1]];
    }
    if (this.fields[j].type.kind === 'boolean')
      return this.#column({ dictionary: FLAGS, indexes: flagIndexes(valuesIn(stored)) }, j);
    const rows = (): Uint32Array => new Uint32Array(stored.values.length).map((_, i) => i);
    return this.#native(stored, j) ?? ['cells', 0, rows(), undefined, this.#cells(stored, j)];
  }

  print(columns: readonly Stored[], output: Output): void {
    const printed = columns.map((stored, j) => this.#column(stored, j));
    for (const [text] of this.#pieces(printed, this.#before, this.#after)) output.write(text);
  }
}

/** `undefined` unless the source is a typed file that is read with the addon. */
export function nativePrinter(output: Output, plan: Plan, style: Style): ((rows: Rows) => void) | undefined {
  const { source, added } = plan;
  if (source?.kernels === undefined) return undefined;
  const printer = new Printer(source.kernels, style, [...source.fields, ...added], source.fields.length);
  return ({ block, added: ours }) => {
    const own = source.fields.map((_, j) => storedIn(block as Block, j));
    printer.print([...own, ...ours.map((values) => ({ values }))], output);
  };
}
