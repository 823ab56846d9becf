import { ChangePointDetector } from 'mixsift';
import { expect, it } from 'vitest';
import { errorOf, range } from '../support/data.js';
import { changesOf, detect, levels, series, shift } from './support.js';

const x = [...series(100, 1, { shape: shift(10, 40) }).x0];
const day = (i) => new Date(Date.UTC(2024, 0, 1 + i));

it('takes a bare list of numbers', () => {
  for (const list of [x, Float32Array.from(x)])
    expect(detect(list).changePoints).toMatchObject([{ index: 40, effects: [{ columns: ['value'] }] }]);
});

it.each([
  ['numbers', (i) => 1900 + i],
  ['big integers', (i) => BigInt(i)],
  ['Dates', day],
  ['ISO dates', (i) => day(i).toISOString().slice(0, 10)],
])('gives back times that are %s', (_, timeAt) => {
  expect(detect({ t: range(100).map(timeAt), x }, { time: 't' }).changePoints).toMatchObject([
    { index: 40, time: timeAt(40) },
  ]);
});

it("sorts times that are out of order, with a warning, and gives the input's rows", () => {
  const warnings = [];
  const records = range(100).map((i) => ({ t: (37 * i) % 100, x: x[(37 * i) % 100] }));
  const { changePoints } = detect(records, { time: 't', onWarning: ({ message }) => warnings.push(message) });
  expect(changePoints).toMatchObject([{ index: 20, time: 40 }]);
  expect(warnings).toEqual([expect.stringMatching(/"t" are out of order/)]);
});

it.each([
  ['a few', (i) => (i === 7 ? 6 : i), /in 2 of 100 rows, first at row 7; such rows keep their order$/],
  ['a clock that is put back', (i) => (i < 38 ? i : i - 6), /in 12 of 100 rows, first at row 38; [^.]*$/],
  ['most', (i) => i >> 2, /in 100 of 100 rows, first at row 1;.*--key.*--every/],
])('keeps the order of repeated times, with a warning: %s', (_, timeAt, message) => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning.message);
  expect(detect({ t: range(100).map(timeAt), x }, { time: 't', onWarning }).changePoints).toMatchObject([
    { index: 40 },
  ]);
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

it('segments each key apart', () => {
  const records = range(100).flatMap((t) => [
    { t, host: 'a', x: x[t] },
    { t, host: 'b', x: x[99 - t] },
    { t, host: 'c', x: 1 },
  ]);
  const { changePoints, segments } = detect(records, { time: 't', key: 'host' });
  expect(changePoints).toMatchObject([
    { key: 'a', index: 120, time: 40 },
    { key: 'b', index: 181, time: 60 },
  ]);
  expect(segments.map(({ key, rows }) => [key, rows])).toEqual([
    ['a', 40],
    ['a', 60],
    ['b', 60],
    ['b', 40],
    ['c', 100],
  ]);
});

it('skips rows with no time, and names the column that costs most rows', () => {
  expect(detect({ t: range(100).with(3, null), x }, { time: 't' })).toMatchObject({
    skippedRows: 1,
    changePoints: [{ index: 40 }],
  });
  const warnings = [];
  changesOf(
    { x, rare: x.map((value, row) => (row % 4 ? NaN : value)) },
    { onWarning: ({ message }) => warnings.push(message) },
  );
  expect(warnings).toEqual([expect.stringMatching(/75 of 100 rows.*"rare"/)]);
});

it.each([
  [{ x: [1, 'two', 3] }, {}, 'INVALID_VALUE', /column "x" at row 1, got "two"/],
  [{ x: [1, 2, Infinity] }, {}, 'INVALID_VALUE', /finite number.*row 2/],
  [{ x: [1, -2] }, { transform: 'log' }, 'INVALID_VALUE', /logarithm.*row 1/],
  [{ x: [1, 2], y: [1] }, {}, 'INVALID_INPUT', /2 values.*"y"/],
  [{ x: [1, 2], t: [1] }, { time: 't' }, 'INVALID_INPUT', /2 values.*"t"/],
  [{ x: [1], t: ['soon'] }, { time: 't' }, 'INVALID_VALUE', /ISO 8601.*"t" at row 0/],
  [{ x: [1], t: [new Date(NaN)] }, { time: 't' }, 'INVALID_VALUE', /"t" at row 0/],
  [{ x: [1], when: [1] }, { numeric: ['x'], time: 'whem' }, 'INVALID_INPUT', /did you mean "when"/],
  [[{ x: 1 }, { x: 2 }], { time: 't' }, 'INVALID_INPUT', /no record has.*"t"/],
  [[{ price: 1 }, { price: 2 }], { numeric: ['prise'] }, 'INVALID_INPUT', /no record has.*did you mean "price"/],
  [[[1, 2]], { time: '0' }, 'INVALID_INPUT', /columns with names/],
  [{ t: [1] }, { time: 't' }, 'INVALID_INPUT', /1 to 64 numeric columns/],
  ['text', {}, 'INVALID_INPUT', /the table/],
  [{ x: levels([1, 30]) }, { count: 1 }, 'INVALID_OPTION', /constant/],
  [{ x }, { method: 'mdl', segmentModel: 'logistic' }, 'INVALID_INPUT', /two values/],
  [{ x, y: x, z: x }, { method: 'mdl', order: 64 }, 'INVALID_OPTION', /at most 63 with 3 columns/],
])('refuses bad input %#', (table, options, code, message) => {
  expect(errorOf(() => detect(table, options))).toMatchObject({ code, message: expect.stringMatching(message) });
});

it.each([
  [{ minsize: 5 }, /did you mean "minSize"/],
  [{ method: 'pelt' }, /"auto" or "mdl" or "cpmm"/],
  [{ minSize: 0 }, /minSize, got 0/],
  [{ count: 3, maxChanges: 2 }, /at most maxChanges/],
  [{ sensitivity: 0 }, /sensitivity/],
  [{ order: 2 }, /only to the mdl method/],
  [{ method: 'cpmm', grid: { components: [1] } }, /from 2 to 32 for components/],
  [{ numeric: ['t'], time: 't' }, /"t" twice/],
])('refuses the options %j', (options, message) => {
  expect(errorOf(() => new ChangePointDetector(options))).toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringMatching(message),
  });
});
