// One series as every method sees it: complete rows in order, spikes tamed, each column standardised.
import type { Steps } from '../data/steps.js';
import { PADDING } from '../kernels/change-kernels.js';
import { copyTamed, type Jitter, measureJitter } from './spikes.js';

const ROWS_A_STEP = 1 << 16;
/** The running median needs these. */
const ROWS_TO_TAME = 5;
/** A range below this share of the values is rounding error. */
const RESOLUTION = 4e-16;

export interface RawColumn {
  name: string;
  log: boolean;
  values: Float64Array;
  /** Its extremes are a part of its noise, and no spikes. */
  isRanked?: boolean | undefined;
}

export interface Column {
  name: string;
  log: boolean;
  centre: number;
  /** 0 for a constant column. */
  scale: number;
  /** In standardised units. */
  jitter: Jitter;
}

export interface Series {
  rows: number;
  /** Those that vary, which are the ones in `values`. */
  columns: Column[];
  constants: Column[];
  order: number;
  /** In the kernels' layout. The history repeats the first row. */
  values: Float64Array;
  /** Each row's place before rows with gaps were taken out; empty if there were none. */
  clock: Float64Array;
}

export const timeAt = ({ clock }: Series, row: number): number => (clock.length === 0 ? row : clock[row]);

/** Some rows of a series, which share its memory. The kernels make no use of what lies in the padding. */
export function excerpt(series: Series, from: number, rows: number): Series {
  const { columns, order, values, clock } = series;
  const part = values.subarray(from * columns.length, (from + rows + order) * columns.length + PADDING);
  return { ...series, rows, values: part, clock: clock.subarray(from, from + rows) };
}

/** Calls `pass` for one column's places, a stretch at a time. */
function* overColumn(rows: number, stride: number, pass: (from: number, to: number) => void): Steps<void> {
  for (let row = 0; row < rows; row += ROWS_A_STEP) {
    pass(row * stride, Math.min(row + ROWS_A_STEP, rows) * stride);
    yield;
  }
}

function widen(range: Float64Array, values: Float64Array, from: number, to: number, stride: number): void {
  let least = range[0];
  let most = range[1];
  for (let at = from; at < to; at += stride) {
    if (values[at] < least) least = values[at];
    if (values[at] > most) most = values[at];
  }
  range[0] = least;
  range[1] = most;
}

/** Takes each value to (value − centre)·factor, and adds the results and their squares to `sums`. */
function rescale(
  values: Float64Array,
  from: number,
  to: number,
  stride: number,
  centre: number,
  factor: number,
  sums: Float64Array,
): void {
  let sum = 0;
  let squares = 0;
  for (let at = from; at < to; at += stride) {
    const value = (values[at] - centre) * factor;
    values[at] = value;
    sum += value;
    squares += value * value;
  }
  sums[0] += sum;
  sums[1] += squares;
}

/** By way of the range, so that no square overflows. */
function* standardise(values: Float64Array, rows: number, stride: number): Steps<{ centre: number; scale: number }> {
  const range = Float64Array.of(Infinity, -Infinity);
  yield* overColumn(rows, stride, (from, to) => widen(range, values, from, to, stride));
  const middle = range[0] / 2 + range[1] / 2;
  const reach = range[1] / 2 - range[0] / 2;
  if (!(reach > Math.max(RESOLUTION * Math.abs(middle), 1e-305))) return { centre: middle, scale: 0 };
  const sums = new Float64Array(2);
  yield* overColumn(rows, stride, (from, to) => rescale(values, from, to, stride, middle, 1 / reach, sums));
  const mean = sums[0] / rows;
  const deviation = Math.sqrt(sums[1] / rows - mean * mean);
  yield* overColumn(rows, stride, (from, to) => rescale(values, from, to, stride, mean, 1 / deviation, sums));
  return { centre: middle + mean * reach, scale: deviation * reach };
}

/** Closes up the places of constant columns. */
function* keepColumns(
  body: Float64Array,
  rows: number,
  stride: number,
  kept: number[],
  out: Float64Array,
): Steps<void> {
  for (let row = 0, at = 0; row < rows; row++) {
    for (const j of kept) out[at++] = body[row * stride + j];
    if (row % ROWS_A_STEP === 0) yield;
  }
}

export function* prepareSeries(raw: RawColumn[], clock: Float64Array, order: number, tames: boolean): Steps<Series> {
  const rows = raw[0].values.length;
  const stride = raw.length;
  const whole = new Float64Array((rows + order) * stride + PADDING);
  const body = whole.subarray(order * stride);
  const all: Column[] = [];
  for (const [j, { name, log, values, isRanked }] of raw.entries()) {
    const out = body.subarray(j);
    const jitter = rows >= ROWS_TO_TAME ? yield* measureJitter(values) : { deviation: 0, grain: 0 };
    if (rows >= ROWS_TO_TAME) yield* copyTamed(values, tames && !isRanked ? jitter.deviation : Infinity, out, stride);
    else for (let row = 0; row < rows; row++) out[row * stride] = values[row];
    const { centre, scale } = yield* standardise(out, rows, stride);
    all.push({
      name,
      log,
      centre,
      scale,
      jitter: { deviation: jitter.deviation / scale, grain: jitter.grain / scale },
    });
    yield (j + 1) / stride;
  }
  const kept = all.flatMap(({ scale }, j) => (scale > 0 ? [j] : []));
  const width = kept.length;
  if (width < stride) yield* keepColumns(body, rows, stride, kept, whole.subarray(order * width));
  const values = whole.subarray(0, (rows + order) * width + PADDING).fill(0, -PADDING);
  for (let lag = 0; lag < order; lag++) values.copyWithin(lag * width, order * width, (order + 1) * width);
  const constants = all.filter(({ scale }) => scale === 0);
  return { rows, columns: kept.map((j) => all[j]), constants, order, values, clock };
}

/** For a series with no noise at all, the rows where it steps, if each level lasts `leastRows`; else `undefined`. */
export function* noiseFreeSteps(
  { rows, columns, order, values }: Series,
  leastRows: number,
): Steps<number[] | undefined> {
  if (columns.some(({ jitter }) => jitter.deviation > 0)) return undefined;
  const width = columns.length;
  const steps: number[] = [];
  for (let row = 1; row < rows; row++) {
    let at = (row + order) * width;
    const end = at + width;
    while (at < end && values[at] === values[at - width]) at++;
    if (at < end) {
      if (row - (steps.at(-1) ?? 0) < leastRows || rows - row < leastRows) return undefined;
      steps.push(row);
    }
    if (row % ROWS_A_STEP === 0) yield;
  }
  return steps;
}
