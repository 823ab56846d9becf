import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FieldPicker } from '../../dist/kafka/field-picker.js';
import { sortRecords } from '../../dist/kafka/rows.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { readOptions } from '../../dist/outliers/options.js';
import { Schema } from '../../dist/outliers/schema.js';

// "Aa" and "BB" have the same hash.
const NAMES = ['x', 'host', 'é', 'Aa', 'BB'];
const picker = new FieldPicker(NAMES, ['score']);
const picked = (json) => (picker.pick(Buffer.from(json)) ? [...picker.values] : 'declined');

function parsed(bytes) {
  try {
    const fields = JSON.parse(bytes.toString());
    return isUtf8(bytes) && fields.constructor === Object ? NAMES.map((name) => fields[name]) : 'declined';
  } catch {
    return 'declined';
  }
}

const objects = fc
  .tuple(
    fc.dictionary(fc.constantFrom(...NAMES, 'other', 'xx', ''), fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }), {
      minKeys: 1,
    }),
    fc.constantFrom('', ' ', '\t\r\n'),
  )
  .map(([fields, indent]) => JSON.stringify(fields, null, indent));

it('reads what JSON.parse reads', () => {
  fc.assert(
    fc.property(objects, (json) => void expect(picked(json)).toEqual(parsed(Buffer.from(json)))),
    { numRuns: 100 },
  );
});

it('gives every way to write a number the double that JSON.parse gives it', () => {
  const numbers = fc.stringMatching(/^-?(0|[1-9]\d{0,9})(\.\d{1,10})?([eE][-+]?\d{1,3})?$/);
  fc.assert(
    fc.property(numbers, (text) => Object.is(picked(`{"x":${text}}`)[0], JSON.parse(text))),
    { numRuns: 2000 },
  );
});

it('accepts nothing that JSON.parse refuses or reads otherwise, whichever byte is changed, added or dropped', () => {
  const sample = Buffer.from(
    ' {"x": -10.5e+2,"host":"a\\"\\u00e9é","o":[0,true,{"a":null,"b":[]},{}],"é":false,"x":0.25} ',
  );
  const bytes = [...Buffer.from('\0\t\n\f "+,-./019:E[\\]aeu{}'), 0x80, 0xc3, 0xff].map((byte) => Buffer.of(byte));
  const accepted = [];
  for (let at = 0; at <= sample.length; at++) {
    for (const middle of [...bytes, Buffer.of()]) {
      for (const rest of [at, at + 1, sample.length]) {
        const json = Buffer.concat([sample.subarray(0, at), middle, sample.subarray(rest)]);
        if (picker.pick(json)) accepted.push([json, [...picker.values]]);
      }
    }
  }
  expect(accepted.length).toBeGreaterThan(300);
  expect(accepted.map(([, values]) => values)).toEqual(accepted.map(([json]) => parsed(json)));
});

it.each([
  ['a shunned name', '{"x":1,"score":2}'],
  ['a name with an escape', '{"\\u0078":1}'],
  ['great depth', `{"o":${'['.repeat(100_000)}${']'.repeat(100_000)}}`],
])('leaves %s to JSON.parse', (_, json) => {
  expect(picked(json)).toBe('declined');
});

it('rejects numbers in text and reads only top-level fields, however a record is parsed', () => {
  const schema = new Schema(readOptions({ numeric: ['ms', 'a.b'] }), kernelsFor('js'));
  // A field named like a result takes the record to JSON.parse.
  const texts = ['"ms":"12"', '"ms":true', '"ms":1,"a":{"b":2}'].flatMap((text) => [
    `{${text}}`,
    `{${text},"score":0}`,
  ]);
  const records = texts.map((text) => ({ key: null, value: Buffer.from(text), headers: [] }));
  const { rejects, batch } = sortRecords(records, schema, 1e6);
  expect(rejects.map(({ error }) => error.code)).toEqual(Array(4).fill('INVALID_VALUE'));
  expect(batch.numeric.map((column) => [...column])).toEqual([
    [NaN, NaN],
    [1, 1],
  ]);
});
