// Installs the package into empty folders, as users do. The git URL gives the last commit, and not the working tree.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';

const scratch = mkdtempSync(join(tmpdir(), 'mixsift package '));
afterAll(() => rmSync(scratch, { recursive: true, force: true }), 120_000);

// The npm that started us must not lend its project or its tools. Compiling one CPU level is proof enough.
const isInherited = (name) => /^(npm_(?!config_(registry|cache)$)|MIXSIFT_|NODE_PATH$)/.test(name);
const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name))),
  MIXSIFT_LEVELS: 'baseline',
};

function run(cwd, command, ...args) {
  const result = spawnSync(command, args, { cwd, env: ENV, encoding: 'utf8' });
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result;
}

const tool = (name) => join(ROOT, 'node_modules/.bin', name);

function newProject() {
  const folder = mkdtempSync(join(scratch, 'project '));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

function install(...args) {
  const folder = newProject();
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args);
  return folder;
}

const command = (folder, ...args) => run(folder, join(folder, 'node_modules/.bin/mixsift'), ...args);

const USE = `
  const detector = new mixsift.OutlierDetector({ numeric: ['x'] });
  detector.updateBatch({ x: Array.from({ length: 500 }, (_, i) => Math.sin(i)) });
  const page = new report.OutlierReport(detector);
  page.add({ x: 9 }, detector.score({ x: 9 }));
  const { changePoints } = new mixsift.ChangePointDetector().detect([1, 1, 1, 1, 1, 5, 5, 5, 5, 5]);
  console.log(detector.backend, page.html().includes('1 outlier in 1 row'), changePoints[0].index);`;

function use(folder, form) {
  const load = (name) => (form === 'module' ? `await import('${name}')` : `require('${name}')`);
  const entries = ['mixsift', 'mixsift/report', 'mixsift/io', 'mixsift/kafka'].map(load);
  return run(folder, process.execPath, `--input-type=${form}`, '-e', `const [mixsift, report] = [${entries}];${USE}`);
}

/** Ours has dropped node10, so this is the TypeScript 5 that arethetypeswrong brings. */
const OLD_TSC = createRequire(createRequire(import.meta.url).resolve('@arethetypeswrong/core')).resolve(
  'typescript/bin/tsc',
);

function typeCheck(folder, tsc = tool('tsc'), args = ['--module', 'nodenext', 'types.mts', 'types.cts']) {
  cpSync(join(ROOT, 'test/package/consumer'), folder, { recursive: true });
  cpSync(join(folder, 'types.cts'), join(folder, 'types.ts'));
  const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
  const flags = ['--noEmit', '--strict', '--target', 'es2022', '--lib', 'es2023', ...types];
  return run(folder, process.execPath, tsc, ...flags, ...args).stdout;
}

const APPLICATION = `
  import { OutlierDetector } from 'mixsift';
  import { openTable } from 'mixsift/io';
  import 'mixsift/kafka';
  import { OutlierReport } from 'mixsift/report';
  const attempt = async (work) => console.log(await (async () => work())().catch((error) => error.message));
  (async () => {
    const detector = OutlierDetector.load(new OutlierDetector().fit({ x: [1.5, 2, 4] }).save());
    console.log(detector.backend, detector.stats.rows, detector.toTransform().writable);
    await attempt(() => new OutlierDetector({ numerc: [] }));
    await attempt(() => new OutlierReport(detector).html().includes('<script>'));
    await attempt(async () => (await (await openTable(Buffer.from('x\\n"1.5"\\n'))).readAll()).x[0]);
  })();`;

/** Bundles the application from `folder` into `target`, and runs it there. */
function runBundle(folder, target, format, external) {
  const outfile = join(target, format === 'cjs' ? 'bundle.cjs' : 'bundle.mjs');
  const stdin = { contents: APPLICATION, resolveDir: folder };
  expect(buildSync({ stdin, outfile, format, external, bundle: true, platform: 'node' }).warnings).toEqual([]);
  const { stdout, stderr } = run(target, process.execPath, outfile);
  return { lines: stdout.trimEnd().split('\n'), stderr };
}

