// Tells numbers that stand for rows or things from numbers that were measured: by their name, and by how they run.
import { looseNumber } from '../written-numbers.js';
import type { Sample } from './sample.js';

/** Whatever they hold. The last is pandas' name for an index that has none. */
const ID_NAME =
  /^(id|uuid|guid|row([ _.-]?(names?|labels?|num(ber)?|index))?|unnamed: ?\d+)$|[ _.-]id$|^__index_level_\d+__$/i;
const CAMEL_ID_NAME = /[a-z](Id|ID)$/;
/** With fractions, it is an index of prices or the like. */
const INDEX_NAME = /^(idx|index)$/i;
/** One person or thing, where a count of them would be in the plural. */
const ENTITY_NAME =
  /^(customer|client|user|account|order|invoice|subject|patient|participant|respondent|sku|zip|phone)([ _.-]?num(ber)?)?$/i;
const CODE_NAME = /[ _.-](no|nr|code|key)\.?$/i;
/** As in `townid`, `zipcode` and `visitno`, but not `casino`. */
const RUN_IN_CODE_NAME = /[a-z](id|code)$|[a-z]{2}[b-df-hj-np-tv-z](no|nr)$/i;
const WORD_THAT_ENDS_ALIKE =
  /((^|[ _.-])[km]id|aid|(?<!jo)bid|acid|lipid|rapid|[sv][ao]lid|humid|grid|hybrid|covid|[lq]uid|[ilr]oid|(en|de)code)$/i;

const LEAST_ROWS = 10;
/** Fewer rows than this may be a sorted or a lucky set of measurements. */
const LEAST_UNEVEN_ROWS = 30;
/** Fewer than this may be the levels of a treatment. */
const LEAST_GROUPS = 5;
/** Measurements for which so many ties are due have none once in a million tables. */
const DUE_TIES = 14;
/** A count within each group stands near the group's number, and a wide table has many columns to get through. */
const SEARCHED_COLUMNS = 20;

export const stepsOf = (numbers: readonly number[]): number[] => numbers.slice(1).map((next, i) => next - numbers[i]);

const shareOf = (numbers: readonly number[], value: number): number =>
  numbers.filter((number) => number === value).length / numbers.length;

export function isNamedLikeId(name: string, sample: Sample): boolean {
  if (INDEX_NAME.test(name)) return !sample.labels(name).some((text) => (looseNumber(text) ?? 0) % 1);
  return ID_NAME.test(name) || CAMEL_ID_NAME.test(name);
}

/** Whole numbers under such a name stand for things. As text, they may be good categories. */
function isNamedLikeCode(name: string, numbers: readonly number[], { fields }: Sample): boolean {
  const wholeShare = numbers.filter(Number.isInteger).length / numbers.length;
  // A catalogue has 7.1 between 7 and 8.
  if (CODE_NAME.test(name)) return wholeShare > 1 / 3;
  if (wholeShare < 1) return false;
  const isOfGrid = /^col(umn)?$/i.test(name) && fields.some((field) => /^row$/i.test(field.name));
  if (isOfGrid || ENTITY_NAME.test(name)) return true;
  const isFlag = numbers.every((number) => number === 0 || number === 1);
  return !isFlag && RUN_IN_CODE_NAME.test(name) && !WORD_THAT_ENDS_ALIKE.test(name);
}

/** What sorting or sampling leaves of row numbers: no order, and no ties where chance would give many. */
function isShuffled(numbers: readonly number[], steps: readonly number[]): boolean {
  const { length } = numbers;
  const dueTies = (length * (length - 1)) / 2 / (Math.max(...numbers) - Math.min(...numbers) + 1);
  return dueTies >= DUE_TIES && new Set(numbers).size === length && new Set(steps).size > length / 2;
}

/** Row labels come first in a table, so only there may they have gaps or no order. Elsewhere, that is a total. */
function whyRowLabels(name: string, numbers: readonly number[], { fields }: Sample): string | undefined {
  const isFirst = fields.length > 1 && fields[0].name === name;
  // R and pandas leave the name above their row labels empty.
  const isUnnamed = isFirst && name === 'column_1' && fields[1].name !== 'column_2';
  const steps = stepsOf(numbers);
  const mayBeUneven = isFirst && numbers.length >= LEAST_UNEVEN_ROWS;
  const isEven = numbers.length >= LEAST_ROWS && shareOf(steps, steps[0]) === 1;
  if (steps.every((step) => step > 0) && (isEven || (mayBeUneven && shareOf(steps, 1) > 1 / 2))) {
    return 'counts up like a row number';
  }
  const areLabels = isUnnamed ? new Set(numbers).size === numbers.length : mayBeUneven && isShuffled(numbers, steps);
  return areLabels ? 'looks like row labels' : undefined;
}

/** Whether a column rises within each run of rows, and falls back as the next starts: a visit, a day, a trial. */
function restartsWith(starts: ReadonlySet<number>, texts: readonly string[]): boolean {
  const steps = stepsOf(texts.map(Number));
  const fallbacks = steps.filter((step, i) => starts.has(i + 1) && step < 0).length;
  return fallbacks > starts.size / 2 && steps.every((step, i) => starts.has(i + 1) || step > 0);
}

/** A long table numbers its subjects, and gives each a run of rows. Sorted measurements have runs too, but ragged ones. */
function numbersGroups(numbers: readonly number[], { rows, fields, labels }: Sample): boolean {
  const starts = [...numbers.keys()].filter((row) => numbers[row] !== numbers[row - 1]);
  if (numbers.length < rows || starts.length < LEAST_GROUPS || starts.length > rows / 2) return false;
  const groups = starts.map((row) => numbers[row]);
  const areYears = groups.every((number) => number >= 1500 && number <= 2100);
  if (areYears || new Set(groups).size < groups.length || shareOf(stepsOf(groups), 1) <= 1 / 2) return false;
  const lengths = stepsOf(starts).sort((a, b) => a - b);
  const usual = lengths[lengths.length >> 1];
  if (usual > 1 && shareOf(lengths, usual) >= 3 / 4) return true;
  const firstRows = new Set(starts);
  return fields.slice(0, SEARCHED_COLUMNS).some(({ name }) => restartsWith(firstRows, labels(name)));
}

/** @param numbers The column's, less its missing values. */
export function whyIdentifier(name: string, numbers: readonly number[], sample: Sample): string | undefined {
  if (isNamedLikeCode(name, numbers, sample)) return 'is named like an id';
  if (!numbers.every(Number.isInteger)) return undefined;
  const groups = numbersGroups(numbers, sample) ? 'counts groups of rows, like an id' : undefined;
  return whyRowLabels(name, numbers, sample) ?? groups;
}
