import { ChangePointDetector } from '../../changes/detector.js';
import type { ChangeOptions } from '../../changes/options.js';
import { Random } from '../../data/random.js';
import type { Backend } from '../../kernels/backend.js';
import type { Work } from '../timing.js';

/** `detect`, on three columns of unit noise whose levels step four times. */
function changeWork(rows: number, options: ChangeOptions): Work {
  const random = new Random(1);
  const column = (): Float64Array =>
    Float64Array.from({ length: rows }, (_, row) => 2 * (Math.floor((5 * row) / rows) % 2) + random.normal());
  const columns = { x: column(), y: column(), z: column() };
  const detector = new ChangePointDetector(options);
  return () => detector.detect(columns).segments.reduce((sum, segment) => sum + segment.rows, 0);
}

const ONE_MIXTURE: ChangeOptions['grid'] = {
  models: ['VV'],
  components: [2],
  smoothing: [10],
  windows: [10],
  stops: [0],
};

/** Between them they run every kernel. */
export const CHANGE_CASES: Record<string, (backend: Backend) => Work> = {
  'changes, auto, 3 columns': (backend) => changeWork(50_000, { backend }),
  'changes, mdl, 3 columns': (backend) => changeWork(20_000, { method: 'mdl', backend }),
  'changes, one cpmm fit, 3 columns': (backend) => changeWork(2000, { method: 'cpmm', grid: ONE_MIXTURE, backend }),
};
