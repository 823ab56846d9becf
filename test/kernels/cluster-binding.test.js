// No argument to the cluster kernels may crash the process.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MixtureLayout } from '../../dist/kernels/cluster-kernels.js';
import { loadAddon } from '../../dist/kernels/native.js';
import { LEVELS } from '../support/levels.js';

const at = new MixtureLayout(2);
const [f64, u32, i32] = [Float64Array, Uint32Array, Int32Array].map((Type) => (values) => new Type(values));
const rows = () => [
  [f64([1, 2, 3]), f64([4, 5, 6])],
  3,
  u32([2, 0]),
  u32([0, 2, 0]),
  u32([0, 1]),
  f64(at.components + at.componentSize).fill(1),
  2,
];
const VALID = {
  expect: () => [...rows(), 0, f64(1 + at.sumsSize)],
  label: () => [...rows(), 1, i32(3), f64(3), f64(3)],
  labelMoments: () => [[f64([1, 2, 3])], f64([1]), i32([0, 7, -1]), f64(4)],
  logC1: () => [2, 10],
  logC2: () => [2, 10, 2],
};

describe.each(LEVELS)('%s', (level) => {
  const kernels = loadAddon(level).clusters;

  it.each([
    ['expect', 0, [f64(3), f64(2)], 'a column'],
    ['expect', 2, u32([0, 3]), 'order'],
    ['expect', 3, u32([0, 3, 0]), 'tasks'],
    ['expect', 3, u32([0, 2, 1]), 'tasks'],
    ['expect', 3, u32([0, 2, 0, 1, 2, 0]), 'tasks'],
    ['expect', 5, f64(5), 'model'],
    ['expect', 6, 0, 'threads'],
    ['expect', 8, f64(2), 'sums'],
    ['label', 7, 2, 'clusters'],
    ['label', 8, u32(3), 'labels'],
    ['label', 9, f64(2), 'probabilities'],
    ['labelMoments', 3, f64(5), 'moments'],
    ['logC2', 0, 1e9, 'clusters'],
  ])('%s refuses a wrong argument %i', (name, position, value, message) => {
    expect(() => kernels[name](...VALID[name]())).not.toThrow();
    expect(() => kernels[name](...VALID[name]().with(position, value))).toThrow(`for ${message}`);
  });

  it('is not misled by a getter that detaches a column', () => {
    const args = VALID.expect();
    const [first, second] = args[0];
    Object.defineProperty(args[0], 1, {
      get: () => structuredClone(first.buffer, { transfer: [first.buffer] }) && second,
    });
    expect(() => kernels.expect(...args)).toThrow('for a column');
  });

  it('returns or throws a TypeError for any arguments', () => {
    const numbers = fc.array(fc.oneof(fc.nat(4), fc.constantFrom(-1, 2 ** 32 - 1, NaN, Infinity)), { maxLength: 30 });
    const value = fc.oneof(
      fc.constantFrom(null, undefined, -1, 0, 1, 3, 0.5, NaN, 'a', [], {}),
      ...[f64, u32, i32].map((make) => numbers.map(make)),
    );
    const property = fc.property(
      fc.constantFrom(...Object.keys(VALID)),
      fc.array(fc.tuple(fc.nat(), value), { maxLength: 2 }),
      (name, changes) => {
        const args = VALID[name]();
        for (const [position, changed] of changes) args[position % args.length] = changed;
        try {
          kernels[name](...args);
        } catch (error) {
          expect(error).toBeInstanceOf(TypeError);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
