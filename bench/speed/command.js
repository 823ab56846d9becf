// `mixsift outliers FILE --output OUT`, with no other flag and start-up included, beside DuckDB copying the same file
// with one computed column. For example: node bench/speed/command.js csv-csv taxis --rows 1e6 --rounds 1 --threads 2
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { DuckDBInstance } from '@duckdb/node-api';
import { hasPublicData } from '../public-data.js';
import { COPY_FORMATS, FOLDER, REAL_ROWS, REAL_TABLES, realFile } from '../real-files.js';
import { range, startTable } from '../report.js';

const BIN = fileURLToPath(new URL('../../bin/mixsift.js', import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())))';
const CONVERSIONS = ['csv-csv', 'parquet-parquet', 'ndjson-ndjson', 'parquet-csv'];
const COMPUTED = { taxis: 'fare * distance + tip', diamonds: 'carat * depth + price' };

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rows: { type: 'string' }, rounds: { type: 'string' }, threads: { type: 'string' } },
});
const [rows, rounds, threads] = [flags.rows ?? REAL_ROWS, flags.rounds ?? 3, flags.threads ?? 2].map(Number);
const unknown = positionals.find((name) => ![...CONVERSIONS, ...REAL_TABLES].includes(name));
if (unknown !== undefined) throw new Error(`expected one of ${[...CONVERSIONS, ...REAL_TABLES]}, got ${unknown}`);

// Reading and writing have threads of their own, which on a larger machine would have more cores than DuckDB gets.
const HELD_TO_CORES = availableParallelism() > threads ? ['taskset', '--cpu-list', `0-${threads - 1}`] : [];

function chosen(names) {
  const named = names.filter((name) => positionals.includes(name));
  return named.length > 0 ? named : names;
}

function ours(input, output) {
  const command = ['--import', REPORT_USAGE, BIN, 'outliers', input, '--output', output, '--threads', String(threads)];
  const started = performance.now();
  // A child would count this process's memory in its own peak, so a shell stands between.
  const { status, stdout, stderr } = spawnSync(
    'sh',
    ['-c', '"$@"; exit $?', 'sh', ...HELD_TO_CORES, process.execPath, ...command],
    {
      encoding: 'utf8',
    },
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout);
  return { seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

/** Already loaded, so its start-up is not counted. */
async function theirs(duck, table, input, output, format) {
  const [started, before] = [performance.now(), process.cpuUsage()];
  const query = `select *, ${COMPUTED[table]} as computed from '${input}'`;
  await duck.run(`copy (${query}) to '${output}' (format ${COPY_FORMATS[format]})`);
  const { user, system } = process.cpuUsage(before);
  return { seconds: (performance.now() - started) / 1000, cpu: (user + system) / 1e6 };
}

const median = (runs, field) => runs.map((run) => run[field]).sort((a, b) => a - b)[runs.length >> 1];

async function race(duck, conversion, table) {
  const [from, to] = conversion.split('-');
  const [input, output] = [await realFile(table, from, rows), join(FOLDER, `output-${process.pid}.${to}`)];
  const [own, peer] = [[], []];
  try {
    for (const _ of range(rounds)) {
      own.push(ours(input, output));
      rmSync(output);
      peer.push(await theirs(duck, table, input, output, to));
      rmSync(output);
    }
  } finally {
    rmSync(output, { force: true });
  }
  const times = (runs) => `${median(runs, 'seconds').toFixed(2)} (${median(runs, 'cpu').toFixed(2)})`;
  const ratio = median(peer, 'seconds') / median(own, 'seconds');
  const peak = Math.max(...own.map(({ megabytes }) => megabytes));
  return [`${from} to ${to}`, table, times(own), times(peer), `${ratio.toFixed(2)}×`, `${peak.toFixed(0)} MB`];
}

if (hasPublicData('the command beside DuckDB')) {
  const duck = await (await DuckDBInstance.create(':memory:', { threads: String(threads) })).connect();
  const title = `Seconds of wall time (and of CPU time) for ${rows / 1e6} million rows, on ${threads} threads`;
  const printRow = startTable(title, [
    'Conversion',
    'File',
    'mixsift',
    'DuckDB',
    'Our speed over theirs',
    'Our peak memory',
  ]);
  for (const conversion of chosen(CONVERSIONS)) {
    for (const table of chosen(REAL_TABLES)) printRow(await race(duck, conversion, table));
  }
}
