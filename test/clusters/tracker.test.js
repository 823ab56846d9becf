import { ClusterTracker, codeLength } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { labelled } from '../../bench/clusters/generators.js';
import { EASY, HARD, SETS, simulate } from '../../bench/clusters/simulation.js';
import { errorOf, range, sameBytes } from '../support/data.js';

/** `groups` is [rows, x, y] for each cluster. Rows come in that order. */
function step(groups, seed) {
  const centres = groups.flatMap(([rows, ...centre]) => range(rows).map(() => centre));
  let row = 0;
  return labelled(centres.length, seed, (random) => [0, centres[row++].map((value) => value + random.normal())])
    .columns;
}

function follow(stories, withIds, options) {
  const tracker = new ClusterTracker(options);
  return stories.map((groups, t) => {
    const columns = step(groups, t + 1);
    return tracker.update(columns, { ids: withIds ? range(columns.x0.length) : undefined });
  });
}

describe.each([true, false])('with ids: %s', (withIds) => {
  const [a, b] = [
    [150, 0, 0],
    [100, 20, 0],
  ];

  it('a cluster splits and merges again', () => {
    const results = follow(
      [
        [a, b],
        [[90, 0, -4], [60, 0, 5], b],
        [a, b],
        [a, b],
      ],
      withIds,
    );
    expect(results.map(({ events }) => events)).toMatchObject([
      [],
      [{ type: 'split', from: [0], to: [0, 2] }],
      [{ type: 'merged', from: [0, 2], to: [0] }],
      [],
    ]);
    expect(results.map(({ labels }) => labels.at(-1))).toEqual([1, 1, 1, 1]);
    expect(results[1].events[0].saved).toBeGreaterThan(50);
    expect(results[2].events[0].saved).toBeGreaterThan(0);
  });

  it('a cluster of newcomers emerges and vanishes, and its id is not used again', () => {
    const c = [60, 8, 15];
    const results = follow(
      [
        [a, b],
        [a, b, c],
        [a, b],
        [a, b, c],
      ],
      withIds,
    );
    expect(results.slice(1).map(({ events }) => events)).toMatchObject([
      [{ type: 'emerged', from: [], to: [2] }],
      [{ type: 'vanished', from: [2], to: [] }],
      [{ type: 'emerged', from: [], to: [3] }],
    ]);
    for (const { events } of results.slice(1)) expect(events[0].saved).toBeGreaterThan(0);
  });

  it('ids follow clusters that drift and change in size', () => {
    const results = follow(
      range(12).map((t) => [
        [150 - 8 * t, 2 * t, 0],
        [100 + 8 * t, 2 * t, 12],
      ]),
      withIds,
    );
    expect(results.map(({ labels, events }) => [labels[0], labels.at(-1), events.length])).toEqual(
      range(12).map(() => [0, 1, 0]),
    );
  });
});

it('a cluster that jumps keeps its id if its members are known, and is otherwise a new one', () => {
  const story = [
    [
      [150, 0, 0],
      [100, 20, 0],
    ],
    [
      [150, 0, 0],
      [100, 0, 40],
    ],
  ];
  expect(follow(story, true)[1].events).toEqual([]);
  expect(follow(story, false)[1].events).toMatchObject([
    { type: 'vanished', from: [1] },
    { type: 'emerged', to: [2] },
  ]);
});

it('finds the clusters again after all the data moves', () => {
  const results = follow(
    [0, 1e4].map((shift) => [
      [90, shift, 0],
      [80, shift + 10, 0],
      [70, shift, 10],
    ]),
    true,
  );
  expect(results[1]).toMatchObject({ k: 3, events: [], labels: results[0].labels });
});

it('counts who moved, arrived and left', () => {
  const tracker = new ClusterTracker();
  tracker.update(
    step(
      [
        [100, 0, 0],
        [50, 20, 0],
      ],
      1,
    ),
    { ids: range(150) },
  );
  // 0 to 9 leave, 90 to 99 move over, and 150 to 154 arrive.
  const ids = range(145).map((i) => String(i + 10));
  const { flows, time } = tracker.update(
    step(
      [
        [80, 0, 0],
        [65, 20, 0],
      ],
      2,
    ),
    { ids, time: 'May' },
  );
  expect(time).toBe('May');
  expect(flows).toEqual([
    { from: 0, to: 0, count: 80 },
    { from: 0, to: 1, count: 10 },
    { from: 0, to: null, count: 10 },
    { from: 1, to: 1, count: 50 },
    { from: null, to: 1, count: 5 },
  ]);
});

