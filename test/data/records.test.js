// Records are read by code compiled for their names, and by plain loops where a process forbids that.
import { execFileSync } from 'node:child_process';
import { OutlierDetector } from 'mixsift';
import { expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';
import { clusters, errorOf, joined, toRecords } from '../support/data.js';

const ODD_NAMES = [
  '"]; throw 1; //',
  "it's",
  'back\\slash\\',
  'two\nlines\u2028',
  '`$' + '{r}`',
  '*/',
  '0',
  'length',
  'sum',
  '\ud800',
];

it('reads fields of any name as it reads columns', () => {
  const plain = Object.values(clusters(300, ODD_NAMES.length));
  const columns = Object.fromEntries(ODD_NAMES.map((name, j) => [name, plain[j]]));
  const create = () => new OutlierDetector({ numeric: ODD_NAMES });
  const [expected, records, single] = [joined([create().updateBatch(columns)]), toRecords(columns), create()];
  expect(joined([create().updateBatch(records)])).toEqual(expected);
  expect(joined(records.map((record) => single.update(record)))).toEqual(expected);
});

it.each([Infinity, -Infinity, '1,2', '0x10', ' ', 'Infinity', '1e999', '-1', {}, -1])(
  'refuses %o among records, at its place',
  (value) => {
    const detector = new OutlierDetector({ numeric: ['a', 'b'], transform: { b: 'log' } });
    expect(errorOf(() => detector.updateBatch([{ a: 1, b: 1 }, [1, null], { a: 1, b: value }]))).toMatchObject({
      code: 'INVALID_VALUE',
      row: 2,
      column: 'b',
    });
    expect(errorOf(() => detector.update([1, value]))).toMatchObject({ code: 'INVALID_VALUE', column: 'b' });
  },
);

it.each([[[]], [['--disallow-code-generation-from-strings']]])(
  'takes gaps, bigints, logarithms and arrays as it does in columns, with flags %j',
  (flags) => {
    const program = `
      import { OutlierDetector } from 'mixsift';
      const b = Array.from({ length: 300 }, (_, i) => [i % 7, null, BigInt(i), undefined, '', 1e308][i % 11] ?? NaN);
      const a = b.map((_, i) => (i % 13 === 0 ? null : i % 17 === 0 ? 1e308 : Math.sin(i)));
      const rows = a.map((_, i) => (i % 3 === 0 ? [b[i], a[i]] : { a: a[i], b: b[i] }));
      const create = () => new OutlierDetector({ numeric: ['b', 'a'], transform: { b: 'log' } });
      const single = create();
      console.log(JSON.stringify([
        [...create().updateBatch({ a, b }).score],
        [...create().updateBatch(rows).score],
        rows.map((row) => single.update(row).score),
      ]));`;
    const printed = execFileSync(process.execPath, [...flags, '--input-type=module', '-e', program], { cwd: ROOT });
    const [columns, batch, single] = JSON.parse(printed);
    expect(new Set(columns).size).toBeGreaterThan(200);
    expect(batch).toEqual(columns);
    expect(single).toEqual(columns);
  },
);
