// Tu, Dang and Subedi's cpmm: cluster the rows, turn the labels into segments, and choose among many runs by BIC.
import type { Steps } from '../../data/steps.js';
import { PADDING } from '../../kernels/change-kernels.js';
import { fitNoise } from '../auto/noise.js';
import { type Family, floorsOf } from '../family.js';
import { type Moments, WORK_A_STEP } from '../moments.js';
import { type GaussianCost, plainCost, type Segmentation } from '../segment-cost.js';
import { polish, TIE } from '../splits.js';
import { fitComponents, type MixtureModel, mixtureParameters } from './components.js';
import { type MixtureData, runEm } from './em.js';
import { correctLabels, quantileLabels, segmentGates, segmentLabels } from './labels.js';

const LEAST_VARIANCE = 1e-6;

/** Every combination is run, forwards and backwards. */
export interface CpmmGrid {
  models: readonly MixtureModel[];
  /** How many components the first mixture has: G. */
  components: readonly number[];
  /** The lengths of the moving average: m. */
  smoothing: readonly number[];
  /** The lengths of the window that corrects labels: w. */
  windows: readonly number[];
  /** How often a segment's label may still be seen in the window that ends it: s. */
  stops: readonly number[];
}

export interface CpmmSettings {
  grid: CpmmGrid;
  minSize: number;
  sensitivity: number;
}

function* smooth(moments: Moments, length: number, floors: Float64Array): Steps<MixtureData> {
  const { series, kernels } = moments;
  const columns = floors.length;
  const rows = series.rows - length + 1;
  const values = new Float64Array(columns * (rows + PADDING));
  const stretch = Math.ceil(WORK_A_STEP / (length * columns));
  for (let row = 0; row < rows; row++) {
    for (let j = 0; j < columns; j++) {
      let sum = 0;
      for (let k = 0; k < length; k++) sum += series.values[(series.order + row + k) * columns + j];
      values[j * (rows + PADDING) + row] = sum / length;
    }
    if (row % stretch === 0) yield;
  }
  return { rows, values, floors, kernels };
}

/** The changes that each way of correcting the labels of a first mixture leads to, in the smoothed rows. */
function* propose(
  data: MixtureData,
  model: MixtureModel,
  count: number,
  { windows, stops }: CpmmGrid,
  refits: Map<string, Int32Array>,
): Steps<number[][]> {
  const { rows } = data;
  const blocks = Array.from({ length: count - 1 }, (_, g) => Math.round(((g + 1) * rows) / count));
  const proposals: number[][] = [];
  for (const start of [yield* quantileLabels(data, model, count), segmentLabels(blocks, rows)]) {
    const labels = yield* runEm(data, model, start, new Float64Array(2 * count));
    for (const backwards of [false, true]) {
      for (const [window, stop] of windows.flatMap((window) => stops.map((stop) => [window, stop]))) {
        const changes = correctLabels(labels, window, stop, backwards);
        yield;
        if (changes.length === 0) continue;
        // EM is the same in either direction, so one run serves every route to these changes.
        const refit =
          refits.get(String(changes)) ??
          (yield* runEm(data, model, segmentLabels(changes, rows), segmentGates(changes, rows)));
        refits.set(String(changes), refit);
        proposals.push(correctLabels(refit, window, stop, backwards));
      }
    }
  }
  return proposals;
}

/** Keeps the segmentation of the unsmoothed rows that has the least BIC. */
class Judge {
  best: Segmentation | undefined;
  #least = Infinity;
  readonly #seen = new Set<string>();

  constructor(
    readonly moments: Moments,
    readonly floors: Float64Array,
    readonly settings: CpmmSettings,
  ) {}

  *#costOf(model: MixtureModel, bounds: number[]): Steps<GaussianCost> {
    const { moments, floors, settings } = this;
    const family: Family = { lags: 0, trend: model === 'trend', shared: model === 'VE' };
    const noise = family.shared ? yield* fitNoise(moments, family, bounds, floors) : undefined;
    return plainCost(moments, { family, floors, minSize: settings.minSize, noise }, settings.sensitivity);
  }

  /** @param reach How far smoothing and correction may have moved a change. */
  *consider(model: MixtureModel, changes: number[], reach: number): Steps<void> {
    const { rows } = this.moments.series;
    if (this.#seen.has(`${model} ${changes}`)) return;
    this.#seen.add(`${model} ${changes}`);
    const cost = yield* this.#costOf(model, [0, ...changes, rows]);
    const bounds = [0];
    for (const row of changes) {
      if (row - bounds[bounds.length - 1] >= cost.minSize && rows - row >= cost.minSize) bounds.push(row);
    }
    bounds.push(rows);
    yield* polish(cost, bounds, reach);
    const segments = bounds.slice(1).map((to, i) => this.moments.select(bounds[i], to, 0, true));
    const parameters = mixtureParameters(model, segments.length, this.floors.length);
    const bic =
      2 * fitComponents(model, segments, this.floors).loss + (parameters * Math.log(rows)) / this.settings.sensitivity;
    if (bic > this.#least - TIE) return;
    this.#least = bic;
    this.best = { bounds, cost, model };
  }
}

export function* searchCpmm(moments: Moments, settings: CpmmSettings): Steps<Segmentation> {
  const { grid } = settings;
  const floors = floorsOf(moments, LEAST_VARIANCE);
  const judge = new Judge(moments, floors, settings);
  for (const model of grid.models) yield* judge.consider(model, [], 0);
  const lengths = grid.smoothing.filter((length) => 2 * length <= moments.series.rows);
  let done = 0;
  for (const length of lengths) {
    const data = yield* smooth(moments, length, floors);
    for (const model of grid.models) {
      const refits = new Map<string, Int32Array>();
      for (const count of grid.components) {
        for (const changes of yield* propose(data, model, count, grid, refits)) {
          const centred = changes.map((row) => row + (length >> 1));
          yield* judge.consider(model, centred, length + Math.max(...grid.windows));
        }
        yield ++done / (lengths.length * grid.models.length * grid.components.length);
      }
    }
  }
  return judge.best as Segmentation;
}
