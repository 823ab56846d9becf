import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { ChangePointDetector } from 'mixsift';
import { expect, it } from 'vitest';
import { readSnapshot, writeSnapshot } from '../../dist/data/snapshot.js';
import { errorOf, range, slice, toRecords } from '../support/data.js';
import { expectNear, levels, NOISES, series, shift, steps } from './support.js';

const { columns, truth } = steps(4000, 2, 5, 1);
const alertsOf = (table, options) => new ChangePointDetector(options).updateBatch(table);
const indices = (alerts) => alerts.map(({ index }) => index);

async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

it('reports each change once, with its delay', () => {
  const alerts = alertsOf(columns);
  expectNear(indices(alerts), truth, 4);
  for (const { index, detectedAt, delay, effects } of alerts) {
    expect(delay).toBe(detectedAt - index);
    expect(delay).toBeLessThan(40);
    expect(effects[0].kind).toBe('level');
  }
});

it('reports a step of two deviations in a median of 12 rows', () => {
  const delay = (seed) => alertsOf(series(700, seed, { shape: shift(2, 600) }))[0].detectedAt - 600;
  expect(
    range(21)
      .map(delay)
      .sort((a, b) => a - b)[10],
  ).toBeLessThanOrEqual(12);
});

it('sees changes of spread, and noise-free steps, but not a spike', () => {
  expectNear(indices(alertsOf(series(900, 1, { shape: (value, row) => (row < 600 ? value : 4 * value) }))), [600], 5);
  expect(alertsOf(levels([1, 700], [2, 50], [1, 50]))).toMatchObject([
    { index: 700, delay: 4 },
    { index: 750, delay: 4 },
  ]);
  expect(alertsOf(series(900, 1, { shape: shift(1000, 600, 601) }))).toEqual([]);
});

it.each(['white', 'AR(0.9)', 'random walk'])('is quiet on %s noise, in bounded memory', (name) => {
  const detector = new ChangePointDetector();
  expect(detector.updateBatch(series(30_000, 1, { noise: NOISES[name] }))).toEqual([]);
  expect(detector.save().length).toBeLessThan(8 * (2 * 1024 + 2 * 1536) + 1000);
});

it('gives the same alerts by batch, by record and by stream', async () => {
  const expected = alertsOf(columns);
  const single = new ChangePointDetector();
  expect(toRecords(columns).flatMap((record) => single.update(record))).toEqual(expected);
  expect(await collect(new ChangePointDetector().stream(Readable.from(toRecords(columns))))).toEqual(expected);
  expect(await collect(new ChangePointDetector().stream(columns.x0))).toEqual(alertsOf(columns.x0));
});

it('resumes from a snapshot as if it had never stopped, even in the midst of an alarm', () => {
  const timed = { ...columns, t: range(4000).map((i) => new Date(1000 * i)), host: range(4000).map((i) => i % 2) };
  const options = { time: 't', key: 'host', sensitivity: 0.9 };
  const stops = [0, 3, truth[0] + 5, truth[2] + 2, 4000];
  let detector = new ChangePointDetector(options);
  const alerts = stops.flatMap((stop, i) => {
    const found = detector.updateBatch(slice(timed, stops[i - 1] ?? 0, stop));
    detector = ChangePointDetector.load(detector.save());
    return found;
  });
  expect(alerts).toEqual(alertsOf(timed, options));
  expect(alerts.length).toBe(10);
  expect(alerts[0].time).toEqual(timed.t[alerts[0].index]);
  expect(detector.stats).toEqual({ rows: 4000, keys: 2 });
});

it('continues a snapshot of the first format, saved two rows after a step', () => {
  const detector = ChangePointDetector.load(
    readFileSync(new URL('../fixtures/changes-snapshot-1.bin', import.meta.url)),
  );
  const records = range(10).map((i) => ({ t: new Date(1000 * (42 + i)), host: 'a', x: 9 + (i % 3) / 3 }));
  expect(detector.updateBatch(records)).toMatchObject([{ index: 40, key: 'a', time: new Date(40_000) }]);
});

