// Gives categories, their combinations and keys integer codes that last from batch to batch.
import { CodedColumn } from '../data/coded.js';
import { detached } from '../data/table.js';

/** A coder that has more labels than this is replaced before the next batch, so that ids cannot fill the memory. */
const MOST_LABELS = 1 << 17;
/** Within one batch. A Map takes 2²⁴ at most; a value that has been forgotten just gets a second code. */
const MOST_REMEMBERED = 1 << 22;

/** The length before each label keeps different combinations apart. */
const prefixed = (label: string): string => `${label.length}:${label}`;

export function joinLabels(labels: readonly string[]): string {
  if (labels.length === 1) return labels[0];
  let joined = '';
  for (const label of labels) joined += prefixed(label);
  return joined.length === 2 * labels.length ? '' : joined;
}

export function splitLabels(cell: string, count: number): string[] {
  if (count === 1) return [cell];
  let at = 0;
  return Array.from({ length: count }, () => {
    if (cell === '') return '';
    const start = cell.indexOf(':', at) + 1;
    at = start + Number(cell.slice(at, start - 1));
    return cell.slice(start, at);
  });
}

/** Returns the first row from `from` on whose value has no code. */
function encodeKnown(
  known: Map<unknown, number>,
  values: ArrayLike<unknown>,
  codes: Uint32Array,
  from: number,
): number {
  for (let row = from; row < codes.length; row++) {
    const code = known.get(values[row]);
    if (code === undefined) return row;
    codes[row] = code;
  }
  return codes.length;
}

/** The values of one column. */
export class Dictionary {
  readonly labels: string[] = [];
  readonly #codes = new Map<unknown, number>();

  get isFull(): boolean {
    return this.labels.length > MOST_LABELS;
  }

  encode(values: ArrayLike<unknown>, toLabel: (value: unknown, row: number) => string): CodedColumn {
    const codes = new Uint32Array(values.length);
    for (let row = encodeKnown(this.#codes, values, codes, 0); row < codes.length; ) {
      const value = values[row];
      codes[row] = this.#add(value, toLabel(value, row));
      row = encodeKnown(this.#codes, values, codes, row + 1);
    }
    return new CodedColumn(codes, this.labels);
  }

  #add(value: unknown, label: string): number {
    if (this.#codes.size === MOST_REMEMBERED) this.#codes.clear();
    const code = this.labels.push(detached(label)) - 1;
    this.#codes.set(typeof value === 'string' ? this.labels[code] : value, code);
    return code;
  }
}

/** Of a table with a place for every pair of codes. */
const MOST_PLACES = 1 << 20;

const bitsFor = (count: number): number => 32 - Math.clz32(Math.max(count - 1, 0));

/** Returns the first row from `from` on whose pair is not in the table. */
function encodeByTable(
  table: Int32Array,
  shift: number,
  firsts: Uint32Array,
  seconds: Uint32Array,
  codes: Uint32Array,
  from: number,
): number {
  const height = table.length >> shift;
  for (let row = from; row < codes.length; row++) {
    const first = firsts[row];
    const found = first < height ? table[(first << shift) | seconds[row]] : 0;
    if (found === 0) return row;
    codes[row] = found - 1;
  }
  return codes.length;
}

/** Numbers pairs of codes in the order in which they first come. */
class Pairs {
  readonly firsts: number[] = [];
  readonly seconds: number[] = [];
  /** A hash table of three numbers a slot: the pair, and one more than its code. */
  #slots = new Int32Array(3 * 256);
  #mask = 255;
  /** The same with no hash, for as many first codes as fit. A second code takes `shift` bits. */
  #table = new Int32Array(0);
  #shift = 0;

  /** All of `firsts` are below `firstCount`. `codes` may be the same array. */
  encode(firsts: Uint32Array, firstCount: number, { codes: seconds, labels }: CodedColumn, codes: Uint32Array): void {
    this.#fitTable(bitsFor(firstCount), bitsFor(labels.length));
    const [table, shift] = [this.#table, this.#shift];
    for (let row = encodeByTable(table, shift, firsts, seconds, codes, 0); row < codes.length; ) {
      const first = firsts[row] | 0;
      const second = seconds[row] | 0;
      const found = this.#slots[this.#find(first, second) + 2];
      codes[row] = found === 0 ? this.#add(first, second) : found - 1;
      row = encodeByTable(table, shift, firsts, seconds, codes, row + 1);
    }
  }

  #fitTable(firstBits: number, shift: number): void {
    const places = Math.min(2 ** (firstBits + shift), MOST_PLACES);
    if (places === this.#table.length && shift === this.#shift) return;
    [this.#table, this.#shift] = [new Int32Array(places), shift];
    for (let code = 0; code < this.firsts.length; code++) this.#enter(code);
  }

  #enter(code: number): void {
    const first = this.firsts[code];
    if (first < this.#table.length >> this.#shift) this.#table[(first << this.#shift) | this.seconds[code]] = code + 1;
  }

  #find(first: number, second: number): number {
    const slots = this.#slots;
    const mask = this.#mask;
    const hash = Math.imul((Math.imul(first, 0x9e3779b1) + second) | 0, 0x85ebca6b);
    for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      const at = 3 * slot;
      if ((slots[at] === first && slots[at + 1] === second) || slots[at + 2] === 0) return at;
    }
  }

  #add(first: number, second: number): number {
    const code = this.firsts.push(first) - 1;
    this.seconds.push(second);
    this.#enter(code);
    const grows = 4 * code > this.#mask;
    if (grows) {
      this.#slots = new Int32Array(2 * this.#slots.length);
      this.#mask = 2 * this.#mask + 1;
    }
    for (let each = grows ? 0 : code; each <= code; each++) {
      const at = this.#find(this.firsts[each], this.seconds[each]);
      this.#slots[at] = this.firsts[each];
      this.#slots[at + 1] = this.seconds[each];
      this.#slots[at + 2] = each + 1;
    }
    return code;
  }
}

/** The combinations of several columns, labelled by `joinLabels`. It holds for as long as their lists of labels do. */
export class Combinations {
  readonly labels: string[] = [];
  readonly #lists: (readonly string[])[];
  /** Of the first two columns, then of those pairs and the third column, and so on. */
  readonly #pairs: Pairs[];

