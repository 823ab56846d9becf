import { describe, MixsiftError, unexpected } from '../data/errors.js';
import { readTransform, type Transform } from '../data/numbers.js';
import { badOption, isObject, OptionReader } from '../data/options.js';
import {
  type Direction,
  type MinChange,
  narrows,
  readSeason,
  readThresholds,
  type SeasonOption,
  type Thresholds,
} from '../data/thresholds.js';
import type { Warn } from '../data/warnings.js';
import { BACKENDS, type Backend } from '../kernels/backend.js';
import { MAX_COLUMNS, MAX_MIXTURE_COMPONENTS, MAX_ORDER } from '../kernels/change-kernels.js';
import { MIXTURE_MODELS } from './cpmm/components.js';
import type { CpmmGrid } from './cpmm/search.js';
import { LEAST_UNTAMED_ROWS } from './spikes.js';

/** These may differ from what a snapshot was made with. */
export interface ChangeLoadOptions {
  backend?: Backend | undefined;
  /** Told when rows are sorted, most rows are skipped, or a key is forgotten. By default, `process.emitWarning`. */
  onWarning?: Warn | undefined;
}

export interface ChangeOptions extends ChangeLoadOptions {
  /** Default: `'auto'`. */
  method?: 'auto' | 'mdl' | 'cpmm' | undefined;
  /** The columns to watch. By default, all but `time` and `key`. */
  numeric?: readonly string[] | undefined;
  transform?: Transform | undefined;
  /** A column of numbers, Dates or ISO 8601 dates that orders the rows. */
  time?: string | undefined;
  /** Each value of this column is a series of its own. */
  key?: string | undefined;
  /** The rows in a cycle, or `false` for none. Default: `'auto'`, which finds it from the times and the values. */
  season?: SeasonOption | undefined;
  /** Searches each column as it is: no running total by its rate, and no noise by its ranks. Default: `false`. */
  raw?: boolean | undefined;
  /** Reports only changes whose level or trend goes this way. Default: `'both'`. */
  direction?: Direction | undefined;
  /** Reports only changes of this size: in the column's units, or as a share of its level, such as `'5%'`. */
  minChange?: MinChange | undefined;
  /** The fewest rows in a segment. Default: 3. Below that, spikes count as changes. */
  minSize?: number | undefined;
  /** At most this many changes in a series. */
  maxChanges?: number | undefined;
  /** Exactly this many changes in a series. */
  count?: number | undefined;
  /** Divides the cost of a change: 2 finds more, and 0.5 fewer. Default: 1. */
  sensitivity?: number | undefined;
  /** On line: how many keys to follow before the least recent is forgotten. Default: 10,000. */
  maxKeys?: number | undefined;
  /** For `mdl`. By default, logistic if every column takes two values. */
  segmentModel?: 'auto' | 'var' | 'logistic' | undefined;
  /** For `mdl`: how many earlier rows each is regressed on. Default: 1. */
  order?: number | undefined;
  /** For `mdl`: the rows in a window. By default, the size that gives the shortest code. */
  windowSize?: number | undefined;
  /** For `mdl`: how many windows. Default: 500. */
  windowCount?: number | undefined;
  /** For `cpmm`: the settings to try, in place of the paper's. */
  grid?: Partial<CpmmGrid> | undefined;
}

export interface Settings extends Thresholds {
  method: 'auto' | 'mdl' | 'cpmm';
  numeric: string[] | undefined;
  transform: Transform;
  time: string | undefined;
  key: string | undefined;
  season: SeasonOption;
  raw: boolean;
  minSize: number;
  maxChanges: number | undefined;
  count: number | undefined;
  sensitivity: number;
  maxKeys: number;
  segmentModel: 'auto' | 'var' | 'logistic';
  order: number;
  windowSize: number | undefined;
  windowCount: number;
  grid: CpmmGrid;
}

export const LOAD_OPTIONS = ['backend', 'onWarning'] as const;
const OWN_OPTIONS = { mdl: ['segmentModel', 'order', 'windowSize', 'windowCount'], cpmm: ['grid'] } as const;
// biome-ignore format: one name a line would hide the rest of the file
const OPTIONS = [
  'method', 'numeric', 'transform', 'time', 'key', 'minSize', 'maxChanges', 'count', 'sensitivity', 'maxKeys',
  'season', 'raw', 'direction', 'minChange', ...OWN_OPTIONS.mdl, ...OWN_OPTIONS.cpmm, ...LOAD_OPTIONS,
] as const;
const MOST_ROWS = 1e9;

type Reader = OptionReader<(typeof OPTIONS)[number]>;

