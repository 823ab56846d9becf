// Gives each entry a CommonJS twin, since TypeScript's node16 lets no CommonJS file import an ES module's types.
// A twin only passes on the one copy of the code and of the types.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './support.js';

const SOURCE = `'./index.js' with { 'resolution-mode': 'import' }`;

/** `export type *` leaves values unusable, so each is declared again. */
function declare([name, value]) {
  const constant = `export declare const ${name}: typeof entry.${name};`;
  return /^class\b/.test(String(value)) ? [constant, `export type ${name} = entry.${name};`] : [constant];
}

export async function writeCommonJs() {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const { require: twin, default: module } of Object.values(exports).filter((entry) => entry.require)) {
    const values = Object.entries(await import(pathToFileURL(join(ROOT, module))));
    const types = [
      `import type * as entry from ${SOURCE};`,
      `export type * from ${SOURCE};`,
      ...values.flatMap(declare),
    ];
    writeFileSync(join(ROOT, twin.types), `${types.join('\n')}\n`);
    writeFileSync(join(ROOT, twin.default), `module.exports = require('./index.js');\n`);
  }
}
