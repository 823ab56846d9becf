import fc from 'fast-check';
import { ClusterTracker, codeLength, GaussianMixture, MixsiftError } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { blobs } from '../../bench/clusters/generators.js';
import { readSnapshot, writeSnapshot } from '../../dist/data/snapshot.js';
import { BACKENDS, errorOf, range } from '../support/data.js';

const { columns } = blobs(200, 2, 2, 1);
const quiet = { onWarning() {} };

describe.each(BACKENDS)('on %s', (backend) => {
  const fit = (table, options) => new GaussianMixture({ backend, ...quiet, ...options }).fit(table);

  it('identical rows are one cluster with no spread', () => {
    const mixture = fit(range(20).map(() => [3, -1]));
    expect([mixture.k, mixture.means, mixture.covariances]).toEqual([
      1,
      [[3, -1]],
      [
        [
          [0, 0],
          [0, 0],
        ],
      ],
    ]);
    expect([...mixture.predict([[9, 9]]), ...mixture.logDensity([[3, -1]])]).toEqual([0, 0]);
    expect(
      errorOf(() =>
        fit(
          range(20).map(() => [3, -1]),
          { components: 2 },
        ),
      ).message,
    ).toMatch('at least 2 different rows');
  });

  it('constant and collinear columns change no label, and get their own parameters', () => {
    const plain = fit(columns);
    const mixture = fit({
      ...columns,
      y: columns.x0.map((value, i) => 2 * value - columns.x1[i] + 5),
      z: range(200).fill(7),
    });
    expect(mixture.labels).toEqual(plain.labels);
    const [[[a, b], [, c]], [x0, x1]] = [plain.covariances[0], plain.means[0]];
    expect(mixture.means[0][2]).toBeCloseTo(2 * x0 - x1 + 5, 8);
    expect(mixture.covariances[0][2][2]).toBeCloseTo(4 * a - 4 * b + c, 8);
    expect([mixture.means[0][3], mixture.covariances[0][3][3]]).toEqual([7, 0]);
  });

  it('rows with gaps are left out, counted, and labelled from what they have', () => {
    const warnings = [];
    const table = { x0: [...columns.x0, 10, 0, null], x1: [...columns.x1, null, NaN, undefined] };
    const mixture = fit(table, { onWarning: (warning) => warnings.push(warning) });
    expect(mixture.means).toEqual(fit(columns).means);
    expect([...mixture.labels.subarray(200)]).toEqual([
      ...mixture.predict([
        [10, 0],
        [0, 0],
      ]),
      0,
    ]);
    expect(warnings).toMatchObject([
      { code: 'MIXSIFT_INCOMPLETE_ROWS', message: expect.stringContaining('3 of 203 rows') },
    ]);
  });

  it('a spread that no double can square is refused by name', () => {
    expect(errorOf(() => fit({ x: [1e200, -1e200, 3e200] }))).toMatchObject({ code: 'INVALID_VALUE', column: 'x' });
  });

  it('any small table gives finite results or a MixsiftError', () => {
    const value = fc.oneof(
      fc.constantFrom(0, 0, 1, 1e-300, 5e-324, 1e300, -1e308, NaN),
      fc.integer({ min: -3, max: 3 }),
      fc.double({ noDefaultInfinity: true }),
    );
    const table = fc
      .integer({ min: 1, max: 4 })
      .chain((d) =>
        fc.tuple(
          ...range(2).map(() =>
            fc.array(fc.array(value, { minLength: d, maxLength: d }), { maxLength: 30, size: 'max' }),
          ),
        ),
      );
    const property = fc.property(
      table,
      fc.boolean(),
      fc.constantFrom('auto', 2),
      ([rows, later], robust, components) => {
        const attempts = [
          () => {
            const mixture = fit(rows, { robust, components });
            return [
              mixture.weights,
              mixture.means,
              mixture.covariances,
              mixture.codeLength,
              ...mixture.probabilities(later).map((column) => [...column]),
              [...mixture.logDensity(later)],
            ];
          },
          () => [
            codeLength(
              rows,
              rows.map((_, i) => i % 2),
              { backend },
            ),
          ],
          () => {
            const tracker = new ClusterTracker({ backend, robust, ...quiet });
            tracker.update(rows);
            const { codeLength, events, clusters } = ClusterTracker.load(tracker.save(), { backend, ...quiet }).update(
              later,
            );
            return [codeLength, events.map(({ saved }) => saved), clusters.map(({ mean }) => Object.values(mean))];
          },
        ];
        for (const attempt of attempts) {
          let numbers = [];
          try {
            numbers = attempt().flat(3);
          } catch (error) {
            if (!(error instanceof MixsiftError)) throw error;
            expect(error.code).toMatch(/INVALID_(INPUT|VALUE)/);
          }
          expect(numbers.filter(Number.isNaN)).toEqual([]);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

it.each([
  [{ components: 0 }, 'expected "auto" or a whole number from 1 to 256 for components, got 0'],
  [{ component: 2 }, 'did you mean "components"?'],
  [{ criterion: 'mdl' }, 'for criterion, got "mdl"'],
  [{ numeric: ['a', 'a'] }, 'got "a" twice'],
  [{ numeric: ['a'], transform: { b: 'log' } }, 'expected numeric columns for transform, got "b"'],
  [{ threads: 0 }, 'for threads, got 0'],
])('refuses the options %j', (options, message) => {
  expect(errorOf(() => new GaussianMixture(options))).toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(message),
  });
});

it.each([
  [
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    {},
    'expected at least 4 complete rows, one more than the columns, got 2',
  ],
  [{ a: [1, 2, 3], b: [null, null, 1] }, {}, 'got 1, and 2 with a missing value'],
  [[], {}, 'at least 2 complete rows'],
  [{ a: [1, 2], b: [1] }, {}, 'for column "b", got 1'],
  [[{ a: 'Ann' }], { numeric: ['a'] }, 'expected a finite number for column "a" at row 0, got "Ann"'],
  [{ a: new Float64Array([1, Infinity]) }, {}, 'column "a" at row 1, got Infinity'],
  [{ a: [1, -2] }, { transform: 'log' }, 'to take its logarithm, for column "a" at row 1, got -2'],
  [{ a: [1, 2, 3] }, { components: 2 }, 'expected at least 4 complete rows for 2 components, got 3'],
])('refuses the table %j, and keeps its earlier fit', (table, options, message) => {
  const mixture = new GaussianMixture(options).fit({ a: [1, 2, 3, 4, 5, 6] });
  expect(errorOf(() => mixture.fit(table)).message).toContain(message);
  expect(mixture.labels.length).toBe(6);
});

it('takes a bare list as one column, and names a field that no record has', () => {
  const mixture = new GaussianMixture().fit(columns.x0);
  expect([mixture.k, mixture.columns, ...mixture.predict([columns.x0[0]])]).toEqual([2, ['value'], mixture.labels[0]]);
  expect(errorOf(() => new GaussianMixture({ numeric: ['wats'] }).fit([{ watts: 1 }])).message).toContain('"watts"?');
});

it('says so when asked for results before a fit', () => {
  expect(errorOf(() => new GaussianMixture().k).code).toBe('NOT_FITTED');
  expect(errorOf(() => new GaussianMixture().predict(columns)).code).toBe('NOT_FITTED');
});

it.each([
  [
    'GaussianMixture',
    GaussianMixture,
    (model) => model.fit(columns),
    (model) => [model.predict(columns), model.covariances, model.spikes],
  ],
  [
    'ClusterTracker',
    ClusterTracker,
    (model) => model.update(columns, { ids: range(200) }),
    (model) => model.update(columns, { ids: range(200) }),
  ],
])(
  'a %s works, or throws a MixsiftError, whatever a snapshot holds under a valid checksum',
  (kind, Model, teach, use) => {
    const model = new Model();
    teach(model);
    expect(errorOf(() => (Model === GaussianMixture ? ClusterTracker : GaussianMixture).load(model.save())).code).toBe(
      'INVALID_SNAPSHOT',
    );
    const { fields, arrays } = readSnapshot(kind, model.save());
    const damaged = [
      ...Object.keys(fields).flatMap((name) =>
        [null, -1, 'x', [], [1], {}, 1e300].map((value) => ({ fields: { ...fields, [name]: value }, arrays })),
      ),
      ...range(arrays[0].length).flatMap((i) =>
        [NaN, -1, 0, 1e300].map((value) => ({ fields, arrays: arrays.with(0, arrays[0].with(i, value)) })),
      ),
      { fields, arrays: [] },
    ];
    const outcomes = damaged.map((snapshot) => {
      try {
        use(Model.load(writeSnapshot(kind, snapshot), quiet));
        return 'works';
      } catch (error) {
        return error instanceof MixsiftError ? 'refused' : error;
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(['works', 'refused']));
  },
);
