export { ChangePointDetector } from './detector.js';
export type { ChangeLoadOptions, ChangeOptions } from './options.js';
export type {
  ChangeAlert,
  ChangeEffect,
  ChangePoint,
  ChangeResult,
  ColumnTransform as ChangeTransform,
  Season,
  Segment as ChangeSegment,
} from './results.js';
