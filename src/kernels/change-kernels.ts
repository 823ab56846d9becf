// The kernels behind change points, and the layouts that they share.
//
// Values    Rows end to end: `order` rows of history, the series, then PADDING zeros. So a row and its lags lie together,
//           oldest first: that run of (order + 1)·columns numbers is the row's x.
// Moments   Sums of z·zᵀ over rows, for z = [1, t, x], as a packed lower triangle. t is the row's place on the clock.
// Table     Running moments at a list of cuts, entry by entry: table[entry·stride + cut]. The difference of two cuts is
//           the moments of the rows between them. The stride leaves PADDING spare places.

/** Lets a kernel load a whole SIMD packet from the last place. */
export const PADDING = 8;
export const MAX_COLUMNS = 64;
export const MAX_ORDER = 64;
export const MAX_MIXTURE_COMPONENTS = 32;

export const triangle = (size: number): number => (size * (size + 1)) >> 1;
/** The place of (a, b) in a packed lower triangle. */
export const packed = (a: number, b: number): number => (a >= b ? triangle(a) + b : triangle(b) + a);

/**
 * A segment cost is these fields, then a ridge for each of the (Lags + 1)·Columns variables in use, then, if Shared, a
 * weight for each entry of their packed scatter matrix, and last an extra cost by count of rows, whose final entry
 * stands for all greater counts.
 */
export const enum Cost {
  Columns,
  /** Of the tables. */
  Order,
  /** How many of those lags the model uses. */
  Lags,
  Trend,
  /** 1: the cost is the weighted sum of the scatter. 0: it is (n/2)·ln|Σ| of the segment's own residuals. */
  Shared,
  /** 1 if the clock has no gaps. */
  Even,
  /** Fewer rows cost Infinity. */
  LeastRows,
  PerRow,
  Fields,
}

/** The kernels that `runInBackground` takes. */
export const enum Batched {
  RunningMoments,
  SegmentCosts,
  WindowDivergences,
}

export interface ChangeKernels {
  /**
   * Native only. Takes a `Batched` and that kernel's arguments, any number of times over, and makes the calls in order
   * on another thread. No user's code may be able to reach the arrays.
   */
  runInBackground?: (...calls: (number | Float64Array | Int32Array)[]) => Promise<void>;
  /**
   * Writes `totals` to the table at place `at`, then for each further cut adds the rows since the last and does the same.
   * @param clock Each row's t, or empty for 0, 1, 2…
   * @param blocks A table at every multiple of `blockRows`, which spares reading whole blocks; or empty.
   */
  runningMoments(
    values: Float64Array,
    clock: Float64Array,
    columns: number,
    order: number,
    blocks: Float64Array,
    blockRows: number,
    cuts: Int32Array,
    totals: Float64Array,
    table: Float64Array,
    at: number,
  ): void;
  /** costs[i] is for the rows from starts[start + i·startStep] to ends[end + i·endStep]. A step is 0 or 1. */
  segmentCosts(
    model: Float64Array,
    starts: Float64Array,
    start: number,
    startStep: number,
    ends: Float64Array,
    end: number,
    endStep: number,
    count: number,
    costs: Float64Array,
  ): void;

  /**
   * Fits a Gaussian regression of the last `columns` of `size` variables on the rest, of which the first is 1, to each
   * packed matrix of mean products. A model is the weights that make a row's loss from its own products.
   */
  fitRegressions(size: number, columns: number, means: Float64Array, models: Float64Array): void;
  /** The loss under `model` of each row, from `from` on. Its variables are [1, x]. */
  rowLosses(
    values: Float64Array,
    columns: number,
    order: number,
    model: Float64Array,
    from: number,
    losses: Float64Array,
  ): void;
  /**
   * Rows `from` to `to` of the matrix of symmetric KL divergences, Σ (meanᵢ − meanⱼ)·(modelⱼ − modelᵢ). Call it in order
   * of rows. Both inputs are a window after a window.
   */
  windowDivergences(
    means: Float64Array,
    models: Float64Array,
    count: number,
    from: number,
    to: number,
    matrix: Float64Array,
  ): void;
  /** For rows `from` to `to` of a square matrix, the `rank`th least entry. */
  coreDistances(matrix: Float64Array, rank: number, from: number, to: number, cores: Float64Array): void;
  /**
   * Steps `from` to `to` of Prim's algorithm on max(distance, both cores). Step i joins order[i + 1] at lengths[i].
   * @param reach Each point's distance from the tree: Infinity at first, and −1 once it is in.
   */
  growTree(
    matrix: Float64Array,
    cores: Float64Array,
    from: number,
    to: number,
    reach: Float64Array,
    order: Int32Array,
    lengths: Float64Array,
  ): void;

  /**
   * The E step of a mixture of regressions on time, which runs from −1 to 1, for rows `from` to `to`. Adds each
   * component's weighted moments of [1, t, y] to `moments`, labels the rows, and returns their log likelihood.
   * @param values A column after a column, each with PADDING spare places.
   * @param gates Each component's logit: an intercept and a slope.
   * @param components For each: its log normaliser, its intercepts, its slopes, and its packed whitening triangle.
   */
  expectMixture(
    values: Float64Array,
    columns: number,
    gates: Float64Array,
    components: Float64Array,
    from: number,
    to: number,
    moments: Float64Array,
    labels: Int32Array,
  ): number;
  /**
   * Returns the sum of the gates' log normalisers over rows `from` to `to` of `rows`, and adds that sum's gradient and
   * packed Hessian to `derivatives`.
   */
  gateDerivatives(gates: Float64Array, rows: number, from: number, to: number, derivatives: Float64Array): number;
}
