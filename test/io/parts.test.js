import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as arrow from 'apache-arrow';
import { openTable, writeTable } from 'mixsift/io';
import { describe, expect, it } from 'vitest';
import { tableRows } from '../report/support.js';
import { sandbox, toCsv } from '../support/cli.js';
import { Random, range } from '../support/data.js';
import { failureOf } from '../support/tables.js';

function folderOf(files) {
  const box = sandbox();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(box.path(name)), { recursive: true });
    writeFileSync(box.path(name), content);
  }
  return box;
}

const readAll = async (source, options) => (await openTable(source, options)).readAll();
const xIn = async (source) => [...(await readAll(source, { numeric: ['x'] })).x];

it('reads a folder, a glob or a list in the order of the names, and matches columns by name', async () => {
  const box = folderOf({
    'out/part-10.csv': 'kind;x\nc;4\n',
    'out/part-2.csv.gz': gzipSync('Title\n\nkind,x\nb,3\n'),
    'out/part-1.csv': 'x,kind\n1,a\n2,a',
    'out/part-3.csv': '',
    'out/part-4.csv': 'x,kind\n',
    'out/_SUCCESS': '{"done":true}',
    'out/.part-1.csv.crc': 'crc',
    'out/_temporary/part-0.csv': 'x,kind\n9,z\n',
  });
  const shellGlob = readdirSync(box.path('out')).filter((name) => /^part|^_S/.test(name));
  for (const source of ['out', 'out/', 'out/*', '**/part-*', shellGlob.map((name) => `out/${name}`)]) {
    const paths = Array.isArray(source) ? source.map(box.path) : box.path(source);
    const table = await openTable(paths, { numeric: ['x'], categorical: ['kind'] });
    expect(await table.readAll()).toEqual({ x: Float64Array.of(1, 2, 3, 4), kind: [...'aabc'] });
    expect(table.notes).toEqual([expect.stringMatching(/part-2.csv.gz: Skipped 2 lines/)]);
  }
});

it('reads parts with no header, and a file whose name looks like a glob', async () => {
  const box = folderOf({ 'a/0.csv': 'a,1\nb,2\n', 'a/1.csv': 'c,NA\n', 'b[1].csv': 'x\n7\n' });
  expect((await readAll(box.path('a'), { categorical: ['column_1'] })).column_1).toEqual([...'abc']);
  expect(await xIn([box.path('b[1].csv'), box.path('b[1].csv')])).toEqual([7]);
});

describe.each(['csv', 'ndjson', 'parquet', 'arrow'])('with parts in %s', (format) => {
  it('makes a column of each key=value folder, and writes every format', async () => {
    const box = sandbox();
    const parts = { 'month=10/city=__HIVE_DEFAULT_PARTITION__': [3.5], 'month=2/city=S%C3%A3o%2FP': [1.5, 2.5] };
    for (const [folder, x] of Object.entries(parts)) {
      mkdirSync(box.path(`t/${folder}`), { recursive: true });
      await writeTable(box.path(`t/${folder}/part.${format}`), { x });
    }
    for (const to of ['csv', 'ndjson', 'parquet', 'arrow']) {
      const table = await openTable(box.path('t'));
      expect([table.names, table.numeric]).toEqual([['x', 'month', 'city'], ['x']]);
      await table.writeTo(box.path(`out.${to}`), ({ x }) => ({ twice: x.map((value) => 2 * value) }));
      expect(await readAll(box.path(`out.${to}`), { numeric: ['x', 'month', 'twice'], categorical: ['city'] })).toEqual(
        {
          x: Float64Array.of(1.5, 2.5, 3.5),
          month: Float64Array.of(2, 2, 10),
          twice: Float64Array.of(3, 5, 7),
          city: ['São/P', 'São/P', ''],
        },
      );
    }
  });
});

it('gives JSON the fields of all its files', async () => {
  const box = folderOf({ 'j/a.json': '{"x":1}\n'.repeat(1500), 'j/b.json': '', 'j/c.json': '{"y":"late","x":2}\n' });
  await (await openTable(box.path('j'))).writeTo(box.path('out.csv'));
  expect(box.read('out.csv')).toBe(`x,y\n${'1,\n'.repeat(1500)}2,late\n`);
});

