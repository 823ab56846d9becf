// One default fit in a process of its own. Prints its seconds, and its peak memory beyond the input over the input's size.
import { GaussianMixture } from 'mixsift';
import { generate, mixture } from '../generators.js';

const COLUMNS = 8;
const rows = Number(process.argv[2]);
const source = mixture(new Array(8).fill(1 / 8), COLUMNS, 3);
// A small fit first, so that the compiler's time and memory are not counted.
new GaussianMixture().fit(generate(20_000, COLUMNS, source, 2).columns);
const { columns } = generate(rows, COLUMNS, source, 1);
const before = process.memoryUsage.rss();
const started = performance.now();
const { k } = new GaussianMixture().fit(columns);
const seconds = (performance.now() - started) / 1000;
console.log(
  JSON.stringify({ k, seconds, memory: (1024 * process.resourceUsage().maxRSS - before) / (8 * COLUMNS * rows) }),
);
