import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../support/cli.js';
import { Random, range } from '../support/data.js';
import { DAY, dayOf, events, HOUR, iso, logOf, START, shuffled } from '../time/support.js';

const rows = events(60, (day) => (day < 40 ? 100 : 200));
const DAY_40 = '2024-02-10';
const parse = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

function changesIn(input, flags) {
  const { status, stdout, stderr } = sandbox().run(`changes - --format json ${flags}`, { input });
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

describe('changes --every', () => {
  it.each(['sum', 'mean', 'median', 'max'])(
    'finds in a shuffled log what it finds in a table of its %s',
    (aggregate) => {
      const aggregates = {
        sum: (sizes) => sizes.reduce((a, b) => a + b),
        mean: (sizes) => aggregates.sum(sizes) / sizes.length,
        median: (sizes) => (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2,
        max: (sizes) => sizes.at(-1),
      };
      const table = range(60).flatMap((i) =>
        ['a', 'b'].map((key) => {
          const day = dayOf(START + i * DAY);
          const sizes = rows.filter(({ time, host }) => host === key && dayOf(time) === day).map(({ size }) => size);
          return `${day},${key},${sizes.length},${aggregates[aggregate](sizes.sort((a, b) => a - b))}\n`;
        }),
      );
      const digits = ({ changePoints, segments }) =>
        JSON.stringify([changePoints, segments], (_, value) => (typeof value === 'number' ? +value.toFixed(5) : value));
      const found = changesIn(logOf(shuffled(rows)), `--every day --key host --aggregate ${aggregate}`);
      expect(digits(found)).toBe(digits(changesIn(`at,host,count,size\n${table.join('')}`, '--key host')));
      expect(found.changePoints).toContainEqual(expect.objectContaining({ key: 'a', time: DAY_40 }));
    },
  );

  it.each([
    ['Unix seconds', 'ts', (time) => time / 1000],
    ['Unix milliseconds', 'created_at', (time) => time],
    ['Unix nanoseconds', 'time', (time) => `${time}000000`],
    ['compact dates', 'day', (time) => dayOf(time).replaceAll('-', '')],
    ["a spreadsheet's days", 'date', (time) => time / DAY + 25_569],
    ['a clock far from UTC', 'at', (time) => iso(time).replace('Z', '-11:00')],
    ['parts', 'year,month,day', (time) => dayOf(time).replaceAll('-', ',')],
  ])('counts the rows of a log that has only text and %s', (_, header, stamp) => {
    const input = `${header},host\n${rows.map(({ time, host }) => `${stamp(time)},${host}\n`).join('')}`;
    const { changePoints } = changesIn(input, '--every day');
    expect(changePoints).toMatchObject([{ index: 40, time: DAY_40 }]);
    expect(changePoints[0].effects[0].columns).toEqual(['count']);
  });

  it('looks beyond the first rows to see whether the month is first', () => {
    const american = (time) => iso(time).replace(/(\d+)-(\d+)-(\d+)T/, '$2/$3/$1 ');
    const box = sandbox({
      'in.csv': logOf(
        events(14, () => 1200),
        american,
      ),
    });
    expect(box.run('changes in.csv --every day --columns count').stderr).toMatch(/No change in 14 rows/);
  });

  it('takes small numbers as seconds, or in their own units', () => {
    const input = logOf(rows, (time) => (time - START) / 1000);
    expect(changesIn(input.replace('at', 'elapsed'), '--every day').changePoints).toMatchObject([
      { time: 40 * 86_400 },
    ]);
    expect(changesIn(input, '--time at --every 86400').changePoints).toMatchObject([{ time: 40 * 86_400 }]);
  });

  it('leaves out partial ends, wild times and rows with no time, and says so', () => {
    const steady = events(30, () => 400).filter(({ time }) => time > START + 20 * HOUR && time < START + 29.2 * DAY);
    const input = `${logOf([...steady, { ...steady[0], time: 0 }])}9999-12-31,a,1\n,a,1\n`;
    const { changePoints, segments, stderr } = changesIn(input, '--every day --aggregate sum');
    expect({ changePoints, segments }).toMatchObject({ changePoints: [], segments: [{ rows: 28 }] });
    expect(stderr).toMatch(/partial bucket of 2024-01-01.*partial bucket of 2024-01-30/s);
    expect(stderr).toContain(`2 rows with a time far from all the others: standard input, line ${steady.length + 2}`);
    expect(stderr).toMatch(/Skipped 1 row with no time/);
  });

  it('keeps a column named count beside its own', () => {
    const { segments } = changesIn(logOf(rows).replace('size', 'count'), '--every day');
    expect(segments[0].columns).toMatchObject({
      count: { level: expect.closeTo(125, -1) },
      mixsift_count: { level: expect.closeTo(100, -1) },
    });
  });

  const outage = logOf(events(80, (day) => (day >= 50 && day < 65 ? 1e-9 : 100)));

  it.each(['--columns count', '--aggregate sum', '--aggregate mean', '--follow'])(
    'sees rows stop and start again, with %s',
    (flags) => {
      const { stdout } = sandbox().run(`changes - --every day --format ndjson ${flags}`, { input: outage });
      expect(parse(stdout).map(({ time }) => time)).toEqual(['2024-02-20', '2024-03-06']);
    },
  );

  it.each(['', ' --follow'])('writes a table and a report%s', (flags) => {
    const box = sandbox({ 'in.csv': logOf(rows) });
    expect(box.run(`changes in.csv --every 12h --output out.csv --report page.html${flags}`).status).toBe(0);
    expect(box.read('out.csv')).toMatch(/\n80,2024-02-10T00:00:00Z,.*count: level/);
    expect(box.read('page.html')).toContain('1 change in 120 rows');
  });

  it.each([
    [logOf(rows), '--every 5x', 2, /Expected a length of time/],
    [logOf(rows), '--every 5', 2, /"at" holds dates, so --every 5 needs a unit/],
    [logOf(rows), '--aggregate sum', 2, /--aggregate needs --every/],
    [logOf(rows), '--every day --key count', 2, /--key names "count"/],
    [logOf(rows), '--every 1s', 1, /over 2,000,000 buckets of 1 second/],
    ['at,x\n2024-01-01 23:00,1\n2024-01-02 01:00,1\n', '--every day', 1, /no whole bucket of 1 day/],
    ['x,y\n3,1\n1,2.5\n2,1\n', '--every day', 2, /--every needs times/],
    ['x,y\n3,1\n1,2.5\n2,1\n', '--every day --time x', 2, /a plain number/],
    [`${logOf(rows.slice(0, 50))}soon,a,1\n`, '--every day', 1, /line 52: expected a date for column "at", got "soon"/],
    [logOf(shuffled(rows)), '--every day --follow', 1, /line \d+: expected rising times.*drop --follow/],
    [`${logOf(rows.slice(0, 50))}2204-01-01,a,1\n`, '--every day --follow', 1, /line 52: .*got 2204-01-01 after 2024/],
  ])('refuses bad input %#, and writes nothing', (csv, flags, status, message) => {
    const box = sandbox({ 'in.csv': csv });
    expect(box.run(`changes in.csv --output out.csv ${flags}`)).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
    expect(box.list()).toEqual(['in.csv']);
  });
});

describe('changes --every --state', () => {
  const FOLLOW = '--follow --every day --aggregate median --key host';
  const cut = rows.findIndex(({ time }) => time > START + 40.5 * DAY);
  const files = { 'all.csv': logOf(rows), 'a.csv': logOf(rows.slice(0, cut)), 'b.csv': logOf(rows.slice(cut)) };

  it('finishes in one run the bucket that another began', () => {
    const box = sandbox(files);
    const whole = box.run(`changes all.csv ${FOLLOW} --state whole.bin`).stdout;
    expect(parse(whole)).toContainEqual(expect.objectContaining({ time: DAY_40 }));
    const first = box.run(`changes a.csv ${FOLLOW} --state parts.bin`);
    expect(first.stderr).toMatch(/The state keeps \d+ rows since 2024-02-10/);
    expect(first.stdout + box.run('changes b.csv --follow --state parts.bin').stdout).toBe(whole);
  });

  it('counts no row twice, and refuses other buckets', () => {
    const box = sandbox(files);
    const whole = box.run(`changes all.csv ${FOLLOW} --state whole.bin`).stdout;
    const first = box.run(`changes a.csv ${FOLLOW} --state parts.bin`).stdout;
    const saved = box.read('parts.bin', 'hex');
    expect(box.run('changes a.csv --follow --state parts.bin').stderr).toMatch(/line 2: .*give it only later rows/);
    expect(box.run('changes b.csv --follow --state parts.bin --every 1h').stderr).toMatch(/--every 1 day, not 1 hour/);
    expect(box.read('parts.bin', 'hex')).toBe(saved);
    expect(first + box.run('changes all.csv --follow --state parts.bin --on-error skip').stdout).toBe(whole);
  });

  it('saves the open bucket when interrupted', async () => {
    const box = sandbox();
    const sent = rows.filter(({ time }) => time < START + 55.5 * DAY).filter((_, i) => i % 4 === 0);
    const child = box.start('changes - --follow --every day --columns count --state model.bin');
    child.stdin.write(logOf(sent));
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    await once(child, 'close');
    const input = logOf([{ ...sent[0], time: START + 55.6 * DAY }]);
    const open = sent.filter(({ time }) => time >= START + 55 * DAY).length;
    expect(box.run('changes - --follow --state model.bin', { input }).stderr).toContain(
      `keeps ${open + 1} rows since 2024-02-25`,
    );
  });
});

describe('track --every', () => {
  const random = new Random(5);
  // Sixty customers buy each day for five weeks from a Wednesday. From the fourth Monday, a third spend far more.
  const purchases = range(35 * 60).map((i) => {
    const [day, who] = [2 + Math.floor(i / 60), i % 60];
    const size = Math.round(1000 + (day >= 21 && who < 20 ? 3000 : 0) + 200 * (random.uniform() + random.uniform()));
    return { time: START + day * DAY + who * 1000, host: `c${who}`, size };
  });
  const mondays = [7, 14, 21, 28].map((day) => dayOf(START + day * DAY));
  const track = (flags, input, box = sandbox()) => box.run(`track - --time at ${flags}`, { input });

  it('makes a step of each whole week', () => {
    const { stdout, stderr } = track('--every week', logOf(shuffled(purchases)));
    expect(parse(stdout).map(({ time, rows, k }) => [time, rows, k])).toEqual(
      mondays.map((day, i) => [day, 420, i < 2 ? 1 : 2]),
    );
    expect(stderr).toMatch(/partial bucket of 2024-01-01.*partial bucket of 2024-02-05/s);
  });

  it.each(['', ' --window 2'])("tracks each id's sums as it would a table of them%s", (flags) => {
    const sums = range(4).flatMap((week) =>
      range(60).map((who) => {
        const own = purchases.filter(
          ({ time, host }) => host === `c${who}` && Math.floor((time - START) / (7 * DAY)) === week + 1,
        );
        return { time: week, host: `c${who}`, size: own.reduce((sum, { size }) => sum + size, 0) };
      }),
    );
    const expected = parse(track(`--id host${flags}`, logOf(sums, String)).stdout).map((step, i) => ({
      ...step,
      time: mondays[i],
    }));
    expect(expected).toHaveLength(4);
    expect(parse(track(`--id host --every week --aggregate sum${flags}`, logOf(purchases)).stdout)).toEqual(expected);
  });

  it("counts each id's rows on request", () => {
    const box = sandbox();
    track('--id host --every week --columns count,size --state s.bin', logOf(purchases.slice(0, 500)), box);
    const [step] = parse(track('--columns count,size --state s.bin', logOf(purchases.slice(500)), box).stdout);
    expect(step).toMatchObject({ time: mondays[0], clusters: [{ mean: { count: 7 } }] });
  });

  it('keeps the open week in its state', () => {
    const [box, flags] = [sandbox(), '--id host --every week'];
    const parts = [
      [0, 200],
      [200, 1000],
      [1000, 1010],
      [1010, 2100],
    ].map(([from, to]) => logOf(purchases.slice(from, to)));
    const runs = parts.map((input) => track(`${flags} --state s.bin`, input, box).stdout);
    expect(parse(runs.join(''))).toHaveLength(4);
    expect(runs.join('')).toBe(track(flags, logOf(purchases)).stdout);
    expect(track(`${flags} --state s.bin`, parts[3], box).stderr).toMatch(
      /has reached 2024-02-06T00:00:59Z.*STATE_MISMATCH/,
    );
  });

  it.each([
    ['--aggregate sum --id host', /needs --every/],
    ['--every week --aggregate sum', /needs --id/],
    ['--every week --id host --window 2 --aggregate max', /can only be sum/],
  ])('refuses %s', (flags, message) => {
    expect(track(flags, logOf(purchases))).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
