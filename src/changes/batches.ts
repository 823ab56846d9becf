// Kernel calls here are too short for a trip to another thread, so an async call sends many together.
import { isAsyncCall, type Steps } from '../data/steps.js';
import { Batched, type ChangeKernels } from '../kernels/change-kernels.js';

/** In products: about a millisecond of native work. */
const LEAST_BACKGROUND_WORK = 4e6;
const PIECES_A_BATCH = 32;

export type BatchKernels = Pick<ChangeKernels, 'runningMoments' | 'segmentCosts' | 'windowDivergences'>;

export interface Pieces {
  count: number;
  /** Of all of them, in products. */
  work: number;
  /** Makes a piece's calls. They may run later, in order, so their arrays must be left alone until `finish`. */
  start(piece: number, kernels: BatchKernels, slot: number): void;
  /** Reads their results. The piece's `slot` is then given to another. */
  finish?(slot: number): void;
}

export function* inBatches(kernels: ChangeKernels, { count, work, start, finish }: Pieces): Steps<void> {
  const { runInBackground } = kernels;
  if (runInBackground === undefined || !isAsyncCall() || work < LEAST_BACKGROUND_WORK) {
    for (let piece = 0; piece < count; piece++) {
      start(piece, kernels, 0);
      finish?.(0);
      yield piece / count;
    }
    return;
  }
  const calls: Parameters<typeof runInBackground> = [];
  const recorder: BatchKernels = {
    runningMoments: (...args) => calls.push(Batched.RunningMoments, ...args),
    segmentCosts: (...args) => calls.push(Batched.SegmentCosts, ...args),
    windowDivergences: (...args) => calls.push(Batched.WindowDivergences, ...args),
  };
  for (let first = 0; first < count; first += PIECES_A_BATCH) {
    const slots = Math.min(PIECES_A_BATCH, count - first);
    for (let slot = 0; slot < slots; slot++) {
      start(first + slot, recorder, slot);
      yield;
    }
    yield runInBackground(...calls.splice(0));
    for (let slot = 0; slot < slots; slot++) {
      finish?.(slot);
      yield (first + slot) / count;
    }
  }
}
