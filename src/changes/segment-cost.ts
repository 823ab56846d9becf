// What it costs, in nats, to encode the rows of a segment; and what the searches need to know of such a cost.
import { Cost } from '../kernels/change-kernels.js';
import type { BatchKernels } from './batches.js';
import { type CostSettings, LAG_RIDGE, leastRows, packModel, parameterCount } from './family.js';
import type { Moments, Tables } from './moments.js';

export interface SegmentCost {
  readonly rows: number;
  readonly minSize: number;
  /** The cost of one more change. */
  readonly penalty: number;
  /** How many times larger than in theory the costs' chance differences are. */
  readonly inflation: number;
  of(from: number, to: number): number;
  /** For each of up to PROFILE_CUTS rising cuts, the cost of both parts. The next call overwrites the result. */
  profile(from: number, to: number, cuts: Int32Array): Float64Array;
  /** Sums over a segment's rows. Those of several segments add up to the sums of all their rows. */
  sums(from: number, to: number): Float64Array;
  ofSums(sums: Float64Array): number;
}

export const PROFILE_CUTS = 128;

/** A steady move from one level to another. Both of its ends are among the bounds. */
export interface Ramp {
  /** Its first row, and the first at the new level. */
  start: number;
  end: number;
  /** The rows at which it may as well have started. */
  range: [number, number];
  /** What it takes off the cost of one flat segment, after its own penalty. */
  saved: number;
}

/** What every method returns. */
export interface Segmentation {
  /** 0, the changes in order, and the number of rows. */
  bounds: number[];
  cost: SegmentCost;
  /** The name of the model that was chosen. */
  model: string;
  /** For each segment, a number that it shares with those known to be of its regime. */
  groups?: number[];
  ramps?: Ramp[];
}

interface Scratch extends Tables {
  cuts: Int32Array;
  left: Float64Array;
  right: Float64Array;
  /** The moments of no rows. */
  origin: Float64Array;
}

const scratches = new WeakMap<Moments, Scratch>();

function scratchFor(moments: Moments): Scratch {
  const places = PROFILE_CUTS + 2;
  const scratch = scratches.get(moments) ?? {
    starts: moments.newTable(places),
    ends: moments.newTable(places),
    cuts: new Int32Array(places),
    left: new Float64Array(places),
    right: new Float64Array(places),
    origin: new Float64Array(moments.entries),
  };
  scratches.set(moments, scratch);
  return scratch;
}

export class GaussianCost implements SegmentCost {
  readonly rows: number;
  readonly minSize: number;
  /** For each variable of x that the family uses. */
  readonly ridges: number[];
  penalty = 0;
  inflation = 1;
  readonly #model: Float64Array;

  constructor(
    readonly moments: Moments,
    readonly settings: CostSettings,
  ) {
    const { family, floors, minSize } = settings;
    this.rows = moments.series.rows;
    this.minSize = Math.max(minSize, leastRows(family, floors.length));
    this.ridges = [...Array<number>(family.lags * floors.length).fill(LAG_RIDGE), ...floors];
    this.#model = packModel(moments, settings, this.minSize, this.ridges);
  }

  /** As the kernel of the same name. */
  segmentCosts(
    { starts, ends }: Tables,
    start: number,
    startStep: 0 | 1,
    end: number,
    endStep: 0 | 1,
    count: number,
    costs: Float64Array,
    kernels: BatchKernels = this.moments.kernels,
  ): void {
    kernels.segmentCosts(this.#model, starts, start, startStep, ends, end, endStep, count, costs);
  }

  /** Tables at the first `count` of the scratch cuts. */
  #tables(scratch: Scratch, count: number): Tables {
    const { lags } = this.settings.family;
    const cuts = scratch.cuts.subarray(0, count);
    const origin = cuts[0];
    this.moments.fill(scratch.ends, cuts);
    if (lags === 0) return { starts: scratch.ends, ends: scratch.ends };
    for (let i = 0; i < count; i++) cuts[i] = Math.min(cuts[i] + lags, this.rows);
    this.moments.fill(scratch.starts, cuts, origin);
    return scratch;
  }

  of(from: number, to: number): number {
    const scratch = scratchFor(this.moments);
    scratch.cuts[0] = from;
    scratch.cuts[1] = to;
    this.segmentCosts(this.#tables(scratch, 2), 0, 0, 1, 0, 1, scratch.right);
    return scratch.right[0];
  }

  profile(from: number, to: number, cuts: Int32Array): Float64Array {
    const scratch = scratchFor(this.moments);
    const count = cuts.length;
    scratch.cuts[0] = from;
    scratch.cuts.set(cuts, 1);
    scratch.cuts[count + 1] = to;
    const tables = this.#tables(scratch, count + 2);
    this.segmentCosts(tables, 0, 0, 1, 1, count, scratch.left);
    this.segmentCosts(tables, 1, 1, count + 1, 0, count, scratch.right);
    for (let i = 0; i < count; i++) scratch.left[i] += scratch.right[i];
    return scratch.left;
  }

  sums(from: number, to: number): Float64Array {
    return this.moments.between(from + this.settings.family.lags, to);
  }

  ofSums(sums: Float64Array): number {
    const { left, origin } = scratchFor(this.moments);
    // Pooled rows are not evenly spaced.
    const even = this.#model[Cost.Even];
    this.#model[Cost.Even] = 0;
    this.segmentCosts({ starts: origin, ends: sums }, 0, 0, 0, 0, 1, left);
    this.#model[Cost.Even] = even;
    return left[0];
  }
}

/** A cost at which a change is worth its place, ln T, and ½·ln T for each parameter, as in BIC. */
export function plainCost(moments: Moments, settings: CostSettings, sensitivity: number): GaussianCost {
  const cost = new GaussianCost(moments, settings);
  cost.penalty =
    ((1 + parameterCount(settings.family, settings.floors.length) / 2) * Math.log(cost.rows)) / sensitivity;
  return cost;
}
