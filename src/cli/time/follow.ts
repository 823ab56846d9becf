// Rows as they come, as buckets that close.
import { describe } from '../../data/errors.js';
import { count } from '../../data/words.js';
import type { Batch } from '../../io/batches.js';
import type { BucketTable } from '../../time/buckets.js';
import type { BucketStream, Refusal } from '../../time/stream.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import { refuseRow } from './clock.js';
import { noteKept, notePartial } from './ends.js';
import type { BucketPlan } from './plan.js';

const REASONS: Record<Refusal, [expected: string, remedy: string]> = {
  late: ['rising times', 'and its bucket is closed; sort the rows, or drop --follow'],
  counted: ['times that the state has not yet counted', 'which it has counted up to; give it only later rows'],
  wild: ['a time near the last', 'a leap too long to be a pause; mend the row, or start a new run at it'],
};

export class BucketFollower {
  #untimed = 0;

  constructor(
    readonly plan: BucketPlan,
    readonly stream: BucketStream,
    readonly source: Source,
  ) {}

  /** Returns the buckets that the batch closes. */
  *take(batch: Batch<string[]>): Generator<BucketTable> {
    const { plan, stream } = this;
    const rows = plan.rowsOf(batch);
    for (let row = 0; row < rows.times.length; row++) {
      const hasTime = !Number.isNaN(rows.times[row]);
      const refusal = hasTime ? stream.take(rows, row) : undefined;
      if (!hasTime) this.#untimed++;
      if (refusal === undefined) continue;
      const [expected, remedy] = REASONS[refusal];
      const got = `${plan.timeText(rows.times[row])} after ${plan.timeText(stream.state.latest ?? 0)}`;
      const reason = `expected ${expected} for column ${describe(plan.clock.name)}, got ${got}, ${remedy}`;
      refuseRow(this.source, batch, row, plan.clock.name, reason);
    }
    yield* stream.closed();
    this.#notePartial();
  }

  /** At the end of the input. Buckets that a state file keeps stay open, for the next run's rows. */
  *end(isKept: boolean): Generator<BucketTable> {
    if (!isKept) yield* this.stream.end();
    this.#notePartial();
    if (this.#untimed > 0) note(`Skipped ${count(this.#untimed, 'row')} with no time`);
    if (isKept) noteKept(this.stream.inOrder(), this.plan.clock, this.plan.bucketing.interval);
  }

  #notePartial(): void {
    notePartial(this.stream.partial.splice(0), this.plan.clock, this.plan.bucketing.interval);
  }
}