it.each([
  ['easy', EASY],
  ['hard', HARD],
])('has the right K at every step of the %s simulation', (_, settings) => {
  const tracker = new ClusterTracker();
  const steps = [...simulate(settings, SETS[2], 7, 6)];
  expect(steps.map(({ columns }) => tracker.update(columns).k)).toEqual(steps.map(({ k }) => k));
  expect(tracker.stats).toEqual({ steps: 18, changes: 2 });
});

it("the paper's preset moves by one cluster a step, and codes K by equations 5 and 6", () => {
  const tracker = new ClusterTracker({ preset: 'paper', maxComponents: 10 });
  const ks = [];
  for (const { columns } of simulate(EASY, [3, 5], 1, 8)) {
    const { steps, changes } = tracker.stats;
    const { k, labels, codeLength: total } = tracker.update(columns);
    const alpha = (changes + 0.5) / (steps + 1);
    const probability = steps === 0 ? 1 / 10 : k === ks.at(-1) ? 1 - alpha : alpha / 2;
    if (k === 3 && steps < 8)
      expect(total).toBeCloseTo(codeLength(columns, labels, { criterion: 'rnml' }) - Math.log(probability), 3);
    ks.push(k);
  }
  expect(ks.at(-1)).toBe(5);
  expect(ks.slice(1).every((k, t) => Math.abs(k - ks[t]) <= 1)).toBe(true);
});

it('carries on when a column is constant for a step', () => {
  const tracker = new ClusterTracker();
  const ks = [false, true, false].map((isConstant, t) => {
    const columns = step(
      [
        [100, 0, 0],
        [80, 12, 0],
      ],
      t + 1,
    );
    return tracker.update({ ...columns, x1: isConstant ? columns.x1.fill(3) : columns.x1 });
  });
  expect(ks).toMatchObject(range(3).map(() => ({ k: 2, events: [] })));
});

it.each([
  ['an empty step', { x0: [], x1: [] }, {}, 'expected at least 3 complete rows'],
  [
    'a step that is too small',
    [
      [1, 2],
      [3, 4],
    ],
    {},
    'expected at least 3 complete rows',
  ],
  ['a column that is gone', { x0: [1, 2, 3] }, {}, 'for column "x1"'],
  [
    'text',
    [
      [1, 2],
      [3, 'a'],
      [5, 6],
    ],
    {},
    'column "x1" at row 1',
  ],
  [
    'a repeated id',
    [
      [1, 2],
      [3, 4],
      [5, 7],
    ],
    { ids: [7, 8, '7'] },
    'got "7" at rows 0 and 2',
  ],
  [
    'a missing id',
    [
      [1, 2],
      [3, 4],
      [5, 7],
    ],
    { ids: [7, null, 9] },
    'for ids at row 1',
  ],
  [
    'too few ids',
    [
      [1, 2],
      [3, 4],
      [5, 7],
    ],
    { ids: [7] },
    'for ids, got 1',
  ],
  [
    'a misspelt option',
    [
      [1, 2],
      [3, 4],
      [5, 7],
    ],
    { id: [1, 2, 3] },
    'did you mean "ids"',
  ],
])('refuses %s, and stays as it was', (_, table, options, message) => {
  const tracker = new ClusterTracker();
  tracker.update(step([[50, 0, 0]], 1), { ids: range(50) });
  const before = tracker.save();
  expect(errorOf(() => tracker.update(table, options)).message).toContain(message);
  expect(sameBytes(tracker.save(), before)).toBe(true);
});

it('streams bare tables, and tables with ids and times, keeping flows across a snapshot', async () => {
  const columns = step([[60, 0, 0]], 1);
  const [tracker, results] = [new ClusterTracker(), []];
  for await (const result of tracker.stream([columns, { columns, ids: range(60), time: 'b' }])) results.push(result);
  expect(results).toMatchObject([
    { time: 0, k: 1 },
    { time: 'b', flows: [] },
  ]);
  expect(ClusterTracker.load(tracker.save()).update(columns, { ids: range(60) }).flows).toEqual([
    { from: 0, to: 0, count: 60 },
  ]);
});
