// The cluster kernels as work for `mixsift bench` and the scripts in bench/speed.
import { codeLength } from '../../clusters/code-length.js';
import type { Component } from '../../clusters/component.js';
import { Em } from '../../clusters/em.js';
import { frameOf } from '../../clusters/frame.js';
import { type RowSet, rowSetOf } from '../../clusters/row-set.js';
import { kMeansStart } from '../../clusters/starts.js';
import { Random } from '../../data/random.js';
import { runSteps } from '../../data/steps.js';
import { type Backend, kernelsFor } from '../../kernels/backend.js';
import { mixtureColumns, type Work } from '../timing.js';

type Columns = Record<string, Float64Array>;

const ROWS = 131_072;

export function emProblem(table: Columns, k: number, backend: Backend, threads: number): [Em, RowSet, Component[]] {
  const kernels = kernelsFor(backend);
  const columns = Object.values(table);
  const first = columns.map((column) => column.subarray(0, 10_000));
  const em = new Em(kernels, runSteps(frameOf(kernels, first, Object.keys(table))), threads);
  const start = runSteps(kMeansStart(em, runSteps(rowSetOf(em.frame, first, false)), k, new Random(0)));
  return [em, runSteps(rowSetOf(em.frame, columns, false)), start];
}

/** Whole iterations of soft EM, each from the same start. */
export function emWork([em, rows, start]: [Em, RowSet, Component[]], iterations = 1): Work {
  return () => rows.size * runSteps(em.run(rows, start, { hard: false, iterations, leastGain: 0 })).iterations;
}

export function codeLengthWork(table: Columns, labels: Int32Array, backend: Backend): Work {
  return () => (codeLength(table, labels, { backend }) < Infinity ? labels.length : 0);
}

export const CLUSTER_CASES: Record<string, (backend: Backend) => Work> = {
  'EM, 8 columns, 8 components': (backend) => emWork(emProblem(mixtureColumns(ROWS / 4, 8, 8), 8, backend, 1)),
  'RNML, 8 columns, 8 labels': (backend) => {
    const random = new Random(1);
    const labels = Int32Array.from({ length: ROWS }, () => random.below(8));
    return codeLengthWork(mixtureColumns(ROWS, 8, 8), labels, backend);
  },
};
