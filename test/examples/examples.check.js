// Runs each example as its heading says to, on the sample data, whose oddities are known.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { DuckDBInstance } from '@duckdb/node-api';
import { OutlierDetector } from 'mixsift';
import { expect, it, onTestFinished } from 'vitest';
import { BIN, ROOT, sandbox } from '../support/cli.js';
import { startPostgres } from './postgres.js';

const example = (name) => join(ROOT, 'examples', name);

function run(name, args, options) {
  const env = { ...process.env, MIXSIFT: BIN };
  const program = name.endsWith('.sh') ? 'sh' : process.execPath;
  return execFileSync(program, [example(name), ...args], { encoding: 'utf8', stdio: 'pipe', env, ...options });
}

const sample = (...args) => run('sample-data.js', args);
const lines = (text) => text.trimEnd().split('\n');
const planted = (day) => [1800, 3700, 5200].map((row) => `odd-${day}-${row}`);

function expectFound(ids, day) {
  expect(ids).toEqual(expect.arrayContaining(planted(day)));
  // At the default alert rate, about 6 of the 6,000 ordinary rows are flagged too.
  expect(ids.length).toBeLessThan(20);
}

it('nightly-job.sh scores each day once, with one model', () => {
  const box = sandbox();
  const night = () => run('nightly-job.sh', [box.path('inbox'), box.path('results')]);
  mkdirSync(box.path('inbox'));
  night();
  for (const day of [1, 2]) {
    writeFileSync(box.path(`inbox/day-${day}.csv`), sample('requests', day));
    night();
    const flagged = lines(box.read(`results/day-${day}.csv`)).filter((line) => line.endsWith(',1'));
    expectFound(
      flagged.map((line) => line.split(',')[0]),
      day,
    );
  }
  night();
  expect(OutlierDetector.load(box.read('results/model.bin', null)).stats.rows).toBe(12_000);
  expect(readdirSync(box.path('results')).join(' ')).toBe('day-1.csv day-1.html day-2.csv day-2.html model.bin');
});

it('nightly-load.sh passes a quiet weekend, and stops a weekday at half its level, also when run again', () => {
  const dateOf = (day) => new Date(Date.UTC(2025, 0, 6 + day)).toISOString().slice(0, 10);
  const history = Array.from(
    { length: 61 },
    (_, day) => `${dateOf(day)},${(day % 7 < 5 ? 1000 : 200) + ((day * day) % 23)}`,
  );
  const box = sandbox({ 'history.csv': `date,rows\n${history.join('\n')}\n` });
  box.run('incidents history.csv --state loads.bin');
  const night = ([day, rows]) => {
    writeFileSync(box.path('load.csv'), `id\n${'1\n'.repeat(rows)}`);
    const args = [dateOf(day), box.path('load.csv'), box.path('loads.bin')];
    return spawnSync(example('nightly-load.sh'), args, { env: { ...process.env, MIXSIFT: BIN } }).status;
  };
  expect(
    [
      [61, 205],
      [62, 210],
      [63, 500],
      [63, 500],
      [64, 1010],
    ].map(night),
  ).toEqual([0, 0, 3, 3, 0]);
});

it('stream-pipeline.js passes on the odd records', () => {
  const alerts = lines(run('stream-pipeline.js', [], { input: sample('events') }));
  expectFound(
    alerts.map((line) => JSON.parse(line).id),
    1,
  );
});

it('duckdb.js ranks the planted rows first', () => {
  const box = sandbox({ 'requests.csv': sample('requests') });
  const ids = run('duckdb.js', [box.path('requests.csv')]).match(/(odd|req)-[\d-]+/g);
  expect(ids.slice(0, 3).sort()).toEqual(planted(1));
});

it("takes DuckDB's decimals and timestamps as they come", async () => {
  const connection = await (await DuckDBInstance.create(':memory:')).connect();
  const read = async (total) =>
    (await connection.runAndReadAll(`SELECT now() AS seen, ${total} AS total FROM range(200) t(i)`)).getRowObjects();
  const detector = new OutlierDetector();
  expect(detector.updateBatch(await read('(i % 17 / 4)::DECIMAL(9, 2)'))).toEqual(
    new OutlierDetector({ numeric: ['total'] }).updateBatch(await read('i % 17 / 4')),
  );
  expect(detector.options.numeric).toEqual(['total']);
});

it('postgres.js writes a verdict for each row, or else none', async () => {
  const { env, sql } = await startPostgres();
  sql('CREATE TABLE requests (id text, time timestamptz, route text, ms numeric(9, 1), bytes bigint)');
  sql('COPY requests FROM STDIN (FORMAT csv, HEADER)', sample('requests'));
  for (const _ of [1, 2]) expect(run('postgres.js', [], { env })).toMatch(/^\d+ outliers in 6000 rows/);
  expectFound(lines(sql('SELECT id FROM verdicts WHERE is_outlier')), 1);

  sql("UPDATE requests SET ms = -1 WHERE id = 'req-1-5000'");
  expect(() => run('postgres.js', [], { env })).toThrow('for column "ms"');
  expect(sql('SELECT count(score) FROM requests JOIN verdicts USING (id)')).toBe('6000');
});

async function startService(model) {
  const child = spawn(process.execPath, [example('http-service.js'), model, '0']);
  onTestFinished(() => child.kill('SIGKILL'));
  const [greeting] = await once(createInterface({ input: child.stdout }), 'line');
  return {
    greeting,
    async post(body) {
      const response = await fetch(`${/http:\S+/.exec(greeting)}/score`, { method: 'POST', body });
      return { status: response.status, ...(await response.json()) };
    },
    async stop() {
      child.kill('SIGTERM');
      expect(await once(child, 'exit')).toEqual([0, null]);
    },
  };
}

it('http-service.js refuses bad records, and carries on after a restart', async () => {
  const model = sandbox().path('model.bin');
  const events = lines(sample('events'));
  const first = await startService(model);
  for (const event of events.slice(0, 600)) await first.post(event);
  expect(await first.post('{"ms":"slow"}')).toMatchObject({ status: 400, error: expect.stringContaining('"ms"') });
  expect(await first.post('{')).toMatchObject({ status: 400 });
  await first.stop();

  const second = await startService(model);
  expect(second.greeting).toContain('600 records learned');
  expect(await second.post(events[600])).toMatchObject({ status: 200, isOutlier: false });
  const odd = await second.post(events[1800]);
  expect([odd.isOutlier, odd.why[0].column]).toEqual([true, 'ms']);
  await second.stop();
});

it('customer-segments.sh finds the customers who had a baby, and when', () => {
  const box = sandbox({ 'purchases.csv': sample('purchases') });
  const summary = run('customer-segments.sh', [box.path('purchases.csv'), box.path('results')]);
  expect(summary).toMatch(/2025-03-0[1-3] +K = 4/);
  const newest = lines(box.read('results/segments.csv')).filter((line) => /^2025-04-08,c\d+,3,/.test(line));
  const customers = newest.map((line) => Number(/c(\d+)/.exec(line)[1])).sort((a, b) => a - b);
  expect(customers).toEqual(Array.from({ length: 50 }, (_, i) => 8 * i));
  expect(box.read('results/segments.html')).toContain('cluster 3 split from 0');
});
