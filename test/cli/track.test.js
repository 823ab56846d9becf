import { describe, expect, it } from 'vitest';
import { EASY, simulate } from '../../bench/clusters/simulation.js';
import { sandbox } from '../support/cli.js';
import { range } from '../support/data.js';

const steps = [...simulate({ ...EASY, rows: 200 }, [3, 4], 1, 2)];
const lines = (timeOf, chosen = range(4)) =>
  chosen.flatMap((t) =>
    steps[t].ids.map((id) => `${timeOf(t)},c${id},${steps[t].columns.x0[id]},${steps[t].columns.x1[id]}\n`),
  );
const file = (rows) => `when,who,x,y\n${rows.join('')}`;
const parse = (text) => text.trimEnd().split('\n').map(JSON.parse);
const track = (flags, input) => sandbox().run(`track - --time when ${flags}`.trim(), { input });

it.each([
  ['numbers', (t) => 8 + t, [8, 9, 10, 11]],
  ['dates', (t) => `${28 + t}/01/2025`, ['2025-01-28', '2025-01-29', '2025-01-30', '2025-01-31']],
])('groups unsorted rows by %s', (_, timeOf, times) => {
  const results = parse(track('--id who', file(lines(timeOf, [2, 0, 3, 1]))).stdout);
  expect(results.map(({ time, k }) => [time, k])).toEqual(times.map((time, t) => [time, steps[t].k]));
  expect(results[2].events).toMatchObject([{ type: 'emerged', to: [3] }]);
  expect(results[2].flows.filter(({ to }) => to === 3).reduce((sum, { count }) => sum + count, 0)).toBe(39);
});

it('prints a timeline and profiles, or a label for each row', () => {
  const input = file(lines((t) => t));
  expect(track('--id who --format summary', input).stdout).toMatch(
    /2 {2}K = 4 {2}cluster 3 emerged: \d+ from .*At 3:.*Rows/s,
  );
  expect(track('--id who --format csv', input).stdout).toMatch(/^time,id,cluster,is_stray\n0,c0,\d,0\n/);
  expect(track('--format csv', input).stdout).toMatch(/^time,line,cluster,is_stray\n0,2,\d,0\n/);
});

describe('--window', () => {
  const purchases = (times) =>
    `when,who,spent\n${[
      [0, 'a', 1],
      [0, 'a', 2],
      [0, 'b', 10],
      [1, 'b', 20],
      [1, 'c', 100],
      [2, 'c', 200],
      [2, 'd', 1000],
    ]
      .map(([t, ...rest]) => `${times[t]},${rest}\n`)
      .join('')}`;
  const totals = (times) =>
    parse(track('--id who --window 2 --columns spent --no-robust --max-components 1', purchases(times)).stdout).map(
      ({ rows, clusters }) => [rows, Math.round(rows * clusters[0].mean.spent)],
    );

  it("sums each entity's last steps, and leaves out those with no row in them", () => {
    expect(totals([1, 5, 90])).toEqual([
      [2, 13],
      [3, 133],
      [3, 1320],
    ]);
  });

  it('counts calendar days for dates, whatever the time of day', () => {
    expect(totals(['2025-02-28 23:00', '2025-03-01 01:00', '2025-03-03 12:00'])).toEqual([
      [2, 13],
      [3, 133],
      [2, 1200],
    ]);
  });

  it('takes logarithms after the sum', () => {
    const input = 'when,who,spent\n1,a,5\n1,a,-2\n1,b,4\n2,b,-9\n';
    const { status, stdout, stderr } = track('--id who --window 2 --log spent', input);
    expect([status, parse(stdout)[0].clusters[0].mean.spent]).toEqual([1, expect.closeTo(3.5)]);
    expect(stderr).toMatch(/sum for who "b" at 2: .* got -5/);
  });
});

it('continues from --state as if in one run, and refuses rows that it has seen or other flags', () => {
  const day = (t) => `2025-05-0${t + 1}`;
  const box = sandbox({
    'all.csv': file(lines(day)),
    'a.csv': file(lines(day, [0, 1])),
    'b.csv': file(lines(day, [2, 3])),
  });
  const flags = '--time when --id who --window 2';
  const parts = [box.run(`track a.csv ${flags} --state s`), box.run('track b.csv --time when --state s')];
  expect(parts.map(({ stdout }) => stdout).join('')).toBe(box.run(`track all.csv ${flags}`).stdout);
  const state = box.read('s', 'hex');
  expect(box.run(`track b.csv ${flags} --state s`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('has reached 2025-05-04'),
  });
  expect(box.run('track b.csv --time when --window 3 --state s').stderr).toContain('with --window 2, not 3');
  expect(box.run('track b.csv --time when --state a.csv').stderr).toContain('not a mixsift snapshot');
  expect(box.read('s', 'hex')).toBe(state);
});

it('skips a step that is too small, and says so', () => {
  const { stdout, stderr } = track('', file([...lines((t) => t, [0, 1]), '0.5,c1,1,1\n']));
  expect(parse(stdout).map(({ time }) => time)).toEqual([0, 1]);
  expect(stderr).toContain('skipped 1 step with fewer than 3 complete rows, the first at 0.5');
});

it.each([
  ['--id who', ['0,c7,1,1\n'], 1, /line 202: who "c7" is repeated at time 0, after line 9; --window 1/],
  ['--id who', ['1,,1,1\n'], 1, /line 202: expected an id for column "who", got an empty cell/],
  ['--id who', ['1,a,1,1\n', 'soon,c1,1,1\n'], 1, /line 203: expected a number for column "when", got "soon"/],
  ['--log x', ['0,z,-1,1\n'], 1, /line 202: expected a number of at least 0/],
  ['--window 2', [], 2, /--window needs --id/],
  ['--id when', [], 2, /"when" is in both/],
])('refuses %s with %j', (flags, more, status, message) => {
  const result = track(flags, file([...lines((t) => t, [0]), ...more]));
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

it('says that the time is too fine when every step is one row', () => {
  expect(track('', file(range(9).map((t) => `${t},a,${t * t},1\n`)))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('too fine'),
  });
});
