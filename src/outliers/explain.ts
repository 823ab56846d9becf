// Why a record scores as it does, column by column.

import { LOG_OFFSET } from '../data/numbers.js';
import { isMissing, toNumber, valueIn } from '../data/table.js';
import { CellField, EXACT_CELLS, ModelField } from '../kernels/outlier-layout.js';
import type { CellEntry } from './cell-table.js';
import { cellGaussians, columnGaussian } from './components.js';
import { conditionals } from './conditionals.js';
import type { Engine } from './engine.js';
import type { OutlierResult } from './results.js';
import { splitLabels } from './schema.js';

interface ColumnPart {
  column: string;
  /** In nats: how much less likely this value is than the expected one, given the other columns. */
  surprise: number;
  /** This column's part of the record's surprise, from 0 to 1. */
  share: number;
}

/** In the caller's units, before any transform. */
export interface NumericExplanation extends ColumnPart {
  kind: 'numeric';
  value: number;
  /** The most likely value, given the other columns. */
  expected: number;
  /** Where 99 % of such values lie. */
  range: [low: number, high: number];
}

export interface CategoricalExplanation extends ColumnPart {
  kind: 'categorical';
  /** As text; null when missing. */
  value: string | null;
  /** The most common category. */
  expected: string | null;
  /** This category's share of recent rows: of all, or of those with the same other categories if that is more telling. */
  frequency: number;
  /** Whether it is under a hundredth as frequent as the expected one, or unknown to the model. */
  rare: boolean;
}

export type ColumnExplanation = NumericExplanation | CategoricalExplanation;

export interface Explanation extends OutlierResult {
  /** The most surprising first. A missing number is left out, and a model that has seen nothing explains nothing. */
  columns: ColumnExplanation[];
}

function explainNumbers(
  engine: Engine,
  record: unknown,
  model: number,
  block: number | undefined,
): NumericExplanation[] {
  if (engine.settings.dimensions === 0) return [];
  const gaussians = block === undefined ? [columnGaussian(engine, model)] : cellGaussians(engine, block);
  return conditionals(gaussians, engine.values).flatMap((conditional, j) => {
    if (conditional === undefined) return [];
    const { name, position, log } = engine.schema.numeric[j];
    const restore = (x: number): number => (log ? Math.max(Math.exp(x) - LOG_OFFSET, 0) : x);
    return {
      column: name,
      kind: 'numeric',
      value: toNumber(valueIn(record, name, position), name, undefined),
      expected: restore(conditional.expected),
      range: [restore(conditional.low), restore(conditional.high)],
      surprise: conditional.surprise,
      share: 0,
    };
  });
}

function discountedCount({ models, cells, layout, settings }: Engine, model: number, cell: CellEntry): number {
  const header = model * layout.modelSize;
  if (cell.isNew) return 0;
  if (cell.ordinal < EXACT_CELLS) return models[header + ModelField.Counts + cell.ordinal];
  const lapse = models[header + ModelField.Rows] - cells[cell.block * layout.cellSize + CellField.CountedAt];
  return cells[cell.block * layout.cellSize + CellField.Count] * (1 - settings.cellDiscount) ** lapse;
}

function explainCategories(engine: Engine, model: number, cell: string): CategoricalExplanation[] {
  const fields = engine.schema.categorical;
  const own = splitLabels(cell, fields.length);
  const known = [...engine.router.cellTables[model].entries].map(([labels, entry]) => ({
    labels: splitLabels(labels, fields.length),
    count: discountedCount(engine, model, entry),
  }));
  const prior = engine.settings.cellPrior;
  const orNull = (label: string): string | null => (isMissing(label) ? null : label);

  return fields.map(({ name }, j) => {
    const judge = (among: typeof known): CategoricalExplanation => {
      const counts = new Map<string, number>();
      for (const { labels, count } of among) counts.set(labels[j], (counts.get(labels[j]) ?? 0) + count);
      const count = counts.get(own[j]) ?? 0;
      const [expected, most] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [own[j], count]);
      return {
        column: name,
        kind: 'categorical',
        value: orNull(own[j]),
        expected: orNull(expected),
        frequency: count && count / among.reduce((sum, other) => sum + other.count, 0),
        rare: count < most / 100,
        surprise: Math.log((most + prior) / (count + prior)),
        share: 0,
      };
    };
    const overall = judge(known);
    const inContext = judge(known.filter(({ labels }) => labels.every((label, i) => i === j || label === own[i])));
    return inContext.surprise > overall.surprise ? inContext : overall;
  });
}

/** The record must be the one that the engine last scored. */
export function explainColumns(engine: Engine, record: unknown): ColumnExplanation[] {
  const { schema, router, settings } = engine;
  const model = schema.key === undefined ? 0 : router.keys.find(schema.readKey(record, undefined));
  const labels = schema.readCell(record, undefined);
  if (model === undefined || engine.rowsLearned === 0 || (labels === '' && engine.values.every(Number.isNaN)))
    return [];

  const cell = settings.categorical ? router.cellTables[model].peek(labels) : { block: model, isNew: false };
  const columns = [
    ...explainNumbers(engine, record, model, cell.isNew ? undefined : cell.block),
    ...(settings.categorical ? explainCategories(engine, model, labels) : []),
  ];
  const total = columns.reduce((sum, column) => sum + column.surprise, 0);
  for (const column of columns) column.share = total > 0 ? column.surprise / total : 1 / columns.length;
  return columns.sort((a, b) => b.surprise - a.surprise);
}
