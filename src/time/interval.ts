// The length of a bucket, and which bucket a time falls in.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const DAY = 1440 * MINUTE;
/** 1970 began on a Thursday. */
const FIRST_MONDAY = 4 * DAY;
const MEAN_MONTH = (365.2425 / 12) * DAY;

/** Longest first, each with its spellings. */
const UNITS: [name: string, spelling: RegExp, length: number, months?: number][] = [
  ['year', /^(y|yrs?|years?|yearly)$/i, 12 * MEAN_MONTH, 12],
  ['quarter', /^(q|quarters?|quarterly)$/i, 3 * MEAN_MONTH, 3],
  ['month', /^(mo|months?|monthly)$/i, MEAN_MONTH, 1],
  ['week', /^(w|wks?|weeks?|weekly)$/i, 7 * DAY],
  ['day', /^(d|days?|daily)$/i, DAY],
  ['hour', /^(h|hrs?|hours?|hourly)$/i, 60 * MINUTE],
  // Not M, which is a month in some programs and a minute in others.
  ['minute', /^(m|[Mm]ins?|[Mm]inutes?)$/, MINUTE],
  ['second', /^(s|secs?|seconds?)$/i, SECOND],
];

/** Buckets are numbered from 1970, so their bounds do not depend on where the rows start. */
export class Interval {
  readonly #origin: number;

  private constructor(
    /** One spelling for each length, which `parse` takes: "5 minutes", "1 day". */
    readonly name: string,
    /** In milliseconds, on average for months; or with no unit, in the times' own. */
    readonly length: number,
    readonly hasUnit: boolean,
    readonly months = 0,
  ) {
    this.#origin = hasUnit && length % (7 * DAY) === 0 ? FIRST_MONDAY : 0;
  }

  /** Takes `5m`, `2 hours`, `week`, or a plain number; `undefined` for anything else. */
  static parse(text: string): Interval | undefined {
    const [, digits, word] = /^(\d{1,15}(?:\.\d+)?)? ?([a-z]*)$/i.exec(text.trim()) ?? [];
    const count = Number(digits ?? 1);
    if (word === '') return digits !== undefined && count > 0 ? Interval.plain(count) : undefined;
    const [, , unit = NaN, unitMonths = 0] = UNITS.find(([, spelling]) => spelling.test(word ?? '')) ?? [];
    const months = count * unitMonths;
    const length = months > 0 ? count * unit : Math.round(count * unit);
    if (!(length <= 12_000 * MEAN_MONTH) || length === 0) return undefined;
    const whole = UNITS.find(([, , each, eachMonths]) =>
      months > 0 ? eachMonths && months % eachMonths === 0 : !eachMonths && length % each === 0,
    );
    if (whole === undefined) return undefined;
    const times = Math.round(length / whole[2]);
    return new Interval(`${times} ${whole[0]}${times === 1 ? '' : 's'}`, length, true, months);
  }

  static plain(length: number): Interval {
    return new Interval(String(length), length, false);
  }

  /** Whether its buckets start at midnight. */
  get isWholeDays(): boolean {
    return this.months > 0 || (this.hasUnit && this.length % DAY === 0);
  }

  bucketOf(time: number): number {
    if (this.months > 0) {
      const date = new Date(time);
      return Math.floor((12 * (date.getUTCFullYear() - 1970) + date.getUTCMonth()) / this.months);
    }
    const bucket = Math.floor((time - this.#origin) / this.length);
    // 0.3 / 0.1 is just under 3.
    return this.length % 1 !== 0 && this.startOf(bucket + 1) <= time ? bucket + 1 : bucket;
  }

  startOf(bucket: number): number {
    if (this.months > 0) return Date.UTC(1970, bucket * this.months);
    const start = this.#origin + bucket * this.length;
    return this.length % 1 === 0 ? start : Number(start.toPrecision(15));
  }
}
