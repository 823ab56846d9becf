// Categories and keys as integers, so that no string is built or looked up for a row.

/** Row `i` has the label `labels[codes[i]]`. */
export class CodedColumn {
  /**
   * @param labels '' is a missing value. A label may be listed twice, or used by no row. The list may grow and be shared
   * by later batches, which then cost no look-up for the labels that it already had; its entries must never change.
   */
  constructor(
    readonly codes: Uint32Array,
    readonly labels: readonly string[],
  ) {}

  /** One look-up a cell. `toLabel` sees each distinct value once. */
  static of<Value>(values: ArrayLike<Value>, toLabel: (value: Value, row: number) => string): CodedColumn {
    const codes = new Uint32Array(values.length);
    const labels: string[] = [];
    const known = new Map<Value, number>();
    for (let row = 0; row < codes.length; row++) {
      const value = values[row];
      let code = known.get(value);
      if (code === undefined) {
        code = labels.push(toLabel(value, row)) - 1;
        known.set(value, code);
      }
      codes[row] = code;
    }
    return new CodedColumn(codes, labels);
  }

  get length(): number {
    return this.codes.length;
  }

  at(row: number): string {
    return this.labels[this.codes[row]];
  }

  /** Shares the codes. */
  subarray(from: number, to: number): CodedColumn {
    return new CodedColumn(this.codes.subarray(from, to), this.labels);
  }

  slice(from: number, to: number): CodedColumn {
    return new CodedColumn(this.codes.slice(from, to), this.labels);
  }

  take(rows: ArrayLike<number>): CodedColumn {
    const codes = new Uint32Array(rows.length);
    for (let i = 0; i < codes.length; i++) codes[i] = this.codes[rows[i]];
    return new CodedColumn(codes, this.labels);
  }

  toArray(): string[] {
    const { codes, labels } = this;
    const all = new Array<string>(codes.length);
    for (let row = 0; row < codes.length; row++) all[row] = labels[codes[row]];
    return all;
  }
}
