// Every command on a file that the manual or the help shows, run on a table that has all the columns they name.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openTable } from 'mixsift/io';
import { expect, it } from 'vitest';
import { ROOT, sandbox, toCsv } from '../support/cli.js';
import { Random, range } from '../support/data.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const COMMANDS = ['outliers', 'clusters', 'track', 'changes', 'incidents'];
const SHOWN = new RegExp(
  `^(?: *|tail .*\\| )(?:mixsift|npm start --) ((?:${COMMANDS.join('|')}) (?:\\S+ ?)+?)(?: {2}| *#|$)`,
  'gm',
);

function tableFor(command) {
  const random = new Random(1);
  const rows = range(600);
  const date = (row) =>
    new Date(Date.UTC(2025, 0, 1 + (['changes', 'incidents'].includes(command) ? row : Math.floor(row / 100))))
      .toISOString()
      .slice(0, 10);
  const amounts = ['bytes', 'ms', 'latency', 'spend', 'visits', 'food', 'drink'].map((name) => [
    name,
    rows.map(() => Math.exp(3 + random.normal())),
  ]);
  const labels = {
    date: date,
    week: date,
    ...(command === 'track' && { at: date }),
    host: (row) => `h${row % 2}`,
    customer: (row) => `c${row % 100}`,
    machine: (row) => `m${row % 100}`,
  };
  return toCsv(
    Object.fromEntries([...Object.entries(labels).map(([name, label]) => [name, rows.map(label)]), ...amounts]),
  );
}

it('runs them all', async () => {
  const helps = COMMANDS.map((command) => sandbox().run(`${command} --help`).stdout);
  const texts = [...PAGES.map((page) => readFileSync(join(ROOT, page), 'utf8')), ...helps];
  const shown = new Set(texts.flatMap((text) => Array.from(text.matchAll(SHOWN), ([, args]) => args.trim())));
  expect(shown.size).toBeGreaterThan(20);
  for (const args of shown) {
    const [command, file] = args.split(' ');
    const [box, input] = [sandbox(), tableFor(command)];
    if (file !== '-') await (await openTable(Buffer.from(input))).writeTo(box.path(file));
    const { status, stderr } = box.run(args, { input: file === '-' ? input : '' });
    expect(status, `mixsift ${args}\n${stderr}`).toBe(0);
  }
});
