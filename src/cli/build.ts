// Compiles the addons with node-gyp, and puts them where the loader looks.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, copyFileSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { MixsiftError } from '../data/errors.js';
import { PACKAGE_ROOT } from '../data/package-files.js';
import { fileError } from '../io/file-error.js';
import { PREBUILDS } from '../kernels/native.js';
import { note } from './terminal.js';

const NODE_PREFIX = dirname(dirname(process.execPath));

/** A clone has its own; an installed package borrows npm's. */
function findNodeGyp(): string {
  const script = 'node-gyp/bin/node-gyp.js';
  const folders = createRequire(import.meta.url).resolve.paths('node-gyp') ?? [];
  const npmFolders = [join(NODE_PREFIX, 'lib'), dirname(process.execPath)].map((base) =>
    join(base, 'node_modules/npm/node_modules'),
  );
  const found = [
    ...folders.map((folder) => join(folder, script)),
    process.env.npm_config_node_gyp ?? '',
    ...npmFolders.map((folder) => join(folder, script)),
  ].find(existsSync);
  if (found !== undefined) return found;
  throw new MixsiftError('NATIVE_UNAVAILABLE', 'cannot find node-gyp; install it with `npm install node-gyp`');
}

/** A binding.gyp at the root of an installed package makes pnpm compile it, so one is there only during a build. */
function withBindingGyp<Result>(compile: () => Result): Result {
  const path = join(PACKAGE_ROOT, 'binding.gyp');
  if (existsSync(path)) return compile();
  try {
    copyFileSync(join(PACKAGE_ROOT, 'dist/addons.gyp'), path);
  } catch (error) {
    throw fileError('write', path, error);
  }
  try {
    return compile();
  } finally {
    rmSync(path);
  }
}

export function build(): void {
  try {
    mkdirSync(PREBUILDS, { recursive: true });
    accessSync(PREBUILDS, constants.W_OK);
  } catch (error) {
    throw fileError('write', PREBUILDS, error);
  }
  note('Compiling the native kernels, which takes a few minutes…');
  // The headers beside this Node spare node-gyp a download.
  const headers = existsSync(join(NODE_PREFIX, 'include/node/node_api.h')) ? [`--nodedir=${NODE_PREFIX}`] : [];
  const levels = process.env.MIXSIFT_LEVELS === 'baseline' ? ['--levels=baseline'] : [];
  const command = [findNodeGyp(), 'configure', 'build', '--jobs=max', '--loglevel=error', ...headers, ...levels];
  const { status, stdout, stderr } = withBindingGyp(() =>
    spawnSync(process.execPath, command, { cwd: PACKAGE_ROOT, maxBuffer: 2 ** 28 }),
  );
  if (status !== 0) {
    // node-gyp ends with its own stack trace, which says nothing about the cause.
    process.stderr.write(`${stdout}${stderr}`.replace(/^gyp ERR! stack +at .*\n/gm, ''));
    throw new MixsiftError(
      'NATIVE_UNAVAILABLE',
      'the build failed, as shown above; it needs a C++17 compiler, make and Python',
    );
  }
  const built = join(PACKAGE_ROOT, 'build/Release');
  try {
    for (const name of readdirSync(built).filter((file) => file.endsWith('.node'))) {
      // Writing over an addon that is in use would crash its process.
      copyFileSync(join(built, name), join(PREBUILDS, `${name}.tmp`));
      renameSync(join(PREBUILDS, `${name}.tmp`), join(PREBUILDS, name));
    }
  } catch (error) {
    throw fileError('write', PREBUILDS, error);
  }
  note(`Built the addons in ${PREBUILDS}`);
}
