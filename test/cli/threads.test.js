// Reading, scoring and writing overlap, and nothing shows it but the time.
import { existsSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { sharedFolder } from '../support/cli.js';

// Long rows, so that a few of them fill many blocks, whose memory is then used again.
const ROWS = 12_000;
const records = Array.from({ length: ROWS }, (_, i) => ({
  x: Math.round(1000 * Math.sin(i)),
  kind: `k${i % 3 === 0 ? i % 5 : Math.floor(i / 4000)}`,
  note: `${i} `.repeat(150).trim(),
}));
const LINES = {
  csv: ['x,kind,note', ...records.map((record) => Object.values(record).join(','))],
  ndjson: records.map((record) => JSON.stringify(record)),
};
const FLAGS = '--columns x,kind --categorical kind';

const box = sharedFolder();
const save = (name, lines) => writeFileSync(box.path(name), `${lines.join('\n')}\n`);
for (const [format, lines] of Object.entries(LINES)) save(`in.${format}`, lines);

describe('the output is the same bytes on 1 and 4 threads', () => {
  const outputs = (input, name, flags) =>
    [1, 4].map((threads) => {
      expect(box.run(`outliers ${input} ${FLAGS} ${flags} --threads ${threads} --output ${name}`).status).toBe(0);
      return box.read(name, null);
    });

  it.each([
    ['csv', 'out.csv', '--passes 2', /(,[^,]*){3}$/, ''],
    ['ndjson', 'out.ndjson.gz', '--passes 1', /,"score":.*/, '}'],
  ])('from %s to %s with %s, and has each row as it was', (format, name, flags, ours, ending) => {
    const [one, four] = outputs(`in.${format}`, name, flags);
    expect(one.equals(four)).toBe(true);
    const lines = (name.endsWith('.gz') ? gunzipSync(four) : four).toString().trimEnd().split('\n');
    expect(lines).toHaveLength(LINES[format].length);
    expect(lines.findIndex((line, i) => line.replace(ours, ending) !== LINES[format][i])).toBe(-1);
  });

  it.each(['--passes 2', '--key shop --top 20'])(
    'for more rows than the sample holds, whose blocks are scored at once, with %s',
    (flags) => {
      const line = (i) =>
        `${Math.round(1000 * Math.sin(i))},k${i % 7 === 0 ? Math.floor(i / 9000) : i % 3},s${i % 50 === 0}`;
      save('long.csv', ['x,kind,shop', ...Array.from({ length: 200_000 }, (_, i) => line(i))]);
      const [one, four] = outputs('long.csv', 'out.csv', flags);
      expect(one.equals(four)).toBe(true);
    },
  );

  it('to Parquet, whose writer gathers several blocks', () => {
    const [one, four] = outputs('in.csv', 'out.parquet', '--passes 1');
    expect(one.equals(four)).toBe(true);
    const { stdout } = box.run(`outliers out.parquet ${FLAGS} --passes 1`);
    expect(stdout.match(/^-?\d+/gm).map(Number)).toEqual(records.map(({ x }) => x + 0));
  });
});

it.each([
  ['csv', 'oops,k0,a', '1,k0'],
  ['ndjson', '{"x":"oops"}', '{"x":'],
])(
  'names the first bad row of %s, though a later one is met sooner, and gives a pipe only whole rows',
  (format, ...bad) => {
    save(`bad.${format}`, LINES[format].with(8000, bad[0]).with(9500, bad[1]));
    const [one, four] = [1, 4].map((threads) =>
      box.run(`outliers bad.${format} ${FLAGS} --passes 1 --threads ${threads}`),
    );
    expect(four).toMatchObject({ status: 1, stderr: expect.stringContaining('line 8001: expected a number') });
    expect([four.stdout === one.stdout, four.stdout.at(-1)]).toEqual([true, '\n']);
  },
);

it('reads a block by the decimal mark that an earlier one has only just settled', () => {
  const withX = (line, x) => line.replaceAll(',', ';').replace(/^[^;]*/, x);
  const lines = LINES.csv.map((line, i) => withX(line, i === 6000 ? '2,5' : i === 7500 ? '2.5' : '$&'));
  save('marks.csv', lines);
  const { stderr } = box.run(`outliers marks.csv ${FLAGS} --threads 4`);
  expect(stderr).toContain('line 7501: expected a number with a decimal comma');
});

it.runIf(existsSync('/dev/full'))('reports a write that fails in the background', () => {
  const { status, stderr } = box.run(`outliers in.ndjson ${FLAGS} --passes 1 --threads 4 --output /dev/full`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot write \/dev\/full.*FILE_ERROR/)]);
});

it.each(['outliers in.csv --state new.bin', 'bench in.csv'])('%s refuses --threads 0', (command) => {
  expect(box.run(`${command} --threads 0`)).toMatchObject({ status: 2, stderr: expect.stringContaining('threads') });
});

describe('bench FILE', () => {
  save('few.csv', LINES.csv.slice(0, 501));

  it('shows the stages on one thread, and the whole on several, and writes no file', () => {
    const before = box.list();
    const { stdout, stderr } = box.run('bench few.csv --threads 2 --ignore note');
    expect(stderr.match(/Numeric: x/g)).toHaveLength(1);
    expect(stdout).toMatch(/^Seconds for 500 rows.*\n\n +reading +scoring +writing +in all/);
    const timesIn = (name) =>
      new RegExp(`^${name} +(.*?) +[\\d,]+ +[\\d.]+×$`, 'm').exec(stdout)[1].split(/ +/).map(Number);
    expect(timesIn('native \\w+, 2 threads')).toHaveLength(1);
    for (const [reading, scoring, writing, all] of ['native \\w+, 1 thread', 'js, 1 thread'].map(timesIn))
      expect(reading + scoring + writing).toBeCloseTo(all, 1);
    expect(box.list()).toEqual(before);
  });

  it.each([
    ['bench absent.csv', 1, 'absent.csv'],
    ['bench few.csv --columns note', 1, 'few.csv, line 2: expected a number'],
    ['bench -', 2, 'not a pipe'],
    ['bench --key kind', 2, 'without a file'],
  ])('%s exits with %i', (command, status, cause) => {
    expect(box.run(command)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
  });
});
