// Changes as sentences, and as rows for other programs.
import type { ChangeAlert, ChangePoint } from '../../changes/results.js';
import { effectTexts } from '../../changes/words.js';
import { count } from '../../data/words.js';
import { DOUBLE, type Field, INT64, TEXT, type Value } from '../../io/values.js';
import type { Results } from '../results.js';
import { printable } from '../terminal.js';
import type { Columns } from './columns.js';
import type { Format } from './flags.js';

type Change = ChangePoint & Partial<ChangeAlert>;

const effectsText = (change: ChangePoint): string => effectTexts(change).join('; ');

function sentence(alert: Change): string {
  const owner = alert.key === undefined ? 'Change' : `Change in ${alert.key}`;
  const when = alert.time === undefined ? `row ${alert.index}` : `${alert.time} (row ${alert.index})`;
  return printable(`${owner} at ${when}, seen ${count(alert.delay ?? 0, 'row')} later. ${effectsText(alert)}`);
}

export interface ChangeTable extends Pick<Columns, 'time' | 'key'> {
  hasDates: boolean;
  follows: boolean;
}

/** Writes changes one to a line or row. As a summary, each is a sentence about an alert. */
export async function changeWriter(
  results: Results,
  format: Exclude<Format, 'json'>,
  { time, key, hasDates, follows }: ChangeTable,
): Promise<(changes: readonly Change[]) => Promise<void>> {
  if (format === 'summary' || format === 'ndjson') {
    return (changes) =>
      results.print(
        changes.map((change) => `${format === 'summary' ? sentence(change) : JSON.stringify(change)}\n`).join(''),
      );
  }
  const columns: [Field, shown: boolean, (change: Change) => Value | undefined][] = [
    [{ name: 'index', type: INT64 }, true, (change) => BigInt(change.index)],
    [{ name: 'time', type: hasDates ? TEXT : DOUBLE }, time !== undefined, (change) => change.time as Value],
    [{ name: 'key', type: TEXT }, key !== undefined, (change) => change.key],
    [{ name: 'range_first', type: INT64 }, true, (change) => BigInt(change.range[0])],
    [{ name: 'range_last', type: INT64 }, true, (change) => BigInt(change.range[1])],
    [{ name: 'saved', type: DOUBLE }, true, (change) => change.saved],
    [{ name: 'detected_at', type: INT64 }, follows, (change) => BigInt(change.detectedAt ?? 0)],
    [{ name: 'delay', type: INT64 }, follows, (change) => BigInt(change.delay ?? 0)],
    [{ name: 'effects', type: TEXT, isComposed: true }, true, effectsText],
  ];
  const shown = columns.filter(([, isShown]) => isShown);
  const writer = await results.table(
    format,
    shown.map(([field]) => field),
  );
  return (changes) => {
    if (changes.length > 0)
      writer.write({ added: shown.map(([, , read]) => changes.map((change) => read(change) ?? null)) });
    return results.output.drain();
  };
}
