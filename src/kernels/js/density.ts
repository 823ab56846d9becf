// What the row loop asks of a cell's density over the numeric columns. SDEM and SDPU each provide one.
import { OutlierLayout, ScaleField } from '../outlier-layout.js';
import type { OutlierSettings } from '../outlier-settings.js';

export const HALF_LOG_TWO_PI = 0.9189385332046728;
/** No density is taken to be less than exp of this times the largest, so that no denormal follows. */
export const LEAST_EXPONENT = -300;

/** The row in hand, where its state lies, and its outcome. Numbers travel in fields, so that a row allocates nothing. */
export class Cursor {
  readonly layout: OutlierLayout;
  readonly dimensions: number;
  readonly row: Float64Array;
  learns = true;
  models: Float64Array = new Float64Array(0);
  cells: Float64Array = new Float64Array(0);
  /** The offsets of the row's blocks. */
  model = 0;
  cell = 0;

  score = NaN;
  loss = NaN;
  /** The loss expected of the missing values. */
  gapLoss = NaN;
  hellinger = NaN;
  /** The number that is calibrated, and the result. */
  ranked = NaN;
  pValue = NaN;
  /** No component explains the row. */
  far = false;
  /** The density has moved enough to need a refresh now. */
  stale = false;

  constructor(readonly settings: OutlierSettings) {
    this.layout = new OutlierLayout(settings);
    this.dimensions = settings.dimensions;
    this.row = new Float64Array(settings.dimensions);
  }

  scale(field: ScaleField, column: number): number {
    return this.models[this.model + this.layout.scale(field) + column];
  }

  variances(): number[] {
    return Array.from(this.row, (_, j) => this.scale(ScaleField.Variance, j));
  }
}

export interface Density {
  /** Sets the density up from a cell's first rows, which lie outside the cell. */
  start(rows: Float64Array): void;
  /** Does the work that is too slow for every row. */
  refresh(): void;
  /** Scores the row, then learns from it if the cursor says so. */
  step(gaps: number): void;
}
