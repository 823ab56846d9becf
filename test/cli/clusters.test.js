import { GaussianMixture } from 'mixsift';
import { expect, it } from 'vitest';
import { blobs, shoppers } from '../../bench/clusters/generators.js';
import { columnOf, sandbox, toCsv } from '../support/cli.js';
import { range } from '../support/data.js';

const { columns } = blobs(300, 2, 3, 1);
const csv = toCsv({ id: range(300).map((i) => `00${i}`), ...columns });
const mixture = new GaussianMixture().fit(columns);

it("writes every row as it was with the library's label, also from a pipe and over its own output", () => {
  const box = sandbox({ 'in.csv': csv });
  const { status, stdout, stderr } = box.run('clusters in.csv');
  expect([status, stderr]).toEqual([0, expect.stringContaining('Left out: id')]);
  expect(stdout.replace(/(,[^,\n]*){3}$/gm, '')).toBe(csv);
  expect(columnOf(stdout, 'cluster')).toEqual([...mixture.labels]);
  const again = box.run('clusters -', { input: stdout }).stdout;
  expect(columnOf(again, 'mixsift_cluster')).toEqual([...mixture.labels]);
});

it('writes JSON and NDJSON, chosen by the extension', () => {
  const box = sandbox({ 'in.csv': csv });
  box.run('clusters in.csv --output out.json');
  expect(JSON.parse(box.read('out.json'))).toMatchObject({
    k: 3,
    labels: [...mixture.labels],
    clusters: mixture.clusters,
  });
  box.run('clusters in.csv --components 2 --no-robust --output out.ndjson');
  const rows = box.read('out.ndjson').trimEnd().split('\n').map(JSON.parse);
  expect(rows[1]).toMatchObject({ id: '001', x0: columns.x0[1], is_stray: false });
  expect(new Set(rows.map(({ cluster }) => cluster))).toEqual(new Set([0, 1]));
});

it('profiles spending in its own units, and suggests --log where it is missing', () => {
  const box = sandbox({ 'in.csv': toCsv(shoppers(800, 4, 2, 1).columns) });
  const { stdout } = box.run('clusters in.csv --log x0,x1,x2,x3 --format summary');
  expect(stdout).toMatch(/^2 clusters in 800 rows/);
  expect(stdout).toMatch(/x0 .*(8[7-9]|9[0-3]) % × 5\d/);
  const skewed = toCsv({ size: columns.x1.map((value) => Math.exp(1.5 * (value % 3))) });
  expect(box.run('clusters - --format summary', { input: skewed }).stderr).toContain('--log size');
});

it('labels a row with a gap, and counts it in a warning', () => {
  const { stdout, stderr } = sandbox().run('clusters -', { input: `${csv}last,10,\n` });
  expect(stderr).toContain('Warning: 1 of 301 rows have a missing value');
  expect(stdout).toContain(`last,10,,${mixture.predict([[10, 0]])[0]},`);
});

it.each([
  ['--log x0', csv, 1, /line \d+: expected a number of at least 0/],
  ['--columns x0', `${csv}last,oops,1\n`, 1, /line 302: expected a number for column "x0", got "oops"/],
  ['--columns a,b', 'a,b\n1,2\n', 1, /at least 3 complete rows/],
  ['--seed 1', 'a,b\n', 1, /a header and no rows/],
  ['--columns x9', csv, 2, /did you mean "x0"/],
  ['--criterion best', csv, 2, /for criterion/],
  ['--components 0', csv, 2, /auto, or a whole number/],
])('refuses %s with no output file', (flags, input, status, message) => {
  const box = sandbox();
  expect(box.run(`clusters - --output out.csv ${flags}`, { input })).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(box.list()).toEqual([]);
});
