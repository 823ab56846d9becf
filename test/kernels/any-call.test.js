// Whatever is done to a good call, the addon returns or throws a TypeError, and writes only within its arrays.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadAddon } from '../../dist/kernels/native.js';
import { LEVELS } from '../support/levels.js';
import {
  CHANGE_CALLS,
  CLUSTER_CALLS,
  detach,
  SIFT_ROWS,
  siftCall,
  TEXT_CALLS,
  TYPED_CALLS,
  watchCall,
} from '../support/native-calls.js';
import { property } from '../support/properties.js';

const OWN_CALLS = {
  sift: siftCall,
  // Enough rows of two models to be sorted, and then the threads and the range.
  siftInBackground: () => [
    ...siftCall(3, {}, 600).with(
      3,
      new Uint32Array(1800).map((_, i) => (i % 3 === 2 ? 0 : Math.floor(i / 3) % 2)),
    ),
    2,
    5,
    590,
  ],
  bindSift: () =>
    siftCall()
      .with(
        4,
        new Float64Array(3 * SIFT_ROWS).map((_, i) => Math.sin(i)),
      )
      .slice(0, 6),
  watch: watchCall,
  hasFiniteSum: () => [new Float64Array(21)],
  prepareMemory: () => [new Float64Array(9)],
  cpuLevels: () => [0],
};
const CALLS = { ...OWN_CALLS, ...CLUSTER_CALLS, ...CHANGE_CALLS, ...TEXT_CALLS, ...TYPED_CALLS };
const TYPES = [Float64Array, Float32Array, Int32Array, Uint32Array, Uint8Array, Uint8ClampedArray, DataView];
const FENCE = 64;

const resized = (array, length) => array.constructor.from({ length }, (_, i) => array[i % array.length] ?? 0);

function movedTo(buffer, array, offset = 0) {
  const view = new array.constructor(buffer, offset, array.length);
  view.set(array);
  return view;
}

/** Each gives what to pass in place of an array, and may use a place, a number, and the call's other arrays. */
const CHANGES = {
  number: (array, { place, number }) => array.fill(number, place % array.length, (place % array.length) + 1),
  fill: (array, { number }) => array.fill(number),
  length: (array, { place }) => resized(array, Math.max(0, array.length + (place % 19) - 9)),
  multiple: (array, { place }) => resized(array, Math.floor((array.length * (place % 5)) / 2)),
  type: (array, { place }) => new TYPES[place % TYPES.length](new ArrayBuffer(8 * array.length)),
  offset: (array, { place }) => movedTo(new ArrayBuffer(array.byteLength + 8 * (place % 8)), array, 8 * (place % 8)),
  shared: (array) => movedTo(new SharedArrayBuffer(array.byteLength), array),
  detached: (array) => detach(array.slice()),
  shrunk(array, { place }) {
    const view = movedTo(new ArrayBuffer(array.byteLength, { maxByteLength: array.byteLength }), array);
    view.buffer.resize(place % (array.byteLength + 1));
    return view;
  },
  overlapping(array, { place }, others) {
    const roomy = others.filter(
      (other) => other !== array && other.byteLength >= array.byteLength && other.byteLength > 0,
    );
    const other = roomy[place % roomy.length];
    return other === undefined ? array : movedTo(other.buffer, array, other.byteOffset);
  },
};

const edit = fc.record({
  argument: fc.noBias(fc.nat(1000)),
  change: fc.constantFrom('junk', 'number', 'number', ...Object.keys(CHANGES)),
  place: fc.noBias(fc.nat(1e5)),
  number: fc.oneof(
    fc.nat(12),
    fc.constantFrom(-1, 0.5, 64, 65, 256, 257, 1e4, 2 ** 31, 2 ** 32 - 1, 5e-324, 1e300, NaN, Infinity, -Infinity),
  ),
  junk: fc.constantFrom(null, undefined, true, '1', 1n, [], [1], {}, Symbol.iterator, Math.abs, new Proxy([], {})),
});

function apply(call, { argument, change, junk, ...given }) {
  const outer = argument % call.length;
  const isInList = Array.isArray(call[outer]) && ArrayBuffer.isView(call[outer][0]) && given.place % 4 > 0;
  const [holder, at] = isInList ? [call[outer], given.place % call[outer].length] : [call, outer];
  if (change === 'junk') holder[at] = junk;
  else if (!(holder[at]?.BYTES_PER_ELEMENT && holder[at].length > 0)) holder[at] = given.number;
  else
    holder[at] = CHANGES[change](
      holder[at],
      given,
      call.filter((value) => value?.BYTES_PER_ELEMENT),
    );
}

describe.each(LEVELS)('%s', (level) => {
  const { clusters, changes, text, typed, level: _, ...own } = loadAddon(level);
  const kernels = { ...own, ...clusters, ...changes, ...text, ...typed };

  it('has a good call for every export', () => {
    expect(Object.keys(kernels).sort()).toEqual(Object.keys(CALLS).sort());
    for (const name of Object.keys(CALLS)) expect(() => kernels[name](...CALLS[name]()), name).not.toThrow();
  });

  // Fences show a stray write in any build. Without them, AddressSanitizer sees a stray read too.
  property(
    'binding',
    'any call returns or throws a TypeError',
    2000,
    fc.noBias(fc.constantFrom(...Object.keys(CALLS))),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    fc.boolean(),
    async (name, edits, isFenced) => {
      const wholes = [];
      const call = CALLS[name]().map((value) => {
        if (!isFenced || !ArrayBuffer.isView(value)) return value;
        wholes.push(Buffer.alloc(value.byteLength + 2 * FENCE, 77));
        return movedTo(wholes.at(-1).buffer, value, FENCE);
      });
      for (const one of edits) apply(call, one);
      try {
        const result = await kernels[name](...call);
        if (name === 'bindSift') result(true);
      } catch (error) {
        if (!(error instanceof TypeError && error.message.startsWith('expected '))) throw error;
      }
      return wholes.every((whole) =>
        [...whole.subarray(0, FENCE), ...whole.subarray(-FENCE)].every((byte) => byte === 77),
      );
    },
  );
});
