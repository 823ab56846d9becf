// Reads several files as one table, one at a time. Their lines are counted on from file to file.
import { MixsiftError } from '../../data/errors.js';
import type { CsvTable } from '../csv/read.js';
import { EmptyFile } from '../file-error.js';
import type { Input } from '../input.js';
import type { RecordBlock } from '../json/block.js';
import type { JsonRecord, Records } from '../json/records.js';
import { SplitRecords } from '../json/split.js';
import type { Block, FileFormat, PartOptions, Place, ReadOptions, Table } from '../table.js';
import { type Clock, leafTypes, type TimeUnit } from '../values.js';
import { FOLDER_REASON, type FolderValues, fieldsOf, folderValues, PartBlock, placesIn, shifted } from './columns.js';
import type { Parts } from './input.js';

type Open = (input: Input, options: PartOptions) => Promise<Table>;

const FORMAT_NAMES: Record<FileFormat, string> = {
  csv: 'delimited text',
  json: 'JSON',
  parquet: 'Parquet',
  arrow: 'Arrow',
  xlsx: 'Excel',
};

/** Spark leaves an empty file for a part with no rows. */
async function* tablesOf(parts: Parts, options: ReadOptions, open: Open): AsyncGenerator<Table> {
  let first: Table | undefined;
  for (const input of parts.each()) {
    // A few rows say little about a header or a wrapper.
    const header = first?.format === 'csv' ? (first as CsvTable).header !== undefined : options.header;
    const table = await open(input, {
      ...options,
      header,
      ...(first && { recordsKey: first.recordsKey ?? null }),
    }).catch((error) => {
      if (!(error instanceof EmptyFile)) throw error;
    });
    if (table === undefined) continue;
    first ??= table;
    if (table.format !== first.format) {
      const cause = `${input.name} is ${FORMAT_NAMES[table.format]}, but ${first.input.name} is ${FORMAT_NAMES[first.format]}`;
      throw new MixsiftError('INVALID_INPUT', `${cause}; a glob such as '*.csv' chooses among the files`);
    }
    yield table;
  }
}

/** Walks the files' blocks, and remembers where each file started. */
class Walk {
  readonly notes: string[] = [];
  readonly #said = new Set<string>();
  readonly #starts: { file: string; unit: Table['unit']; linesBefore: number }[] = [];
  #lines = 0;

  constructor(
    readonly first: Table,
    readonly rest: AsyncGenerator<Table>,
  ) {
    this.#takeNotes(first);
  }

  /** What holds for one part mostly holds for a thousand. */
  #takeNotes({ notes, input }: Table): void {
    for (const note of notes.splice(0)) {
      if (!this.#said.has(note)) this.notes.push(`${input.name}: ${note}`);
      this.#said.add(note);
    }
  }

  readonly locate = (line: number): Place => {
    const { file, unit, linesBefore } = this.#starts.findLast((start) => start.linesBefore < line) ?? this.#starts[0];
    return { file, unit, line: line - linesBefore };
  };

  async *map<Item>(converter: (part: Table, linesBefore: number) => (block: Block) => Item): AsyncGenerator<Item> {
    for (let part: Table | undefined = this.first; part !== undefined; part = (await this.rest.next()).value) {
      const linesBefore = this.#lines;
      const convert = converter(part, linesBefore);
      this.#starts.push({ file: part.input.name, unit: part.unit, linesBefore });
      for await (const block of part.blocks) {
        const last = Math.max(block.lines.at(-1) ?? 0, block.badRows.at(-1)?.line ?? 0);
        this.#lines = Math.max(this.#lines, linesBefore + last);
        this.#takeNotes(part);
        yield convert(block);
      }
      this.#takeNotes(part);
    }
  }
}

function withFolders(record: JsonRecord, folders: FolderValues): JsonRecord {
  const added = Object.fromEntries([...folders].filter(([key]) => !Object.hasOwn(record.fields, key)));
  if (Object.keys(added).length === 0) return record;
  const own = record.text.slice(0, -1).trimEnd();
  const text = `${own}${own === '{' ? '' : ','}${JSON.stringify(added).slice(1)}`;
  return { ...record, text, fields: { ...record.fields, ...added } };
}

/** Records need not be alike, in one file or in several. */
async function joinedRecords(parts: Parts, walk: Walk, reopen: () => Promise<Table>): Promise<Table> {
  const records = walk.map((part, linesBefore) => {
    const folders = folderValues(part.input.name);
    return (block): Records => {
      const { records } = block as RecordBlock;
      if (records instanceof SplitRecords && folders.size === 0)
        return new SplitRecords(records.split, records.firstLine + linesBefore);
      const good = shifted(records.good, linesBefore).map((record) => withFolders(record, folders));
      return { good, bad: shifted(records.bad, linesBefore) };
    };
  });
  const labels = fieldsOf(walk.first).filter(({ labelsRows }) => labelsRows === FOLDER_REASON);
  return (await import('../json/read.js')).jsonTable(parts, records, walk.first.unit, reopen, labels);
}

const timestampsIn = (table: Table, names: readonly string[]): Clock[] =>
  names
    .flatMap((name) => table.fields.filter((field) => field.name === name))
    .flatMap(({ type }) => leafTypes(type))
    .filter((type): type is Clock => type.kind === 'timestamp');

/** A timestamp that may need more than 64 bits gets a unit that fits it in every file. */
async function settleUnits(first: Table, all: AsyncIterable<Table>): Promise<void> {
  const names = first.fields.map(({ name }) => name);
  const clocks = timestampsIn(first, names);
  if (!clocks.some(({ storedUnit }) => storedUnit)) return;
  const units = clocks.map(({ unit }): TimeUnit => unit);
  for await (const part of all) {
    for (const [k, clock] of timestampsIn(part, names).entries()) {
      if (clock.storedUnit?.() === 'microsecond') units[k] = 'microsecond';
    }
  }
  for (const [k, clock] of clocks.entries()) clock.storedUnit = () => units[k];
}

function joinedColumns(parts: Parts, walk: Walk, again: () => AsyncIterable<Table>): Table {
  const { first } = walk;
  const fields = fieldsOf(first);
  const blocks = walk.map((part, linesBefore) => {
    const [width, values] = [part.fields.length, folderValues(part.input.name)];
    const folders = fieldsOf(part)
      .slice(width)
      .map(({ name }) => values.get(name) ?? null);
    const fit = { width, places: placesIn(part, fields, first.input.name), folders, linesBefore };
    return (block) => new PartBlock(block, fit);
  });
  async function withFixedFields(this: Table, needsTypes: boolean): Promise<Table> {
    if (needsTypes) await settleUnits(first, again());
    return this;
  }
  const { format, unit, delimiter, pandas, kernels } = first;
  return {
    input: parts,
    format,
    unit,
    fields,
    notes: [],
    blocks,
    pandas,
    kernels,
    withFixedFields,
    ...(delimiter && { delimiter }),
  };
}

export async function joinParts(parts: Parts, options: ReadOptions, open: Open): Promise<Table> {
  const tables = tablesOf(parts, options, open);
  const { value: first } = await tables.next();
  if (first === undefined) throw new EmptyFile(parts.name, 'a file with rows');
  const walk = new Walk(first, tables);
  const table =
    first.format === 'json'
      ? await joinedRecords(parts, walk, () => joinParts(parts, options, open))
      : joinedColumns(parts, walk, () => tablesOf(parts, options, open));
  return { ...table, notes: walk.notes, locate: walk.locate };
}
