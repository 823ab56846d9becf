// The options of a detector that was given no column names, until it has learned a row.
import { mixedFeatures } from '../data/guess/features.js';
import { readTransform, type Transform } from '../data/numbers.js';
import { isObject, OptionReader } from '../data/options.js';
import { emitWarning, type MixsiftWarning } from '../data/warnings.js';
import { type ModelOptions, type OutlierOptions, readOptions } from './options.js';

export const namesNoColumns = (options: unknown): options is OutlierOptions =>
  isObject(options) && options.numeric === undefined && options.categorical === undefined;

export class OpenColumns {
  /** With the defaults that do not depend on the columns. */
  readonly options: OutlierOptions;
  /** With columns that only stand in for the real ones, so that a mistake shows at once. */
  readonly checked: ReturnType<typeof readOptions>;
  hasGuessed = false;
  readonly #logged: string[];
  #lastSaid: string | undefined;

  constructor(given: OutlierOptions) {
    const { bandwidth, key } = given;
    const transform: Transform = readTransform(new OptionReader({ transform: given.transform }, ['transform']));
    this.#logged = transform === 'log' ? [] : Object.keys(transform);
    this.checked = readOptions({ ...given, numeric: this.#logged.length > 0 ? this.#logged : [`${key} `] });
    const { backend: _, threads: _threads, onEvict: _onEvict, ...model } = this.checked;
    this.options = { ...model, numeric: undefined, categorical: undefined, transform, bandwidth };
  }

  /** `undefined` if the table has no rows. */
  modelFor(table: unknown, isWhole: boolean): ModelOptions | undefined {
    const request = { key: this.options.key, logged: this.#logged, isWhole };
    const columns = mixedFeatures(table, request, (warning) => this.#warn(warning));
    if (columns === undefined) return undefined;
    const { backend: _, threads: _threads, onEvict: _onEvict, ...model } = readOptions({ ...this.options, ...columns });
    this.hasGuessed = true;
    return model;
  }

  #warn(warning: MixsiftWarning): void {
    // Tables that are alike but for their length are told of once.
    const said = warning.message.replace(/[\d,]+ (rows?|groups)/g, '');
    if (said !== this.#lastSaid) emitWarning(warning);
    this.#lastSaid = said;
  }
}
