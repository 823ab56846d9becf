// Prints how far `detect` raises the peak memory of a new process, as a multiple of its input: ROWS COLUMNS.
import { changesOf } from './detect.js';
import { steps } from './generators.js';

const [rows, columns] = process.argv.slice(2).map(Number);
const data = steps(rows, columns, 20, 1).columns;
const before = process.memoryUsage().rss;
changesOf(data);
console.log((1024 * process.resourceUsage().maxRSS - before) / (8 * rows * columns));
