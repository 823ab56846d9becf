// Sorts fetched records into rows for the detector, rejects and tombstones.
import { MixsiftError } from '../data/errors.js';
import { badValue, isMissing } from '../data/table.js';
import { type Batch, type Schema, sliceBatch } from '../outliers/schema.js';
import { type Captions, captionsFor, RESULT_NAMES, USUAL_CAPTIONS } from './captions.js';
import { FieldPicker } from './field-picker.js';
import { mayHaveLostDigits, parseFields, unframed } from './json.js';
import type { KafkaRecord } from './wire/reader.js';
import { fits, sizeOf } from './wire/record-batch.js';

/** It holds no parsed fields: keeping a batch of them alive costs the collector as much as parsing them did. */
export interface Row {
  record: KafkaRecord;
  /** The JSON alone. */
  value: Buffer;
  captions: Captions;
}

export interface Reject {
  record: KafkaRecord;
  error: MixsiftError;
}

export interface Sorted {
  rows: Row[];
  /** The same rows, as the engine takes them. */
  batch: Batch;
  rejects: Reject[];
  tombstones: number;
}

export const labelNames = ({ categorical, key }: Schema): string[] =>
  [...categorical, ...(key ? [key] : [])].map(({ name }) => name);

/** A producer that writes a number as text or a boolean has broken the topic's format. */
function checkJsonNumbers(values: readonly unknown[], { numeric }: Schema): void {
  for (const { name, position } of numeric) {
    const value = values[position];
    if (typeof value !== 'number' && !isMissing(value)) throw badValue('a finite number', name, value, undefined);
  }
}

/** `room` is what the output topic leaves for a record and its captions. */
export function sortRecords(
  records: readonly KafkaRecord[],
  schema: Schema,
  room: number,
  mayCompress = false,
): Sorted {
  const labels = labelNames(schema);
  const picker = new FieldPicker(schema.names, RESULT_NAMES);
  const labelPositions = labels.map((name) => schema.names.indexOf(name));
  const isTooLong = (position: number): boolean => mayHaveLostDigits(picker.values[position]);
  const values = new Float64Array(schema.numeric.length);
  const numeric = schema.numeric.map(() => new Float64Array(records.length));
  const texts: string[][] = [];
  const rows: Row[] = [];
  const rejects: Reject[] = [];
  let mayHaveEmptyRows = false;
  for (const record of records) {
    if (record.value === null) continue;
    const value = unframed(record.value);
    try {
      const parsed =
        picker.pick(value) && !labelPositions.some(isTooLong) ? undefined : parseFields(record.value, labels);
      // By position, since the picker knows only top-level fields.
      const fields = parsed === undefined ? picker.values : schema.names.map((name) => parsed[name]);
      const captions = parsed ? captionsFor(parsed) : USUAL_CAPTIONS;
      if (!fits(record, room - captions.length, mayCompress)) {
        const message = `with its score, this record of ${sizeOf(record)} bytes would pass the output topic's max.message.bytes`;
        throw new MixsiftError('INVALID_INPUT', message);
      }
      checkJsonNumbers(fields, schema);
      if (schema.readNumbers(fields, values, undefined)) mayHaveEmptyRows = true;
      if (labels.length > 0) texts.push(schema.readLabels(fields));
      for (let j = 0; j < values.length; j++) numeric[j][rows.length] = values[j];
      rows.push({ record, value, captions });
    } catch (error) {
      if (!(error instanceof MixsiftError)) throw error;
      rejects.push({ record, error });
    }
  }
  const batch = sliceBatch(
    { rows: rows.length, numeric, ...schema.codeLabels(texts), mayHaveEmptyRows },
    0,
    rows.length,
  );
  return { rows, batch, rejects, tombstones: records.length - rows.length - rejects.length };
}
