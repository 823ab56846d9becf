// Finds what is loaded only on demand. In an application's bundle, our files are not where they were installed.
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MixsiftError } from './errors.js';

// A CommonJS bundle has no import.meta.
const OWN_URL = import.meta.url ?? pathToFileURL(typeof __filename === 'string' ? __filename : process.execPath);

export const PACKAGE_ROOT: string = fileURLToPath(new URL('../../', OWN_URL));

export const load: NodeJS.Require = createRequire(OWN_URL);

export const BUNDLE_REMEDY =
  'mixsift has been bundled; mark it as external (for esbuild, --external:mixsift) and install it beside the bundle';

export function isBundled(): boolean {
  const { existsSync }: typeof import('node:fs') = load('node:fs');
  return !existsSync(`${PACKAGE_ROOT}dist/data/package-files.js`);
}

/** For what a bundler leaves behind. */
export function unlessBundled<Result>(what: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw isBundled() ? new MixsiftError('FILE_ERROR', `cannot load ${what}: ${BUNDLE_REMEDY}`, { cause }) : cause;
  }
}
