import type { ChangeKernels } from '../change-kernels.js';
import { expectMixture, gateDerivatives } from './cpmm.js';
import { runningMoments, segmentCosts } from './segment-cost.js';
import { coreDistances, fitRegressions, growTree, rowLosses, windowDivergences } from './window-distance.js';

export const changeKernels: ChangeKernels = {
  runningMoments,
  segmentCosts,
  fitRegressions,
  rowLosses,
  windowDivergences,
  coreDistances,
  growTree,
  expectMixture,
  gateDerivatives,
};
