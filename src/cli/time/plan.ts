// What `--every` makes of a file: which columns, and how the buckets are put in words.

import { damagedSnapshot } from '../../data/snapshot.js';
import type { Batch, ColumnRequest } from '../../io/batches.js';
import { freeName } from '../../io/table.js';
import type { Bucketing, BucketTable, TimedRows } from '../../time/buckets.js';
import { Interval } from '../../time/interval.js';
import { AGGREGATES, type Aggregate } from '../../time/tally.js';
import type { Features } from '../columns.js';
import type { Comparison } from '../state-file.js';
import { note } from '../terminal.js';
import { type Clock, intervalOn } from './clock.js';
import { timeText } from './ends.js';
import type { BucketFlags } from './flags.js';

/** What the flags or a state file ask for. */
export interface BucketChoice {
  every: Interval;
  aggregate: Aggregate;
  /** The name of the feature that counts a bucket's rows. */
  counter: string;
}

/** For a state file. */
export const saveChoice = ({ every, aggregate, counter }: BucketChoice) => ({ every: every.name, aggregate, counter });

export function loadChoice(fields: Record<string, unknown>): BucketChoice {
  const every = Interval.parse(String(fields.every));
  const aggregate = AGGREGATES.find((name) => name === fields.aggregate);
  if (every && aggregate && typeof fields.counter === 'string') return { every, aggregate, counter: fields.counter };
  throw damagedSnapshot('its buckets are not described');
}

export const compareChoice = ({ every, aggregate }: BucketFlags, saved: BucketChoice | undefined): Comparison[] => [
  ['every', every?.name, saved?.every.name],
  ['aggregate', aggregate, saved?.aggregate],
];

export const counterName = (names: readonly string[]): string => freeName('count', names);

export class BucketPlan {
  readonly bucketing: Bucketing;
  /** The features that are columns of the file. */
  readonly aggregated: string[];
  readonly key: string | undefined;
  readonly request: ColumnRequest;

  constructor(
    readonly choice: BucketChoice,
    readonly clock: Clock,
    { numeric, transform, key }: Features & { key: string | undefined },
  ) {
    const { every, aggregate, counter } = choice;
    this.aggregated = numeric.filter((name) => name !== counter);
    this.key = key;
    this.bucketing = { interval: intervalOn(clock, every), aggregate, width: this.aggregated.length };
    this.request = { numeric: this.aggregated, text: key === undefined ? [] : [key], logged: Object.keys(transform) };
    const parts = [
      ...(numeric.includes(counter) ? [`its number of rows as ${counter}`] : []),
      ...(this.aggregated.length > 0 ? [`the ${aggregate} of each column`] : []),
    ];
    note(`Buckets of ${every.name}, each now one row, with ${parts.join(' and ')}`);
  }

  timeText(time: number): string | number {
    return timeText(this.clock, this.bucketing.interval, time);
  }

  rowsOf({ block, columns }: Batch<string[]>): TimedRows {
    return {
      times: columns[this.clock.name] as Float64Array,
      keys: this.key === undefined ? undefined : (columns[this.key] as string[]),
      columns: this.aggregated.map((name) => columns[name] as Float64Array),
      lines: block.lines,
    };
  }

  /** The features, the key and the time, as a detector takes them. */
  columnsOf(table: BucketTable): Batch<string[]>['columns'] {
    const keys = this.key === undefined ? {} : { [this.key]: table.keys };
    return { ...this.featuresOf(table), ...keys, [this.clock.name]: table.times };
  }

  featuresOf({ counts, columns }: BucketTable): Record<string, Float64Array> {
    return Object.fromEntries([[this.choice.counter, counts], ...this.aggregated.map((name, j) => [name, columns[j]])]);
  }
}
