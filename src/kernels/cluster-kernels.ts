// The kernels behind GaussianMixture and ClusterTracker, and the layouts of their arrays. native/kernels/em.h repeats them.

export const MAX_CLUSTER_COLUMNS = 256;
export const MAX_LABELS = 1024;

/** What a row holds in one column. A spike is the one value, usually zero, that a column has far too often. */
export const enum Cell {
  Amount,
  Spike,
  Missing,
}

/** The fixed part of a component's block in the model. */
export const enum ModelAt {
  LogWeight,
  /** Student's ν, or 0 for a Gaussian. */
  Freedom,
  Mean,
}

/** The fixed part of a component's block in the sums. r is a row's responsibility, and δ its squared distance. */
export const enum SumAt {
  /** Σ r */
  Count,
  /** Σ r·u, where u = (ν + width)/(ν + δ), or 1 for a Gaussian. */
  Weight,
  /** Σ r·δ, for a Gaussian. */
  Distance,
  /** Σ r·δ² for a Gaussian, and otherwise Σ r·ln(1 + δ/ν). */
  Tail,
  /** Σ r·u·(x − mean), with the expected value for a cell that has no amount. */
  First,
}

export class MixtureLayout {
  /** The model starts with each column's centre, then its inverse scale. The blocks are in those standard units. */
  readonly components: number;
  readonly covariance: number;
  /** By column, the log probability of the spike; then that of an amount. */
  readonly logSpike: number;
  readonly logAmount: number;
  /** By a row's width (its number of amounts), the log density at the centre under a unit covariance. */
  readonly logNorm: number;
  readonly componentSize: number;
  /** The sums start with the log-likelihood. This is the d × d matrix to match `SumAt.First`. */
  readonly second: number;
  /** Σ r over the rows at each column's spike, and over the rows of each width. */
  readonly spikes: number;
  readonly widths: number;
  readonly sumsSize: number;

  constructor(readonly d: number) {
    this.components = 2 * d;
    this.covariance = ModelAt.Mean + d;
    this.logSpike = this.covariance + d * d;
    this.logAmount = this.logSpike + d;
    this.logNorm = this.logAmount + d;
    this.componentSize = this.logNorm + d + 1;
    this.second = SumAt.First + d;
    this.spikes = this.second + d * d;
    this.widths = this.spikes + d;
    this.sumsSize = this.widths + d + 1;
  }
}

export type MixtureRows = [
  columns: readonly Float64Array[],
  rows: number,
  /** The rows to use, grouped by pattern; null for all of them as they come. */
  order: Uint32Array | null,
  /** Triples: where a task starts and ends in the order, and the pattern that its rows share. */
  tasks: Uint32Array,
  /** For each pattern, a `Cell` for each column. */
  patterns: Uint32Array,
  model: Float64Array,
  threads: number,
];

/** Native only: the same kernel on another thread. No user's code may be able to reach its arrays. */
type InBackground<Kernel extends (...args: never[]) => void> = (...args: Parameters<Kernel>) => Promise<void>;

export interface ClusterKernels {
  /** EM's expectation step. Adds each task's sums in turn, so neither threads nor the cut into calls change a bit. */
  expect(...args: [...MixtureRows, hard: 0 | 1, sums: Float64Array]): void;
  /**
   * Labels each row with the likeliest of the first `clusters` components: −1 − that label if a later one is likelier.
   * `probabilities` takes one cluster's rows after another's.
   */
  label(
    ...args: [
      ...MixtureRows,
      clusters: number,
      labels: Int32Array,
      probabilities: Float64Array | null,
      logDensity: Float64Array | null,
    ]
  ): void;
  /**
   * Adds to each label's block in `moments`: its count; its first row; and about that row, in standard units, the sums
   * and the lower half of the d × d sums of products. Rows with any other label are passed over.
   */
  labelMoments(
    columns: readonly Float64Array[],
    inverseScales: Float64Array,
    labels: Int32Array,
    moments: Float64Array,
  ): void;
  expectInBackground?: InBackground<ClusterKernels['expect']>;
  labelInBackground?: InBackground<ClusterKernels['label']>;
  labelMomentsInBackground?: InBackground<ClusterKernels['labelMoments']>;
  /** The logarithms of RNML's two normalisers. */
  logC1(clusters: number, rows: number): number;
  logC2(clusters: number, rows: number, dimensions: number): number;
  logC2InBackground?: InBackground<(clusters: number, rows: number, dimensions: number, result: Float64Array) => void>;
}
