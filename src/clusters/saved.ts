// A fitted model in a snapshot. Everything read back is checked, since a checksum only catches accidents.
import { MixsiftError } from '../data/errors.js';
import type { Transform } from '../data/numbers.js';
import { isObject, OptionReader } from '../data/options.js';
import { damagedSnapshot, isCount } from '../data/snapshot.js';
import type { Kernels } from '../kernels/kernels.js';
import type { Component } from './component.js';
import { Cholesky } from './matrix.js';
import { Model } from './model.js';
import { CLUSTER_LOAD_OPTIONS, type ClusterLoadOptions } from './options.js';
import { Schema } from './schema.js';

const MOST_COMPONENTS = 1024;

export function check(holds: unknown, what: string): asserts holds {
  if (!holds) throw damagedSnapshot(`its ${what} cannot be right`);
}

/** A fault in what `make` is given is the snapshot's. */
function fromSnapshot<Made>(make: () => Made): Made {
  try {
    return make();
  } catch (error) {
    throw error instanceof MixsiftError ? damagedSnapshot(error.message) : error;
  }
}

export function withSavedOptions<Made>(
  saved: unknown,
  given: ClusterLoadOptions,
  make: (options: object) => Made,
): Made {
  // The caller's own faults come first, under their own codes.
  new OptionReader(given, CLUSTER_LOAD_OPTIONS);
  make(given);
  check(isObject(saved), 'options');
  return fromSnapshot(() =>
    make({ ...saved, backend: given.backend, threads: given.threads, onWarning: given.onWarning }),
  );
}

export function savedSchema(names: unknown, transform: Transform): Schema {
  check(Array.isArray(names) && names.every((name) => typeof name === 'string'), 'columns');
  return fromSnapshot(() => new Schema(names, transform));
}

/** The counts; the frame; each column's recipe; each component. */
export function modelToArray({ frame, components, k }: Model): Float64Array {
  const { used, centre, scale, spikes, recipes } = frame;
  return Float64Array.from(
    [
      [used.length, components.length, k, used, centre, scale, spikes],
      ...recipes.map(({ offset, slopes }) => [offset, slopes]),
      ...components.map((own) => [
        own.count,
        own.freedom,
        Number(own.isNet),
        own.mean,
        own.covariance,
        own.spikeShares,
      ]),
    ].flat(2),
  );
}

export function modelFromArray(
  array: Float64Array | undefined,
  columns: number,
  kernels: Kernels,
  threads: number,
): Model {
  check(array, 'model');
  let at = 0;
  const take = (
    length: number,
    accepts: (value: number, i: number, all: number[]) => boolean = Number.isFinite,
  ): number[] => {
    const values = [...array.subarray(at, at + length)];
    at += length;
    check(values.length === length && values.every(accepts), 'model');
    return values;
  };
  const [d, count, k] = take(3, isCount);
  check(d <= columns && k >= 1 && k <= count && count <= MOST_COMPONENTS, 'number of clusters');
  const frame = {
    used: take(d, (column, j, all) => isCount(column) && column < columns && (j === 0 || column > all[j - 1])),
    centre: take(d),
    scale: take(d, (scale) => scale > 0 && Number.isFinite(scale + 1 / scale)),
    spikes: take(d, (spike) => Math.abs(spike) !== Infinity),
    recipes: Array.from({ length: columns }, () => ({ offset: take(1)[0], slopes: take(d) })),
  };
  const components = Array.from({ length: count }, (): Component => {
    const [count, freedom, isNet] = take(3, (value) => value >= 0 && value < 2 ** 53);
    const [mean, covariance] = [take(d), take(d * d)];
    check(count > 0 && Cholesky.atOnce(covariance, 0).dependent.length === 0, 'covariances');
    const spikeShares = take(d, (share) => share >= 0 && share < 1);
    return { count, mean, covariance, freedom, spikeShares, isNet: isNet === 1 };
  });
  check(at === array.length && components.slice(0, k).every(({ isNet }) => !isNet), 'model');
  return new Model(kernels, threads, frame, components, k);
}
