// Every name that a user's program can depend on, as the product shows it today.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import * as mixsift from 'mixsift';
import * as io from 'mixsift/io';
import * as kafka from 'mixsift/kafka';
import * as report from 'mixsift/report';
import { csvOf, records } from './data.js';
import { plain } from './models.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ENTRIES = { '': mixsift, '/io': io, '/report': report, '/kafka': kafka };
const { ChangePointDetector, ClusterTracker, codeLength, GaussianMixture, IncidentDetector, OutlierDetector } = mixsift;
const numeric = ['x', 'y'];
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const matches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

function exported() {
  const parts = {};
  for (const [entry, module] of Object.entries(ENTRIES)) {
    const index = (folder) =>
      read(`dist${folder}/index.d.ts`).replace(/export \* from '\.(.*)\/index.js'/g, (_, inner) => index(inner));
    const listed = matches(index(entry), /export (?:type )?\{(.*?)\}/gs).flatMap((names) =>
      matches(`${names},`, /(\w+)\s*,/g),
    );
    parts[`exports of mixsift${entry}`] = [...listed, ...Object.keys(module)];
    for (const [name, value] of Object.entries(module)) {
      const members = [...Object.getOwnPropertyNames(value.prototype ?? {}), ...(value.load ? ['load'] : [])];
      if (members.length > 1) parts[`members of ${name}`] = members.filter((member) => member !== 'constructor');
    }
  }
  return parts;
}

/** An unknown option that is like none of them gets a list of them all. */
async function options() {
  const rows = records(60, 1);
  const saved = (model) => (given) => model.constructor.load(model.save(), given);
  const models = [
    new OutlierDetector({ numeric }),
    new GaussianMixture({ numeric }).fit(rows),
    new ClusterTracker(),
    new ChangePointDetector(),
    new IncidentDetector(),
  ];
  const calls = {
    ...Object.fromEntries(models.map(({ constructor: Model }) => [Model.name, (given) => new Model(given)])),
    ...Object.fromEntries(models.map((model) => [`${model.constructor.name}.load`, saved(model)])),
    'ClusterTracker.update': (given) => new ClusterTracker().update(rows, given),
    'ChangePointDetector grid': (grid) => new ChangePointDetector({ method: 'cpmm', grid }),
    'async calls': (given) => models[0].updateBatchAsync([], given),
    codeLength: (given) => codeLength(rows, [], given),
    openTable: (given) => io.openTable('', given),
    writeTable: (given) => io.writeTable('a.csv', [], given),
    reports: (given) => new report.TrackReport(given),
    scoreTopic: (given) => kafka.scoreTopic(given),
  };
  const parts = {};
  for (const [name, call] of Object.entries(calls)) {
    const [{ reason }] = await Promise.allSettled([(async () => call({ ['?'.repeat(99)]: 1 }))()]);
    parts[`options of ${name}`] = /the options are (.*)/.exec(reason.message)[1].split(', ');
  }
  return parts;
}

