// Builds and runs native code under a sanitizer. Linux only.
import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { loadNative, PREBUILDS } from '../dist/kernels/native.js';
import { ROOT, run } from './support.js';

const SANITIZERS = {
  address: {
    flags: '-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all',
    library: 'libasan.so',
  },
  thread: { flags: '-fsanitize=thread', library: 'libtsan.so' },
};

function make(folder, target, variables) {
  const headers = `NODE_HEADERS=${join(dirname(dirname(process.execPath)), 'include/node')}`;
  const flags = ['-s', `-j${availableParallelism()}`, '-f', 'scripts/instrumented.mk'];
  run('make', [...flags, `OUT=${folder}`, headers, ...variables, `${folder}/${target}`]);
  return join(ROOT, folder, target);
}

/** Builds one CPU level, and returns the environment in which Node uses it. */
export function instrumentedAddon(sanitizer) {
  const { flags, library } = SANITIZERS[sanitizer];
  const level = loadNative('baseline').supported.includes('avx2') ? 'avx2' : 'baseline';
  const cpu = level === 'avx2' ? '-mavx2 -mfma' : '';
  const folder = dirname(make(`build-${sanitizer}`, `${level}.node`, ['CXX=g++', `FLAGS=${flags} ${cpu}`]));
  // The loader asks this one what the CPU can run.
  if (level !== 'baseline') copyFileSync(join(PREBUILDS, 'baseline.node'), join(folder, 'baseline.node'));
  const pathOf = (name) => execFileSync('g++', [`-print-file-name=${name}`], { encoding: 'utf8' }).trim();
  return {
    MIXSIFT_ADDON_DIR: folder,
    MIXSIFT_BACKEND: level,
    // The sanitizer must come first, and must find the C++ library's `throw` when it starts.
    LD_PRELOAD: `${pathOf(library)} ${pathOf('libstdc++.so')}`,
    // Node frees little at exit.
    ASAN_OPTIONS: 'detect_leaks=0',
    UBSAN_OPTIONS: 'print_stacktrace=1',
    // Node's own atomics are not instrumented, so its calls to the C library would look like races.
    TSAN_OPTIONS: 'halt_on_error=1 ignore_interceptors_accesses=1 report_thread_leaks=0',
  };
}

/** Returns the program's path. It needs clang and its runtime. */
export function fuzzer(name) {
  return make('build-fuzz', `${name}-fuzzer`, ['CXX=clang++', `FLAGS=-fsanitize=fuzzer ${SANITIZERS.address.flags}`]);
}
