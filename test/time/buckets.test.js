import { describe, expect, it } from 'vitest';
import { readSnapshot, writeSnapshot } from '../../dist/data/snapshot.js';
import { partialEnds, withoutStrays } from '../../dist/time/edges.js';
import { Interval } from '../../dist/time/interval.js';
import { loadStream, saveStream } from '../../dist/time/saved.js';
import { BucketStream } from '../../dist/time/stream.js';
import { WholeBuckets } from '../../dist/time/whole.js';
import { errorOf, range } from '../support/data.js';
import { DAY, dayOf, events, HOUR, iso, MINUTE, START, shuffled } from './support.js';

const bucketing = (every, aggregate = 'mean') => ({ interval: Interval.parse(every), aggregate, width: 1 });
const timed = (rows) => ({
  times: Float64Array.from(rows, ({ time }) => time),
  keys: rows.map(({ host = '' }) => host),
  columns: [Float64Array.from(rows, ({ size = 0 }) => size)],
  lines: range(rows.length),
});
const at = (times) => times.map((time) => ({ time }));
const records = ({ times, keys, counts, columns }) => keys.map((key, i) => [times[i], key, counts[i], columns[0][i]]);

function whole(rows, how, mostValues) {
  const buckets = new WholeBuckets(how, mostValues);
  buckets.addAll(timed(rows));
  return buckets;
}

describe('an interval', () => {
  it.each([
    ['5m', '5 minutes', '2024-02-29T13:45:00Z'],
    ['90 Seconds', '90 seconds', '2024-02-29T13:46:30Z'],
    ['60min', '1 hour', '2024-02-29T13:00:00Z'],
    ['1.5h', '90 minutes', '2024-02-29T13:30:00Z'],
    ['daily', '1 day', '2024-02-29T00:00:00Z'],
    ['7d', '1 week', '2024-02-26T00:00:00Z'],
    ['month', '1 month', '2024-02-01T00:00:00Z'],
    ['3mo', '1 quarter', '2024-01-01T00:00:00Z'],
    ['10 years', '10 years', '2020-01-01T00:00:00Z'],
  ])('of %s is %s, with a bucket from %s', (text, name, start) => {
    const interval = Interval.parse(text);
    expect([interval.name, Interval.parse(name).name]).toEqual([name, name]);
    expect(iso(interval.startOf(interval.bucketOf(Date.parse('2024-02-29T13:47:11Z'))))).toBe(start);
  });

  it('works before 1970, and in tenths', () => {
    const startOf = (text, time) => Interval.parse(text).startOf(Interval.parse(text).bucketOf(time));
    expect(['week', 'month'].map((text) => dayOf(startOf(text, Date.UTC(1969, 6, 20))))).toEqual([
      '1969-07-14',
      '1969-07-01',
    ]);
    expect([0.3, 0.39, 0.7].map((time) => startOf('0.1', time))).toEqual([0.3, 0.3, 0.7]);
  });

  it.each(['', '0', '0m', '-5m', '5M', '0.5s', '1.5 months', 'fortnight', '5m3', '99999999y'])(
    'cannot be %j',
    (text) => {
      expect(Interval.parse(text)).toBeUndefined();
    },
  );
});

describe('a whole table', () => {
  const rows = at(range(6).map((i) => START + i * HOUR)).map((row, i) => ({ ...row, size: [4, 1, NaN, 10, 3, 2][i] }));
  const first = Interval.parse('day').bucketOf(START);

  it.each([
    ['sum', 20, 0],
    ['mean', 4, NaN],
    ['median', 3, NaN],
    ['min', 1, NaN],
    ['max', 10, NaN],
    ['p95', 8.8, NaN],
  ])('has the %s of the cells that are there', (aggregate, value, empty) => {
    const blank = { time: START + 2 * DAY, size: NaN };
    expect(records(whole([blank, ...rows], bucketing('day', aggregate)).table(first, first + 3, ['']))).toEqual([
      [START, '', 6, expect.closeTo(value, 12)],
      [START + DAY, '', 0, empty],
      [START + 2 * DAY, '', 1, NaN],
    ]);
  });

  it('keeps a constant exact in a mean, whatever the count', () => {
    const log = events(20, () => 50).map((row) => ({ ...row, host: '', size: 0.1 }));
    expect([...whole(log, bucketing('day')).table(first, first + 20, ['']).columns[0]]).toEqual(Array(20).fill(0.1));
  });

  it('lets go of the values of sorted rows, and knows when that was wrong', () => {
    const [log, how] = [events(40, () => 100), bucketing('day', 'median')];
    const [bounded, exact] = [whole(log, how, 500), whole(shuffled(log), how, Infinity)];
    const kept = bounded
      .inOrder()
      .flatMap(({ tallies }) => [...tallies.values()].flatMap(({ values }) => values?.[0] ?? []));
    expect(kept.length).toBeLessThan(700);
    expect([bounded.isSpoilt, exact.isSpoilt, whole([...log, log[0]], how, 500).isSpoilt]).toEqual([
      false,
      false,
      true,
    ]);
    expect(bounded.table(first, first + 40, ['a', 'b'])).toEqual(exact.table(first, first + 40, ['a', 'b']));
  });
});

