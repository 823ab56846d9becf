// The promises that every model keeps, for the two that cluster. test/outliers/promises.test.js has the detector's.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { ClusterTracker, GaussianMixture } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { blobs, shoppers } from '../../bench/clusters/generators.js';
import { EASY, simulate } from '../../bench/clusters/simulation.js';
import { BACKENDS, blank, mapColumns, sameBytes, slice, toRecords } from '../support/data.js';

const quiet = { onWarning() {} };
const CLASSES = { GaussianMixture, ClusterTracker };
const story = Array.from(simulate({ ...EASY, rows: 200 }, [3, 4, 3], 1, 1), ({ columns }) => columns);
const MODELS = [
  { name: 'a mixture', kind: 'GaussianMixture', tables: [blobs(300, 4, 3, 1).columns] },
  {
    name: 'a mixture with gaps and strays',
    kind: 'GaussianMixture',
    tables: [blank(blobs(300, 4, 2, 2, { noise: 0.03 }).columns, 0.05, 1)],
  },
  {
    name: 'a mixture with spikes',
    kind: 'GaussianMixture',
    tables: [shoppers(200, 4, 2, 1, { counts: true }).columns],
    options: { components: 2 },
  },
  { name: 'a tracker', kind: 'ClusterTracker', tables: story },
  { name: "the paper's tracker", kind: 'ClusterTracker', tables: story, options: { preset: 'paper' } },
];

/** Gives a model a table, and returns what it makes of it. It is also sent to a worker as text. */
function feed(model, table) {
  const { k, labels, isStray, clusters, codeLength } = model.update ? model.update(table) : model.fit(table);
  return { k, labels, isStray, clusters, codeLength };
}

describe.each(BACKENDS.flatMap((backend) => MODELS.map((model) => ({ backend, ...model }))))(
  '$name on $backend',
  ({ backend, kind, tables, options: own }) => {
    const numeric = Object.keys(tables[0]);
    const options = { ...own, numeric, backend, maxComponents: 5 };
    const run = (inputs, more) => {
      const model = new CLASSES[kind]({ ...options, ...quiet, ...more });
      return inputs.map((table) => feed(model, table));
    };
    const expected = run(tables);

    it('gives the same bits across save and load', () => {
      let model = new CLASSES[kind]({ ...options, ...quiet });
      const results = tables.map((table) => {
        model = CLASSES[kind].load(model.save(), { backend, ...quiet });
        return feed(model, table);
      });
      expect(results).toEqual(expected);
      expect(sameBytes(CLASSES[kind].load(model.save()).save(), model.save())).toBe(true);
    });

    it('gives the same bits for records, rows and plain arrays', () => {
      const forms = [
        toRecords,
        (table) => toRecords(table).map(Object.values),
        (table) => mapColumns(table, (column) => [...column]),
      ];
      for (const form of forms) expect(run(tables.map(form))).toEqual(expected);
    });

    it('gives the same bits whatever the order of the columns', () => {
      expect(run(tables, { numeric: numeric.toReversed() })).toEqual(expected);
    });

    it.each([
      ['units', (value, j) => value * [1e-90, 1e90, 7][j % 3]],
      ['offsets of 1e9', (value, j) => value + (j % 2 ? 1e9 : -1e9)],
    ])('gives the same labels with other %s', (_, change) => {
      const changed = tables.map((table) => mapColumns(table, (column, j) => column.map((value) => change(value, j))));
      expect(run(changed).map(({ labels }) => labels)).toEqual(expected.map(({ labels }) => labels));
    });

    it('leaves its inputs as they were', () => {
      const copy = structuredClone(tables);
      run(copy);
      expect(copy).toEqual(tables);
    });

    it('works in a worker thread', async () => {
      const code = `
        const { parentPort, workerData: { entry, kind, options, tables } } = require('node:worker_threads');
        import(entry).then((exports) => {
          const model = new exports[kind]({ ...options, onWarning() {} });
          parentPort.postMessage(tables.map((table) => (${feed})(model, table)));
        });`;
      const entry = new URL('../../dist/index.js', import.meta.url).href;
      const [results] = await once(
        new Worker(code, { eval: true, workerData: { entry, kind, options, tables } }),
        'message',
      );
      expect(results).toEqual(expected);
    });
  },
);

it.each(BACKENDS)(
  'labels to the same bits on %s however the rows are batched, and learns nothing by it',
  async (backend) => {
    const columns = blank(shoppers(400, 4, 2, 1).columns, 0.05, 1);
    const mixture = new GaussianMixture({ components: 2, transform: 'log', backend, ...quiet }).fit(columns);
    const [saved, expected] = [
      mixture.save(),
      [[...mixture.labels], [...mixture.logDensity(columns)], [...mixture.probabilities(columns)[1]]],
    ];
    const property = fc.asyncProperty(fc.array(fc.nat(400), { minLength: 1, maxLength: 6 }), async (cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b), 400];
      const found = [[], [], []];
      const batches = edges.slice(1).map((end, i) => slice(columns, edges[i], end));
      for await (const { labels, logDensity, probabilities } of GaussianMixture.load(saved, { backend }).streamBatches(
        batches,
      )) {
        for (const [i, values] of [labels, logDensity, probabilities[1]].entries()) found[i].push(...values);
      }
      expect(found).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 5 });
    const singly = [[], [], []];
    for await (const { label, logDensity, probabilities } of mixture.stream(toRecords(columns))) {
      for (const [i, value] of [label, logDensity, probabilities[1]].entries()) singly[i].push(value);
    }
    expect(singly).toEqual(expected);
    expect(sameBytes(mixture.save(), saved)).toBe(true);
  },
);

it.each([
  ['plain rows', blobs(120_000, 4, 3, 1, { noise: 0.01 }).columns, {}],
  [
    'spikes and gaps',
    blank(shoppers(60_000, 4, 2, 1).columns, 0.01, 1),
    { components: 2, restarts: 1, transform: 'log' },
  ],
])('gives the same bits on any number of threads, with %s', (_, columns, options) => {
  const [one, ...more] = [1, 2, 7].map((threads) =>
    new GaussianMixture({ ...options, threads, backend: 'native', ...quiet }).fit(columns),
  );
  for (const mixture of more) {
    expect(sameBytes(mixture.save(), one.save())).toBe(true);
    expect(sameBytes(mixture.labels.buffer, one.labels.buffer)).toBe(true);
  }
});
