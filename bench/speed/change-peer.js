// `auto` beside ruptures, on the same rows. MIXSIFT_PYTHON names a Python that has ruptures.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { changesOf } from '../changes/detect.js';
import { steps } from '../changes/generators.js';
import { matches } from '../changes/scores.js';
import { printTable, range } from '../report.js';

const python = process.env.MIXSIFT_PYTHON;
const { columns, truth } = steps(100_000, 3, 20, 1);

function ours() {
  const started = performance.now();
  const found = changesOf(columns);
  return { seconds: (performance.now() - started) / 1000, found };
}

/** `undefined` if it takes more than `seconds`. */
function theirs(search, path, seconds) {
  // Settings that pin OpenBLAS to old kernels would slow NumPy unfairly.
  const { OPENBLAS_CORETYPE, OPENBLAS_L2_SIZE, ...env } = process.env;
  const script = fileURLToPath(new URL('../changes/ruptures_peer.py', import.meta.url));
  const run = spawnSync(python, [script, search, path, '3'], {
    env,
    timeout: Math.ceil(1000 * seconds),
    encoding: 'utf8',
  });
  if (run.error?.code === 'ETIMEDOUT') return undefined;
  if (run.status !== 0) throw new Error(`ruptures did not run: ${run.error?.message ?? run.stderr}`);
  return JSON.parse(run.stdout);
}

function compare(path) {
  writeFileSync(path, Buffer.concat(Object.values(columns).map((values) => Buffer.from(values.buffer))));
  const first = ours();
  const warm = range(11)
    .map(ours)
    .sort((a, b) => a.seconds - b.seconds)[5];
  const binseg = theirs('Binseg', path, 3600);
  // Only the faster of the two matters, so Pelt is stopped once it has lost.
  const limit = binseg.seconds + 2;
  const line = (name, run) =>
    run === undefined
      ? [name, `over ${binseg.seconds.toPrecision(3)}`, '', '', '']
      : [
          name,
          run.seconds.toPrecision(3),
          (run.seconds / warm.seconds).toFixed(1),
          run.found.length,
          matches(truth, run.found, 5),
        ];
  printTable(`100,000 rows by 3 with 20 changes, beside ruptures ${binseg.version}`, [
    ['Search', 'Seconds', 'Times ours', 'Changes', 'Within 5 rows'],
    line('`auto`', warm),
    line('`auto`, first call', first),
    line('Binseg, l2', binseg),
    line('Pelt, l2', theirs('Pelt', path, limit)),
    line('KernelCPD, linear (in C)', theirs('KernelCPD', path, limit)),
  ]);
}

if (python) {
  const folder = mkdtempSync(join(tmpdir(), 'mixsift-bench-'));
  try {
    compare(join(folder, 'rows.bin'));
  } finally {
    rmSync(folder, { recursive: true });
  }
} else console.log('\nSkipped the race with ruptures: set MIXSIFT_PYTHON to a Python that has it.');
