// A table's first rows as text, which is how a guess reads them from any source.
import { isList, isMissing, isPlainObject, numberOf } from '../table.js';

export const SAMPLE_ROWS = 1000;

export interface SampledField {
  name: string;
  /** The kinds are those of a file's types. */
  type: { kind: string };
  /** Why numbers in it would only label the rows, in words that follow its name. */
  labelsRows?: string;
}

export interface Sample {
  rows: number;
  fields: readonly SampledField[];
  labels(name: string): string[];
}

export interface SampledColumn {
  name: string;
  values: readonly unknown[];
  /** Where the values are numbers that stand for dates. */
  holdsTimes?: boolean;
}

function kindOf({ values, holdsTimes }: SampledColumn): string {
  const isObject = (value: unknown): boolean =>
    typeof value === 'function' || (typeof value === 'object' && numberOf(value) === undefined);
  const object = values.find(isObject);
  if (holdsTimes || object instanceof Date) return 'timestamp';
  if (object instanceof Uint8Array) return 'bytes';
  if (object !== undefined) return isList(object) || isPlainObject(object) ? 'struct' : 'object';
  return values.some((value) => typeof value === 'number' && value % 1) ? 'float' : 'text';
}

export function sampleOfValues(columns: readonly SampledColumn[]): Sample {
  const asText = (value: unknown): string =>
    isMissing(value) || isPlainObject(value) || isList(value) ? '' : String(value).trim();
  const texts = new Map(columns.map(({ name, values }) => [name, values.map(asText)]));
  return {
    rows: columns[0]?.values.length ?? 0,
    fields: columns.map((column) => ({ name: column.name, type: { kind: kindOf(column) } })),
    labels: (name) => texts.get(name) as string[],
  };
}
