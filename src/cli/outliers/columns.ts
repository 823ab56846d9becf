// Which columns are features: from the flags, and by guessing where they are silent.
import { MixsiftError } from '../../data/errors.js';
import { earlierResults, guessColumns } from '../../data/guess/columns.js';
import type { OutlierOptions } from '../../outliers/options.js';
import { describeNumeric } from '../columns.js';
import type { Source } from '../source.js';
import { note } from '../terminal.js';
import type { ColumnFlags } from './flags.js';
import { hintAtIncidents } from './metrics-hint.js';

export type ColumnOptions = Pick<OutlierOptions, 'numeric' | 'categorical' | 'key' | 'transform'>;

export function describeColumns({ numeric = [], categorical = [], key, transform = {} }: ColumnOptions): void {
  describeNumeric(numeric, transform);
  if (categorical.length > 0) note(`Categorical: ${categorical.join(', ')}`);
  if (key !== undefined) note(`A model for each: ${key}`);
}

/** Says on stderr what it chose. `isWhole` says that no on-line model will use the columns. */
export function chooseColumns(flags: ColumnFlags, source: Source, isWhole = false): ColumnOptions {
  const { names, sample, file } = source;
  const { columns, ignore = [], log = [], key } = flags;
  const leftOut = new Map(ignore.map((name) => [name, 'is in --ignore']));
  let categorical = flags.categorical ?? [];
  let numeric = columns?.filter((name) => !categorical.includes(name));
  if (numeric === undefined) {
    const settled = [...ignore, ...categorical, ...log, key];
    const earlier = earlierResults(names);
    for (const name of earlier) if (!settled.includes(name)) leftOut.set(name, 'is the result of an earlier run');
    const candidates = names.filter((name) => !settled.includes(name) && !leftOut.has(name));
    const guess = guessColumns(sample, candidates, isWhole);
    for (const [name, reason] of guess.leftOut) leftOut.set(name, reason);
    if (flags.categorical === undefined) categorical = guess.categorical;
    else for (const name of guess.categorical) leftOut.set(name, 'is text, and not in --categorical');
    numeric = names.filter((name) => log.includes(name) || guess.numeric.includes(name));
  }

  const options = {
    numeric,
    categorical,
    key,
    transform: Object.fromEntries(log.map((name) => [name, 'log' as const])),
  };
  describeColumns(options);
  for (const name of names) if (leftOut.has(name)) note(`Left out: ${name} ${leftOut.get(name)}`);
  if (numeric.length + categorical.length === 0) {
    throw new MixsiftError(
      'INVALID_INPUT',
      `${file} has no column to score; name some with --columns or --categorical`,
    );
  }
  hintAtIncidents(
    source,
    names.filter((name) => ![...numeric, ...categorical, key].includes(name)),
  );
  return options;
}
