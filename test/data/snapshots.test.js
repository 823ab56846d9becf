// A checksum only catches accidents. Under a valid one, any contents must give a model that works, or a MixsiftError.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { ChangePointDetector, ClusterTracker, GaussianMixture, IncidentDetector, OutlierDetector } from 'mixsift';
import { expect, it } from 'vitest';
import { loadRun, saveRun } from '../../dist/cli/track/state.js';
import { Window } from '../../dist/cli/track/window.js';
import { readSnapshot, writeSnapshot } from '../../dist/data/snapshot.js';
import { kernelsFor } from '../../dist/kernels/backend.js';
import { Engine } from '../../dist/outliers/engine.js';
import { readOptions } from '../../dist/outliers/options.js';
import { restoreBatch, restoreModel, saveBatch, saveModel } from '../../dist/outliers/parts.js';
import { damage, damaged } from '../support/damage.js';
import { BACKENDS, blank, clusters, labels, range, recordAt, slice } from '../support/data.js';
import { property, worksOrRefuses } from '../support/properties.js';

const numeric = ['x0', 'x1'];
const numbers = blank(clusters(400, 2), 0.02, 1);
const all = { ...numbers, kind: labels(400, 5), host: labels(400, 2, 7), t: range(400).map((i) => new Date(1000 * i)) };
const [past, next] = [slice(all, 0, 320), slice(all, 320)];
const ids = range(80).map(String);
const onWarning = () => {};

function taught(model, teach) {
  teach(model);
  return model;
}

const outliers = (options) => ({
  kind: 'OutlierDetector',
  snapshot: new OutlierDetector({ numeric, ...options }).fit(past).save(),
  use(bytes, backend) {
    const detector = OutlierDetector.load(bytes, { backend, onEvict() {} });
    detector.explain(recordAt(next, 1));
    expect(detector.updateBatch(next).score).toHaveLength(80);
    detector.save();
  },
});
const newEngine = (backend) =>
  new Engine(readOptions({ numeric, categorical: ['kind'], key: 'host', maxCells: 3 }), kernelsFor(backend));
const learn = (engine, table) => engine.siftBatch(engine.schema.readBatch(table, 0), true);
/** What Kafka's state topic holds. */
const PARTS = [
  {
    kind: 'OutlierDetector model',
    snapshot: saveModel(
      taught(newEngine(), (engine) => learn(engine, past)),
      0,
    ),
    use(bytes, backend) {
      const engine = newEngine(backend);
      restoreModel(engine, 0, bytes);
      learn(engine, next);
      saveModel(engine, 0);
    },
  },
  {
    kind: 'OutlierDetector batch',
    snapshot: saveBatch(newEngine().schema.readBatch(next, 0)),
    use(bytes, backend) {
      const engine = newEngine(backend);
      engine.siftBatch(restoreBatch(engine, bytes), true);
    },
  },
];
const tracker = taught(new ClusterTracker({ numeric, onWarning }), (model) =>
  model.update(slice(numbers, 0, 80), { ids }),
);
const step = (position) => ({ position, ids, columns: Object.values(slice(numbers, 320)) });

const MODELS = [
  outliers({ categorical: ['kind'], key: 'host', maxCells: 3 }),
  outliers({ model: 'kernel', prototypes: 8 }),
  outliers({ preset: 'paper' }),
  ...PARTS,
  {
    kind: 'GaussianMixture',
    snapshot: new GaussianMixture({ numeric, onWarning }).fit(past).save(),
    use(bytes, backend) {
      const mixture = GaussianMixture.load(bytes, { backend, onWarning });
      expect(mixture.predict(next)).toHaveLength(80);
      JSON.stringify([mixture.k, mixture.weights, mixture.means, mixture.covariances, mixture.clusters, mixture.stats]);
      mixture.save();
    },
  },
  {
    kind: 'ClusterTracker',
    snapshot: tracker.save(),
    use(bytes, backend) {
      const loaded = ClusterTracker.load(bytes, { backend, onWarning });
      expect(loaded.update(next, { ids }).labels).toHaveLength(80);
      loaded.save();
    },
  },
  {
    kind: 'ChangePointDetector',
    snapshot: taught(new ChangePointDetector({ numeric, key: 'host', time: 't' }), (model) =>
      model.updateBatch(past),
    ).save(),
    use(bytes, backend) {
      const detector = ChangePointDetector.load(bytes, { backend, onWarning });
      detector.updateBatch({ ...next, x0: next.x0.map((value) => value + 50) });
      detector.save();
    },
  },
  {
    kind: 'IncidentDetector',
    snapshot: taught(new IncidentDetector({ numeric, key: 'host', time: 't', season: 12 }), (model) =>
      model.updateBatch({ ...past, x0: past.x0.with(319, 1000) }),
    ).save(),
    use(bytes, backend) {
      const detector = IncidentDetector.load(bytes, { backend, onWarning });
      detector.updateBatch({ ...next, x0: next.x0.map((value) => value + 50) });
      JSON.stringify(detector.open);
      detector.save();
    },
  },
  {
    kind: 'mixsift track',
    snapshot: saveRun({
      tracker,
      time: 't',
      id: 'id',
      window: new Window(3, [step(0), step(1)]),
      last: { kind: 'number', value: 1, time: 1, steps: 2 },
    }),
    use(bytes, backend) {
      const run = loadRun(bytes, { backend, onWarning });
      run.window?.add(step(2));
      saveRun(run);
    },
  },
];

