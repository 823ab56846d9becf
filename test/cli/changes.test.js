import { once } from 'node:events';
import { expect, it } from 'vitest';
import { series, shift } from '../changes/support.js';
import { columnOf, sandbox, toCsv } from '../support/cli.js';
import { range, slice } from '../support/data.js';

const flow = series(100, 1, { shape: shift(10, 40) }).x0;
const day = (i) => new Date(Date.UTC(2024, 0, 1 + i)).toISOString().slice(0, 10);
const daily = { day: range(100).map(day), flow };
const hosts = toCsv({
  year: range(200).map((i) => 1900 + (i >> 1)),
  host: range(200).map((i) => 'ab'[i % 2]),
  flow: range(200).map((i) => flow[i % 2 ? 99 - (i >> 1) : i >> 1]),
});

function changesIn(csv, flags = '') {
  const { status, stdout, stderr } = sandbox().run(`changes - --format json ${flags}`.trim(), { input: csv });
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

it.each([
  ['dates', daily.day, day(40), /holds dates/],
  ['day-first dates', daily.day.map((text) => text.split('-').reverse().join('/')), '10/02/2024', /holds dates/],
  ['years', range(100).map((i) => 1800 + 5 * i), 2000, /rises in equal steps/],
])('takes %s for the time axis, and says so', (_, when, time, reason) => {
  const { changePoints, segments, stderr } = changesIn(toCsv({ when, flow }));
  expect(changePoints).toMatchObject([{ index: 40, time }]);
  expect(Object.keys(segments[0].columns)).toEqual(['flow']);
  expect(stderr).toMatch(/Time axis: when/);
  expect(stderr).toMatch(reason);
});

it('takes a column named time for the axis only if it always rises', () => {
  expect(changesIn(toCsv({ time: range(100).map((i) => i / 8), flow })).changePoints).toMatchObject([{ time: 5 }]);
  expect(changesIn(toCsv({ time: flow })).changePoints).toMatchObject([{ effects: [{ columns: ['time'] }] }]);
});

it('keeps as a feature a rising column that is alone, uneven, or named in --columns', () => {
  const featuresOf = (columns, flags) => Object.keys(changesIn(toCsv(columns), flags).segments[0].columns);
  expect(featuresOf({ n: range(50) })).toEqual(['n']);
  expect(featuresOf({ n: range(300), total: range(300).map((i) => i * i + i) })).toEqual(['total']);
  expect(featuresOf({ n: range(100), flow }, '--columns n,flow')).toEqual(['n', 'flow']);
});

it('sorts rows that are newest first, with a warning', () => {
  const { changePoints, stderr } = changesIn(toCsv({ day: daily.day.toReversed(), flow: flow.toReversed() }));
  expect(changePoints).toMatchObject([{ index: 59, time: day(40) }]);
  expect(stderr).toMatch(/Warning: .*out of order/);
});

it('segments each key apart, and writes CSV to a pipe', () => {
  const { stdout } = sandbox({ 'in.csv': hosts }).run('changes in.csv --key host');
  expect(stdout.split('\n')).toEqual([
    'index,time,key,range_first,range_last,saved,effects',
    expect.stringMatching(/^80,1940,a,80,80,[\d.]+,"flow: level .* → .*"$/),
    expect.stringMatching(/^121,1960,b,/),
    '',
  ]);
});

it('draws the series with its change marked', () => {
  const { stdout } = sandbox({ 'in.csv': toCsv(daily) }).run('changes in.csv --format summary');
  const lines = stdout.split('\n');
  const rule = lines.find((line) => line.includes('└'));
  expect(lines[0]).toBe('1 change in 100 rows');
  expect((rule.indexOf('┴') - rule.indexOf('└')) / (rule.length - rule.indexOf('└'))).toBeCloseTo(0.4, 1);
  expect(stdout).toMatch(/[⠁-⣿]{10}/);
  expect(stdout).toMatch(/1 +40 +2024-02-10 +40 +[\d,]+ +flow: level/);
});

it('passes on the method and the limits, and counts skipped rows', () => {
  const csv = toCsv({ ...daily, flow: [...flow].with(5, '') });
  const { changePoints, segments, stderr } = changesIn(csv, '--method mdl --window-size 15 --count 2 --min-size 10');
  expect(changePoints.map(({ index }) => index)).toContain(40);
  expect(segments).toMatchObject([{ model: 'var' }, {}, {}]);
  expect(stderr).toMatch(/Skipped 1 row/);
});

it('has no change in a file with no rows', () => {
  expect(changesIn('a,b\n').changePoints).toEqual([]);
});

it.each([
  [`${toCsv(daily)}someday,1\n`, '', 1, /line 102: expected a date for column "day", got "someday"/],
  [hosts, ' --time host', 1, /line 2: expected a number or a date for column "host"/],
  [toCsv(daily), ' --count 50', 2, /at most 32/],
  [toCsv(daily), ' --time dya', 2, /--time names "dya"/],
  [toCsv(daily), ' --follow --method mdl', 2, /does not work on line/],
  [toCsv(daily), ' --state model.bin', 2, /needs --follow/],
])('refuses bad input %#, and writes nothing', (csv, flags, status, message) => {
  const box = sandbox({ 'in.csv': csv });
  expect(box.run(`changes in.csv --output out.json${flags}`)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(box.list()).toEqual(['in.csv']);
});

it('follows a pipe that stays open, and saves its state when interrupted', async () => {
  const box = sandbox();
  const child = box.start('changes - --follow --state model.bin');
  child.stdin.write(toCsv(slice(daily, 0, 50)));
  const [line] = await once(child.stdout, 'data');
  expect(JSON.parse(line)).toMatchObject({ index: 40, time: day(40), delay: expect.any(Number) });
  child.kill('SIGINT');
  await once(child, 'close');
  const rest = box.run('changes - --follow --state model.bin', { input: toCsv(slice(daily, 50, 100)) });
  expect(rest).toMatchObject({ status: 0, stdout: '', stderr: expect.stringMatching(/has seen 50 rows/) });
});

it('finds a change that two runs share, and refuses other flags for the same state', () => {
  const box = sandbox({ 'a.csv': toCsv(slice(daily, 0, 42)), 'b.csv': toCsv(slice(daily, 42, 100)) });
  expect(box.run('changes a.csv --follow --state model.bin').stdout).toBe('');
  expect(box.run('changes b.csv --follow --state model.bin --min-size 9').stderr).toMatch(/STATE_MISMATCH/);
  expect(box.run('changes b.csv --follow --state model.bin --format summary').stdout).toMatch(
    /^Change at 2024-02-10 \(row 40\), seen \d+ rows later/,
  );
});

it('says what it found in the columns, and takes flags that override or narrow it', () => {
  const noise = series(480, 1, { columns: 2 });
  let sum = 0;
  const total = noise.x0.map((value, row) => {
    sum += (row < 200 ? 100 : 1000) + Math.round(5 * value);
    return sum;
  });
  const load = noise.x1.map((value, row) => 50 + value + (row % 24 < 8 ? 20 : 0) - (row < 360 ? 0 : 5));
  const { run } = sandbox({ 'in.csv': toCsv({ total, load }) });
  const indices = (flags) => columnOf(run(`changes in.csv ${flags}`).stdout, 'index').map(Number);

  const { stdout, stderr } = run('changes in.csv');
  expect(stderr).toMatch(/In load, a season \(24 rows\).*\nIn total, a running total/);
  expect(stdout).toMatch(
    /\n200,.*total: growth from (99|10[01])\S* to 1,00\d a row.*\n360,.*load: level 56\.\d → 51\.\d/,
  );
  expect(indices('--direction down')).toEqual([360]);
  expect(indices('--min-change 20%')).toEqual([200]);
  expect(indices('--min-change 1000')).toEqual([]);
  expect(run('changes in.csv --season none --raw').stderr).not.toMatch(/season|running/);
  expect(run('changes in.csv --season daily')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/season.*"daily"/),
  });
});
