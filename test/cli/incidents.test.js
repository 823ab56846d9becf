import { once } from 'node:events';
import { IncidentDetector } from 'mixsift';
import { expect, it } from 'vitest';
import { CLEAN, DAY, metric, newDetector, planted } from '../incidents/support.js';
import { sandbox, toCsv } from '../support/cli.js';
import { Random, range, slice } from '../support/data.js';

const dated = ({ time, value }) => ({ time: Array.from(time, (at) => new Date(at).toISOString()), value });
const outage = dated(planted(metric(CLEAN['Seasonal counts'], 1200, 3), 1000, 1010, (value) => value + 500));
const files = { 'a.csv': toCsv(outage) };
const rowsOf = (incidents) => incidents.map(({ index, detectedAt }) => [index, detectedAt]);
const { incidents } = newDetector().detect(outage);

it("gives the library's incidents in every format, and says what it inferred", () => {
  const box = sandbox(files);
  const json = box.run('incidents a.csv --format json --report a.html --exit-code');
  expect(JSON.parse(json.stdout).incidents).toEqual(incidents);
  expect(json).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/Seasons, in rows: 288 and 2016.*first 24 rows/s),
  });
  expect(box.read('a.html')).toMatch(/value rose to \d+.*"expected":\[/s);
  const csv = box.run('incidents a.csv --direction up --min-change 300');
  expect(csv.stdout).toMatch(/^index,time,detected_at,end,.*\n1000,[^,]+,1000,1010,"value",spike,.*\n$/);
  expect(box.run('incidents a.csv --format summary').stdout).toMatch(/░.*rows 1000 to 1009 +value rose to/s);
});

it('counts the rows of a log, and sees them stop', () => {
  const random = new Random(1);
  const buckets = range(400).filter((bucket) => bucket < 350 || bucket >= 362);
  const times = buckets.flatMap((bucket) => range(30 + random.below(10)).map((i) => 3e5 * bucket + 7000 * i));
  const log = toCsv({ at: times.map((time) => new Date(20_000 * DAY + time).toISOString()) });
  const found = JSON.parse(sandbox({ 'log.csv': log }).run('incidents log.csv --every 5m --format json').stdout);
  expect(found.incidents.at(-1)).toMatchObject({ index: 350, end: 362, columns: [{ column: 'count', value: 0 }] });
});

it('continues from a state, skips the rows that it has seen, and exits with 3 while an incident lasts', () => {
  const parts = { 'old.csv': [0, 1003], 'grown.csv': [0, 1005], 'new.csv': [1005, 1100], 'calm.csv': [1100, 1110] };
  const box = sandbox(
    Object.fromEntries(Object.entries(parts).map(([name, rows]) => [name, toCsv(slice(outage, ...rows))])),
  );
  const ends = ['old', 'grown', 'grown', 'new', 'calm'].map((name) => {
    const { status, stdout } = box.run(`incidents ${name}.csv --state s --exit-code --format json`);
    return [status, JSON.parse(stdout).incidents.at(-1)?.end];
  });
  expect(ends).toEqual([
    [3, 1003],
    [3, 1005],
    [3, 1005],
    [3, 1010],
    [0, undefined],
  ]);
  expect(IncidentDetector.load(box.read('s', null)).stats.rows).toBe(1110);
  expect(box.run('incidents new.csv --state s --season none')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/made with --season auto, not none.*STATE_MISMATCH/),
  });
});

it('follows a pipe, alerts while it is open, and saves on a signal', async () => {
  const box = sandbox();
  const child = box.start('incidents - --follow --state s');
  child.stdin.write(toCsv(slice(outage, 0, 1001)));
  let output = '';
  for await (const text of child.stdout.iterator({ destroyOnReturn: false })) {
    output += text;
    if (output.includes('"index":1000')) break;
  }
  child.kill('SIGTERM');
  await once(child, 'exit');
  expect(rowsOf(output.trim().split('\n').map(JSON.parse))).toEqual(rowsOf(incidents).filter(([row]) => row <= 1000));
  expect(IncidentDetector.load(box.read('s', null)).open).toMatchObject([{ index: 1000 }]);
});

it('refuses a file that runs backwards where it cannot sort, and saves nothing', () => {
  const box = sandbox({ 'a.csv': toCsv({ time: outage.time.toReversed(), value: outage.value }) });
  const { status, stderr } = box.run('incidents a.csv --state s');
  expect([status, stderr, box.list()]).toEqual([1, expect.stringMatching(/line 12: expected rising times/), ['a.csv']]);
});

it('warns when there are too few rows to judge', () => {
  const { status, stderr } = sandbox({ 'a.csv': toCsv(slice(outage, 0, 20)) }).run('incidents a.csv --exit-code');
  expect([status, stderr]).toEqual([0, expect.stringContaining('Warning: no row has been judged yet')]);
});

it('is named by outliers for evenly spaced times alone', () => {
  const uneven = { ...outage, time: range(1200).map((row) => new Date(1e12 + 1000 * row ** 2).toISOString()) };
  const box = sandbox({ ...files, 'b.csv': toCsv(uneven) });
  expect(
    ['a', 'b'].map((name) => box.run(`outliers ${name}.csv --top 1`).stderr.includes('mixsift incidents')),
  ).toEqual([true, false]);
});
