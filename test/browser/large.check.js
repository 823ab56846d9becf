// Pages stay under 3 MB, and lose no spike, with ten million rows or with the widest and wordiest input.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { ChangePointDetector, GaussianMixture, OutlierDetector } from 'mixsift';
import { changeReport, clusterReport, OutlierReport, TrackReport } from 'mixsift/report';
import { expect, it } from 'vitest';
import { blobs } from '../../bench/clusters/generators.js';
import { FollowPage } from '../../dist/cli/reports/changes.js';
import { madeUpStep } from '../report/support.js';
import { Random, range } from '../support/data.js';
import { inkAcross, openDrawn, tipAt, viewOf } from './support.js';

const ROWS = 10_000_000;
const BATCH = 100_000;
const SPIKES = [1_234_567, 5_000_000, 9_876_543];

/** Text that takes the most bytes once it is escaped. */
const wordy = (i) => `${i}${'<&'.repeat(100)}`;

function spiky(height = 60) {
  const random = new Random(1);
  const values = new Float64Array(ROWS).map(() => random.normal());
  for (const row of SPIKES) values[row] = height;
  return values;
}

function openSmall(html) {
  const bytes = Buffer.byteLength(html);
  console.log(`${expect.getState().currentTestName}: ${(bytes / 1e6).toFixed(2)} MB`);
  expect(bytes).toBeLessThan(3e6);
  return openDrawn(html);
}

/** A band of the first chart, above the ordinary rows, has ink at each spike and nowhere else. */
async function expectSpikes(page) {
  const [[first, last], inked] = [await viewOf(page), await inkAcross(page, 0.3, 0.35)];
  // About two pixels.
  const spikeAt = (share) => SPIKES.find((row) => Math.abs((row - first) / (last - first) - share) < 0.002);
  expect(new Set(inked.map(spikeAt))).toEqual(new Set(SPIKES));
}

setFlagsFromString('--expose-gc');
function bytesHeld() {
  runInNewContext('gc(); gc()');
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Calls `add` `count` times, and checks that the last nine tenths leave no more in memory. */
function expectFlat(count, add) {
  let early;
  for (let i = 0; i < count; i++) {
    if (i === count / 10) early = bytesHeld();
    add(i);
  }
  expect(bytesHeld() - early).toBeLessThan(3e6);
}

it('outliers in ten million rows', async () => {
  // A far row's score grows only as a logarithm.
  const [values, detector] = [spiky(1e20), new OutlierDetector({ numeric: ['x'] })];
  const report = new OutlierReport(detector);
  expectFlat(ROWS / BATCH, (i) => {
    const batch = { x: values.slice(i * BATCH, (i + 1) * BATCH) };
    report.add(batch, detector.updateBatch(batch));
  });
  const page = await openSmall(report.html());
  await expectSpikes(page);
  expect(await tipAt(page, 0.5, 0.05)).toContain('highest at row 5,000,001');
});

it('changes in ten million rows', async () => {
  const [table, detector] = [{ x: spiky() }, new ChangePointDetector()];
  await expectSpikes(await openSmall(changeReport(detector, table, detector.detect(table))));
});

it('ten million rows that are followed', async () => {
  const [values, page] = [spiky(), new FollowPage({ numeric: ['x'], transform: {} }, false)];
  expectFlat(ROWS / BATCH, (i) => page.add({ x: values.slice(i * BATCH, (i + 1) * BATCH) }, i * BATCH, []));
  await expectSpikes(await openSmall(page.html('')));
});

it('clusters in ten million rows', async () => {
  const random = new Random(2);
  const table = { x: new Float64Array(ROWS).map((_, row) => 10 * (row % 2) + random.normal()), y: spiky() };
  for (const [i, row] of SPIKES.entries()) table.y[row] += i;
  const page = await openSmall(clusterReport(new GaussianMixture().fit(table), table));
  await page.getByRole('button', { name: 'Zoom out' }).click();
  expect((await inkAcross(page, 0, 0.1)).length).toBeGreaterThan(0);
});

it('ten million rows in steps, with many clusters, events and long names', async () => {
  const report = new TrackReport();
  const columns = range(8).map(wordy);
  const step = madeUpStep(0, 32, { columns });
  expectFlat(32_000, (i) => {
    const events = i % 20 === 0 ? [{ type: 'emerged', from: [], to: [31], saved: i % 1001 }] : [];
    report.add({ ...step, time: wordy(i), events });
  });
  expect(await (await openSmall(report.html())).locator('.headline').innerText()).toMatch(/^32,000 steps/);
});

it('outliers in wide rows of long text', async () => {
  const detector = new OutlierDetector({ numeric: ['x'] });
  const [x, text] = [spiky().subarray(0, 1_280_000), new Array(1_280_000).fill(wordy(0))];
  const batch = { x, ...Object.fromEntries(range(100).map((j) => [wordy(j), text])) };
  const report = new OutlierReport(detector, { title: wordy(0).repeat(1e5) });
  report.add(batch, detector.updateBatch(batch));
  expect(await (await openSmall(report.html())).locator('tbody tr').count()).toBe(50);
});

it('outliers in many columns, under long keys', async () => {
  const [random, numeric, rows] = [new Random(4), range(12).map(wordy), 1_280_000];
  const batch = { key: range(rows).map((row) => wordy(row % 20)) };
  for (const [j, name] of numeric.entries())
    batch[name] = new Float64Array(rows).map((_, row) => (row === 1e6 + j ? 1e3 : (row % 20) + random.normal()));
  const detector = new OutlierDetector({ numeric, key: 'key' });
  const report = new OutlierReport(detector);
  report.add(batch, detector.updateBatch(batch));
  expect(await (await openSmall(report.html())).locator('.plots canvas').count()).toBe(6);
});

it('many clusters in many columns with long names', async () => {
  const table = Object.fromEntries(Object.values(blobs(9000, 40, 4, 1).columns).map((values, j) => [wordy(j), values]));
  const mixture = new GaussianMixture({ components: 32, restarts: 1, maxIterations: 2, robust: false }).fit(table);
  expect(await (await openSmall(clusterReport(mixture, table))).locator('tbody tr').count()).toBe(32);
});

it('thousands of changes in many series with long names', async () => {
  const random = new Random(3);
  const column = () => new Float64Array(300_000).map((_, row) => 20 * (Math.floor(row / 50) % 2) + random.normal());
  const keys = range(150).map(wordy);
  const key = range(300_000).map((row) => keys[Math.floor(row / 2000)]);
  const table = { key, ...Object.fromEntries(range(3).map((j) => [wordy(j), column()])) };
  const detector = new ChangePointDetector({ key: 'key', season: false });
  const page = await openSmall(changeReport(detector, table, detector.detect(table)));
  expect(await page.locator('main').innerText()).toMatch(/\d+ of the 150 series are drawn/);
  await page.locator('figure').last().scrollIntoViewIfNeeded();
  await expect.poll(() => page.locator('figure').last().locator('canvas').count(), { timeout: 30_000 }).toBe(3);
});
