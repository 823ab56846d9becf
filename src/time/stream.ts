// Buckets for rows that come in order of time: each is given out once, when later rows have closed it.
import { type Bucket, type Bucketing, Buckets, type BucketTable, type TimedRows } from './buckets.js';
import { type Extent, endsEarly, LONGEST_PAUSE, NEIGHBOURS, startsLate } from './edges.js';
import { DAY, MINUTE } from './interval.js';

/** A row further ahead than either of these has a wild time, and would close the buckets of all that follow it. */
const LONGEST_LEAP = 366 * DAY;
const MOST_EMPTY_BUCKETS = 1_000_000;
const ROWS_A_TABLE = 1 << 14;

/** Why a row is not taken: its bucket is closed; an earlier run has counted up to it; or it is far ahead. */
export type Refusal = 'late' | 'counted' | 'wild';

export interface StreamState {
  /** The latest time of any row, and how many rows have had it. */
  latest: number | undefined;
  ties: number;
  /** The first row of the last run, to know that input again. */
  opening: string;
  /** Whether every time has been a whole minute. */
  isCoarse: boolean;
  /** The first bucket that is still open. */
  open: number | undefined;
  /** The first that has not been given out; `undefined` until the very first is known to be whole or partial. */
  next: number | undefined;
  /** Those that have had rows, the least recent first. */
  keys: Set<string>;
  /** Of the last buckets that were given out. */
  recent: Extent[];
}

const newState = (): StreamState => ({
  latest: undefined,
  ties: 0,
  opening: '',
  isCoarse: true,
  open: undefined,
  next: undefined,
  keys: new Set(),
  recent: [],
});

/** All keys share one clock, so a key that falls silent has empty buckets. */
export class BucketStream extends Buckets {
  /** The first and the last bucket, if they were left out for being partial. */
  readonly partial: Extent[] = [];
  /** How far the runs before this one counted. */
  readonly #counted: { latest: number; ties: number };
  #hasStarted = false;
  #isReplay = false;

  constructor(
    bucketing: Bucketing,
    readonly maxKeys: number,
    readonly state: StreamState = newState(),
  ) {
    super(bucketing);
    this.#counted = { latest: state.latest ?? -Infinity, ties: state.ties };
  }

  /** A log may be cut between rows of one time, so those are new unless the input is seen to repeat. */
  #wasCounted({ times, keys, columns }: TimedRows, row: number): boolean {
    if (!this.#hasStarted) {
      const opening = JSON.stringify([times[row], keys?.[row], columns.map((column) => column[row])]);
      this.#isReplay = opening === this.state.opening;
      this.state.opening = opening;
      this.#hasStarted = true;
    }
    if (times[row] > this.#counted.latest) return false;
    if (times[row] === this.#counted.latest) return this.#isReplay && this.#counted.ties-- > 0;
    this.#isReplay = true;
    return true;
  }

  /** Takes a row that has a time, or says why not. */
  take(rows: TimedRows, row: number): Refusal | undefined {
    const { state } = this;
    const { interval } = this.bucketing;
    const time = rows.times[row];
    const { latest = time, open = -Infinity } = state;
    if (this.#wasCounted(rows, row)) return 'counted';
    if (interval.bucketOf(time) < open) return 'late';
    const leap = (time - latest) / interval.length;
    if (leap > MOST_EMPTY_BUCKETS || (interval.hasUnit && leap > LONGEST_PAUSE && time - latest > LONGEST_LEAP)) {
      return 'wild';
    }
    this.add(rows, row);
    if (time < latest) return undefined;
    state.ties = time === latest ? state.ties + 1 : 1;
    state.latest = time;
    state.isCoarse &&= time % MINUTE === 0;
    // A log's lines are a few seconds out of order. Dates and whole minutes are not, and waiting would cost a bucket.
    const patience = state.isCoarse || !interval.hasUnit ? 0 : Math.min(MINUTE, interval.length);
    state.open = Math.max(open, interval.bucketOf(time - patience));
    return undefined;
  }

  /** The buckets that have closed since the last call. */
  *closed(): Generator<BucketTable> {
    if (this.state.open !== undefined) yield* this.#giveOut(this.state.open, false);
  }

  /** The rest, for when no more rows will ever come. */
  *end(): Generator<BucketTable> {
    const waiting = this.inOrder();
    const last = waiting.at(-1);
    if (last === undefined) return;
    const isPartial = endsEarly([...this.state.recent, ...waiting], this.bucketing.interval);
    yield* this.#giveOut(isPartial ? last.bucket : last.bucket + 1, true);
    if (isPartial) this.partial.push(last);
  }

  /** The first bucket is judged by those after it, so it may have to wait for them. */
  #start(buckets: readonly Bucket[], isLastChance: boolean): number | undefined {
    if (buckets.length === 0) return undefined;
    const [first] = buckets;
    const { interval } = this.bucketing;
    const isKnown = buckets.length > 1 || first.first === interval.startOf(first.bucket) || isLastChance;
    if (isKnown && !startsLate(buckets, interval)) return first.bucket;
    if (buckets.length <= NEIGHBOURS && !isLastChance) return undefined;
    this.partial.push(first);
    this.#seeKeys(first);
    this.filled.delete(first.bucket);
    return first.bucket + 1;
  }

  #seeKeys({ tallies }: Bucket): void {
    const { keys } = this.state;
    for (const key of tallies.keys()) {
      keys.delete(key);
      keys.add(key);
      if (keys.size > this.maxKeys) keys.delete(keys.values().next().value as string);
    }
  }

  *#giveOut(end: number, isLastChance: boolean): Generator<BucketTable> {
    const { state } = this;
    const closed = (): Bucket[] => this.inOrder().filter(({ bucket }) => bucket < end);
    state.next ??= this.#start(isLastChance ? this.inOrder() : closed(), isLastChance);
    while (state.next !== undefined && state.next < end) {
      const from: number = state.next;
      const own = this.filled.get(from);
      if (own !== undefined) this.#seeKeys(own);
      // A key that has just been forgotten may still have rows here.
      const keys = [...new Set([...state.keys, ...(own?.tallies.keys() ?? [])])].sort();
      const most = Math.min(end, from + ROWS_A_TABLE / keys.length);
      let to = from + 1;
      while (own === undefined && to < most && !this.filled.has(to)) to++;
      const table = this.table(from, to, keys);
      if (own !== undefined) {
        const { tallies, ...extent } = own;
        state.recent = [...state.recent.slice(1 - NEIGHBOURS), extent];
        this.filled.delete(from);
      }
      state.next = to;
      yield table;
    }
  }
}
