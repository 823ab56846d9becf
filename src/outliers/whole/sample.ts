// A seeded sample of a table in bounded memory. Each key has a reservoir of its own, and rare categories keep their rows.
import type { CodedColumn } from '../../data/coded.js';
import { Random, uniformAt } from '../../data/random.js';
import { inSlices } from '../../data/slices.js';
import type { Steps } from '../../data/steps.js';
import { detached } from '../../data/table.js';
import { ByCode, splitLabels } from '../coders.js';
import { type Batch, isEmptyRow } from '../schema.js';
import { Rows } from './rows.js';

const MOST_ROWS_A_KEY = 2 ** 16;
const MOST_VALUES = 2 ** 23;
/** Even if the keys are so many that their samples then pass MOST_VALUES. */
const LEAST_ROWS_A_KEY = 64;
const MOST_COMBINATIONS = 2 ** 17;
/** A category with fewer rows than this in the reservoir is topped up. */
const ROWS_A_CATEGORY = 64;
const MOST_TOP_UPS = 2 ** 15;

const DRAWN_AT_ONCE = 4096;
const SOURCES = new Int32Array(DRAWN_AT_ONCE);
const TARGETS = new Int32Array(DRAWN_AT_ONCE);

/** Rounded down, it is where a key's row number `seen`, counted from 1, goes in its reservoir, if that is so long. */
const slotFor = (seed: number, place: number, seen: number): number => uniformAt(seed, place) * seen;

/** Lists the rows that enter a reservoir in SOURCES, and their slots in TARGETS. Returns how many. */
function drawRows(seed: number, firstPlace: number, seen: number, quota: number, from: number, to: number): number {
  let count = 0;
  for (let i = from, before = seen; i < to; i++, before++) {
    const slot = before < quota ? before : slotFor(seed, firstPlace + i, before + 1);
    if (slot >= quota) continue;
    SOURCES[count] = i;
    TARGETS[count++] = slot;
  }
  return count;
}

interface Tally {
  rows: number;
}

export interface Combination extends Tally {
  /** The `categories` of its key's sample. */
  owner: object;
  cell: string;
  labels: string[];
  /** Of each label in its column. */
  categories: Tally[];
  /** Whether any of those is still short of rows. They are counted no further until `merge`. */
  isThin: boolean;
}

/** Returns the first row from `from` on that needs more than counting. */
function countSettled(byCode: (Combination | undefined)[], codes: Uint32Array, from: number, to: number): number {
  for (let row = from; row < to; row++) {
    const combination = byCode[codes[row]];
    if (combination === undefined || combination.isThin) return row;
    combination.rows++;
  }
  return to;
}

export class KeySample {
  /** How many rows the key has in the table. */
  seen = 0;
  readonly reservoir: Rows;
  readonly topUps: Rows;
  /** Counted over the whole table. Past a cap, new ones are not. */
  readonly combinations = new Map<string, Combination>();
  /** By column and label. */
  readonly categories = new Map<string, Tally>();

  constructor(dimensions: number) {
    this.reservoir = new Rows(dimensions);
    this.topUps = new Rows(dimensions);
  }

  /** The reservoir, followed by the top-ups that it needs. Returns how many are the reservoir's own. */
  *merge(): Steps<number> {
    const { reservoir, topUps } = this;
    const { places } = topUps;
    const even = reservoir.count;
    if (even === this.seen || topUps.count === 0) return even;
    for (const tally of this.categories.values()) tally.rows = 0;
    for (const { categories, rows } of this.combinations.values()) for (const tally of categories) tally.rows += rows;
    const absent = new Set(places);
    yield* inSlices(even, (from, to) => {
      for (const place of reservoir.places.subarray(from, to)) absent.delete(place);
    });
    const isThin = ({ rows }: Tally): boolean => (rows * even) / this.seen < ROWS_A_CATEGORY;
    for (let row = 0; row < topUps.count; row++) {
      if (absent.has(places[row]) && this.combinations.get(topUps.cells[row])?.categories.some(isThin))
        reservoir.copy(reservoir.count, topUps, row);
    }
    return even;
  }
}

export class TableSample {
  readonly keys = new Map<string, KeySample>();
  /** The table has more than `maxKeys` keys, so this is no sample of it. */
  overflowed = false;
  rows = 0;
  readonly #random: Random;
  readonly #mostHeld: number;
  #samples = new ByCode<KeySample>();
  #combinationOf = new ByCode<Combination>();
  #quota: number;
  #held = 0;
  #combinations = 0;
  #topUps = 0;

  constructor(
    readonly dimensions: number,
    readonly categorical: number,
    readonly maxKeys: number,
    readonly seed: number,
  ) {
    this.#random = new Random(seed + 1);
    this.#mostHeld = MOST_VALUES / Math.max(dimensions, 4);
    this.#quota = Math.min(MOST_ROWS_A_KEY, Math.floor(this.#mostHeld));
  }

