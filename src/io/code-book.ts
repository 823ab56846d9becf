// Codes for one column of a typed file. They outlast each dictionary, since a model has work to do for every new list
// of labels, and a Parquet file has a new dictionary in each row group.
import { CodedColumn } from '../data/coded.js';
import { detached } from '../data/table.js';
import type { TypedKernels } from '../kernels/typed-kernels.js';
import { borrowArray } from './pool.js';

/** With more, the next list starts empty, so that ids cannot fill the memory. */
export const MOST_LABELS = 1 << 16;

/** As the kernel of that name. */
function recode(table: Uint32Array, indexes: Uint32Array, codes: Uint32Array): number {
  let highest = 0;
  for (let i = 0; i < codes.length; i++) {
    codes[i] = table[indexes[i]];
    if (indexes[i] > highest) highest = indexes[i];
  }
  return highest;
}

export class CodeBook {
  #labels: string[] = [];
  readonly #codes = new Map<string, number>();
  /** The latest dictionary's labels, and the code of each. */
  #latest: [entries: readonly string[], table: Uint32Array] | undefined;

  constructor(readonly kernels: TypedKernels | undefined) {}

  #codeOf(label: string): number {
    let code = this.#codes.get(label);
    if (code === undefined) {
      code = this.#labels.push(detached(label)) - 1;
      this.#codes.set(this.#labels[code], code);
    }
    return code;
  }

  #makeRoom(): void {
    if (this.#labels.length <= MOST_LABELS) return;
    [this.#labels, this.#latest] = [[], undefined];
    this.#codes.clear();
  }

  ofLabels(labels: readonly string[]): CodedColumn {
    this.#makeRoom();
    const codes = borrowArray(Uint32Array, labels.length);
    for (let i = 0; i < codes.length; i++) codes[i] = this.#codeOf(labels[i]);
    return new CodedColumn(codes, this.#labels);
  }

  /** @param entries The last is the '' of a missing value, which gets a code only once a row has it. */
  ofIndexes(indexes: Uint32Array, entries: readonly string[]): CodedColumn {
    const missing = entries.length - 1;
    if (this.#latest?.[0] !== entries) {
      this.#makeRoom();
      this.#latest = [entries, Uint32Array.from(entries, (label, i) => (i < missing ? this.#codeOf(label) : 0))];
    }
    const [[, table], codes] = [this.#latest, borrowArray(Uint32Array, indexes.length)];
    const fill = (): number => (this.kernels?.recode ?? recode)(table, indexes, codes);
    if (fill() === missing && table[missing] !== this.#codeOf('')) {
      table[missing] = this.#codeOf('');
      fill();
    }
    return new CodedColumn(codes, this.#labels);
  }
}
