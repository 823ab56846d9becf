import { expect, it } from 'vitest';
import { looksLikeDate } from '../../dist/data/written-dates.js';
import { sandbox, toCsv } from '../support/cli.js';
import { Random, range } from '../support/data.js';

/** Steps up by ten standard deviations at `at`. */
function amounts(rows, at, level, decimals) {
  const random = new Random(level);
  return range(rows).map((row) => (level + (row < at ? 0 : 300) + 30 * random.normal()).toFixed(decimals));
}

function changes(table) {
  const { stdout, stderr } = sandbox().run('changes - --format json', { input: toCsv(table) });
  return { notes: stderr, rows: JSON.parse(stdout).changePoints.map(({ index }) => index) };
}

it.each(['5059.8', '2010.4', '2010.04', '1999.12'])('takes %s for no date', (text) => {
  expect(looksLikeDate(text)).toBe(false);
});

it.each(['2010.04.01', '2010-4', '2010/04', '2010.Apr'])('still takes %s for a date', (text) => {
  expect(looksLikeDate(text)).toBe(true);
});

it.each([
  [80, 40, 5000],
  [300, 110, 2010],
])('finds the change in %i amounts that have four digits and one decimal', (rows, at, level) => {
  const day = range(rows).map((row) => new Date(Date.UTC(2025, 0, 1 + row)).toISOString().slice(0, 10));
  const revenue = amounts(rows, at, level, 1);
  expect(changes({ day, revenue })).toEqual({ notes: expect.stringContaining('Numeric: revenue\n'), rows: [at] });
  expect(changes({ revenue }).rows).toEqual([at]);
});

it('takes 2010.04 for a time where its name and its order say so', () => {
  const month = range(60).map((row) => (2010 + Math.floor(row / 12) + (1 + (row % 12)) / 100).toFixed(2));
  const { notes, rows } = changes({ month, sales: amounts(60, 25, 700, 0) });
  expect(notes).toMatch(/^Time axis: month.*\nNumeric: sales\n/);
  expect(rows).toEqual([25]);
});
