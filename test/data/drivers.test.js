// Rows as database drivers give them must give what the same rows give as plain numbers.
import { execFileSync } from 'node:child_process';
import { tableFromArrays as flechetteTable } from '@uwdata/flechette';
import { tableFromArrays, tableFromJSON } from 'apache-arrow';
import { ChangePointDetector, ClusterTracker, codeLength, GaussianMixture, OutlierDetector } from 'mixsift';
import { changeReport, OutlierReport } from 'mixsift/report';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ROOT, sandbox } from '../support/cli.js';
import { errorOf, range } from '../support/data.js';

class Decimal {
  constructor(digits) {
    this.digits = digits;
  }
  toString() {
    return this.digits;
  }
}

const noise = (i, seed) => Math.round(100 * (Math.sin(i * i + seed) + Math.sin(3 * i * i + seed))) / 100;
const plain = range(300).map((i) => ({
  total: (i < 150 ? 20 : 60) + noise(i, 1),
  tax: i === 7 ? null : 5 + noise(i, 2),
  paid: Number(i % 3 === 0),
  'user.age': 40 + noise(i, 3),
}));
const numeric = Object.keys(plain[0]);
const driven = plain.map((row, i) => ({
  id: i + 1,
  at: new Date(Date.UTC(2025, 0, 1, i)),
  total: String(row.total),
  tax: row.tax === null ? 'NaN' : new Decimal(String(row.tax)),
  paid: row.paid === 1,
  shop: `shop ${i % 4}`,
  user: { age: row['user.age'], email: `u${i}@example.com` },
  photo: Buffer.of(i),
}));
const columnsOf = (records) =>
  Object.fromEntries(Object.keys(records[0]).map((name) => [name, records.map((record) => record[name])]));

