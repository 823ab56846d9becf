// Prints the rows of a typed file natively, as CSV or NDJSON. A value that the addon cannot print becomes a cell here,
// and a dictionary's entries become cells once.
import type { TypedKernels } from '../kernels/typed-kernels.js';
import type { Output } from './output.js';
import { giveBack } from './pool.js';
import { type Cells, nativeColumn, type PrintedColumn, Printing } from './print-call.js';
import { isIndexed, type Plain, type Stored, valuesIn } from './stored.js';
import { type Block, storedIn } from './table.js';
import { type Field, mapValues, type Value, type Values } from './values.js';
import type { Plan, Rows } from './writer.js';

const PART_BYTES = 1 << 20;
/** Blocks of longer text are written piece by piece. */
const MOST_BACKGROUND_BYTES = 1 << 24;
/** With so many bytes after the last cell, the addon copies that too the quick way. */
const PADDING = 32;
/** Of a number or a timestamp, nearly always. */
const LONGEST_VALUE = 32;
const FLAGS: Plain = { values: [false, true, 0, 1] };
/** Text that neither format escapes. */
const SIMPLE_TEXT = /^[ !#-+\--[\]-~]+$/;

export interface Style {
  isJson: boolean;
  before(field: Field, place: number): string;
  after: string;
  /** With one character for each byte. Numbers and dates must be as `textOf` or `jsonOf` gives them. */
  cell(value: Value, field: Field): string;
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

/** Cells include the text before them, which saves a copy for each row. */
class ColumnPrinter {
  #latest: [dictionary: Plain, Cells] | undefined;

  /** @param isNaNGap Whether a NaN in a Float64Array is a missing value. */
  constructor(
    readonly kernels: TypedKernels,
    readonly style: Style,
    readonly field: Field,
    readonly before: Buffer,
    readonly isNaNGap: boolean,
  ) {}

  #native(plain: Plain): PrintedColumn | undefined {
    const column = nativeColumn(plain, this.field.type, this.isNaNGap);
    return column && { ...column, before: this.before };
  }

  #texts(plain: Plain): string[] {
    const { style, field } = this;
    const isNaNGap = this.isNaNGap && plain.values instanceof Float64Array;
    const isText = field.type.kind === 'text' && !field.isComposed;
    return mapValues(valuesIn(plain), (value) => {
      if (isText && typeof value === 'string' && SIMPLE_TEXT.test(value)) return style.isJson ? `"${value}"` : value;
      return style.cell(isNaNGap && Number.isNaN(value) ? null : value, field);
    });
  }

  /** One for each value, and then one for a missing value. */
  #cells(plain: Plain): Cells {
    const [column, before] = [this.#native(plain), this.before.toString('latin1')];
    const offsets = new Uint32Array(plain.values.length + 2);
    const parts: Uint8Array[] = [];
    let count = 0;
    for (const [text, ends] of column ? new Printing(this.kernels, [column], this.style.isJson).pieces() : []) {
      for (let i = 0, start = offsets[count]; i < ends.length; i++) offsets[++count] = start + ends[i];
      parts.push(text);
    }
    const texts = column ? [] : this.#texts(plain);
    texts.push(this.style.cell(null, this.field));
    // In parts, since all the cells may be more than one string can hold.
    for (let i = 0; i < texts.length; ) {
      let part = '';
      for (; i < texts.length && part.length < PART_BYTES; i++, count++) {
        part += before + texts[i];
        offsets[count + 1] = offsets[count] + before.length + texts[i].length;
      }
      parts.push(Buffer.from(part, 'latin1'));
    }
    let longest = 0;
    for (let i = 0; i < count; i++) longest = Math.max(longest, offsets[i + 1] - offsets[i]);
    return { bytes: Buffer.concat(parts, offsets[count] + PADDING), offsets, longest };
  }

  column(stored: Stored): PrintedColumn {
    if (isIndexed(stored)) {
      const { dictionary, indexes } = stored;
      if (this.#latest?.[0] !== dictionary) this.#latest = [dictionary, this.#cells(dictionary)];
      return { kind: 'cells', values: indexes, cells: this.#latest[1] };
    }
    if (this.field.type.kind === 'boolean')
      return this.column({ dictionary: FLAGS, indexes: flagIndexes(valuesIn(stored)) });
    const rows = (): Uint32Array => new Uint32Array(stored.values.length).map((_, i) => i);
    return this.#native(stored) ?? { kind: 'cells', values: rows(), cells: this.#cells(stored) };
  }
}

function longestRow(columns: readonly PrintedColumn[]): number {
  return columns.reduce((sum, { before, cells }) => sum + (cells?.longest ?? (before?.length ?? 0) + LONGEST_VALUE), 0);
}

/** `undefined` unless the source is a typed file that is read with the addon. */
export function nativePrinter(output: Output, plan: Plan, style: Style): ((rows: Rows) => void) | undefined {
  const { kernels, fields = [] } = plan.source ?? {};
  if (kernels === undefined) return undefined;
  const after = Buffer.from(style.after);
  const printers = [...fields, ...plan.added].map(
    (field, j) => new ColumnPrinter(kernels, style, field, Buffer.from(style.before(field, j)), j >= fields.length),
  );
  return ({ block, added }) => {
    const stored = [...fields.map((_, j) => storedIn(block as Block, j)), ...added.map((values) => ({ values }))];
    const columns = printers.map((printer, j) => printer.column(stored[j]));
    const printing = new Printing(kernels, columns, style.isJson, after);
    const room = printing.rows * (longestRow(columns) + after.length);
    if (output.writeLater !== undefined && room <= MOST_BACKGROUND_BYTES)
      output.writeLater(printing.inBackground(room), giveBack);
    else for (const [text] of printing.pieces()) output.write(text);
  };
}
