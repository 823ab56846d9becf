// Which columns tell a reader what a row is: its key, and an id, a name and a date.
import { guessColumns } from '../../data/guess/columns.js';
import { SAMPLE_ROWS } from '../../data/guess/sample.js';
import { isMissingText, looseNumber } from '../../data/written-numbers.js';
import type { Sample } from '../../io/sample.js';
import type { Block } from '../../io/table.js';
import type { OutlierOptions } from '../../outliers/options.js';
import type { TopRow } from './top-rows.js';

const NAME_HEADING = /(name|title|e-?mail|symbol|ticker)$/i;
const TELLING_HEADING = /(name|title|id)$/i;
const YEAR_HEADING = /(^|[ _.-])(year|yr)$/i;
/** Text that is longer on average is prose. */
const LONGEST_NAME = 40;
/** Text with fewer values than this sorts rows into kinds, and does not point at any by itself. */
const LEAST_GROUPS = 20;
/** The share of rows that must differ in some columns, for those to tell rows apart. */
const NEARLY_ALL = 0.95;

/** A `group` is text that many rows share, such as a patient's code over their visits. */
type Kind = 'id' | 'name' | 'date' | 'group';

interface Candidate {
  name: string;
  kind: Kind;
  distinct: number;
  /** Among columns of one kind, the highest is shown. */
  merit: number;
  /** Its first value, if the sample has it count the rows from 0 or 1. */
  countsFrom: number | undefined;
}

function kindOf(name: string, texts: string[], distinct: number, sample: Sample): Kind | undefined {
  const guess = guessColumns(sample, [name]);
  const reason = guess.leftOut.get(name) ?? '';
  if (/dates|timestamp/.test(reason) || YEAR_HEADING.test(name)) return 'date';
  if (/like an id/.test(reason)) return 'id';
  if (/row number/.test(reason)) {
    // A running total rises too, but unevenly, and is seldom the first column.
    const isEven = Number(texts.at(-1)) - Number(texts[0]) === (texts.length - 1) * (+texts[1] - +texts[0]);
    return isEven || name === sample.fields[0].name ? 'id' : undefined;
  }
  const isNumeric = guess.numeric.length > 0 || (/answer/.test(reason) && looseNumber(texts[0]) !== undefined);
  if (isNumeric || /nested|bytes/.test(reason)) return undefined;
  if (NAME_HEADING.test(name)) return 'name';
  if (texts.reduce((sum, text) => sum + text.length, 0) > LONGEST_NAME * texts.length) return undefined;
  return distinct > texts.length / 2 ? 'name' : 'group';
}

function candidateOf(name: string, sample: Sample): Candidate | undefined {
  const texts = sample.labels(name).filter((text) => !isMissingText(text));
  const distinct = new Set(texts).size;
  const isConstant = distinct === 1 && sample.rows > 1;
  const kind = texts.length <= sample.rows / 2 ? undefined : kindOf(name, texts, distinct, sample);
  // A sorted file may begin with a long run of one date or one customer.
  if (kind === undefined || (isConstant && sample.rows < SAMPLE_ROWS)) return undefined;
  const first = Number(texts[0]);
  const counts = (first === 0 || first === 1) && texts.every((text, row) => Number(text) === first + row);
  // Coarse, so that the earlier of two like columns wins: a trip's start, and not its end.
  const merit = Math.round((4 * distinct) / sample.rows) + (TELLING_HEADING.test(name) ? 2 : 0);
  return { name, kind, distinct, merit, countsFrom: counts ? first : undefined };
}

function tellApart(sample: Sample, ...names: string[]): boolean {
  const columns = names.map((name) => sample.labels(name));
  const rows = columns[0].map((_, row) => columns.map((texts) => texts[row]).join('\n'));
  return new Set(rows).size >= NEARLY_ALL * rows.length;
}

/** For rows with no id or name. In a panel, where dates repeat, it is the group that has one row for each date. */
function groupOf(groups: Candidate[], date: string | undefined, sample: Sample): string | undefined {
  if (date === undefined) return groups.find(({ distinct }) => distinct >= LEAST_GROUPS)?.name;
  return tellApart(sample, date) ? undefined : groups.find(({ name }) => tellApart(sample, date, name))?.name;
}

export interface Identity {
  names: string[];
  /** The cells of those columns, in a block of one row. */
  of(block: Block): string[];
}

/** Chooses by the sample, and by the `rows` that will be shown. `firstLine` is that of the table's first row. */
export function identityOf(
  sample: Sample,
  { numeric = [], key }: OutlierOptions,
  rows: readonly TopRow[],
  firstLine: number,
): Identity {
  const all = sample.fields.map(({ name }) => name);
  const cell = (block: Block, name: string): string => block.labels(all.indexOf(name))[0];
  // Ids that count the first rows may have gaps later on.
  const repeatsLine = ({ name, countsFrom }: Candidate): boolean =>
    countsFrom !== undefined &&
    rows.every(({ block, line }) => Number(cell(block, name)) - countsFrom === line - firstLine);
  const isMeasured = (name: string): boolean => numeric.includes(name) && !YEAR_HEADING.test(name);
  const candidates = (rows.length === 0 ? [] : all)
    .flatMap((name) => (name === key || isMeasured(name) ? [] : (candidateOf(name, sample) ?? [])))
    .filter((candidate) => !repeatsLine(candidate))
    .sort((a, b) => b.merit - a.merit);
  const ofKind = (kind: Kind): Candidate[] => candidates.filter((candidate) => candidate.kind === kind);
  const [subjects, date] = [[key, ofKind('id').at(0)?.name, ofKind('name').at(0)?.name], ofKind('date').at(0)?.name];
  if (!subjects.some(Boolean)) subjects.push(groupOf(ofKind('group'), date, sample));
  const names = [...subjects, date].filter((name) => name !== undefined);
  return { names, of: (block) => names.map((name) => cell(block, name)) };
}
