// Two real tables, taxis and diamonds, resampled to any length. `node bench/real-files.js [rows]` prints their paths.
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DuckDBInstance } from '@duckdb/node-api';

export const REAL_TABLES = ['taxis', 'diamonds'];
export const REAL_ROWS = 3e6;
/** A RAM disk, where there is one. The files are kept for the next run. */
export const FOLDER = join(existsSync('/dev/shm') ? '/dev/shm' : tmpdir(), 'mixsift-bench');
export const COPY_FORMATS = { csv: 'csv', ndjson: 'json', parquet: 'parquet' };

const SEED = 14;

/** Every format of one length has the same rows, drawn with replacement. */
export async function realFile(table, format, rows = REAL_ROWS) {
  const path = join(FOLDER, `${table}-${rows}.${format}`);
  if (existsSync(path)) return path;
  mkdirSync(FOLDER, { recursive: true });
  const instance = await DuckDBInstance.create(':memory:');
  const duck = await instance.connect();
  const unfinished = `${path}.${process.pid}`;
  await duck.run(`
    create table source as from '${join(process.env.MIXSIFT_DATA, 'tables', `${table}.csv.gz`)}';
    create table draws as select i, (hash(i, ${SEED}) % (select count(*) from source))::bigint as drawn from range(${rows}) t(i);
    copy (select source.* from draws join source on source.rowid = drawn order by i)
      to '${unfinished}' (format ${COPY_FORMATS[format]})`);
  duck.closeSync();
  instance.closeSync();
  renameSync(unfinished, path);
  return path;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const table of REAL_TABLES) {
    for (const format of Object.keys(COPY_FORMATS))
      console.log(await realFile(table, format, Number(process.argv[2] ?? REAL_ROWS)));
  }
}
