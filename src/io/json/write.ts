import { encodeBytes } from '../encodings.js';
import { type Output, writeLines } from '../output.js';
import { nativePrinter } from '../printer.js';
import { freeName } from '../table.js';
import { type Field, jsonOf, LINE_BREAK, type Values } from '../values.js';
import { type Plan, type Rows, type RowWriter, typedColumns, withNulls } from '../writer.js';
import type { RecordBlock } from './block.js';
import { nativeExtender } from './extend.js';

const keysOf = (fields: readonly Field[]): string[] => fields.map(({ name }) => `${JSON.stringify(name)}:`);

function members(keys: readonly string[], fields: readonly Field[], columns: readonly Values[], row: number): string {
  let text = '';
  for (let j = 0; j < keys.length; j++) text += (j > 0 ? ',' : '') + keys[j] + jsonOf(columns[j][row], fields[j].type);
  return text;
}

/** A record keeps its own text, with ours put in before its last bracket. */
function extendedRecords({ added }: Plan): (rows: Rows) => string[] {
  const keys = keysOf(added);
  return (rows) => {
    const columns = rows.added.map(withNulls);
    return (rows.block as RecordBlock).records.good.map(({ text, fields }, row) => {
      const clashes = added.some(({ name }) => Object.hasOwn(fields, name));
      const free = clashes
        ? keysOf(added.map((field) => ({ ...field, name: freeName(field.name, Object.keys(fields)) })))
        : keys;
      const own = (/[\r\n]/.test(text) ? text.replace(LINE_BREAK, '') : text).slice(0, -1).trimEnd();
      return `${own}${own === '{' || added.length === 0 ? '' : ','}${members(free, added, columns, row)}}\n`;
    });
  };
}

function builtRecords(plan: Plan): (rows: Rows) => string[] {
  const [fields, read] = typedColumns(plan);
  const keys = keysOf(fields);
  return (rows) => {
    const columns = read(rows);
    return Array.from({ length: columns[0].length }, (_, row) => `{${members(keys, fields, columns, row)}}\n`);
  };
}

export function ndjsonWriter(output: Output, plan: Plan): RowWriter {
  const print = nativePrinter(output, plan, {
    isJson: true,
    before: ({ name }, place) => `${place === 0 ? '{' : ','}${JSON.stringify(name)}:`,
    after: '}\n',
    cell: (value, { type }) => encodeBytes(jsonOf(value, type)),
  });
  if (print !== undefined) return { write: print, end() {} };
  const lines = plan.source?.format === 'json' ? extendedRecords(plan) : builtRecords(plan);
  const extend = nativeExtender(output, plan);
  return {
    write(rows) {
      if (extend(rows)) return;
      const all = lines(rows);
      writeLines(output, all.length, (row) => all[row]);
    },
    end() {},
  };
}
