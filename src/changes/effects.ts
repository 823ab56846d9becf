// What a segment is like, and what differs between two, in the user's units.
import { LOG_OFFSET } from '../data/numbers.js';
import { packed } from '../kernels/change-kernels.js';
import { fitLines, type LineFit } from './algebra.js';
import type { Moments } from './moments.js';
import type { ChangeEffect, Segment } from './results.js';
import type { Column } from './series.js';

/** Less variance than this, in standardised units, is rounding error. */
const ROUNDING = 1e-11;
/** A level or a slope this near zero, in the same units, is shown as zero. */
const DUST = 1e-9;
/** A χ² with one degree of freedom passes this one time in a thousand. */
const SIGNIFICANT = 10.8;
const MOST_CORRELATION = 0.99;
/** The change is already established, so a column that wanders is still allowed a level and a trend. */
const MOST_CARRY = 0.9;
/** For the order alone: the plainer kinds come first, unless the others are far clearer. */
const PLAINNESS = { level: 8, trend: 8, spread: 2, correlation: 2, dynamics: 1 };
export const MOST_EFFECTS = 12;

/** A column about a flat line, or about a sloping one. */
interface View {
  line: LineFit;
  /** Each column's correlation with its last value. */
  carries: number[];
}

export interface Summary {
  flat: View;
  sloped: View;
}

const varianceIn = ({ covariance }: LineFit, j: number): number => Math.max(covariance[packed(j, j)], ROUNDING);

function correlationIn(line: LineFit, a: number, b: number): number {
  const scale = Math.sqrt(varianceIn(line, a) * varianceIn(line, b));
  const isSilent = Math.min(varianceIn(line, a), varianceIn(line, b)) === ROUNDING;
  return isSilent ? 0 : Math.min(Math.max(line.covariance[packed(a, b)] / scale, -1), 1);
}

export function summarise(moments: Moments, from: number, to: number): Summary {
  const { columns } = moments.series;
  const all = moments.between(from, to);
  const lagged = moments.between(from + 1, to);
  const view = (trend: boolean): View => {
    const pairs = fitLines(lagged, moments.width - 2 * columns.length, 2 * columns.length, trend);
    return {
      line: fitLines(all, moments.width - columns.length, columns.length, trend && to - from > 1),
      carries: columns.map((_, j) => (to - from > 4 ? correlationIn(pairs, j, columns.length + j) : 0)),
    };
  };
  return { flat: view(false), sloped: view(true) };
}

export function levelIn({ centre, scale, log }: Column, standardised: number): number {
  const value = centre + scale * standardised;
  const zero = log ? Math.log(LOG_OFFSET) : 0;
  if (Math.abs(value - zero) < DUST * scale) return 0;
  return log ? Math.exp(value) - LOG_OFFSET : value;
}

/** A spread or a slope. On a logarithmic scale it is relative, and is given at the segment's level. */
function sizeIn(column: Column, line: LineFit, j: number, standardised: number): number {
  if (Math.abs(standardised) * Math.sqrt(line.timeVariance + 1) < DUST) return 0;
  return column.scale * standardised * (column.log ? levelIn(column, line.means[j]) + LOG_OFFSET : 1);
}

function spreadIn(column: Column, line: LineFit, j: number): number {
  return varianceIn(line, j) === ROUNDING ? 0 : sizeIn(column, line, j, Math.sqrt(varianceIn(line, j)));
}

export function describeColumn(
  column: Column,
  j: number,
  summary: Summary,
  trend: boolean,
): Segment['columns'][string] {
  const { line } = summary.sloped;
  const isStill = varianceIn(summary.flat.line, j) === ROUNDING;
  return {
    level: levelIn(column, line.means[j]),
    trend: isStill ? 0 : sizeIn(column, line, j, line.slopes[j]),
    spread: spreadIn(column, trend ? line : summary.flat.line, j),
  };
}

/** How many times fewer independent rows a column has than rows. */
function redundancy(carry: number): number {
  const bounded = Math.min(Math.max(carry, 0), MOST_CARRY);
  return (1 + bounded) / (1 - bounded);
}

const meanError = ({ line, carries }: View, j: number): number =>
  (varianceIn(line, j) * redundancy(carries[j])) / Math.max(line.rows - 2, 1);
const slopeError = (view: View, j: number): number => meanError(view, j) / view.line.timeVariance;
const fisher = (correlation: number): number => Math.atanh(MOST_CORRELATION * correlation);

interface Finding extends ChangeEffect {
  /** The squared difference over its variance. */
  evidence: number;
}

/** Compares `measure`, which gives the value to report, the value to test and that value's variance. */
function compare(
  kind: ChangeEffect['kind'],
  columns: Column[],
  [first, second]: View[],
  measure: (view: View) => [number, number, number],
): Finding {
  const [[before, early, earlyError], [after, late, lateError]] = [measure(first), measure(second)];
  const evidence = (late - early) ** 2 / (earlyError + lateError);
  return { kind, columns: columns.map(({ name }) => name), before, after, evidence };
}

