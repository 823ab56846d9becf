import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { OutlierDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { CodedColumn } from '../../dist/data/coded.js';
import { blank, clusters, errorOf, FIELDS, labels, range, sameBytes, slice, toRecords } from '../support/data.js';

const ROWS = 12_000;
const table = { ...blank(clusters(ROWS, 3), 0.1, 2), kind: labels(ROWS, 12), host: labels(ROWS, 40, 3) };
const create = (options) =>
  new OutlierDetector({ numeric: ['x0', 'x1', 'x2'], backend: 'native', onEvict() {}, ...options });

const bytesOf = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

function expectSameBits(actual, expected) {
  for (const field of FIELDS) expect(sameBytes(bytesOf(actual[field]), bytesOf(expected[field])), field).toBe(true);
}

/** Batches this short are taken in order, on one thread. */
function inShortBatches(detector, method, columns = table) {
  const parts = range(ROWS / 400).map((part) => detector[method](slice(columns, 400 * part, 400 * (part + 1))));
  const join = (field) => parts[0][field].constructor.from(parts.flatMap((part) => [...part[field]]));
  return Object.fromEntries(Object.keys(parts[0]).map((field) => [field, join(field)]));
}

describe.each([
  ['one model', {}],
  ['categories', { categorical: ['kind', 'host'], maxCells: 100 }],
  ['keys', { key: 'host' }],
  ['keys and categories', { key: 'host', categorical: ['kind'] }],
  ['keys that are evicted', { key: 'host', maxKeys: 39 }],
  ['cells that pass between keys', { key: 'host', maxKeys: 39, categorical: ['kind'] }],
  ["the paper's model", { key: 'host', preset: 'paper' }],
  ['the kernel model', { key: 'host', model: 'kernel', prototypes: 8 }],
])('with %s', (_, options) => {
  it('gives the same bits on any number of threads, in the background too', async () => {
    const reference = create({ ...options, threads: 1 });
    const learned = inShortBatches(reference, 'updateBatch');
    const scored = inShortBatches(reference, 'scoreBatch');
    for (const [threads, suffix] of [
      [1, ''],
      [3, ''],
      [2, 'Async'],
    ]) {
      const detector = create({ ...options, threads });
      expectSameBits(await detector[`updateBatch${suffix}`](table), learned);
      expectSameBits(await detector[`scoreBatch${suffix}`](table), scored);
      expect(sameBytes(detector.save(), reference.save())).toBe(true);
    }
    expect(sameBytes(create(options).fit(table).save(), reference.save())).toBe(true);
  });
});

it('judges a table larger than its sample alike on any number of threads', async () => {
  const large = { ...clusters(80_000, 3), kind: labels(80_000, 4) };
  for (const options of [{}, { categorical: ['kind'] }]) {
    const expected = create({ ...options, threads: 1 }).detect(large);
    expectSameBits(await create({ ...options, threads: 3 }).detectAsync(large), expected);
  }
});

it('serves the threads of several detectors at once', async () => {
  const expected = create({ key: 'host', threads: 1 }).updateBatch(table);
  const running = range(5).map(() => create({ key: 'host', threads: 2 }).updateBatchAsync(table));
  expectSameBits(create({ key: 'host', threads: 2 }).updateBatch(table), expected);
  for (const result of await Promise.all(running)) expectSameBits(result, expected);
});

it('survives a worker that ends while its threads are busy', async () => {
  const code = `
    const { parentPort, workerData: { entry, table } } = require('node:worker_threads');
    import(entry).then(async ({ OutlierDetector }) => {
      const detector = new OutlierDetector({ numeric: ['x0', 'x1', 'x2'], key: 'host', threads: 2 });
      for (;;) await detector.updateBatchAsync(table, { onProgress: ({ share }) => share > 0.3 && parentPort.postMessage(0) });
    });`;
  const workerData = { entry: new URL('../../dist/index.js', import.meta.url).href, table };
  for (const _ of range(3)) {
    const worker = new Worker(code, { eval: true, workerData });
    await once(worker, 'message');
    expect(await worker.terminate()).toBe(1);
  }
});

it('scores in the background in its turn, and learns nothing by it', async () => {
  const [plain, queued] = [create(), create()];
  const [before, , after] = await Promise.all([
    queued.scoreBatchAsync(table),
    queued.updateBatchAsync(table),
    queued.scoreBatchAsync(toRecords(table)),
  ]);
  expectSameBits(before, plain.scoreBatch(table));
  expectSameBits(after, plain.fit(table).scoreBatch(table));
  expect(queued.stats).toEqual(plain.stats);
});

it('refuses a number of threads that is none', () => {
  for (const threads of [0, 1.5, '2']) expect(errorOf(() => create({ threads })).code).toBe('INVALID_OPTION');
});

it('takes coded columns as it takes their strings, whatever their lists of labels', () => {
  const options = { key: 'host', maxKeys: 39, categorical: ['kind', 'other'], maxCells: 20 };
  const strings = { ...table, other: labels(ROWS, 3, 9).map((label, row) => (row % 7 === 0 ? '' : label)) };
  const expected = create(options).updateBatch(strings);
  // Each label is listed twice, and the lists change from batch to batch.
  const code = (values) => {
    const distinct = [...new Set(values)];
    const codes = Uint32Array.from(values, (value, row) => distinct.indexOf(value) + (row % 2) * distinct.length);
    return new CodedColumn(codes, [...distinct, ...distinct]);
  };
  const detector = create(options);
  const coded = {
    updateBatch: ({ kind, host, other, ...numbers }) =>
      detector.updateBatch({ ...numbers, kind: code(kind), host: code(host), other: code(other) }),
  };
  expectSameBits(inShortBatches(coded, 'updateBatch', strings), expected);
});
