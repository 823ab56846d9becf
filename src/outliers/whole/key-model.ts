// The whole-table model of one key's rows.
import { inSlices } from '../../data/slices.js';
import { between, type Steps } from '../../data/steps.js';
import { RESULT_FIELDS } from '../../kernels/outlier-layout.js';
import { Dictionary, splitLabels } from '../coders.js';
import { CellTree } from './cell-tree.js';
import { crossFit } from './cross-fit.js';
import type { Fold } from './fold.js';
import { orderOf } from './order.js';
import type { Plans } from './plans.js';
import { Rarity } from './rarity.js';
import type { Combination, KeySample } from './sample.js';
import { FEW_ROWS, tailOf } from './tail.js';
import type { Tail } from './tail-table.js';
import { wildRows } from './wild.js';

const PLACED_AT_ONCE = 128;

/** What a combination of categories means to a row. */
interface Placement {
  cell: number;
  surprise: number;
  logLoss: number;
}

/** A key's categories: the cell that each combination belongs to, and what it adds to the results. */
class Categories {
  readonly #placements = new Map<string, Placement>();

  private constructor(
    readonly combinations: Combination[],
    readonly rarity: Rarity,
    readonly tree: CellTree,
    readonly columns: number,
    readonly rows: number,
  ) {}

  static *of(sample: KeySample, tree: CellTree, columns: number): Steps<Categories> {
    const combinations = [...sample.combinations.values()];
    const categories = new Categories(
      combinations,
      yield* Rarity.of(combinations, sample.seen),
      tree,
      columns,
      sample.seen,
    );
    for (const [i, { cell, labels, rows }] of combinations.entries()) {
      categories.#placements.set(cell, categories.#place(labels, rows));
      if (i % PLACED_AT_ONCE === 0) yield;
    }
    return categories;
  }

  placementOf(cell: string): Placement {
    return this.#placements.get(cell) ?? this.#place(splitLabels(cell, this.columns), 1);
  }

  #place(labels: string[], count: number): Placement {
    const surprise = this.rarity.surpriseOf(labels);
    return { cell: this.tree.cellOf(labels), surprise, logLoss: Math.log(this.rows / count) };
  }
}

function addPlacement(results: Float64Array, row: number, { surprise, logLoss }: Placement): void {
  results[row] += surprise;
  results[results.length / RESULT_FIELDS + row] += logLoss;
}

export class KeyModel {
  private constructor(
    /** The first scores the rows that were not sampled. */
    readonly folds: Fold[],
    readonly categories: Categories | undefined,
    readonly tail: Tail,
    /** The paper's score is calibrated by its root, as on line. */
    readonly ranksByRoot: boolean,
  ) {}

  /** Also returns the kernel's fields for the sampled rows. */
  static *fit(sample: KeySample, plans: Plans, columns: number, maxCells: number): Steps<[KeyModel, Float64Array]> {
    const even = yield* between(0, 0.02, sample.merge());
    const rows = sample.reservoir;
    const { settings } = plans;
    const dictionary = new Dictionary();
    const codes = new Uint32Array(rows.cells.length);
    const encode = (from: number, to: number): void =>
      codes.set(dictionary.encode(rows.cells.slice(from, to), String).codes, from);
    yield* between(0.02, 0.05, inSlices(codes.length, encode));
    const order = yield* between(0.05, 0.1, orderOf(rows, codes, settings.seed, even < sample.seen));
    const labels = dictionary.labels.map((cell) => sample.combinations.get(cell)?.labels ?? splitLabels(cell, columns));
    const tree = yield* between(0.1, 0.15, CellTree.grow(rows, order.shuffled, codes, labels, maxCells));
    const categories = columns > 0 ? yield* between(0.15, 0.2, Categories.of(sample, tree, columns)) : undefined;
    const placements = categories === undefined ? [] : dictionary.labels.map((cell) => categories.placementOf(cell));
    const cellOf = new Uint32Array(rows.count);
    for (let row = 0; row < codes.length; row++) cellOf[row] = placements[codes[row]].cell;
    yield;

    const wild = rows.count < FEW_ROWS ? wildRows(rows) : new Uint8Array(rows.count);
    const plan = plans.for(rows.count, tree.cells > 1);
    const fitting = crossFit({ rows, cellOf, cells: tree.cells }, order, plan, wild);
    const { folds, results, isStray } = yield* between(0.2, 0.9, fitting);
    for (let j = 0; j < rows.dimensions; j++) {
      const bounds = rows.boundsOf(j);
      for (const fold of folds) fold.setBounds(j, ...bounds);
      yield;
    }
    for (let row = 0; row < codes.length; row++) addPlacement(results, row, placements[codes[row]]);
    yield;
    const scores = settings.scoresByHellinger ? results.subarray(0, even).map(Math.sqrt) : results.subarray(0, even);
    const tail = yield* tailOf(scores, isStray, plan.scorer.settings);
    const model = new KeyModel(folds, categories, tail, settings.scoresByHellinger);
    yield;
    model.writePValues(results, 0, rows.count);
    return [model, results];
  }

  placementOf(cell: string): Placement {
    return this.categories?.placementOf(cell) ?? { cell: 0, surprise: 0, logLoss: 0 };
  }

  writePValues(results: Float64Array, from: number, to: number): void {
    const scores = results.subarray(from, to);
    const pValues = results.subarray((3 * results.length) / RESULT_FIELDS + from);
    this.tail(this.ranksByRoot ? scores.map(Math.sqrt) : scores, pValues);
  }
}
