// Incidents as sentences.
import { count, rounded } from '../data/words.js';
import type { IncidentColumn } from './results.js';

export const incidentsText = (incidents: number): string =>
  incidents === 0 ? 'No incident' : count(incidents, 'incident');

const VERBS: Record<IncidentColumn['kind'], string> = {
  spike: 'rose to',
  dip: 'fell to',
  drift: 'drifted to',
  flat: 'stuck at',
  relation: 'did not fit the other columns at',
};

export function columnText({ column, kind, value, expected, range }: IncidentColumn): string {
  // Enough digits to tell the value from what was expected.
  const closeness = Math.abs(expected) / (Math.abs(value - expected) || Infinity);
  const digits = Math.min(3 + Math.max(Math.floor(Math.log10(closeness)), 0), 15);
  const [got, wanted, low, high] = [value, expected, ...range].map((number) => rounded(number, digits));
  if (kind === 'flat') return `${column} ${VERBS[kind]} ${got}`;
  return `${column} ${VERBS[kind]} ${got}, expected ${wanted}${low === high ? '' : ` (${low} to ${high})`}`;
}
