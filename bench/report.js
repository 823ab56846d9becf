// Prints results as the Markdown tables that the benchmark pages in docs/ hold.

/** Returns what prints a row, so that a slow benchmark can show each as it is measured. */
export function startTable(title, headings) {
  const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  printRow(headings);
  printRow(headings.map(() => '---'));
  return printRow;
}

export function printTable(title, [headings, ...body]) {
  const printRow = startTable(title, headings);
  for (const cells of body) printRow(cells);
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The mean of each position over several lists. */
export const means = (lists) => lists[0].map((_, i) => mean(lists.map((list) => list[i])));

export const range = (length) => Array.from({ length }, (_, i) => i);

export const percents = (shares, digits = 0) => shares.map((share) => (100 * share).toFixed(digits)).join(' / ');
