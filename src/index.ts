export * from './changes/index.js';
export { type ErrorCode, MixsiftError } from './data/errors.js';
export type { Row, Table } from './data/table.js';
export type { Backend } from './kernels/backend.js';
export { OutlierDetector, type OutlierStats } from './outliers/detector.js';
export type { ColumnExplanation, Explanation } from './outliers/explain.js';
export type { OutlierLoadOptions, OutlierOptions } from './outliers/options.js';
export type { OutlierBatchResult, OutlierResult, StreamedOutlierResult } from './outliers/results.js';
