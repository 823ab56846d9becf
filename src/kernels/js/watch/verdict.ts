// Which forecaster judges a row, and what it finds.
import { Channel, Column, Forecaster as F, Finding, Kind, Plan } from '../../watch-kernel.js';
import { breaches, clamp, larger, smaller, toleranceOf } from './envelope.js';
import { hasForecast } from './forecaster.js';
import type { Reading } from './reading.js';

export const PLAIN: number = Column.Count;
/** A longer season takes over if its errors are this share of the shorter one's. */
const PREFERENCE = 0.8;
const OUT_OF_RANGE = 1 << Channel.Residual;
const JUMPS = 1 << Channel.Innovation;
/** A flat line is twice as long as any before it, and this much more. */
const SPARE_REPEATS = 8;

const canJudge = (state: Float64Array, at: number): boolean => state[at + F.IsReady] !== 0 && hasForecast(state, at);

export class Verdict {
  /** Where the forecaster that judges starts in the state. */
  best: number = PLAIN;
  /** Its channels that are out of range. */
  bits = 0;
  /** Whether the value is out of range for any time. */
  isExtreme = false;
  kind: Kind = Kind.None;

  /** `end` is where the forecasters end in the state. */
  judge(plan: Float64Array, state: Float64Array, end: number, { rounding }: Reading, slot: number): void {
    const isNovel = slot >= plan[Plan.NovelFrom] && slot < plan[Plan.NovelTo];
    let best = PLAIN;
    let share = 1;
    for (let at = PLAIN + F.Count; at < end && !isNovel; at += F.Count) {
      if (!canJudge(state, at) || state[at + F.Rows] < plan[Plan.Caution]) continue;
      if (!(state[at + F.Loss] < PREFERENCE * share * state[at + F.PlainLoss])) continue;
      best = at;
      share = state[at + F.Loss] / state[at + F.PlainLoss];
    }
    this.best = best;
    this.bits = breaches(state, best, rounding);
    const plain = state[PLAIN + Channel.Residual];
    const tolerance = toleranceOf(state, PLAIN, rounding);
    this.isExtreme = plain - tolerance > state[PLAIN + F.Upper] || plain + tolerance < state[PLAIN + F.Lower];
    if (this.bits !== 0 || this.isExtreme) this.#excuse(state, end, rounding);

    const residual = state[this.best + Channel.Residual];
    const isOut = this.isExtreme || (this.bits & OUT_OF_RANGE) !== 0;
    if (!isOut && 2 * Math.abs(residual) < Math.abs(state[Column.Spike])) {
      // The metric is back, and the averages need not remember where it was.
      for (let at = PLAIN; at < end; at += F.Count) {
        state[at + Channel.Fast] = state[at + Channel.Slow] = state[at + F.Baseline];
      }
      this.bits = 0;
    }
    state[Column.Spike] = isOut ? residual : 0;
    const isFlat =
      state[PLAIN + F.IsReady] !== 0 && state[Column.Repeats] > 2 * state[Column.MostRepeats] + SPARE_REPEATS;
    if (isOut || (this.bits & JUMPS) !== 0) this.kind = Kind.Spike;
    else this.kind = this.bits !== 0 ? Kind.Drift : isFlat ? Kind.Flat : Kind.None;
  }

  /** What a longer season foresaw is no incident, even if that season is the worse at other times. */
  #excuse(state: Float64Array, end: number, rounding: number): void {
    for (let at = this.best + F.Count; at < end; at += F.Count) {
      if (!canJudge(state, at) || breaches(state, at, rounding) !== 0) continue;
      if (!(2 * Math.abs(state[at + F.Error]) < Math.abs(state[this.best + F.Error]))) continue;
      this.best = at;
      this.bits = 0;
      this.isExtreme = false;
    }
  }

  /** Fills the finding at `to`, but for its row. */
  describe(state: Float64Array, { value, base, gain }: Reading, findings: Float64Array, to: number): void {
    const { best, bits, kind } = this;
    const forecast = state[best + F.Level] + state[best + F.Season];
    const spread = state[best + F.Spread];
    const channel = kind !== Kind.Drift ? Channel.Residual : bits & (1 << Channel.Slow) ? Channel.Slow : Channel.Fast;
    let low = forecast + spread * state[best + F.Lower + channel];
    let high = forecast + spread * state[best + F.Upper + channel];
    let expected = kind === Kind.Drift ? forecast : forecast + spread * state[best + F.Baseline];
    const plainLow = state[PLAIN + F.Level] + state[PLAIN + F.Lower];
    const plainHigh = state[PLAIN + F.Level] + state[PLAIN + F.Upper];
    if (plainLow <= high && plainHigh >= low && (this.isExtreme || (value >= plainLow && value <= plainHigh))) {
      low = larger(low, plainLow);
      high = smaller(high, plainHigh);
    }
    if ((bits & JUMPS) !== 0 && value >= low && value <= high) {
      expected = forecast + spread * state[best + F.Carry] * state[best + F.Lagged];
      low = expected + spread * state[best + F.Lower + Channel.Innovation];
      high = expected + spread * state[best + F.Upper + Channel.Innovation];
    }
    const isJudged = state[PLAIN + F.IsReady] !== 0;
    const beyond = larger(value - high, low - value);
    const scale = state[best + F.Scale];
    findings[to + Finding.Kind] = kind;
    findings[to + Finding.Excess] = beyond > 0 ? (high > low ? beyond / (high - low) : beyond) : 0;
    findings[to + Finding.Expected] = isJudged ? base + gain * clamp(expected, low, high) : NaN;
    findings[to + Finding.Low] = isJudged ? base + gain * low : NaN;
    findings[to + Finding.High] = isJudged ? base + gain * high : NaN;
    findings[to + Finding.Scale] = isJudged && scale > 0 ? gain * spread * scale : NaN;
    findings[to + Finding.Run] = state[Column.Run];
  }
}
