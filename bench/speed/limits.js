// How near each kernel comes to this core's limits, from 1 to 256 columns. Each time is the best of several turns, as
// the limits are. Arguments choose kernels by name. It needs a C++ compiler.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { machine } from '../../dist/cli/info.js';
import { loadNative } from '../../dist/kernels/native.js';
import { KERNELS } from '../limits/cases.js';
import { printTable, range, startTable } from '../report.js';

const WIDTHS = (process.env.MIXSIFT_WIDTHS ?? '1,2,3,4,8,9,16,17,32,64,128,256').split(',').map(Number);
const TURN_MILLISECONDS = 400;
const CORE_RUNS = 10;
const FLAGS = { baseline: [], avx2: ['-mavx2', '-mfma'], avx512: ['-mavx512f', '-mavx512dq', '-mavx512vl', '-mfma'] };
const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
const wanted = Object.entries(KERNELS).filter(
  ([name]) => process.argv.length === 2 || process.argv.slice(2).some((part) => name.includes(part)),
);

function limitsOf(level) {
  const folder = mkdtempSync(join(tmpdir(), 'mixsift-bench-'));
  try {
    const sources = ['-isystem', pathOf('../../native/vendor/eigen'), pathOf('../limits/core.cc')];
    execFileSync(process.env.CXX ?? 'c++', [
      '-std=c++17',
      '-O3',
      '-w',
      ...FLAGS[level],
      ...sources,
      '-o',
      join(folder, 'core'),
    ]);
    // A slow moment here would flatter every kernel.
    const runs = range(CORE_RUNS).map(() => JSON.parse(execFileSync(join(folder, 'core'))));
    return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, Math.min(...runs.map((run) => run[key]))]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function nanosecondsARow(work) {
  // An outlier model's first rows take another path.
  work();
  let least = Infinity;
  for (let turn = 0, end = performance.now() + TURN_MILLISECONDS; turn < 3 || performance.now() < end; turn++) {
    const started = performance.now();
    const rows = work();
    least = Math.min(least, (1e6 * (performance.now() - started)) / rows);
  }
  return least;
}

function cellOf(kernel, d, level, core) {
  if (d > kernel.widest) return '';
  const { operations = 0, divisions = 0 } = kernel.chain?.(d) ?? {};
  const bounds = {
    '': kernel.operations(d) * core.peak,
    ' L': operations * core.latency + divisions * core.division,
    ' M': (kernel.bytes?.(d) ?? 0) * core.byte,
  };
  const [mark, limit] = Object.entries(bounds).sort((a, b) => b[1] - a[1])[0];
  const time = nanosecondsARow(kernel.work(d, level));
  return `${Number(time.toPrecision(3)).toLocaleString('en-US')} (${((100 * limit) / time).toFixed(0)} %${mark})`;
}

// The baseline is for CPUs that are no longer made, unless it is all there is.
const { supported } = loadNative();
for (const level of supported.slice(supported.length > 1 ? 1 : 0).reverse()) {
  const core = limitsOf(level);
  printTable(`One core with ${level} (${machine()})`, [
    ['Multiply-adds a nanosecond', 'A dependent multiply-add, ns', 'A dependent division, ns', 'Memory, GB a second'],
    [1 / core.peak, core.latency, core.division, 1 / core.byte].map((value) => value.toPrecision(3)),
  ]);
  const title = 'Nanoseconds a row, and the limit as a share of that: of arithmetic, of latency (L) or of memory (M)';
  const printRow = startTable(title, ['d', ...wanted.map(([name]) => name)]);
  for (const d of WIDTHS) printRow([d, ...wanted.map(([, kernel]) => cellOf(kernel, d, level, core))]);
}
