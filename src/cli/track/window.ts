// Each entity's sums over the last few steps.

/** The rows of one step, or their sums. */
export interface Slice {
  /** The bucket, the calendar day, or the number of steps before this one. */
  position: number;
  ids: string[];
  columns: Float64Array[];
}

/** Adds up each id's rows. A missing cell adds nothing, and a sum of nothing but missing cells is missing. */
function sumById(slices: readonly Slice[], position: number): Slice {
  const rowOf = new Map<string, number>();
  const rows = slices.map(({ ids }) =>
    ids.map((id) => {
      if (!rowOf.has(id)) rowOf.set(id, rowOf.size);
      return rowOf.get(id) as number;
    }),
  );
  const columns = slices[0].columns.map((_, j) => {
    const sums = new Float64Array(rowOf.size).fill(NaN);
    for (const [s, slice] of slices.entries()) {
      const [values, into] = [slice.columns[j], rows[s]];
      for (let i = 0; i < into.length; i++) {
        if (!Number.isNaN(values[i])) sums[into[i]] = (sums[into[i]] || 0) + values[i];
      }
    }
    return sums;
  });
  return { position, ids: [...rowOf.keys()], columns };
}

export class Window {
  constructor(
    readonly length: number,
    readonly slices: Slice[] = [],
  ) {}

  /** Sums are made afresh at each step: subtracting what leaves would turn exact zeros into rounding errors. */
  add(slice: Slice): Slice {
    this.slices.push(sumById([slice], slice.position));
    while (this.slices[0].position <= slice.position - this.length) this.slices.shift();
    return sumById(this.slices, slice.position);
  }
}
