import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const PROGRAM = fileURLToPath(new URL('endings.js', import.meta.url));

it.each([
  ['workers are terminated in the midst of native calls', 'terminate'],
  ['twelve workers load the addon at once', 'crowd'],
  ['it exits while workers are in native calls', 'exitAmongWorkers'],
  ['workers are terminated with calls in the background', 'terminateInBackground'],
  ['it exits with a fit in the background', 'exitWhileFitting'],
  ['it exits with a search for changes in the background', 'exitWhileDetecting'],
  ['it exits with async calls pending', 'exitDuringAsyncCalls'],
])('the process ends with its own status when %s', (_, way) => {
  const { status, signal, stderr } = spawnSync(process.execPath, [PROGRAM, way], {
    encoding: 'utf8',
    timeout: 500_000,
    killSignal: 'SIGKILL',
  });
  expect({ status, signal, stderr }).toEqual({ status: 42, signal: null, stderr: '' });
});
