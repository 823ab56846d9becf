// Puts what the kernel found in the user's terms.
import { LOG_OFFSET, type NumberField } from '../data/numbers.js';
import { matters, type Thresholds } from '../data/thresholds.js';
import { Kind } from '../kernels/watch-kernel.js';
import type { IncidentColumn } from './results.js';

/** As the model sees them. */
export interface Judgement {
  value: number;
  expected: number;
  low: number;
  high: number;
}

/** Undoes the transform, without the last digits that it made up. */
export function inUnits({ log }: NumberField, value: number): number {
  if (!log) return Math.min(Math.max(value, -Number.MAX_VALUE), Number.MAX_VALUE);
  const plain = Math.exp(Math.min(value, 709)) - LOG_OFFSET;
  return plain < 1e-15 ? 0 : Number(plain.toPrecision(13));
}

export function kindOf(kind: Kind, { value, expected }: Judgement): IncidentColumn['kind'] {
  if (kind === Kind.Spike) return value > expected ? 'spike' : 'dip';
  return kind === Kind.Drift ? 'drift' : 'flat';
}

/** `undefined` if the options rule it out. */
export function reported(
  field: NumberField,
  kind: IncidentColumn['kind'],
  index: number,
  judgement: Judgement,
  thresholds: Thresholds,
): IncidentColumn | undefined {
  const [value, expected, low, high] = [judgement.value, judgement.expected, judgement.low, judgement.high].map(
    (number) => inUnits(field, number),
  );
  if (Number.isNaN(low) || Number.isNaN(high)) return undefined;
  // A mean stays out of range for a while after the rows are back.
  if (kind === 'drift' && value >= low && value <= high) return undefined;
  if (!matters(thresholds, expected, value - expected)) return undefined;
  return { column: field.name, kind, index, value, expected, range: [low, high] };
}
