// The default method: several families of model compete on code length, and the winner's residuals set the penalty.
import { between, type Steps } from '../../data/steps.js';
import { floorsOf, leastRows, type SharedNoise } from '../family.js';
import { Moments } from '../moments.js';
import type { GaussianCost, Segmentation } from '../segment-cost.js';
import { excerpt } from '../series.js';
import { LEAST_UNTAMED_ROWS } from '../spikes.js';
import { gainAt, polish, prune, TIE } from '../splits.js';
import { findCandidates } from './candidates.js';
import { type Inflation, measureInflation } from './inflation.js';
import { fitNoise, noiseFromSteps } from './noise.js';
import { type Candidates, type Partition, partition } from './partition.js';
import {
  COVARIANCE,
  LEVEL,
  LEVEL_AR,
  type NamedFamily,
  NO_INFLATION,
  type PriceSettings,
  Pricing,
  TREND,
  VAR,
} from './pricing.js';
import { findRamps } from './ramps.js';
import { searchWander, WANDER } from './wander-search.js';

/** Up to this many rows, every row is a candidate. Wide series get fewer. */
const GRID_CUTS = 300;
const GRID_WORK = 1e8;
/** Where no model fits exactly, wiggles under this share of a column's variance are not worth reporting. */
// Test: "takes the wiggles of a smooth curve for no change".
const VISIBLE_VARIANCE = 0.003;
const LEAST_CARRY = 0.3;
const NOISE_ROUNDS = 4;
const SAME_NOISE = 0.01;
const INFLATION_ROUNDS = 10;
const SETTLED = 1.05;
/** A fit is exact if its residuals raise the penalty by less than this, and its segments are long enough to tell. */
// Test: "finds a small step beside a giant one".
const EXACT_INFLATION = 1.25;
const EXACT_SEGMENT_ROWS = 15;
// Test: "does not take a quick square wave for persistent noise".
const MANY_CHANGES = 5;
const LONG_ROWS = 16_000;
/** In a long series wander gives changes of every strength, so it is not tried if the weakest gains this many penalties. */
const BEYOND_WANDER = 10;
const COUNT_ROUNDS = 24;
const PILOT_ROWS = 1000;
/** As shares of the series. */
const PILOT_STARTS = [0.1, 0.5, 0.9];
const PILOT_GRID_CUTS = 32;

export interface AutoSettings extends PriceSettings {
  /** The fewest and the most changes that the caller allows. */
  least: number;
  most: number;
  gridCuts?: number;
}

interface Fit extends Partition {
  family: NamedFamily;
  pricing: Pricing;
  inflation: Inflation;
  cost: GaussianCost;
  /** The total, with the family's fee. */
  score: number;
}

interface Winner extends Fit {
  /** The best score of any family, before its penalty was raised. */
  shortest: number;
}

class Contest {
  constructor(
    readonly pricing: Pricing,
    readonly candidates: Candidates,
    readonly leastChanges: number,
  ) {}

