// The models on the most awkward numbers that they accept, which reach the kernels with no further check.
import fc from 'fast-check';
import { ChangePointDetector, ClusterTracker, GaussianMixture, IncidentDetector, OutlierDetector } from 'mixsift';
import { clusters, recordAt } from '../support/data.js';
import { property, worksOrRefuses } from '../support/properties.js';

const quiet = { backend: 'native', onWarning() {} };

function sift(columns, options) {
  const detector = new OutlierDetector({ numeric: Object.keys(columns), backend: 'native', ...options }).fit(columns);
  // Whatever a model has seen, its snapshot must load.
  return () => OutlierDetector.load(detector.save()).explain(recordAt(columns, 0));
}

function fit(columns) {
  const mixture = new GaussianMixture(quiet).fit(columns);
  return () => GaussianMixture.load(mixture.save(), quiet).predict(columns);
}

function follow(Model, method, columns) {
  const model = new Model(quiet);
  model[method](columns);
  return () => Model.load(model.save(), quiet);
}

const detect = (options) => (columns) => void new ChangePointDetector({ ...quiet, ...options }).detect(columns);

const USES = {
  gaussian: sift,
  kernel: (columns) => sift(columns, { model: 'kernel', prototypes: 8 }),
  mixture: fit,
  tracker: (columns) => follow(ClusterTracker, 'update', columns),
  online: (columns) => follow(ChangePointDetector, 'updateBatch', columns),
  incidents: (columns) => follow(IncidentDetector, 'updateBatch', columns),
  auto: detect({}),
  mdl: detect({ method: 'mdl', windowSize: 10, windowCount: 12 }),
  cpmm: detect({ method: 'cpmm', grid: { components: [2], smoothing: [1], windows: [5], stops: [0] } }),
};

const extreme = fc.constantFrom(
  0,
  NaN,
  1,
  5e-324,
  1e-308,
  1e-160,
  1e16,
  1e154,
  1e300,
  -1e300,
  Number.MAX_VALUE,
  -Number.MAX_VALUE,
);
const stretch = fc.record({
  column: fc.nat(),
  from: fc.nat(120),
  rows: fc.constantFrom(1, 5, 40, 120),
  value: extreme,
  scales: fc.boolean(),
});

property(
  'binding',
  'any finite numbers give a result or an error of ours',
  40,
  fc.noBias(fc.constantFrom(...Object.keys(USES))),
  fc.noBias(fc.integer({ min: 1, max: 120 })),
  fc.constantFrom(1, 2, 3, 9),
  fc.array(stretch, { maxLength: 4 }),
  async (use, length, width, stretches) => {
    const columns = clusters(length, width);
    for (const { column, from, rows, value, scales } of stretches) {
      const part = columns[`x${column % width}`].subarray(from % length).subarray(0, rows);
      part.set(part.map((old) => (scales ? value * Math.tanh(old) : value)));
    }
    let reload;
    await worksOrRefuses(() => {
      reload = USES[use](columns);
    });
    reload?.();
  },
);
