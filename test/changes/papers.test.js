import { describe, expect, it } from 'vitest';
import {
  MDL_SCENARIOS,
  MULTIVARIATE_SCENARIOS,
  UNIVARIATE_SCENARIOS,
  varExample,
} from '../../bench/changes/paper-series.js';
import { fitComponents } from '../../dist/changes/cpmm/components.js';
import { hasConverged } from '../../dist/changes/cpmm/em.js';
import { correctLabels } from '../../dist/changes/cpmm/labels.js';
import { LogisticAutoregression } from '../../dist/changes/mdl/logistic.js';
import { Random, range } from '../support/data.js';
import { changesOf, detect, expectNear, FIXTURES, levels } from './support.js';

describe('mdl', () => {
  it("finds the changes of the paper's example", () => {
    expectNear(changesOf(varExample(1).columns, { method: 'mdl' }), [100, 200], 5);
  });

  it('needs a second lag to see a change that lies in it', () => {
    const random = new Random(1);
    const x = [0, 0];
    for (let row = 2; row < 600; row++) x.push((row < 300 ? 0.6 : -0.6) * x[row - 2] + random.normal());
    expectNear(changesOf(x, { method: 'mdl', order: 2 }), [300], 10);
    expect(changesOf(x, { method: 'mdl', order: 1 }).filter((row) => Math.abs(row - 300) <= 10)).toEqual([]);
  });

  it('takes the logistic model for 0/1 columns, unless told otherwise', () => {
    const { columns } = MDL_SCENARIOS['a logistic coefficient, by up to 6'](1, 1.5);
    const { changePoints, segments } = detect(columns, { method: 'mdl' });
    expectNear(
      changePoints.map(({ index }) => index),
      [100],
      8,
    );
    expect(segments[0].model).toBe('logistic');
    expect(detect(columns, { method: 'mdl', segmentModel: 'var' }).segments[0].model).toBe('var');
  });

  it('fits the logistic model as scikit-learn does', () => {
    const { bits, loss } = FIXTURES.logistic;
    const rows = Uint8Array.from(bits, ([a, b]) => a + 2 * b);
    const model = new LogisticAutoregression({ columns: [{}, {}], order: 1, rows: 119 }, rows, {
      order: 1,
      minSize: 3,
      sensitivity: 1,
    });
    expect(model.of(0, 119)).toBeCloseTo(loss, 4);
  });
});

describe('cpmm', () => {
  it.each([
    ['1: means', UNIVARIATE_SCENARIOS, 'VE', 2],
    ['2: variances', UNIVARIATE_SCENARIOS, 'EV', 4],
    ['3: opposed slopes', UNIVARIATE_SCENARIOS, 'trend', 5],
    ['1: correlation', MULTIVARIATE_SCENARIOS, 'EV', 3],
    ['2: eight trends', MULTIVARIATE_SCENARIOS, 'trend', 0],
  ])('finds the changes and the model of scenario %s', (name, scenarios, model, margin) => {
    const { columns, truth } = scenarios[name](1);
    const { changePoints, segments } = detect(columns, { method: 'cpmm' });
    expectNear(
      changePoints.map(({ index }) => index),
      truth,
      margin,
    );
    expect(segments[0].model).toBe(model);
  });

  it("corrects labels as in the paper's example, and backwards", () => {
    const labels = Int32Array.of(1, 2, 1, 1, 1, 2, 1, 2, 2, 2, 2, 2, 2);
    expect(correctLabels(labels, 5, 0)).toEqual([7]);
    expect(correctLabels(labels, 5, 1)).toEqual([5]);
    expect(correctLabels(labels.toReversed(), 5, 0, true)).toEqual([13 - 7]);
  });

  it('makes a segment of each return of a label', () => {
    expect(correctLabels(Int32Array.from(levels([0, 20], [1, 20], [0, 20])), 5, 0)).toEqual([20, 40]);
  });

  it("stops by Aitken's limit, not by the last step", () => {
    const geometric = (gap, rate) => range(3).map((i) => -gap * rate ** i);
    expect(hasConverged(geometric(10, 0.999))).toBe(false);
    expect(hasConverged(geometric(0.2, 0.1))).toBe(true);
  });

  it('weighs a common mean by precision', () => {
    const moments = (mean, variance) =>
      Float64Array.of(1, 0, 1, mean, 0, variance + mean * mean).map((sum) => 100 * sum);
    const loss = (mean) => Math.log(0.01 + mean ** 2) + Math.log(25 + (1 - mean) ** 2);
    const best = range(20_001)
      .map((i) => i / 20_000)
      .reduce((a, b) => (loss(b) < loss(a) ? b : a));
    const { parameters } = fitComponents('EV', [moments(0, 0.01), moments(1, 25)], Float64Array.of(0));
    expect(parameters[1]).toBeCloseTo(best, 3);
  });
});
