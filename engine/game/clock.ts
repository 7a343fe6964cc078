// Sixty frames of 1/60 s do not add up to exactly 1, so this fraction of a step is tolerated as rounding error.
const EPSILON = 1e-6;

/** A fixed-timestep accumulator. It converts real time to whole steps, and keeps the remainder. */
export class Clock {
  timeScale = 1;
  readonly #stepRate: number;
  readonly #maxSteps: number;
  #accumulator = 0;

  constructor(stepRate: number, maxSteps: number) {
    this.#stepRate = stepRate;
    this.#maxSteps = maxSteps;
  }

  /** The fraction of the next step that has elapsed, from 0 to 1. */
  get progress(): number {
    return Math.max(0, this.#accumulator);
  }

  /**
   * Returns the number of steps to run. Time beyond the cap is dropped, so the game does not catch up after a stall.
   */
  advance(seconds: number): number {
    this.#accumulator += Math.min(seconds * this.#stepRate, this.#maxSteps) * this.timeScale;
    const steps = Math.floor(this.#accumulator + EPSILON);
    this.#accumulator -= steps;
    return steps;
  }
}
