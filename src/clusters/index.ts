export { codeLength } from './code-length.js';
export type { Criterion } from './criteria.js';
export type { Flow } from './entities.js';
export type { ClusterEvent } from './events.js';
export type { MixtureStats } from './fit.js';
export { GaussianMixture, type LabelledRecord } from './mixture.js';
export type { Labelling } from './model.js';
export type {
  ClusterLoadOptions,
  CodeLengthOptions,
  MixtureOptions,
  TrackerOptions,
} from './options.js';
export type { Cluster } from './profiles.js';
export type { StepResult } from './step.js';
export { ClusterTracker, type Step, type StepOptions } from './tracker.js';
