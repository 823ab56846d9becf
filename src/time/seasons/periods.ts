// Which seasons a series has, if any. They are tested on normal scores, so that no few extreme rows can make one.
import { NormalScores, sortedSample } from '../../data/normal-scores.js';
import { uniformAt } from '../../data/random.js';
import { select } from '../../data/select.js';
import type { Steps } from '../../data/steps.js';
import { detrended, fold, recurs, type Samples, seasonGain, spanOf, tunePeriod } from './folding.js';
import { type Grid, slotAt } from './slots.js';
import { likelyPeriods } from './spectrum.js';

const SAMPLE_ROWS = 16_384;
const LEAST_ROWS = 12;
/** Fewer repeats of a pattern are changes. The calendar's own cycles need less proof. */
const LEAST_CYCLES = 4;
export const LEAST_CALENDAR_CYCLES = 2;
const MOST_SEASONS = 3;
/** In nats, beyond the choice among the periods that were possible. */
const ODDS = 4;
/** A period gives way to a part of it that has this share of its gain, and is then tested again on what is left. */
const SHARE_OF_GAIN = 0.5;

interface Sampled extends Samples {
  /** The values before they became scores. */
  raw: Float64Array;
}

interface Candidate {
  period: number;
  gain: number;
}

export const divides = (part: number, whole: number): boolean =>
  part < whole && Math.abs(whole / part - Math.round(whole / part)) < 1e-9;

/** Takes out the steps that dwarf any that could recur. Beside one, a season would be a small part of the scores. */
function closeSteps(values: Float64Array): void {
  const sizes = values.map((value, i) => Math.abs(value - (values[i - 1] ?? value)));
  const limit = 2 * select(sizes, sizes.length, Math.max(sizes.length - LEAST_CYCLES, 0));
  for (let i = 1, last = values[0], offset = 0; i < values.length && limit < Infinity; i++) {
    if (Math.abs(values[i] - last) > limit) offset += values[i] - last;
    last = values[i];
    values[i] -= offset;
  }
}

/** Up to SAMPLE_ROWS rows, spread over the first `span` slots. */
function* sampleOf(values: Float64Array, slots: Float64Array, span: number): Steps<Sampled> {
  let rows = 0;
  for (let step = 2 ** Math.floor(Math.log2(values.length)); step >= 1; step /= 2) {
    if (rows + step <= values.length && slotAt(slots, rows + step - 1) < slotAt(slots, 0) + span) rows += step;
  }
  const count = Math.min(rows, SAMPLE_ROWS);
  const samples = { values: new Float64Array(count), slots: new Float64Array(count), raw: new Float64Array(count) };
  for (let i = 0; i < count; i++) {
    const row = count === rows ? i : Math.floor(((i + uniformAt(2, i)) * rows) / count);
    samples.raw[i] = values[row];
    samples.slots[i] = slotAt(slots, row);
  }
  yield;
  closeSteps(samples.raw);
  yield;
  const scores = new NormalScores(sortedSample(samples.raw), 0);
  for (let i = 0; i < count; i++) samples.values[i] = scores.of(samples.raw[i], i);
  yield;
  return samples;
}

function removeSeason(samples: Samples, period: number): void {
  const bins = Math.max(Math.min(Math.round(period), samples.values.length >> 1), 1);
  const { fitted } = fold(detrended(samples, period), period, bins);
  for (let i = 0; i < fitted.length; i++) samples.values[i] -= fitted[i];
}

/** The periods that the rows themselves suggest. After the first, only its multiples count: its drift makes others. */
function* fromRows(samples: Sampled, longest: number | undefined): Steps<Candidate[]> {
  const most = spanOf(samples) / LEAST_CYCLES;
  if (most < 2 * (longest ?? 1)) return [];
  const odds = Math.log(most / (longest ?? 1)) + ODDS;
  const likely = yield* likelyPeriods(samples, most);
  yield;
  const periods = new Set<number>();
  if (longest !== undefined)
    for (const times of [2, 3, 7, ...likely.map((period) => period / longest)])
      periods.add(longest * Math.round(times));
  for (const rough of longest === undefined ? likely : []) {
    if (seasonGain(samples, rough, odds) > 0) periods.add(yield* tunePeriod(samples, rough));
    yield;
  }
  const candidates: Candidate[] = [];
  for (const period of periods) {
    if (period >= 2 && period <= most) candidates.push({ period, gain: seasonGain(samples, period, odds) });
    yield;
  }
  const isStill = (from: number, to: number): boolean =>
    samples.raw.subarray(from, to).every((value) => value === samples.raw[from]);
  return candidates.filter(({ period, gain }) => gain > 0 && recurs(samples, period, isStill));
}

function choose(candidates: Candidate[], calendar: number[], span: number): number | undefined {
  const [best] = candidates.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain);
  if (best === undefined) return undefined;
  // Over the whole span, the two would drift apart by less than half of a cycle.
  const isAlike = (period: number): boolean => Math.abs(span / period - span / best.period) < 0.5;
  const plainer = candidates.filter(
    ({ period, gain }) =>
      gain > SHARE_OF_GAIN * best.gain &&
      (divides(period, best.period) || (calendar.includes(period) && isAlike(period))),
  );
  return plainer.length > 0 ? Math.min(...plainer.map(({ period }) => period)) : best.period;
}

/** In slots, the shortest first. */
export function* findPeriods(values: Float64Array, slots: Float64Array, { cycles }: Grid): Steps<number[]> {
  if (values.length < LEAST_ROWS) return [];
  const span = slotAt(slots, values.length - 1) - slotAt(slots, 0) + 1;
  const calendar = cycles.map(({ period }) => period).filter((period) => LEAST_CALENDAR_CYCLES * period <= span);
  const isLong = (period: number): boolean => span > SAMPLE_ROWS && LEAST_CYCLES * period > SAMPLE_ROWS;
  const found: number[] = [];

  const first = yield* sampleOf(values, slots, SAMPLE_ROWS);
  while (found.length < MOST_SEASONS && first.values.length >= LEAST_ROWS) {
    const candidates = yield* fromRows(first, found.length > 0 ? Math.max(...found) : undefined);
    for (const period of calendar.filter((period) => !isLong(period))) {
      candidates.push({ period, gain: seasonGain(first, period, ODDS) });
      yield;
    }
    const isNew = ({ period }: Candidate): boolean =>
      !found.some((known) => known === period || divides(period, known));
    const period = choose(candidates.filter(isNew), calendar, spanOf(first));
    if (period === undefined) break;
    found.push(period);
    removeSeason(first, period);
  }
  for (const period of calendar.filter(isLong)) {
    const wider = yield* sampleOf(values, slots, 2 * LEAST_CYCLES * period);
    if (wider.values.length < LEAST_ROWS) continue;
    for (const known of found) removeSeason(wider, known);
    yield;
    if (seasonGain(wider, period, ODDS) > 0) found.push(period);
  }
  // A half or a third of a season is one of its harmonics. A seventh is its day.
  const isHarmonic = (period: number): boolean =>
    !calendar.includes(period) && found.some((other) => divides(period, other) && Math.round(other / period) !== 7);
  return found.filter((period) => !isHarmonic(period)).sort((a, b) => a - b);
}
