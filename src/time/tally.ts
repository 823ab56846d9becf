// The rows of one key in one bucket: how many, and the aggregate of each column.

export const AGGREGATES = ['sum', 'mean', 'median', 'min', 'max', 'p95'] as const;
export type Aggregate = (typeof AGGREGATES)[number];

/** A sum would mostly repeat what the count says. */
export const USUAL_AGGREGATE: Aggregate = 'mean';

const QUANTILES: Partial<Record<Aggregate, number>> = { median: 0.5, p95: 0.95 };

/** Whether it takes every value, and not only a running result. */
export const keepsValues = (aggregate: Aggregate): boolean => aggregate in QUANTILES;

/** Between the two nearest values, as in R and NumPy. */
function quantile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

export class Tally {
  rows = 0;
  /** For each column, how many cells were not missing. */
  counts: number[];
  /** For each column, the sum, mean or extreme so far; or the quantile, once settled. */
  results: number[];
  /** For a quantile, each column's values until it is settled. */
  values: number[][] | undefined;

  constructor(
    readonly aggregate: Aggregate,
    width: number,
  ) {
    this.counts = Array(width).fill(0);
    this.results = Array(width).fill(0);
    this.values = keepsValues(aggregate) ? this.counts.map(() => []) : undefined;
  }

  add(columns: readonly Float64Array[], row: number): void {
    const { aggregate, counts, results, values } = this;
    this.rows++;
    for (let j = 0; j < columns.length; j++) {
      const value = columns[j][row];
      if (Number.isNaN(value)) continue;
      const seen = ++counts[j];
      if (values !== undefined) values[j].push(value);
      else if (seen === 1) results[j] = value;
      else if (aggregate === 'sum') results[j] += value;
      // A sum over a count would turn a constant into rounding noise that follows the count.
      else if (aggregate === 'mean') results[j] += (value - results[j]) / seen;
      else if (aggregate === 'min' ? value < results[j] : value > results[j]) results[j] = value;
    }
  }

  /** Lets go of the values. No row may be added to a quantile after this. */
  settle(): void {
    if (this.values === undefined) return;
    this.results = this.values.map((values) => quantile(values, QUANTILES[this.aggregate] as number));
    this.values = undefined;
  }

  /** NaN if every cell of the column was missing. */
  result(column: number): number {
    this.settle();
    return this.counts[column] > 0 ? this.results[column] : NaN;
  }
}
