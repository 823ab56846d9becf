// The settings of the on-line outlier models, in one place for both backends. docs/outlier-method.md explains them.
import { chiSquaredCdf, chiSquaredQuantile } from '../data/distributions.js';
import type { OutlierLayout } from '../kernels/outlier-layout.js';
import {
  type BatchSettings,
  type CalibrationSettings,
  ENSEMBLE,
  type GateSettings,
  type MixtureSettings,
  type OutlierSettings,
} from '../kernels/outlier-settings.js';
import { DEFAULT_DISCOUNT, type ModelOptions } from './options.js';

function gateFor(degrees: number, discount: number): GateSettings {
  return {
    farLimit: chiSquaredQuantile(0.9, degrees),
    strayLimit: chiSquaredQuantile(0.9999, degrees),
    leak: 0.005,
    lightWeight: 0.02,
    lightPenalty: 4,
    heavyWeight: 0.2,
    diffusePenalty: 8,
    toleratedShare: 0.0125,
    leastAllowance: 0.005,
    slew: Math.min(3 * discount, 0.1),
    burstRate: Math.max(1 / 128, discount),
  };
}

function calibrationFor(dimensions: number, discount: number, paper: boolean, miniBatch: boolean): CalibrationSettings {
  return {
    warmUp: 100,
    // The spread and the mean of the log loss on one standard Gaussian.
    scale: Math.max(1, Math.sqrt(dimensions / 2)),
    startLocation: paper ? 1 : 1.42 * dimensions,
    memory: 50_000,
    locationRate: 3 * discount,
    alarmLevel: 0.005,
    leastAllowance: 0.04,
    slew: 3 * discount,
    trustedShare: 0.06,
    priorDecay: 0.7,
    slowestDecay: 0.9,
    // Among few columns, one skewed column can give the scores a heavy tail that starts abruptly.
    steepestRise: miniBatch && dimensions <= 20 ? 1.25 : 1.15,
    priorWeight: 3,
    tiedShare: miniBatch ? 0.15 : 0,
  };
}

function batchFor(degrees: number): BatchSettings {
  return {
    seedValues: 32,
    knee: chiSquaredQuantile(0.99, degrees),
    // In very many columns even a gross fault lies just past the knee, and bending would hide it.
    kneeScale: 4 + degrees / 10 + Math.max(degrees - 60, 0) ** 2 / 10,
    rarityWeight: 1,
    commonWeight: 1.5,
    mostCellLoss: 2,
    cellWeight: 1.25,
    rareCell: 0.2,
    farValue: 6.25,
    leastFarCount: 3,
    commonShare: 0.002,
    farSpacing: 32,
    startAdvantage: -4,
    advantageStep: 1,
    mostAdvantage: 60,
    restAdvantage: -30,
    restRows: 1000,
  };
}

function gapShifts(dimensions: number): number[] {
  const rareDistance = (degrees: number): number => Math.sqrt(chiSquaredQuantile(0.999, degrees));
  const full = rareDistance(dimensions);
  const shifts = Array.from({ length: dimensions }, (_, gaps) => full - rareDistance(dimensions - gaps));
  // A row with no numbers is taken to be at the usual distance.
  return [...shifts, Math.sqrt(dimensions)];
}

/** A Gaussian's variance over that of the part of it that is not far. */
function trimCorrections(gapShift: number[], farLimit: number): number[] {
  return gapShift.map((shift, gaps) => {
    const degrees = gapShift.length - 1 - gaps;
    const limit = (Math.sqrt(farLimit) - shift) ** 2;
    return degrees === 0 ? 1 : chiSquaredCdf(limit, degrees) / chiSquaredCdf(limit, degrees + 2);
  });
}

export function settingsFor(options: ModelOptions): OutlierSettings {
  const { discount } = options;
  const dimensions = options.numeric.length;
  const paper = options.preset === 'paper';
  const miniBatch = !paper && options.model === 'gaussian';
  const gate = gateFor(Math.max(dimensions, 1), discount);
  const gapShift = gapShifts(dimensions);
  const members = options.components === undefined ? ENSEMBLE : [options.components];
  const meanDiscount = Math.min(4 * discount, 0.002);
  const safeguards = {
    warmRate: true,
    meanDiscount,
    floor: 0.001,
    prior: 0,
    shrinkage: 1,
    spikeLimit: 100 * gate.farLimit,
  };
  // The paper's spike limit only keeps the arithmetic sound.
  const mature: MixtureSettings = paper
    ? { members, warmRate: false, meanDiscount: 0, floor: 0, prior: 0, shrinkage: 0, spikeLimit: 1e8, gated: false }
    : { members, ...safeguards, gated: true };
  return {
    dimensions,
    categorical: options.categorical.length > 0,
    miniBatch,
    batch: batchFor(Math.max(dimensions, 1)),
    discount,
    cellDiscount: discount,
    cellPrior: 0.5,
    smoothing: 2,
    seed: options.seed,
    uniformStart: paper,
    scoresByHellinger: paper,
    // A refresh of SDEM costs as much as d rows. SDPU's prototypes stand still until theirs.
    longestInterval:
      options.model === 'kernel'
        ? Math.min(Math.ceil(0.06 / discount), 256)
        : Math.ceil(Math.max(128, 8 * dimensions) * (paper ? 1 : Math.min(DEFAULT_DISCOUNT / discount, 1))),
    calibrates: true,
    young: { members: [1], ...safeguards, prior: 1, gated: false },
    mature,
    gate,
    prototypes: {
      count: options.prototypes ?? 0,
      bandwidth: options.bandwidth ?? 1,
      safeguarded: !paper,
      damping: 0.1,
      farRatio: 2,
      strayRatio: 8,
      tailRatio: 2,
      idleUsage: 0.1,
    },
    calibration: calibrationFor(dimensions, discount, paper, miniBatch),
    gapShift,
    trimCorrection: trimCorrections(gapShift, gate.farLimit),
  };
}

/** Wide data gets lower caps, to keep one model's cells within 256 MB and one cell for each key within 1 GB. */
export function capsFor(
  options: ModelOptions,
  { modelSize, cellSize }: OutlierLayout,
): { maxCells: number; maxKeys: number } {
  const fitting = (bytes: number, doubles: number): number => Math.floor(bytes / (8 * doubles));
  return {
    maxCells: options.maxCells ?? Math.min(1024, fitting(2 ** 28, cellSize)),
    maxKeys: options.maxKeys ?? Math.min(100_000, fitting(2 ** 30, modelSize + cellSize)),
  };
}
