// Lets the stages of a command run at once. Results and errors keep their order, and only a few blocks are in hand.
import { setImmediate } from 'node:timers/promises';
import type { Destination, Output, Written } from './output.js';

/** Node runs four calls in the background, so more blocks in a stage would only wait. */
const MOST_IN_HAND = 4;

/** A failure is met when its turn comes, if that ever does. */
function quietly<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => {});
  return promise;
}

/** Starts `work` on each item, in order, before its result is asked for; with one thread, only then. */
export async function* overlapped<Item, Result>(
  items: AsyncIterable<Item>,
  threads: number,
  work: (item: Item) => Result | Promise<Result>,
): AsyncGenerator<Result> {
  if (threads === 1) {
    for await (const item of items) yield work(item);
    return;
  }
  const iterator = items[Symbol.asyncIterator]();
  const start = async (): Promise<[Result] | undefined> => {
    const next = await iterator.next();
    return next.done ? undefined : [await work(next.value)];
  };
  const started = Array.from({ length: Math.min(threads, MOST_IN_HAND) }, () => quietly(start()));
  try {
    for (let next = await started.shift(); next !== undefined; next = await started.shift()) {
      started.push(quietly(start()));
      // Only between turns of the event loop does what ended in the background lead to more.
      await setImmediate();
      yield next[0];
    }
  } finally {
    // Not awaited: a read from a silent pipe may be ahead of it.
    if (iterator.return !== undefined) quietly(iterator.return());
  }
}

/** Takes bytes that are still being made, and writes them in the background. */
export class OverlappedOutput implements Output {
  /** Each follows the one before, and so fails if that did. A failure stays in the list. */
  readonly #writes: Promise<void>[] = [];

  constructor(
    readonly output: Destination,
    readonly threads: number,
  ) {}

  /** At once if it can, so that a writer which copies a large part of a file need not hold all of it. */
  write(bytes: Uint8Array, written?: Written): void {
    if (this.#writes.length === 0) this.output.write(bytes, written);
    else this.writeLater(Promise.resolve(bytes), written);
  }

  writeLater(bytes: Promise<Uint8Array>, written?: Written): void {
    const write = async (before: Promise<void> | undefined, ready: Promise<Uint8Array>): Promise<void> => {
      await before;
      await this.output.writeAsync(await ready, written);
      this.#writes.shift();
    };
    this.#writes.push(quietly(write(this.#writes.at(-1), quietly(bytes))));
  }

  async drain(): Promise<void> {
    while (this.#writes.length > Math.min(this.threads, MOST_IN_HAND)) await this.#writes[0];
    if (this.#writes.length === 0) await this.output.drain();
  }

  /** Resolves once all is written. */
  async flush(): Promise<void> {
    await this.#writes.at(-1);
  }
}
