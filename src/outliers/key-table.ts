import { detached } from '../data/table.js';

/** Gives each key the index of a model, and past a cap reuses that of the key least recently seen. */
export class KeyTable {
  readonly keys: string[] = [];
  /** The time at which each key was last seen. */
  readonly seenAt: number[] = [];
  readonly #indices = new Map<string, number>();
  #clock = 0;
  /** Indices from newest to oldest as of #sortedAt. Sorting now and then costs less than relinking a list every row. */
  #byAge: number[] = [];
  #sortedAt = 0;

  constructor(readonly cap: number) {}

  find(key: string): number | undefined {
    return this.#indices.get(key);
  }

  touch(index: number, rows = 1): void {
    this.#clock += rows;
    this.seenAt[index] = this.#clock;
  }

  /** The index that the next new key will get: a fresh one, or the oldest. */
  nextIndex(): number {
    if (this.keys.length < this.cap) return this.keys.length;
    for (;;) {
      const oldest = this.#byAge.at(-1);
      if (oldest === undefined) {
        this.#byAge = this.keys.map((_, index) => index).sort((a, b) => this.seenAt[b] - this.seenAt[a]);
        this.#sortedAt = this.#clock;
      } else if (this.seenAt[oldest] <= this.#sortedAt) return oldest;
      else this.#byAge.pop();
    }
  }

  put(index: number, key: string, seenAt: number = this.#clock + 1): void {
    if (index < this.keys.length) this.#indices.delete(this.keys[index]);
    this.keys[index] = detached(key);
    this.#indices.set(this.keys[index], index);
    this.seenAt[index] = seenAt;
    this.#clock = Math.max(this.#clock, seenAt);
  }
}
