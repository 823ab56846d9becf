import { availableParallelism } from 'node:os';
import { distance } from 'fastest-levenshtein';
import { describe, MixsiftError, unexpected } from './errors.js';

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** "; did you mean …?" if one of `known` is close to `name`, else nothing. */
export function suggestion(name: string, known: readonly string[]): string {
  const apart = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const nearest = known.toSorted((a, b) => apart(a) - apart(b))[0];
  if (nearest === undefined || apart(nearest) > Math.max(name.length, nearest.length) / 2) return '';
  return `; did you mean ${describe(nearest)}?`;
}

export function badOption(expected: string, name: string, value: unknown): MixsiftError {
  return unexpected('INVALID_OPTION', expected, name, describe(value));
}

/** Reads and checks the fields of an options object. Each reader gives `undefined` for an option that is not set. */
export class OptionReader<Name extends string> {
  readonly #options: Record<string, unknown>;

  constructor(options: unknown, known: readonly Name[]) {
    if (!isObject(options)) throw badOption('an object', 'options', options);
    for (const name of Object.keys(options)) {
      if (known.includes(name as Name)) continue;
      const hint = suggestion(name, known) || `; the options are ${known.join(', ')}`;
      throw new MixsiftError('INVALID_OPTION', `unknown option ${describe(name)}${hint}`);
    }
    this.#options = options;
  }

  read<Value>(name: Name, expected: string, accepts: (value: unknown) => boolean): Value | undefined {
    const value = this.#options[name];
    if (value !== undefined && !accepts(value)) throw badOption(expected, name, value);
    return value as Value | undefined;
  }

  choice<const Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
    return this.read(name, choices.map(describe).join(' or '), (value) => choices.includes(value as Choice));
  }

  wholeNumber(name: Name, least: number, most: number): number | undefined {
    const accepts = (value: unknown): boolean =>
      Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
    return this.read(name, `a whole number from ${least} to ${most}`, accepts);
  }

  number(name: Name, least: number, most: number): number | undefined {
    const accepts = (value: unknown): boolean => typeof value === 'number' && value >= least && value <= most;
    return this.read(name, `a number from ${least} to ${most}`, accepts);
  }

  names(name: Name): string[] | undefined {
    const accepts = (value: unknown): boolean =>
      Array.isArray(value) && [...value].every((item) => typeof item === 'string');
    return this.read<string[]>(name, 'an array of column names', accepts)?.slice();
  }
}

export const usualThreads = (): number => Math.min(availableParallelism(), 8);
