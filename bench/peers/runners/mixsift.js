import { ChangePointDetector, GaussianMixture, OutlierDetector } from 'mixsift';
import { named, records, serve } from './serve.js';

// A silent fall back to JavaScript would be timed as if it were the addon.
const backend = process.env.MIXSIFT_BACKEND ? 'auto' : 'native';
const outlierDetector = (table) => new OutlierDetector({ numeric: Object.keys(table), backend, threads: 1 });
const onTable = (call) => (columns) => call.bind(null, named(columns));

await serve({
  updateBatch: onTable((table) => outlierDetector(table).updateBatch(table).score),
  wholeTable: onTable((table) => outlierDetector(table).detect(table).score),
  update(columns) {
    const rows = records(columns);
    return () => {
      const detector = outlierDetector(rows[0]);
      const scores = new Float64Array(rows.length);
      for (let i = 0; i < rows.length; i++) scores[i] = detector.update(rows[i]).score;
      return scores;
    };
  },
  mixture: onTable((table) => new GaussianMixture({ threads: 1, backend }).fit(table).labels),
  detect: onTable((table) => new ChangePointDetector({ backend }).detect(table).changePoints.map(({ index }) => index)),
});
