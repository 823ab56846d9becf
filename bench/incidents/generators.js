// Seeded metrics with times: clean ones, and ones with an incident at a known row.
import { Random } from '../../dist/data/random.js';
import { studentT } from '../changes/generators.js';
import { poisson } from '../ordinary/columns.js';

const MINUTE = 60_000;
export const DAY = 1440 * MINUTE;
const MONDAY = Date.UTC(2024, 0, 1);

const hourOf = (time) => (time % DAY) / (60 * MINUTE);
const isWeekend = (time) => [0, 6].includes(new Date(time).getUTCDay());
/** 20 at three in the morning, and 200 at three in the afternoon. */
const traffic = (time) => 110 - 90 * Math.cos((2 * Math.PI * (hourOf(time) - 3)) / 24);
const office = (time) => (!isWeekend(time) && hourOf(time) >= 9 && hourOf(time) < 17 ? 100 : 10);

function summed(draw) {
  return (random) => {
    let total = 0;
    return (time) => (total += draw(random, time));
  };
}

/** Each makes a function from a time to a value. */
export const CLEAN = {
  Gaussian: (random) => () => 100 + 5 * random.normal(),
  't(3)': (random) => () => studentT(random, 3),
  'Log-normal': (random) => () => Math.exp(random.normal()),
  'Seasonal counts': (random) => (time) => poisson(traffic(time), random),
  'Office hours': (random) => (time) => poisson(office(time), random),
  'Random walk': summed((random) => random.normal()),
  Counter: summed((random, time) => poisson(traffic(time), random)),
  'Rare counts': (random) => () => poisson(0.05, random),
  Trend: (random) => (time) => (time - MONDAY) / (100 * MINUTE) + random.normal(),
};

/** The seed also picks the hour of the week at which it starts. */
export function metric(kind, rows, seed, step = 5 * MINUTE) {
  const random = new Random(seed);
  const start = MONDAY + Math.floor(random.uniform() * 168) * 60 * MINUTE;
  const time = Float64Array.from({ length: rows }, (_, i) => start + i * step);
  return { time, value: time.map(kind(random)) };
}

/** Three to four weeks of `kind`, and then `rows` rows from `hour` on a working day that `change` replaces. */
function planted(kind, seed, hour, rows, change) {
  const { time, value } = metric(kind, 30 * 288, seed);
  const at = time.findIndex((when, i) => i >= (21 + (seed % 5)) * 288 && hourOf(when) === hour && !isWeekend(when));
  for (let i = at; i < at + rows; i++) value[i] = change(value, i);
  return { table: { time, value }, at };
}

function halfLoad(seed, noise) {
  const load = (random) => (time) => Math.round((isWeekend(time) ? 200 : 1000) * (1 + noise * random.normal()));
  const { time, value } = metric(load, 70, seed, DAY);
  const at = time.findIndex((when, i) => i >= 60 && !isWeekend(when));
  value[at] = Math.round(value[at] / 2);
  return { table: { time, value }, at };
}

const noonValue = (value, i) => value[i - 14 * 12 - 6 * 288];

/** Each takes a seed, and gives a table and the row at which its incident starts. */
export const PLANTED = {
  'A daytime value at night, seasonal counts': (seed) => planted(CLEAN['Seasonal counts'], seed, 2, 3, noonValue),
  'A daytime value at night, office hours': (seed) => planted(CLEAN['Office hours'], seed, 2, 3, noonValue),
  'No rows for an hour, seasonal counts': (seed) => planted(CLEAN['Seasonal counts'], seed, seed % 24, 12, () => 0),
  'No rows for an hour, office hours': (seed) => planted(CLEAN['Office hours'], seed, 9 + (seed % 8), 12, () => 0),
  'A weekday at half its level, 3 % noise': (seed) => halfLoad(seed, 0.03),
  'A weekday at half its level, 8 % noise': (seed) => halfLoad(seed, 0.08),
};
