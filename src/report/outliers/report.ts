import { inspect } from 'node:util';
import { describe, unexpected } from '../../data/errors.js';
import { detached, isList, isMissing, type Row, type Table, toLabel, toNumber, viewTable } from '../../data/table.js';
import { count } from '../../data/words.js';
import { OutlierDetector } from '../../outliers/detector.js';
import type { OutlierBatchResult, OutlierResult } from '../../outliers/results.js';
import { type ReportOptions, readTitle } from '../page.js';
import { type OddRow, outlierPage, REPORTED_ROWS } from './page.js';
import { featuresOf } from './plots.js';
import { type Features, kept, RowSample } from './row-sample.js';
import { type Scores, ScoreTrace } from './score-trace.js';

function asText(value: unknown): string {
  if (isMissing(value)) return '';
  if (value instanceof Date) return String(value.toJSON());
  return detached(typeof value === 'object' ? inspect(value, { breakLength: Infinity }) : String(value));
}

/** None for a row that is an array, or for a table whose own fields are not its columns. */
function namedCells(batch: Table, row: number, feature: string): [string, unknown][] {
  if (Array.isArray(batch)) return isList(batch[row]) ? [] : Object.entries(batch[row]);
  if (!Object.hasOwn(batch, feature)) return [];
  return Object.entries(batch).flatMap(([name, column]) => (isList(column) ? [[name, column[row]]] : []));
}

/** Gathers a detector's results, in flat memory, into one page of HTML. */
export class OutlierReport {
  readonly #detector: OutlierDetector;
  readonly #title: string;
  /** The detector's columns, in the order of a row that is an array. */
  #features: string[] = [];
  #numeric = 0;
  readonly #identifiers: string[];
  /** The features, and any other column that an odd row had. */
  #names = new Set<string>();
  readonly #trace = new ScoreTrace();
  readonly #sample = new RowSample();
  #oddest: OddRow[] = [];

  constructor(detector: OutlierDetector, options: ReportOptions = {}) {
    if (!(detector instanceof OutlierDetector)) {
      throw unexpected('INVALID_INPUT', 'an OutlierDetector', 'the detector', describe(detector));
    }
    const { key } = detector.options;
    this.#detector = detector;
    this.#title = readTitle(options);
    this.#identifiers = key === undefined ? [] : [key];
    this.#readColumns();
  }

  /** A detector that guesses its columns has none before its first rows. */
  #readColumns(): void {
    const { options } = this.#detector;
    this.#features = featuresOf(options);
    this.#numeric = options.numeric?.length ?? 0;
    this.#names = new Set(this.#features);
  }

  /** Takes a batch or a record with what the detector just said of it. The odd rows are explained by the model as it is now. */
  add(batch: Table, results: OutlierBatchResult): void;
  add(record: Row, result: OutlierResult): void;
  add(input: Table | Row, results: OutlierBatchResult | OutlierResult): void {
    if (typeof results?.score === 'number') {
      const { score, pValue, isOutlier } = results as OutlierResult;
      this.#add([input], { score: [score], pValue: [pValue], isOutlier: [Number(isOutlier)] });
    } else if (isList(results?.score)) this.#add(input, results as OutlierBatchResult);
    else throw unexpected('INVALID_INPUT', "a detector's results", 'the results', describe(results));
  }

  /** The page so far. More rows may be added afterwards. */
  html(): string {
    const { options } = this.#detector;
    const found = `${count(this.#trace.outliers, 'outlier')} in ${count(this.#trace.buckets.rows, 'row')}`;
    const headline = `${found}, at an alert rate of ${options.alertRate}.`;
    const facts = { file: this.#title, names: [...this.#names], headline, options, oddest: this.#oddest };
    return outlierPage(this.#trace, this.#sample, { ...facts, identifiers: this.#identifiers, unit: 'row' });
  }

  #add(batch: Table, results: Scores): void {
    const { score, pValue, isOutlier } = results;
    if (this.#trace.buckets.rows === 0) this.#readColumns();
    if (this.#features.length === 0 && score.length === 0) return;
    const view = viewTable(batch, this.#features);
    if (view.rows !== score.length) {
      throw unexpected('INVALID_INPUT', `${view.rows} scores, one for each row,`, 'the results', String(score.length));
    }
    const before = this.#trace.buckets.rows;
    const lineOf = (row: number): number => before + row + 1;
    // Columns are taken from records only for a batch that has a row to keep.
    let features: ArrayLike<unknown>[] | undefined;
    const valuesAt = (row: number): unknown[] => {
      features ??= this.#features.map((name, j) => view.column(name, j));
      return features.map((column) => column[row]);
    };
    const recordAt = (row: number): Features =>
      valuesAt(row).map((value, j) => (j < this.#numeric ? toNumber : toLabel)(value, this.#features[j], row));
    const bar = this.#oddest[REPORTED_ROWS - 1]?.score ?? -Infinity;
    const rising: number[] = [];
    for (let i = 0; i < score.length; i++) if (score[i] > bar) rising.push(i);
    if (rising.length > 0) {
      const entering = rising.sort((a, b) => score[b] - score[a]).slice(0, REPORTED_ROWS);
      const rows = entering.map((i): OddRow => {
        const values = valuesAt(i);
        const { columns } = this.#detector.explain(values);
        const verdict = { score: score[i], pValue: pValue[i], isOutlier: isOutlier[i] === 1 };
        const cells = [...values, ...this.#others(batch, i)].map(asText);
        const identity = this.#identifiers.map((name) => cells[this.#features.indexOf(name)]);
        return { line: lineOf(i), record: kept(recordAt(i)), cells, identity, ...verdict, columns };
      });
      this.#oddest = [...this.#oddest, ...rows].sort((a, b) => b.score - a.score).slice(0, REPORTED_ROWS);
    }
    this.#sample.add(isOutlier, lineOf, recordAt);
    this.#trace.add(results, lineOf);
  }

  /** The row's values beyond the features, such as its id, which tell the reader which row it is. */
  #others(batch: Table, row: number): unknown[] {
    const cells = new Map(namedCells(batch, row, this.#features[0]));
    for (const name of cells.keys()) this.#names.add(name);
    return [...this.#names].slice(this.#features.length).map((name) => cells.get(name));
  }
}
