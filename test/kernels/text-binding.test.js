import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NUMBER_BYTES, textKernelsFor } from '../../dist/kernels/text-kernels.js';
import { property } from '../support/properties.js';

const kernels = textKernelsFor('native');
const { splitRows } = kernels;
const [COMMA, POINT, NEWLINE] = Buffer.from(',.\n');

/** Returns how many cells are not plain. */
function parseNumbers(bytes, bounds, width, column, mark, numbers) {
  const [columns, left] = [Int32Array.of(column), new Uint32Array(1)];
  kernels.readCells(bytes, bounds, width, 0, columns, Uint8Array.of(mark), [], numbers, new Uint32Array(0), left);
  return left[0];
}

function joinRows(...rows) {
  const length = new Int32Array(1);
  kernels.joinRows(...rows, length);
  return length[0];
}

it.each([
  ['.', /^-?(\d+\.?\d*|\.\d+)$/],
  [',', /^-?(\d+,?\d*|,\d+)$/],
  ['\0', /^-?\d+$/],
])(
  'reads a short cell as JavaScript does if it is a plain number with the mark %j, and leaves it otherwise',
  (mark, plain) => {
    const unit = fc.constantFrom(...'00123456789999.,-/:\xba');
    const cells = fc.sample(fc.string({ unit, minLength: 1, maxLength: 10 }), { seed: 1, numRuns: 30_000 });
    const bounds = new Int32Array(2 * cells.length);
    for (const [i, { length }] of cells.entries()) {
      const start = bounds[2 * i - 1] ?? 0;
      bounds.set([start, start + length + 1], 2 * i);
    }
    const numbers = new Float64Array(cells.length);
    parseNumbers(Buffer.from(cells.join('\n'), 'latin1'), bounds, 1, 0, mark.charCodeAt(0), numbers);
    const expected = (cell) => (plain.test(cell) ? Number(cell.replace(',', '.')) : Infinity);
    expect(cells.filter((cell, i) => !Object.is(numbers[i], expected(cell)))).toEqual([]);
  },
);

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
    joinRows(bytes, given, width, COMMA, new Float64Array(rows).fill(Math.PI), text.subarray(0, 60));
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
