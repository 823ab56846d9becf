// How a key's rows are learned, by how many they are.
import type { Kernels } from '../../kernels/kernels.js';
import { ENSEMBLE, type OutlierSettings } from '../../kernels/outlier-settings.js';
import type { Plan } from './cross-fit.js';
import { Learner } from './fold.js';

const MOST_FOLDS = 10;
/** More folds than two are worth their time until they have learned about this many rows, over all keys. */
const ROWS_IN_ALL_FOLDS = 40_000;
/** Fewer rows than this would be learned by heart in a second epoch, and half of them are too few to learn from. */
const SMALL_KEY = 100;
const LEAST_SMALL_FOLDS = 4;
/** A sample of more rows gets no second epoch. */
const MOST_REPEATED = 20_000;
const LONGEST_MEMORY = 10_000;

/** A whole table has no past to forget, so a model remembers as many rows as it has. */
function forWholeTable(settings: OutlierSettings, rows: number, epochs: number): OutlierSettings {
  if (!settings.miniBatch) return settings;
  const discount = 1 / Math.min(Math.max(rows, 4), LONGEST_MEMORY);
  const { batch, gate, mature } = settings;
  return {
    ...settings,
    discount,
    smoothing: (settings.smoothing * Math.min(settings.discount, discount)) / discount,
    mature: { ...mature, meanDiscount: 4 * discount, shrinkage: 2 },
    gate: { ...gate, slew: Math.min(3 * discount, 0.1), burstRate: Math.max(1 / 128, discount) },
    // Shuffled rows come in no bursts. The values' shares are known better than on line, and count for more.
    batch: {
      ...batch,
      leastFarCount: epochs * batch.leastFarCount,
      farSpacing: 1,
      rarityWeight: 2,
      kneeScale: batch.kneeScale - 1,
    },
  };
}

const stepped = (rows: number): number => 2 ** (Math.round(4 * Math.log2(rows)) / 4);

export class Plans {
  readonly #plans = new Map<string, Plan>();

  /**
   * @param settings Those of the on-line model, at its default discount.
   * @param allRows The sample's rows, over all keys.
   */
  constructor(
    readonly settings: OutlierSettings,
    readonly kernels: Kernels,
    readonly threads: number,
    readonly allRows: number,
  ) {}

  for(rows: number, hasCells: boolean): Plan {
    // Keys of about one size share a plan.
    const size = stepped(rows);
    const name = `${size} ${hasCells}`;
    const plan = this.#plans.get(name) ?? this.#make(size, hasCells);
    this.#plans.set(name, plan);
    return plan;
  }

  #make(rows: number, categorical: boolean): Plan {
    const allRows = stepped(this.allRows);
    const leastFolds = rows > SMALL_KEY ? 2 : LEAST_SMALL_FOLDS;
    const folds = Math.min(Math.max(Math.round(ROWS_IN_ALL_FOLDS / allRows), leastFolds), MOST_FOLDS);
    const repeats = this.settings.miniBatch && rows > SMALL_KEY && allRows < MOST_REPEATED;
    const epochs = repeats ? 2 : 1;
    const last = forWholeTable({ ...this.settings, categorical, calibrates: false }, rows * (1 - 1 / folds), epochs);
    // An ensemble's one broad Gaussian would stretch to explain a crowd of strays, and so might a diffuse component.
    const members = last.mature.members === ENSEMBLE ? ENSEMBLE.slice(-1) : last.mature.members;
    const gate = { ...last.gate, diffusePenalty: 2 * last.gate.diffusePenalty };
    const finder = { ...last, gate, mature: { ...last.mature, members } };
    const grouper = { ...last, categorical: false, mature: { ...last.mature, members: [1] } };
    const learner = (settings: OutlierSettings): Learner => new Learner(settings, this.kernels, this.threads);
    return { folds, epochs, finder: learner(finder), grouper: learner(grouper), scorer: learner(last) };
  }
}
