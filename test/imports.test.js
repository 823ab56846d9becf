import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/cli.js';

/** A folder may import from the layers below its own. The command line starts the Kafka worker. */
const LAYERS = [
  ['data'],
  ['kernels', 'time'],
  ['outliers', 'clusters', 'changes'],
  ['incidents'],
  ['index.ts', 'io', 'report'],
  ['kafka'],
  ['cli'],
];
const layerOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((path) => path.endsWith('.ts'));
const imports = files.flatMap((file) => {
  const specifiers = readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g);
  return Array.from(specifiers, ([, target]) => ({
    file,
    from: file.split(sep)[0],
    to: join(dirname(file), target).split(sep)[0],
  }));
});

it('has every folder in a layer', () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(({ from, to }) => layerOf(from) < 0 || layerOf(to) < 0)).toEqual([]);
});

it('imports only downwards', () => {
  expect(imports.filter(({ from, to }) => from !== to && layerOf(to) >= layerOf(from))).toEqual([]);
});
