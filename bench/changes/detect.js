import { ChangePointDetector } from '../../dist/index.js';

/** The rows at which `columns` change. */
export const changesOf = (columns, options) =>
  new ChangePointDetector(options).detect(columns).changePoints.map(({ index }) => index);

/** Each series of a public set as `{ truth, found }`, by its first annotator. */
export const runsOn = (set, find) =>
  set.map((series) => ({ truth: series.annotations[0], found: find(series.columns) }));
