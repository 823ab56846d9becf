import { expect, it } from 'vitest';
import { series, shift } from '../changes/support.js';
import { sandbox } from '../support/cli.js';
import { range } from '../support/data.js';
import { DAY, dayOf, events, HOUR, iso, logOf, START } from '../time/support.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const stepAt = (rows, at, seed = 1) => series(rows, seed, { shape: shift(10, at) }).x0;
const csv = (header, rows) => `${header}\n${rows.map((cells) => `${cells.join(',')}\n`).join('')}`;

function changesIn(input, flags = '') {
  const { status, stdout, stderr } = sandbox().run(`changes - --format ndjson ${flags}`.trim(), { input });
  expect(status, stderr).toBe(0);
  return {
    changes: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
    stderr,
  };
}

/** Two shops, whose sales step at rows 40 and 60 of their own. */
function shops(rows, timeAt) {
  const sales = [stepAt(rows, 40), stepAt(rows, 60)];
  return range(2 * rows).map((i) => [timeAt(i >> 1), 'EUR', ['east', 'west'][i % 2], sales[i % 2][i >> 1]]);
}
const byShop = (rows) => rows.toSorted((a, b) => a[2].localeCompare(b[2]));
const day = (i) => dayOf(START + i * DAY);

it.each([
  ['dates', 'date', shops(100, day), '', day],
  ['dates, on line', 'date', shops(100, day), '--follow', day],
  ['dates that --time names', 'date', shops(100, day), '--time date', day],
  ['years', 'year', shops(100, (i) => 1900 + i), '', (i) => 1900 + i],
  ['dates, after the first thousand rows', 'date', byShop(shops(1200, day)), '', day],
])('takes for the key the column that explains repeated %s', (_, time, rows, flags, timeAt) => {
  const { changes, stderr } = changesIn(csv(`${time},currency,shop,sales`, rows), flags);
  expect(changes).toMatchObject([
    { key: 'east', time: timeAt(40) },
    { key: 'west', time: timeAt(60) },
  ]);
  expect(stderr).toMatch(/Key: shop, which explains the repeated times/);
  expect(stderr).not.toMatch(/Warning/);
});

it('takes no key that is ignored, and then names --key and --every', () => {
  const { stderr } = changesIn(csv('date,currency,shop,sales', shops(100, day)), '--ignore shop');
  expect(stderr).toMatch(/Warning: times repeat in column "date" in 200 of 200 rows.*--key.*--every/);
  expect(stderr).not.toMatch(/Key:/);
});

it.each([
  ['a host with many rows a day', ({ host }) => host],
  ['a name for each row', (_, i) => `n${i}`],
  ['a user who is seldom seen', (_, i) => `u${i % 300}`],
])('does not take for the key %s', (_, label) => {
  const rows = events(45, () => 20).map((row, i) => ({ ...row, host: label(row, i) }));
  const { stderr } = changesIn(logOf(rows, dayOf));
  expect(stderr).toMatch(/Warning: times repeat.*--every/);
  expect(stderr).not.toMatch(/Key:/);
});

it('pools the series in buckets, and says how not to', () => {
  const { stderr } = changesIn(csv('date,currency,shop,sales', shops(100, day)), '--every 2d');
  expect(stderr).toMatch(/pool all values of shop; --key shop keeps them apart/);
});

const sales = stepAt(100, 40);
const monthly = (month) => range(100).map((i) => [1990 + Math.floor(i / 12), month(i % 12), sales[i]]);

it.each([
  ['names', 'year,month,sales', monthly((m) => MONTHS[m]), '', '1993-05-01'],
  ['numbers', 'Year,Month,sales', monthly((m) => m + 1), '', '1993-05-01'],
  ['short names, on line', 'year,month,sales', monthly((m) => MONTHS[m].slice(0, 3)), '--follow', '1993-05-01'],
  ['columns that --time names', 'jahr,monat,sales', monthly((m) => m + 1), '--time jahr,monat', '1993-05-01'],
  ['a day', 'year,month,day,sales', range(100).map((i) => [...day(i).split('-').map(Number), sales[i]]), '', day(40)],
])('makes one axis of a year and a month, with %s', (_, header, rows, flags, time) => {
  const { changes, stderr } = changesIn(csv(header, rows), flags);
  expect(changes).toMatchObject([{ index: 40, time }]);
  expect(stderr).toMatch(/^Time axis: \w+,\w+.*\nNumeric: sales\n/);
});

it('continues a state whose axis has parts', () => {
  const [rows, box] = [monthly((m) => m + 1), sandbox()];
  const run = (part) => box.run('changes - --follow --state s.bin', { input: csv('year,month,sales', part) }).stdout;
  expect(JSON.parse(run(rows.slice(0, 41)) + run(rows.slice(41)))).toMatchObject({ index: 40, time: '1993-05-01' });
});

it('skips a row with a missing part, in the report too', () => {
  const box = sandbox({ 'in.csv': csv('year,month,sales', monthly((m) => m + 1).with(0, [1990, '', 0])) });
  expect(box.run('changes in.csv --report page.html').stderr).toMatch(/Skipped 1 row.*1 change in 99 rows/s);
  expect(box.read('page.html')).toContain('1993-05-01');
});

it('names the line whose parts make no date', () => {
  const input = csv('year,month,sales', monthly((m) => m + 1).with(50, [1994, 13, 0]));
  expect(sandbox().run('changes -', { input }).stderr).toMatch(/line 52: expected a date for columns "year", "month"/);
});

it('keeps the order of an hour that a clock repeats', () => {
  const clock = (i) => iso(START + (i * HOUR) / 12 - (i >= 36 ? HOUR : 0)).replace('Z', '');
  const { changes, stderr } = changesIn(
    csv(
      'at,load',
      range(100).map((i) => [clock(i), sales[i]]),
    ),
  );
  expect(changes).toMatchObject([{ index: 40, range: [40, 40] }]);
  expect(stderr).toMatch(
    /times repeat in column "at" in 24 of 100 rows, first at row 36; such rows keep their order\n/,
  );
  expect(stderr).not.toMatch(/sorted/);
});