  constructor(columns: readonly CodedColumn[]) {
    this.#lists = columns.map(({ labels }) => labels);
    this.#pairs = columns.slice(1).map(() => new Pairs());
  }

  get isFull(): boolean {
    return this.labels.length > MOST_LABELS;
  }

  suits(columns: readonly CodedColumn[]): boolean {
    return columns.every(({ labels }, j) => labels === this.#lists[j]);
  }

  encode(columns: readonly CodedColumn[]): CodedColumn {
    const codes = new Uint32Array(columns[0].length);
    let count = columns[0].labels.length;
    for (const [j, pairs] of this.#pairs.entries()) {
      pairs.encode(j === 0 ? columns[0].codes : codes, count, columns[j + 1], codes);
      count = pairs.firsts.length;
    }
    while (this.labels.length < count) this.labels.push(joinLabels(this.#labelsOf(this.labels.length)));
    return new CodedColumn(codes, this.labels);
  }

  #labelsOf(combination: number): string[] {
    const labels = new Array<string>(this.#lists.length);
    let code = combination;
    for (let j = this.#pairs.length; j > 0; j--) {
      labels[j] = this.#lists[j][this.#pairs[j - 1].seconds[code]];
      code = this.#pairs[j - 1].firsts[code];
    }
    labels[0] = this.#lists[0][code];
    return labels;
  }
}

/** One dictionary for each text column, and the combinations of the categorical ones. */
export class Coders {
  readonly dictionaries: Dictionary[];
  #combinations: Combinations | undefined;

  constructor(columns: number) {
    this.dictionaries = Array.from({ length: columns }, () => new Dictionary());
  }

  get isFull(): boolean {
    return this.#combinations?.isFull === true || this.dictionaries.some(({ isFull }) => isFull);
  }

  combine(columns: readonly CodedColumn[]): CodedColumn | undefined {
    if (columns.length <= 1) return columns[0];
    if (!this.#combinations?.suits(columns)) this.#combinations = new Combinations(columns);
    return this.#combinations.encode(columns);
  }
}

/** What has been worked out for each code of a column, for as long as the column keeps its list of labels. */
export class ByCode<Value> {
  #labels: readonly string[] | undefined;
  #values: (Value | undefined)[] = [];

  /** An array with a place for each of the column's codes. */
  for({ labels }: CodedColumn): (Value | undefined)[] {
    if (labels !== this.#labels) this.#values = [];
    this.#labels = labels;
    while (this.#values.length < labels.length) this.#values.push(undefined);
    return this.#values;
  }
}
