// What the detector promises, whatever it finds.
import fc from 'fast-check';
import { IncidentDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { BACKENDS, errorOf, mapColumns, range, sameBytes, slice, toRecords } from '../support/data.js';
import { CLEAN, fleet, incidentsIn, metric, newDetector, planted } from './support.js';

const table = fleet();
const rowsOf = (incidents) => incidents.map(({ index, detectedAt, end, key }) => [index, detectedAt, end, key]);

/** Takes the rows in parts that end at `cuts`, through a snapshot at each if `reloads`. */
function run(rows, options, cuts = [], reloads = false) {
  const [alerts, closed] = [[], []];
  const loadOptions = { backend: options.backend, onClose: (incident) => closed.push(incident), onWarning() {} };
  let detector = newDetector({ ...options, ...loadOptions });
  for (const [i, to] of [...cuts, Infinity].entries()) {
    alerts.push(...detector.updateBatch(slice(rows, cuts[i - 1] ?? 0, to)));
    if (reloads) detector = IncidentDetector.load(detector.save(), loadOptions);
  }
  return { alerts, closed, open: detector.open, snapshot: Buffer.from(detector.save()).toString('base64') };
}

describe.each(BACKENDS)('on %s', (backend) => {
  const options = { key: 'host', backend };
  const whole = run(table, options);

  it('raises each incident once, and detect gives them as they ended', () => {
    const { incidents } = newDetector(options).detect(table);
    expect(incidents).toEqual([...whole.closed, ...whole.open].sort((a, b) => a.detectedAt - b.detectedAt));
    expect(whole.alerts.map(({ detectedAt }) => detectedAt)).toEqual(incidents.map(({ detectedAt }) => detectedAt));
    const kinds = new Set(incidents.flatMap(({ columns }) => columns.map(({ kind }) => kind)));
    expect([...kinds]).toEqual(expect.arrayContaining(['spike', 'drift', 'relation']));
  });

  it('gives the same bits however the rows are cut, and across save and load', () => {
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 2399 }), { minLength: 3, maxLength: 8 });
    const { time, host, ...undated } = table;
    const cases = [
      [table, options],
      [slice(table, 0, 900), { ...options, maxKeys: 2 }],
      [undated, { backend, time: undefined, numeric: ['cpu'] }],
    ];
    for (const [rows, own] of cases) {
      const expected = run(rows, own);
      const isSame = (at, reloads) => {
        const rising = at.toSorted((a, b) => a - b);
        expect(run(rows, own, rising, reloads)).toEqual(expected);
      };
      fc.assert(fc.property(cuts, fc.boolean(), isSame), { seed: 1, numRuns: 4 });
    }
  });

  it('gives the same for records, one at a time, and so uses no later row', () => {
    const detector = newDetector(options);
    const alerts = toRecords(table).flatMap((record, row) => {
      const raised = detector.update(record);
      for (const { detectedAt } of raised) expect(detectedAt).toBe(row);
      return raised;
    });
    expect(alerts).toEqual(whole.alerts);
    expect(Buffer.from(detector.save()).toString('base64')).toBe(whole.snapshot);
  });
});

it('streams alerts, and closes its source on a break', async () => {
  let taken = 0;
  function* source() {
    try {
      for (const record of toRecords(table)) {
        taken++;
        yield record;
      }
    } finally {
      taken = -taken;
    }
  }
  const [first] = run(table, { key: 'host' }).alerts;
  for await (const incident of newDetector({ key: 'host' }).stream(source())) {
    expect(incident).toEqual(first);
    break;
  }
  expect(taken).toBe(-first.detectedAt - 1);
});

it('gives the same asynchronously, and keeps nothing of a whole table', async () => {
  const detector = newDetector({ key: 'host' });
  const [before, copy] = [detector.save(), structuredClone(table)];
  expect(await detector.detectAsync(table)).toEqual(detector.detect(table));
  expect(sameBytes(detector.save(), before)).toBe(true);
  expect(table).toEqual(copy);
});

