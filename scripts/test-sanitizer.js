// Usage: node scripts/test-sanitizer.js address|thread. Further arguments go to Vitest.
import { instrumentedAddon } from './instrumented.js';
import { vitest } from './support.js';

/** For each sanitizer, the arguments of each run of Vitest. */
const RUNS = {
  address: [
    [
      'test/kernels',
      'test/parity',
      'test/io/csv',
      'test/io/native-text',
      'snapshots',
      '--exclude',
      'test/kernels/backend.test.js',
    ],
  ],
  thread: [
    ['test/kernels/background', 'test/outliers/threads'],
    ['test/parity/clusters', 'test/clusters/promises', 'test/outliers/promises', '-t', 'thread|^with (3 columns|gaps)'],
  ],
};
const [sanitizer, ...rest] = process.argv.slice(2);
const env = instrumentedAddon(sanitizer);
for (const tests of RUNS[sanitizer]) vitest([...tests, '--testTimeout=600000', ...rest], env);
