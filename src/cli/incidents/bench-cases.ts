import { Random } from '../../data/random.js';
import { IncidentDetector } from '../../incidents/detector.js';
import type { Backend } from '../../kernels/backend.js';
import type { Work } from '../timing.js';

const STEP = 300_000;
const ROWS = 8 * 2016;

/** `updateBatch` on eight more weeks of a daily cycle, at five-minute steps. */
export function incidentWork(backend: Backend): Work {
  const random = new Random(1);
  const times = new Float64Array(ROWS).map((_, row) => Date.UTC(2024, 0, 1) + row * STEP);
  const value = times.map((_, row) => 10 * Math.sin((2 * Math.PI * row) / 288) + random.normal());
  const detector = new IncidentDetector({ time: 'time', backend });
  return () => {
    detector.updateBatch({ time: times, value });
    for (let row = 0; row < ROWS; row++) times[row] += ROWS * STEP;
    return ROWS;
  };
}