it('saves the defaults too, so that a later release cannot change a saved model', () => {
  const saved = (options) =>
    readSnapshot('ChangePointDetector', new ChangePointDetector(options).save()).fields.options;
  expect(saved({})).toMatchObject({ method: 'auto', minSize: 3, sensitivity: 1, maxKeys: 10_000 });
  expect(saved({ method: 'mdl' })).toMatchObject({ order: 1, windowCount: 500 });
  for (const method of ['auto', 'mdl', 'cpmm']) {
    const detector = new ChangePointDetector({ method });
    expect(ChangePointDetector.load(detector.save()).options).toEqual(detector.options);
  }
});

it('counts skipped rows in its indices', () => {
  const x = series(400, 1, { shape: shift(8, 300) }).x0.map((value, row) => (row % 7 === 0 ? NaN : value));
  expect(indices(alertsOf({ x }))).toEqual([300]);
});

it('forgets the least recent key, with one warning', () => {
  const warnings = [];
  const detector = new ChangePointDetector({
    key: 'k',
    maxKeys: 2,
    onWarning: ({ message }) => warnings.push(message),
  });
  for (const k of 'abacd') detector.update({ k, x: 1 });
  expect(detector.stats.keys).toBe(2);
  expect(warnings).toEqual([expect.stringMatching(/over 2 keys/)]);
});

it('takes nothing of a bad batch or record', () => {
  const detector = new ChangePointDetector({ time: 't' });
  detector.updateBatch({ t: [1, 2], x: [0, 0] });
  const before = detector.save();
  expect(errorOf(() => detector.updateBatch({ t: [3, 4], x: [0, 'no'] }))).toMatchObject({
    code: 'INVALID_VALUE',
    row: 3,
  });
  expect(errorOf(() => detector.updateBatch({ t: [4, 3], x: [0, 0] })).message).toMatch(/rising times.*row 3/);
  expect(errorOf(() => detector.update({ t: 1, x: 0 })).message).toMatch(/rising times.*row 2/);
  expect(errorOf(() => detector.update(5)).code).toBe('INVALID_INPUT');
  expect(detector.save()).toEqual(before);
});

it('takes rows of one time in their order, and warns once', () => {
  const warnings = [];
  const detector = new ChangePointDetector({ time: 't', onWarning: ({ message }) => warnings.push(message) });
  detector.updateBatch({ t: [1, 2, 2, 3, 3], x: [0, 0, 0, 0, 0] });
  detector.update({ t: 3, x: 0 });
  expect(detector.stats.rows).toBe(6);
  expect(warnings).toEqual([expect.stringMatching(/times repeat in column "t", first at row 2.*--key.*--every/)]);
});

it('closes its source when the loop is left', async () => {
  const source = Readable.from(toRecords(columns));
  for await (const _ of new ChangePointDetector().stream(source)) break;
  expect(source.destroyed).toBe(true);
});

it.each([{ method: 'mdl' }, { count: 1 }, { maxChanges: 1 }])('refuses %j on line', (options) => {
  expect(errorOf(() => new ChangePointDetector(options).stream([])).message).toMatch(/does not work on line/);
});

it('refuses a snapshot whose parts do not fit', () => {
  const detector = new ChangePointDetector();
  detector.updateBatch(slice(columns, 0, 50));
  const { fields, arrays } = readSnapshot('ChangePointDetector', detector.save());
  const damaged = [
    { fields: { ...fields, rows: -1 }, arrays },
    // A row's place in its series, which is its time.
    { fields, arrays: arrays.with(1, arrays[1].with(60, 1e300)) },
    { fields: { ...fields, options: { numeric: ['x0'] } }, arrays },
    { fields: { ...fields, options: { minSize: 'many' } }, arrays },
    { fields: { ...fields, series: [null] }, arrays },
    { fields, arrays: [arrays[0], arrays[1].subarray(1)] },
  ];
  for (const snapshot of damaged) {
    expect(errorOf(() => ChangePointDetector.load(writeSnapshot('ChangePointDetector', snapshot))).code).toBe(
      'INVALID_SNAPSHOT',
    );
  }
});
