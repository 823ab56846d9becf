// Native shortcuts for well-formed CSV and NDJSON. They have no twins: without them, src/io does all the work the general way.
import { type Backend, chooseBackend } from './backend.js';
import { loadAddon } from './native.js';

/** The most bytes that a number and its delimiter take. */
export const NUMBER_BYTES = 26;
/** The code of a cell that a dictionary lacks. */
export const UNKNOWN_CODE = 0xffffffff;

/** `bounds` has `width + 1` entries a row. Cell j runs from entry j up to, but not including, the byte before the next. */
export type TextRows = [bytes: Uint8Array, bounds: Int32Array, width: number];

/** Texts end to end, and for each where it ends and a number of its own. */
export type Names = [text: Uint8Array, pairs: Int32Array];

/** Each also has a form that runs in the background, for which all of its arrays must be out of any user's reach. */
interface LongKernels {
  /**
   * Finds the values of some keys in lines of JSON. A key's number is that of the key whose object holds it, or -1. A
   * row has a width of 2n + 1, and key k's value is cell 2k + 1, which is empty if the record lacks it. It stops before
   * a line that is unfinished or in any way odd.
   * @param outcome Gets how many rows, bytes and lines it took, and whether any record has a key that is not listed.
   */
  splitRecords(
    ...args: [bytes: Uint8Array, bounds: Int32Array, ...keys: Names, lines: Int32Array, outcome: Int32Array]
  ): void;
  /**
   * Reads one of the `columns` as numbers for each of the `marks`, and then one as codes for each of the `dictionaries`,
   * which it does not change. An empty cell is NaN, and any other that is no plain number is Infinity. With a decimal
   * mark of 0, only whole numbers are plain. `numbers` and `codes` are columns end to end.
   * @param left Gets, for each column, how many cells are not plain or not known.
   */
  readCells(
    ...args: [
      ...TextRows,
      isJson: number,
      columns: Int32Array,
      marks: Uint8Array,
      dictionaries: Uint32Array[],
      numbers: Float64Array,
      codes: Uint32Array,
      left: Uint32Array,
    ]
  ): void;
  /** Writes each row of CSV with its `numbers`. `length` gets that of the text, or -1 if it has no room. */
  joinRows(
    ...args: [...TextRows, delimiter: number, numbers: Float64Array, text: Uint8Array, length: Int32Array]
  ): void;
  /** The same for records. Each key has its quotes and colon, and the number 1 if its values are booleans. */
  extendRecords(
    ...args: [...TextRows, ...keys: Names, numbers: Float64Array, text: Uint8Array, length: Int32Array]
  ): void;
}

type InBackground = {
  [Name in keyof LongKernels as `${Name}InBackground`]: (...args: Parameters<LongKernels[Name]>) => Promise<void>;
};

/** Characters are given by their codes. */
export interface TextKernels extends LongKernels, InBackground {
  /**
   * Fills `bounds`, and `lines` with the line breaks before each row. Stops before a row of CSV that is unfinished, all
   * empty, of another width or oddly quoted, and returns how far it came.
   */
  splitRows(...args: [...TextRows, delimiter: number, newline: number, lines: Int32Array]): {
    rows: number;
    bytes: number;
    lines: number;
  };
  /** Adds the cells whose codes are unknown, and fills those in. Returns whether there was room for all. */
  addCells(...args: [...TextRows, column: number, dictionary: Uint32Array, codes: Uint32Array]): boolean;
}

export function namesOf(names: readonly (readonly [text: string, number: number])[]): Names {
  let end = 0;
  const pairs = names.flatMap(([text, number]) => {
    end += Buffer.byteLength(text);
    return [end, number];
  });
  return [Buffer.from(names.map(([text]) => text).join('')), Int32Array.from(pairs)];
}

export function textKernelsFor(backend: Backend | undefined): TextKernels | undefined {
  const { level } = chooseBackend(backend).kernels;
  return level === 'js' ? undefined : (loadAddon(level) as { text?: TextKernels }).text;
}
