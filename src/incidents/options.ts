import { readColumns } from '../changes/options.js';
import { readTransform, type Transform } from '../data/numbers.js';
import { OptionReader } from '../data/options.js';
import {
  type Direction,
  type MinChange,
  readSeason,
  readThresholds,
  type SeasonOption,
  type Thresholds,
} from '../data/thresholds.js';
import type { Warn } from '../data/warnings.js';
import { BACKENDS, type Backend } from '../kernels/backend.js';
import type { Incident } from './results.js';

/** These may differ from what a snapshot was made with. */
export interface IncidentLoadOptions {
  backend?: Backend | undefined;
  /** Report only what goes up, or down. Default: `'both'`. */
  direction?: Direction | undefined;
  /** Report only what is this far from the expected value: 20 in the column's units, or `'5%'`. */
  minChange?: MinChange | undefined;
  /** On line: called with each incident once it is over. */
  onClose?: ((incident: Incident) => void) | undefined;
  /** Told when rows are out of order, or a key is forgotten. By default, `process.emitWarning`. */
  onWarning?: Warn | undefined;
}

export interface IncidentOptions extends IncidentLoadOptions {
  /** The columns to watch. By default, all but `time` and `key`. */
  numeric?: readonly string[] | undefined;
  transform?: Transform | undefined;
  /** A column of Dates, ISO 8601 dates or numbers. Numbers may be seconds or milliseconds since 1970. */
  time?: string | undefined;
  /** Each value of this column is a series of its own. */
  key?: string | undefined;
  /** The rows in a cycle, or `false` for none. By default, the calendar's cycles, or with no dates those of the rows. */
  season?: SeasonOption | undefined;
  /** Divides the margin around what has been usual: 2 finds more, and 0.5 fewer. Default: 1. */
  sensitivity?: number | undefined;
  /** On line: how many keys to follow before the least recent is forgotten. Default: 10,000. */
  maxKeys?: number | undefined;
}

export interface Settings extends Thresholds {
  numeric: string[] | undefined;
  transform: Transform;
  time: string | undefined;
  key: string | undefined;
  season: SeasonOption;
  sensitivity: number;
  maxKeys: number;
}

export const LOAD_OPTIONS = ['backend', 'direction', 'minChange', 'onClose', 'onWarning'] as const;
const OPTIONS = ['numeric', 'transform', 'time', 'key', 'season', 'sensitivity', 'maxKeys', ...LOAD_OPTIONS] as const;

const isFunction = (value: unknown): boolean => typeof value === 'function';

export function readOptions(options: unknown): Settings & Pick<IncidentOptions, 'backend' | 'onClose' | 'onWarning'> {
  const reader = new OptionReader(options, OPTIONS);
  return {
    ...readColumns(reader),
    transform: readTransform(reader),
    season: readSeason(reader),
    ...readThresholds(reader),
    sensitivity: reader.number('sensitivity', 0.01, 10) ?? 1,
    maxKeys: reader.wholeNumber('maxKeys', 1, 1e6) ?? 10_000,
    backend: reader.choice('backend', BACKENDS),
    onClose: reader.read('onClose', 'a function', isFunction),
    onWarning: reader.read('onWarning', 'a function', isFunction),
  };
}

/** Options that give these settings again, whatever the defaults may become. */
export const optionsOf = (settings: Settings): IncidentOptions =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
