import { expect, it } from 'vitest';
import { series, shift } from '../changes/support.js';
import { sandbox, toCsv } from '../support/cli.js';
import { range } from '../support/data.js';

const even = range(200).map((i) => ((i * 37) % 101) / 7);
const INPUTS = {
  outliers: [toCsv({ x: even }), toCsv({ x: even.with(150, 1000) })],
  changes: [toCsv(series(100, 1)), toCsv(series(100, 1, { shape: shift(10, 40) }))],
};

it.each([
  ['outliers', '', []],
  ['outliers', ' --top 1 --state s.bin', ['s.bin']],
  ['changes', '', []],
  ['changes', ' --follow --state s.bin', ['s.bin']],
])('%s%s exits with 3 only for a finding, and writes all the same', (command, flags, files) => {
  const run = (csv, more) => {
    const box = sandbox({ 'in.csv': csv });
    const { status } = box.run(`${command} in.csv --output out.csv${flags}${more}`);
    return { status, files: box.list(), output: box.read('out.csv') };
  };
  const [clean, odd] = INPUTS[command];
  const usual = run(odd, '');
  expect(usual).toMatchObject({ status: 0, files: ['in.csv', 'out.csv', ...files] });
  expect(run(odd, ' --exit-code')).toEqual({ ...usual, status: 3 });
  expect(run(clean, ' --exit-code').status).toBe(0);
});

it('still exits with 1 for bad data', () => {
  expect(sandbox().run('changes - --follow --exit-code', { input: `${INPUTS.changes[1]}oops\n` }).status).toBe(1);
});
