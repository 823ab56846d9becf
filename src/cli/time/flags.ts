// The flags that put rows in buckets of time.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Interval } from '../../time/interval.js';
import { AGGREGATES, type Aggregate, USUAL_AGGREGATE } from '../../time/tally.js';

export interface BucketFlags {
  every?: Interval | undefined;
  aggregate?: Aggregate | undefined;
}

function interval(text: string): Interval {
  const parsed = Interval.parse(text);
  if (parsed !== undefined) return parsed;
  throw new InvalidArgumentError('Expected a length of time, such as 30s, 5m, 1h, day, 2w, month or year.');
}

/** @param rows Which rows are aggregated, in words. */
export function addBucketFlags(command: Command, rows = "a bucket's rows"): Command {
  const aggregate = new Option('--aggregate <name>', `with --every: of ${rows} (default: ${USUAL_AGGREGATE})`);
  return command
    .option('--every <interval>', 'put the rows in buckets of time: 5m, 1h, day, week, month', interval)
    .addOption(aggregate.choices(AGGREGATES));
}
