// What `mixsift bench` and the scripts in bench/speed time with.
import { Random } from '../data/random.js';

/** Does some rows of work, and returns how many. */
export type Work = () => number;

/** Unit Gaussians whose centres lie about six standard deviations apart. */
export function mixtureColumns(
  rows: number,
  dimensions: number,
  clusters: number,
  seed = 1,
): Record<string, Float64Array> {
  const random = new Random(seed);
  const members = Array.from({ length: rows }, () => random.below(clusters));
  const column = (): Float64Array => {
    const centres = Array.from({ length: clusters }, () => (6 * random.normal()) / Math.sqrt(2 * dimensions));
    return Float64Array.from(members, (cluster) => centres[cluster] + random.normal());
  };
  return Object.fromEntries(Array.from({ length: dimensions }, (_, j) => [`x${j}`, column()]));
}

function rate(work: Work, milliseconds: number): number {
  const started = performance.now();
  let rows = 0;
  do rows += work();
  while (performance.now() - started < milliseconds);
  return (1000 * rows) / (performance.now() - started);
}

/** The median rows a second of each piece of work. They take turns, so that a busy machine slows all alike. */
export function race(works: Work[], rounds: number, milliseconds = 100): number[] {
  for (const work of works) rate(work, Math.min(rounds, 4) * milliseconds);
  const rates = Array.from({ length: rounds }, () => works.map((work) => rate(work, milliseconds)));
  return works.map((_, i) => rates.map((round) => round[i]).sort((a, b) => a - b)[rounds >> 1]);
}
