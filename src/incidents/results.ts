import type { Time } from '../changes/results.js';

/** What one column did, at its worst row. In the column's own units. */
export interface IncidentColumn {
  column: string;
  /**
   * `spike` and `dip`: a row was out of range. `drift`: the mean of the last rows was, and `range` is for that mean.
   * `flat`: the value stopped moving. `relation`: it did not fit the other columns.
   */
  kind: 'spike' | 'dip' | 'drift' | 'flat' | 'relation';
  /** The input's row. */
  index: number;
  value: number;
  expected: number;
  /** What would have passed. */
  range: [low: number, high: number];
}

/** Rows are the input's, counted from 0. */
export interface Incident {
  /** Its first row. */
  index: number;
  /** The row at which it was raised, from that row and earlier ones alone. */
  detectedAt: number;
  /** One after its last row so far. */
  end: number;
  /** With the `time` option: the time of its first row. */
  time?: Time;
  /** With the `key` option: the series. */
  key?: string;
  /** Whether it may still go on. */
  isOpen: boolean;
  /** The furthest out of range first. */
  columns: IncidentColumn[];
}

/** What was inferred for one series. */
export interface IncidentSeries {
  key?: string;
  rows: number;
  /** The lengths, in rows, of the seasons that are tried. Each is used only while it forecasts better. */
  seasons: number[];
  /** The columns that only grow, and are judged by their growth. */
  totals: string[];
}

export interface IncidentResult {
  /** In the order in which they were raised. */
  incidents: Incident[];
  series: IncidentSeries[];
  /** The rows at the start of each series that are learned and not judged. */
  warmUp: number;
  /** Those with no time. */
  skippedRows: number;
}
