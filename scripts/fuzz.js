// Usage: npm run fuzz -- binding|snapshots|parsing|native-text|native-typed [SECONDS]
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fuzzer, instrumentedAddon } from './instrumented.js';
import { ROOT, run } from './support.js';

const TESTS = { binding: 'test/kernels', snapshots: 'snapshots', parsing: 'test/io' };
const FOLDER = join(ROOT, 'build-fuzz');
const HEAP_MB = 1024;
const [group, seconds = 600] = process.argv.slice(2);

function runLibFuzzer(name) {
  const program = fuzzer(name);
  const corpus = join(FOLDER, `${name}-corpus`);
  mkdirSync(corpus, { recursive: true });
  writeFileSync(join(corpus, 'start'), '\x40\x091.5,"-2e-3"\r\n\n 12345678901234567890.5 ,"a""\nb"\n,.5\n');
  writeFileSync(
    join(corpus, 'records'),
    '\0\x09{"a":-1.5,"\\"":"x"}\r\n\n { "b" : [1] , "a" : { "" : {"\\u0061":null} } }\n{}\n',
  );
  writeFileSync(join(corpus, 'alike'), `\0\x09${'{"a":-10.5, "b":null,"\\"":"x"}\n'.repeat(4)}`);
  writeFileSync(join(corpus, 'zstd'), Buffer.from('0500030028b52ffd2003190000616263', 'hex'));
  const flags = [`-max_total_time=${seconds}`, '-seed=1', '-timeout=600', `-rss_limit_mb=${HEAP_MB}`, '-verbosity=0'];
  run(program, [...flags, '-print_final_stats=1', corpus], { cwd: FOLDER });
}

function runProperties() {
  const env = group === 'binding' ? instrumentedAddon('address') : {};
  const [vitest, ...chosen] = ['node_modules/vitest/vitest.mjs', TESTS[group], '-t', `\\[${group}\\]`];
  const listing = { cwd: ROOT, env: { ...process.env, ...env } };
  const count = JSON.parse(execFileSync(process.execPath, [vitest, 'list', ...chosen, '--json'], listing)).length;
  mkdirSync(FOLDER, { recursive: true });
  // A hang cannot be caught from within. `timeout` ends the workers too.
  run('timeout', [String(2 * seconds + 300), process.execPath, vitest, 'run', ...chosen, '--maxWorkers=1'], {
    env: {
      ...env,
      MIXSIFT_FUZZ_CASE: join(FOLDER, `last-${group}.txt`),
      MIXSIFT_FUZZ_SECONDS: seconds / count,
      NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}`,
    },
  });
}

if (/^native-(text|typed)$/.test(group)) runLibFuzzer(group.slice('native-'.length));
else if (Object.hasOwn(TESTS, group)) runProperties();
else throw new Error(`expected ${Object.keys(TESTS).join(', ')}, native-text or native-typed, got ${group}`);
