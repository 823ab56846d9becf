// Each kernel's work at d columns, and what it cannot avoid for one row: multiply-adds, operations that must wait for one
// another from one row to the next, and bytes from memory. An exponential or a logarithm counts as 14 multiply-adds.
import { outlierWork } from '../../dist/cli/bench.js';
import { emProblem } from '../../dist/cli/clusters/bench-cases.js';
import { mixtureColumns } from '../../dist/cli/timing.js';
import { momentsByLabel } from '../../dist/clusters/moments.js';
import { Random } from '../../dist/data/random.js';
import { runSteps } from '../../dist/data/steps.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { Cost, PADDING, triangle } from '../../dist/kernels/change-kernels.js';
import { range } from '../report.js';

const EXP = 14;
const rowsFor = (d, most, least = 1024) => Math.max(least, Math.min(most, Math.floor((64 * most) / (d * d))));

function miniBatch(components, options) {
  return {
    work: (d, backend) => outlierWork(d, { ...options, backend }, rowsFor(d, 16_384)),
    // δ, the distance, the sums of δ, of the ties and of δδᵀ, and the weight.
    operations: (d) => components * (2 * triangle(d) + 5 * d + EXP + 16),
  };
}

/** Running moments at every `step` rows of noise. */
function momentsWork(d, backend, step, cutCount) {
  const { changes } = kernelsFor(backend);
  const random = new Random(1);
  const values = Float64Array.from({ length: step * cutCount * d + PADDING }, () => random.normal());
  const cuts = Int32Array.from(range(cutCount), (i) => i * step);
  const [entries, none] = [triangle(d + 2), new Float64Array(0)];
  const table = new Float64Array(entries * (cutCount + PADDING));
  const work = () => {
    changes.runningMoments(values, none, d, 0, none, 1, cuts, new Float64Array(entries), table, 0);
    return cuts.at(-1);
  };
  return { table, work };
}

function costsWork(d, backend) {
  const count = 256;
  const { table, work } = momentsWork(d, backend, 2 * d + 2, count + 1);
  work();
  const model = Float64Array.from([...Array(Cost.Fields).fill(0), ...Array(d).fill(1e-9), 0]);
  [model[Cost.Columns], model[Cost.Even], model[Cost.LeastRows]] = [d, 1, 1];
  const costs = new Float64Array(count);
  return () => {
    kernelsFor(backend).changes.segmentCosts(model, table, 0, 0, table, 1, 1, count, costs);
    return count;
  };
}

export const KERNELS = {
  'Outliers, default': miniBatch(7, {}),
  'Outliers, k = 2': miniBatch(2, { components: 2 }),
  SDPU: {
    work: (d, backend) => outlierWork(d, { model: 'kernel', backend }, 4096),
    // The distances, the overlaps and the pulls of 27 prototypes.
    operations: (d) => 27 * (3 * d + EXP + 4),
  },
  'EM, K = 8': {
    work(d, backend) {
      // Clusters that overlap, since the kernel passes over a component that has no share in a block.
      const [em, rows, components] = emProblem(mixtureColumns(rowsFor(d, 131_072, 16_384), d, 1), 8, backend, 1);
      const first = components.map((component) => ({ ...component, covariance: em.frame.total }));
      return () => runSteps(em.expect(rows, first, false)) && rows.size;
    },
    // Whitening, the distance, the responsibility, and the weighted moments.
    operations: (d) => 8 * (2 * triangle(d) + 4 * d + EXP + 3),
  },
  RNML: {
    work(d, backend) {
      const [rows, random] = [Math.floor(4e6 / Math.max(d, 4)), new Random(1)];
      const columns = Object.values(mixtureColumns(rows, d, 8));
      const labels = Int32Array.from(columns[0], () => random.below(8));
      const units = { centre: columns.map(() => 0), scale: columns.map(() => 1) };
      return () => runSteps(momentsByLabel(kernelsFor(backend), columns, units, labels, 8)) && rows;
    },
    operations: (d) => triangle(d) + 2 * d,
    bytes: (d) => 8 * d + 4,
  },
  'Running moments': {
    widest: 64,
    work: (d, backend) => momentsWork(d, backend, 256, 64).work,
    operations: (d) => triangle(d) + 2 * d,
  },
  'Segment costs': {
    widest: 64,
    work: costsWork,
    // The scatter, its elimination, and a logarithm.
    operations: (d) => 3 * triangle(d) + (d * d * d) / 6 + EXP,
  },
};
