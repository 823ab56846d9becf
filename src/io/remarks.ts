// What is worth saying about cells that are read all the same. Each thing is said once for a column.
import { CodedColumn } from '../data/coded.js';
import { describe } from '../data/errors.js';
import { detached } from '../data/table.js';
import { type Block, lineIn, type Table } from './table.js';

/** A column with more holds ids or free text, and remembering them would take memory without end. */
const MOST_CATEGORIES = 1000;

interface Spellings {
  seen: Set<string>;
  /** The first spelling of each category, by its folded form. */
  firsts: Map<string, string>;
  /** Which codes of the latest list of labels some row has had, and how many. */
  met?: { labels: readonly string[]; flags: Uint8Array; count: number };
}

/** A list may hold labels that no row has, and in any order, so it is the rows that say which came first. */
function rowsWithNewCodes({ codes, labels }: CodedColumn, spellings: Spellings): number[] {
  if (spellings.met?.labels !== labels) spellings.met = { labels, flags: new Uint8Array(0), count: 0 };
  const { met } = spellings;
  if (met.flags.length < labels.length) {
    const grown = new Uint8Array(2 * labels.length);
    grown.set(met.flags);
    met.flags = grown;
  }
  const { flags } = met;
  const rows: number[] = [];
  for (let row = 0, left = labels.length - met.count; left > 0 && row < codes.length; row++) {
    if (flags[codes[row]] === 1) continue;
    flags[codes[row]] = 1;
    rows.push(row);
    left--;
  }
  met.count += rows.length;
  return rows;
}

/** Through upper case, so that ß meets SS. */
const folded = (label: string): string => label.normalize('NFKC').toUpperCase().toLowerCase().normalize('NFKC');

/** Adds to the table's notes. */
export class Remarks {
  /** `null` for a column that is no longer watched. */
  readonly #spellings = new Map<string, Spellings | null>();
  readonly #withErrors = new Set<string>();

  constructor(readonly table: Pick<Table, 'notes' | 'unit' | 'locate'>) {}

  onSpreadsheetError(column: string, text: string, line: number): void {
    if (this.#withErrors.has(column)) return;
    this.#withErrors.add(column);
    const first = `the first is ${describe(text)}, on ${lineIn(this.table, line)}`;
    this.table.notes.push(`Spreadsheet errors in column ${describe(column)} are taken as missing values; ${first}`);
  }

  onCategories(column: string, labels: readonly string[] | CodedColumn, block: Block): void {
    if (!this.#spellings.has(column)) this.#spellings.set(column, { seen: new Set(), firsts: new Map() });
    const spellings = this.#spellings.get(column);
    if (!spellings) return;
    const { seen, firsts } = spellings;
    for (const row of labels instanceof CodedColumn ? rowsWithNewCodes(labels, spellings) : labels.keys()) {
      if (seen.has(labels.at(row) as string)) continue;
      const label = detached(labels.at(row) as string);
      const twin = firsts.get(folded(label));
      if (twin !== undefined) this.#warn(column, twin, label, block.lines[row]);
      if (twin !== undefined || seen.size === MOST_CATEGORIES) {
        this.#spellings.set(column, null);
        return;
      }
      seen.add(label);
      firsts.set(folded(label), label);
    }
  }

  #warn(column: string, first: string, second: string, line: number): void {
    const how = first.normalize('NFKC') === second.normalize('NFKC') ? 'Unicode form' : 'letter case';
    const pair = `${describe(first)} and, on ${lineIn(this.table, line)}, ${describe(second)}`;
    this.table.notes.push(
      `Warning: column ${describe(column)} has ${pair}, which differ only in ${how} but are kept apart`,
    );
  }
}

const byNotes = new WeakMap<string[], Remarks>();

/** A table that is copied for a second pass shares its notes with the first, which must not get them twice. */
export function remarksOn({ notes, unit, locate }: Table): Remarks {
  const remarks = byNotes.get(notes) ?? new Remarks({ notes, unit, locate });
  byNotes.set(notes, remarks);
  return remarks;
}
