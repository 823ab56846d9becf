// A throwaway PostgreSQL server, which listens only on a socket in its own folder.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Debian keeps the server's programs off PATH. */
const DEBIAN = '/usr/lib/postgresql';

function program(name) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const folder = versions
    .map((version) => join(DEBIAN, version, 'bin'))
    .findLast((bin) => existsSync(join(bin, 'initdb')));
  return folder === undefined ? name : join(folder, name);
}

/** The server refuses to run as root. */
function owner() {
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
}

/** Returns the environment for a client, and a way to run SQL. The server ends with the test. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'mixsift-pg-'));
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'));
  const own = { PGHOST: folder, PGPORT: '5432', PGUSER: 'test', PGDATABASE: 'postgres', LC_ALL: 'C' };
  const env = { ...Object.fromEntries(inherited), ...own };
  const options = { cwd: folder, env, ...owner() };
  if (options.uid !== undefined) chownSync(folder, options.uid, options.gid);
  execFileSync(program('initdb'), ['-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-sync'], options);

  const server = spawn(program('postgres'), ['-D', 'data', '-k', folder, '-h', '', '-F'], options);
  const ended = once(server, 'close');
  onTestFinished(async () => {
    server.kill('SIGQUIT');
    await ended;
    rmSync(folder, { recursive: true });
  });
  let log = '';
  await new Promise((resolve, reject) => {
    server.stderr.on('data', (text) => {
      log += text;
      if (log.includes('ready to accept connections')) resolve();
    });
    ended.then(() => reject(new Error(log)), reject);
  });
  const sql = (text, input) => execFileSync(program('psql'), ['-XAtc', text], { env, input, encoding: 'utf8' }).trim();
  return { env, sql };
}
