// The addon's Parquet decoders and its printing, against the JavaScript that stands in for them.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDeltas, readerOf, readRuns } from '../../dist/io/parquet/runs.js';
import { unpackZstd } from '../../dist/io/unpack.js';
import { ValueBlock } from '../../dist/io/value-block.js';
import { BOOLEAN, DOUBLE, INT32, INT64, TEXT, UNITS } from '../../dist/io/values.js';
import { openWriter } from '../../dist/io/writer.js';
import { typedKernelsFor } from '../../dist/kernels/typed-kernels.js';
import { TYPED_CALLS } from '../support/native-calls.js';
import { property } from '../support/properties.js';

const kernels = typedKernelsFor('native');

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return error.message;
  }
}

const varint = (number) => (number < 128n ? [Number(number)] : [Number(number % 128n) + 128, ...varint(number / 128n)]);
const noise = fc.uint8Array({ minLength: 300, maxLength: 300 });

property(
  'binding',
  'runs, whole or damaged, are the same on both backends',
  1500,
  fc.integer({ min: 0, max: 32 }),
  fc.array(fc.tuple(fc.nat(19), noise), { maxLength: 4 }),
  fc.nat(90),
  fc.oneof(fc.constant(0), fc.nat(20)),
  (width, runs, count, cut) => {
    const whole = runs.flatMap(([header, bytes]) => [
      header,
      ...bytes.subarray(0, header % 2 === 1 ? (header >> 1) * width : Math.ceil(width / 8)),
    ]);
    const bytes = Uint8Array.from(whole.slice(0, whole.length - cut));
    for (const List of width <= 8 ? [Uint8Array, Uint32Array] : [Uint32Array]) {
      const [ours, theirs] = [new List(count), new List(count)];
      const highest = (List === Uint8Array ? kernels.readLevels : kernels.readIndexes)(bytes, width, ours);
      const expected = outcomeOf(() => readRuns(bytes, width, theirs, undefined));
      if (typeof expected === 'string') expect(highest).toBe(-1);
      else expect([highest, ours.join()]).toEqual([expected, theirs.join()]);
    }
  },
);

property(
  'binding',
  'deltas are the sums that they stand for',
  300,
  fc.constantFrom(Int32Array, BigInt64Array),
  fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }),
  fc.array(fc.tuple(fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }), fc.nat(64), noise), { minLength: 1, maxLength: 3 }),
  fc.nat(31),
  (List, first, blocks, unused) => {
    const bits = 8 * List.BYTES_PER_ELEMENT;
    const signed = (zigZag) => (BigInt.asUintN(bits, zigZag) >> 1n) ^ -(zigZag & 1n);
    const count = 32 * blocks.length + 1 - unused;
    const [bytes, sums] = [[32, 1, count, ...varint(BigInt.asUintN(bits, first))], [signed(first)]];
    for (const [least, given, random] of blocks) {
      const width = given % (bits + 1);
      bytes.push(...varint(BigInt.asUintN(bits, least)), width, ...random.subarray(0, 4 * width));
      const packed = BigInt(`0x${Buffer.from(random).reverse().toString('hex')}`);
      for (let i = 0; i < 32; i++)
        sums.push(sums.at(-1) + signed(least) + BigInt.asUintN(width, packed >> BigInt(i * width)));
    }
    const expected = sums.slice(0, count).map((sum) => BigInt.asIntN(bits, sum));
    const ours = new List(count);
    expect(kernels.readDeltas(Uint8Array.from(bytes), bits / 8, new Uint8Array(ours.buffer))).toBe(bytes.length);
    expect(ours.join()).toBe(expected.join());
    expect(readDeltas(readerOf(Uint8Array.from(bytes)), new List(count), undefined).join()).toBe(expected.join());
    expect(kernels.readDeltas(Uint8Array.from(bytes.slice(0, -1)), bits / 8, new Uint8Array(ours.buffer))).toBe(-1);
  },
);

it('unpacks Snappy and zstd only to their exact size', () => {
  for (const [name, text] of Object.entries({ unpackSnappy: 'abcabcabc', unpackZstd: 'abc' })) {
    const [bytes, unpacked] = TYPED_CALLS[name]();
    expect([kernels[name](bytes, unpacked), Buffer.from(unpacked).toString()]).toEqual([true, text]);
    for (const length of [text.length - 1, text.length + 1])
      expect(kernels[name](bytes, new Uint8Array(length))).toBe(false);
    expect(kernels[name](bytes.subarray(0, -1), unpacked)).toBe(false);
  }
});

it('unpacks a zstd frame of the one byte 1 on both backends', () => {
  const frame = Buffer.from('28b52ffd200109000001', 'hex');
  for (const backend of [kernels, undefined]) expect([...unpackZstd(frame, 1, backend)]).toEqual([1]);
});

