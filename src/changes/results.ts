/** A value of the time column, as it was given. */
export type Time = number | bigint | string | Date;

/** One thing that differs across a change, in the column's own units. */
export interface ChangeEffect {
  /**
   * `level`: the mean, or where there is a trend, its value at the change. `trend`: the slope, a row. `spread`: the
   * standard deviation. `correlation`: of two columns. `dynamics`: a column's correlation with its last value.
   */
  kind: 'level' | 'trend' | 'spread' | 'correlation' | 'dynamics';
  /** Two for a correlation, else one. */
  columns: string[];
  before: number;
  after: number;
  /** The column is a running total: its `trend` is its growth a row, and its `spread` is that of the growth. */
  isRate?: true;
}

export interface ChangePoint {
  /** The input's 0-based row that starts the new segment. */
  index: number;
  /** For a ramp, which starts at `index`: the first row at the new level. */
  until?: number;
  /** With the `time` option: that row's time. */
  time?: Time;
  /** With the `key` option: the series that changed. */
  key?: string;
  /** The first and the last row at which the change would fit nearly as well: about a 95 % range. */
  range: [number, number];
  /** In nats: how much shorter the series' description is with this change than without, its own cost included. */
  saved: number;
  /** What changed, the clearest first. */
  effects: ChangeEffect[];
}

export interface Segment {
  /** The input's row that starts it. */
  start: number;
  /** One after the input's row that ends it. */
  end: number;
  /** How many rows it has, not counting skipped ones. */
  rows: number;
  key?: string;
  /** From 0 within each series. A segment that returns to an earlier regime has the same number. */
  regime: number;
  /** The kind of model that fitted its series best. */
  model: string;
  /** Each column's mean, slope a row, and standard deviation, less any season. NaN where it has no value. */
  columns: Record<string, { level: number; trend: number; spread: number }>;
}

/** A cycle that was taken out of a column before the search. */
export interface Season {
  column: string;
  key?: string;
  /** In rows; or with the `time` option, in the usual steps between times. It need not be whole. */
  period: number;
  /** If the times are dates, and the cycle is the calendar's. */
  name?: 'hourly' | 'daily' | 'weekly' | 'yearly';
  /** A multiplicative season grows with the level. A level that never moves cannot tell, and gives `additive`. */
  kind: 'additive' | 'multiplicative';
}

/** A column that was searched in another form: a running total by its `rate`, or non-Gaussian noise by its `ranks`. */
export interface ColumnTransform {
  column: string;
  key?: string;
  kind: 'rate' | 'ranks';
}

export interface ChangeResult {
  /** In order of time, a series after a series. */
  changePoints: ChangePoint[];
  segments: Segment[];
  /** How many rows had a missing value, and so took no part in the search of all columns together. */
  skippedRows: number;
  /** How many of those served a search of one column alone. This and the next two are absent if there are none. */
  partialRows?: number;
  seasons?: Season[];
  transforms?: ColumnTransform[];
}

/** A change found as the rows arrive. Rows are counted from the first that the detector ever saw. */
export interface ChangeAlert extends ChangePoint {
  /** The row that revealed it. */
  detectedAt: number;
  /** How many rows of its series after `index` that was. */
  delay: number;
  /** The seasons that its series had by then, if any. */
  seasons?: Season[];
}