it('finds one unit for the INT96 timestamps of all its files', async () => {
  const far = readFileSync(new URL('../fixtures/pyarrow/int96.parquet', import.meta.url));
  // The Julian days of 9999-12-31 and 0001-01-01 become that of 1970-01-01.
  const day = (number) => Buffer.from(Int32Array.of(number).buffer);
  const near = Buffer.from(far);
  for (const number of [5_373_484, 1_721_426]) near.set(day(2_440_588), near.indexOf(day(number)));
  const box = folderOf({ 'p/a.parquet': near, 'p/b.parquet': far });
  await (await openTable(box.path('p'))).writeTo(box.path('out.arrow'));
  const { values } = arrow.tableFromIPC(box.read('out.arrow', null)).getChild('far').data[0];
  expect([values[0], values[3]]).toEqual([86_399_999_999n, 253_402_300_799_999_999n]);
});

const arrowOf = (x) => arrow.tableToIPC(arrow.tableFromArrays({ x }));

it.each([
  [{ a: 'x,y\n1,2\n', b: 'x,z\n1,2\n' }, /b has no column "y", which .*a has$/],
  [{ a: 'x,y\n1,2\n', b: 'x,y,z\n1,2,3\n' }, /b has a column "z", which .*a lacks$/],
  [{ 'k=1/a': 'x\n1\n', z: 'x\n1\n' }, /z has no column "k"/],
  [{ a: 'x\n1\n', b: '{"x":1}\n' }, /b is JSON, but .*a is delimited text/],
  [
    { a: arrowOf(Int32Array.of(1)), b: arrowOf(Float64Array.of(1)) },
    /b has float64 in column "x", where .*a has int32$/,
  ],
  [{ a: 'x\n1\n2\n', b: 'x\n1\n\nmany\n' }, /b, line 4: expected a number/],
  [{ a: '', _SUCCESS: '' }, /is empty/],
  [{ _SUCCESS: '' }, /there is no file to read in/],
  [{ a: 'x\n1\n', '_delta_log/0.json': '{}' }, /is a Delta Lake table/],
])('refuses bad folder %#', async (files, message) => {
  expect(await failureOf(xIn(folderOf(files).path('')))).toMatchObject({
    name: 'MixsiftError',
    message: expect.stringMatching(message),
  });
});

it('says that a glob matches nothing, and that a file is absent', async () => {
  const box = folderOf({ 'a.csv': 'x\n1\n' });
  expect((await failureOf(xIn(box.path('*.tsv')))).message).toMatch(/^there is no file that matches/);
  expect((await failureOf(xIn([box.path('a.csv'), box.path('b.csv')]))).message).toMatch(
    /^cannot read .*b.csv: no such/,
  );
});

describe('on the command line', () => {
  it("names an odd row's file and its own line in a report", () => {
    const x = range(200).map((i) => Math.sin(i * i));
    const box = folderOf({ 'in/a.csv': toCsv({ x }), 'in/b.csv': toCsv({ x: x.with(5, 900.5) }) });
    box.run('outliers in --report page.html');
    expect(tableRows(box.read('page.html'))[0][0]).toBe('in/b.csv:7');
  });

  const random = new Random(3);
  const partOf = (odd) => toCsv({ x: range(200).map((row) => odd[row] ?? random.normal().toFixed(3)) });
  const files = { 'in/a.csv': partOf({}), 'in/b.csv': partOf({ 10: 'many', 150: 40 }) };

  it('names the file of each odd or bad row', () => {
    const box = folderOf(files);
    const { stdout, stderr } = box.run('outliers in --top 1 --format ndjson --on-error skip --rejects bad.ndjson');
    expect(JSON.parse(stdout)).toMatchObject({ x: 40, line: 152, file: 'in/b.csv' });
    expect(JSON.parse(box.read('bad.ndjson'))).toMatchObject({ line: 12, file: 'in/b.csv', row: 'many' });
    expect(stderr).toContain('The first is line 12 of in/b.csv');
    expect(box.run('outliers in/b.csv in/a.csv --top 1 --on-error skip').stdout).toContain('in/b.csv:152');
  });

  it('reads the files twice as it would one', () => {
    const box = folderOf({ ...files, 'all.csv': files['in/a.csv'] + files['in/b.csv'].slice(2) });
    const [parts, whole] = ['in/*.csv', 'all.csv'].map((input) => box.run(`clusters ${input} --on-error skip`).stdout);
    expect([parts, whole.split('\n').length]).toEqual([whole, 401]);
  });

  it('will not write over one of them', () => {
    const { status, stderr } = folderOf(files).run('changes in --output in/b.csv');
    expect([status, stderr]).toEqual([2, expect.stringContaining('--output would overwrite the input')]);
  });
});
