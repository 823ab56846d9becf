// The column that tells a long table's series apart, known by how it explains the repeated times.
import { SAMPLE_ROWS } from '../../data/guess/sample.js';
import type { Sample } from '../../io/sample.js';

/** Fewer repeats than this share of the rows are accidents. */
const LEAST_REPEATS = 1 / 4;
/** A clock change leaves a few repeats within each key. */
const MOST_UNEXPLAINED = 1 / 20;
/** The share of all times at which a key has a row. In a log, a user or an address has far fewer. */
const LEAST_DENSITY = 1 / 4;

type Cells = ArrayLike<string | number>;

function countRepeats(times: Cells, keys?: Cells): { rows: number; repeats: number; keys: number } {
  const timesOf = new Map<unknown, Set<unknown>>();
  let [rows, repeats] = [0, 0];
  for (let row = 0; row < times.length; row++) {
    if (times[row] === '' || Number.isNaN(times[row])) continue;
    const seen = timesOf.get(keys?.[row]) ?? new Set();
    if (seen.size === 0) timesOf.set(keys?.[row], seen);
    if (seen.size === seen.add(times[row]).size) repeats++;
    rows++;
  }
  return { rows, repeats, keys: timesOf.size };
}

export function oftenRepeats(times: Cells): boolean {
  const { rows, repeats } = countRepeats(times);
  return repeats > 0 && repeats >= LEAST_REPEATS * rows;
}

/** Of the columns that explain the repeats, the one with the fewest values. */
export function findKey(
  times: Cells,
  candidates: readonly string[],
  cellsOf: (name: string) => Cells,
): string | undefined {
  if (candidates.length === 0 || !oftenRepeats(times)) return undefined;
  const { rows, repeats } = countRepeats(times);
  return candidates
    .map((name) => ({ name, ...countRepeats(times, cellsOf(name)) }))
    .filter((own) => own.repeats <= MOST_UNEXPLAINED * repeats)
    .filter(({ keys }) => rows >= 2 * keys && rows >= LEAST_DENSITY * keys * (rows - repeats))
    .sort((a, b) => a.keys - b.keys)[0]?.name;
}

/** Those that the rest of a file may show to be the key: its first rows may be of one series, or of one time. */
export function possibleKeys(times: Cells, candidates: readonly string[], sample: Sample): string[] {
  if (sample.rows < SAMPLE_ROWS) return [];
  const { rows, repeats } = countRepeats(times);
  const repeatsOften = oftenRepeats(times);
  return candidates.filter((name) => {
    const own = countRepeats(times, sample.labels(name));
    if (!repeatsOften) return own.keys <= LEAST_DENSITY * rows;
    // A title or an id for each row explains any repeats.
    const recurs = own.keys < rows * 0.9 || LEAST_DENSITY * (rows - repeats) <= 1;
    return recurs && own.repeats <= MOST_UNEXPLAINED * repeats;
  });
}

export const keyNote = (key: string): string =>
  `Key: ${key}, which explains the repeated times; --key names another, and --ignore drops it`;