/** Paths through a value, with `*` for a column's name. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, path));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => {
    const own = `${path}${numeric.includes(key) ? '*' : key}`;
    return key === 'record' ? [own] : [own, ...fieldsOf(part, `${own}.`)];
  });
}

const DAYS = [1, 2, 3].flatMap((day) => records(90, day, { groups: day < 3 ? 2 : 3, day }));
const SERIES = [...records(200, 1), ...records(200, 2, { shift: 9 })].map((record, row) => ({ ...record, day: row }));

async function libraryFields() {
  const rows = records(400, 1);
  const detector = new OutlierDetector({ numeric, categorical: ['kind'] }).fit(rows);
  const mixture = new GaussianMixture({ numeric }).fit(rows);
  const tracker = new ClusterTracker({ numeric });
  const steps = [1, 2, 3]
    .map((time) => DAYS.filter(({ day }) => day === time))
    .map((step) => tracker.update(step, { ids: step.map(({ id }) => id), time: step[0].day }));
  const changes = new ChangePointDetector({ numeric, time: 'day', key: 'host' });
  const incidents = new IncidentDetector({ numeric, time: 'day', key: 'host' });
  const badRows = [];
  const table = await io.openTable(Buffer.from('a\n1\n2\nx\n'), { onBadRow: (row) => badRows.push(row) });
  await table.readAll();
  const first = async (stream) => (await stream.next()).value;
  const results = {
    'OutlierDetector.explain': detector.explain(rows[0]),
    'OutlierDetector.updateBatch': detector.updateBatch(rows),
    'OutlierDetector.stream': await first(detector.stream(rows)),
    'OutlierDetector.stats': detector.stats,
    GaussianMixture: { clusters: mixture.clusters, stats: mixture.stats, codeLengths: mixture.codeLengths },
    'GaussianMixture.stream': await first(mixture.stream(rows)),
    'ClusterTracker.update': steps,
    'ClusterTracker.stats': tracker.stats,
    'ChangePointDetector.detect': changes.detect(SERIES),
    'ChangePointDetector.updateBatch': changes.updateBatch(SERIES),
    'ChangePointDetector.stats': changes.stats,
    'IncidentDetector.detect': incidents.detect(SERIES),
    'IncidentDetector.updateBatch': incidents.updateBatch(SERIES),
    'IncidentDetector.stats': incidents.stats,
    openTable: table,
    onBadRow: badRows,
  };
  const members = Object.getOwnPropertyNames(Object.getPrototypeOf(table)).filter((name) => name !== 'constructor');
  const fields = Object.entries(results).map(([name, result]) => [`fields of ${name}`, fieldsOf(plain(result))]);
  return { ...Object.fromEntries(fields), 'members of TableReader': members };
}

const OUTPUTS = [
  'outliers days.csv --top 1 --format csv',
  'clusters days.csv --format csv',
  'clusters days.csv --format json',
  'track days.csv --time day --id id --format ndjson',
  'track days.csv --time day --id id --format csv',
  'track days.csv --time day --format csv',
  'changes series.csv --time day --key host --format json',
  'changes series.csv --time day --key host --follow --format csv',
  'changes series.csv --time day --key host --follow --format ndjson',
  'incidents series.csv --time day --key host --format json',
  'incidents series.csv --time day --key host --format csv',
];

async function commandLine() {
  const cwd = mkdtempSync(join(tmpdir(), 'mixsift-test-'));
  const run = async (args) =>
    (await promisify(execFile)(process.execPath, [join(ROOT, 'bin/mixsift.js'), ...args.split(' ')], { cwd })).stdout;
  try {
    writeFileSync(join(cwd, 'days.csv'), csvOf(DAYS));
    writeFileSync(join(cwd, 'series.csv'), csvOf(SERIES));
    const commands = matches((await run('--help')).split('Commands:')[1].split('Examples:')[0], /^ {2}(?!help)(\w+)/gm);
    const parts = { commands };
    for (const command of commands) {
      const entries = (await run(`${command} --help`)).split(/\n(?= {2}-)/).slice(1);
      parts[`flags of ${command}`] = entries.flatMap((entry) => {
        const [flag] = /--[\w-]+/.exec(entry);
        return [
          flag,
          ...matches(/choices:([^)]*)/.exec(entry)?.[1] ?? '', /"(.*?)"/g).map((choice) => `${flag} ${choice}`),
        ];
      });
    }
    for (const args of OUTPUTS) {
      const lines = (await run(`${args} --columns x,y`)).trim().split('\n');
      const header = lines[0].split(',').filter((name) => args.includes('--time') || !(name in DAYS[0]));
      parts[`fields of ${args}`] = args.endsWith('csv') ? header : fieldsOf(lines.map((line) => JSON.parse(line)));
    }
    await run('outliers days.csv --on-error skip --rejects rejects.csv');
    return { ...parts, 'fields of --rejects': readFileSync(join(cwd, 'rejects.csv'), 'utf8').trim().split(',') };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function codes() {
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((path) => path.endsWith('.ts'));
  const source = sources.map((path) => read(`src/${path}`)).join('\n');
  return {
    'error codes': matches(read('src/data/errors.ts'), /\| '(\w+)'/g),
    'warning codes and variables': matches(source, /\b(MIXSIFT_\w*[A-Z])\b/g),
    'Kafka metrics and fields': matches(source, /\b(mixsift_[a-z_]+)\b/g),
  };
}

export async function surface() {
  const parts = {
    ...exported(),
    ...(await options()),
    ...(await libraryFields()),
    ...(await commandLine()),
    ...codes(),
  };
  return Object.fromEntries(Object.entries(parts).map(([part, names]) => [part, [...new Set(names)].sort()]));
}
