// IncidentDetector's rate, and what a key costs, at five-minute steps. Run with --expose-gc.
import { IncidentDetector } from 'mixsift';
import { incidentWork } from '../../dist/cli/incidents/bench-cases.js';
import { race } from '../../dist/cli/timing.js';
import { CLEAN, metric } from '../incidents/generators.js';
import { memoryInUse } from '../memory.js';
import { printTable, range } from '../report.js';

const KEYS = 1000;
const { time, value } = metric(CLEAN['Seasonal counts'], 2 * 2016, 1);

function recordWork() {
  const detector = new IncidentDetector({ time: 'time' });
  let rows = 0;
  return () => {
    for (const own of value) detector.update({ time: time[0] + 300_000 * rows++, value: own });
    return value.length;
  };
}

function relationWork() {
  const other = metric(CLEAN['Seasonal counts'], value.length, 2).value;
  return () => new IncidentDetector({ time: 'time' }).updateBatch({ time, value, other }) && value.length;
}

const [native, js, records, pairs] = race(
  [incidentWork('native'), incidentWork('js'), recordWork(), relationWork()],
  11,
);
const keyed = new IncidentDetector({ time: 'time', key: 'host' });
const before = await memoryInUse();
for (const key of range(KEYS)) keyed.updateBatch({ time, value, host: Array(time.length).fill(`host-${key}`) });
const bytes = ((await memoryInUse()) - before) / keyed.stats.keys;

const millions = (rate) => `${(rate / 1e6).toPrecision(3)} million rows a second`;
printTable('Incidents', [
  ['What', 'Measured'],
  ['`updateBatch`, one column, native', millions(native)],
  ['The same in JavaScript', `${millions(js)}; native is ${(native / js).toFixed(1)}× that`],
  ['`update`, a record at a time', millions(records)],
  ['`updateBatch`, two columns, from a new model', millions(pairs)],
  ['Memory a key, one column', `${(bytes / 1024).toFixed(1)} KB`],
]);
