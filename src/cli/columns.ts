// Column names in flags, and the choice of features for the commands that take only numbers.
import { describe, MixsiftError } from '../data/errors.js';
import { guessColumns } from '../data/guess/columns.js';
import { suggestion } from '../data/options.js';
import type { Source } from './source.js';
import { note } from './terminal.js';

export interface FeatureFlags {
  columns?: string[] | undefined;
  ignore?: string[] | undefined;
  log?: string[] | undefined;
}

export interface Features {
  numeric: string[];
  transform: Record<string, 'log'>;
}

/** Each flag names one column, or a list of them. */
type Named<Flags> = { [Flag in keyof Flags]?: string | string[] | undefined };

function resolveName(name: string, flag: string, names: string[]): string {
  if (names.includes(name)) return name;
  const alike = names.filter((other) => other.toLowerCase() === name.toLowerCase());
  if (alike.length === 1) return alike[0];
  const hint = suggestion(name, names) || `; its columns are ${names.slice(0, 20).map(describe).join(', ')}`;
  throw new MixsiftError('INVALID_OPTION', `--${flag} names ${describe(name)}, which is not in the file${hint}`);
}

/** These may name the same column. Any other two flags may not. */
const COMPATIBLE = ['columns log', 'categorical columns'];

/** The flags with each name spelled as in the header, after checking that they do not contradict each other. */
export function resolveColumnFlags<Flags extends FeatureFlags & Named<Flags>>(given: Flags, names: string[]): Flags {
  const entries = Object.entries<string | string[] | undefined>(given).map(([flag, value]) => {
    const resolve = (name: string): string => resolveName(name, flag, names);
    return [flag, Array.isArray(value) ? [...new Set(value.map(resolve))] : value && resolve(value)] as const;
  });
  for (const [i, [flag, value]] of entries.entries()) {
    for (const [earlier, earlierValue] of entries.slice(0, i)) {
      const both = [value ?? []].flat().find((name) => [earlierValue ?? []].flat().includes(name));
      if (both === undefined || COMPATIBLE.includes([flag, earlier].sort().join(' '))) continue;
      throw new MixsiftError('INVALID_OPTION', `${describe(both)} is in both --${flag} and --${earlier}`);
    }
  }
  const flags = Object.fromEntries(entries) as Flags;
  const stray = flags.log?.find((name) => flags.columns?.includes(name) === false);
  if (stray !== undefined) {
    throw new MixsiftError('INVALID_OPTION', `${describe(stray)} is in --log but not in --columns`);
  }
  return flags;
}

export function describeNumeric(numeric: readonly string[], transform: unknown): void {
  const shown = numeric.map((name) => (Object.hasOwn(Object(transform), name) ? `${name} (log)` : name));
  if (numeric.length > 0) note(`Numeric: ${shown.join(', ')}`);
}

/**
 * Says on stderr what it chose.
 * @param reserved Columns that are no features unless named, each with why, or with '' if that needs no saying.
 */
export function chooseFeatures(
  { columns, ignore = [], log = [] }: FeatureFlags,
  { names, sample, file }: Source,
  reserved: ReadonlyMap<string, string> = new Map(),
): Features {
  const leftOut = new Map(ignore.map((name) => [name, 'is in --ignore']));
  let numeric = columns;
  if (numeric === undefined) {
    for (const [name, reason] of reserved) if (!log.includes(name)) leftOut.set(name, reason);
    const candidates = names.filter((name) => !log.includes(name) && !leftOut.has(name));
    const guess = guessColumns(sample, candidates);
    for (const name of guess.categorical) leftOut.set(name, 'is text');
    for (const [name, reason] of guess.leftOut) leftOut.set(name, reason.startsWith('would') ? 'is text' : reason);
    numeric = names.filter((name) => log.includes(name) || guess.numeric.includes(name));
  }
  const transform = Object.fromEntries(log.map((name) => [name, 'log' as const]));
  describeNumeric(numeric, transform);
  for (const name of names) if (leftOut.get(name)) note(`Left out: ${name} ${leftOut.get(name)}`);
  if (numeric.length === 0) {
    throw new MixsiftError('INVALID_INPUT', `${file} has no numeric column to use; name some with --columns`);
  }
  return { numeric, transform };
}
