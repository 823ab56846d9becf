// `mixsift bench FILE`: times `mixsift outliers` on the user's own file.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { MixsiftError } from '../../data/errors.js';
import { count } from '../../data/words.js';
import { type Backend, chooseBackend } from '../../kernels/backend.js';
import { badUsage } from '../destination.js';
import { machine } from '../info.js';
import { threadsOf } from '../outliers/command.js';
import type { OutlierFlags } from '../outliers/flags.js';
import { STAGES } from '../outliers/stages.js';
import { note, print } from '../terminal.js';
import type { Job, Outcome, Timing } from './run.js';

const totalOf = ({ seconds }: Timing): number => STAGES.reduce((sum, stage) => sum + seconds[stage], 0);

function isPipe(path: string): boolean {
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    return path === '-';
  }
}

async function timeOnce(job: Job, showsNotes: boolean): Promise<Timing> {
  const worker = new Worker(new URL('run.js', import.meta.url), { workerData: job, stderr: true });
  const [[outcome], notes] = await Promise.all([once(worker, 'message') as Promise<[Outcome]>, text(worker.stderr)]);
  if (showsNotes) process.stderr.write(notes);
  if ('code' in outcome) throw new MixsiftError(outcome.code, outcome.message);
  return outcome;
}

const line = (name: string, cells: readonly string[]): string =>
  (name.padEnd(28) + cells.map((cell) => cell.padStart(10)).join('')).trimEnd();

export async function benchFile(files: string[], flags: OutlierFlags, rounds: number): Promise<void> {
  if (files.some(isPipe)) throw badUsage('bench reads its input several times, so it needs a file and not a pipe');
  const [{ kernels, reason }, most] = [chooseBackend(flags.backend), threadsOf(flags)];
  if (kernels.level === 'js') note(`Only JavaScript is timed: ${reason}.`);
  const runs: [Backend, threads: number][] = [[kernels.level, 1]];
  if (most > 1 && kernels.level !== 'js') runs.push([kernels.level, most]);
  if (kernels.level !== 'js') runs.push(['js', 1]);

  let first: Timing | undefined;
  for (const [backend, threads] of runs) {
    const timings: Timing[] = [];
    while (timings.length < rounds)
      timings.push(await timeOnce({ files, flags: { ...flags, backend, threads } }, !first && timings.length === 0));
    const timing = timings.sort((a, b) => totalOf(a) - totalOf(b))[rounds >> 1];
    if (first === undefined) {
      const title = `Seconds for ${count(timing.rows, 'row')}, whose output is made but not kept: ${machine()}`;
      await print(title, '', line('', [...STAGES, 'in all', 'rows/s', 'speed']));
    }
    first ??= timing;
    const total = totalOf(timing);
    await print(
      line(`${backend === 'js' ? 'js' : `native ${backend}`}, ${count(threads, 'thread')}`, [
        // On several threads the stages overlap.
        ...STAGES.map((stage) => (threads === 1 ? timing.seconds[stage].toFixed(2) : '')),
        total.toFixed(2),
        count(Math.round(timing.rows / total)),
        `${(totalOf(first) / total).toFixed(2)}×`,
      ]),
    );
  }
}
