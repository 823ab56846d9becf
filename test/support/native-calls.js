// Arguments that each native kernel accepts.
import { MixtureLayout } from '../../dist/kernels/cluster-kernels.js';
import { OutlierLayout } from '../../dist/kernels/outlier-layout.js';
import { packSettings } from '../../dist/kernels/outlier-settings.js';
import { stateLength } from '../../dist/kernels/watch-kernel.js';
import { readOptions } from '../../dist/outliers/options.js';
import { settingsFor } from '../../dist/outliers/policy.js';
import { blank, clusters } from './data.js';

export const SIFT_ROWS = 130;

export function siftCall(dimensions = 3, options = {}, rows = SIFT_ROWS) {
  const columns = blank(clusters(rows, dimensions), 0.05, 1);
  const settings = settingsFor(readOptions({ numeric: Object.keys(columns), categorical: ['c'], ...options }));
  const { modelSize, cellSize } = new OutlierLayout(settings);
  const state = [new Float64Array(2 * modelSize), new Float64Array(2 * cellSize)];
  return [
    packSettings(settings),
    ...state,
    new Uint32Array(3 * rows),
    Object.values(columns),
    new Float64Array(4 * rows),
    true,
  ];
}

const doubles = (length) => Float64Array.from({ length }, (_, i) => 1 + (i % 7));

export function watchCall() {
  const plan = Float64Array.of(0, 1, 1, 2, 7, 0, 14, 28, 0, 0, 3, 7);
  const times = new Float64Array(60).map((_, row) => row);
  return [plan, new Float64Array(stateLength(plan)), times, times.map(Math.tan), new Float64Array(8 * 60), true];
}

export const CHANGE_CALLS = {
  runningMoments: () => [
    doubles(50),
    doubles(20),
    2,
    1,
    doubles(21 * 6),
    4,
    Int32Array.of(0, 3, 20),
    doubles(21),
    doubles(21 * 4),
    1,
  ],
  segmentCosts: () => [
    Float64Array.of(1, 1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0),
    doubles(200),
    1,
    1,
    doubles(30),
    2,
    0,
    11,
    doubles(11),
  ],
  fitRegressions: () => [3, 1, doubles(12), doubles(12)],
  rowLosses: () => [doubles(50), 2, 1, doubles(15), 3, doubles(17)],
  windowDivergences: () => [doubles(33), doubles(33), 11, 2, 11, doubles(121)],
  coreDistances: () => [doubles(121), 5, 0, 11, doubles(11)],
  growTree: () => [doubles(121), doubles(11), 0, 10, doubles(11), new Int32Array(11), doubles(10)],
  expectMixture: () => [doubles(42), 2, doubles(4), doubles(16), 1, 13, doubles(20), new Int32Array(13)],
  gateDerivatives: () => [doubles(4), 13, 1, 13, doubles(14)],
  runInBackground: () =>
    ['runningMoments', 'segmentCosts', 'windowDivergences'].flatMap((name, i) => [i, ...CHANGE_CALLS[name]()]),
};

const at = new MixtureLayout(2);
export const [f64, u32, i32] = [Float64Array, Uint32Array, Int32Array].map((Type) => (values) => new Type(values));
const rows = () => [
  [f64([1, 2, 3]), f64([4, 5, 6])],
  3,
  u32([2, 0]),
  u32([0, 2, 0]),
  u32([0, 1]),
  f64(at.components + at.componentSize).fill(1),
  2,
];
const PLAIN_CLUSTER_CALLS = {
  expect: () => [...rows(), 0, f64(1 + at.sumsSize)],
  label: () => [...rows(), 1, i32(3), f64(3), f64(3)],
  labelMoments: () => [[f64([1, 2, 3])], f64([1]), i32([0, 7, -1]), f64(4)],
  logC1: () => [2, 10],
  logC2: () => [2, 10, 2],
};
export const CLUSTER_CALLS = {
  ...PLAIN_CLUSTER_CALLS,
  expectInBackground: PLAIN_CLUSTER_CALLS.expect,
  labelInBackground: PLAIN_CLUSTER_CALLS.label,
  labelMomentsInBackground: PLAIN_CLUSTER_CALLS.labelMoments,
  logC2InBackground: () => [2, 10, 2, f64(1)],
};

