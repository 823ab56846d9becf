// Opens one sheet of an Excel workbook, which is read whole.
import { describe, MixsiftError } from '../../data/errors.js';
import { layoutOf } from '../csv/layout.js';
import { layoutNotes, noteTotal } from '../csv/notes.js';
import { blaming, EmptyFile, unsupported } from '../file-error.js';
import type { Input } from '../input.js';
import { blockRows, checkWidth } from '../limits.js';
import { headOf, type Lookahead } from '../lookahead.js';
import { type Block, type ReadOptions, type Table, uniqueNames } from '../table.js';
import { blockOf } from '../value-block.js';
import type { Field, Value } from '../values.js';
import { cellText, columnOf } from './columns.js';
import { type Cell, LARGEST_WORKBOOK, openWorkbook, TOO_LARGE, type Workbook } from './workbook.js';

const JUDGED_ROWS = 200;

const hasCells = (row: readonly Cell[]): boolean => row.some((cell) => cell !== null);

/** The named sheet, or else the first that is not empty. */
async function chosenRows(
  { sheets, rowsOf }: Workbook,
  file: string,
  wanted: string | undefined,
  notes: string[],
): Promise<Cell[][]> {
  const list = sheets.slice(0, 20).map(describe).join(', ');
  if (wanted !== undefined) {
    const sheet = sheets.find((name) => name.toLowerCase() === wanted.toLowerCase());
    if (sheet !== undefined) return rowsOf(sheet);
    throw new MixsiftError('INVALID_OPTION', `${file} has no sheet ${describe(wanted)}; its sheets are ${list}`);
  }
  for (const sheet of sheets) {
    const rows = await rowsOf(sheet);
    if (!rows.some(hasCells)) continue;
    if (sheets.length > 1) notes.push(`Reading sheet ${describe(sheet)}; --sheet chooses among ${list}`);
    return rows;
  }
  return [];
}

/** With each row on one line, so that titles and headers can be judged as in a CSV file. */
function asCsv(rows: readonly Cell[][]): string {
  const quoted = (cell: Cell): string =>
    cellText(cell)
      .replace(/[\r\n]/g, ' ')
      .replace(/^.*[",].*$/s, (text) => `"${text.replaceAll('"', '""')}"`);
  const end = rows.findIndex(hasCells) + JUDGED_ROWS;
  const lines = rows.slice(0, end).map((row) => `${hasCells(row) ? row.map(quoted).join(',') : ''}\n`);
  return Buffer.from(lines.join('')).toString('latin1');
}

async function* blocksOf(
  fields: Field[],
  columns: Value[][],
  firstRow: number,
  notes: string[],
): AsyncGenerator<Block> {
  let block: Block | undefined;
  for (let from = 0; from < columns[0].length; from += block.rows) {
    const slices = columns.map((values) => values.slice(from, from + blockRows(fields.length)));
    block = blockOf(fields, { first: firstRow + from, length: slices[0].length }, slices);
    yield block;
  }
  noteTotal(block, fields.length, notes);
}

function tableOf(input: Input, all: Cell[][], options: ReadOptions, notes: string[]): Table {
  const { skipLines = 0 } = options;
  const rows = all.slice(skipLines);
  const layout = layoutOf(asCsv(rows), '\n', true, { ...options, delimiter: ',', quote: '"' });
  if (layout === undefined) throw new EmptyFile(input.name, 'a header and rows');
  const { first, hasHeader } = layout;
  const table = rows.slice(first.line - 1);
  // A table need not start in column A.
  const places = [...table[0].keys()].filter((j) => table.some((row) => row[j] !== null));
  checkWidth(places.length, input.name);
  notes.push(...layoutNotes({ ...layout, width: places.length }, skipLines, options));
  const header = hasHeader ? table.shift() : undefined;
  const names = uniqueNames(places.map((j) => cellText(header?.[j] ?? null).trim()));
  const columns = places.map((j) => columnOf(table.map((row) => row[j])));
  const fields = columns.map(([type], j) => ({ name: names[j], type }));
  const firstRow = skipLines + first.line + Number(hasHeader);
  const blocks = blocksOf(
    fields,
    columns.map(([, values]) => values),
    firstRow,
    notes,
  );
  return { input, format: 'xlsx', unit: 'row', fields, notes, blocks };
}

/** `undefined` for a zip archive that holds no workbook. */
export async function openXlsx(
  input: Input,
  chunks: Lookahead<Buffer>,
  options: ReadOptions,
): Promise<Table | undefined> {
  try {
    const archive = await headOf(chunks, LARGEST_WORKBOOK + 1);
    if (archive.length > LARGEST_WORKBOOK) throw unsupported(TOO_LARGE);
    if (!/\.xls[xm]$/i.test(input.name) && !archive.includes('xl/workbook.xml')) return undefined;
    const [workbook, notes] = [await openWorkbook(archive), [] as string[]];
    return workbook && tableOf(input, await chosenRows(workbook, input.name, options.sheet, notes), options, notes);
  } catch (cause) {
    throw blaming(input.name, 'Excel', cause);
  }
}
