// Warnings and advice on stderr, in the command line's terms.
import type { MixsiftWarning } from '../../data/warnings.js';
import type { Features } from '../columns.js';
import { note } from '../terminal.js';

const ROWS_LOOKED_AT = 2000;

export function noteWarning({ message }: MixsiftWarning, when = ''): void {
  note(
    `Warning: ${when}${message.replace('maxComponents', '--max-components').replace('take logarithms of', 'use --log on')}`,
  );
}

/** Never negative, and with a top 5 % five times as far above the median as the bottom 5 % is below it. */
function isSkewed(column: Float64Array): boolean {
  const stride = Math.ceil(column.length / ROWS_LOOKED_AT);
  const values = Float64Array.from({ length: Math.floor(column.length / stride) }, (_, i) => column[i * stride]);
  const positive = values.filter((value) => value > 0).sort();
  const [low, middle, high] = [0.05, 0.5, 0.95].map((share) => positive[Math.floor(share * positive.length)]);
  return (
    positive.length >= 50 &&
    low < middle &&
    high - middle > 5 * (middle - low) &&
    high > 5 * middle &&
    !column.some((value) => value < 0)
  );
}

export function hintAtSkew(columns: Record<string, Float64Array>, { numeric, transform }: Features): void {
  const skewed = numeric.filter((name) => !Object.hasOwn(transform, name) && isSkewed(columns[name]));
  if (skewed.length > 0) note(`Hint: skewed columns usually cluster better with --log ${skewed.join(',')}`);
}
