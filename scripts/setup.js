// Brings a clone up to date: installs what is missing and builds what is stale. It writes nothing to stdout.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { OLD_LINUX_FLAGS, ROOT, run } from './support.js';

/** When anything under these paths last changed, or 0 if there is nothing. */
function changedAt(...paths) {
  const times = paths.map((path) => {
    const stats = statSync(resolve(ROOT, path), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
    return changedAt(...readdirSync(resolve(ROOT, path)).map((name) => join(path, name)));
  });
  return Math.max(0, ...times);
}

const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
if (
  !Object.keys({ ...dependencies, ...devDependencies }).every((name) => existsSync(join(ROOT, 'node_modules', name)))
) {
  // The flags of the npm that runs us are inherited, as in `npm pack --dry-run` or a global install.
  const inherited = ['--dry-run=false', '--global=false', '--include=dev'];
  run('npm', ['ci', ...inherited, '--ignore-scripts', '--no-audit', '--no-fund']);
}
const SOURCES = ['src', 'tsconfig.json', 'scripts/bundle.js', 'scripts/commonjs.js', 'binding.gyp'];
// This file is written last, so a build that was cut short is done again.
if (changedAt(...SOURCES) > changedAt('dist/addons.gyp')) {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--noEmitOnError']);
  await (await import('./bundle.js')).bundleAll();
  await (await import('./commonjs.js')).writeCommonJs();
  // For `mixsift build`. Under its own name, it would make pnpm compile.
  writeFileSync(join(ROOT, 'dist/addons.gyp'), readFileSync(join(ROOT, 'binding.gyp')));
}
const { PREBUILDS } = await import('../dist/kernels/native.js');
if (changedAt('native', 'binding.gyp', 'scripts/old-linux.h') > changedAt(join(PREBUILDS, 'baseline.node'))) {
  run(process.execPath, ['bin/mixsift.js', 'build'], { env: process.platform === 'linux' ? OLD_LINUX_FLAGS : {} });
}
