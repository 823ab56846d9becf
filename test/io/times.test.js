import { expect, it } from 'vitest';
import { timeReader } from '../../dist/io/times.js';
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
  ['2025-03-14T23:30:01.5-02:00', '2025-03-15T01:30:01.500Z'],
])('reads %s', (text, iso) => {
  expect(timeReader([text], 't').read(text).value).toBe(Date.parse(iso));
});

it('keeps the calendar day as written, whatever the zone', () => {
  const text = '1970-01-03T23:30-05:00';
  expect(timeReader([text], 't').read(text).day).toBe(2);
});

it.each(['2025-02-30', '2025-13-01', '2025-01-01 25:00', '12', 'soon', ''])('takes %j for no date', (text) => {
  expect(timeReader(['2025-01-01'], 't').read(text)).toBeUndefined();
});

it('settles day and month by the other dates, or says that it cannot', () => {
  expect(timeReader(['03/04/2025', '03/14/2025'], 't').read('03/04/2025').value).toBe(Date.parse('2025-03-04'));
  expect(errorOf(() => timeReader(['03/04/2025'], 't')).message).toContain('"03/04/2025" in column "t"');
});
