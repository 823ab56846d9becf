// fitAsync and detectAsync with their kernels on other threads. test/stress ends threads and the process under them.
import { ChangePointDetector, GaussianMixture } from 'mixsift';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Pace, runStepsAsync } from '../../dist/data/steps.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { blank, clusters, mapColumns, sameBytes, slice } from '../support/data.js';

const { clusters: clusterKernels, changes: changeKernels } = kernelsFor('native');
const quiet = { backend: 'native', onWarning() {} };
const wide = clusters(12_000, 32);
const series = (rows) => mapColumns(clusters(rows, 3), (column) => column.map((x, row) => x + 9 * ((row >> 13) & 1)));
const long = series(70_001);
const mixture = (options) => new GaussianMixture({ ...quiet, components: 2, restarts: 1, threads: 2, ...options });
const detector = (options) => new ChangePointDetector({ ...quiet, ...options });
const fitted = (model) => ({ saved: Buffer.from(model.save()).toString('hex'), labels: model.labels.join('') });

const FIT = { make: mixture, method: 'fit', resultOf: fitted, table: wide, kernels: clusterKernels };
const DETECT = { make: detector, method: 'detect', resultOf: (found) => found, table: long, kernels: changeKernels };

/** Runs `meanwhile` as soon as each call has gone to the background. */
function spyOn(kernels, name, meanwhile = () => {}) {
  const start = kernels[name];
  return vi.spyOn(kernels, name).mockImplementation((...args) => {
    const running = start(...args);
    meanwhile(args);
    return running;
  });
}
afterEach(() => vi.restoreAllMocks());

describe.each([
  { ...FIT, name: 'EM', kernel: 'expectInBackground' },
  {
    ...FIT,
    name: 'labelling with gaps',
    kernel: 'labelInBackground',
    table: { ...wide, ...blank({ x0: wide.x0 }, 0.05, 1) },
  },
  { ...FIT, name: 'moments', kernel: 'labelMomentsInBackground' },
  { ...FIT, name: 'the normaliser', kernel: 'logC2InBackground', table: slice(wide, 0, 4000) },
  { ...DETECT, name: 'the scan', kernel: 'runInBackground' },
  {
    ...DETECT,
    name: "mdl's windows",
    kernel: 'runInBackground',
    table: slice(long, 6000, 10_000),
    options: { method: 'mdl', windowSize: 100, windowCount: 600 },
  },
])('$name in the background', ({ make, method, resultOf, table, kernels, kernel, options }) => {
  const start = (given, more) => make(options)[`${method}Async`](given, more);

  it('gives the bits of the plain call, with calls side by side and their input transferred', async () => {
    const own = structuredClone(table);
    const buffers = Object.values(own).map(({ buffer }) => buffer);
    const sent = new Set();
    const spy = spyOn(kernels, kernel, (args) => {
      for (const value of args.flat()) sent.add(value?.buffer);
    });
    const expected = resultOf(make(options)[method](table));
    expect(spy).not.toHaveBeenCalled();
    const onProgress = ({ share }) => {
      if (share > 0.05 && buffers[0].byteLength > 0) structuredClone(buffers, { transfer: buffers });
    };
    const results = await Promise.all([start(own, { onProgress }), start(table)]);
    expect(results.map(resultOf)).toEqual([expected, expected]);
    expect(spy).toHaveBeenCalled();
    expect(buffers.filter((buffer) => sent.has(buffer) || buffer.byteLength > 0)).toEqual([]);
  });

  it('stops after the call in which its signal comes', async () => {
    const stopper = new AbortController();
    const spy = spyOn(kernels, kernel, () => stopper.abort(new Error('enough')));
    await expect(start(table, { signal: stopper.signal })).rejects.toThrow('enough');
    expect(spy).toHaveBeenCalledOnce();
  });
});

it('keeps short calls on the main thread', async () => {
  const spies = [spyOn(changeKernels, 'runInBackground')];
  for (const name of ['expect', 'label', 'labelMoments', 'logC2'])
    spies.push(spyOn(clusterKernels, `${name}InBackground`));
  await mixture().fitAsync(slice(long, 0, 2000));
  await detector().detectAsync(slice(long, 0, 2000));
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

it('keeps a plain call out of the background when an async call runs it', async () => {
  const other = mixture().fit(wide);
  const spy = spyOn(clusterKernels, 'labelInBackground');
  let labels;
  const onWarning = () => {
    labels = other.predict(wide);
  };
  await mixture({ onWarning }).fitAsync(blank(slice(long, 0, 200), 0.05, 1));
  expect(spy).not.toHaveBeenCalled();
  expect(sameBytes(labels.buffer, other.labels.buffer)).toBe(true);
});

it('keeps background calls long when a busy event loop is slow to hear of their end', async () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const pace = new Pace(1000, true);
  function* sizes() {
    const first = pace.size;
    yield* pace.call(first, { run() {}, inBackground: async () => {} });
    return [first, pace.size];
  }
  const [first, second] = await runStepsAsync(sizes());
  expect(second).toBe(first);
});