  /** Takes the table's next rows. */
  add(batch: Batch, from = 0, to: number = batch.rows): void {
    const { keys, cells, mayHaveEmptyRows } = batch;
    const combinations = cells === undefined ? [] : this.#combinationOf.for(cells);
    const firstPlace = this.rows - from;
    this.rows += to - from;
    if (keys === undefined && !mayHaveEmptyRows) {
      for (let at = from; at < to; at += DRAWN_AT_ONCE)
        this.#addUnkeyed(batch, at, Math.min(at + DRAWN_AT_ONCE, to), firstPlace, combinations);
      return;
    }
    const samples = keys === undefined ? [undefined] : this.#samples.for(keys);
    for (let i = from; i < to; i++) {
      if (mayHaveEmptyRows && isEmptyRow(batch, i)) continue;
      const code = keys === undefined ? 0 : keys.codes[i];
      const sample = samples[code] ?? this.#sampleOf(keys?.at(i) ?? '');
      if (sample === undefined) break;
      samples[code] = sample;
      const cell = cells && this.#count(sample, batch, cells, i, firstPlace + i, combinations);
      const { reservoir } = sample;
      const hasRoom = reservoir.count === sample.seen++ && reservoir.count < this.#quota;
      const row = hasRoom ? reservoir.count : Math.floor(slotFor(this.seed, firstPlace + i, sample.seen));
      if (hasRoom || row < reservoir.count) reservoir.put(row, batch, i, cell, firstPlace + i);
      if (hasRoom && ++this.#held > this.#mostHeld) this.#lowerQuota();
    }
  }

  /** What `add` does, for rows that have no key and are not empty. */
  #addUnkeyed(batch: Batch, from: number, to: number, firstPlace: number, byCode: (Combination | undefined)[]): void {
    const sample = this.#sampleOf('') as KeySample;
    const { reservoir } = sample;
    const count = drawRows(this.seed, firstPlace, sample.seen, this.#quota, from, to);
    const room = Math.min(this.#quota - reservoir.count, to - from);
    reservoir.grow(room);
    reservoir.putAll(TARGETS.subarray(0, count), batch, SOURCES.subarray(0, count), firstPlace);
    this.#held += room;
    sample.seen += to - from;
    const { cells } = batch;
    if (cells === undefined) return;
    for (let row = countSettled(byCode, cells.codes, from, to); row < to; ) {
      this.#count(sample, batch, cells, row, firstPlace + row, byCode);
      row = countSettled(byCode, cells.codes, row + 1, to);
    }
    for (let i = 0; i < count; i++)
      reservoir.cells[TARGETS[i]] = byCode[cells.codes[SOURCES[i]]]?.cell ?? detached(cells.at(SOURCES[i]));
  }

  /** Frees the rows. */
  clear(): void {
    this.keys.clear();
    this.#samples = new ByCode();
    this.#combinationOf = new ByCode();
  }

  #sampleOf(key: string): KeySample | undefined {
    if (this.keys.has(key)) return this.keys.get(key);
    this.overflowed ||= this.keys.size >= this.maxKeys;
    if (this.overflowed) return undefined;
    const sample = new KeySample(this.dimensions);
    this.keys.set(detached(key), sample);
    return sample;
  }

  /** Returns a copy of `cell` that is safe to keep. */
  #count(
    sample: KeySample,
    batch: Batch,
    cells: CodedColumn,
    row: number,
    place: number,
    byCode: (Combination | undefined)[],
  ): string {
    let combination = byCode[cells.codes[row]];
    if (combination?.owner !== sample.categories) {
      const cell = cells.at(row);
      combination = sample.combinations.get(cell) ?? this.#combine(sample, detached(cell));
      if (combination === undefined) return detached(cell);
      byCode[cells.codes[row]] = combination;
    }
    combination.rows++;
    if (!combination.isThin) return combination.cell;
    combination.isThin = false;
    for (const category of combination.categories) if (++category.rows <= ROWS_A_CATEGORY) combination.isThin = true;
    if (combination.isThin && this.#topUps++ * Math.max(this.dimensions / 64, 1) < MOST_TOP_UPS)
      sample.topUps.put(sample.topUps.count, batch, row, combination.cell, place);
    return combination.cell;
  }

  #combine({ combinations, categories }: KeySample, cell: string): Combination | undefined {
    if (this.#combinations >= MOST_COMBINATIONS + 8 * this.keys.size) return undefined;
    this.#combinations++;
    const labels = splitLabels(cell, this.categorical);
    const tallies = labels.map((label, j) => {
      const tally = categories.get(`${j}:${label}`) ?? { rows: 0 };
      categories.set(`${j}:${label}`, tally);
      return tally;
    });
    const combination = { owner: categories, cell, labels, rows: 0, categories: tallies, isThin: true };
    combinations.set(cell, combination);
    return combination;
  }

  /** The largest keys give way, so a rare key keeps all its rows. */
  #lowerQuota(): void {
    while (this.#held > 0.9 * this.#mostHeld && this.#quota > LEAST_ROWS_A_KEY) {
      this.#quota = Math.max(Math.floor(0.9 * this.#quota), LEAST_ROWS_A_KEY);
      this.#held = 0;
      for (const { reservoir } of this.keys.values()) {
        reservoir.thin(this.#quota, this.#random);
        this.#held += reservoir.count;
      }
    }
    if (this.#quota === LEAST_ROWS_A_KEY) this.#held = -Infinity;
  }
}
