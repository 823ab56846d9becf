import { execFileSync } from 'node:child_process';
import { PassThrough } from 'node:stream';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { ChangePointDetector, GaussianMixture, OutlierDetector } from 'mixsift';
import { openTable, writeTable } from 'mixsift/io';
import { describe, expect, it } from 'vitest';
import { viewTable } from '../../dist/data/table.js';
import { ROOT, sandbox } from '../support/cli.js';

const x = Float64Array.from({ length: 300 }, (_, i) => Math.sin(i * i) + (i < 150 ? 0 : 9));
const PLAIN = {
  x,
  count: Array.from(x, (_, i) => (i % 9 === 0 ? null : BigInt(i % 5))),
  kind: Array.from(x, (_, i) => (i % 11 === 0 ? null : 'ab'[i % 2])),
};

describe.each([
  [
    'apache-arrow',
    () =>
      new arrow.Table({
        x: arrow.makeVector(x),
        count: arrow.vectorFromArray(PLAIN.count, new arrow.Int64()),
        kind: arrow.vectorFromArray(PLAIN.kind),
      }),
  ],
  ['Flechette', (options) => flechette.tableFromArrays(PLAIN, options)],
])('a table of %s', (_, build) => {
  it('gives the results of its columns, whole or in chunks', () => {
    const score = (table) =>
      new OutlierDetector({ numeric: ['x', 'count'], categorical: ['kind'] }).updateBatch(table).score;
    const whole = build();
    const chunked = whole.concat ? whole.slice(0, 101).concat(whole.slice(101)) : build({ maxBatchRows: 101 });
    for (const table of [whole, chunked, ...(whole.batches ?? [])]) expect(score(table)).toEqual(score(PLAIN));
    expect(new GaussianMixture().fit(whole.select(['x'])).k).toBe(2);
    expect(new ChangePointDetector().detect(chunked.select(['x'])).changePoints.map(({ index }) => index)).toEqual([
      150,
    ]);
  });

  it('lends its Float64 column without a copy', () => {
    expect(viewTable(build(), ['x']).column('x', 0).buffer).toBe(x.buffer);
  });

  it('suggests the nearest column', () => {
    expect(() => new OutlierDetector({ numeric: ['cont'] }).updateBatch(build())).toThrow('did you mean "count"');
  });
});

it("scales Arrow's decimals", () => {
  const table = flechette.tableFromArrays(
    { price: [-299n, null, 10n ** 25n] },
    { types: { price: flechette.decimal(38, 2) } },
  );
  for (const each of [table, arrow.tableFromIPC(flechette.tableToIPC(table))]) {
    expect([...viewTable(each, ['price']).column('price', 0)]).toEqual([-2.99, NaN, 1e23]);
  }
});

describe('writeTable', () => {
  const records = [
    { n: -1.5, s: '=1+1', flag: true, id: 2n ** 63n - 1n, at: new Date('2025-03-14T10:00:00Z') },
    { n: NaN, s: 'a,"b"', flag: false, id: null },
  ];

  it.each(['csv', 'csv.gz', 'ndjson', 'parquet', 'arrow'])('writes %s that reads back', async (extension) => {
    const path = sandbox().path(`out.${extension}`);
    await writeTable(path, records.map((record) => [record]).values());
    expect(await (await openTable(path, { numeric: ['n'], categorical: ['s', 'flag', 'id', 'at'] })).readAll()).toEqual(
      {
        n: Float64Array.of(-1.5, NaN),
        s: ['=1+1', 'a,"b"'],
        flag: ['true', 'false'],
        id: ['9223372036854775807', ''],
        at: ['2025-03-14T10:00:00Z', ''],
      },
    );
  });

  it('guards formulas and not numbers, when asked', async () => {
    const box = sandbox();
    await writeTable(
      box.path('a.csv'),
      { '@a': ['=1+1', '-2+3', '-2.5', '+1', '\tx', 'plain'] },
      { spreadsheetSafe: true },
    );
    expect(box.read('a.csv')).toBe("'@a\n'=1+1\n'-2+3\n-2.5\n+1\n'\tx\nplain\n");
  });

  it.each([
    [[{ a: [1] }, { a: ['x'] }], 'for column "a" at row 1, got "x"'],
    [[{ a: [1] }, { a: [1], b: [2] }], 'column "b" was not in the first rows'],
    [[{ a: [2n ** 64n] }], 'for column "a" at row 0'],
  ])('leaves the old file when it refuses batches %#', async (batches, words) => {
    const box = sandbox({ 'a.csv': 'old' });
    const listeners = process.listenerCount('exit');
    await expect(writeTable(box.path('a.csv'), batches.values())).rejects.toThrow(words);
    expect([box.list(), box.read('a.csv'), process.listenerCount('exit')]).toEqual([['a.csv'], 'old', listeners]);
  });
});

it('feeds a detector, and can be read once', async () => {
  const box = sandbox({ 'in.csv': `x\n${x.join('\n')}\n` });
  const table = await openTable(box.path('in.csv'));
  const scores = [];
  for await (const { score } of new OutlierDetector({ numeric: table.numeric }).streamBatches(table))
    scores.push(...score);
  expect(scores).toEqual([...new OutlierDetector({ numeric: ['x'] }).updateBatch({ x }).score]);
  await expect(table.readAll()).rejects.toThrow('has been read or closed');
});

it.each([
  [{ numeric: ['y'] }, 'INVALID_INPUT', 'has no column "y"'],
  [{ delimeter: ';' }, 'INVALID_OPTION', 'did you mean "delimiter"'],
  [{ delimiter: '::' }, 'INVALID_OPTION', 'one ASCII character'],
  [{ encoding: 'klingon' }, 'INVALID_OPTION', 'for encoding'],
])('refuses the options %j', async (options, code, words) => {
  await expect(openTable(Buffer.from('x\n1\n'), options)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

it('closes its source when it is disposed of', async () => {
  const source = new PassThrough();
  source.write('a,b\n1,2\n'.padEnd(100_000, '3,4\n'));
  const table = await openTable(source, { numeric: ['a'] });
  expect(source.destroyed).toBe(false);
  await table[Symbol.asyncDispose]();
  expect(source.destroyed).toBe(true);
  await expect(table.readAll()).rejects.toThrow('has been read or closed');
});

it.runIf(Number.parseInt(process.versions.node, 10) >= 24)('works with `await using`', () => {
  const program = `import { openTable } from 'mixsift/io';
    let kept;
    { await using table = await openTable(Buffer.from('a\\n1\\n')); kept = table; }
    await kept.readAll().catch((error) => console.log(error.code));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: ROOT });
  expect(String(printed)).toBe('FILE_ERROR\n');
});
