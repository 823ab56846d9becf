// Runs the tests on conda-forge's Node 24. The addon needs no new build, since N-API is stable. Arguments go to Vitest.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, run } from './support.js';

const prefix = join(ROOT, 'node_modules/.cache/node-24');
const node = join(prefix, 'bin/node');

if (!existsSync(node)) {
  if (spawnSync('micromamba', ['--version']).error) {
    console.error('error: micromamba is needed on PATH, to fetch Node 24');
    process.exit(1);
  }
  run('micromamba', ['create', '-y', '-q', '-p', prefix, '--override-channels', '-c', 'conda-forge', 'nodejs=24']);
}
const PATH = join(prefix, 'bin') + delimiter + process.env.PATH;
run(node, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], { env: { PATH } });
