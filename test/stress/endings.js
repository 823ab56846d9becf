// A program that ends threads, or itself, while the addon is at work. Its argument names the way.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { ChangePointDetector, GaussianMixture, IncidentDetector, OutlierDetector } from 'mixsift';
import { generate, mixture } from '../../bench/generators.js';
import { range } from '../../bench/report.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { loadAddon, PREBUILDS } from '../../dist/kernels/native.js';

const ROUNDS = 6;
const LEVEL = process.env.MIXSIFT_BACKEND || 'baseline';
const { columns } = generate(20_000, 3, mixture([0.6, 0.4], 3, 1), 1);
const options = { numeric: Object.keys(columns), backend: 'native' };
const newMixture = () => new GaussianMixture({ ...options, threads: 3 });

/** The binding reads a list's items, which may run JavaScript. */
const endlessList = (onRead) =>
  Object.defineProperty([0], 0, {
    get() {
      for (onRead(); ; );
    },
  });

/** Starts async calls, and runs `onStart` whenever one of them has just sent `kernel` to the background. */
function inBackground(family, kernel, onStart) {
  const long = generate(80_000, 8, mixture([0.6, 0.4], 8, 1), 1).columns;
  const kernels = kernelsFor('native')[family];
  const start = kernels[kernel];
  kernels[kernel] = (...args) => {
    const running = start(...args);
    onStart();
    return running;
  };
  const call = () =>
    family === 'clusters'
      ? new GaussianMixture({ backend: 'native', threads: 3, components: 2, restarts: 1 }).fitAsync(long)
      : new ChangePointDetector({ backend: 'native' }).detectAsync(long);
  return Promise.all(
    range(2).map(async () => {
      for (;;) await call();
    }),
  );
}

/** Each says when it is under way, and never returns. */
const JOBS = {
  outliers: (ready) => repeat(ready, () => new OutlierDetector(options).updateBatch(columns)),
  clusters: (ready) => repeat(ready, () => newMixture().fit(columns)),
  changes: (ready) => repeat(ready, () => new ChangePointDetector(options).detect(columns)),
  incidents: (ready) => repeat(ready, () => new IncidentDetector(options).detect(columns)),
  loading: (ready) => repeat(ready, () => process.dlopen({ exports: {} }, addonPath())),
  refusals: (ready) => repeat(ready, refuse),
  siftGetter: (ready) => loadAddon(LEVEL).sift(0, 0, 0, 0, endlessList(ready)),
  clusterGetter: (ready) => loadAddon(LEVEL).clusters.expect(endlessList(ready), 0),
};

const BACKGROUND_JOBS = {
  fitting: (ready) => inBackground('clusters', 'expectInBackground', ready),
  detecting: (ready) => inBackground('changes', 'runInBackground', ready),
};
const ALL_JOBS = { ...JOBS, ...BACKGROUND_JOBS };

const addonPath = () => `${process.env.MIXSIFT_ADDON_DIR || PREBUILDS}/${LEVEL}.node`;

function refuse() {
  const { sift, text } = loadAddon(LEVEL);
  text.splitRows(new Uint8Array(1), new Int32Array(2), 1, 44, 10, new Int32Array(1));
  try {
    sift();
  } catch {
    // The worker may be ended while this is being thrown.
  }
}

function repeat(ready, work) {
  for (ready(); ; ) work();
}

async function busyWorker(job) {
  const worker = new Worker(new URL(import.meta.url), { workerData: job });
  await once(worker, 'message');
  return worker;
}

const WAYS = {
  async terminate() {
    for (const round of range(ROUNDS)) {
      for (const job of Object.keys(JOBS)) {
        const worker = await busyWorker(job);
        await sleep(1 + 3 * round ** 2);
        await worker.terminate();
      }
    }
  },
  async crowd() {
    const results = await Promise.all(range(12).map(() => once(new Worker(new URL(import.meta.url)), 'message')));
    if (results.some(([result]) => result !== digest())) throw new Error('the workers disagree with the main thread');
  },
  async exitAmongWorkers() {
    await Promise.all(Object.keys(ALL_JOBS).map(busyWorker));
    await sleep(30);
  },
  async terminateInBackground() {
    for (const job of range(ROUNDS).flatMap(() => Object.keys(BACKGROUND_JOBS)))
      await (await busyWorker(job)).terminate();
  },
  exitWhileFitting: () => BACKGROUND_JOBS.fitting(() => process.exit(42)),
  exitWhileDetecting: () => BACKGROUND_JOBS.detecting(() => process.exit(42)),
  async exitDuringAsyncCalls() {
    const detector = new OutlierDetector(options);
    for (const _ of range(3)) {
      newMixture().fitAsync(columns);
      new ChangePointDetector(options).detectAsync(columns);
    }
    detector.updateBatchAsync(columns);
    await sleep(1);
  },
};

let known;
function digest() {
  known ??= JSON.stringify([
    newMixture().fit(columns).means,
    new OutlierDetector(options).updateBatch(columns).score.at(-1),
  ]);
  return known;
}

if (isMainThread) {
  await WAYS[process.argv[2]]();
  process.exit(42);
} else if (workerData === undefined) parentPort.postMessage(digest());
else ALL_JOBS[workerData](() => parentPort.postMessage('ready'));
