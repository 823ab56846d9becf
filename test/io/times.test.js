import { expect, it } from 'vitest';
import { dateReader } from '../../dist/data/written-dates.js';
import { errorOf } from '../support/data.js';

it.each([
  ['2025-03-14', '2025-03-14T00:00Z'],
  ['2025/3/14', '2025-03-14T00:00Z'],
  ['2025-03', '2025-03-01T00:00Z'],
  ['14/03/2025', '2025-03-14T00:00Z'],
  ['3/14/25 1:05 PM', '2025-03-14T13:05Z'],
  ['04.03.2025', '2025-03-04T00:00Z'],
  ['14-Mar-2025', '2025-03-14T00:00Z'],
  ['March 14, 2025', '2025-03-14T00:00Z'],
  ['Friday, March 14th, 2025', '2025-03-14T00:00Z'],
  ['Fri, 14 Mar 2025 10:00:00 GMT', '2025-03-14T10:00Z'],
  ['14/Mar/2025:10:00:00 +0100', '2025-03-14T09:00Z'],
  ['14MAR2025', '2025-03-14T00:00Z'],
  ['20250314T101500Z', '2025-03-14T10:15Z'],
  ['03/2025', '2025-03-01T00:00Z'],
  ['2025-Q2', '2025-04-01T00:00Z'],
  ['2025-03-14T23:30:01.5-02:00', '2025-03-15T01:30:01.500Z'],
])('reads %s', (text, iso) => {
  expect(dateReader([text], 't')(text).value).toBe(Date.parse(iso));
});

it('keeps the calendar day as written, whatever the zone', () => {
  const text = '1970-01-03T23:30-05:00';
  expect(dateReader([text], 't')(text).day).toBe(2);
});

it.each(['2025-02-30', '2025-13-01', '2025-01-01 25:00', '12', 'soon', ''])('takes %j for no date', (text) => {
  expect(dateReader(['2025-01-01'], 't')(text)).toBeUndefined();
});

it('settles day and month by the other dates, or says that it cannot', () => {
  expect(dateReader(['03/04/2025', '03/14/2025'], 't')('03/04/2025').value).toBe(Date.parse('2025-03-04'));
  expect(errorOf(() => dateReader(['03/04/2025'], 't')).message).toMatch(
    /"03\/04\/2025" in column "t".*--date-order dmy or --date-order mdy/,
  );
  expect(errorOf(() => dateReader(['25-03-14'], 't')).message).toContain('--date-order dmy or --date-order ymd');
});

it.each([
  ['dmy', '2005-04-03'],
  ['mdy', '2005-03-04'],
  ['ymd', '2003-04-05'],
])('reads 03/04/05 as %s', (order, iso) => {
  expect(dateReader([], 't', order)('03/04/05').value).toBe(Date.parse(iso));
});
