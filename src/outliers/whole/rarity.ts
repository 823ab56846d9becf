// How rare a row's categories are. Among hundreds of thin categories no one of them is a surprise; a single row outside
// three common ones is.
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import type { Combination } from './sample.js';

/** A category is compared with the largest of those that make up this rarest share of the rows. */
const FREE_SHARE = 0.02;
const WEIGHT = 2;
const MOST_PAIRED_COLUMNS = 8;

/** The counts of the categories in one column, or in two together. */
class Margin {
  /** By the first column's label, and then by the second's or by ''. */
  readonly #counts = new Map<string, Map<string, number>>();
  #reference = 0;

  constructor(
    readonly first: number,
    readonly second?: number,
  ) {}

  add({ labels, rows }: Combination): void {
    const counts = this.#counts.get(labels[this.first]) ?? new Map<string, number>();
    this.#counts.set(
      labels[this.first],
      counts.set(this.#secondOf(labels), (counts.get(this.#secondOf(labels)) ?? 0) + rows),
    );
  }

  /** Comes after the last `add`. */
  settle(rows: number): void {
    const counts = Float64Array.from([...this.#counts.values()].flatMap((inner) => [...inner.values()])).sort();
    // Rows that came too late to be counted may be as rare as any.
    let below = counts.reduce((left, count) => left - count, rows);
    for (const count of counts) {
      if (below >= FREE_SHARE * rows) break;
      below += count;
      this.#reference = count;
    }
  }

  #secondOf(labels: readonly string[]): string {
    return this.second === undefined ? '' : labels[this.second];
  }

  /** How many times rarer than the reference. */
  rarityOf(labels: readonly string[]): number {
    return (this.#reference + 1) / ((this.#counts.get(labels[this.first])?.get(this.#secondOf(labels)) ?? 1) + 1);
  }
}

export class Rarity {
  private constructor(readonly margins: Margin[]) {}

  static *of(combinations: readonly Combination[], rows: number): Steps<Rarity> {
    const columns = [...(combinations[0]?.labels.keys() ?? [])];
    const paired = columns.length <= MOST_PAIRED_COLUMNS ? columns : [];
    const pairs = paired.flatMap((first) => paired.slice(0, first).map((second) => new Margin(first, second)));
    const margins = [...columns.map((column) => new Margin(column)), ...pairs];
    for (const margin of margins) {
      yield* inSlices(combinations.length, (from, to) => {
        for (let i = from; i < to; i++) margin.add(combinations[i]);
      });
      margin.settle(rows);
    }
    return new Rarity(margins);
  }

  /** What the categories add to a row's score. */
  surpriseOf(labels: readonly string[]): number {
    return WEIGHT * Math.log(this.margins.reduce((most, margin) => Math.max(most, margin.rarityOf(labels)), 1));
  }
}
