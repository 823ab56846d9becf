// The row loop of the `Watch` kernel.
import {
  BLOCK_ROWS,
  binsOf,
  Channel,
  Column,
  Forecaster as F,
  Finding,
  Kind,
  Plan,
  type Watch,
} from '../../watch-kernel.js';
import { allowOvershoot, closeBlock, larger } from './envelope.js';
import { enterBin, fillChannels, hasForecast, learnLevel, learnSeason, solveRegressions } from './forecaster.js';
import { Reading } from './reading.js';
import { PLAIN, Verdict } from './verdict.js';

const reading = new Reading();
const verdict = new Verdict();

function forecastAll(plan: Float64Array, state: Float64Array, end: number, slot: number): void {
  const { value, followsOn } = reading;
  if (state[Column.Learned]++ === 0) {
    state[Column.FirstSlot] = slot;
    for (let at = PLAIN; at < end; at += F.Count) state[at + F.Level] = value;
  } else state[Column.Repeats] = value === state[Column.Previous] ? state[Column.Repeats] + 1 : 0;
  state[Column.Previous] = value;
  fillChannels(state, PLAIN, value, followsOn);
  for (let k: number = Plan.Periods, at = PLAIN + F.Count, table = end; at < end; at += F.Count, k++) {
    enterBin(state, at, table, plan[k], slot);
    if (hasForecast(state, at)) fillChannels(state, at, value, followsOn);
    table += binsOf(plan[k]);
  }
}

function countRun(state: Float64Array, best: number): void {
  const residual = state[best + Channel.Residual];
  const side = 2 * Math.abs(residual) > state[best + F.Scale] ? (residual > 0 ? 1 : -1) : 0;
  const goesOn = state[Column.Repeats] > 0 || (side !== 0 && side === state[Column.Side]);
  state[Column.Run] = goesOn ? state[Column.Run] + 1 : 1;
  state[Column.Side] = side;
}

/** The envelopes stand still through an episode, so that its end can be seen, and then take it in. */
function advance(plan: Float64Array, state: Float64Array, end: number, isFound: boolean): void {
  state[Column.PendingRepeats] = larger(state[Column.PendingRepeats], state[Column.Repeats]);
  state[Column.Quiet] = isFound ? 0 : state[Column.Quiet] + 1;
  let blocks = 0;
  if (isFound || state[Column.Held] > 0) {
    if (++state[Column.Held] < plan[Plan.Patience] && state[Column.Quiet] < plan[Plan.Calm]) return;
    state[Column.Held] = 0;
    blocks = 2;
    for (let at = PLAIN + F.Count; at < end && isFound; at += F.Count) allowOvershoot(state, at);
  } else if (++state[Column.Tick] >= BLOCK_ROWS) blocks = 1;
  // A line that was flat from the start, or that has been reported, may stay so.
  if (blocks === 2 || state[PLAIN + F.IsReady] === 0) state[Column.MayRepeat] = 1;
  if (state[Column.Repeats] === 0) state[Column.MayRepeat] = 0;
  if (state[Column.Repeats] === 0 || state[Column.MayRepeat] !== 0) {
    state[Column.MostRepeats] = state[Column.PendingRepeats];
  }
  if (blocks > 0) state[Column.Tick] = 0;
  for (let at = PLAIN; at < end; at += F.Count) {
    state[at + F.Baseline] = state[at + Channel.Slow];
    if (blocks > 0) solveRegressions(state, at);
    for (let block = 0; block < blocks; block++) closeBlock(plan, state, at);
  }
}

export const watch: Watch = (plan, state, times, values, findings, writesAll) => {
  const forecasters = 1 + plan.length - Plan.Periods;
  const end = PLAIN + forecasters * F.Count;
  let found = 0;
  for (let row = 0; row < values.length; row++) {
    const steps = (times[row] - plan[Plan.Origin]) / plan[Plan.Step];
    const to = found * Finding.Count;
    if (Number.isNaN(values[row]) || !reading.take(state, forecasters, values[row], steps)) {
      state[Column.Run]++;
      if (!writesAll) continue;
      findings.fill(NaN, to, to + Finding.Count);
      findings[to + Finding.Kind] = Kind.None;
      findings[to + Finding.Row] = row;
      found++;
      continue;
    }
    const slot = Math.floor(steps + 0.5);
    forecastAll(plan, state, end, slot);
    verdict.judge(plan, state, end, reading, slot);
    countRun(state, verdict.best);
    const isFound = verdict.kind !== Kind.None;
    if (writesAll || isFound) {
      verdict.describe(state, reading, findings, to);
      findings[to + Finding.Row] = row;
      found++;
    }
    learnLevel(plan, state, PLAIN, isFound);
    for (let k: number = Plan.Periods, at = PLAIN + F.Count; at < end; at += F.Count, k++) {
      learnSeason(plan, state, at, plan[k], reading.value, isFound);
    }
    advance(plan, state, end, isFound);
  }
  return found;
};
