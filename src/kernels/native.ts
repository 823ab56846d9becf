// Finds and loads the native addons.

import { MixsiftError, messageOf } from '../data/errors.js';
import { BUNDLE_REMEDY, isBundled, load, PACKAGE_ROOT } from '../data/package-files.js';
import type { CpuLevel, Kernels, RecordArrays, Sift } from './kernels.js';
import { packSettings } from './outlier-settings.js';

export interface Addon {
  level: CpuLevel;
  cpuLevels(): CpuLevel[];
  prepareMemory(array: Float64Array): number;
  hasFiniteSum(values: Float64Array): boolean;
  sift(settings: Float64Array, ...rest: Parameters<Sift>): void;
  siftInBackground(settings: Float64Array, ...rest: Parameters<Sift>): Promise<void>;
  bindSift(settings: Float64Array, ...arrays: RecordArrays): (learns: boolean) => void;
  clusters: Kernels['clusters'];
  changes: Kernels['changes'];
  watch: Kernels['watch'];
}

export interface NativeChoice {
  kernels: Kernels;
  /** The levels that this CPU can run. */
  supported: CpuLevel[];
  /** Why each higher level that it can run was passed over. */
  failures: string[];
}

// An import of this would load Node's streams too.
const { existsSync, readFileSync }: typeof import('node:fs') = load('node:fs');

/** Alpine's C library. Other systems may have it installed without running on it. */
function runsOnMusl(): boolean {
  const cpu = process.arch === 'x64' ? 'x86_64' : 'aarch64';
  if (process.platform !== 'linux' || !existsSync(`/lib/ld-musl-${cpu}.so.1`)) return false;
  return !existsSync('/proc/self/maps') || readFileSync('/proc/self/maps', 'latin1').includes('musl');
}

export const PREBUILDS: string = `${PACKAGE_ROOT}prebuilds/${runsOnMusl() ? 'linuxmusl' : process.platform}-${process.arch}`;

const REMEDY = 'Run `npx mixsift build` to compile it; that needs a C++17 compiler, make and Python';

export function loadAddon(level: CpuLevel): Addon {
  const path = `${process.env.MIXSIFT_ADDON_DIR || PREBUILDS}/${level}.node`;
  try {
    if (!existsSync(path)) throw new Error('there is no such file');
    return load(path);
  } catch (cause) {
    const reason = messageOf(cause).split('\n')[0].replace(`${path}: `, '');
    const remedy = isBundled() ? BUNDLE_REMEDY : REMEDY;
    throw new MixsiftError('NATIVE_UNAVAILABLE', `cannot load the native addon ${path}: ${reason}. ${remedy}`, {
      cause,
    });
  }
}

function wrap(addon: Addon): Kernels {
  return {
    level: addon.level,
    allocate(length) {
      const array = new Float64Array(length + 7);
      const offset = addon.prepareMemory(array);
      return array.subarray(offset, offset + length);
    },
    hasFiniteSum: addon.hasFiniteSum,
    sifter(settings) {
      const packed = packSettings(settings);
      const inBackground = addon.siftInBackground.bind(undefined, packed);
      return Object.assign(addon.sift.bind(undefined, packed), { inBackground });
    },
    recordSifter(settings, ...arrays) {
      const packed = packSettings(settings);
      // The addon holds its arrays weakly.
      return Object.assign(addon.bindSift(packed, ...arrays), { held: [packed, ...arrays] });
    },
    clusters: addon.clusters,
    changes: addon.changes,
    watch: addon.watch,
  };
}

/** Loads the level asked for, or else the highest that runs here. The baseline addon says which those are. */
export function loadNative(level?: CpuLevel): NativeChoice {
  const baseline = loadAddon('baseline');
  const supported = baseline.cpuLevels();
  const failures: string[] = [];
  if (level !== undefined) {
    if (supported.includes(level)) return { kernels: wrap(loadAddon(level)), supported, failures };
    throw new MixsiftError('NATIVE_UNAVAILABLE', `this CPU cannot run ${level}; it can run ${supported.join(', ')}`);
  }
  for (const higher of supported.slice(1).reverse()) {
    try {
      return { kernels: wrap(loadAddon(higher)), supported, failures };
    } catch (error) {
      failures.push(messageOf(error));
    }
  }
  return { kernels: wrap(baseline), supported, failures };
}