function columnFindings(column: Column, j: number, views: View[], time: number): Finding[] {
  return [
    compare('level', [column], views, (view) => {
      const { means, slopes, time: middle } = view.line;
      const level = means[j] + slopes[j] * (time - middle);
      return [levelIn(column, level), level, meanError(view, j) * (slopes[j] === 0 ? 1 : 4)];
    }),
    compare('trend', [column], views, (view) => {
      const slope = view.line.slopes[j];
      return [sizeIn(column, view.line, j, slope), slope, slopeError(view, j)];
    }),
    compare('spread', [column], views, ({ line, carries }) => {
      const error = (2 * redundancy(carries[j] ** 2)) / Math.max(line.rows - 3, 0.5);
      return [spreadIn(column, line, j), Math.log(varianceIn(line, j)), error];
    }),
    compare('dynamics', [column], views, ({ line, carries }) => {
      const error = 1 / (Math.max(line.rows - 4, 0.1) * (1 - (MOST_CORRELATION * carries[j]) ** 2) ** 0.5);
      return [carries[j], fisher(carries[j]), error];
    }),
  ];
}

/** A column as it is told to the user, where that is not as it was searched. */
export interface Shown {
  column: Column;
  sides: Summary[];
}

export interface Comparison {
  sides: Summary[];
  /** The change's place on the series' clock. */
  time: number;
  /** What found the change: it favours the kinds of effect that it can see. */
  model: string;
  shown(name: string): Shown | undefined;
  /** Whether a column is the rate of a running total. */
  isRate(name: string): boolean;
}

const viewsIn = (sides: Summary[], isSloped: boolean): View[] =>
  sides.map((side) => (isSloped ? side.sloped : side.flat));

/** A finding in the user's terms. The level of a total's rate is the total's trend. */
function restate(
  { evidence: _, ...effect }: Finding,
  own: Shown,
  j: number,
  isSloped: boolean,
  comparison: Comparison,
): ChangeEffect {
  const [name] = effect.columns;
  const isRate = comparison.isRate(name);
  const shown = comparison.shown(name);
  if (effect.kind === 'correlation' || effect.kind === 'dynamics' || (shown === undefined && !isRate)) return effect;
  const { column, sides } = shown ?? own;
  const isOfRate = isRate && effect.kind !== 'spread';
  const findings = columnFindings(column, shown ? 0 : j, viewsIn(sides, isSloped && !isOfRate), comparison.time);
  const { before, after } = findings.find(({ kind }) => kind === (isOfRate ? 'level' : effect.kind)) as Finding;
  return { kind: isOfRate ? 'trend' : effect.kind, columns: effect.columns, before, after, ...(isRate && { isRate }) };
}

/** The differences that chance would hardly give, or else the one that comes nearest. */
export function effectsBetween(columns: Column[], comparison: Comparison): ChangeEffect[] {
  const { sides, time, model } = comparison;
  const bar = SIGNIFICANT + 2 * Math.log(columns.length);
  const slopes = (j: number): boolean =>
    sides.some(({ sloped }) => sloped.line.rows > 4 && sloped.line.slopes[j] ** 2 > 2 * bar * slopeError(sloped, j));
  const sloping = columns.map((_, j) => model === 'trend' || (model !== 'level' && slopes(j)));
  const viewsOf = (isSloped: boolean): View[] => viewsIn(sides, isSloped);
  const findings = columns.flatMap((column, j) => columnFindings(column, j, viewsOf(sloping[j]), time));
  for (let a = 0; a < columns.length; a++) {
    for (let b = a + 1; b < columns.length; b++) {
      const measure = ({ line, carries }: View): [number, number, number] => {
        const correlation = correlationIn(line, a, b);
        return [correlation, fisher(correlation), redundancy(carries[a] * carries[b]) / Math.max(line.rows - 4, 0.1)];
      };
      findings.push(compare('correlation', [columns[a], columns[b]], viewsOf(sloping[a] || sloping[b]), measure));
    }
  }
  findings.sort((a, b) => b.evidence * PLAINNESS[b.kind] - a.evidence * PLAINNESS[a.kind]);
  const clear = findings.filter(({ evidence }) => evidence > bar).slice(0, MOST_EFFECTS);
  const nearest = findings
    .filter(({ kind }) => kind === 'level' || !model.startsWith('level'))
    .reduce((a, b) => (b.evidence > a.evidence ? b : a));
  const effects = (clear.length > 0 ? clear : [nearest]).map((finding) => {
    const j = columns.findIndex(({ name }) => name === finding.columns[0]);
    return restate(finding, { column: columns[j], sides }, j, sloping[j], comparison);
  });
  const isFirst = ({ kind, columns: [name], isRate }: ChangeEffect, i: number): boolean =>
    !isRate || effects.findIndex((other) => other.kind === kind && other.columns[0] === name) === i;
  return effects.filter(isFirst);
}
