import { detached } from '../data/table.js';

export interface CellEntry {
  /** The index of its block. */
  block: number;
  /** Its number within the model; 0 is the shared cell. */
  ordinal: number;
  /** Its rows since the last review. */
  hits: number;
  /** The kernel has yet to clear its block. */
  isNew: boolean;
}

const LEAST_HITS_TO_ENTER = 4;

/**
 * The cells of one model. The first `cap` combinations of categories get their own, and later ones share a cell.
 * From then on a regular review gives the cells of rare combinations to those that have become frequent.
 */
export class CellTable {
  readonly entries = new Map<string, CellEntry>();
  shared: CellEntry | undefined;
  /** Rows since the last review, of the combinations in the shared cell and in all. */
  waiting: Map<string, number> | undefined;
  rowsSinceReview = 0;
  /** Replaced whenever a combination loses its cell. */
  edition: object = {};

  constructor(readonly cap: number) {}

  /** The cell of a row that is only scored. It may not have a block. */
  peek(labels: string): CellEntry {
    const full = this.entries.size >= this.cap;
    const found = this.entries.get(labels) ?? (full ? this.shared : undefined);
    return found ?? { block: 0, ordinal: full ? 0 : this.entries.size + 1, hits: 0, isNew: true };
  }

  /** The cell of a row that will be learned. Call `endRow` once it has been read. */
  enter(labels: string, blocks: { claim(): number }): CellEntry {
    return this.entries.get(labels) ?? this.#admit(labels, blocks);
  }

  endRow(entry: CellEntry): void {
    entry.isNew = false;
    if (this.waiting === undefined) return;
    entry.hits++;
    if (++this.rowsSinceReview >= Math.max(4 * this.cap, 1024)) this.#review(this.waiting);
  }

  #review(waiting: Map<string, number>): void {
    const rising = [...waiting].filter(([, hits]) => hits >= LEAST_HITS_TO_ENTER).sort((a, b) => b[1] - a[1]);
    const rarest = rising.length === 0 ? [] : [...this.entries].sort((a, b) => a[1].hits - b[1].hits);
    for (const [i, [labels, hits]] of rising.entries()) {
      if (i >= rarest.length || hits <= 2 * rarest[i][1].hits) break;
      this.edition = {};
      this.entries.delete(rarest[i][0]);
      this.entries.set(labels, { ...rarest[i][1], isNew: true });
    }
    for (const entry of this.entries.values()) entry.hits = 0;
    waiting.clear();
    this.rowsSinceReview = 0;
  }

  copy(): CellTable {
    const table = new CellTable(this.cap);
    for (const [labels, entry] of this.entries) table.entries.set(labels, { ...entry });
    table.shared = this.shared && { ...this.shared };
    table.waiting = this.waiting && new Map(this.waiting);
    table.rowsSinceReview = this.rowsSinceReview;
    return table;
  }

  blocks(): number[] {
    return [...this.entries.values(), ...(this.shared ? [this.shared] : [])].map((entry) => entry.block);
  }

  #admit(labels: string, blocks: { claim(): number }): CellEntry {
    const entry = this.peek(labels);
    if (entry !== this.shared) entry.block = blocks.claim();
    if (entry.ordinal > 0) {
      this.entries.set(detached(labels), entry);
      return entry;
    }
    this.shared = entry;
    this.waiting ??= new Map();
    const hits = this.waiting.get(labels);
    this.waiting.set(hits === undefined ? detached(labels) : labels, (hits ?? 0) + 1);
    return entry;
  }
}
