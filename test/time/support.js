import { Random, range } from '../support/data.js';

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
/** A Monday. */
export const START = Date.UTC(2024, 0, 1);

export const iso = (time) => new Date(time).toISOString().replace('.000Z', 'Z');
export const dayOf = (time) => iso(time).slice(0, 10);

/** Poisson arrivals to the second, at `rate(day)` a day, with a host and a size each. */
export function events(days, rate, seed = 1) {
  const random = new Random(seed);
  return range(days).flatMap((day) => {
    const rows = [];
    const wait = () => -Math.log(1 - random.uniform()) / rate(day);
    for (let at = wait(); at < 1; at += wait()) {
      const time = START + day * DAY + 1000 * Math.floor(at * 86_400);
      rows.push({ time, host: random.uniform() < 0.5 ? 'a' : 'b', size: Math.round(100 + 50 * random.uniform()) });
    }
    return rows;
  });
}

export function shuffled(rows, seed = 2) {
  const random = new Random(seed);
  return rows
    .map((row) => [random.uniform(), row])
    .sort(([a], [b]) => a - b)
    .map(([, row]) => row);
}

export const logOf = (rows, stamp = iso) =>
  `at,host,size\n${rows.map(({ time, host, size }) => `${stamp(time)},${host},${size}\n`).join('')}`;
