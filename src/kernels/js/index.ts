import type { Kernels } from '../kernels.js';
import { changeKernels } from './change-kernels.js';
import { hasFiniteSum } from './finite-sum.js';
import { Sifter } from './sift.js';

export const jsKernels: Kernels = {
  level: 'js',
  allocate: (length) => new Float64Array(length),
  hasFiniteSum,
  changes: changeKernels,
  sifter(settings) {
    const sifter = new Sifter(settings);
    return sifter.run.bind(sifter);
  },
};
