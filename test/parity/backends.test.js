// A mixture with spare components is chaotic, so backends are compared over windows that each start from one state.
import { OutlierDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { auc } from '../../bench/measures.js';
import { COLUMNS, generateTable } from '../../bench/ordinary/columns.js';
import { category } from '../../bench/ordinary/tables.js';
import { blank, clusters, FIELDS, generate, labels, largestError, range, scattered, slice } from '../support/data.js';
import { LEVELS } from '../support/levels.js';

function expectParity(columns, options, windowRows) {
  const numeric = Object.keys(columns).filter((name) => name.startsWith('x'));
  let state = new OutlierDetector({ numeric, ...options }).save();
  for (let from = 0, turn = 0; from < Object.values(columns)[0].length; from += windowRows, turn++) {
    const window = slice(columns, from, from + windowRows);
    const detectors = ['js', ...LEVELS].map((backend) => OutlierDetector.load(state, { backend, onEvict() {} }));
    const [expected, ...others] = detectors.map((detector) => detector.updateBatch(window));
    for (const [i, actual] of others.entries()) {
      for (const field of FIELDS) {
        expect(largestError(actual[field], expected[field]), `${LEVELS[i]}: ${field} from row ${from}`).toBeLessThan(
          1e-8,
        );
      }
    }
    // Each backend has to carry on from the others' snapshots.
    state = detectors[turn % detectors.length].save();
  }
}

describe('every CPU level agrees with JS', () => {
  it.each([...range(17).map((d) => d + 1), 23])('on the default ensemble at d = %i', (d) => {
    expectParity(clusters(3000, d), {}, 1000);
  });

  it.each([1, 2, 3, 4, 5, 8, 9, 17, 32])('on %i components', (components) => {
    for (const d of [1, 3, 8, 11]) expectParity(clusters(1200, d), { components }, 600);
  });

  it.each([
    [100, {}],
    [256, { components: 2 }],
  ])('on %i columns', (d, options) => expectParity(clusters(300, d), options, 150));

  it.each([
    ['the paper preset', { preset: 'paper' }],
    ['a large discount', { discount: 0.05 }],
    ['the kernel model', { model: 'kernel' }],
    ['the kernel model with 70 prototypes', { model: 'kernel', prototypes: 70 }],
    ["the paper's kernel model", { model: 'kernel', preset: 'paper' }],
    ['a few categories', { categorical: ['few'] }],
    ['more categories than cells', { categorical: ['few', 'many'], maxCells: 12 }],
    ['categories alone', { numeric: [], categorical: ['many'] }],
    ['more keys than models', { key: 'many', maxKeys: 28, categorical: ['few'] }],
  ])('with %s, gaps or none', (_, options) => {
    const text = { few: labels(6000, 3), many: labels(6000, 30, 3) };
    expectParity({ ...clusters(6000, 3), ...text }, options, 1500);
    expectParity({ ...blank(clusters(6000, 10), 0.15, 4), ...text }, options, 1500);
  });

  it.each([{}, { model: 'kernel' }])('on spikes, constants and a shift, with %o', (options) => {
    const columns = clusters(9000, 4);
    columns.x0[1] = 1e9;
    columns.x1[700] = 1e300;
    columns.x2.fill(5, 0, 2000);
    for (let row = 4000; row < 9000; row++) columns.x3[row] += 30;
    expectParity(columns, options, 1000);
  });

  it('on counts, tiers, zeros, placeholders and late columns', () => {
    const kinds = ['rare counts, mean 0.05', 'price tiers', '93 % zeros', 'a placeholder in 1 %', 'a late column'];
    const sources = Object.fromEntries(kinds.map((kind, j) => [`x${j}`, COLUMNS[kind]]));
    expectParity(generateTable({ ...sources, shop: category(12) }, 6000, 1), { categorical: ['shop'] }, 500);
  });

  it('on categories that come to leave their rows to the pool', () => {
    expectParity({ ...clusters(12_000, 3), few: labels(12_000, 3) }, { categorical: ['few'] }, 1000);
  });

  it('on a whole table', () => {
    const table = { ...blank(clusters(600, 3), 0.05, 4), few: labels(600, 3) };
    const detect = (backend) =>
      new OutlierDetector({ numeric: ['x0', 'x1', 'x2'], categorical: ['few'], backend }).detect(table);
    const expected = detect('js');
    for (const actual of LEVELS.map(detect))
      for (const field of FIELDS) expect(largestError(actual[field], expected[field]), field).toBeLessThan(1e-8);
  });

  it('in the quality of its ranking over a long run', () => {
    const { columns, planted } = generate(150_000, 3, scattered(0.01), 1);
    for (const backend of ['js', ...LEVELS]) {
      const { score } = new OutlierDetector({ numeric: Object.keys(columns), backend }).updateBatch(columns);
      expect(auc(score, planted)).toBeGreaterThan(0.999);
    }
  });
});
