// Long loops over rows, as steps.
import { type Call, Pace, type Steps } from './steps.js';

/** A loop that is compiled in the middle of one long call is soon compiled again. */
const MOST_AT_ONCE = 1 << 14;

/** Calls `work` on the main thread for one range of rows after another, each of a millisecond or two. */
export function* inSlices(rows: number, work: (from: number, to: number) => void): Steps<void> {
  const pace = new Pace(1024);
  for (let from = 0; from < rows; ) {
    const to = Math.min(from + Math.min(pace.size, MOST_AT_ONCE), rows);
    pace.time(to - from, () => work(from, to));
    from = to;
    yield from / rows;
  }
}

/** The same for a kernel, which may run in the background. */
export function* inCalls(rows: number, pace: Pace, callFor: (from: number, to: number) => Call): Steps<void> {
  for (let from = 0; from < rows; ) {
    const to = Math.min(from + pace.size, rows);
    yield* pace.call(to - from, callFor(from, to));
    from = to;
    yield from / rows;
  }
}
