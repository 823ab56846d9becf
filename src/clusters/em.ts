// Expectation and maximisation, in turn, until they gain nothing.
import type { Steps } from '../data/steps.js';
import type { Kernels } from '../kernels/kernels.js';
import { type Component, maximise } from './component.js';
import type { FittingFrame } from './frame.js';
import { COSTLY_COLUMNS } from './matrix.js';
import { Passes } from './passes.js';
import type { RowSet } from './row-set.js';
import { nextFreedom, thickenTails, thinTails } from './tails.js';

export interface Schedule {
  /** Gives each row wholly to its likeliest component. */
  hard: boolean;
  iterations: number;
  /** Stops when an iteration changes the log-likelihood by less than this many nats. */
  leastGain: number;
  /** Drops a component that has no more rows than this. */
  tooFew?: number | undefined;
}

export interface Run {
  components: Component[];
  /** Of the components as they were before the last maximisation. */
  logLikelihood: number;
  sums: Float64Array;
  iterations: number;
  converged: boolean;
}

/** Enough for a component to settle on its rows before its tails are judged. */
const ITERATIONS_BEFORE_TAILS = 4;

export class Em extends Passes {
  constructor(
    kernels: Kernels,
    override readonly frame: FittingFrame,
    threads: number,
  ) {
    super(kernels, frame, threads);
  }

  *run(rows: RowSet, start: Component[], { hard, iterations, leastGain, tooFew = -1 }: Schedule): Steps<Run> {
    let components = start;
    let before = -Infinity;
    for (let iteration = 1; ; iteration++) {
      const sums = yield* this.expect(rows, components, hard);
      components = yield* this.#maximise(components, sums, hard);
      const kept = withoutSmall(components, tooFew);
      const converged = Math.abs(sums[0] - before) < leastGain;
      if (kept.length < components.length) [components, before] = [kept, -Infinity];
      else if (converged || iteration >= iterations) {
        return { components, logLikelihood: sums[0], sums, iterations: iteration, converged };
      } else before = sums[0];
    }
  }

  *#maximise(components: readonly Component[], sums: Float64Array, hard: boolean): Steps<Component[]> {
    const next: Component[] = [];
    for (const [k, old] of components.entries()) {
      const own = this.sumsOf(sums, k);
      const component = yield* maximise(old, own, this.at, this.frame);
      // Hard assignment cuts the tails off.
      if (old.freedom > 0 && !old.isNet && !hard) component.freedom = nextFreedom(old.freedom, own, this.at);
      next.push(component);
      if (this.at.d >= COSTLY_COLUMNS) yield;
    }
    return next;
  }

  /** A soft run in which each component takes heavy tails if they pay for themselves. */
  *runWithTails(rows: RowSet, start: Component[], schedule: Schedule): Steps<Run> {
    const first = Math.min(ITERATIONS_BEFORE_TAILS, schedule.iterations);
    let run = yield* this.run(rows, start, { ...schedule, iterations: first });
    for (const change of [thickenTails, thickenTails, thinTails]) {
      const { components, sums, iterations, converged } = run;
      const changed = components.map((component, k) => change(component, this.sumsOf(sums, k), this.at));
      if (iterations >= schedule.iterations) break;
      if (converged && changed.every((component, k) => component === components[k])) continue;
      run = yield* this.run(rows, changed, { ...schedule, iterations: schedule.iterations - iterations });
      run.iterations += iterations;
    }
    return run;
  }
}

/** The largest stays, however small. */
function withoutSmall(components: Component[], tooFew: number): Component[] {
  const largest = Math.max(...components.map(({ count, isNet }) => (isNet ? 0 : count)));
  return components.filter(({ count, isNet }) => isNet || count > tooFew || count === largest);
}
