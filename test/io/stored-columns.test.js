// Dictionaries and typed arrays on their way from a file or an Arrow table, against DuckDB and apache-arrow.
import { readFileSync, writeFileSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { OutlierDetector } from 'mixsift';
import { openTable, writeTable } from 'mixsift/io';
import { describe, expect, it } from 'vitest';
import { arrowColumns } from '../../dist/data/arrow.js';
import { Input } from '../../dist/io/input.js';
import { openFile } from '../../dist/io/open.js';
import { Printing } from '../../dist/io/print-call.js';
import { openWriter } from '../../dist/io/writer.js';
import { typedKernelsFor } from '../../dist/kernels/typed-kernels.js';
import { sandbox, sharedFolder } from '../support/cli.js';
import { failureOf, readCells } from '../support/tables.js';

const duck = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
const columnsOf = async (sql) => (await duck.runAndReadAll(sql)).getColumnsObjectJS();
const shared = sharedFolder();

async function duckFile(name, rows, options) {
  await duck.run(`copy (${rows}) to '${shared.path(name)}' (${options})`);
  return shared.path(name);
}

async function blocksOf(source, options = {}) {
  const [table, blocks] = [await openFile(new Input(source, 'a'), options), []];
  for await (const block of table.blocks) blocks.push(block);
  return blocks;
}

const gappy = (value) => `case when hash(i) % 5 = 0 or i between 100 and 300 then null else ${value} end`;
const NUMBERS = {
  few: gappy('(i % 7) / 4'),
  many: gappy('sqrt(i)'),
  long: gappy('-9223372036854775807 + 1234567890123457 * i'),
  fewLong: gappy('(i % 3 - 1) * 9007199254740993'),
  unsigned: gappy('18446744073709551615::ubigint - (1025 * i)::ubigint'),
  short: gappy('(i - 900)::int'),
  price: gappy('(i / 100 - 3)::decimal(9, 2)'),
  fewPrices: gappy('(i % 4 / 100 - 3)::decimal(18, 3)'),
  none: 'null::double',
};
const MIXED = `select ${Object.entries(NUMBERS).map(([name, sql]) => `${sql} as "${name}"`)},
  ${gappy(`[' a ', 'é,"', '', e'x\\ny'][1 + i % 4]`)} as kind, ${gappy(`'é, "' || i`)} as id, ${gappy('i % 3 = 0')} as flag,
  ${gappy(`timestamp '1969-12-31' + to_milliseconds(77777 * i)`)} as moment, ${gappy(`date '1900-02-20' + (i % 20)::int`)} as day
  from range(2500) r(i)`;

describe.each(['compression snappy', 'compression zstd, parquet_version v2'])('Parquet with %s', async (options) => {
  const path = await duckFile(`${options.length}.parquet`, MIXED, `${options}, row_group_size 2048`);

  it.each(['native', 'js'])(
    "has DuckDB's numbers and labels on the %s backend, and again as Arrow",
    async (backend) => {
      const numeric = Object.keys(NUMBERS);
      const doubles = numeric.map((name) => `coalesce("${name}"::varchar::double, 'nan') as "${name}"`);
      const expected = await columnsOf(`select ${doubles}, coalesce(trim(kind), '') as kind from '${path}'`);
      const again = sandbox().path('again.arrow');
      await (await openTable(path, { numeric: [], backend })).writeTo(again);
      for (const source of [path, again]) {
        const batch = await (await openTable(source, { numeric, categorical: ['kind'], backend })).readAll();
        for (const name of Object.keys(expected)) expect(batch[name].join(), name).toBe(expected[name].join());
      }
    },
  );

  it.each(['csv', 'ndjson'])('gives the same %s on both backends, which DuckDB reads back', async (format) => {
    const box = sandbox();
    const extend = ({ many }) => ({ many, isBig: Array.from(many, (value) => value > 9), rank: new Int32Array(many) });
    for (const backend of ['native', 'js'])
      await (await openTable(path, { numeric: ['many'], backend })).writeTo(box.path(`${backend}.${format}`), extend);
    expect(box.read(`native.${format}`)).toBe(box.read(`js.${format}`));
    const reading = format === 'csv' ? 'header, allow_quoted_nulls false' : 'format json';
    await duck.run(`create or replace table back as
      select *, 0::double as mixsift_many, true as isBig, 0 as rank from '${path}' limit 0;
      copy back from '${box.path(`native.${format}`)}' (${reading})`);
    const rows = `select count(*)::int as n from back`;
    const lost = `select count(*)::int from (from '${path}' except all select * exclude (mixsift_many, isBig, rank) from back)`;
    expect((await columnsOf(`${rows} union all ${lost}`)).n).toEqual([2500, 0]);
  });
});

it('keeps one list of labels from one row group of Parquet to the next', async () => {
  const rows = `select ['a', ' b', null][1 + i % 3] as kind from range(40000) r(i)`;
  const blocks = await blocksOf(await duckFile('kinds.parquet', rows, 'row_group_size 32768'));
  const [first, second, third] = blocks.map((block) => block.coded(0));
  for (const { labels } of [second, third]) expect(labels).toBe(first.labels);
  expect(first.labels).toEqual(['a', 'b', '']);
  expect([first, second, third].map((coded) => coded.slice(0, 3).toArray())).toEqual([
    ['a', 'b', ''],
    ['b', '', 'a'],
    ['', 'a', 'b'],
  ]);
});

describe.each(['native', 'js'])('a damaged Parquet page on the %s backend', (backend) => {
  const rows = `select i as x, ['a', 'b', 'c'][1 + i % 3] as kind from range(400) r(i)`;
  const failureIn = async (bytes) => (await failureOf(readCells(bytes, { backend }))).message;

  it('is refused for an index beyond its dictionary, but only if its column is asked for', async () => {
    const bytes = readFileSync(await duckFile('index.parquet', rows, 'compression uncompressed'));
    // These are the indexes 0, 1, 2, 0 and so on, in two bits each. They become 3.
    bytes[bytes.indexOf('244992', 0, 'hex')] = 0xff;
    expect(await failureIn(bytes)).toMatch(/damaged.*column "kind", rows 1 to 400: an index is beyond its dictionary/);
    expect((await (await openTable(bytes, { numeric: ['x'], backend })).readAll()).x[399]).toBe(399);
  });

  it('is refused for a Snappy copy from before its start', async () => {
    const path = await duckFile('copy.parquet', rows, 'compression snappy');
    const bytes = readFileSync(path);
    // The page of 3,207 bytes starts with its length, and then with what must be a literal.
    bytes[bytes.indexOf('8719', 0, 'hex') + 2] = 0xfe;
    expect(await failureIn(bytes)).toMatch(/damaged.*column "x", rows 1 to 400: /);
  });
});

const KINDS = Array.from({ length: 300 }, (_, i) => ['a', null, 'é,', '', 'b'][(i * i + (i >> 3)) % 5]);
const x = Float64Array.from(KINDS, (_, i) => Math.sin(i));
const apacheTable = (from, to, List = arrow.Int32) =>
  new arrow.Table({
    x: arrow.makeVector(x.slice(from, to)),
    kind: arrow.vectorFromArray(KINDS.slice(from, to), new arrow.Dictionary(new arrow.Utf8(), new List(), 0)),
  });

it("keeps one list of labels for the batches that share an Arrow file's dictionary", async () => {
  const whole = apacheTable(0, 300, arrow.Int8);
  const blocks = await blocksOf(arrow.tableToIPC(whole.slice(0, 104).concat(whole.slice(104)), 'file'));
  expect(blocks.map(({ rows }) => rows)).toEqual([104, 196]);
  expect(blocks[1].coded(1).labels).toBe(blocks[0].coded(1).labels);
  expect(blocks.flatMap((block) => block.texts(1))).toEqual(KINDS);
});

it('refuses an Arrow index that is beyond its dictionary', async () => {
  for (const index of [4, -1]) {
    const table = apacheTable(0, 300);
    table.getChild('kind').data[0].values[0] = index;
    const { message } = await failureOf(readCells(arrow.tableToIPC(table)));
    expect(message).toMatch(/damaged.*column "kind", rows 1 to 300: an index is beyond its dictionary/);
  }
});

describe.each([
  ['apache-arrow', () => apacheTable(0, 300)],
  ['apache-arrow, sliced', () => apacheTable(0, 300).slice(0, 13).concat(apacheTable(0, 300).slice(13))],
  ['apache-arrow, with two dictionaries', () => apacheTable(0, 101).concat(apacheTable(101, 300))],
  ['Flechette', () => flechette.tableFromIPC(arrow.tableToIPC(apacheTable(0, 300)))],
])('a dictionary in a table of %s', (_, tableOf) => {
  it('is coded, and scored as its strings are', () => {
    expect(arrowColumns(tableOf(), ['kind']).kind.toArray()).toEqual(KINDS.map((kind) => kind ?? ''));
    const scores = (table) => new OutlierDetector({ numeric: ['x'], categorical: ['kind'] }).updateBatch(table).score;
    expect(scores(tableOf())).toEqual(scores({ x, kind: KINDS }));
  });

  it('is written with its nulls apart from its empty strings', async () => {
    const path = sandbox().path('kinds.parquet');
    await writeTable(path, tableOf());
    expect((await columnsOf(`select kind from '${path}'`)).kind).toEqual(KINDS);
  });
});

it('prints the same rows in the background, even where they outgrow the room that was guessed', async () => {
  const box = sandbox();
  const rows = `select sin(i) as x, timestamptz '2025-03-14 10:00:00.5+00' + to_seconds(i) as moment,
    ['a', 'b,c', null][1 + i % 3] as kind from range(300) r(i)`;
  const path = await duckFile('background.parquet', rows, 'compression snappy');
  for (const format of ['csv', 'ndjson']) {
    const [table, blocks] = [await openFile(new Input(path, 'a'), {}), await blocksOf(path)];
    const pieces = [];
    const output = { write: (bytes) => pieces.push(bytes), writeLater: (bytes) => pieces.push(bytes) };
    const writer = await openWriter(format, output, { source: table, added: [] });
    writer.write({ block: blocks[0], added: [] });
    expect(pieces.at(-1)).toBeInstanceOf(Promise);
    await (await openTable(path, { numeric: [], backend: 'js' })).writeTo(box.path(`js.${format}`));
    expect(Buffer.concat(await Promise.all(pieces)).toString()).toBe(box.read(`js.${format}`));
  }
  const numbers = { kind: 'double', values: Float64Array.from({ length: 99 }, (_, i) => i / 7) };
  const text = await new Printing(typedKernelsFor('native'), [numbers], false, Buffer.from(',')).inBackground(500);
  expect(Buffer.from(text).toString()).toBe(`${numbers.values},`);
});

it('reads plain pages of text, ASCII or not, and refuses a length that leads out of one', async () => {
  for (const start of ['id ', 'é ', 'x'.repeat(130)]) {
    const rows = `select case when i % 9 > 0 then '${start}' || i end as id from range(300) r(i)`;
    const path = await duckFile('texts.parquet', rows, 'compression uncompressed');
    expect((await readCells(readFileSync(path))).rows.map(([, id]) => id)).toEqual((await columnsOf(rows)).id);
  }
  const rows = `select 'id ' || i as id from range(60) r(i)`;
  const bytes = readFileSync(await duckFile('texts.parquet', rows, 'compression uncompressed'));
  bytes[bytes.indexOf('id 59') - 4] = 6;
  expect((await failureOf(readCells(bytes))).message).toMatch(
    /column "id", rows 1 to 60: a value has an impossible length/,
  );
});

it.each([1, 5, 8, 9])('reads decimals of %i bytes as DuckDB does', async (length) => {
  const most = 10n ** BigInt(2 * length) - 1n;
  const element = { type: 'FIXED_LEN_BYTE_ARRAY', type_length: length, converted_type: 'DECIMAL', scale: 2 };
  const schema = [
    { name: 'root', num_children: 1 },
    { name: 'price', repetition_type: 'OPTIONAL', precision: 2 * length, ...element },
  ];
  const columnData = [{ name: 'price', data: [most, -most, null, -1n, 0n, most / 7n] }];
  const path = sandbox().path('prices.parquet');
  writeFileSync(path, new Uint8Array(parquetWriteBuffer({ schema, columnData })));
  const { price } = await columnsOf(`select price::varchar as price from '${path}'`);
  const batch = await (await openTable(path, { numeric: ['price'] })).readAll();
  expect([...batch.price]).toEqual(price.map((text) => Number(text ?? NaN)));
});

it('starts a new list of labels rather than keep every id', async () => {
  const rows = `select 'id' || i as id from range(100000) r(i)`;
  const all = (await blocksOf(await duckFile('ids.parquet', rows, 'compression snappy'))).map((block) =>
    block.coded(0),
  );
  expect(Math.max(...all.map(({ labels }) => labels.length))).toBeLessThan(90_000);
  expect(all.flatMap((coded) => coded.toArray()).join()).toBe((await columnsOf(rows)).id.join());
});

it.each(['csv', 'parquet'])(
  'loses nothing on the way to %s while the memory of blocks is used again',
  async (format) => {
    const rows = `select (hash(i) % 100)::double as x, case when hash(i, 1) % 9 > 0 then (hash(i, 2) % 50)::double end as y,
    case when i < 40000 or hash(i, 3) % 9 > 0 then 'k' || hash(i, 4) % 3 end as kind from range(120000) r(i)`;
    const path = await duckFile('reused.parquet', rows, 'row_group_size 32768');
    const box = sandbox();
    const { status, stderr } = box.run(`outliers ${path} --passes 1 --threads 2 --output out.${format}`);
    expect(status, stderr).toBe(0);
    const [given, written] = [await columnsOf(rows), await columnsOf(`from '${box.path(`out.${format}`)}'`)];
    const { score } = new OutlierDetector({ numeric: ['x', 'y'], categorical: ['kind'] }).updateBatch(given);
    const expected = { ...given, score: Array.from(score, (value) => (Number.isNaN(value) ? null : value)) };
    for (const name of Object.keys(expected)) expect(written[name].join() === expected[name].join(), name).toBe(true);
  },
);
