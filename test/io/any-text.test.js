// No text may crash or stall the readers and writers.
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect } from 'vitest';
import { dateReader } from '../../dist/data/written-dates.js';
import { looseNumber } from '../../dist/data/written-numbers.js';
import { damage, damaged, readAndWrite, target } from '../support/damage.js';
import { property, worksOrRefuses } from '../support/properties.js';
import { inPieces, readCells } from '../support/tables.js';

/** Pieces at random, of which one may be repeated so often that a quadratic search shows. */
function textOf(...pieces) {
  const piece = fc.constantFrom(...pieces);
  const run = fc.tuple(piece, fc.constantFrom(2, 30, 3000)).map(([text, count]) => text.repeat(count));
  return fc.string({ unit: fc.oneof({ weight: 30, arbitrary: piece }, run), maxLength: 40, size: 'max' });
}

const NUMBERS = [...'019.,- e$%()', '1,234', '1e999', 'NA', '2025-03-14', '3/4/25', 'Q1', 'Mar', '10:30', 'T', 'Z'];
const csv = textOf(
  ...NUMBERS,
  ...',,;|\t""\n\n\n\r#=ax\0é€\ufeff',
  '\r\n',
  '""',
  '\\',
  '\\"',
  'sep=',
  '__proto__',
  'Total',
);
const json = fc
  .tuple(
    fc.constantFrom('', '[', '{"a":1}\n', '[{"a":1},', '{}\n', '[1]\n', '{\n"a":', '{"a":[{"b":1},{"b":2}'),
    textOf(
      ...'{}[]:,"\\ \n\r01.-e',
      '{"a":',
      '"b":',
      '"__proto__":',
      '}\n',
      '{}',
      '"x"',
      'null',
      'true',
      'NaN',
      '1e999',
      '9'.repeat(20),
    ),
  )
  .map((parts) => parts.join(''));
const records = fc.array(
  fc.dictionary(
    fc.constantFrom('a', 'A', 'b', '', 'a.b', 'score', '__proto__'),
    fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
  ),
  { minLength: 1 },
);
const asLines = (list) => list.map((record) => JSON.stringify(record)).join('\n');

const options = fc.record(
  {
    backend: fc.constantFrom('native', 'js'),
    delimiter: fc.constantFrom(...',; \t\x1e\\'),
    quote: fc.constantFrom('none', ...'"$'),
    decimal: fc.constantFrom('point', 'comma'),
    header: fc.boolean(),
    skipLines: fc.nat(2),
    encoding: fc.constantFrom('utf-8', 'utf-16', 'latin1', 'shift_jis'),
  },
  { requiredKeys: [] },
);
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  latin1: (text) => Buffer.from(text, 'latin1'),
  utf16: (text) => Buffer.from(text, 'utf16le'),
  gzip: gzipSync,
};

property(
  'parsing',
  'any text gives rows or an error of ours',
  300,
  fc.oneof(csv, json, records.map(asLines)),
  fc.constantFrom('utf8', 'utf8', 'utf8', ...Object.keys(ENCODINGS)),
  fc.option(damage, { freq: 2 }),
  fc.option(fc.constantFrom(7, 1000), { freq: 2 }),
  fc.oneof(fc.constant({}), options),
  target,
  (text, encoding, edits, pieceBytes, given, to) => {
    const whole = ENCODINGS[encoding](text);
    const bytes = edits === null || whole.length === 0 ? whole : damaged(whole, edits);
    return readAndWrite(pieceBytes === null ? bytes : inPieces(bytes, pieceBytes), given, to);
  },
);

property(
  'parsing',
  'JSON records have the values that JSON.parse gives them, in any layout',
  100,
  fc.array(
    fc.record({ a: fc.jsonValue({ maxDepth: 2, stringUnit: fc.constantFrom(...'"\\{}[],:\né ') }), b: fc.integer() }),
    { minLength: 2 },
  ),
  fc.constantFrom(
    asLines,
    JSON.stringify,
    (list) => JSON.stringify(list, null, 2),
    (list) => list.map((record) => JSON.stringify(record, null, 1)).join(''),
  ),
  fc.integer({ min: 1, max: 50 }),
  async (list, write, pieceBytes) => {
    const { rows, bad } = await readCells(inPieces(write(list), pieceBytes));
    const read = rows.map(([, a, b], i) => ({ a: typeof list[i].a === 'string' ? a : JSON.parse(a), b: Number(b) }));
    expect([JSON.stringify(read), bad]).toEqual([JSON.stringify(list), []]);
  },
);

property(
  'parsing',
  'a cell is a finite date or none, and a plain number is what JavaScript makes of it',
  500,
  fc.string({ unit: fc.constantFrom(...NUMBERS, ...'/:+2'), maxLength: 6 }),
  (text) => {
    if (/^-?\d+(\.\d+)?(e[-+]?\d{1,9})?$/.test(text)) expect(looseNumber(text)).toBe(Number(text));
    return worksOrRefuses(() => expect(Number.isFinite(dateReader([text], 'a')(text)?.value ?? 0)).toBe(true));
  },
);
