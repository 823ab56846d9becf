// Segments one series by the chosen method, within the caller's limits.
import { describe, unexpected } from '../data/errors.js';
import { between, type Steps } from '../data/steps.js';
import type { ChangeKernels } from '../kernels/change-kernels.js';
import { fitNoise } from './auto/noise.js';
import { LEVEL } from './auto/pricing.js';
import { type AutoSettings, searchAuto } from './auto/search.js';
import { searchCpmm } from './cpmm/search.js';
import { floorsOf } from './family.js';
import { searchMdl } from './mdl/search.js';
import { evenCuts, Moments } from './moments.js';
import type { Settings } from './options.js';
import { GaussianCost, plainCost, type Segmentation } from './segment-cost.js';
import { noiseFreeSteps, prepareSeries, type RawColumn, type Series } from './series.js';
import { LEAST_UNTAMED_ROWS } from './spikes.js';
import { extend, prune, TIE } from './splits.js';

/** Columns times (order + 1). Time and memory grow with its square. */
const MOST_WIDTH = 192;

export interface Analysis {
  series: Series;
  /** Absent if every column is constant. */
  found?: Segmentation & { moments: Moments };
}

export type SeriesSettings = Settings & Pick<AutoSettings, 'horizon' | 'gridCuts'>;

/** Refuses a count of changes that `rows` rows cannot hold. */
export function checkRoom(rows: number, { count = 0, minSize }: Settings, key: string | undefined): void {
  const most = Math.max(Math.floor(rows / minSize) - 1, 0);
  if (count <= most) return;
  const owner = key === undefined ? '' : ` of key ${describe(key)}`;
  const expected = `at most ${most}, as that many changes fit the ${rows} rows${owner} in segments of ${minSize} or more,`;
  throw unexpected('INVALID_OPTION', expected, 'count', String(count));
}

/** The plainest model, which needs no more than one row a segment. */
function* byLevel(moments: Moments, bounds: number[], { minSize, sensitivity }: Settings): Steps<Segmentation> {
  const floors = floorsOf(moments);
  const noise = yield* fitNoise(moments, LEVEL, bounds, floors);
  return {
    bounds,
    cost: plainCost(moments, { family: LEVEL, floors, minSize, noise }, sensitivity),
    model: LEVEL.name,
  };
}

function* search(moments: Moments, settings: SeriesSettings, least: number, most: number): Steps<Segmentation> {
  const { series } = moments;
  const isShort = series.rows < 2 * settings.minSize;
  const steps = isShort ? [] : yield* noiseFreeSteps(series, settings.minSize);
  if (steps !== undefined) {
    const bounds = [0, ...steps, series.rows];
    return yield* byLevel(moments, bounds, settings);
  }
  if (settings.method === 'mdl') return yield* searchMdl(moments, settings);
  if (settings.method === 'cpmm') return yield* searchCpmm(moments, settings);
  return yield* searchAuto(moments, { ...settings, least, most });
}

/**
 * A model with lags takes a segment's first rows on trust, so it fits a step just as well from a row too early.
 * The same model without lags can tell, and the two decide together.
 */
function* settleFirstRows({ bounds, cost, ramps }: Segmentation): Steps<void> {
  if (!(cost instanceof GaussianCost) || cost.settings.family.lags === 0 || cost.settings.family.shared) return;
  const { family, floors, minSize } = cost.settings;
  const unlagged = new GaussianCost(cost.moments, { family: { ...family, lags: 0 }, floors, minSize });
  for (let i = 1; i < bounds.length - 1; i++) {
    const [from, at, to] = bounds.slice(i - 1, i + 2);
    if (ramps?.some(({ start, end }) => start === at || end === at)) continue;
    const cuts = evenCuts(at, Math.min(at + family.lags, to - cost.minSize), 1);
    const lagged = cost.profile(from, to, cuts).slice(0, cuts.length);
    const plain = unlagged.profile(from, to, cuts);
    for (let k = 1, best = 0; k < cuts.length; k++) {
      if (lagged[k] + plain[k] >= lagged[best] + plain[best] - TIE) continue;
      best = k;
      bounds[i] = cuts[k];
    }
    yield;
  }
}

/** `columns` have at least one row, and no missing value. */
export function* segmentSeries(
  columns: RawColumn[],
  clock: Float64Array,
  settings: SeriesSettings,
  kernels: ChangeKernels,
): Steps<Analysis> {
  const { count, minSize } = settings;
  const order = Math.max(settings.order, 1);
  if (columns.length * (order + 1) > MOST_WIDTH) {
    const expected = `at most ${Math.floor(MOST_WIDTH / columns.length) - 1} with ${columns.length} columns`;
    throw unexpected('INVALID_OPTION', expected, 'order', String(order));
  }
  // In order of name, so that the order of the table's columns decides nothing.
  const sorted = columns.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const series = yield* between(0, 0.1, prepareSeries(sorted, clock, order, minSize >= LEAST_UNTAMED_ROWS));
  if (series.columns.length === 0) {
    if (count) throw unexpected('INVALID_OPTION', '0, as the series is constant,', 'count', String(count));
    return { series };
  }
  const moments = yield* between(0.1, 0.15, Moments.of(series, kernels));
  const [least, most] = [count ?? 0, count ?? settings.maxChanges ?? Infinity];
  let found = yield* between(0.15, 1, search(moments, settings, least, most));
  const changes = found.bounds.length - 2;
  if (changes < least || changes > most) {
    if (least > 0 && (least + 1) * found.cost.minSize > series.rows)
      found = yield* byLevel(moments, found.bounds, settings);
    const { bounds, cost, model } = found;
    yield* prune(cost, bounds, most, -Infinity);
    yield* extend(cost, bounds, least);
    found = { bounds, cost, model };
  }
  yield* settleFirstRows(found);
  return { series, found: { ...found, moments } };
}
