// What every method promises.
import fc from 'fast-check';
import { ChangePointDetector } from 'mixsift';
import { describe, expect, it } from 'vitest';
import { errorOf, mapColumns, range, toRecords } from '../support/data.js';
import { changesOf, detect, expectNear, levels, METHODS, series, shift } from './support.js';

const bump = series(240, 1, { columns: 2, shape: shift(4, 80, 160) });

describe.each(METHODS)('%s', (_, options) => {
  it('finds a bump, and labels the return with the first regime', () => {
    const { changePoints, segments } = detect(bump, options);
    expectNear(
      changePoints.map(({ index }) => index),
      [80, 160],
      1,
    );
    expect(segments.map(({ regime }) => regime)).toEqual([0, 1, 0]);
    expect(segments.map(({ start }) => start)).toEqual([0, ...segments.slice(0, -1).map(({ end }) => end)]);
    expect(segments.at(-1).end).toBe(240);
    for (const { saved, range, index } of changePoints) {
      expect(saved).toBeGreaterThan(20 * Math.LN2);
      expect(range[0] <= index && index <= range[1]).toBe(true);
    }
  });

  it('puts a large step on its very row, even where the spread changes too', () => {
    for (const seed of range(6)) {
      const shape = (value, row) => (row < 50 ? value : 30 + 2 * value);
      expect(changesOf(series(100, seed, { shape }), { ...options, count: 1 })).toEqual([50]);
    }
  });

  it('finds no change in noise', () => {
    for (const seed of range(3)) expect(changesOf(series(200, seed), options)).toEqual([]);
  });

  it('finds no change in a constant series, or one too short to split', () => {
    for (const x of [levels([7, 100]), [], [1], [1, 9], [1, 1, 9, 9, 9], [NaN, null]]) {
      expect(changesOf({ x }, { ...options, onWarning() {} })).toEqual([]);
    }
    expect(detect({ x: levels([7, 100]) }, options).segments).toMatchObject([
      { start: 0, end: 100, columns: { x: { level: 7, spread: 0, trend: 0 } } },
    ]);
  });

  it('finds noise-free steps exactly', () => {
    const runs = fc.array(fc.tuple(fc.constantFrom(1e-3, -1, 50), fc.integer({ min: 3, max: 60 })), {
      minLength: 2,
      maxLength: 6,
    });
    const isExact = (jumps) => {
      const sumTo = (i, part) => jumps.slice(0, i + 1).reduce((sum, jump) => sum + jump[part], 0);
      const x = levels(...jumps.map(([, rows], i) => [sumTo(i, 0), rows]));
      expect(changesOf({ x }, options)).toEqual(range(jumps.length - 1).map((i) => sumTo(i, 1)));
    };
    fc.assert(fc.property(runs, isExact), { seed: 1, numRuns: 40 });
  });

  it('takes a single spike for no change, wherever it is', () => {
    for (const [row, size] of [
      [0, 50],
      [70, 8],
      [70, 1e12],
      [149, -50],
    ]) {
      expect(changesOf(series(150, 2, { shape: shift(size, row, row + 1) }), options)).toEqual([]);
      expect(changesOf({ x: levels([1, 150]).with(row, size) }, options)).toEqual([]);
    }
    expect(changesOf({ x: levels([1, 50], [2, 50]).with(20, 2) }, options)).toEqual([50]);
  });

  it('gives the same changes in any units, column order or shape of table', () => {
    const expected = changesOf(bump, options);
    const rescaled = (change) => mapColumns(bump, (values, j) => values.map((value) => change(value, j)));
    const tables = [
      rescaled((value) => value + 1e9),
      rescaled((value, j) => value * (j ? 1e-200 : 1e200)),
      { x1: bump.x1, x0: bump.x0, still: levels([3, 240]) },
      toRecords(bump),
      toRecords(bump).map(Object.values),
    ];
    for (const table of tables) expect(changesOf(table, options)).toEqual(expected);
  });

  it("skips missing values, and still counts the input's rows", () => {
    const x0 = [...bump.x0].map((value, row) => (row < 30 || row % 17 === 0 ? null : value));
    const { changePoints, segments, skippedRows } = detect({ x0, x1: bump.x1 }, options);
    expectNear(
      changePoints.map(({ index }) => index),
      [80, 160],
      1,
    );
    expect(skippedRows).toBe(43);
    expect(segments.reduce((sum, { rows }) => sum + rows, 0)).toBe(240 - 43);
  });

  it('keeps to count, maxChanges and minSize', () => {
    const stairs = series(240, 3, { shape: (value, row) => value + (row >= 60 ? 4 : 0) + (row >= 150 ? 12 : 0) });
    expect(changesOf(stairs, { ...options, maxChanges: 1 })).toEqual([150]);
    expect(changesOf(stairs, { ...options, count: 0 })).toEqual([]);
    expectNear(changesOf(stairs, { ...options, maxChanges: 9 }), [60, 150], 1);
    for (const [count, minSize] of [
      [4, 3],
      [79, 3],
      [2, 80],
      [undefined, 70],
    ]) {
      const { segments } = detect(stairs, { ...options, count, minSize });
      if (count !== undefined) expect(segments.length).toBe(count + 1);
      expect(Math.min(...segments.map(({ rows }) => rows))).toBeGreaterThanOrEqual(minSize);
    }
    expect(errorOf(() => detect(stairs, { ...options, count: 80 }))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringMatching(/at most 79.*240 rows.*count, got 80/),
    });
  });

  it('gives well-formed results for any numbers', () => {
    const value = fc.oneof(fc.constantFrom(0, 1, NaN), fc.double({ min: -1e9, max: 1e9, noNaN: true }));
    const isWellFormed = (rows, minSize) => {
      const { changePoints, segments } = detect(
        { a: rows.map(([a]) => a), b: rows.map(([, b]) => b) },
        { ...options, minSize, onWarning() {} },
      );
      // A column has no level in a segment that lies in one of its gaps.
      const isEmpty = ({ start, end }, j) => rows.slice(start, end).every((row) => Number.isNaN(row[j]));
      const told = segments.map((segment) => ({
        ...segment,
        columns: Object.values(segment.columns).filter((_, j) => !isEmpty(segment, j)),
      }));
      expect(JSON.stringify([changePoints, told])).not.toContain('null');
      expect(changePoints.map(({ index }) => index)).toEqual(segments.slice(1).map(({ start }) => start));
    };
    const tables = fc.array(fc.tuple(value, value), { maxLength: 70, size: 'max' });
    fc.assert(fc.property(tables, fc.constantFrom(1, 3, 8), isWellFormed), { seed: 1, numRuns: 40 });
  });

  it('leaves the input as it was', () => {
    const spiked = series(100, 1, { shape: shift(99, 50, 51) });
    const copy = structuredClone(spiked);
    detect(spiked, options);
    expect(spiked).toEqual(copy);
  });

  it('gives the same result asynchronously, with rising progress', async () => {
    const shares = [];
    const result = await new ChangePointDetector(options).detectAsync(bump, {
      onProgress: ({ share }) => shares.push(share),
    });
    expect(result).toEqual(detect(bump, options));
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('can be stopped part-way', async () => {
    const controller = new AbortController();
    const onProgress = ({ share }) => share > 0 && controller.abort(new Error('enough'));
    const work = new ChangePointDetector(options).detectAsync(series(500_000, 1), {
      signal: controller.signal,
      onProgress,
    });
    await expect(work).rejects.toThrow('enough');
  });
});
