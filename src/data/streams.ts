import type { Transform } from 'node:stream';
import { describe, unexpected } from './errors.js';
import { load } from './package-files.js';

export type Source<Item> = Iterable<Item> | AsyncIterable<Item>;

type Step<Result> = IteratorResult<Result, void>;

const FINISHED: Step<never> = Object.freeze({ value: undefined, done: true });

/** What an async generator that loops over `source` would do, at a third of the cost for each item. */
class Mapping<Item, Result> implements AsyncGenerator<Result, void, undefined> {
  readonly #source: Source<Item>;
  readonly #map: (item: Item, index: number) => Result;
  readonly #isAsync: boolean;
  #iterator: Iterator<Item> | AsyncIterator<Item> | undefined;
  #index = 0;
  #isFinished = false;

  constructor(source: Source<Item>, map: (item: Item, index: number) => Result) {
    [this.#source, this.#map, this.#isAsync] = [source, map, Symbol.asyncIterator in source];
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  readonly #take = (step: IteratorResult<Item>): Step<Result> | Promise<Step<Result>> => {
    this.#isFinished ||= step.done === true;
    if (this.#isFinished) return FINISHED;
    try {
      return { value: this.#map(step.value, this.#index++), done: false };
    } catch (error) {
      return this.throw(error);
    }
  };

  readonly #fail = (error: unknown): Promise<never> => {
    this.#isFinished = true;
    return Promise.reject(error);
  };

  next(): Promise<Step<Result>> {
    if (this.#isFinished) return Promise.resolve(FINISHED);
    try {
      const source = this.#source as Iterable<Item> & AsyncIterable<Item>;
      this.#iterator ??= this.#isAsync ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
      const step = this.#iterator.next();
      return this.#isAsync
        ? Promise.resolve(step).then(this.#take, this.#fail)
        : Promise.resolve(this.#take(step as IteratorResult<Item>));
    } catch (error) {
      return this.#fail(error);
    }
  }

  async return(): Promise<Step<Result>> {
    const wasOpen = !this.#isFinished;
    this.#isFinished = true;
    if (wasOpen) await this.#iterator?.return?.();
    return FINISHED;
  }

  async throw(error: unknown): Promise<never> {
    // As in a loop, a failure to close the source does not hide the first error.
    await this.return().catch(() => {});
    throw error;
  }
}

// Gives it whatever this Node's async iterators have, such as Symbol.asyncDispose.
Object.setPrototypeOf(Mapping.prototype, Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}.prototype)));

/** Maps one item at a time and never reads ahead. Leaving the loop, or an error, closes the source. */
export function mapSource<Item, Result>(
  source: Source<Item>,
  map: (item: Item, index: number) => Result,
): AsyncGenerator<Result, void, undefined> {
  if (typeof source !== 'object' || source === null || !(Symbol.asyncIterator in source || Symbol.iterator in source)) {
    throw unexpected('INVALID_INPUT', 'an iterable, an async iterable or a Readable', 'the source', describe(source));
  }
  return new Mapping(source, map);
}

export function mapTransform<Item>(map: (item: Item, index: number) => unknown): Transform {
  // Importing this would slow every start.
  const streams: typeof import('node:stream') = load('node:stream');
  let index = 0;
  return new streams.Transform({
    objectMode: true,
    transform(item: Item, _encoding, done): void {
      let result: unknown;
      try {
        result = map(item, index++);
      } catch (error) {
        done(error as Error);
        return;
      }
      done(null, result);
    },
  });
}