async function printed(format, columns, given, rows) {
  const fields = columns.map(([type], j) => ({ name: `é"${j}`, type }));
  const pieces = [];
  const plan = { source: { format: 'parquet', fields, kernels: given }, added: [{ name: 'ours', type: DOUBLE }] };
  const writer = await openWriter(format, { write: (bytes) => pieces.push(bytes) }, plan);
  const block = new ValueBlock(fields, new Float64Array(rows), (j) => columns[j][1]);
  writer.write({ block, added: [new Float64Array(rows).map((_, i) => [NaN, -0, -Infinity, 0.1][i % 4])] });
  return Buffer.concat(pieces).toString();
}

async function expectSameText(columns, rows) {
  for (const format of ['csv', 'tsv', 'ndjson']) {
    const [ours, theirs] = await Promise.all([kernels, undefined].map((each) => printed(format, columns, each, rows)));
    if (ours !== theirs) expect(ours.split('\n')).toEqual(theirs.split('\n'));
  }
}

const ROWS = 12;
const listOf = (List, value) => fc.array(value, { minLength: ROWS, maxLength: ROWS }).map((list) => List.from(list));
const longs = listOf(
  BigInt64Array,
  fc.oneof(
    fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    fc.tuple(fc.integer(), fc.nat(9)).map(([number, zeros]) => BigInt(number) * 10n ** BigInt(zeros)),
  ),
);
const unit = fc.constantFrom(...UNITS);
const always = fc.constant;
const typedValues = fc.oneof(
  fc.tuple(always(DOUBLE), listOf(Float64Array, fc.oneof(fc.double(), fc.integer()))),
  fc.tuple(always({ kind: 'float', bits: 32 }), listOf(Float32Array, fc.float())),
  fc.tuple(
    always(INT32),
    fc.constantFrom(Int8Array, Uint16Array, Int32Array, Uint32Array).chain((List) => listOf(List, fc.integer())),
  ),
  fc.tuple(
    always(INT64),
    fc.oneof(
      longs,
      longs.map(({ buffer }) => new BigUint64Array(buffer)),
    ),
  ),
  fc.tuple(fc.record({ kind: always('decimal'), scale: fc.integer({ min: -2, max: 20 }) }), longs),
  fc.tuple(fc.record({ kind: always('duration'), unit }), longs),
  fc.tuple(fc.record({ kind: always('timestamp'), unit, zone: fc.constantFrom(undefined, 'UTC') }), longs),
  fc.tuple(always({ kind: 'date' }), listOf(Int32Array, fc.oneof(fc.integer(), fc.integer({ min: -8e5, max: 3e6 })))),
  fc.tuple(always(BOOLEAN), listOf(Array, fc.option(fc.boolean()))),
  fc.tuple(
    always(TEXT),
    listOf(Array, fc.option(fc.string({ unit: fc.constantFrom(...'a,"\t\n\\é😀\0 '), maxLength: 40 }))),
  ),
);
const storedColumn = fc
  .tuple(
    typedValues,
    fc.option(listOf(Uint8Array, fc.nat(1))),
    fc.option(listOf(Uint32Array, fc.nat(ROWS)), { freq: 2 }),
  )
  .map(([[type, values], present, indexes]) => {
    const plain = { values, present: Array.isArray(values) ? undefined : (present ?? undefined) };
    return [type, indexes === null ? plain : { dictionary: plain, indexes }];
  });

property(
  'binding',
  'typed columns are printed in the same bytes on both backends',
  250,
  fc.array(storedColumn, { minLength: 1, maxLength: 4 }),
  (columns) => expectSameText(columns, ROWS),
);

it('prints floats of 32 bits as JavaScript does, at powers of two, at ties and anywhere', async () => {
  const powers = Array.from({ length: 133 }, (_, i) => 2 ** (i - 66));
  const ties = Array.from({ length: 64 }, (_, i) => 2 ** (17 + (i % 8)) + (i >> 3) / 8);
  const spread = Array.from({ length: 3000 }, (_, i) => Math.sin(i + 1) * 10 ** (32 * Math.sin(i * i) ** 2 - 14));
  const values = Float32Array.from([...powers, ...ties, ...spread, 0, -0, NaN, Infinity]);
  await expectSameText([[{ kind: 'float', bits: 32 }, { values }]], values.length);
});

it('prints a row that is longer than the room for a piece of text', async () => {
  const values = ['a', 'b'.repeat(3e6), null];
  expect(await printed('csv', [[TEXT, { values }]], kernels, 3)).toBe(`"é""0",ours\na,\n${values[1]},-0\n,-Infinity\n`);
});
