// An explanation as a sentence.

import { percent, rounded } from '../data/words.js';
import type { ColumnExplanation, NumericExplanation } from './explain.js';

const MOST_COLUMNS = 3;
const LEAST_SHARE = 0.2;

function numericReason({ column, value, expected, range: [low, high] }: NumericExplanation): string {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= Math.max(1e-13 * size, 1e-60))
    return `${column} is ${value}, expected always ${rounded(expected, 12)}`;
  // Two digits of the range's width, however far it lies from zero. A small number in a wide range keeps two of its own.
  const secondPlace = (number: number): number => 10 ** (Math.floor(Math.log10(Math.abs(number))) - 1);
  const widest = secondPlace(high - low);
  const round = (number: number, toWhole: (places: number) => number): number => {
    const place = Math.abs(number) < widest && low >= 0 ? Math.max(secondPlace(number), widest / 1e4) : widest;
    return toWhole(Number((number / place).toPrecision(13))) * place;
  };
  // Inwards, or rounding could pass a bound of the column.
  const ends = [round(low, Math.ceil), round(high, Math.floor)];
  const usual = Math.min(Math.max(round(expected, Math.round), ends[0]), ends[1]);
  const show = (number: number): string => rounded(number + 0, 14);
  const shownValue =
    String(value).length <= 10
      ? value
      : Math.abs(value) > 1e4 * size
        ? rounded(value, 4)
        : show(round(value, Math.round));
  return `${column} is ${shownValue}, expected ${show(usual)} (${ends.map(show).join(' to ')})`;
}

function reason(part: ColumnExplanation): string {
  if (part.kind === 'numeric') return numericReason(part);
  const value = part.value === null ? 'empty' : JSON.stringify(part.value.slice(0, 60));
  if (part.frequency === 0) return `${part.column} is ${value}, a new or very rare category`;
  return `${part.column} is ${value}, ${part.rare ? 'a rare category, ' : ''}seen in ${percent(part.frequency)} of rows`;
}

const isInRange = (part: ColumnExplanation): boolean =>
  part.kind === 'numeric' && part.value >= part.range[0] && part.value <= part.range[1];

export function reasonsOf(columns: ColumnExplanation[]): string {
  if (columns.length === 0) return 'the model has seen nothing like it yet';
  const telling = columns.filter((part, i) => (i === 0 || part.share >= LEAST_SHARE) && !isInRange(part));
  if (telling.length > 0) return telling.slice(0, MOST_COLUMNS).map(reason).join('; ');
  const outside = columns.find((part) => part.kind === 'numeric' && !isInRange(part));
  return outside === undefined ? `${reason(columns[0])}, and no one number is out of range` : reason(outside);
}
