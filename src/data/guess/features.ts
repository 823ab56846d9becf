// The columns of a model that was given no names.
import { describe, MixsiftError } from '../errors.js';
import { namesIn } from '../numbers.js';
import { isList, isMissing, numberOf } from '../table.js';
import type { Warn } from '../warnings.js';
import { count } from '../words.js';
import { earlierResults, type Guess, guessColumns } from './columns.js';
import { firstRows, flattened } from './first-rows.js';
import { type SampledColumn, sampleOfValues } from './sample.js';

/** A category needs three rows, so fewer cannot show one. */
const LEAST_TEXT_ROWS = 3;

const hasArrayRows = (table: unknown): boolean => Array.isArray(table) && isList(table[0]);

/** The commands' guess, less the numbers that only a file's reader takes, such as $1,200. */
function guessAmong(columns: readonly SampledColumn[], reserved: readonly unknown[], isWhole: boolean): Guess {
  const sample = sampleOfValues(columns);
  const names = columns.map(({ name }) => name);
  const earlier = earlierResults(names).filter((name) => !reserved.includes(name));
  const candidates = names.filter((name) => !reserved.includes(name) && !earlier.includes(name));
  const { numeric, categorical, leftOut } = guessColumns(sample, candidates, isWhole);
  for (const [name, reason] of leftOut) {
    if (sample.rows < LEAST_TEXT_ROWS && reason.endsWith('free text')) leftOut.set(name, 'is text');
  }
  for (const name of earlier) leftOut.set(name, 'is the result of an earlier run');
  for (const { name, values } of columns.filter(({ name }) => numeric.includes(name))) {
    const filled = values.filter((value) => !isMissing(value));
    const refused = filled.filter((value) => numberOf(value) === undefined);
    if (refused.length > filled.length / 2)
      leftOut.set(name, `holds formatted numbers such as ${describe(refused[0])}`);
  }
  return { numeric: numeric.filter((name) => !leftOut.has(name)), categorical, leftOut };
}

const reasons = ({ leftOut }: Guess): string => Array.from(leftOut, (entry) => entry.join(' ')).join('; ');

function tell(guess: Guess, rows: number, warn: Warn): void {
  if (guess.leftOut.size === 0) return;
  const used = [...guess.numeric, ...guess.categorical].join(', ');
  const message = `guessed the columns from ${count(rows, 'row')}: ${used}. Left out: ${reasons(guess)}. To choose, name them in the options`;
  warn({ code: 'MIXSIFT_COLUMNS_LEFT_OUT', message });
}

/**
 * For a model of numbers alone. A table that holds only numbers is used whole; any other is guessed.
 * @param reserved Columns that have another use, such as the time.
 */
export function numericFeatures(table: unknown, reserved: readonly unknown[], warn: Warn, firstRow = 0): string[] {
  const names = namesIn(table).filter((name) => !reserved.includes(name));
  if (hasArrayRows(table)) return names;
  const columns = firstRows(table, firstRow);
  const isNumber = (value: unknown): boolean =>
    typeof value === 'number' || typeof value === 'bigint' || isMissing(value);
  if (columns.every(({ name, values }) => !names.includes(name) || values.every(isNumber))) return names;

  const flagsAsNumbers = flattened(columns).map((column) => ({
    ...column,
    values: column.values.map((value) => (typeof value === 'boolean' ? Number(value) : value)),
  }));
  const guess = guessAmong(flagsAsNumbers, reserved, true);
  for (const [name, reason] of guess.leftOut) if (reason.startsWith('would')) guess.leftOut.set(name, 'is text');
  for (const name of guess.categorical.splice(0)) guess.leftOut.set(name, 'is text');
  if (guess.numeric.length === 0 && guess.leftOut.size > 0) {
    throw new MixsiftError(
      'INVALID_VALUE',
      `the table has no numeric column to use: ${reasons(guess)}. Name some in numeric`,
    );
  }
  tell(guess, columns[0].values.length, warn);
  return guess.numeric;
}

export interface FeatureRequest {
  key: string | undefined;
  /** Numeric, whatever they look like. */
  logged: readonly string[];
  /** As for `guessColumns`. */
  isWhole: boolean;
}

/** For a model that takes categories too. `undefined` if the table has no rows. */
export function mixedFeatures(
  table: unknown,
  { key, logged, isWhole }: FeatureRequest,
  warn: Warn,
): Pick<Guess, 'numeric' | 'categorical'> | undefined {
  if (Array.isArray(table) && table.length === 0) return undefined;
  // Such a row ends with its key.
  if (hasArrayRows(table))
    return { numeric: namesIn(table).slice(0, key === undefined ? undefined : -1), categorical: [] };
  const columns = flattened(firstRows(table));
  const rows = columns[0]?.values.length ?? 0;
  if (rows === 0) return undefined;
  const guess = guessAmong(columns, [key, ...logged], isWhole);
  guess.numeric = columns
    .map(({ name }) => name)
    .filter((name) => logged.includes(name) || guess.numeric.includes(name));
  if (guess.numeric.length + guess.categorical.length === 0) {
    const why = guess.leftOut.size === 0 ? '' : `: ${reasons(guess)}`;
    throw new MixsiftError(
      'INVALID_INPUT',
      `the table has no column to score${why}. Name some in numeric or categorical`,
    );
  }
  tell(guess, rows, warn);
  return { numeric: guess.numeric, categorical: guess.categorical };
}