const number = fc.oneof(
  fc.double(),
  fc.integer({ min: -2, max: 60 }),
  fc.constantFrom(0.5, 1e6, 1e9, 2 ** 31, 2 ** 53, 1e300, NaN),
);
const place = fc.noBias(fc.nat(1e6));
const junk = fc.oneof(
  number,
  fc.jsonValue({ maxDepth: 1 }),
  fc.constantFrom(undefined, 'x0', [], { toString: 1 }, [{ toString: 1 }]),
);

/** Follows the places down the JSON as far as it goes, and changes what is there. */
function changeField(holder, [place, ...deeper], value) {
  const key = Object.keys(holder)[place % Object.keys(holder).length];
  const old = holder[key];
  if (deeper.length > 0 && typeof old === 'object' && Object.keys(old ?? {}).length > 0)
    changeField(old, deeper, value);
  else if (Array.isArray(old) && place % 3 === 0)
    holder[key] = place % 2 === 0 ? old.slice(1) : [...old, ...old.slice(-1)];
  else holder[key] = structuredClone(value);
}

function changeArray(arrays, which, place, value) {
  const at = which % arrays.length;
  if (value === null) arrays[at] = arrays[at].subarray(1 + (place % 8));
  else arrays[at][place % arrays[at].length] = value;
}

const edit = fc.oneof(
  fc.record({ path: fc.array(place, { minLength: 1, maxLength: 6 }), value: junk }),
  fc.record({ array: place, at: fc.oneof(fc.nat(30), place), value: fc.option(number, { freq: 20 }) }),
);
const model = fc.noBias(fc.nat(MODELS.length - 1));
const backend = fc.constantFrom(...BACKENDS);

property(
  'snapshots',
  'wrong fields and numbers under a valid checksum',
  700,
  model,
  backend,
  fc.array(edit, { minLength: 1, maxLength: 3 }),
  (index, backend, edits) => {
    const { kind, snapshot, use } = MODELS[index];
    const { fields, arrays } = readSnapshot(kind, snapshot);
    for (const { path, array, at, value } of edits) {
      if (path === undefined) changeArray(arrays, array, at, value);
      else changeField(fields, path, value);
    }
    return worksOrRefuses(() => use(writeSnapshot(kind, { fields, arrays }), backend));
  },
);

property(
  'snapshots',
  'damaged bytes, with or without a new checksum',
  200,
  model,
  backend,
  damage,
  fc.boolean(),
  (index, backend, edits, isSigned) => {
    const { snapshot, use } = MODELS[index];
    const bytes = damaged(snapshot, edits);
    if (isSigned)
      createHash('sha256')
        .update(bytes.subarray(0, -32))
        .digest()
        .copy(bytes, bytes.length - 32);
    else if (!bytes.equals(snapshot)) return void expect(() => use(bytes, backend)).toThrow(/snapshot/);
    return worksOrRefuses(() => use(bytes, backend));
  },
);

it.each([MODELS[0], ...PARTS])('refuses an infinity in each array of $kind', ({ kind, snapshot, use }) => {
  for (const at of readSnapshot(kind, snapshot).arrays.keys()) {
    const { fields, arrays } = readSnapshot(kind, snapshot);
    const spoilt = arrays.with(at, arrays[at].with(0, Infinity));
    expect(() => use(writeSnapshot(kind, { fields, arrays: spoilt }))).toThrow(/numbers are wrong/);
  }
});

it.each(BACKENDS)('tracks on from a snapshot in which any one number is huge, on %s', async (backend) => {
  const { kind, snapshot, use } = MODELS.find(({ kind }) => kind === 'ClusterTracker');
  const { fields, arrays } = readSnapshot(kind, snapshot);
  for (const at of arrays[0].keys()) {
    const spoilt = arrays.with(0, arrays[0].with(at, 1e307));
    await worksOrRefuses(() => use(writeSnapshot(kind, { fields, arrays: spoilt }), backend));
  }
});

it('works on each snapshot as it was saved', () => {
  for (const { snapshot, use } of MODELS)
    for (const backend of BACKENDS) expect(() => use(snapshot, backend)).not.toThrow();
});
