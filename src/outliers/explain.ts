// Why a record scores as it does, column by column.

import { isMissing, toNumber, valueIn } from '../data/table.js';
import { CellField, EXACT_CELLS, ModelField } from '../kernels/outlier-layout.js';
import { blame } from './blame.js';
import type { CellEntry } from './cell-table.js';
import { splitLabels } from './coders.js';
import { ColumnDomain } from './column-domain.js';
import type { ModelState } from './components.js';
import type { Engine } from './engine.js';
import type { OutlierResult } from './results.js';
import type { Schema } from './schema.js';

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
  /** The most likely value, given the other columns. Like the range, it keeps to what the column has held. */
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

/** @param block The record's cell, unless it has none yet. */
export function explainNumbers(
  schema: Schema,
  record: unknown,
  values: Float64Array,
  state: ModelState,
  model: number,
  block: number | undefined,
): NumericExplanation[] {
  if (values.length === 0) return [];
  return blame(state, model, block, values).flatMap((conditional, j) => {
    if (conditional === undefined) return [];
    const { name, position, log } = schema.numeric[j];
    const value = toNumber(valueIn(record, name, position), name, undefined);
    const domain = new ColumnDomain(state, model, j, log);
    return {
      column: name,
      kind: 'numeric',
      value,
      ...domain.fit(conditional),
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

export function explainCategories(
  { categorical: fields }: Schema,
  cell: string,
  known: readonly { labels: string[]; count: number }[],
): CategoricalExplanation[] {
  const own = splitLabels(cell, fields.length);
  const orNull = (label: string): string | null => (isMissing(label) ? null : label);

  return fields.map(({ name }, j) => {
    const judge = (among: typeof known): CategoricalExplanation => {
      const counts = new Map<string, number>();
      for (const { labels, count } of among) counts.set(labels[j], (counts.get(labels[j]) ?? 0) + count);
      const count = counts.get(own[j]) ?? 0;
      const [expected, most] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [own[j], count]);
      const total = among.reduce((sum, other) => sum + other.count, 0);
      const asRare = [...counts.values()].reduce((sum, other) => (other <= count ? sum + other : sum), 0);
      return {
        column: name,
        kind: 'categorical',
        value: orNull(own[j]),
        expected: orNull(expected),
        frequency: count && count / total,
        rare: count < most / 100,
        // Among many thin categories, no one of them is a surprise.
        surprise: Math.min(Math.log((most + 0.5) / (count + 0.5)), Math.log((total + 0.5) / (asRare + 0.5))),
        share: 0,
      };
    };
    const overall = judge(known);
    const inContext = judge(known.filter(({ labels }) => labels.every((label, i) => i === j || label === own[i])));
    return inContext.surprise > overall.surprise ? inContext : overall;
  });
}

/** Sorts them, the most surprising first. */
export function withShares(columns: ColumnExplanation[]): ColumnExplanation[] {
  const total = columns.reduce((sum, column) => sum + column.surprise, 0);
  for (const column of columns) column.share = total > 0 ? column.surprise / total : 1 / columns.length;
  return columns.sort((a, b) => b.surprise - a.surprise);
}

/** The record must be the one that the engine last scored. */
export function explainColumns(engine: Engine, record: unknown): ColumnExplanation[] {
  const { schema, router, settings, values } = engine;
  const model = schema.key === undefined ? 0 : router.keys.find(schema.readKey(record, undefined));
  const labels = schema.readCell(record, undefined);
  if (model === undefined || engine.rowsLearned === 0 || (labels === '' && values.every(Number.isNaN))) return [];

  const table = settings.categorical ? router.cellTables[model] : undefined;
  const cell = table?.peek(labels) ?? { block: model, isNew: false };
  const known = [...(table?.entries ?? [])].map(([labels, entry]) => ({
    labels: splitLabels(labels, schema.categorical.length),
    count: discountedCount(engine, model, entry),
  }));
  return withShares([
    ...explainNumbers(schema, record, values, engine, model, cell.isNew ? undefined : cell.block),
    ...explainCategories(schema, labels, known),
  ]);
}
