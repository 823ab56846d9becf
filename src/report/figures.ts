// What a page hands to its script. Types only: both Node and the browser read this file.

/** Little-endian doubles in base64, so that a page's size follows from how many numbers it holds. NaN is a gap. */
export type Packed = string;

/** `wide` is linear within `unit` of zero, or 4, and logarithmic beyond. `chance` puts small probabilities at the top. */
export type Scale =
  | { kind: 'linear' | 'whole' | 'year' | 'chance' }
  | { kind: 'wide'; unit?: number }
  | { kind: 'log'; offset: number }
  | { kind: 'category'; labels: string[] };

export interface Axis {
  name: string;
  /** Dates are in milliseconds since 1970. */
  scale: Scale | { kind: 'date' };
  /** Where each bucket begins and ends. With one row to a bucket there is no `last`. */
  first: Packed;
  last?: Packed;
  /** Where each is drawn, if not in its middle. */
  at?: Packed;
  /** Each bucket's name, for times that are neither numbers nor dates. */
  labels?: string[];
  rowsInBucket: number;
}

export interface LinePanel {
  kind: 'line';
  name: string;
  scale: Scale;
  /** Each bucket's greatest value, and its least if that may differ. */
  high: Packed;
  low?: Packed;
  style?: 'steps' | 'points';
  /** A value to mark in each bucket that has one. */
  alarms?: Packed;
  /** The least and the greatest value that was expected in each bucket. */
  expected?: [low: Packed, high: Packed];
  /** Pairs of x and y. */
  threshold?: { name: string; points: Packed };
  /** For each of the timeline's segments, on the drawn scale: the fit at its start, at its end, and the spread. */
  fits?: Packed;
}

export interface StackPanel {
  kind: 'stack';
  name: string;
  /** For each bucket, pairs of a cluster's id and its size. */
  sizes: number[][];
}

/** Panels above one another that share an axis, and zoom together. */
export interface Timeline {
  kind: 'timeline';
  axis: Axis;
  panels: ((LinePanel | StackPanel) & { height: number })[];
  /** For each mark: its x, the least and greatest likely x, and its number in the page's table or else NaN. */
  marks?: Packed;
  /** For each segment: its first and last x, its first and last place among the rows, and its regime. */
  segments?: Packed;
}

export interface Scatter {
  kind: 'scatter';
  columns: { name: string; scale: Scale; values: Packed }[];
  /** Each point's cluster, or −1 for a stray. */
  labels: number[];
  /** On the drawn scales. An ellipse lies at `radius` times the root of the covariance, which is stored by rows. */
  clusters: { centre: Packed; covariance: Packed; radius: number }[];
  /** The columns to show first. */
  pair: [number, number];
}

/** Its points are the outliers that it explains, then other outliers, then ordinary rows. */
export interface OutlierPlot {
  kind: 'outliers';
  /** Across, and up. */
  axes: {
    name: string;
    scale: Scale;
    /** A category's is its place among the scale's labels. */
    values: Packed;
    /** The least and greatest value of nearly all ordinary rows. */
    bulk: Packed;
    /** In a column with few values, the gap between them, within which points are jittered. Otherwise 0. */
    step: number;
  }[];
  /** What `lines` count. */
  unit: string;
  lines: Packed;
  /** The tooltip's own lines for each of the first points. */
  explained: string[][];
  /** How many points are outliers. */
  flagged: number;
}

export interface Transition {
  step: number;
  before: string;
  after: string;
  /** The largest, as triples of from, to and count, with −1 for absent. */
  flows: number[];
  /** Over all its flows, drawn or not. */
  totals: [moved: number, stayed: number, arrived: number, left: number];
}

export interface Flows {
  kind: 'flows';
  transitions: Transition[];
  /** The step to show first. */
  step: number;
}

export type Figure = Timeline | Scatter | OutlierPlot | Flows;
