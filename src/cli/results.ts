// Everything that a command writes. Its files are opened before the work, so that a wrong path costs none.
import { count } from '../data/words.js';
import { formatOfPath, ROW_FORMATS, type RowFormat } from '../io/formats.js';
import { AtomicFile, commitAll, type Destination, type Output, standardOutput } from '../io/output.js';
import { OverlappedOutput } from '../io/overlap.js';
import { type BadRow, freeName, type Place } from '../io/table.js';
import { type Field, INT64, mapValues, TEXT } from '../io/values.js';
import { openWriter, type Plan, type RowWriter } from '../io/writer.js';
import { isFile } from './destination.js';
import type { FileFlags } from './flags.js';
import type { Source } from './source.js';
import { note } from './terminal.js';

const REJECT_FIELDS: Field[] = [
  { name: 'line', type: INT64 },
  { name: 'column', type: TEXT, isComposed: true },
  { name: 'reason', type: TEXT, isComposed: true },
  { name: 'row', type: TEXT },
];

const FILE_FIELD: Field = { name: 'file', type: TEXT };

/** Turns the added column at `place` into lines of their own files, and names those in one more column. */
function locating(writer: RowWriter, place: number, locate: (line: number) => Place): RowWriter {
  return {
    write(rows) {
      const places = mapValues(rows.added[place], (line) => locate(Number(line)));
      const added = rows.added.with(
        place,
        places.map(({ line }) => BigInt(line)),
      );
      writer.write({ ...rows, added: [...added, places.map(({ file }) => file)] });
    },
    end: () => writer.end(),
  };
}

const fileAt = (path: string | undefined): AtomicFile | undefined =>
  isFile(path) ? new AtomicFile(path, path.toLowerCase().endsWith('.gz')).sweep() : undefined;

export class Results {
  readonly output: Output;
  readonly #destination: Destination;
  readonly #report: AtomicFile | undefined;
  readonly #rejects: AtomicFile | undefined;
  readonly #state: AtomicFile | undefined;
  readonly #writers: RowWriter[] = [];
  #badRows = 0;
  #firstBad: BadRow | undefined;

  private constructor(
    readonly source: Source,
    readonly flags: FileFlags,
    state: AtomicFile | undefined,
  ) {
    this.#state = state;
    this.#report = fileAt(flags.report);
    this.#rejects = fileAt(flags.rejects);
    this.#destination = fileAt(flags.output) ?? standardOutput;
    this.output = source.threads > 1 ? new OverlappedOutput(this.#destination, source.threads) : this.#destination;
  }

  /** Also tells the source what to do with its bad rows. */
  static async open(source: Source, flags: FileFlags, state?: AtomicFile): Promise<Results> {
    const results = new Results(source, flags, state);
    const format = formatOfPath(flags.rejects, ROW_FORMATS) ?? 'csv';
    const hasFiles = source.table.locate !== undefined;
    const added = hasFiles ? [...REJECT_FIELDS, FILE_FIELD] : REJECT_FIELDS;
    const rejects = results.#rejects && (await results.#openWriter(format, results.#rejects, { added }));
    if (flags.onError !== 'skip') return results;
    source.onBadRow = (row) => {
      results.#badRows++;
      results.#firstBad ??= row;
      const cells = [BigInt(row.line), row.column ?? null, row.reason, row.text, row.file ?? null];
      rejects?.write({ added: added.map((_, j) => [cells[j]]) });
    };
    return results;
  }

  async #openWriter(format: RowFormat, output: Output, plan: Plan): Promise<RowWriter> {
    const writer = await openWriter(format, output, { ...plan, spreadsheetSafe: this.flags.spreadsheetSafe });
    this.#writers.push(writer);
    return writer;
  }

  /** A table of our own. `commit` ends it. */
  table(format: RowFormat, fields: readonly Field[]): Promise<RowWriter> {
    return this.#openWriter(format, this.output, { added: fields });
  }

  /** The rows of this reading of the input, with our columns after theirs. `commit` ends them. */
  async rows(
    { table, names, readerOf }: Source,
    format: RowFormat,
    ours: readonly Field[],
    numeric: readonly string[],
    isWhole: boolean,
  ): Promise<RowWriter> {
    const { locate } = table;
    const linePlace = locate === undefined ? -1 : ours.findIndex(({ name }) => name === 'line');
    const wanted = linePlace < 0 ? ours : [...ours, FILE_FIELD];
    const added = wanted.map((field) => ({ ...field, name: freeName(field.name, names) }));
    for (const [j, { name }] of wanted.entries()) {
      if (added[j].name !== name) note(`The input has a column named ${name}, so ours is ${added[j].name}`);
    }
    const decimalComma = this.flags.spreadsheetSafe === true && numeric.some((name) => readerOf(name).mark === ',');
    const plan = { source: table, numeric, added, isWhole: isWhole && this.flags.onError !== 'skip', decimalComma };
    const writer = await this.#openWriter(format, this.output, plan);
    return locate === undefined || linePlace < 0 ? writer : locating(writer, linePlace, locate);
  }

  async print(text: string): Promise<void> {
    if (text !== '') this.output.write(Buffer.from(text));
    await this.output.drain();
  }

  /** Waits for the rows that are still on their way. */
  async flush(): Promise<void> {
    if (this.output instanceof OverlappedOutput) await this.output.flush();
  }

  /** No file appears until all are whole, and the state moves on only once the rest are safe. */
  async commit(page: () => string, save?: () => Uint8Array): Promise<void> {
    this.#finish(page, save);
    await this.flush();
    await this.output.drain();
    this.#publish();
  }

  /** For a signal's handler, which cannot wait. */
  commitAtOnce(page: () => string, save?: () => Uint8Array): void {
    this.#finish(page, save);
    this.#publish();
  }

  #finish(page: () => string, save: (() => Uint8Array) | undefined): void {
    for (const writer of this.#writers) writer.end();
    this.#report?.write(Buffer.from(page()));
    if (save !== undefined) this.#state?.write(save());
  }

  #publish(): void {
    commitAll([this.#rejects, this.#report, this.#destination, this.#state]);
    const { table } = this.source;
    for (const text of table.notes.splice(0)) note(text);
    if (this.#firstBad === undefined) return;
    const kept = this.#rejects === undefined ? ' (--rejects FILE keeps them)' : `, kept in ${this.#rejects.path}`;
    const { file, line, reason } = this.#firstBad;
    const first = `${table.unit} ${line}${file === undefined ? '' : ` of ${file}`}`;
    note(`Skipped ${count(this.#badRows, 'bad row')}${kept}. The first is ${first}: ${reason}`);
  }
}