function readGrid(reader: Reader): CpmmGrid {
  const given = reader.read<object>('grid', 'an object', isObject) ?? {};
  const grid = new OptionReader(given, ['models', 'components', 'smoothing', 'windows', 'stops']);
  const list = <Item>(name: keyof CpmmGrid, what: string, accepts: (item: Item) => boolean, usual: Item[]): Item[] => {
    const isList = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && [...value].every(accepts);
    return [...(grid.read<Item[]>(name, `an array of ${what}`, isList) ?? usual)];
  };
  const numbers = (name: keyof CpmmGrid, least: number, most: number, usual: number[]): number[] => {
    const accepts = (item: number): boolean => Number.isInteger(item) && item >= least && item <= most;
    return list(name, `whole numbers from ${least} to ${most}`, accepts, usual);
  };
  return {
    models: list('models', MIXTURE_MODELS.join(', '), (item) => MIXTURE_MODELS.includes(item), [...MIXTURE_MODELS]),
    components: numbers('components', 2, MAX_MIXTURE_COMPONENTS, [2, 3]),
    smoothing: numbers('smoothing', 1, 10_000, [1, 5, 10]),
    windows: numbers('windows', 2, 10_000, [5, 10]),
    stops: numbers('stops', 0, 10_000, [0, 1]),
  };
}

export function readColumns(
  reader: OptionReader<'numeric' | 'time' | 'key'>,
): Pick<Settings, 'numeric' | 'time' | 'key'> {
  const numeric = reader.names('numeric');
  const [time, key] = (['time', 'key'] as const).map((name) =>
    reader.read<string>(name, 'a column name', (value) => typeof value === 'string'),
  );
  if (numeric !== undefined && (numeric.length === 0 || numeric.length > MAX_COLUMNS)) {
    throw badOption(`1 to ${MAX_COLUMNS} column names`, 'numeric', numeric);
  }
  const repeated = [...(numeric ?? []), time, key].find((name, i, all) => name !== undefined && all.indexOf(name) < i);
  if (repeated !== undefined) {
    const got = `${describe(repeated)} twice`;
    throw unexpected('INVALID_OPTION', 'each column once', 'numeric, time and key', got, { column: repeated });
  }
  return { numeric, time, key };
}

/** Options that give these settings again, whatever the defaults may become. */
export function optionsOf(settings: Settings): ChangeOptions {
  const foreign: string[] = Object.entries(OWN_OPTIONS).flatMap(([owner, names]) =>
    owner === settings.method ? [] : names,
  );
  return Object.fromEntries(
    Object.entries(settings).filter(([name, value]) => value !== undefined && !foreign.includes(name)),
  );
}

export function readOptions(options: unknown): Settings & ChangeLoadOptions {
  const reader: Reader = new OptionReader(options, OPTIONS);
  const method = reader.choice('method', ['auto', 'mdl', 'cpmm']) ?? 'auto';
  for (const [owner, names] of Object.entries(OWN_OPTIONS)) {
    const stray = names.find((name) => owner !== method && reader.read(name, '', () => true) !== undefined);
    if (stray !== undefined) throw new MixsiftError('INVALID_OPTION', `${stray} applies only to the ${owner} method`);
  }
  const maxChanges = reader.wholeNumber('maxChanges', 0, MOST_ROWS);
  const count = reader.wholeNumber('count', 0, MOST_ROWS);
  if (count !== undefined && maxChanges !== undefined && count > maxChanges) {
    throw badOption(`at most maxChanges, ${maxChanges},`, 'count', count);
  }
  const thresholds = readThresholds(reader);
  if (count !== undefined && narrows(thresholds)) {
    throw new MixsiftError(
      'INVALID_OPTION',
      'count fixes the number of changes, so direction and minChange cannot narrow it',
    );
  }
  return {
    method,
    ...readColumns(reader),
    transform: readTransform(reader),
    season: readSeason(reader),
    raw: reader.read<boolean>('raw', 'true or false', (value) => typeof value === 'boolean') ?? false,
    ...thresholds,
    minSize: reader.wholeNumber('minSize', 1, MOST_ROWS) ?? LEAST_UNTAMED_ROWS,
    maxChanges,
    count,
    sensitivity: reader.number('sensitivity', 0.01, 10) ?? 1,
    maxKeys: reader.wholeNumber('maxKeys', 1, 1e6) ?? 10_000,
    segmentModel: reader.choice('segmentModel', ['auto', 'var', 'logistic']) ?? 'auto',
    order: reader.wholeNumber('order', 0, MAX_ORDER) ?? 1,
    windowSize: reader.wholeNumber('windowSize', 5, MOST_ROWS),
    windowCount: reader.wholeNumber('windowCount', 10, 5000) ?? 500,
    grid: readGrid(reader),
    backend: reader.choice('backend', BACKENDS),
    onWarning: reader.read('onWarning', 'a function', (value) => typeof value === 'function'),
  };
}
