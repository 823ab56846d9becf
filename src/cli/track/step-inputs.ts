// What the tracker is given at each step: the step's own rows, or each entity's sums over the window.
import { describe, MixsiftError } from '../../data/errors.js';
import { gather } from '../../data/numeric-table.js';
import { atLine, placeIn, reasonOf } from '../../io/batches.js';
import type { Table } from '../../io/table.js';
import { lineIn } from '../../io/table.js';
import { DAY } from '../../io/values.js';
import type { WholeTable } from '../whole-table.js';
import type { Run } from './state.js';
import type { Timeline, TimeStep } from './steps.js';

export interface StepInput {
  time: number | string;
  columns: Record<string, Float64Array>;
  ids: string[] | undefined;
  /** Unknown for sums. */
  lines: Float64Array | undefined;
  isLargeEnough: boolean;
  /** Rewords an error about one of the step's rows in the file's terms. */
  locate(error: unknown): unknown;
}

function hasEnoughRows(columns: readonly Float64Array[]): boolean {
  let complete = 0;
  for (let i = 0; i < columns[0].length && complete <= columns.length; i++) {
    if (columns.every((column) => !Number.isNaN(column[i]))) complete++;
  }
  return complete > columns.length;
}

/** Before any output: a run that must fail should fail whole. */
function checkIds(whole: WholeTable, column: string, steps: readonly TimeStep[], table: Table): void {
  const { values, codes } = whole.text[column];
  const [lastStep, lastRow] = [new Int32Array(values.length).fill(-1), new Uint32Array(values.length)];
  for (const [step, { time, rows }] of steps.entries()) {
    for (const row of rows) {
      const code = codes[row];
      if (lastStep[code] === step) {
        const cause = `${column} ${describe(values[code])} is repeated at time ${time}, after ${lineIn(table, whole.lines[lastRow[code]])}`;
        const message = `${placeIn(table, whole.lines[row])}: ${cause}; --window 1 sums such rows`;
        throw new MixsiftError('INVALID_INPUT', message, { column });
      }
      [lastStep[code], lastRow[code]] = [step, row];
    }
  }
}

function aboutSum(error: unknown, ids: readonly string[], run: Run, time: number | string, file: string): unknown {
  if (!(error instanceof MixsiftError) || error.row === undefined) return error;
  const place = `${file}, the window's sum for ${run.id} ${describe(ids[error.row])} at ${time}`;
  return new MixsiftError(error.code, `${place}: ${reasonOf(error)}`, {
    column: error.column,
  });
}

/** Moves `run.last` and the window on as it goes. */
export function* stepInputs(
  run: Run,
  whole: WholeTable,
  { kind, steps }: Timeline,
  table: Table,
): Generator<StepInput> {
  const { numeric = [] } = run.tracker.options;
  const idColumn = run.id === undefined ? undefined : whole.text[run.id];
  if (run.id !== undefined && run.window === undefined) checkIds(whole, run.id, steps, table);
  for (const { value, time, rows, position: bucket } of steps) {
    const position = bucket ?? (kind === 'date' ? value / DAY : (run.last?.steps ?? 0));
    run.last = { kind, value, time, steps: (run.last?.steps ?? 0) + 1 };
    const own = {
      ids: idColumn && Array.from(rows, (row) => idColumn.values[idColumn.codes[row]]),
      columns: numeric.map((name) => gather(whole.numeric[name], rows)),
    };
    const sums = own.ids && run.window?.add({ position, ids: own.ids, columns: own.columns });
    const { ids, columns } = sums ?? own;
    yield {
      time,
      columns: Object.fromEntries(numeric.map((name, j) => [name, columns[j]])),
      ids,
      lines: sums ? undefined : gather(whole.lines, rows),
      isLargeEnough: hasEnoughRows(columns),
      locate: (error) =>
        sums
          ? aboutSum(error, sums.ids, run, time, table.input.name)
          : atLine(error, (row) => whole.lines[rows[row]], table),
    };
  }
}