it('finds the same rows in any units, and with times in any form', () => {
  for (const kind of ['Seasonal counts', 'Counter', 't(3)']) {
    const own = planted(metric(CLEAN[kind], 5000, 7), 4000, 4003, (value) => value - 300);
    const expected = rowsOf(incidentsIn(own));
    expect(expected.length).toBeGreaterThan(0);
    const tables = [
      ...[(x) => x + 1e7, (x) => x * 1e-200, (x) => 3e200 * x].map((change) => planted(own, 0, 5000, change)),
      { ...own, time: own.time.map((time) => time / 1000) },
      { ...own, time: Array.from(own.time, (time) => new Date(time).toISOString()) },
    ];
    for (const changed of tables) expect(rowsOf(incidentsIn(changed))).toEqual(expected);
  }
});

it('treats each key as it would a series alone', () => {
  const own = mapColumns(table, (column) => column.filter((_, row) => row % 3 === 1));
  const keyed = incidentsIn(table, 0, Infinity, { key: 'host' }).filter(({ key }) => key === 'h1');
  const alone = incidentsIn(own, 0, Infinity, { numeric: ['requests', 'cpu'] });
  expect(keyed.map(({ detectedAt }) => detectedAt)).toEqual(alone.map(({ detectedAt }) => 3 * detectedAt + 1));
});

it('sorts a table that runs backwards, takes late rows as they come, and says so', () => {
  const own = planted(metric(CLEAN.Gaussian, 1000, 1), 800, 801, () => 0);
  const codes = [];
  const onWarning = ({ code }) => codes.push(code);
  const { incidents } = newDetector({ onWarning }).detect(mapColumns(own, (column) => column.toReversed()));
  expect(incidents.at(-1)).toMatchObject({ index: 199, time: own.time[800] });
  const late = planted(own, 500, 1000, (time) => time - 3_600_000, 'time');
  expect(run(late, {}).alerts.at(-1).index).toBe(800);
  newDetector({ onWarning }).updateBatch(late);
  expect(codes).toEqual(['MIXSIFT_TIMES_SORTED', 'MIXSIFT_LATE_ROWS']);
});

it('takes none of a batch with a bad row, and names the row', () => {
  const detector = newDetector({ key: 'host' });
  detector.updateBatch(slice(table, 0, 100));
  const before = detector.save();
  for (const [column, value] of [
    ['cpu', Infinity],
    ['time', 'noon'],
  ]) {
    const bad = toRecords(slice(table, 100, 110)).map((record, i) =>
      i === 4 ? { ...record, [column]: value } : record,
    );
    expect(errorOf(() => detector.updateBatch(bad))).toMatchObject({ code: 'INVALID_VALUE', column, row: 104 });
    expect(errorOf(() => detector.update(bad[4]))).toMatchObject({ code: 'INVALID_VALUE', column, row: 100 });
  }
  expect(sameBytes(detector.save(), before)).toBe(true);
});

it('keeps a key in flat memory, and forgets the least recent', () => {
  const sizes = [100, 20_000].map((rows) => run(metric(CLEAN.Gaussian, rows, 1), {}).snapshot.length * 0.75);
  expect(Math.max(...sizes)).toBeLessThan(22 * 1024);
  const detector = new IncidentDetector({ key: 'k', maxKeys: 5, onWarning() {} });
  detector.updateBatch(range(50).map((k) => ({ k, x: 1 })));
  expect(detector.stats).toEqual({ rows: 50, keys: 5 });
});

it('gives results that JSON can hold, also for times that are big integers', () => {
  const { time, value } = planted(metric(CLEAN.Gaussian, 100, 1), 90, 91, () => 0);
  const result = JSON.parse(JSON.stringify(newDetector().detect({ time: Array.from(time, BigInt), value })));
  expect(result.incidents.at(-1).time).toBe(String(time[90]));
});

it('takes bare numbers', () => {
  const detector = new IncidentDetector();
  expect(range(60).flatMap((row) => detector.update(row === 50 ? 99 : Math.sin(row * row)))).toMatchObject([
    { index: 50 },
  ]);
});
