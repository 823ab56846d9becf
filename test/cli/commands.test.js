import { expect, it } from 'vitest';
import { sandbox } from '../support/cli.js';

it('demo finds the far group of outliers, natively', () => {
  const { status, stdout } = sandbox().run('demo');
  expect(status).toBe(0);
  expect(stdout).toContain('on the native backend');
  expect(stdout).toMatch(/far from both +(\d+) +\1 +100 %/);
});

it('info gives the backend, the CPU level and the reason', () => {
  const box = sandbox();
  expect(box.run('info').stdout).toMatch(/backend: +native\nCPU level: +(baseline|avx2|avx512)\nwhy: +\w/);
  const env = { MIXSIFT_ADDON_DIR: box.path(''), MIXSIFT_BACKEND: '' };
  expect(box.run('info', { env }).stdout).toMatch(/backend: +js\n.*\nwhy: .*mixsift build/);
});

it('bench gives both rates and their ratio for every kernel', () => {
  const { stdout } = sandbox().run('bench --rounds 1');
  for (const kernel of ['default', 'SDEM', 'SDPU', 'EM, 8', 'RNML'])
    expect(stdout).toMatch(new RegExp(`${kernel}.* [\\d.]+ +[\\d.]+ +[\\d.]+×`));
});

it('gives help with status 0, and an unknown command status 2', () => {
  const box = sandbox();
  expect(box.run('outliers --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') });
  expect(box.run('outlier')).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean outliers?') });
});