let emitted;
beforeEach(() => {
  emitted = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());
const warnings = (code = 'MIXSIFT_COLUMNS_LEFT_OUT') =>
  emitted.mock.calls.filter(([, options]) => options.code === code).map(([message]) => message);

const halves = range(300).map((i) => Number(i < 150));
const WHOLE = {
  GaussianMixture: (options, table) => new GaussianMixture(options).fit(table).means,
  ClusterTracker: (options, table) => new ClusterTracker(options).update(table),
  codeLength: (options, table) => codeLength(table, halves, options),
  'ChangePointDetector.detect': (options, table) => new ChangePointDetector(options).detect(table),
  'ChangePointDetector.updateBatch': (options, table) => new ChangePointDetector(options).updateBatch(table),
};
const CALLS = {
  ...WHOLE,
  updateBatch: (options, table) => new OutlierDetector(options).updateBatch(table),
  updateBatchAsync: (options, table) => new OutlierDetector(options).updateBatchAsync(table),
  detect: (options, table) => new OutlierDetector(options).detect(table),
};

describe.each([
  ['records', driven],
  ['columns', columnsOf(driven)],
])('%s from a driver', (_, table) => {
  it.each(Object.entries(CALLS))('are read by name in %s', async (_, call) => {
    expect(await call({ numeric }, table)).toEqual(await call({ numeric }, plain));
    expect([...warnings(), ...warnings('MIXSIFT_ABSENT_FIELD')]).toEqual([]);
  });

  it.each(Object.entries(WHOLE))('lose what cannot be a feature in %s, which says so', (_, call) => {
    expect(call({}, table)).toEqual(call({ numeric }, plain));
    expect(warnings()).toHaveLength(1);
    for (const reason of ['id is named like an id', 'at holds dates', 'shop is text', 'photo holds bytes'])
      expect(warnings()[0]).toContain(reason);
  });
});

it('reads single records, and explains them', () => {
  const options = { numeric, categorical: ['shop'] };
  const [one, other] = [new OutlierDetector(options), new OutlierDetector(options)];
  const flat = plain.map((row, i) => ({ ...row, shop: driven[i].shop }));
  expect(driven.map((row) => one.update(row))).toEqual(flat.map((row) => other.update(row)));
  expect(one.explain(driven[5])).toEqual(other.explain(flat[5]));
  const changes = new ChangePointDetector({ time: 'at' });
  expect(driven.flatMap((row) => changes.update(row))).toMatchObject([{ index: 150, time: driven[150].at }]);
});

it('takes times that are numbers in text, and does not draw them as dates', () => {
  const series = (time) => plain.map(({ total }, i) => ({ total, t: time(1000 - i) }));
  const detector = new ChangePointDetector({ time: 't' });
  expect(detector.detect(series(String)).changePoints).toMatchObject([{ index: 149, time: '851' }]);
  const page = (table) => changeReport(detector, table, detector.detect(table));
  expect(page(series(String))).toBe(page(series(Number)));
});

it('keeps every column of a table that holds only numbers', () => {
  const table = plain.map(({ total }, i) => ({ id: i, total, label: BigInt(i % 7) }));
  expect(new GaussianMixture().fit(table).columns).toEqual(['id', 'total', 'label']);
  expect(warnings()).toEqual([]);
});

it('still refuses a stray text among numbers, and a table with no numbers', () => {
  const stray = driven.with(9, { ...driven[9], total: 'twelve' });
  for (const model of [new GaussianMixture(), new OutlierDetector()])
    expect(errorOf(() => model.fit(stray))).toMatchObject({ code: 'INVALID_VALUE', row: 9, column: 'total' });
  const texts = driven.map(({ id, at }) => ({ id, at }));
  for (const model of [new GaussianMixture(), new OutlierDetector()])
    expect(errorOf(() => model.fit(texts)).message).toContain('id is named like an id; at holds dates');
});

describe('dotted names', () => {
  const ages = plain.map((row) => row['user.age']);
  const scores = (table, name = 'user.age') => new OutlierDetector({ numeric: [name] }).updateBatch(table).score;

  it.each([
    ['nested columns', { user: { age: Float64Array.from(ages) } }],
    ['apache-arrow', tableFromJSON(ages.map((age) => ({ user: { age } })))],
    ['Flechette', flechetteTable({ user: ages.map((age) => ({ age })) })],
    ['a field that has the dot', ages.map((age) => ({ 'user.age': age, user: { age: 0 } }))],
  ])('reach into %s', (_, table) => {
    expect(scores(table)).toEqual(scores({ age: ages }, 'age'));
  });

  it('count a null parent as a missing value, and serve for keys', () => {
    expect([...scores([{ user: null }, {}, { user: { age: 1 } }])].map(Number.isNaN)).toEqual([true, true, false]);
    expect([...scores({ user: [null, null] })]).toEqual([NaN, NaN]);
    expect(new OutlierDetector({ numeric: ['total'], key: 'user.email' }).fit(driven).stats.keys).toBe(300);
  });

  it('are suggested for a misspelt one', () => {
    const hint = 'did you mean "user.age"?';
    scores(driven, 'user.agee');
    expect(warnings('MIXSIFT_ABSENT_FIELD')).toEqual([expect.stringContaining(hint)]);
    expect(errorOf(() => scores(columnsOf(driven), 'user.agee')).message).toContain(hint);
    expect(errorOf(() => new GaussianMixture({ numeric: ['user.agee'] }).fit(driven)).message).toContain(hint);
  });

  it('work where code cannot be compiled', () => {
    const program = `import { OutlierDetector } from 'mixsift';
      const rows = [{ a: { b: 7 } }, { a: { b: '8' } }, { a: null }];
      console.log(new OutlierDetector({ numeric: ['a.b'] }).fit(rows).stats.rows);`;
    const flags = ['--disallow-code-generation-from-strings', '--input-type=module'];
    expect(String(execFileSync(process.execPath, [...flags, '-e', program], { cwd: ROOT }))).toBe('2\n');
  });
});

describe('an OutlierDetector with no column names', () => {
  const guessed = { numeric: ['total', 'tax', 'user.age'], categorical: ['paid', 'shop'] };

  it('picks what the command picks', () => {
    const rows = driven.map(({ photo: _, tax, ...row }) => JSON.stringify({ tax: Number(tax), ...row }));
    const { stderr } = sandbox({ 'rows.ndjson': rows.join('\n') }).run('outliers rows.ndjson');
    const { numeric, categorical } = new OutlierDetector().fit(rows.map((row) => JSON.parse(row))).options;
    expect(stderr).toContain(`Numeric: ${numeric.join(', ')}\nCategorical: ${categorical.join(', ')}\n`);
  });

  it.each(['updateBatch', 'updateBatchAsync', 'scoreBatch', 'scoreBatchAsync', 'detect', 'detectAsync'])(
    'guesses in %s',
    async (call) => {
      const detector = new OutlierDetector({ transform: 'log' });
      expect(await detector[call](driven)).toEqual(
        await new OutlierDetector({ ...guessed, transform: 'log' })[call](driven),
      );
      await detector[call](driven.slice(100));
      expect(detector.options).toMatchObject(guessed);
      expect(warnings()).toHaveLength(1);
    },
  );

  it('guesses from all of an array that it streams, and from a single record what one can show', async () => {
    const [streamed, single] = [new OutlierDetector(), new OutlierDetector()];
    for await (const _ of streamed.stream(driven));
    expect(streamed.save()).toEqual(new OutlierDetector(guessed).fit(driven).save());
    single.update(driven[0]);
    expect(single.options).toMatchObject({ ...guessed, categorical: [] });
    expect(warnings()[1]).toMatch(/from 1 row: .*shop is text/);
    expect(errorOf(() => new OutlierDetector().update(7)).message).toContain('for the record, got 7');
  });

  it('reads the types of an Arrow table, and rows that are arrays', () => {
    const { at, shop } = columnsOf(driven);
    const table = tableFromArrays({ seen: at, shop, total: Float64Array.from(plain, (row) => row.total) });
    expect(new OutlierDetector().fit(table).options).toMatchObject({ numeric: ['total'], categorical: ['shop'] });
    expect(warnings()[0]).toContain('seen holds dates');
    expect(new OutlierDetector({ key: 'host' }).fit([[1, '2', 'a']]).options.numeric).toEqual(['0', '1']);
  });

  it('leaves out its key, earlier results and formatted numbers, but not a column to transform', () => {
    const rows = driven.map(({ id, shop, total }, i) => {
      return { id, shop, price: `$${total}`, score: noise(i, 4), p_value: noise(i, 5), is_outlier: false };
    });
    const { options } = new OutlierDetector({ key: 'shop', transform: { id: 'log' } }).fit(rows);
    expect(options).toMatchObject({ numeric: ['id'], categorical: [], key: 'shop' });
    expect(warnings()[0]).toMatch(/score is the result of an earlier run.*price holds formatted numbers/);
  });

  it('keeps its columns only once it has learned a row, across a snapshot too', () => {
    const options = { model: 'kernel', transform: 'log' };
    const first = new OutlierDetector(options);
    for (const empty of [[], { x: [] }]) expect(first.updateBatch(empty).score).toHaveLength(0);
    expect(first.options.numeric).toBeUndefined();
    first.detect({ other: plain.map((row) => row.total) });
    expect(errorOf(() => first.fit({ negative: [-1.5] })).code).toBe('INVALID_VALUE');
    const second = OutlierDetector.load(first.save()).fit(driven);
    expect(second.save()).toEqual(new OutlierDetector({ ...options, ...guessed }).fit(driven).save());
    expect(errorOf(() => second.fit({ other: [1] })).code).toBe('INVALID_INPUT');
  });

  it('serves a report that was made before its first rows', () => {
    const page = (options) => {
      const detector = new OutlierDetector(options);
      const report = new OutlierReport(detector);
      for (const batch of [[], driven]) report.add(batch, detector.updateBatch(batch));
      return report.html();
    };
    expect(page()).toBe(page(guessed));
  });
});

describe('JSON.stringify', () => {
  const json = (value) => JSON.parse(JSON.stringify(value));

  it('writes the typed arrays of results as arrays, and leaves the results plain data', async () => {
    const result = new OutlierDetector({ numeric }).updateBatch([...plain, {}]);
    expect(json(result).score).toEqual([...result.score.subarray(0, 300), null]);
    expect(json(result).isOutlier).toEqual([...result.isOutlier]);
    expect(structuredClone(result)).toStrictEqual({ ...result });
    const step = new ClusterTracker().update(plain, { time: 2n ** 60n });
    expect(json(step)).toMatchObject({ time: '1152921504606846976', labels: [...step.labels] });
    const { value } = await new GaussianMixture().fit(plain).streamBatches([plain]).next();
    expect(json(value).probabilities[0]).toEqual([...value.probabilities[0]]);
  });

  it('sums up a model', () => {
    const totals = plain.map(({ total }) => ({ total }));
    expect(json(new OutlierDetector().fit(totals))).toMatchObject({
      options: { numeric: ['total'] },
      stats: { rows: 300 },
    });
    expect(Object.keys(json(new GaussianMixture()))).toEqual(['options']);
    const mixture = json(new GaussianMixture({ maxComponents: 2 }).fit(totals));
    expect(mixture).toMatchObject({ k: 2, columns: ['total'], stats: { rows: 300 } });
    expect(mixture.means.flat().map(Math.round).sort()).toEqual([20, 60]);
    const tracker = new ClusterTracker({ maxComponents: 2 });
    tracker.update(totals);
    expect(json(tracker)).toMatchObject({ k: 2, columns: ['total'], stats: { steps: 1 } });
  });
});
