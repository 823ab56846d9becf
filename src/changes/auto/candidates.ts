// The rows that may be changes: a grid, and wherever two neighbouring windows of any size differ.
import { between, type Steps } from '../../data/steps.js';
import { inBatches } from '../batches.js';
import { evenCuts, type Moments, WORK_A_STEP } from '../moments.js';
import type { GaussianCost } from '../segment-cost.js';
import { bestSplit, TIE } from '../splits.js';
import type { Candidates } from './partition.js';

const FINEST_STEP = 8;
/** Windows are 2 and 4 steps long, and then the step grows fourfold. */
const WINDOW_STEPS = [2, 4];
const REACH = 4;
/** A window that fits a change badly shows only a part of its gain. */
const SHARE_OF_PENALTY = 0.6;
const MOST_CUTS = 1024;
const ROWS_A_THINNED_PEAK = 4096;
const LEAST_THINNED_PEAKS = 32;

interface Peak {
  cost: GaussianCost;
  at: number;
  window: number;
  /** In penalties. */
  strength: number;
}

/** The costs, from each cut on, of one window of `span` steps and of two as one. */
interface Windows {
  cost: GaussianCost;
  span: number;
  parts: Float64Array;
  wholes: Float64Array;
}

/** What is kept of one stretch of the series between its kernel calls and the search for its peaks. */
interface Stretch {
  cuts: Int32Array;
  totals: Float64Array;
  windows: Windows[];
}

/** The local maxima of the gain from a split. The cuts within reach of either end belong to other stretches. */
function findPeaks({ cost, span, parts, wholes }: Windows, cuts: Int32Array, peaks: Peak[]): void {
  const [first, last] = [REACH + 1, cuts.length - REACH - 1];
  const gains = wholes;
  const count = cuts.length - 2 * span;
  for (let i = 0; i < count; i++) {
    const gain = wholes[i] - parts[i] - parts[i + span];
    // NaN where a window has no room.
    gains[i] = Math.max(gain, 0) || 0;
  }
  const least = SHARE_OF_PENALTY * cost.penalty;
  for (let i = Math.max(first - span, 0); i < Math.min(last - span, count); i++) {
    if (gains[i] < least) continue;
    if ((i > 0 && gains[i - 1] >= gains[i] - TIE) || (i + 1 < count && gains[i + 1] > gains[i] + TIE)) continue;
    peaks.push({ cost, at: cuts[i + span], window: cuts[i + span] - cuts[i], strength: gains[i] / cost.penalty });
  }
}

function* scan(moments: Moments, costs: GaussianCost[], step: number): Steps<Peak[]> {
  const { rows } = moments.series;
  const workACut = moments.entries * (Math.min(step, moments.blockRows) + 8 + moments.width);
  const stretch = Math.min(Math.max(Math.floor(WORK_A_STEP / workACut), 32), MOST_CUTS, Math.ceil(rows / step));
  const places = stretch + 2 * REACH + 4;
  const table = moments.newTable(places);
  const tables = { starts: table, ends: table };
  const newStretch = (): Stretch => ({
    cuts: new Int32Array(places),
    totals: new Float64Array(moments.entries),
    windows: costs.flatMap((cost) =>
      WINDOW_STEPS.filter((span) => span * step >= 1.5 * cost.minSize).map((span) => {
        const both = new Float64Array(2 * places);
        return { cost, span, parts: both.subarray(0, places), wholes: both.subarray(places) };
      }),
    ),
  });
  const stretches: Stretch[] = [];
  const peaks: Peak[] = [];
  yield* inBatches(moments.kernels, {
    count: Math.ceil(rows / (stretch * step)),
    work: (rows / step) * workACut,
    start(piece, kernels, slot) {
      stretches[slot] ??= newStretch();
      const own = stretches[slot];
      const from = piece * stretch * step;
      // Only the last stretch is shorter.
      own.cuts = own.cuts.subarray(0, Math.min(stretch, Math.ceil((rows - from) / step)) + 2 * REACH + 2);
      const { cuts, totals, windows } = own;
      // Cuts beyond either end are moved to it, which shortens the windows there.
      for (let i = 0; i < cuts.length; i++) cuts[i] = Math.min(Math.max(from + (i - REACH - 1) * step, 0), rows);
      moments.run(cuts, totals.fill(0), table, 0, kernels);
      for (const { cost, span, parts, wholes } of windows) {
        cost.segmentCosts(tables, 0, 1, span, 1, cuts.length - span, parts, kernels);
        cost.segmentCosts(tables, 0, 1, 2 * span, 1, cuts.length - 2 * span, wholes, kernels);
      }
    },
    finish(slot) {
      for (const windows of stretches[slot].windows) findPeaks(windows, stretches[slot].cuts, peaks);
    },
  });
  return peaks;
}

/** Where rows follow their last values, a model without lags sees changes everywhere: only its strongest are kept. */
function thin(peaks: Peak[], rows: number): Peak[] {
  const hasLags = (peak: Peak): boolean => peak.cost.settings.family.lags > 0;
  const others = peaks.filter((peak) => !hasLags(peak));
  const strengths = Float64Array.from(others, ({ strength }) => strength).sort();
  const least = strengths.at(-Math.ceil(Math.max(rows / ROWS_A_THINNED_PEAK, LEAST_THINNED_PEAKS))) ?? 0;
  return peaks.filter((peak) => hasLags(peak) || peak.strength >= least);
}

/** Adds the exact row of each peak to `found`, strongest first, unless a row near it is already there. */
function* locate(peaks: Peak[], step: number, found: Set<number>): Steps<void> {
  const cellOf = (row: number): number => Math.round(row / step);
  const taken = new Set([...found].map(cellOf));
  const add = (row: number): void => {
    found.add(row);
    taken.add(cellOf(row));
  };
  for (const { cost, at, window } of peaks.sort((a, b) => b.strength - a.strength)) {
    if (taken.has(cellOf(at))) continue;
    const [from, to] = [Math.max(at - window, 0), Math.min(at + window + step, cost.rows)];
    const split = bestSplit(cost, from, to);
    if (split.cost === Infinity) continue;
    add(split.at);
    taken.add(cellOf(at));
    // A segment shorter than the window makes one peak for both of its ends.
    for (const [start, end] of [
      [from, split.at],
      [split.at, to],
    ]) {
      const other = bestSplit(cost, start, end);
      if (cost.of(start, end) - other.cost > cost.penalty) add(other.at);
    }
    yield;
  }
}

/** @param gridStep 1 makes every row a candidate. */
export function* findCandidates(
  moments: Moments,
  costs: GaussianCost[],
  gridStep: number,
  persists: boolean,
): Steps<Candidates> {
  const { rows } = moments.series;
  const found = new Set<number>();
  for (let step = FINEST_STEP, level = 0; gridStep > 1 && step < 8 * gridStep; step *= 4, level++) {
    const peaks = yield* between(1 - 2 ** -level, 1 - 2 ** -(level + 1), scan(moments, costs, step));
    yield* locate(persists ? thin(peaks, rows) : peaks, step, found);
  }
  for (const row of evenCuts(0, rows, gridStep)) found.add(row);
  const cuts = Int32Array.from(found.add(rows)).sort();
  const atCuts = yield* moments.tableAt(cuts);
  const later = cuts.map((cut) => Math.min(cut + 1, rows));
  return { cuts, atCuts, afterCuts: yield* moments.tableAt(later, 0) };
}
