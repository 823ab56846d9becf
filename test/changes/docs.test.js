import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';

it('runs the samples in docs/changes.md', () => {
  const samples = [...readFileSync(join(ROOT, 'docs/changes.md'), 'utf8').matchAll(/```js\n(.*?)```/gs)];
  const runs = samples.map(([, code]) =>
    spawnSync(process.execPath, ['--input-type=module', '-e', code], { cwd: ROOT, encoding: 'utf8' }),
  );
  expect(runs).toMatchObject(
    [/^120 level/, /^500 \d+\n$/].map((output) => ({ status: 0, stdout: expect.stringMatching(output) })),
  );
});