const [COMMA, POINT, NEWLINE] = Buffer.from(',.\n');
const csvRows = () => [Uint8Array.from(Buffer.from('1.5,"2"\n-3,4e1\n')), i32([0, 4, 8, 8, 11, 15]), 2];
const bytesOf = (text) => Uint8Array.from(Buffer.from(text));
const RECORDS = '{"a":1,"b":{"c":"x"}}\n{ "b":2 }\n';
const dictionary = () => u32(23).fill(2, 0, 1);
const LONG_TEXT_CALLS = {
  splitRecords: () => [bytesOf(RECORDS), i32(16), bytesOf('abc'), i32([1, -1, 2, -1, 3, 1]), i32(2), i32(4)],
  readCells: () => [...csvRows(), 0, i32([1, 0]), Uint8Array.of(POINT), [dictionary()], f64(2), u32(2), u32(2)],
  joinRows: () => [...csvRows(), COMMA, f64([Math.PI, -1.2345678901234567e-6]), new Uint8Array(67), i32(1)],
  extendRecords: () => [
    bytesOf(RECORDS),
    i32([0, 22, 22, 32]),
    1,
    bytesOf('"d":'),
    i32([4, 0]),
    f64([Math.PI, NaN]),
    new Uint8Array(94),
    i32(1),
  ],
};
export const TEXT_CALLS = {
  splitRows: () => [...csvRows(), COMMA, NEWLINE, i32(2)],
  addCells: () => [...csvRows(), 0, dictionary(), u32([-1, -1])],
  ...LONG_TEXT_CALLS,
  ...Object.fromEntries(Object.entries(LONG_TEXT_CALLS).map(([name, call]) => [`${name}InBackground`, call])),
};

const hex = (digits) => Uint8Array.from(Buffer.from(digits, 'hex'));
const bytesIn = ({ buffer }) => new Uint8Array(buffer);
/** Sixteen packed numbers of 3 bits, and five times 2. */
const runs = () => hex('0588c6fa88c6fa0a02');
export const TYPED_CALLS = {
  unpackSnappy: () => [hex('09086162630903'), new Uint8Array(9)],
  unpackZstd: () => [hex('28b52ffd2003190000616263'), new Uint8Array(3)],
  readLevels: () => [runs(), 3, new Uint8Array(21)],
  readIndexes: () => [runs(), 3, u32(21)],
  readDeltas: () => [hex('080105020202e400'), 8, new Uint8Array(40)],
  countLevel: () => [runs(), 2],
  spread: () => [u32(38).fill(5), 2, new Uint8Array(20).fill(1).with(9, 0), 7, u32(40)],
  lookUp: () => [f64([1, 2, 3]), u32([2, 0]), f64(2)],
  recode: () => [u32([1, 2, 3]), u32([2, 0]), u32(2)],
  printRows: () => [
    i32([0, 0, 6, 2, 9, 3]),
    [
      [hex(''), bytesIn(u32([1, 0])), hex(''), hex('616263'), bytesIn(u32([0, 1, 3]))],
      [hex('2c'), bytesIn(BigInt64Array.of(-5n, 7n)), hex('0100'), hex(''), hex('')],
      [hex('2c'), bytesIn(BigInt64Array.of(-1n, 2n ** 62n)), hex(''), hex(''), hex('')],
    ].flat(),
    hex('0a'),
    true,
    0,
    u32(2),
    new Uint8Array(300),
    i32(1),
  ],
};

TYPED_CALLS.printRowsInBackground = TYPED_CALLS.printRows;

export function detach(array) {
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}
