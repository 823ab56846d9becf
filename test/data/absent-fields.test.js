import { ChangePointDetector, GaussianMixture, IncidentDetector, OutlierDetector } from 'mixsift';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { range } from '../support/data.js';

const records = range(150).map((i) => ({ total: Math.sin(i * i), host: `h${i % 2}`, at: i }));

async function warningsOf(run) {
  const emitted = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  await run();
  return emitted.mock.calls.filter(([, { code }]) => code === 'MIXSIFT_ABSENT_FIELD').map(([message]) => message);
}
afterEach(() => vi.restoreAllMocks());

const each = (call) => (detector) => records.map((record) => detector[call](record));
const whole = (call) => (detector) => detector[call](records);
const streamed = async (detector) => {
  for await (const _ of detector.stream(records));
};
const onLine = { update: each('update'), updateBatch: whole('updateBatch'), stream: streamed };
const others = Object.fromEntries(
  ['fit', 'scoreBatch', 'updateBatchAsync', 'detect', 'detectAsync'].map((call) => [call, whole(call)]),
);

describe.each([
  ['OutlierDetector', OutlierDetector, { ...onLine, ...others, score: each('score') }],
  ['ChangePointDetector', ChangePointDetector, onLine],
  ['IncidentDetector', IncidentDetector, onLine],
])('%s', (_, Detector, calls) => {
  it.each(Object.entries(calls))('warns once in %s of a misspelt column or key', async (_, call) => {
    expect(await warningsOf(() => call(new Detector({ numeric: ['totl'], key: 'hots' })))).toEqual([
      expect.stringMatching(/"totl" is absent.*did you mean "total"\?/),
      expect.stringMatching(/"hots" is absent.*did you mean "host"\?/),
    ]);
  });
});

it('waits a hundred records for a field that resembles no other, and takes null as present', async () => {
  const detector = new OutlierDetector({ numeric: ['total', 'refund', 'coupon'] });
  expect(await warningsOf(() => detector.fit(records.slice(0, 98)).update({ total: 1, coupon: null }))).toEqual([]);
  expect(await warningsOf(() => detector.update(records[0]))).toEqual([
    'mixsift: field "refund" is absent from the first 100 records, and counts as missing.',
  ]);
});

it('warns when a mixture labels records that lack its column', () => {
  const onWarning = vi.fn();
  new GaussianMixture({ numeric: ['total'], onWarning }).fit(records).predict([{ Total: 1 }]);
  expect(onWarning.mock.calls).toEqual([
    [{ code: 'MIXSIFT_ABSENT_FIELD', message: expect.stringContaining('did you mean "Total"') }],
  ]);
});
