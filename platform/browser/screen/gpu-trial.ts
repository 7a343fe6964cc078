/** All times here are in milliseconds. Drawing for longer than this leaves too little of a 60 Hz frame for the game. */
const DRAW_BUDGET = 12;
const OVER_BUDGET_DURATION = 1500;
const TRIAL_DURATION = 1000;
/** A new renderer's first frames also compile shaders and upload images, so they are not measured. */
const WARM_UP_FRAMES = 3;
const MIN_FRAMES = 4;
/** A longer time between frames means a pause or an unchanged scene, and says nothing about speed. */
const MAX_FRAME_TIME = 1000;
const MIN_SPEEDUP = 1.15;

export type Verdict = 'stay' | 'try-webgl' | 'revert';

/** When Canvas2D cannot keep up, this decides whether WebGL is faster. A game runs the trial at most once. */
export class GpuTrial {
  #phase: 'watching' | 'requested' | 'trying' | 'finished' = 'watching';
  #lastFrameAt = -Infinity;
  #frames = 0;
  #time = 0;
  #frameTimeBefore = 0;

  /** Records a frame. `now` is the time at which the frame was drawn, and `cost` is the time that drawing took. */
  observe(now: number, cost: number): Verdict {
    const frameTime = now - this.#lastFrameAt;
    this.#lastFrameAt = now;
    if (this.#phase === 'watching') return this.#watch(frameTime, cost);
    return this.#phase === 'trying' ? this.#evaluate(frameTime) : 'stay';
  }

  /** Call this when WebGL has started to draw. */
  begin(): void {
    this.#phase = 'trying';
    this.#frames = -WARM_UP_FRAMES;
    this.#time = 0;
  }

  end(): void {
    this.#phase = 'finished';
  }

  #watch(frameTime: number, cost: number): Verdict {
    const isOverBudget = cost > DRAW_BUDGET && frameTime < MAX_FRAME_TIME;
    this.#frames = isOverBudget ? this.#frames + 1 : 0;
    this.#time = isOverBudget ? this.#time + frameTime : 0;
    if (this.#time < OVER_BUDGET_DURATION || this.#frames < MIN_FRAMES) return 'stay';
    this.#frameTimeBefore = this.#time / this.#frames;
    this.#phase = 'requested';
    return 'try-webgl';
  }

  #evaluate(frameTime: number): Verdict {
    if (++this.#frames > 0) this.#time += Math.min(frameTime, MAX_FRAME_TIME);
    if (this.#time < TRIAL_DURATION || this.#frames < MIN_FRAMES) return 'stay';
    this.#phase = 'finished';
    return (this.#time / this.#frames) * MIN_SPEEDUP < this.#frameTimeBefore ? 'stay' : 'revert';
  }
}