describe('the ends', () => {
  const every = (step, from, to) => range(Math.ceil((to - from) / step)).map((i) => START + from + i * step);
  const weekdays = (times) => times.filter((time) => new Date(time).getUTCDay() % 6 !== 0);
  const office = (times) => times.filter((time) => time % DAY >= 9 * HOUR && time % DAY < 17 * HOUR);

  it.each([
    ['whole hours, off the mark', 'hour', every(5 * MINUTE, 4 * MINUTE, 30 * HOUR), []],
    ['hours that lack a row', 'hour', every(5 * MINUTE, 5 * MINUTE, 30 * HOUR - 5 * MINUTE), [0, 29]],
    ['dates by the day', 'day', every(DAY, 0, 9 * DAY), []],
    ['weeks from Wednesday to Sunday', 'week', every(DAY, 2 * DAY, 35 * DAY), [0]],
    ['working weeks', 'week', weekdays(every(DAY, 0, 35 * DAY)), []],
    ['months of any length', 'month', every(DAY, 0, 182 * DAY), []],
    ['office hours up to a noon', 'day', office(every(MINUTE, 0, 9.5 * DAY)), [9]],
    ['one bucket', 'day', every(HOUR, 5 * HOUR, 9 * HOUR), []],
  ])('of %s', (_, text, times, partial) => {
    const how = bucketing(text);
    const filled = whole(at(times), how).inOrder();
    expect(partialEnds(filled, how.interval).map((bucket) => filled.indexOf(bucket))).toEqual(partial);
  });

  it('of random arrivals are seldom taken for partial', () => {
    const how = bucketing('day');
    const dropped = range(100).flatMap((seed) =>
      partialEnds(
        whole(
          events(15, () => 30, seed),
          how,
        ).inOrder(),
        how.interval,
      ),
    );
    expect(dropped.length).toBeLessThan(6);
  });

  it('lose a wild time, and keep a long pause', () => {
    const straysOf = (times) =>
      withoutStrays(whole(at(times), bucketing('day')).inOrder()).strays.map(({ first }) => first);
    const days = every(HOUR, 0, 30 * DAY);
    expect(straysOf([0, ...days, Date.UTC(9999, 0)])).toEqual([0, Date.UTC(9999, 0)]);
    expect(straysOf([...days, START + 60 * DAY])).toEqual([]);
    expect(straysOf([...days, ...every(HOUR, 900 * DAY, 903 * DAY)])).toEqual([]);
  });
});

describe('a stream', () => {
  function feed(stream, rows) {
    const batch = timed(rows);
    const refusals = rows.map((_, row) => stream.take(batch, row));
    return { refusals, out: [...stream.closed()].flatMap(records) };
  }
  const snapshotOf = (stream) => readSnapshot('test', writeSnapshot('test', saveStream(stream)));
  const resumed = (stream) => loadStream(snapshotOf(stream), stream.bucketing, stream.maxKeys);

  it.each(['sum', 'mean', 'p95'])('gives the %s of a whole table, however it is cut and saved', (aggregate) => {
    const how = bucketing('day', aggregate);
    const log = events(30, (day) => (day === 20 ? 1e-9 : 60)).filter(
      ({ time }) => time > START + DAY / 2 && time < START + 29.5 * DAY,
    );
    const first = how.interval.bucketOf(START);
    const expected = records(whole(log, how).table(first + 1, first + 29, ['a', 'b']));
    for (const size of [7, 100, log.length]) {
      let stream = new BucketStream(how, 10);
      const out = range(Math.ceil(log.length / size)).flatMap((i) => {
        stream = resumed(stream);
        return feed(stream, log.slice(i * size, (i + 1) * size)).out;
      });
      expect([...out, ...[...stream.end()].flatMap(records)]).toEqual(expected);
    }
  });

  it('waits a minute for a line that is out of order, and refuses one that is later or wild', () => {
    const seconds = [0, 301, 299, 361, 298, 4e8, 362, 700];
    const { refusals, out } = feed(
      new BucketStream(bucketing('5m'), 1),
      at(seconds.map((second) => START + 1000 * second)),
    );
    expect(refusals.map((refusal) => refusal ?? '')).toEqual(['', '', '', '', 'late', 'wild', '', '']);
    expect(out.map(([, , count]) => count)).toEqual([2, 3]);
  });

  it('closes a day as soon as the next date comes', () => {
    expect(feed(new BucketStream(bucketing('day'), 1), at([START, START, START + DAY])).out).toEqual([
      [START, '', 2, 0],
    ]);
  });

  it('tells a log that was cut within one time from a log that is read again', () => {
    const stream = new BucketStream(bucketing('day'), 1);
    const rows = [0, 5, 5, 5, 9].map((hour, size) => ({ time: START + hour * HOUR, size }));
    feed(stream, rows.slice(0, 3));
    expect(feed(resumed(stream), rows.slice(3)).refusals).toEqual([undefined, undefined]);
    expect(feed(resumed(stream), rows).refusals).toEqual(['counted', 'counted', 'counted', undefined, undefined]);
    const oneDate = new BucketStream(bucketing('day'), 1);
    feed(oneDate, rows.slice(1, 3));
    expect(feed(resumed(oneDate), rows.slice(1, 3)).refusals).toEqual(['counted', 'counted']);
  });

  it('gives a silent key empty buckets until it is forgotten', () => {
    const rows = [...'abbcc'].map((host, day) => ({ time: START + day * DAY, host }));
    const { out } = feed(new BucketStream(bucketing('day'), 2), rows);
    expect(out.map(([, key, count]) => key + count).join(' ')).toBe('a1 a0 b1 a0 b1 b0 c1');
  });

  it('refuses a damaged snapshot', () => {
    const stream = new BucketStream(bucketing('day', 'median'), 2);
    feed(
      stream,
      events(1, () => 20),
    );
    const { fields, arrays } = snapshotOf(stream);
    const damaged = [
      { fields, arrays: arrays.slice(1) },
      { fields, arrays: arrays.map((array) => array.slice(1)) },
      { fields: { ...fields, open: 'x' }, arrays },
    ];
    for (const snapshot of damaged)
      expect(errorOf(() => loadStream(snapshot, stream.bucketing, 2)).code).toBe('INVALID_SNAPSHOT');
  });
});
