// The numbers that steer the outlier kernels. src/outliers/policy.ts chooses them.

export const MAX_DIMENSIONS = 256;
export const MAX_COMPONENTS = 32;
export const MAX_PROTOTYPES = 256;

/** The only ensemble that the native kernel's lanes are laid out for. */
export const ENSEMBLE: readonly number[] = [1, 2, 4];

export interface MixtureSettings {
  /** The number of components of each mixture: one number, or ENSEMBLE. */
  members: readonly number[];
  /** Whether to learn at max(discount, 1/rows) instead of at the discount. */
  warmRate: boolean;
  /** Means learn at this rate where it is the higher: they need fewer rows than covariances, and lag less for it. */
  meanDiscount: number;
  /** Variances are raised by (floor + prior/(rows + 1)) times the column's. */
  floor: number;
  prior: number;
  /** Covariances between columns are multiplied by N/(N + shrinkage·d), for a component that has seen N rows. */
  shrinkage: number;
  /** A record is learned as if its squared Mahalanobis distance were at most this. */
  spikeLimit: number;
  gated: boolean;
}

export interface GateSettings {
  /** Squared distances beyond which a row is far, and then a stray. */
  farLimit: number;
  strayLimit: number;
  /** The part of the learning rate that a far row gets while the gate is shut. */
  leak: number;
  /** A component's distances are raised by the penalty for each factor of e by which it is lighter than this. */
  lightWeight: number;
  lightPenalty: number;
  /** And, unless it is this heavy, for each factor of e by which its peak is lower than the typical one. */
  heavyWeight: number;
  diffusePenalty: number;
  /** The share of strays that may last without being learned. */
  toleratedShare: number;
  leastAllowance: number;
  /** How fast the allowance may change, a row. */
  slew: number;
  /** The discount of the recent share of strays. */
  burstRate: number;
}

export interface PrototypeSettings {
  /** K in the paper; 0 selects SDEM. */
  count: number;
  /** σ in the paper. */
  bandwidth: number;
  /** Whether the bandwidth is in column spreads, and idle prototypes may jump. */
  safeguarded: boolean;
  damping: number;
  /** Multiples of the typical squared distance to the nearest prototype. */
  farRatio: number;
  strayRatio: number;
  /** The multiple of it that stands for a row's variance when gaps are made up for. */
  tailRatio: number;
  /** A prototype is idle below this part of an even share of the rows. */
  idleUsage: number;
}

export interface CalibrationSettings {
  /** Rows before the first p-value below 1. */
  warmUp: number;
  /** Scores are binned by their distance from a running location, in this unit. */
  scale: number;
  startLocation: number;
  /** About how many rows the histogram remembers. */
  memory: number;
  locationRate: number;
  /** Rows with a lower p-value enter the histogram only up to an allowance, like the gate's. */
  alarmLevel: number;
  leastAllowance: number;
  slew: number;
  /** All but this top share of the histogram is taken as it is. */
  trustedShare: number;
  /** In the rest, each bin holds `decay` times the one before. These steer the estimate of that ratio. */
  priorDecay: number;
  slowestDecay: number;
  steepestRise: number;
  priorWeight: number;
  /** Tied scores may lie anywhere in their bin, so at least this part of a bin counts as lying above it. */
  tiedShare: number;
}

export interface BatchSettings {
  /** A column's first values set its mean and spread in every component, so that it may start late. */
  seedValues: number;
  /** The squared distance at which a score turns logarithmic, and the scale of that logarithm in nats. */
  knee: number;
  kneeScale: number;
  /** The weights in the score of −ln of a value's share: for any value, and for a far one that is common. */
  rarityWeight: number;
  commonWeight: number;
  /** −ln of a cell's share counts up to a cap; and again, with a weight, so far as it is below this part of an even one. */
  mostCellLoss: number;
  cellWeight: number;
  rareCell: number;
  /** A value is far beyond this many column variances. */
  farValue: number;
  /** A far value is common once it has come leastFarCount + commonShare·rows times, at least farSpacing rows apart. */
  leastFarCount: number;
  commonShare: number;
  farSpacing: number;
  /** The bounds on a cell's advantage over the pooled cell: where it starts, a row's step, and the whole. */
  startAdvantage: number;
  advantageStep: number;
  mostAdvantage: number;
  /** A cell that has seen restRows, and whose advantage is below restAdvantage, leaves its rows to the pool. */
  restAdvantage: number;
  restRows: number;
}

