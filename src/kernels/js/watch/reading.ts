// Turns a value into what is learned: free of units, and for a running total, its growth in a step.
import { Column, Forecaster as F } from '../../watch-kernel.js';
import { clamp, clearEnvelopes } from './envelope.js';

/** A column that has risen this often and never fallen is a running total, until falls are no longer rare. */
const TOTAL_RISES = 12;
const LEAST_FALLS = 3;
const RISES_A_FALL = 10;
/** After more steps than this, the last row says little about the next. */
const LONGEST_GAP = 4;
/** Keeps sums and squares finite. */
const LARGEST_VALUE = 1e300;
const LARGEST_READING = 1e80;
const ROUNDING = 2 ** -44;

export class Reading {
  /** The column's value is `base + gain * value`. */
  value = 0;
  base = 0;
  gain = 0;
  /** Less than this may be an error of arithmetic. */
  rounding = 0;
  followsOn = false;

  /** False if the row can be neither judged nor learned. `at` is its time, in steps. */
  take(state: Float64Array, forecasters: number, given: number, at: number): boolean {
    const raw = clamp(given, -LARGEST_VALUE, LARGEST_VALUE);
    if (state[Column.Rows]++ === 0) {
      state[Column.Zero] = state[Column.Last] = state[Column.Earlier] = raw;
      state[Column.LastAt] = at;
      restart(state, forecasters);
    }
    const last = state[Column.Last];
    if (state[Column.Unit] === 0) state[Column.Unit] = Math.abs(raw - last);
    if (raw > last) state[Column.Rises]++;
    if (raw < last) state[Column.Falls]++;
    const rises = state[Column.Rises];
    const falls = state[Column.Falls];
    const wasTotal = state[Column.IsTotal] !== 0;
    const isTotal = wasTotal
      ? falls < LEAST_FALLS || falls * RISES_A_FALL < rises
      : falls === 0 && rises >= TOTAL_RISES;
    if (isTotal !== wasTotal) restart(state, forecasters);
    state[Column.IsTotal] = isTotal ? 1 : 0;

    // A total that dips and recovers has grown from where it was.
    const recovers = isTotal && last < state[Column.Earlier] && raw >= state[Column.Earlier];
    const steps = at - state[recovers ? Column.EarlierAt : Column.LastAt];
    const unit = state[Column.Unit] > 0 ? state[Column.Unit] : 1;
    this.base = !isTotal ? state[Column.Zero] : recovers ? state[Column.Earlier] : last;
    this.gain = isTotal && steps > 0 ? unit * steps : unit;
    this.value = clamp((raw - this.base) / this.gain, -LARGEST_READING, LARGEST_READING);
    this.rounding = (ROUNDING * (Math.abs(raw) + Math.abs(this.base))) / this.gain;
    this.followsOn = Math.abs(steps) <= LONGEST_GAP;
    state[Column.Earlier] = last;
    state[Column.EarlierAt] = state[Column.LastAt];
    state[Column.Last] = raw;
    state[Column.LastAt] = at;
    return !isTotal || this.followsOn || raw < last;
  }
}

function restart(state: Float64Array, forecasters: number): void {
  const tables = Column.Count + forecasters * F.Count;
  state.fill(0, Column.Learned, tables).fill(NaN, tables);
  for (let at = Column.Count; at < tables; at += F.Count) clearEnvelopes(state, at);
}
