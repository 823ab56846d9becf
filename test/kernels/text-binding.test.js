import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvKernelsFor, NUMBER_BYTES } from '../../dist/kernels/csv-kernels.js';
import { property } from '../support/properties.js';

const { splitRows, parseNumbers, joinRows } = csvKernelsFor('native');
const [COMMA, POINT, NEWLINE] = Buffer.from(',.\n');

it('writes every double as JavaScript does, and reads it back', () => {
  const edges = [
    1e21, 1e20, 1e-6, 1e-7, 1e9, 123456789012, 5e-324, -2.2250738585072014e-308, -0.0000012345678901234567,
  ];
  const doubles = fc.oneof(fc.double(), fc.double({ min: -100, max: 100 }), fc.integer(), fc.float());
  for (const number of [...edges, ...fc.sample(doubles, { seed: 1, numRuns: 20_000 })].filter(Number.isFinite)) {
    const text = Buffer.alloc(NUMBER_BYTES + 1);
    const length = joinRows(Buffer.alloc(0), Int32Array.of(0, 1), 1, COMMA, Float64Array.of(number), text);
    const back = new Float64Array(1);
    parseNumbers(text, Int32Array.of(1, length), 1, 0, POINT, back);
    const written = text.toString('latin1', 1, length - 1);
    if (written !== String(number) || !Object.is(back[0], number)) expect([written, back[0]]).toEqual(['-0', -0]);
  }
});

property(
  'binding',
  'CSV stays within its arrays, whatever the bounds',
  500,
  fc.uint8Array({ maxLength: 30 }),
  fc.int32Array({ maxLength: 12, min: -3, max: 40 }),
  fc.integer({ min: 1, max: 3 }),
  (bytes, given, width) => {
    const rows = Math.floor(given.length / (width + 1));
    expect(parseNumbers(bytes, given, width, 0, POINT, new Float64Array(rows))).toBeLessThanOrEqual(rows);
    const text = new Uint8Array(80);
    try {
      joinRows(bytes, given, width, COMMA, new Float64Array(rows).fill(Math.PI), text.subarray(0, 60));
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError);
    }
    expect(text.subarray(60)).toEqual(new Uint8Array(20));
    expect(splitRows(bytes, given, width, COMMA, NEWLINE, new Int32Array(2)).bytes).toBeLessThanOrEqual(bytes.length);
  },
);

it('refuses arguments of the wrong kind', () => {
  const [bytes, bounds] = [Buffer.from('1\n'), Int32Array.of(0, 2)];
  expect(() => splitRows('1\n', bounds, 1, COMMA, NEWLINE, bounds)).toThrow('a Uint8Array for bytes');
  expect(() => splitRows(bytes, bounds, 0, COMMA, NEWLINE, bounds)).toThrow('for width');
  expect(() => parseNumbers(bytes, bounds, 1, 1, POINT, new Float64Array(1))).toThrow('for column');
  expect(() => parseNumbers(bytes, bounds, 1, 0, POINT, new Float64Array(0))).toThrow('for numbers');
});
