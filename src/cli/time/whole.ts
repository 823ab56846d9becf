// A whole file as buckets.
import { MixsiftError } from '../../data/errors.js';
import { count, percent } from '../../data/words.js';
import { placeIn } from '../../io/batches.js';
import type { Bucket, BucketTable } from '../../time/buckets.js';
import { partialEnds } from '../../time/edges.js';
import { keysIn, WholeBuckets } from '../../time/whole.js';
import type { Source } from '../source.js';
import { note, Progress } from '../terminal.js';
import { timedBatches } from './clock.js';
import { dropStrays, notePartial } from './ends.js';
import type { BucketPlan } from './plan.js';

/** Over all keys. */
const MOST_BUCKETS = 2_000_000;

function tooMany({ file }: Source, { choice }: BucketPlan, more = ''): MixsiftError {
  const cause = `${file} makes over ${count(MOST_BUCKETS)} buckets of ${choice.every.name}${more}`;
  return new MixsiftError('INVALID_INPUT', `${cause}; choose a longer --every`);
}

async function fill(buckets: WholeBuckets, source: Source, plan: BucketPlan): Promise<{ untimed: number }> {
  const progress = new Progress('Read', process.stderr.isTTY);
  let [rows, untimed] = [0, 0];
  try {
    for await (const batch of timedBatches(source, plan.request, plan.clock)) {
      const timed = plan.rowsOf(batch);
      buckets.addAll(timed);
      if (buckets.tallies > MOST_BUCKETS) throw tooMany(source, plan);
      for (const time of timed.times) if (Number.isNaN(time)) untimed++;
      rows += timed.times.length;
      progress.update(rows, source.table.input.shareRead);
    }
  } finally {
    progress.clear();
  }
  return { untimed };
}

function longestGap(filled: readonly Bucket[], source: Source, plan: BucketPlan): string {
  const gap = (i: number): number => filled[i].bucket - filled[i - 1].bucket;
  let after = 1;
  for (let i = 2; i < filled.length; i++) if (gap(i) > gap(after)) after = i;
  if (filled.length < 2 || gap(after) === 1) return '';
  const [{ last }, { first, line }] = [filled[after - 1], filled[after]];
  return `, with no row from ${plan.timeText(last)} to ${plan.timeText(first)} (${placeIn(source.table, line)})`;
}

/** For a quantile, `source` must be one that can be read again. */
export async function readBuckets(source: Source, plan: BucketPlan): Promise<BucketTable> {
  const { clock, bucketing } = plan;
  let buckets = new WholeBuckets(bucketing);
  const { untimed } = await fill(buckets, source, plan);
  if (buckets.isSpoilt) {
    buckets = new WholeBuckets(bucketing, Infinity);
    await fill(buckets, await source.reread(), plan);
  }
  if (untimed > 0) note(`Skipped ${count(untimed, 'row')} with no time`);

  const filled = dropStrays(buckets.inOrder(), clock, source);
  if (filled.length === 0) throw new MixsiftError('INVALID_INPUT', `${source.file} has no row with a time`);
  const [first, last] = [filled[0], filled[filled.length - 1]];
  const partial = partialEnds(filled, bucketing.interval);
  notePartial(partial, clock, bucketing.interval);
  const [from, to] = [first.bucket + Number(partial.includes(first)), last.bucket + Number(!partial.includes(last))];
  if (from >= to) {
    const cause = `${source.file} has no whole bucket of ${plan.choice.every.name}`;
    throw new MixsiftError('INVALID_INPUT', `${cause}; choose a shorter --every`);
  }
  const keys = keysIn(filled.filter(({ bucket }) => bucket >= from && bucket < to));
  if ((to - from) * keys.length > MOST_BUCKETS) {
    const each = plan.key === undefined ? '' : ` for its ${count(keys.length, 'key')}`;
    throw tooMany(source, plan, each + longestGap(filled, source, plan));
  }
  const table = buckets.table(from, to, keys);
  const empty = table.counts.reduce((sum, rows) => sum + Number(rows === 0), 0) / table.counts.length;
  if (empty > 1 / 2) note(`Warning: ${percent(empty)} of the buckets are empty; a longer --every may show more`);
  return table;
}
