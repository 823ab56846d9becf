// The kernel that watches one column of one series, and the layouts of its arrays. native/kernels/watch/layout.h has
// the same. It uses only + − × ÷ and √, so every backend gives the same bits.

export const MAX_SEASONS = 3;
/** A week of five-minute steps. A longer season shares each bin among several rows. */
export const MAX_BINS = 2016;
/** Rows join the envelopes a block at a time and a block late, so that a slow start cannot hide what follows. */
export const BLOCK_ROWS = 8;
/** An envelope judges once it holds this many rows. */
export const LEAST_ENVELOPE_ROWS = 16;

/** What TypeScript decides for a series. Spans are in rows, and slots are steps since the origin. */
export const enum Plan {
  Origin,
  Step,
  /** Multiplies the margin around each envelope. */
  Leeway,
  /** An episode ends after this many rows with no finding, or when it has lasted `Patience`. */
  Calm,
  Patience,
  /** Until then the first day is under way, and margins are wide. A season must forecast as long before it judges. */
  Caution,
  ScarMemory,
  LevelMemory,
  /** The slots of the first days of a new kind, such as the first weekend. No season is trusted there. */
  NovelFrom,
  NovelTo,
  /** Each season's length in slots follows, the shortest first. */
  Periods,
}

/** The state is these fields, a `Forecaster` for the plain level and for each season, and then each season's bins. */
export const enum Column {
  Rows,
  FirstSlot,
  /** Values are learned as (value − Zero) / Unit. */
  Zero,
  Unit,
  /** The last value and the one before it, as they came, and their times in steps. */
  Last,
  LastAt,
  Earlier,
  EarlierAt,
  Rises,
  Falls,
  IsTotal,
  /** From here on, fields start afresh when a column turns out to be a running total, or not to be one. */
  Learned,
  Previous,
  Repeats,
  MostRepeats,
  /** `MostRepeats`, with the present run. */
  PendingRepeats,
  MayRepeat,
  /** The rows of the present episode, or 0; and those since its last finding. */
  Held,
  Quiet,
  Tick,
  /** The last row's residual, if that was out of range. */
  Spike,
  /** How many rows have been on one `Side` of the forecast, or the same. */
  Run,
  Side,
  Count,
}

/** What is made of each residual. Each has an envelope of its own. */
export const enum Channel {
  Residual,
  Fast,
  Slow,
  /** Less what the last residual foretold. */
  Innovation,
  Count,
}

export const enum Forecaster {
  /** One number for each channel. */
  Value = 0,
  /** The extremes of this block, and of the last. */
  NewHigh = 4,
  NewLow = 8,
  OldHigh = 12,
  OldLow = 16,
  /** The extremes of ordinary rows, which fade slowly; and those with their margin. */
  UsualHigh = 20,
  UsualLow = 24,
  UsualUpper = 28,
  UsualLower = 32,
  /** The extremes with incidents, which soon fade to the usual ones; and those with their margin. */
  ScarHigh = 36,
  ScarLow = 40,
  Upper = 44,
  Lower = 48,
  Level = 52,
  Rows,
  OldRows,
  IsReady,
  /** For the present row: its bin's value, or NaN; its residual; and its spread over the mean spread. */
  Season,
  Error,
  Spread,
  /** The bin that is being filled. */
  Bin,
  BinSum,
  BinRows,
  /** The mean absolute error, and its regression on the season. */
  Scale,
  SeasonMean,
  SeasonVariance,
  Covariance,
  Slope,
  /** The regression of a residual on the last. */
  Lagged,
  LagSquare,
  LagProduct,
  Carry,
  /** Mean absolute errors over the same rows: its own, and the plain level's. */
  Loss,
  PlainLoss,
  /** The slow channel, as it was before the present episode. */
  Baseline,
  Count,
}

export const enum Kind {
  None,
  Spike,
  Drift,
  Flat,
}

export const enum Finding {
  Row,
  Kind,
  /** How far out of range, in widths of the range. */
  Excess,
  /** In the column's units; NaN where there is no verdict. */
  Expected,
  Low,
  High,
  /** The mean absolute error at this time of the season. */
  Scale,
  Run,
  Count,
}

/**
 * Judges each row and then learns it. Returns how many findings it wrote.
 * @param values NaN for a missing one.
 * @param findings Has room for one for each row.
 * @param writesAll Whether ordinary rows get a finding too.
 */
export type Watch = (
  plan: Float64Array,
  state: Float64Array,
  times: Float64Array,
  values: Float64Array,
  findings: Float64Array,
  writesAll: boolean,
) => number;

export const binsOf = (period: number): number => Math.floor(Math.min(period, MAX_BINS) + 0.5);

export function stateLength(plan: Float64Array): number {
  const lengthWith = (length: number, period: number): number => length + Forecaster.Count + binsOf(period);
  return plan.subarray(Plan.Periods).reduce(lengthWith, Column.Count + Forecaster.Count);
}
