import { OutlierDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { BACKENDS, clusters, errorOf, labels, range, sameBytes } from '../support/data.js';

it.each([
  [null, 'expected an object for options, got null'],
  [{ components: 33 }, 'for components, got 33'],
  [{ numeric: [] }, 'at least one column name'],
  [{ numeric: 'a' }, 'expected an array of column names for numeric, got "a"'],
  [{ numeric: ['a'], categorical: ['a'] }, '"a" twice'],
  [{ numeric: range(257).map(String) }, 'at most 256 columns'],
  [{ numeric: ['a'], componets: 2 }, 'unknown option "componets"; did you mean "components"?'],
  [{ numeric: ['a'], zzz: 2 }, 'the options are numeric, categorical'],
  [{ numeric: ['a'], components: 33 }, 'expected a whole number from 1 to 32 for components, got 33'],
  [{ numeric: ['a'], discount: '0.1' }, 'for discount, got "0.1"'],
  [{ numeric: ['a'], alertRate: 1 }, 'for alertRate, got 1'],
  [{ numeric: ['a'], backend: 'gpu' }, 'for backend, got "gpu"'],
  [{ numeric: ['bytes'], transform: { byte: 'log' } }, 'did you mean "bytes"?'],
  [{ numeric: ['a'], transform: { a: 'sqrt' } }, 'for transform.a, got "sqrt"'],
  [{ numeric: ['a'], prototypes: 9 }, 'prototypes does not apply to the gaussian model'],
])('refuses the options %j', (options, words) => {
  const error = errorOf(() => new OutlierDetector(options));
  expect(error.code).toBe('INVALID_OPTION');
  expect(error.message).toContain(words);
});

describe.each(BACKENDS)('on %s, the model stays as it was after', (backend) => {
  const options = {
    numeric: ['x0', 'x1', 'size'],
    categorical: ['kind'],
    key: 'host',
    transform: { size: 'log' },
    backend,
  };
  const history = { ...clusters(200, 2), size: range(200), kind: labels(200, 2), host: labels(200, 2) };
  const detector = new OutlierDetector(options).fit(history);
  const before = detector.save();
  const good = { x0: [1, 2], x1: [1, 2], size: [1, 2], kind: ['new', 'b'], host: ['new', 'b'] };

  it.each([
    ['text', { x1: [1, 'two'] }, 'INVALID_VALUE', 'expected a finite number for column "x1" at row 1, got "two"'],
    ['Infinity', { x1: Float64Array.of(NaN, Infinity) }, 'INVALID_VALUE', '"x1" at row 1, got Infinity'],
    ['-Infinity', { x0: Float32Array.of(-Infinity, 1) }, 'INVALID_VALUE', '"x0" at row 0, got -Infinity'],
    ['a date for a number', { x0: [1, new Date(0)] }, 'INVALID_VALUE', '"x0" at row 1, got a Date'],
    ['a negative value under a log', { size: [1, -0.05] }, 'INVALID_VALUE', '"size" at row 1, got -0.05'],
    ['an object for a category', { kind: ['a', {}] }, 'INVALID_VALUE', '"kind" at row 1, got an object'],
    ['a date for a key', { host: ['a', new Date(0)] }, 'INVALID_VALUE', '"host" at row 1, got a Date'],
    ['ragged columns', { kind: ['a'] }, 'INVALID_INPUT', 'expected 2 values, as in "x0", for column "kind", got 1'],
    ['an absent column', { size: undefined, sizes: [1, 2] }, 'INVALID_INPUT', 'column "size", got undefined'],
    ['a string for a column', { kind: 'ab' }, 'INVALID_INPUT', 'column "kind", got "ab"'],
  ])('%s in a batch', (_, change, code, words) => {
    expect(errorOf(() => detector.updateBatch({ ...good, ...change }))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
    expect(sameBytes(detector.save(), before)).toBe(true);
  });

  it.each([
    ['updateBatch', null, 'for the batch, got null'],
    ['updateBatch', new Float64Array(5), 'for the batch, got a Float64Array'],
    ['updateBatch', [{ x0: 1 }, 7], 'for the record at row 1, got 7'],
    ['update', [1, 2], 'an array of 5 for the record, got an array of 2'],
    ['update', { x0: 1, kind: 'new', host: [] }, 'for column "host", got an array of 0'],
    ['explain', undefined, 'for the record, got undefined'],
  ])('%s(%j)', (method, argument, words) => {
    expect(errorOf(() => detector[method](argument)).message).toContain(words);
    expect(sameBytes(detector.save(), before)).toBe(true);
  });
});
