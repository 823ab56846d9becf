// Long work is written once, as a generator that yields between short kernel calls. These run it with or without pauses.
import { describe, MixsiftError } from './errors.js';
import { isObject, OptionReader } from './options.js';
import { isList } from './table.js';

/** The share done, where it is known; or in an async call, work in the background that must end before the next step. */
type Pause = number | undefined | Promise<void>;

/** Each stretch between two pauses should take about a millisecond. */
export type Steps<Result> = Generator<Pause, Result, undefined>;

/** A kernel call. A native one can also run off the main thread, if no user's code can reach its arrays. */
export interface Call {
  run(): void;
  inBackground?: (() => Promise<void>) | undefined;
}

export interface AsyncOptions {
  /** Stops the work: the promise is rejected with the signal's reason, and the model is left as it was. */
  signal?: AbortSignal | undefined;
  /** Called now and then. `share` rises to 1, and is an estimate before that. */
  onProgress?: ((progress: { share: number }) => void) | undefined;
}

const TURN_MILLISECONDS = 1;
const STEP_MILLISECONDS = { inTurn: 1, inBackground: 20, otherwise: 40 };
let isInTurn = false;

/** Whether the step being taken is an async call's, so that the caller's code may run before the next. */
export const isAsyncCall = (): boolean => isInTurn;

/** Sizes pieces of work by the clock: short in an async call, and long otherwise. No result may depend on the sizes. */
export class Pace {
  #aMillisecond: number;
  readonly #least: number;

  /**
   * @param first Work that is surely short.
   * @param leavesLoopFree Whether the pieces run in the background, and so need only be short enough to stop soon.
   */
  constructor(
    first: number,
    readonly leavesLoopFree = false,
  ) {
    this.#aMillisecond = first / STEP_MILLISECONDS.inTurn;
    // A background call's time includes its wait for the event loop. On a busy one the pieces would shrink to nothing.
    this.#least = leavesLoopFree ? this.#aMillisecond : 0;
  }

  get size(): number {
    const place = !isInTurn ? 'otherwise' : this.leavesLoopFree ? 'inBackground' : 'inTurn';
    return Math.ceil(this.#aMillisecond * STEP_MILLISECONDS[place]);
  }

  time<Result>(size: number, work: () => Result): Result {
    const started = performance.now();
    const result = work();
    this.#record(size, performance.now() - started);
    return result;
  }

  /** As `time`, in the background where it can be. */
  *call(size: number, call: Call): Steps<void> {
    const started = performance.now();
    yield* called(call);
    this.#record(size, performance.now() - started);
  }

  #record(size: number, took: number): void {
    // A small piece is mostly overhead, and says little of a full one.
    if (2 * size >= this.size || took > STEP_MILLISECONDS.inTurn) {
      this.#aMillisecond = Math.max(Math.min(size / took, 2 * this.#aMillisecond), this.#least);
    }
  }
}

export function* called({ run, inBackground }: Call): Steps<void> {
  if (isInTurn && inBackground !== undefined) yield inBackground();
  else run();
}

/** A step may run the caller's code, such as `onWarning`, and that may make a call of the other kind. */
function within<Result>(isTurn: boolean, work: () => Result): Result {
  const outer = isInTurn;
  isInTurn = isTurn;
  try {
    return work();
  } finally {
    isInTurn = outer;
  }
}

export function runSteps<Result>(steps: Steps<Result>): Result {
  if (isInTurn) return within(false, () => runSteps(steps));
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** Gives the event loop a turn every millisecond or so. The last step is taken only if the signal is still quiet. */
export async function runStepsAsync<Result>(steps: Steps<Result>, options: unknown = {}): Promise<Result> {
  const reader = new OptionReader(options, ['signal', 'onProgress']);
  const signal = reader.read<AbortSignal>('signal', 'an AbortSignal', (value) => value instanceof AbortSignal);
  const onProgress = reader.read<AsyncOptions['onProgress']>('onProgress', 'a function', (value) => {
    return typeof value === 'function';
  });
  for (let share = 0; ; await new Promise(setImmediate)) {
    onProgress?.({ share });
    signal?.throwIfAborted();
    const end = performance.now() + TURN_MILLISECONDS;
    do {
      const next = within(true, () => steps.next());
      if (next.done) {
        onProgress?.({ share: 1 });
        return next.value;
      }
      if (typeof next.value === 'object') {
        await next.value;
        break;
      }
      share = Math.min(Math.max(share, next.value ?? 0), 0.999);
    } while (performance.now() < end);
  }
}

/** An array that is transferred, or cut, between two steps would otherwise give a puzzling error or none. */
export function* watching<Result>(table: unknown, steps: Steps<Result>): Steps<Result> {
  if (!isInTurn) return yield* steps;
  const parts: [string, unknown][] = isObject(table) && !isList(table) ? Object.entries(table) : [['', table]];
  const lists = parts.flatMap(([name, list]) => (isList(list) ? [{ name, list, length: list.length }] : []));
  for (;;) {
    const changed = lists.find(({ list, length }) => list.length !== length);
    if (changed !== undefined) {
      const what = changed.name === '' ? 'the table' : `column ${describe(changed.name)}`;
      throw new MixsiftError('INVALID_INPUT', `${what} was transferred or resized while it was in use`, {
        column: changed.name || undefined,
      });
    }
    const next = steps.next();
    if (next.done) return next.value;
    yield next.value;
  }
}

/** Runs `steps` as the part of a larger job that lies between the shares `from` and `to`. */
export function* between<Result>(from: number, to: number, steps: Steps<Result>): Steps<Result> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    yield typeof next.value === 'object' ? next.value : from + (to - from) * (next.value ?? 0);
  }
}
