// The kernel uses only exactly rounded arithmetic, so every backend must give the same bits.
import { describe, expect, it } from 'vitest';
import { CLEAN, metric } from '../../bench/incidents/generators.js';
import { readOptions } from '../../dist/incidents/options.js';
import { planFor } from '../../dist/incidents/plan.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { Finding, stateLength } from '../../dist/kernels/watch-kernel.js';
import { LEVELS } from '../support/levels.js';
import { watchCall } from '../support/native-calls.js';

function watched(level, { time, value }) {
  const { plan } = planFor(time.subarray(0, 24), [value.subarray(0, 24)], readOptions({}));
  const [state, findings] = [stateLength(plan), value.length * Finding.Count].map((length) => new Float64Array(length));
  return [Float64Array.of(kernelsFor(level).watch(plan, state, time, value, findings, true)), state, findings];
}

function troubled(name, step) {
  const { time, value } = metric(CLEAN[name], 13_000, 1, step);
  value.fill(NaN, 700, 720).fill(0, 5000, 5020).fill(value[5999], 6000, 6400).fill(1e308, 12_000, 12_002);
  return { time: time.map((at, row) => at + step * (row > 8000 ? 50 : row > 3000 ? -12.3 : 0)), value };
}

describe.each(LEVELS)('%s', (level) => {
  it.each(Object.keys(CLEAN))('watches %s as JavaScript does', (name) => {
    for (const step of [60_000, 420_000, 86_400_000]) {
      const table = troubled(name, step);
      const expected = watched('js', table);
      const firstDifferences = watched(level, table).map((array, i) =>
        array.findIndex((number, j) => !Object.is(number, expected[i][j])),
      );
      expect(firstDifferences).toEqual([-1, -1, -1]);
    }
  });

  it('refuses each argument of the wrong type or length', () => {
    const { watch } = kernelsFor(level);
    expect(watch(...watchCall())).toBe(60);
    for (const [i, value] of watchCall().entries()) {
      for (const wrong of [undefined, 1, new Float32Array(600), ...(value === true ? [] : [value.subarray(1)])]) {
        expect(() => watch(...watchCall().with(i, wrong)), `argument ${i}`).toThrow(/^expected /);
      }
    }
  });
});