  /** Shared noise and the segments are fitted in turn, from a first guess at the noise. */
  *#fit(family: NamedFamily, guess?: SharedNoise, inflation: Inflation = NO_INFLATION): Steps<Fit> {
    const { pricing } = this;
    let cost = pricing.cost(family, guess, inflation);
    let best = yield* partition(cost, this.candidates);
    for (let round = 1; family.shared && round < NOISE_ROUNDS; round++) {
      const { bounds } = best;
      const noise = yield* fitNoise(pricing.moments, family, bounds, pricing.floors);
      // More noise cannot bring out a change that less did not.
      const isQuieter = noise.halfLogDeterminant < (cost.settings.noise?.halfLogDeterminant ?? 0) - SAME_NOISE;
      cost = pricing.cost(family, noise, inflation);
      best =
        bounds.length > 2 || isQuieter
          ? yield* partition(cost, this.candidates)
          : { bounds, total: cost.of(0, cost.rows) };
      if (best.bounds.length === bounds.length) break;
    }
    return { ...best, family, pricing, inflation, cost, score: best.total + pricing.fee(family) };
  }

  *#entrants(): Steps<Fit[]> {
    const { moments, floors, carries, settings } = this.pricing;
    const { rows } = moments.series;
    const fits = (family: NamedFamily): boolean =>
      leastRows(family, floors.length) * Math.max(this.leastChanges + 1, 2) <= rows;
    const independent = noiseFromSteps(moments, floors);
    const level = yield* between(0, 0.2, this.#fit(LEVEL, independent));
    const entrants = [level];
    if (fits(TREND)) entrants.push(yield* between(0.2, 0.4, this.#fit(TREND, independent)));
    const persists = carries.some((carry) => Math.abs(carry) > LEAST_CARRY);
    if (fits(LEVEL_AR) && persists) {
      const noise = yield* fitNoise(moments, LEVEL_AR, [0, rows], floors);
      entrants.push(yield* between(0.4, 0.6, this.#fit(LEVEL_AR, noise)));
    }
    // Where spikes are not tamed, VAR would hide each in a segment's first row, as one change and not two.
    const own = persists || settings.minSize >= LEAST_UNTAMED_ROWS ? [COVARIANCE, VAR] : [COVARIANCE];
    for (const family of own.filter(fits)) entrants.push(yield* between(0.6, 1, this.#fit(family)));
    return entrants;
  }

  /** Raises the penalty until the residuals ask for no more. */
  *#inflate(start: Fit): Steps<Fit> {
    let fit = start;
    let { level, spread, jump } = NO_INFLATION;
    for (let round = 0; round < INFLATION_ROUNDS && fit.bounds.length > 2; round++) {
      const measured = yield* measureInflation(fit.cost, fit.bounds);
      const asksMore =
        measured.level > level * SETTLED || measured.spread > spread * SETTLED || measured.jump > jump * SETTLED + 1;
      if (!asksMore) break;
      level = Math.max(level, measured.level);
      spread = Math.max(spread, measured.spread);
      jump = Math.max(jump, measured.jump);
      fit = yield* this.#fit(fit.family, fit.cost.settings.noise, { level, spread, jump });
    }
    return fit;
  }

  *winner(): Steps<Winner> {
    const entrants = yield* between(0, 0.8, this.#entrants());
    const leader = entrants.reduce((best, fit) => (fit.score < best.score - TIE ? fit : best));
    let winner = yield* this.#inflate(leader);
    // The plainest family gets a second look: the leader may have led only by splitting heavy tails, or by taking many
    // steps for persistence. Test: "does not take a quick square wave for persistent noise".
    const [level] = entrants;
    if (leader !== level && level.score - overcharge(level) < winner.score) {
      const plain = yield* this.#inflate(level);
      if (codeLength(plain) < winner.score) winner = plain;
    }
    // With a horizon, many changes are to be as unlikely as their penalties say.
    const own = this.pricing.settings.horizon === undefined ? codeLength(winner) : winner.score;
    return { ...winner, shortest: Math.min(leader.score, own) };
  }
}

const codeLength = (fit: Fit): number => fit.score - (fit.family === LEVEL && isExact(fit) ? overcharge(fit) : 0);

function isExact({ family, cost, bounds }: Fit): boolean {
  const longEnough = cost.rows >= EXACT_SEGMENT_ROWS * (bounds.length - 1);
  return family !== VAR && cost.inflation < EXACT_INFLATION && longEnough;
}

/** What many changes of level pay beyond their code length, in which each needs only its distance from the last. */
function overcharge({ cost, bounds }: Fit): number {
  const changes = bounds.length - 2;
  if (changes < MANY_CHANGES) return 0;
  const length = 1 + (1 + cost.ridges.length / 2) * Math.log(cost.rows / changes);
  return changes * Math.max(cost.penalty - length, 0);
}

/** The best partition with `count` changes, or the nearest with more, found by moving the penalty. */
function* withCount({ cost, bounds }: Fit, candidates: Candidates, count: number): Steps<number[]> {
  const { penalty } = cost;
  let nearest = bounds;
  let [low, high] =
    bounds.length - 2 > count ? [penalty, 20 * cost.rows * cost.ridges.length] : [penalty / 64, penalty];
  for (let round = 0; round < COUNT_ROUNDS && nearest.length - 2 !== count; round++) {
    cost.penalty = Math.sqrt(low * high);
    const found = (yield* partition(cost, candidates)).bounds;
    if (found.length - 2 < count) high = cost.penalty;
    else [low, nearest] = [cost.penalty, found];
  }
  cost.penalty = penalty;
  return nearest;
}

/** The winner's changes, unless ramps or wandering noise explain them in fewer. */
function* simplest(
  { cost, family, pricing, inflation, score, shortest }: Winner,
  bounds: number[],
  { cuts }: Candidates,
): Steps<Segmentation> {
  const found: Segmentation = { bounds, cost, model: family.name };
  let weakest = Infinity;
  for (let i = 1; i < bounds.length - 1; i++) {
    weakest = Math.min(weakest, gainAt(cost, bounds, i));
    yield;
  }
  if (bounds.length === 2) return found;
  const noise = family === LEVEL ? cost.settings.noise : yield* fitNoise(cost.moments, TREND, bounds, pricing.floors);
  const { ramps, gain } = yield* findRamps(cost, pricing.cost(LEVEL, noise, inflation), bounds);
  found.ramps = ramps;
  if (cost.rows > LONG_ROWS && weakest > BEYOND_WANDER * cost.penalty) return found;
  const wander = yield* between(1, 1, searchWander(pricing, cuts, bounds.length - 2));
  const isSimpler = wander.score < Math.min(shortest, score - gain) && wander.bounds.length <= bounds.length;
  return isSimpler ? { bounds: wander.bounds, cost: wander.cost, model: WANDER } : found;
}

/** Whether a model with lags fits each of a few excerpts of a long series best. */
function* noisePersists({ moments, carries, settings }: Pricing): Steps<boolean> {
  const { series, kernels } = moments;
  if (series.rows < LONG_ROWS || carries.every((carry) => carry < LEAST_CARRY)) return false;
  for (const start of PILOT_STARTS) {
    const pilot = yield* Moments.of(excerpt(series, Math.floor(start * series.rows), PILOT_ROWS), kernels);
    const plain = {
      minSize: LEAST_UNTAMED_ROWS,
      sensitivity: settings.sensitivity,
      least: 0,
      most: Infinity,
      gridCuts: PILOT_GRID_CUTS,
    };
    const { model } = yield* between(0, 0, searchAuto(pilot, plain));
    if (model !== LEVEL_AR.name && model !== VAR.name) return false;
  }
  return true;
}

export function* searchAuto(moments: Moments, settings: AutoSettings): Steps<Segmentation> {
  const { rows, columns } = moments.series;
  const exact = new Pricing(moments, floorsOf(moments), settings);
  const visible = new Pricing(moments, floorsOf(moments, VISIBLE_VARIANCE), settings);
  const affordable = Math.max(Math.sqrt(GRID_WORK / (moments.entries * moments.width)), 32);
  const gridStep = Math.ceil(rows / Math.min(settings.gridCuts ?? GRID_CUTS, affordable));
  const persists = yield* noisePersists(visible);
  const scanners = [
    exact.cost(LEVEL, noiseFromSteps(moments, exact.floors)),
    visible.cost(COVARIANCE),
    visible.cost(VAR),
  ];
  const candidates = yield* between(0, 0.7, findCandidates(moments, scanners, gridStep, persists));

  const isQuiet = columns.some(({ jitter }) => jitter.deviation ** 2 < 10 * VISIBLE_VARIANCE);
  let fit = isQuiet ? yield* between(0.7, 0.85, new Contest(exact, candidates, settings.least).winner()) : undefined;
  if (fit === undefined || !isExact(fit)) {
    fit = yield* between(isQuiet ? 0.85 : 0.7, 1, new Contest(visible, candidates, settings.least).winner());
  }

  const { cost, family } = fit;
  const place = function* (bounds: number[]): Steps<number[]> {
    if (gridStep === 1) return bounds;
    yield* polish(cost, bounds, 4 * gridStep);
    if (settings.least === 0) yield* prune(cost, bounds, Infinity, cost.penalty);
    return bounds;
  };
  if (settings.least === 0) {
    const found = yield* simplest(fit, yield* place([...fit.bounds]), candidates);
    if (found.bounds.length - 2 <= settings.most) return found;
  }
  const count = Math.min(Math.max(fit.bounds.length - 2, settings.least), settings.most);
  const bounds = count === fit.bounds.length - 2 ? fit.bounds : yield* withCount(fit, candidates, count);
  return { bounds: yield* place(bounds), cost, model: family.name };
}
