// Incidents as sentences, and as rows for other programs.
import type { Incident } from '../../incidents/results.js';
import { columnText } from '../../incidents/words.js';
import { DOUBLE, type Field, INT64, TEXT, type Value } from '../../io/values.js';
import type { Columns } from '../changes/columns.js';
import type { Format } from '../changes/flags.js';
import type { Results } from '../results.js';
import { printable } from '../terminal.js';

const columnsText = ({ columns }: Incident): string => columns.map(columnText).join('; ');

function sentence(incident: Incident): string {
  const { key, time, index, end, isOpen } = incident;
  const when = time === undefined ? `row ${index}` : `${time} (row ${index})`;
  const name = `${key === undefined ? '' : ` in ${key}`} at ${when}`;
  if (isOpen) return printable(`Incident${name}: ${columnsText(incident)}`);
  return printable(`  Over: the incident${name} ended at row ${end - 1}. At its worst, ${columnsText(incident)}`);
}

/** Writes incidents one to a line or row. A row has the numbers of the column that was furthest out of range. */
export async function incidentWriter(
  results: Results,
  format: Exclude<Format, 'json'>,
  { time, key }: Columns,
  hasDates: boolean,
): Promise<(incidents: readonly Incident[]) => Promise<void>> {
  if (format === 'summary' || format === 'ndjson') {
    const lineOf = format === 'summary' ? sentence : (incident: Incident): string => JSON.stringify(incident);
    return (incidents) => results.print(incidents.map((incident) => `${lineOf(incident)}\n`).join(''));
  }
  const columns: [Field, shown: boolean, (incident: Incident) => Value | undefined][] = [
    [{ name: 'index', type: INT64 }, true, ({ index }) => BigInt(index)],
    [{ name: 'time', type: hasDates ? TEXT : DOUBLE }, time !== undefined, (incident) => incident.time as Value],
    [{ name: 'key', type: TEXT }, key !== undefined, (incident) => incident.key],
    [{ name: 'detected_at', type: INT64 }, true, ({ detectedAt }) => BigInt(detectedAt)],
    [{ name: 'end', type: INT64 }, true, ({ end }) => BigInt(end)],
    [{ name: 'column', type: TEXT, isComposed: true }, true, ({ columns }) => columns[0].column],
    [{ name: 'kind', type: TEXT }, true, ({ columns }) => columns[0].kind],
    [{ name: 'value', type: DOUBLE }, true, ({ columns }) => columns[0].value],
    [{ name: 'expected', type: DOUBLE }, true, ({ columns }) => columns[0].expected],
    [{ name: 'low', type: DOUBLE }, true, ({ columns }) => columns[0].range[0]],
    [{ name: 'high', type: DOUBLE }, true, ({ columns }) => columns[0].range[1]],
    [{ name: 'description', type: TEXT, isComposed: true }, true, columnsText],
  ];
  const shown = columns.filter(([, isShown]) => isShown);
  const writer = await results.table(
    format,
    shown.map(([field]) => field),
  );
  return (incidents) => {
    if (incidents.length > 0) {
      writer.write({ added: shown.map(([, , read]) => incidents.map((incident) => read(incident) ?? null)) });
    }
    return results.output.drain();
  };
}
