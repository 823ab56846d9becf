// One search of some columns, on the rows that all of them have, and what it found in terms of the series' rows.
import { between, type Steps } from '../data/steps.js';
import type { ChangeKernels } from '../kernels/change-kernels.js';
import { describeColumn, effectsBetween, levelIn, type Shown, type Summary, summarise } from './effects.js';
import { Moments } from './moments.js';
import type { PreparedColumn } from './prepare/column.js';
import type { PresentRows } from './prepare/present-rows.js';
import type { ChangeEffect, Segment } from './results.js';
import { type Analysis, type SeriesSettings, segmentSeries } from './segment.js';
import { prepareSeries, type Series, timeAt } from './series.js';
import { sharpen } from './sharpen.js';
import { gainAt, plausibleRange } from './splits.js';

export interface SeriesChange {
  at: number;
  /** For a ramp: the first row at the new level. */
  until?: number;
  range: [number, number];
  saved: number;
  effects: ChangeEffect[];
  /** The fewest rows in a segment of the model that found it. */
  minSize: number;
}

interface Display {
  series: Series;
  moments: Moments | undefined;
}

export class Search {
  #last: { from: number; to: number; summary: Summary } | undefined;

  private constructor(
    readonly columns: PreparedColumn[],
    readonly present: PresentRows,
    readonly analysis: Analysis,
    /** For the columns that are told otherwise than they are searched. */
    private readonly displays: Map<string, Display>,
  ) {}

  /** @param clock Each row's place in the series, as a Series' clock. */
  static *of(
    columns: PreparedColumn[],
    present: PresentRows,
    clock: Float64Array,
    settings: SeriesSettings,
    kernels: ChangeKernels,
  ): Steps<Search> {
    const own = yield* present.gather(clock);
    const gathered: PreparedColumn[] = [];
    for (const column of columns) gathered.push({ ...column, values: yield* present.gather(column.values) });
    const analysis = yield* between(0, 1, segmentSeries(gathered, own, settings, kernels));
    const displays = new Map<string, Display>();
    const ranked: Float64Array[] = [];
    for (const { name, log, shown, isRanked } of columns) {
      if (shown === undefined) continue;
      const column = { name, log, isRanked, values: yield* present.gather(shown) };
      if (isRanked) ranked.push(column.values);
      const series = yield* between(1, 1, prepareSeries([column], own, 1, true));
      const moments = series.columns.length > 0 ? yield* between(1, 1, Moments.of(series, kernels)) : undefined;
      displays.set(name, { series, moments });
    }
    if (analysis.found) yield* sharpen(analysis.found, ranked);
    return new Search(columns, present, analysis, displays);
  }

  get bounds(): number[] {
    return this.analysis.found?.bounds ?? [0, this.analysis.series.rows];
  }

  get model(): string {
    return this.analysis.found?.model ?? 'level';
  }

  #summary(moments: Moments, from: number, to: number): Summary {
    if (this.#last?.from !== from || this.#last.to !== to)
      this.#last = { from, to, summary: summarise(moments, from, to) };
    return this.#last.summary;
  }

  /** The change at `bounds[i]`; `undefined` where a ramp ends, as that belongs to the change at its start. */
  change(i: number): SeriesChange | undefined {
    const { bounds, cost, model, moments, ramps } = this.analysis.found as NonNullable<Analysis['found']>;
    if (ramps?.some(({ end }) => end === bounds[i])) return undefined;
    const ramp = ramps?.find(({ start }) => start === bounds[i]);
    const isClosed = ramp !== undefined && ramp.end < cost.rows;
    const sides = [i - 1, isClosed ? i + 1 : i].map((k) => [bounds[k], bounds[k + 1]]);
    const shown = (name: string): Shown | undefined => {
      const { series, moments: own } = this.displays.get(name) ?? {};
      return series && own && { column: series.columns[0], sides: sides.map(([from, to]) => summarise(own, from, to)) };
    };
    const effects = effectsBetween(moments.series.columns, {
      sides: sides.map(([from, to]) => this.#summary(moments, from, to)),
      time: timeAt(moments.series, bounds[i]),
      model: ramp === undefined ? model : isClosed ? 'level' : 'trend',
      shown,
      isRate: (name) => this.columns.some((column) => column.name === name && column.total !== undefined),
    });
    const rowOf = (row: number): number => this.present.rowOf(row);
    const [first, last] = ramp?.range ?? plausibleRange(cost, bounds, i);
    return {
      at: rowOf(bounds[i]),
      ...(isClosed && { until: rowOf(ramp.end) }),
      range: [rowOf(first), rowOf(last)],
      saved: ramp?.saved ?? gainAt(cost, bounds, i) - cost.penalty,
      effects,
      minSize: cost.minSize,
    };
  }

  /** What a column is like between two rows of the series. */
  describe(name: string, start: number, end: number): Segment['columns'][string] {
    const [from, to] = [this.present.placeOf(start), this.present.placeOf(end)];
    const column = this.columns.find((own) => own.name === name);
    if (column === undefined || from === to) return { level: NaN, trend: NaN, spread: NaN };
    const display = this.displays.get(name);
    const { series, moments } = display ?? { series: this.analysis.series, moments: this.analysis.found?.moments };
    const j = series.columns.findIndex((own) => own.name === name);
    const constant = series.constants.find((own) => own.name === name);
    const described =
      moments === undefined || constant !== undefined
        ? { level: levelIn(constant ?? series.constants[0], 0), trend: 0, spread: 0 }
        : describeColumn(
            series.columns[j],
            j,
            display ? summarise(moments, from, to) : this.#summary(moments, from, to),
            this.model === 'trend',
          );
    const { total } = column;
    if (total === undefined) return described;
    let level = 0;
    for (let row = from; row < to; row++) level += total.values[this.present.rowOf(row)] / (to - from);
    return { level, trend: described.level, spread: described.spread };
  }
}
