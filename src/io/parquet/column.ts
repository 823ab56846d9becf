// One top-level column of a row group, by ranges of rows.
import type { ColumnMetaData, SchemaTree } from 'hyparquet';
import type { TypedKernels } from '../../kernels/typed-kernels.js';
import { unsupported } from '../file-error.js';
import type { Input } from '../input.js';
import { borrowArray, giveBack } from '../pool.js';
import { isIndexed, joinStored, rowsIn, type Stored, sliceStored, valuesIn } from '../stored.js';
import { converted, mapValues, type Value } from '../values.js';
import type { Page } from './page-body.js';
import { readPages } from './pages.js';
import { nestedReading } from './read-schema.js';

/** From the root to each leaf below the path's end. */
export function leafPaths(path: SchemaTree[]): SchemaTree[][] {
  const { children } = path[path.length - 1];
  return children.length === 0 ? [path] : children.flatMap((child) => leafPaths([...path, child]));
}

/** As the kernel of that name. */
function spread(dense: Uint32Array, words: number, present: Uint8Array, gap: number, values: Uint32Array): void {
  for (let i = 0, used = 0; i < present.length; i++) {
    for (let k = 0; k < words; k++) values[words * i + k] = present[i] === 0 ? gap : dense[used++];
  }
}

function withGaps({ length, definitions, values: stored }: Page, kernels: TypedKernels | undefined): Stored {
  if (rowsIn(stored) === length) return stored;
  const spreadOut = kernels?.spread ?? spread;
  if (isIndexed(stored)) {
    const { dictionary, indexes: dense } = stored;
    const indexes = borrowArray(Uint32Array, length);
    spreadOut(dense, 1, definitions, dictionary.values.length, indexes);
    giveBack(dense);
    return { dictionary, indexes };
  }
  const dense = stored.values;
  if (!Array.isArray(dense)) {
    // Every typed array that a page gives has one word or two for a value.
    const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT } = dense as Uint32Array;
    const values = new (dense.constructor as Uint32ArrayConstructor)(length);
    const words = new Uint32Array(buffer, byteOffset, byteLength / 4);
    spreadOut(words, BYTES_PER_ELEMENT / 4, definitions, 0, new Uint32Array(values.buffer));
    return { values, present: definitions };
  }
  const values = new Array<Value>(length);
  for (let i = 0, used = 0; i < length; i++) values[i] = definitions[i] === 0 ? null : dense[used++];
  return { values };
}

/** Puts one leaf's values into each row's tree, as far down as their definition levels reach. */
function placeLeaf(trees: Value[][], pages: Iterable<Page>, path: SchemaTree[]): void {
  const steps = path.slice(1).map((node, depth) => ({
    slot: depth === 0 ? 0 : path[depth].children.indexOf(node),
    repetition: node.element.repetition_type,
    isLeaf: node.children.length === 0,
  }));
  const indexes = Array<number>(path.length).fill(-1);
  for (const { length, definitions, repetitions, values: stored } of pages) {
    const values = valuesIn(stored);
    for (let i = 0, used = 0; i < length; i++) {
      const level = repetitions[i] ?? 0;
      indexes.fill(0, level + 1)[level]++;
      let [holder, defined, repeated] = [trees[indexes[0]], definitions[i] ?? Infinity, 0];
      for (const { slot, repetition, isLeaf } of steps) {
        if (repetition === 'REPEATED') holder[slot] ??= [];
        if (repetition !== 'REQUIRED' && defined-- === 0) break;
        const [list, at] = repetition === 'REPEATED' ? [holder[slot] as Value[], indexes[++repeated]] : [holder, slot];
        if (list !== holder && at > list.length) throw new Error('a list goes on before it has begun');
        list[at] = isLeaf ? values[used++] : (list[at] ?? []);
        holder = list[at] as Value[];
      }
    }
  }
  if (indexes[0] + 1 !== trees.length) throw new Error('a column has the wrong number of rows');
}

export class ColumnReader {
  #parts: Iterator<Stored> | undefined;
  #part: Stored = { values: [] };
  #partStart = 0;

  /** @param chunks One for each of the `leaves`. */
  constructor(
    readonly input: Input,
    readonly rows: number,
    readonly leaves: readonly SchemaTree[][],
    readonly chunks: readonly ColumnMetaData[],
    readonly kernels: TypedKernels | undefined,
  ) {}

  *#decode(): Generator<Stored> {
    const { input, leaves, chunks } = this;
    const pagesOf = (k: number): Iterable<Page> => readPages(input, chunks[k], leaves[k], this.kernels);
    const [, node] = leaves[0];
    if (node.children.length === 0 && node.element.repetition_type !== 'REPEATED') {
      for (const page of pagesOf(0)) {
        const stored = withGaps(page, this.kernels);
        if (isIndexed(stored) || stored.present === undefined) giveBack(page.definitions);
        yield stored;
      }
      return;
    }
    if (this.rows > 1 << 25) throw unsupported('a nested column has over 33 million rows in one row group');
    const trees = Array.from({ length: this.rows }, (): Value[] => []);
    for (const [k, path] of leaves.entries()) placeLeaf(trees, pagesOf(k), path);
    const [, convert] = nestedReading(node);
    yield { values: mapValues(trees, (tree) => converted((tree as Value[])[0], convert)) };
  }

  /** Going back means starting again, so callers mostly go forward. */
  read(from: number, to: number): Stored {
    if (this.#parts === undefined || from < this.#partStart)
      [this.#parts, this.#part, this.#partStart] = [this.#decode(), { values: [] }, 0];
    const slices: Stored[] = [];
    for (;;) {
      const [start, end] = [this.#partStart, this.#partStart + rowsIn(this.#part)];
      if (from < end) slices.push(sliceStored(this.#part, Math.max(from - start, 0), to - start));
      if (to <= end) return joinStored(slices);
      const next = this.#parts.next();
      if (next.done) throw new Error('a column has fewer values than its row group has rows');
      [this.#part, this.#partStart] = [next.value, end];
    }
  }
}
