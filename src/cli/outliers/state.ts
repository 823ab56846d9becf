// Whether a run may continue a saved detector.
import { LOAD_OPTIONS, type OutlierOptions } from '../../outliers/options.js';
import { type Comparison, checkColumnsPresent, checkFlagsMatch } from '../state-file.js';
import type { ColumnFlags, ModelFlags } from './flags.js';

export function checkAgainstState(
  path: string,
  saved: OutlierOptions,
  columns: ColumnFlags,
  model: ModelFlags,
  names: string[],
  file: string,
): void {
  const features = [...(saved.numeric ?? []), ...(saved.categorical ?? [])];
  const used = [...features, saved.key];
  const fixed = Object.entries(model).filter(([name]) => !(LOAD_OPTIONS as readonly string[]).includes(name));
  checkFlagsMatch(path, [
    ['columns', columns.columns && [...new Set([...columns.columns, ...(columns.categorical ?? [])])], features],
    ['categorical', columns.categorical, saved.categorical],
    ['log', columns.log, Object.keys(saved.transform ?? {})],
    ['key', columns.key, saved.key],
    ['ignore', columns.ignore?.filter((name) => used.includes(name)), []],
    ...fixed.map(([name, given]): Comparison => [name, given, saved[name as keyof ModelFlags]]),
  ]);
  checkColumnsPresent(path, used, names, file);
}
