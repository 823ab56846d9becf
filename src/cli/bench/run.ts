// One run of `mixsift outliers` in a worker of its own, so that each starts as cold as the command does.
import { devNull } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { type ErrorCode, MixsiftError } from '../../data/errors.js';
import { outliers } from '../outliers/command.js';
import type { OutlierFlags } from '../outliers/flags.js';
import { type Stage, StageClock } from '../outliers/stages.js';

export interface Job {
  files: string[];
  flags: OutlierFlags;
}

export interface Timing {
  rows: number;
  seconds: Record<Stage, number>;
}

/** An error loses its class on the way out of a worker. */
export type Outcome = Timing | { code: ErrorCode; message: string };

async function run({ files, flags }: Job): Promise<Outcome> {
  const clock = new StageClock();
  try {
    const rows = await outliers(files, { ...flags, output: devNull }, clock);
    clock.enter('writing');
    return { rows, seconds: clock.seconds };
  } catch (error) {
    if (!(error instanceof MixsiftError)) throw error;
    return { code: error.code, message: error.message };
  }
}

parentPort?.postMessage(await run(workerData));
