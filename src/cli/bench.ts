import { type Backend, chooseBackend } from '../kernels/backend.js';
import { OutlierDetector } from '../outliers/detector.js';
import type { OutlierOptions } from '../outliers/options.js';
import type { BenchFlags } from './bench/flags.js';
import { CHANGE_CASES } from './changes/bench-cases.js';
import { CLUSTER_CASES } from './clusters/bench-cases.js';
import { badUsage } from './destination.js';
import { incidentWork } from './incidents/bench-cases.js';
import { machine } from './info.js';
import { note, print } from './terminal.js';
import { mixtureColumns, race, type Work } from './timing.js';

const BATCH_ROWS = 16_384;

/** `updateBatch`, with every safeguard and output, on as many clusters as the model has components. */
export function outlierWork(dimensions: number, options: OutlierOptions, rows: number = BATCH_ROWS): Work {
  const columns = mixtureColumns(rows, dimensions, options.components ?? 2);
  const detector = new OutlierDetector({ numeric: Object.keys(columns), ...options });
  return () => detector.updateBatch(columns).score.length;
}

/** Every kernel has a line here. */
export const CASES: Record<string, (backend: Backend) => Work> = {
  'outliers, default, 3 columns': (backend) => outlierWork(3, { backend }),
  'outliers, default, 8 columns': (backend) => outlierWork(8, { backend }),
  'SDEM, 3 columns, 2 components': (backend) => outlierWork(3, { components: 2, backend }),
  'SDEM, 8 columns, 4 components': (backend) => outlierWork(8, { components: 4, backend }),
  'SDEM, 16 columns, 8 components': (backend) => outlierWork(16, { components: 8, backend }),
  'SDPU, 3 columns, 27 prototypes': (backend) => outlierWork(3, { model: 'kernel', backend }),
  ...CLUSTER_CASES,
  ...CHANGE_CASES,
  'incidents, 1 column': incidentWork,
};

async function benchKernels(backend: Backend | undefined, rounds: number): Promise<void> {
  const { kernels, reason } = chooseBackend(backend);
  const levels: Backend[] = kernels.level === 'js' ? ['js'] : [kernels.level, 'js'];
  if (kernels.level === 'js') note(`Only JavaScript is timed: ${reason}.`);
  const line = (name: string, cells: string[]): string =>
    name.padEnd(32) + cells.map((cell) => cell.padStart(16)).join('');
  const headings = kernels.level === 'js' ? ['js'] : [`native ${kernels.level}`, 'js', 'native/js'];
  await print(`Million rows a second on one thread: ${machine()}`, '', line('', headings));
  for (const [name, workOn] of Object.entries(CASES)) {
    const rates = race(levels.map(workOn), rounds);
    const ratio = rates.length > 1 ? [`${(rates[0] / rates[1]).toFixed(1)}×`] : [];
    await print(line(name, [...rates.map((rate) => (rate / 1e6).toFixed(2)), ...ratio]));
    // A signal is handled only between turns of the event loop.
    await new Promise(setImmediate);
  }
}

export async function bench(files: string[], { rounds, ...flags }: BenchFlags): Promise<void> {
  if (files.length > 0) return (await import('./bench/file.js')).benchFile(files, flags, rounds ?? 1);
  const { backend, ...forFiles } = flags;
  if (Object.keys(forFiles).length > 0) throw badUsage('without a file, bench takes only --rounds and --backend');
  return benchKernels(backend, rounds ?? 5);
}