describe('the tarball', () => {
  let [tarball, folder] = [];
  beforeAll(() => {
    [tarball] = JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--pack-destination', scratch).stdout);
    folder = install('--ignore-scripts', join(scratch, tarball.filename));
  }, 600_000);

  it('is at most 10 MB, with the prebuilds, the sources and the licences', () => {
    console.log(`The tarball has ${(tarball.size / 1e6).toFixed(2)} MB`);
    expect(tarball.size).toBeLessThanOrEqual(10e6);
    const paths = tarball.files.map(({ path }) => path);
    const prebuilds = ['baseline', 'avx2', 'avx512'].map((level) => `prebuilds/linux-x64/${level}.node`);
    const native = run(ROOT, 'git', 'ls-files', 'native', ':!native/fuzz').stdout.trimEnd().split('\n');
    expect(paths).toEqual(expect.arrayContaining([...prebuilds, ...native, 'LICENSE', 'LICENSE.eigen']));
    expect(paths.filter((path) => /^(build|src|test)/.test(path))).toEqual([]);
  });

  it('needs no newer C and C++ libraries than the manual says', () => {
    const addons = join(folder, 'node_modules/mixsift/prebuilds/linux-x64');
    expect(run(ROOT, process.execPath, 'scripts/check-symbols.js', addons).stdout).toContain('needs GLIBC_');
  });

  it.each(['module', 'commonjs'])('runs natively as %s, in silence', (form) => {
    expect(use(folder, form)).toMatchObject({ stdout: 'native true 5\n', stderr: '' });
  });

  it('runs the command line, and writes a report', () => {
    writeFileSync(join(folder, 'steps.csv'), `x\n${'1\n'.repeat(20)}${'5\n'.repeat(20)}`);
    const { stdout } = command(folder, 'changes', 'steps.csv', '--format', 'json', '--report', 'steps.html');
    expect(JSON.parse(stdout).changePoints).toMatchObject([{ index: 20 }]);
    expect(readFileSync(join(folder, 'steps.html'), 'utf8')).toContain('1 change in 40 rows');
  });

  it('has types that a strict consumer accepts', () => {
    expect(typeCheck(folder)).toBe('');
  });

  it.each([
    ['node10', ['--module', 'commonjs', '--moduleResolution', 'node10', '--skipLibCheck', 'types.ts']],
    ['node16', ['--module', 'node16', 'types.cts', 'types.mts']],
  ])('has types under the %s resolution', (_, args) => {
    expect(typeCheck(folder, OLD_TSC, args)).toBe('');
  });

  it('satisfies publint and arethetypeswrong', () => {
    const path = join(scratch, tarball.filename);
    expect(run(scratch, tool('publint'), 'run', '--strict', path).stdout).toContain('All good');
    expect(run(scratch, tool('attw'), path).stdout).toContain('No problems found');
  });

  it('installs with pnpm 9, which compiles nothing', () => {
    const project = newProject();
    const own = ['--store-dir', join(scratch, 'pnpm-store'), '--config.update-notifier=false'];
    run(project, tool('pnpm'), 'add', ...own, join(scratch, tarball.filename));
    expect(existsSync(join(project, 'node_modules/mixsift/build'))).toBe(false);
    expect(use(project, 'module')).toMatchObject({ stdout: 'native true 5\n', stderr: '' });
  });

  describe.each(['cjs', 'esm'])('in a %s bundle from esbuild', (format) => {
    const hint = expect.stringContaining('did you mean "numeric"?');

    it('runs natively if it is external', () => {
      const expected = { lines: ['native 3 true', hint, 'true', '1.5'], stderr: '' };
      expect(runBundle(folder, folder, format, ['mixsift'])).toEqual(expected);
    });

    it('otherwise runs on JavaScript, and says to make it external', () => {
      const { lines, stderr } = runBundle(folder, newProject(), format, []);
      const remedy = expect.stringContaining('--external:mixsift');
      expect(lines).toEqual(['js 3 true', hint, remedy, remedy]);
      expect(stderr.match(/Warning: .*/g)).toEqual([remedy]);
      expect(stderr).not.toContain('mixsift build');
    });
  });

  it.each([
    ['MixsiftError', /class MixsiftError|MixsiftError(\$\d+)? = class/],
    ['the loader', /cannot load the native addon/],
  ])('has one copy of %s', (_, pattern) => {
    const dist = join(folder, 'node_modules/mixsift/dist');
    const scripts = readdirSync(dist, { recursive: true }).filter((path) => path.endsWith('.js'));
    expect(scripts.filter((path) => pattern.test(readFileSync(join(dist, path), 'utf8')))).toHaveLength(1);
  });

  it('runs on JavaScript with one warning when its addon is damaged, until `mixsift build`', () => {
    const damaged = install('--ignore-scripts', join(scratch, tarball.filename));
    writeFileSync(join(damaged, 'node_modules/mixsift/prebuilds/linux-x64/baseline.node'), 'damaged');
    const { stdout, stderr } = use(damaged, 'module');
    expect(stdout).toBe('js true 5\n');
    expect(stderr.match(/Warning: .*/g)).toEqual([
      expect.stringMatching(/baseline.node: file too short.*mixsift build/),
    ]);

    command(damaged, 'build');
    expect(existsSync(join(damaged, 'node_modules/mixsift/binding.gyp'))).toBe(false);
    expect(use(damaged, 'module')).toMatchObject({ stdout: 'native true 5\n', stderr: '' });
    expect(command(damaged, 'demo', '--backend', 'baseline').stdout).toContain('on the native backend');
  });
});

describe('a git URL', () => {
  let folder;
  beforeAll(() => {
    folder = install(`git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD').stdout.trim()}`);
  }, 900_000);

  it.each(['module', 'commonjs'])('runs natively as %s', (form) => {
    expect(use(folder, form).stdout).toBe('native true 5\n');
  });

  it('has the command line and the types', () => {
    expect(command(folder, 'info').stdout).toMatch(/backend: +native/);
    expect(typeCheck(folder)).toBe('');
  });
});
