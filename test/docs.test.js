import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/cli.js';

it.each([
  ['README.md', [/^true \[/]],
  ['docs/outliers.md', [/^$/, /i: 4000/, /^0\n$/]],
  ['docs/files.md', [/^\[ 'order_id', 'total' \] \[ 'total' \]/]],
  ['docs/clusters.md', [/^2 100 1\n$/, /^2 split { from: 0, to: 1, count: 50 }\n$/]],
  ['docs/changes.md', [/^120 level/, /^500 \d+\n$/]],
  ['docs/incidents.md', [/^64 dip 500\n$/]],
  ['docs/report.md', [/^true\n$/]],
])('runs the samples in %s', (page, outputs) => {
  const samples = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/```js\n(.*?)```/gs)];
  const runs = samples.map(([, code]) =>
    spawnSync(process.execPath, ['--input-type=module', '-e', code], { cwd: ROOT, encoding: 'utf8' }),
  );
  expect(runs).toMatchObject(outputs.map((output) => ({ status: 0, stdout: expect.stringMatching(output) })));
});
