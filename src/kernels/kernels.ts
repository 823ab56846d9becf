// The one interface that both backends implement.

import type { Call } from '../data/steps.js';
import type { ChangeKernels } from './change-kernels.js';
import type { ClusterKernels } from './cluster-kernels.js';
import type { OutlierSettings } from './outlier-settings.js';
import type { Watch } from './watch-kernel.js';

/**
 * SmartSifter over a batch. Each row is scored, then learned if `learns`.
 * @param models One block for each key; outlier-layout.ts gives the blocks' layouts.
 * @param cells One block for each cell.
 * @param routes Three numbers a row, or null if all rows belong to the first model and cell.
 * @param columns The numeric columns, apart or end to end, with NaN for a missing value.
 * @param results Takes every row's score, then the log losses, the Hellinger scores and the p-values. If nobody will read
 * them, it is the number of rows.
 * @param threads The most that may be used; no result depends on it.
 * @param from With `to`, the rows to take, if not all.
 */
export type Sift = (
  models: Float64Array,
  cells: Float64Array,
  routes: Uint32Array | null,
  columns: readonly Float64Array[] | Float64Array,
  results: Float64Array | number,
  learns: boolean,
  threads?: number,
  from?: number,
  to?: number,
) => void;

export type Sifter = Sift & { inBackground?: (...args: Parameters<Sift>) => Promise<void> };

export function callOf(sift: Sifter, ...args: Parameters<Sift>): Call {
  const { inBackground } = sift;
  return { run: () => sift(...args), inBackground: inBackground && (() => inBackground(...args)) };
}

/** The arrays of a `Sift` over one row. */
export type RecordArrays = [
  models: Float64Array,
  cells: Float64Array,
  route: Uint32Array,
  values: Float64Array,
  results: Float64Array,
];

export const CPU_LEVELS = ['baseline', 'avx2', 'avx512'] as const;
export type CpuLevel = (typeof CPU_LEVELS)[number];

export interface Kernels {
  readonly level: CpuLevel | 'js';
  /** Zeros, placed where this backend reads them fastest. */
  allocate(length: number): Float64Array;
  /** True only if no value is NaN or infinite; false may also mean that huge values overflowed. */
  hasFiniteSum(values: Float64Array): boolean;
  sifter(settings: OutlierSettings): Sifter;
  /** For many calls on the same arrays, which are then checked only once. */
  recordSifter(settings: OutlierSettings, ...arrays: RecordArrays): (learns: boolean) => void;
  readonly clusters: ClusterKernels;
  readonly changes: ChangeKernels;
  readonly watch: Watch;
}
