// The panels that show what was searched: a running total's growth, a season, and what a season leaves.
import { NO_CLOCK } from '../../changes/arrange.js';
import { adjusted } from '../../changes/prepare/season.js';
import { asTotal } from '../../changes/prepare/totals.js';
import type { ChangeResult } from '../../changes/results.js';
import { LEAST_UNTAMED_ROWS } from '../../changes/spikes.js';
import { LOG_OFFSET } from '../../data/numbers.js';
import { runSteps } from '../../data/steps.js';
import { Decomposition } from '../../time/seasons/decompose.js';
import { slotAt, timingOf } from '../../time/seasons/slots.js';
import { clip } from '../html.js';
import type { DrawnColumn } from './fits.js';

interface OwnRows {
  key: string | undefined;
  /** The input's, in order of time. */
  rows: Int32Array;
  timeAt: ((row: number) => number) | undefined;
}

/** The result gives the periods alone, so the curves are fitted again. */
export function withComponents(
  columns: readonly DrawnColumn[],
  { key, rows, timeAt }: OwnRows,
  { seasons = [], transforms = [] }: ChangeResult,
): DrawnColumn[] {
  return columns.flatMap((column): DrawnColumn[] => {
    const { name, log, values } = column;
    const isOwn = (finding: { column: string; key?: string }): boolean =>
      finding.column === name && finding.key === key;
    const periods = seasons.filter(isOwn).map(({ period }) => period);
    const isRate = transforms.some((transform) => isOwn(transform) && transform.kind === 'rate');
    if (periods.length === 0 && !isRate) return [column];

    const timing = runSteps(timingOf(timeAt && Float64Array.from(rows, timeAt), NO_CLOCK));
    const places = rows.map((_, place) => place).filter((place) => !Number.isNaN(values[rows[place]]));
    const slots = Float64Array.from(places, (place) => slotAt(timing.slots, place));
    const own = Float64Array.from(places, (place) =>
      log ? Math.log(values[rows[place]] + LOG_OFFSET) : values[rows[place]],
    );
    const panel = (title: string, shown: Float64Array, fitOf: DrawnColumn['fitOf'] = null): DrawnColumn => {
      const all = new Float64Array(values.length).fill(NaN);
      for (const [i, place] of places.entries()) all[rows[place]] = log ? Math.exp(shown[i]) - LOG_OFFSET : shown[i];
      return { name: `${clip(name, 30)}: ${title}`, log, values: all, fitOf };
    };
    const moving = (isRate ? runSteps(asTotal(own, slots, LEAST_UNTAMED_ROWS))?.rates : undefined) ?? own;
    const plain = { ...column, fitOf: null };
    if (periods.length === 0) return [plain, panel('growth a row', moving, { name, isRate })];
    const fit = runSteps(Decomposition.of(moving, slots, periods));
    const rest = runSteps(adjusted(fit));
    const seasonal = rest.map((value, i) => fit.level[i] + moving[i] - value);
    return [
      plain,
      panel('level and season', seasonal),
      panel(`${isRate ? 'growth ' : ''}less its season`, rest, { name, isRate }),
    ];
  });
}
