// Prints results as the Markdown tables that the benchmark pages in docs/ hold.

export function printTable(title, rows) {
  const [headings, ...body] = rows;
  const lines = [headings, headings.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The mean of each position over several lists. */
export const means = (lists) => lists[0].map((_, i) => mean(lists.map((list) => list[i])));

export const range = (length) => Array.from({ length }, (_, i) => i);

export const percents = (shares, digits = 0) => shares.map((share) => (100 * share).toFixed(digits)).join(' / ');
