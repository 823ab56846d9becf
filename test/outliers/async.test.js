import { ChangePointDetector, GaussianMixture, OutlierDetector } from 'mixsift';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  BACKENDS,
  clusters,
  errorOf,
  joined,
  labels,
  mapColumns,
  sameBytes,
  slice,
  toRecords,
} from '../support/data.js';

const ROWS = 20_000;
const columns = { ...clusters(ROWS, 2), kind: labels(ROWS, 6), host: labels(ROWS, 40, 3) };
const OPTIONS = { numeric: ['x0', 'x1'], categorical: ['kind'], key: 'host', maxKeys: 39, maxCells: 4, onEvict() {} };
const create = (options) => new OutlierDetector({ ...OPTIONS, ...options });

describe.each(BACKENDS)('updateBatchAsync on %s', (backend) => {
  it('gives the results and the model of updateBatch, with calls that overlap taken in order', async () => {
    const [plain, stepped] = [create({ backend }), create({ backend })];
    const parts = [slice(columns, 0, 9000), toRecords(slice(columns, 9000, 12_000)), [], slice(columns, 12_000)];
    const { signal } = new AbortController();
    const results = await Promise.all(parts.map((part, i) => stepped.updateBatchAsync(part, i % 2 ? { signal } : {})));
    expect(joined(results)).toEqual(joined([plain.updateBatch(columns)]));
    expect(sameBytes(stepped.save(), plain.save())).toBe(true);
  });
});

it('refuses plain calls until it has ended', async () => {
  const detector = create();
  const running = detector.updateBatchAsync(columns);
  const [record] = toRecords(slice(columns, 0, 1));
  for (const method of ['update', 'score', 'explain', 'save'])
    expect(errorOf(() => detector[method](record)).code).toBe('BUSY');
  for (const method of ['updateBatch', 'scoreBatch', 'fit'])
    expect(errorOf(() => detector[method]([record])).code).toBe('BUSY');
  await running;
  expect(detector.update(record).pValue).toBeLessThanOrEqual(1);
});

it('leaves the model as it was when stopped or refused, and takes the next call', async () => {
  const detector = create({ backend: 'js' }).fit(slice(columns, 0, 500));
  const before = detector.save();
  const stopper = new AbortController();
  const onProgress = ({ share }) => share > 0.2 && stopper.abort(new Error('enough'));
  const outcomes = await Promise.allSettled([
    detector.updateBatchAsync(columns, { signal: stopper.signal, onProgress }),
    detector.updateBatchAsync({ ...columns, x1: columns.x1.with(ROWS - 1, Infinity) }),
    detector.updateBatchAsync([...toRecords(columns), 'text']),
    detector.updateBatchAsync([]),
  ]);
  expect(outcomes).toMatchObject([
    { reason: { message: 'enough' } },
    { reason: { code: 'INVALID_VALUE', row: ROWS - 1 } },
    { reason: { code: 'INVALID_INPUT', row: ROWS } },
    { status: 'fulfilled' },
  ]);
  expect(sameBytes(detector.save(), before)).toBe(true);
});

describe('with one step in each turn', () => {
  const NUMERIC = ['x0', 'x1'];
  const TURNS = 16;
  const stepped = mapColumns(clusters(ROWS, 2), (column) => column.map((x, row) => (2 * row < ROWS ? x : x + 20)));
  const fresh = () => ({ ...structuredClone(stepped), at: stepped.x0.map((_, row) => 60 * row) });
  const transfer = (column) => column.length > 0 && structuredClone(column.buffer, { transfer: [column.buffer] });
  const SPOILS = [
    ['transferred', 'INVALID_INPUT', (table) => Object.values(table).forEach(transfer)],
    ['overwritten', 'INVALID_VALUE', ({ x0, x1, at }) => x0.fill(NaN, 99) && x1.fill(Infinity) && at.fill(Infinity)],
  ];

  /** What `call` comes to when its table is spoiled after the first step, after the second, and so on. */
  async function outcomes(call, spoil) {
    let [now, turn, turns] = [0, 0, 0];
    // The clock leaps until then, so that each step ends its turn.
    vi.spyOn(performance, 'now').mockImplementation(() => (now += turns < turn ? 1000 : 0.01));
    const all = [];
    for (turn = 2; turn <= TURNS; turn++) {
      const table = fresh();
      turns = 0;
      const onProgress = () => ++turns === turn && spoil(table);
      all.push(...(await Promise.allSettled([call(table, { onProgress })])));
    }
    return all;
  }
  afterEach(() => vi.restoreAllMocks());

  it.each(SPOILS)(
    'updateBatchAsync ends in a result or an error of ours when its input is %s',
    async (_, __, spoil) => {
      const call = (table, options) => new OutlierDetector({ numeric: NUMERIC }).updateBatchAsync(table, options);
      for (const { reason } of await outcomes(call, spoil))
        expect(reason?.name ?? 'MixsiftError', reason?.stack).toBe('MixsiftError');
    },
  );

  describe.each([
    ['fit', () => new GaussianMixture({ numeric: NUMERIC, components: 1 }), (mixture) => mixture.save()],
    ['detect', () => new ChangePointDetector({ time: 'at' }), (result) => result],
  ])('%sAsync', (method, make, resultOf) => {
    it.each(SPOILS)('refuses input that is %s while it is copied, and is unmoved after', async (_, code, spoil) => {
      const expected = resultOf(make()[method](fresh()));
      const all = await outcomes((table, options) => make()[`${method}Async`](table, options), spoil);
      const copied = all.findIndex(({ status }) => status === 'fulfilled');
      expect(copied).toBeGreaterThan(0);
      for (const { reason } of all.slice(0, copied)) expect(reason).toMatchObject({ name: 'MixsiftError', code });
      for (const { value } of all.slice(copied)) expect(resultOf(value)).toEqual(expected);
    });
  });
});

it('leaves a mixture with the fit that was asked for last', async () => {
  const table = clusters(ROWS, 2);
  const mixture = new GaussianMixture({ maxComponents: 3 });
  const fits = [mixture.fitAsync(table), mixture.fitAsync(slice(table, 0, 100))];
  expect(errorOf(() => mixture.fit(table)).code).toBe('BUSY');
  await Promise.all(fits);
  expect(mixture.labels).toHaveLength(100);
});
