// The addon's way through CSV and NDJSON, held to the general code's, and its dictionaries to the text itself.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCodedBatches } from '../../dist/io/batches.js';
import { Input } from '../../dist/io/input.js';
import { SplitJsonBlock } from '../../dist/io/json/split-block.js';
import { NumberReader } from '../../dist/io/numbers.js';
import { openFile } from '../../dist/io/open.js';
import { OverlappedOutput } from '../../dist/io/overlap.js';
import { BOOLEAN, DOUBLE } from '../../dist/io/values.js';
import { openWriter } from '../../dist/io/writer.js';
import { property } from '../support/properties.js';

const ADDED = [
  { name: 'score', type: DOUBLE },
  { name: 'flag', type: BOOLEAN },
];
const SCORES = [0.1, -0, NaN, Infinity, -1e21, 1e-7];

async function* chunksOf(texts) {
  for (const text of texts) yield Buffer.from(text, 'latin1');
}

/** Everything that the command takes from these chunks, and what it writes. The second item counts native rows. */
async function throughPipeline(chunks, { numeric, text, format }, backend, threads) {
  const table = await openFile(new Input(chunksOf(chunks), 'a'), { backend, threads });
  const [rows, bad, pieces] = [[], [], []];
  const write = (bytes) => void pieces.push(Buffer.from(bytes));
  const sink = { write, writeAsync: write, drain() {} };
  const output = threads > 1 ? new OverlappedOutput(sink, threads) : sink;
  const writer = await openWriter(format, output, { source: table, added: ADDED });
  const readers = Object.fromEntries(numeric.map((name) => [name, new NumberReader('.', true)]));
  const reading = { table, threads, readerOf: (name) => readers[name], onBadRow: (row) => bad.push(row) };
  let native = 0;
  for await (const { block, columns, release } of readCodedBatches(reading, { numeric, text })) {
    if (block.cells !== undefined) native += block.rows;
    for (const [i, line] of block.lines.entries())
      rows.push([line, ...Object.values(columns).map((values) => values.at(i))]);
    const added = [block.lines.map((line) => SCORES[line % SCORES.length]), Uint8Array.from(block.lines, (n) => n % 2)];
    writer.write({ block, columns, added });
    release?.();
  }
  await output.flush?.();
  return [{ rows, bad, written: Buffer.concat(pieces).toString('latin1') }, native];
}

async function expectAlike(chunks, request, threads) {
  const [[own, native], [general]] = [
    await throughPipeline(chunks, request, 'native', threads),
    await throughPipeline(chunks, request, 'js', 1),
  ];
  if (JSON.stringify(own) !== JSON.stringify(general)) expect(own).toEqual(general);
  expect(own.rows.slice(-30)).toEqual(general.rows.slice(-30));
  return [own, native];
}

const threads = fc.constantFrom(1, 3);