export interface OutlierSettings {
  dimensions: number;
  categorical: boolean;
  /** Mini-batch EM, which is the default; otherwise SDEM or SDPU as in the paper, one record at a time. */
  miniBatch: boolean;
  batch: BatchSettings;
  /** r, r_h, β and α in the paper. */
  discount: number;
  cellDiscount: number;
  cellPrior: number;
  smoothing: number;
  seed: number;
  uniformStart: boolean;
  scoresByHellinger: boolean;
  /** The most rows between two refreshes of a cell. */
  longestInterval: number;
  /** If not, the last result is no p-value, but 1 for a row that no component explains and 0 for any other. */
  calibrates: boolean;
  young: MixtureSettings;
  mature: MixtureSettings;
  gate: GateSettings;
  prototypes: PrototypeSettings;
  calibration: CalibrationSettings;
  /** By the number of gaps: what to add to a Mahalanobis distance to make it as rare among full rows. */
  gapShift: readonly number[];
  /** By the number of gaps: makes up for the spread that the gate loses with the far rows. */
  trimCorrection: readonly number[];
}

export interface Member {
  firstLane: number;
  components: number;
}

/** Each mixture takes a power of two of lanes, at least two; those that it does not need are spare. */
export function arrangeLanes({ members }: MixtureSettings): { lanes: number; members: Member[] } {
  let lanes = 0;
  const arranged = members.map((components) => {
    const firstLane = lanes;
    lanes += Math.max(2, 1 << Math.ceil(Math.log2(components)));
    return { firstLane, components };
  });
  return { lanes, members: arranged };
}

/**
 * A factor on the shrinkage. An ensemble's smaller mixtures are slow to believe in correlations, so that on few rows they
 * judge column by column, while the largest follows the data.
 */
export function cautionOf({ members }: MixtureSettings, components: number): number {
  return (members[members.length - 1] / components) ** 2;
}

function fieldsOf<Group>(group: Group, names: readonly (keyof Group)[]): number[] {
  return names.map((name) => Number(group[name]));
}

function padded(values: readonly number[], length: number): number[] {
  return Array.from({ length }, (_, i) => values[i] ?? 0);
}

function packMixture(mixture: MixtureSettings, { smoothing, discount }: OutlierSettings): number[] {
  const { lanes, members } = arrangeLanes(mixture);
  const sizes: number[] = [];
  const leads: number[] = [];
  for (const { firstLane, components } of members) {
    leads[firstLane] = 1;
    for (let i = 0; i < components; i++) sizes[firstLane + i] = components;
  }
  const active = sizes.map(() => 1);
  const smoothed = sizes.map((size) => (smoothing * discount) / size);
  return [
    lanes,
    members.length,
    ...fieldsOf(mixture, ['warmRate', 'meanDiscount', 'prior', 'floor', 'shrinkage', 'spikeLimit', 'gated']),
    ...[sizes, active, leads, smoothed, sizes.map((size) => cautionOf(mixture, size))].flatMap((perLane) =>
      padded(perLane, MAX_COMPONENTS),
    ),
  ];
}

/** In the order of native/kernels/outlier_settings.h. */
// biome-ignore format: the lists follow the lines of the C++ structs
export function packSettings(settings: OutlierSettings): Float64Array {
  return Float64Array.from([
    ...fieldsOf(settings, ['dimensions', 'categorical', 'miniBatch', 'discount', 'cellDiscount', 'cellPrior', 'smoothing', 'seed',
      'uniformStart', 'scoresByHellinger', 'longestInterval', 'calibrates']),
    ...packMixture(settings.young, settings),
    ...packMixture(settings.mature, settings),
    ...fieldsOf(settings.gate, ['farLimit', 'strayLimit', 'leak', 'lightWeight', 'lightPenalty', 'heavyWeight', 'diffusePenalty', 'toleratedShare',
      'leastAllowance', 'slew', 'burstRate']),
    ...fieldsOf(settings.prototypes, ['count', 'bandwidth', 'safeguarded', 'damping', 'farRatio', 'strayRatio',
      'tailRatio', 'idleUsage']),
    ...fieldsOf(settings.calibration, ['warmUp', 'scale', 'startLocation', 'memory', 'locationRate', 'alarmLevel',
      'leastAllowance', 'slew', 'trustedShare', 'priorDecay', 'slowestDecay', 'steepestRise', 'priorWeight',
      'tiedShare']),
    ...fieldsOf(settings.batch, ['seedValues', 'knee', 'kneeScale', 'rarityWeight', 'commonWeight', 'mostCellLoss', 'cellWeight',
      'rareCell', 'farValue',
      'leastFarCount', 'commonShare', 'farSpacing', 'startAdvantage', 'advantageStep', 'mostAdvantage', 'restAdvantage', 'restRows']),
    ...padded(settings.gapShift, MAX_DIMENSIONS + 1),
    ...padded(settings.trimCorrection, MAX_DIMENSIONS + 1),
  ]);
}
