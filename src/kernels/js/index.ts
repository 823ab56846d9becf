import type { Kernels, Sift } from '../kernels.js';
import type { OutlierSettings } from '../outlier-settings.js';
import { changeKernels } from './change-kernels.js';
import { expect, label } from './em.js';
import { hasFiniteSum } from './finite-sum.js';
import { labelMoments } from './label-moments.js';
import { BatchSifter } from './mini-batch/sift.js';
import { logC1, logC2 } from './normalisers.js';
import { rowLoop } from './row-loop.js';
import { Sifter } from './sift.js';
import { watch } from './watch/watch.js';

const sifter = (settings: OutlierSettings): Sift =>
  rowLoop(settings.miniBatch ? new BatchSifter(settings) : new Sifter(settings));

export const jsKernels: Kernels = {
  level: 'js',
  allocate: (length) => new Float64Array(length),
  hasFiniteSum,
  clusters: { expect, label, labelMoments, logC1, logC2 },
  changes: changeKernels,
  watch,
  sifter,
  recordSifter: (settings, ...arrays) => sifter(settings).bind(undefined, ...arrays),
};
