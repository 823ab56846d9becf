// The families that compete, and what a change and a family cost in each.
import { packed, triangle } from '../../kernels/change-kernels.js';
import { fitLines } from '../algebra.js';
import { type Family, parameterCount, type SharedNoise } from '../family.js';
import type { Moments } from '../moments.js';
import { GaussianCost } from '../segment-cost.js';
import type { Inflation } from './inflation.js';
import { tellsCorrelation } from './noise.js';

export interface NamedFamily extends Family {
  name: string;
}

export const LEVEL: NamedFamily = { name: 'level', lags: 0, trend: false, shared: true };
export const TREND: NamedFamily = { name: 'trend', lags: 0, trend: true, shared: true };
export const LEVEL_AR: NamedFamily = { name: 'level-ar', lags: 1, trend: false, shared: true };
export const COVARIANCE: NamedFamily = { name: 'covariance', lags: 0, trend: false, shared: false };
export const VAR: NamedFamily = { name: 'var', lags: 1, trend: false, shared: false };

export const NO_INFLATION: Inflation = { level: 1, spread: 1, jump: 0 };

/** A change must beat chance at each of about T places: at odds of T to this power. */
const CAUTION = 1.05;
/** Short series are held to the odds of one this long. */
export const LEAST_HORIZON = 100;
/** Scales what a short segment pays for heavy tails. Benchmark: TCPD, in change-sets. */
const SHORTNESS = 2.3;

/** A column that takes more than T over this many rows to forget its past is much like a random walk. Benchmark: mocap. */
const MEMORIES = 20;

export interface PriceSettings {
  minSize: number;
  sensitivity: number;
  /** The number of rows in which false alarms should be rare, if that is more than the series has. */
  horizon?: number;
}

export class Pricing {
  /** Each column's correlation with its last value. */
  readonly carries: number[];
  readonly #walks: number;
  readonly #odds: number;

  constructor(
    readonly moments: Moments,
    readonly floors: Float64Array,
    readonly settings: PriceSettings,
  ) {
    const { rows } = moments.series;
    const columns = floors.length;
    const { covariance } = fitLines(moments.whole, 0, 2 * columns, false);
    this.carries = Array.from(floors, (_, j) => {
      const now = columns + j;
      return covariance[packed(j, now)] / (Math.sqrt(covariance[packed(j, j)] * covariance[packed(now, now)]) || 1);
    });
    this.#walks = this.carries.reduce((sum, carry) => sum + 1 / (1 + ((rows * (1 - carry)) / MEMORIES) ** 2), 0);
    this.#odds = CAUTION * Math.log(Math.max(rows, settings.horizon ?? LEAST_HORIZON));
  }

  /**
   * With no change, a split gains half of a weighted sum of χ² terms, one for each parameter. The penalty is Laurent and
   * Massart's bound on that sum, which is passed with a probability of at most exp(−odds).
   */
  cost(family: Family, noise?: SharedNoise, { level, spread, jump }: Inflation = NO_INFLATION): GaussianCost {
    const { moments, floors, settings } = this;
    const { rows } = moments.series;
    const columns = floors.length;
    const shortness = (SHORTNESS * this.#odds * Math.sqrt(spread - 1)) / settings.sensitivity;
    const cost = new GaussianCost(moments, {
      family,
      floors,
      minSize: settings.minSize,
      noise,
      unbiased: true,
      shortness,
    });
    const covariances = family.shared ? 0 : triangle(columns);
    const coefficients = parameterCount(family, columns) - covariances;
    // A regression on random walks fits by chance about twice as well as one on stationary columns.
    const spurious = family.lags * (family.shared ? this.#walks / 2 : this.#walks ** 2);
    cost.inflation = family.shared ? level : Math.max(level, spread);
    const mean = (coefficients * level + covariances * spread + spurious) / 2;
    const deviation = Math.sqrt(coefficients * level ** 2 + covariances * spread ** 2);
    // An estimated covariance whitens too well. Test: "is quiet on 64 columns of 300 rows of white noise".
    const estimated = family.shared && tellsCorrelation(rows, columns) ? rows / (rows - columns - 2) : 1;
    const bound = mean + deviation * Math.sqrt(this.#odds) + cost.inflation * this.#odds;
    cost.penalty = (bound * estimated + jump) / settings.sensitivity;
    return cost;
  }

  /**
   * ½·ln T for each parameter with no change. A trend also pays as a change does, or it would explain away small steps.
   * Test: "finds a step of one deviation in 200 rows".
   */
  fee(family: Family): number {
    const columns = this.floors.length;
    const shared = family.shared ? triangle(columns) + family.lags * columns : 0;
    const logRows = Math.log(this.moments.series.rows);
    return ((parameterCount(family, columns) + shared) * logRows) / 2 + (family.trend ? logRows : 0);
  }
}
