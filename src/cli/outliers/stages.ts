// Where a run's time goes, for `mixsift bench FILE`. On one thread nothing overlaps, so each moment belongs to one stage.

export const STAGES = ['reading', 'scoring', 'writing'] as const;
export type Stage = (typeof STAGES)[number];

export class StageClock {
  readonly seconds: Record<Stage, number> = { reading: 0, scoring: 0, writing: 0 };
  #stage: Stage = 'reading';
  #since = performance.now();

  /** Ends the stage before. */
  enter(stage: Stage): void {
    const now = performance.now();
    this.seconds[this.#stage] += (now - this.#since) / 1000;
    [this.#stage, this.#since] = [stage, now];
  }
}
