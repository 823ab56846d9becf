// Joins the findings of one series into incidents.
import type { Time } from '../changes/results.js';
import { withToJson } from '../data/json.js';
import type { Incident, IncidentColumn } from './results.js';

/** A row: its place in its series, and in the input. */
export interface Mark {
  place: number;
  index: number;
  time: Time | undefined;
}

/** One column, out of range at the series' row `place`. */
export interface Breach {
  place: number;
  /** The first row of the run that led to it. */
  onset: Mark;
  excess: number;
  column: IncidentColumn;
}

export interface OpenIncident {
  onset: Mark;
  detectedAt: number;
  /** The place of its last row, and one after that row in the input. */
  last: number;
  end: number;
  worst: Pick<Breach, 'excess' | 'column'>[];
}

export interface TrackerState {
  open: OpenIncident | undefined;
  /** The place of the last incident's last row, or -1. */
  closedAt: number;
}

/** `at` is the input's row that raised or closed it. */
export interface IncidentEvent {
  at: number;
  incident: Incident;
}

export function incidentOf(open: OpenIncident, key: string | undefined, isOpen: boolean): Incident {
  const { index, time } = open.onset;
  return withToJson({
    index,
    detectedAt: open.detectedAt,
    end: open.end,
    ...(time !== undefined && { time: time instanceof Date ? new Date(time) : time }),
    ...(key !== undefined && { key }),
    isOpen,
    columns: open.worst.toSorted((a, b) => b.excess - a.excess).map(({ column }) => structuredClone(column)),
  });
}

const shiftOf = ({ value, expected }: IncidentColumn): number => value - expected;

/** A drift says less than the other kinds do. The rebound from a dip is not its worst row. */
function isWorse(column: IncidentColumn, worst: IncidentColumn): boolean {
  const isSameSide = shiftOf(column) > 0 === shiftOf(worst) > 0;
  if (column.kind === 'drift' && worst.kind !== 'drift') return false;
  if (column.kind !== 'drift' && worst.kind === 'drift' && (isSameSide || column.kind === 'flat')) return true;
  return Math.abs(shiftOf(column)) > (isSameSide ? 1 : 2) * Math.abs(shiftOf(worst));
}

export class Tracker {
  /**
   * @param calm An incident is over after this many rows with no breach.
   * @param markAt For the rows that are being taken.
   */
  constructor(
    readonly state: TrackerState,
    readonly key: string | undefined,
    readonly calm: number,
    readonly markAt: (place: number) => Mark,
    readonly events: IncidentEvent[],
  ) {}

  /** @param breaches In order, from the series' rows `from` up to `to`. */
  take(breaches: readonly Breach[], from: number, to: number): void {
    let isNew = false;
    for (const [i, breach] of breaches.entries()) {
      const { place, column } = breach;
      // JSON has no infinity.
      const excess = breach.excess < Infinity ? breach.excess : Number.MAX_VALUE;
      this.#closeBefore(place, from);
      isNew ||= this.state.open === undefined;
      const onset = breach.onset.place > this.state.closedAt ? breach.onset : this.markAt(place);
      this.state.open ??= { onset, detectedAt: column.index, last: place, end: 0, worst: [] };
      const { open } = this.state;
      open.last = place;
      open.end = column.index + 1;
      const known = open.worst.findIndex((worst) => worst.column.column === column.column);
      if (known < 0) open.worst.push({ excess, column });
      else if (isWorse(column, open.worst[known].column)) open.worst[known] = { excess, column };
      if (!isNew || breaches[i + 1]?.place === place) continue;
      this.events.push({ at: column.index, incident: incidentOf(open, this.key, true) });
      isNew = false;
    }
    this.#closeBefore(to, from);
  }

  #closeBefore(place: number, from: number): void {
    const { open } = this.state;
    if (open === undefined || open.last + this.calm >= place) return;
    const { index } = this.markAt(Math.max(open.last + this.calm, from));
    this.events.push({ at: index, incident: incidentOf(open, this.key, false) });
    this.state.closedAt = open.last;
    this.state.open = undefined;
  }
}
