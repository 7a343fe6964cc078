// Sixty frames of 1/60 s do not add up to exactly 1. This much of a step is forgiven.
const SLACK = 1e-6;

/** Turns real time into whole steps, and keeps what is left over. */
export class Clock {
  timeScale = 1;
  readonly #stepRate: number;
  readonly #mostSteps: number;
  #owed = 0;

  constructor(stepRate: number, mostSteps: number) {
    this.#stepRate = stepRate;
    this.#mostSteps = mostSteps;
  }

  /** How far the next step has come, from 0 to 1. */
  get progress(): number {
    return Math.max(0, this.#owed);
  }

  /** Returns the steps that are due. Time beyond the cap is dropped, so a stall is never made up for. */
  advance(seconds: number): number {
    this.#owed += Math.min(seconds * this.#stepRate, this.#mostSteps) * this.timeScale;
    const steps = Math.floor(this.#owed + SLACK);
    this.#owed -= steps;
    return steps;
  }
}
