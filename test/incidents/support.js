import { IncidentDetector } from 'mixsift';
import { CLEAN, DAY, metric } from '../../bench/incidents/generators.js';
import { Random } from '../support/data.js';

export { CLEAN, DAY, metric };

export const newDetector = (options) => new IncidentDetector({ time: 'time', onWarning() {}, ...options });

/** Those that overlap the rows `from` up to `to`. */
export const incidentsIn = (table, from = 0, to = Infinity, options = {}) =>
  newDetector(options)
    .detect(table)
    .incidents.filter(({ index, end }) => end > from && index < to);

/** A copy with `change(value, rows since from)` in place of those values. */
export const planted = (table, from, to, change, name = 'value') => ({
  ...table,
  [name]: table[name].map((value, row) => (row >= from && row < to ? change(value, row - from) : value)),
});

/** Three hosts take turns. Each has two columns that move together, gaps, a spike, a drift and a broken relation. */
export function fleet(rows = 2400) {
  const random = new Random(5);
  const table = { time: [], host: [], requests: [], cpu: [] };
  for (let row = 0; row < rows; row++) {
    const step = Math.floor(row / 3);
    const load = 100 + 10 * random.normal() + (step > 600 && step < 700 ? (step - 600) / 4 : 0);
    table.time.push(new Date(Date.UTC(2024, 0, 1) + step * 3_600_000));
    table.host.push(`h${row % 3}`);
    table.requests.push(row % 41 === 0 ? null : load + (step % 200 === 150 ? 150 : 0));
    table.cpu.push((step === 500 ? 200 - load : load) / 2 + 0.2 * random.normal());
  }
  return table;
}
