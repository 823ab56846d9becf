// What a value of JSON is as a label or a number.
import type { NumberReader } from '../numbers.js';

/** @param token Gives the value as the file has it. */
export function labelOf(value: unknown, token: () => string): string {
  if (value === null) return '';
  if (typeof value === 'string') return value.trim();
  // 1 and 1.0 are one category, but no two long ids are.
  return typeof value !== 'object' && !(Math.abs(value as number) > Number.MAX_SAFE_INTEGER) ? String(value) : token();
}

export function numberOf(value: unknown, reader: NumberReader, row: number): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? reader.read(value.trim(), row) : value === null ? NaN : Infinity;
}
