// In records, a misspelt column would pass for missing values. A field may also be absent only for now, so this warns.
import { describe } from './errors.js';
import { suggestion } from './options.js';
import { hasField, namesLike } from './paths.js';
import { isList } from './table.js';
import type { Warn } from './warnings.js';
import { count } from './words.js';

/** Unless the records have another field of nearly that name, which is told of at once. */
const RECORDS_AWAITED = 100;

/** Of one batch, so that an absent field costs no second pass over millions. */
const MOST_WATCHED = 10_000;

export class AbsentFields {
  #unseen: readonly string[];
  #records = 0;

  constructor(
    readonly names: readonly string[],
    readonly warn: Warn,
  ) {
    this.#unseen = names;
  }

  seeRecord(record: unknown): void {
    if (this.#unseen.length > 0) this.seeTable([record]);
  }

  /** Any other table than an array of records is refused if it lacks a column. */
  seeTable(table: unknown): void {
    if (!Array.isArray(table) || this.#unseen.length === 0) return;
    let last: object | undefined;
    for (let i = 0; i < Math.min(table.length, MOST_WATCHED) && this.#unseen.length > 0; i++) {
      const record: unknown = table[i];
      if (typeof record !== 'object' || record === null || isList(record)) this.#unseen = [];
      else {
        if (this.#unseen.some((name) => hasField(record, name)))
          this.#unseen = this.#unseen.filter((name) => !hasField(record, name));
        last = record;
        this.#records++;
      }
    }
    if (last === undefined) return;
    for (const name of this.#unseen) {
      const others = namesLike(name, last).filter(
        (other) => !this.names.includes(other) && !name.startsWith(`${other}.`),
      );
      const hint = others.length === 0 ? '' : suggestion(name, others);
      if (hint === '' && this.#records < RECORDS_AWAITED) continue;
      this.#unseen = this.#unseen.filter((other) => other !== name);
      const message = `field ${describe(name)} is absent from the first ${count(this.#records, 'record')}, and counts as missing${hint}`;
      this.warn({ code: 'MIXSIFT_ABSENT_FIELD', message });
    }
  }
}
