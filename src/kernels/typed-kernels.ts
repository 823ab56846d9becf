// Native shortcuts for Parquet and Arrow. Without them, src/io does the same work in JavaScript, to the same bytes.
import { type Backend, chooseBackend } from './backend.js';
import { loadAddon } from './native.js';

/**
 * How a column's values are held. Those of `cells` are 32-bit indexes of texts. In `doubleOrGap`, NaN is a missing
 * value. `scaled` and the timestamps are 64-bit integers, with some digits after the point.
 */
export const PRINTED_KINDS = [
  'cells',
  'double',
  'doubleOrGap',
  'float',
  'int32',
  'uint32',
  'scaled',
  'uint64',
  'date',
  'timestamp',
  'utcTimestamp',
] as const;
export const MOST_PRINTED_DIGITS = 18;

/**
 * Prints a row for each entry of `ends`, starting at row `first`, and notes there where its text ends. `done` gets how
 * many `text` had room for, or −1 if a row's cell does not exist.
 */
export type PrintCall = [
  /** For each column, its place among the kinds, and its digits. */
  layout: Int32Array,
  /**
   * Five for each column: the text before it, its values, a byte for each row that is 0 for a missing value, the cells
   * end to end, and their 32-bit offsets. Those that it has no use for are empty.
   */
  arrays: readonly Uint8Array[],
  after: Uint8Array,
  isJson: boolean,
  first: number,
  ends: Uint32Array,
  text: Uint8Array,
  done: Int32Array,
];

export interface TypedKernels {
  /** Says whether the bytes were sound, and filled `unpacked` exactly. */
  unpackSnappy(bytes: Uint8Array, unpacked: Uint8Array): boolean;
  unpackZstd(bytes: Uint8Array, unpacked: Uint8Array): boolean;
  /** Fills `values` from Parquet's runs of numbers of `width` bits. Returns the highest, or −1 for damage. */
  readLevels(bytes: Uint8Array, width: number, values: Uint8Array): number;
  readIndexes(bytes: Uint8Array, width: number, values: Uint32Array): number;
  /** Fills `values` with integers of 4 or 8 bytes from Parquet's deltas. Returns the bytes read, or −1 for damage. */
  readDeltas(bytes: Uint8Array, valueBytes: number, values: Uint8Array): number;
  countLevel(levels: Uint8Array, level: number): number;
  /** Gives each row that is `present` the next of `dense`, and each other `gap`. A value is 1 or 2 `words`. */
  spread(dense: Uint32Array, words: number, present: Uint8Array, gap: number, values: Uint32Array): void;
  /** Gives each index's entry, and returns the highest index. */
  lookUp(entries: Float64Array, indexes: Uint32Array, values: Float64Array): number;
  recode(entries: Uint32Array, indexes: Uint32Array, values: Uint32Array): number;
  printRows(...call: PrintCall): void;
  /** Only on arrays that no user's code can reach. */
  printRowsInBackground(...call: PrintCall): Promise<void>;
}

export function typedKernelsFor(backend: Backend | undefined): TypedKernels | undefined {
  const { level } = chooseBackend(backend).kernels;
  return level === 'js' ? undefined : (loadAddon(level) as { typed?: TypedKernels }).typed;
}
