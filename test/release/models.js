// Each kind of saved state: how it is made, and what a later run then gets from it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ChangePointDetector, ClusterTracker, GaussianMixture, IncidentDetector, OutlierDetector } from 'mixsift';
import { csvOf, records } from './data.js';

const BIN = fileURLToPath(new URL('../../bin/mixsift.js', import.meta.url));
const numeric = ['x', 'y'];
const idsOf = (rows) => rows.map(({ id }) => id);

function outliers(options) {
  return {
    save: () => new OutlierDetector({ numeric, ...options }).fit(records(900, 1)).save(),
    continue(snapshot) {
      const detector = OutlierDetector.load(snapshot);
      const later = [...records(12, 2), ...records(2, 3, { shift: 50 })];
      return {
        options: detector.options,
        results: later.map((record) => detector.update(record)),
        stats: detector.stats,
      };
    },
  };
}

function track(snapshot, days) {
  const folder = mkdtempSync(join(tmpdir(), 'mixsift-test-'));
  try {
    if (snapshot !== undefined) writeFileSync(join(folder, 'state'), snapshot);
    const input = csvOf(days.flatMap((day) => records(60, day, { day })));
    const args = 'track - --columns x,y --time day --id id --window 2 --state state'.split(' ');
    const { stdout } = spawnSync(process.execPath, [BIN, ...args], { cwd: folder, input, encoding: 'utf8' });
    return {
      snapshot: readFileSync(join(folder, 'state')),
      steps: stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const MODELS = {
  outliers: outliers({ categorical: ['kind'], key: 'host', transform: { y: 'log' } }),
  'outliers-kernel': outliers({ model: 'kernel' }),
  'outliers-paper': outliers({ preset: 'paper' }),
  mixture: {
    save: () => new GaussianMixture({ numeric }).fit(records(300, 1)).save(),
    continue(snapshot) {
      const mixture = GaussianMixture.load(snapshot);
      const { k, weights, means, covariances, clusters, codeLength } = mixture;
      return { k, weights, means, covariances, clusters, codeLength, predicted: mixture.predict(records(10, 2)) };
    },
  },
  tracker: {
    save() {
      const tracker = new ClusterTracker({ numeric });
      for (const time of [1, 2, 3]) tracker.update(records(150, time), { ids: idsOf(records(150, time)), time });
      return tracker.save();
    },
    continue(snapshot) {
      const rows = records(150, 4, { groups: 3 });
      const { labels, isStray, ...step } = ClusterTracker.load(snapshot).update(rows, { ids: idsOf(rows), time: 4 });
      return { ...step, labels: labels.join('') };
    },
  },
  changes: {
    save() {
      const detector = new ChangePointDetector({ numeric, key: 'host' });
      detector.updateBatch(records(300, 1));
      return detector.save();
    },
    continue: (snapshot) => ChangePointDetector.load(snapshot).updateBatch(records(100, 2, { shift: 5 })),
  },
  incidents: {
    save() {
      const detector = new IncidentDetector({ numeric, key: 'host', season: 12 });
      detector.updateBatch(records(300, 1));
      return detector.save();
    },
    continue: (snapshot) => IncidentDetector.load(snapshot).updateBatch(records(100, 2, { shift: 5 })),
  },
  'track-command': {
    save: () => track(undefined, [1, 2, 3]).snapshot,
    continue: (snapshot) => track(snapshot, [4]).steps,
  },
};

/** As JSON holds it. */
export const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? Array.from(part) : part)));