describe('NDJSON', () => {
  // The addon takes over after the records that show the fields.
  const HEAD = `{"a":1,"b":"x","\xc3\xa9":1,"c":{"d":1,"e":{"f":1}}}\n${'{  }\n'.repeat(1000)}`;
  const REQUEST = { numeric: ['a', 'c.d'], text: ['b', 'é', 'c', 'c.e.f'], format: 'ndjson' };
  const space = fc.constantFrom('', '', '', '', ' ', '\t ');
  const key = fc.constantFrom(...'abcdefg', '\\u0061', '\xc3\xa9', '\\u00e9', 'score', '\\u0073core', '', '\\"');
  // biome-ignore format: a list of samples
  const scalar = fc.constantFrom(
    '1', '1.0', '-0', '-12.5', '1e2', '1e999', '1e-999', '12345678901234567890', '0.1234567890123456789', 'null', 'true',
    '""', '" x "', '"x"', '"1.5"', '"1,5"', '" 2"', '"NA"', '"null"', '"\\u0031"', '"a\\"},\\\\"', '"\xc3\xa9"', '[]', '[1, {"a":2}]',
  );
  const flaw = fc.constantFrom('NaN', '01', '1.', '"\xe9"', '"\\ud800"', '"\t"', '"\\x"', '\r1', '1,', '', '1}{');
  const objectOf = (value) =>
    fc
      .array(fc.tuple(space, key, space, space, value, space), { maxLength: 4 })
      .map((members) => `{${members.map(([s, name, t, u, item, v]) => `${s}"${name}"${t}:${u}${item}${v}`)}}`);
  const value = fc.oneof({ weight: 30, arbitrary: scalar }, flaw);
  const record = objectOf(fc.oneof(value, value, objectOf(fc.oneof(value, objectOf(value)))));
  const line = fc
    .tuple(space, fc.oneof({ weight: 12, arbitrary: record }, scalar, space), fc.constantFrom('\n', '\n', ' \r\n'))
    .map((parts) => parts.join(''));

  property(
    'parsing',
    'any lines give the same rows, bad rows and output as the general code',
    60,
    fc.array(line, { minLength: 5, maxLength: 25 }),
    fc.integer({ min: 10, max: 200 }),
    threads,
    async (lines, size, count) => {
      await expectAlike([HEAD, ...lines.join('').match(new RegExp(`[^]{1,${size}}`, 'g'))], REQUEST, count);
    },
  );

  // A line that is like the one before but for its values is not parsed. The last lines of a chunk always are.
  property(
    'parsing',
    'so do lines that differ only in their values',
    40,
    fc.array(
      fc.tuple(fc.oneof(scalar, fc.string({ unit: fc.constantFrom(...'0019..--e"\\tx'), maxLength: 5 })), value),
      { minLength: 12 },
    ),
    async (pairs) => {
      const lineOf = ([a, b]) => `{"a": ${a},"g":${b},"b":${b} }\n`;
      const chunks = pairs.map((pair) => lineOf([1, 1]) + lineOf(pair) + lineOf([1, 1]).repeat(2));
      await expectAlike([HEAD, ...chunks], REQUEST, 1);
    },
  );

  it('finds nested values and escaped keys natively, and writes before the last bracket', async () => {
    const lines = [' { "c" : {"e":{"f":1.0},"d":"2.5"} , "\\u00e9":" \\u00fc " }\r\n', '\n{ }\n'];
    const [{ rows, written }, native] = await expectAlike([HEAD, ...lines], REQUEST, 1);
    expect(native).toBe(2);
    expect(rows.slice(-2)).toEqual([
      [1002, NaN, 2.5, '', 'ü', '{"e":{"f":1.0},"d":"2.5"}', '1'],
      [1004, NaN, NaN, '', '', '', ''],
    ]);
    expect(written.split('\n').slice(-3, -1)).toEqual([
      '{ "c" : {"e":{"f":1.0},"d":"2.5"} , "\\u00e9":" \\u00fc ","score":0.1,"flag":false}',
      '{"score":null,"flag":false}',
    ]);
  });

  it('counts lines on past one that is too long for the addon, and takes over again', async () => {
    const long = `{"b":"${'x'.repeat(3 << 20)}"}\n`;
    const [{ rows }, native] = await expectAlike([HEAD, long, '{"a":7}\n'], REQUEST, 3);
    expect([rows.at(-2)[3].length, rows.at(-1).slice(0, 2), native]).toEqual([3 << 20, [1003, 7], 1]);
  });

  it('leaves objects among arrays to the general code, which refuses them', async () => {
    const table = await openFile(new Input(chunksOf(['[1,2]\n'.repeat(1500), '{"column_1":2}\n']), 'a'), {});
    const blocks = [];
    for await (const block of table.blocks) blocks.push(block);
    expect(blocks.some((block) => block instanceof SplitJsonBlock)).toBe(false);
    expect(blocks.at(-1).badRows).toMatchObject([{ line: 1501, reason: expect.stringContaining('expected an array') }]);
  });
});

describe('CSV', () => {
  const REQUEST = { numeric: ['a'], text: ['b', 'c'], format: 'csv' };
  // Rows of these end on either side of the 64 bytes that the addon takes at a time.
  const text = fc.string({ unit: fc.constantFrom('x', 'x', ' ', 'y'.repeat(7), 'z'.repeat(31), '\xe9'), maxLength: 5 });
  const cell = fc.oneof(
    { weight: 9, arbitrary: text },
    text.map((inner) => `"${inner},""\n"`),
    fc.constantFrom('"', ','),
  );
  const row = fc
    .tuple(fc.constantFrom('1', '-2.50', '', ' 3', '"4"', 'NA', 'x'), cell, cell, fc.constantFrom('\n', '\r\n', '\n\n'))
    .map(([a, b, c, ending]) => `${a},${b},${c}${ending}`);

  property(
    'parsing',
    'long rows give the same rows, bad rows and output as the general code',
    100,
    fc.array(row, { minLength: 3, maxLength: 20 }),
    threads,
    async (rows, count) => {
      await expectAlike([`a,b,c\n${'1,x,y\n'.repeat(20)}${rows.join('')}`], REQUEST, count);
    },
  );

  it.each([1, 3])('keeps one list for categories, and bounds that of ids, on %i threads', async (count) => {
    const ids = Array.from({ length: 180_000 }, (_, i) => `${'p'.repeat(i % 1000 === 0 ? 5000 : i % 9)}${i}`);
    const bytes = Buffer.from(`id,kind\n${ids.map((id, i) => `${id},k${i % 7}\n`).join('')}`);
    const table = await openFile(new Input(bytes, 'a'), {});
    const [idLists, kindLists] = [new Set(), new Set()];
    let [done, wrong] = [0, 0];
    const request = { numeric: [], text: ['id', 'kind'] };
    for await (const { columns, release } of readCodedBatches({ table, threads: count }, request)) {
      const { id, kind } = columns;
      for (let i = 0; i < id.length; i++, done++) if (id.at(i) !== ids[done] || kind.at(i) !== `k${done % 7}`) wrong++;
      idLists.add(id.labels);
      kindLists.add(kind.labels);
      release?.();
    }
    expect([done, wrong, [...kindLists].map(({ length }) => length)]).toEqual([ids.length, 0, [7]]);
    expect(Math.max(...[...idLists].map(({ length }) => length))).toBeLessThanOrEqual(2 ** 17);
  });
});
