import { describe, MixsiftError, unexpected } from '../data/errors.js';
import { readTransform, type Transform, transformOf } from '../data/numbers.js';
import { badOption, OptionReader } from '../data/options.js';
import { BACKENDS, type Backend } from '../kernels/backend.js';
import { MAX_COMPONENTS, MAX_DIMENSIONS, MAX_PROTOTYPES } from '../kernels/outlier-settings.js';

/** The options that a snapshot does not fix. */
export interface OutlierLoadOptions {
  backend?: Backend | undefined;
  /** The most that the native kernels may use; no result depends on it. Default: the machine's cores, up to 8. */
  threads?: number | undefined;
  /** A record is an outlier when its p-value is below this. Default 0.001. */
  alertRate?: number | undefined;
  /** Whether a missing value is scored around (the default) or refused. */
  missing?: 'marginal' | 'error' | undefined;
  /** Called with each key whose model is dropped to stay within `maxKeys`. Without it, the first gives a warning. */
  onEvict?: ((key: string) => void) | undefined;
}

export interface OutlierOptions extends OutlierLoadOptions {
  /** Without this and `categorical`, both are guessed from the first table that is learned. */
  numeric?: readonly string[] | undefined;
  categorical?: readonly string[] | undefined;
  /** A column whose every value gets an independent model. */
  key?: string | undefined;
  /** `'log'` takes ln(x + 0.1), of every numeric column or of those named. */
  transform?: Transform | undefined;
  /** Gaussian mixtures (SDEM, the default), or a mixture of kernels (SDPU). */
  model?: 'gaussian' | 'kernel' | undefined;
  /** One mixture of this size, instead of the default ensemble. */
  components?: number | undefined;
  /** The number of kernels. Default 27. */
  prototypes?: number | undefined;
  /** The kernels' width, in standard deviations of each column; under the paper's preset, in the data's units. */
  bandwidth?: number | undefined;
  /** How fast the past is forgotten: the model remembers about 1/discount rows. Default 0.0003. */
  discount?: number | undefined;
  /** `'paper'` is the published algorithm, without our safeguards. */
  preset?: 'default' | 'paper' | undefined;
  seed?: number | undefined;
  /** The most combinations of categories that have a cell of their own, in each model. */
  maxCells?: number | undefined;
  /** The most keys that have a model. */
  maxKeys?: number | undefined;
}

/** What defines a model, with the defaults filled in. A snapshot keeps it, so later defaults cannot change it. */
export interface ModelOptions {
  numeric: string[];
  categorical: string[];
  key: string | undefined;
  transform: Record<string, 'log'>;
  model: 'gaussian' | 'kernel';
  components: number | undefined;
  prototypes: number | undefined;
  bandwidth: number | undefined;
  discount: number;
  preset: 'default' | 'paper';
  seed: number;
  maxCells: number | undefined;
  maxKeys: number | undefined;
  alertRate: number;
  missing: 'marginal' | 'error';
}

export const DEFAULT_DISCOUNT = 0.0003;

export const LOAD_OPTIONS = ['backend', 'threads', 'alertRate', 'missing', 'onEvict'] as const;
// biome-ignore format: one name a line would hide the rest of the file
export const MODEL_OPTIONS = [
  'numeric', 'categorical', 'key', 'transform', 'model', 'components', 'prototypes', 'bandwidth', 'discount', 'preset',
  'seed', 'maxCells', 'maxKeys',
] as const;
const OPTIONS = [...MODEL_OPTIONS, ...LOAD_OPTIONS] as const;

type Reader = OptionReader<(typeof OPTIONS)[number]>;

function readColumns(reader: Reader): Pick<ModelOptions, 'numeric' | 'categorical' | 'key'> {
  const numeric = reader.names('numeric') ?? [];
  const categorical = reader.names('categorical') ?? [];
  const key = reader.read<string>('key', 'a column name', (value) => typeof value === 'string');
  if (numeric.length + categorical.length === 0) {
    throw unexpected('INVALID_OPTION', 'at least one column name', 'numeric or categorical', 'none');
  }
  if (numeric.length > MAX_DIMENSIONS) throw badOption(`at most ${MAX_DIMENSIONS} columns`, 'numeric', numeric);
  const repeated = [...numeric, ...categorical, key].find((name, i, all) => all.indexOf(name) < i);
  if (repeated !== undefined) {
    const got = `${describe(repeated)} twice`;
    throw unexpected('INVALID_OPTION', 'each column once', 'numeric, categorical and key', got, { column: repeated });
  }
  return { numeric, categorical, key };
}

function readDensity(
  reader: Reader,
  paper: boolean,
  dimensions: number,
): Pick<ModelOptions, 'model' | 'components' | 'prototypes' | 'bandwidth'> {
  const model = reader.choice('model', ['gaussian', 'kernel']) ?? 'gaussian';
  const components = reader.wholeNumber('components', 1, MAX_COMPONENTS);
  const prototypes = reader.wholeNumber('prototypes', 1, MAX_PROTOTYPES);
  const bandwidth = reader.number('bandwidth', 1e-6, 1e9);
  const foreign = model === 'kernel' ? { components } : { prototypes, bandwidth };
  for (const [name, value] of Object.entries(foreign)) {
    if (value !== undefined) throw new MixsiftError('INVALID_OPTION', `${name} does not apply to the ${model} model`);
  }
  if (model === 'gaussian') return { model, components: components ?? (paper ? 2 : undefined), prototypes, bandwidth };
  // Distances grow with √d, and kernels must still reach their neighbours.
  const width = paper ? 1.2 : 0.3 * Math.sqrt(Math.max(dimensions, 1));
  return { model, components, prototypes: prototypes ?? 27, bandwidth: bandwidth ?? width };
}

export function readOptions(
  options: unknown,
): ModelOptions & Pick<OutlierLoadOptions, 'backend' | 'threads' | 'onEvict'> {
  const reader: Reader = new OptionReader(options, OPTIONS);
  const columns = readColumns(reader);
  const preset = reader.choice('preset', ['default', 'paper']) ?? 'default';
  const isRate = (value: unknown): boolean => typeof value === 'number' && value > 0 && value < 1;
  return {
    ...columns,
    transform: transformOf(readTransform(reader), columns.numeric),
    ...readDensity(reader, preset === 'paper', columns.numeric.length),
    discount: reader.number('discount', 1e-9, 0.25) ?? (preset === 'paper' ? 0.001 : DEFAULT_DISCOUNT),
    preset,
    seed: reader.wholeNumber('seed', 0, 2 ** 32 - 1) ?? 0,
    maxCells: reader.wholeNumber('maxCells', 1, 1e6),
    maxKeys: reader.wholeNumber('maxKeys', 1, 1e7),
    alertRate: reader.read<number>('alertRate', 'a number above 0 and below 1', isRate) ?? 0.001,
    missing: reader.choice('missing', ['marginal', 'error']) ?? 'marginal',
    backend: reader.choice('backend', BACKENDS),
    threads: reader.wholeNumber('threads', 1, 256),
    onEvict: reader.read('onEvict', 'a function', (value) => typeof value === 'function'),
  };
}
