// Reads a file's columns into memory, for the commands that need every row at once.

import { detached } from '../data/table.js';
import { type Batch, type ColumnRequest, readBatches } from '../io/batches.js';
import type { Source } from './source.js';
import { Progress } from './terminal.js';

/** Text as each distinct value once, in order of appearance, and each row's place among them. */
export interface CodedText {
  values: string[];
  codes: Uint32Array;
}

export interface WholeTable {
  rows: number;
  numeric: Record<string, Float64Array>;
  text: Record<string, CodedText>;
  /** The line on which each row starts, for `atLine`. */
  lines: Float64Array;
}

function join<List extends Float64Array | Uint32Array>(parts: List[], whole: List): List {
  let at = 0;
  for (const part of parts.splice(0)) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function encode(texts: string[], known: Map<string, number>): Uint32Array {
  const codes = new Uint32Array(texts.length);
  for (let i = 0; i < texts.length; i++) {
    const code = known.get(texts[i]);
    codes[i] = code ?? known.size;
    if (code === undefined) known.set(detached(texts[i]), known.size);
  }
  return codes;
}

export async function readWholeTable(
  source: Source,
  request: ColumnRequest,
  batches: AsyncIterable<Batch<string[]>> = readBatches(source, request),
): Promise<WholeTable> {
  const { numeric, text } = request;
  const numbers = numeric.map((): Float64Array[] => []);
  const texts = text.map(() => ({ known: new Map<string, number>(), parts: [] as Uint32Array[] }));
  const lines: Float64Array[] = [];
  const progress = new Progress('Read', process.stderr.isTTY);
  let rows = 0;
  try {
    for await (const { block, columns } of batches) {
      for (const [j, name] of numeric.entries()) numbers[j].push(columns[name] as Float64Array);
      for (const [j, { known, parts }] of texts.entries()) parts.push(encode(columns[text[j]] as string[], known));
      lines.push(block.lines);
      rows += block.rows;
      progress.update(rows, source.table.input.shareRead);
    }
  } finally {
    progress.clear();
  }
  const coded = texts.map(({ known, parts }) => ({
    values: [...known.keys()],
    codes: join(parts, new Uint32Array(rows)),
  }));
  return {
    rows,
    numeric: Object.fromEntries(numeric.map((name, j) => [name, join(numbers[j], new Float64Array(rows))])),
    text: Object.fromEntries(text.map((name, j) => [name, coded[j]])),
    lines: join(lines, new Float64Array(rows)),
  };
}
