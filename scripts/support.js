// What the build and check scripts share. It needs nothing to be installed.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The environment for a prebuild. The path is from the folder in which node-gyp runs the compiler. */
export const OLD_LINUX_FLAGS = { CXXFLAGS: `${process.env.CXXFLAGS ?? ''} -include ../scripts/old-linux.h` };

/** Runs a command with its output on stderr, and ends this process if it fails. */
export function run(command, args, { env, cwd = ROOT } = {}) {
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 2, 2],
    shell,
  });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/** A comment with the licence of a package whose code is bundled. */
export function licenceOf(name) {
  const folder = join(ROOT, 'node_modules', name);
  const file = readdirSync(folder).find((file) => file.startsWith('LICENSE'));
  return `/*! This file includes ${name}.\n\n${readFileSync(join(folder, file), 'utf8')}*/`;
}

export function vitest(args, env) {
  run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], { env });
}
