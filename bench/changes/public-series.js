// The public series with labelled changes, from the folder that MIXSIFT_DATA names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

const read = (folder, file) => readFileSync(join(process.env.MIXSIFT_DATA, 'changes', folder, file), 'utf8');

/** Each series of a folder, with one list of changes for each annotator. */
export function readSeries(folder) {
  return Object.entries(JSON.parse(read(folder, 'truth.json'))).map(([name, byAnnotator]) => {
    const [names, ...rows] = Papa.parse(read(folder, `${name}.csv`).trimEnd(), { delimiter: ',' }).data;
    const column = (j) => Float64Array.from(rows, (row) => Number.parseFloat(row[j]));
    const columns = Object.fromEntries(names.map((header, j) => [header, column(j)]));
    return { name, columns, rows: rows.length, annotations: Object.values(byAnnotator) };
  });
}

export const publishedScores = () => JSON.parse(read('tcpd', 'published.json'));

/** Those that every method in the published comparison could run: one column, and no gaps. */
export const univariateTcpd = () =>
  readSeries('tcpd').filter(({ columns }) => {
    const [first, ...others] = Object.values(columns);
    return others.length === 0 && !first.some(Number.isNaN);
  });
