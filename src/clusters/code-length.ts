// The code length of any labelling.
import { describe, unexpected } from '../data/errors.js';
import { runSteps, type Steps } from '../data/steps.js';
import { isList, type Table, toLabel, type Value } from '../data/table.js';
import { emitWarning } from '../data/warnings.js';
import { kernelsFor } from '../kernels/backend.js';
import { MAX_LABELS } from '../kernels/cluster-kernels.js';
import { Complexity } from './criteria.js';
import { floored } from './floor.js';
import { frameOf } from './frame.js';
import { Cholesky, sum } from './matrix.js';
import { type Moments, momentsByLabel, pooled } from './moments.js';
import { type CodeLengthOptions, readCodeLengthOptions } from './options.js';
import { checkEnoughRows } from './problem.js';
import { completeRows, sampleOf } from './sample.js';
import { Schema } from './schema.js';

/** These rows give the floors and find the constant columns. Every row counts in everything else. */
const FRAME_ROWS = 2048;

/** How many labels there are if they are 0, 1, …; otherwise 0. */
function countPlain(labels: Int32Array): number {
  let bits = 0;
  for (let i = 0; i < labels.length; i++) bits |= labels[i];
  return bits >= 0 && bits < 64 ? bits + 1 : 0;
}

function encode(labels: unknown, rows: number): [codes: Int32Array, count: number] {
  if (!isList(labels) || labels.length !== rows) {
    const got = isList(labels) ? `${labels.length}` : describe(labels);
    throw unexpected('INVALID_INPUT', `${rows} values, one for each row,`, 'the labels', got);
  }
  const plain = labels instanceof Int32Array ? countPlain(labels) : 0;
  if (plain > 0) return [labels as Int32Array, plain];
  const known = new Map<unknown, number>();
  const codes = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    if (!known.has(labels[row])) {
      if (toLabel(labels[row], 'labels', row) === '')
        throw unexpected('MISSING_VALUE', 'a value', 'the labels', describe(labels[row]), { row });
      if (known.size === MAX_LABELS)
        throw unexpected('INVALID_INPUT', `at most ${MAX_LABELS} different values`, 'the labels', 'more');
      known.set(labels[row], known.size);
    }
    codes[row] = known.get(labels[row]) as number;
  }
  return [codes, known.size];
}

/** In standard units. Under a floor the rows are closer than the model expects, and the trace says by how much. */
function* negativeLogLikelihood({ count, covariance }: Moments, fitted: Moments, rows: number): Steps<number> {
  const factor = yield* Cholesky.of(fitted.covariance);
  const { d } = factor;
  const trace =
    fitted.covariance === covariance
      ? d
      : sum((yield* factor.whitenMatrix(covariance)).filter((_, i) => i % (d + 1) === 0));
  return count * ((d * Math.log(2 * Math.PI) + factor.logDeterminant + trace) / 2 - Math.log(count / rows));
}

function* measure(given: Table, labels: unknown, options: CodeLengthOptions): Steps<number> {
  const [{ numeric, transform, criterion }, { backend }] = readCodeLengthOptions(options);
  const kernels = kernelsFor(backend);
  const table = yield* Schema.of(given, { numeric, transform }, emitWarning).read(given, kernels);
  const [everyCode, count] = encode(labels, table.rows);
  const complete = yield* completeRows(table);
  checkEnoughRows(table, complete);
  const codes = complete === null ? everyCode : new Int32Array(table.rows).fill(-1);
  for (const row of complete ?? []) codes[row] = everyCode[row];

  const frame = yield* frameOf(kernels, yield* sampleOf(table, complete, FRAME_ROWS, 0), table.names);
  const columns = frame.used.map((j) => table.columns[j]);
  const groups = (yield* momentsByLabel(kernels, columns, frame, codes, count)).filter((group) => group.count > 0);
  const withFloor = (group: Moments): Moments => ({
    ...group,
    covariance: runSteps(floored(group.covariance, frame.floor)),
  });
  if (!groups.every(({ mean }) => mean.every((value) => Math.abs(value) < 1e100))) return Infinity;
  if (!groups.every(({ covariance }) => covariance.every((value) => Math.abs(value) < 1e200))) return Infinity;
  const [total, fitted] = [withFloor(pooled(groups)), groups.map(withFloor)];
  const likelihood = sum(groups.map((group, k) => runSteps(negativeLogLikelihood(group, fitted[k], total.count))));
  return (
    likelihood +
    total.count * sum(frame.scale.map(Math.log)) +
    (yield* new Complexity(kernels, criterion, total, frame).of(fitted))
  );
}

/**
 * The nats that it takes to describe a table's rows and their labels, with one Gaussian for each label. The shorter of
 * two labellings is the better. It is infinite if a label has no more rows than there are columns. Rows with a missing
 * value are left out.
 */
export function codeLength(table: Table, labels: ArrayLike<Value>, options: CodeLengthOptions = {}): number {
  return runSteps(measure(table, labels, options));
}
