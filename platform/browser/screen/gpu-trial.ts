/** In milliseconds. Drawing that takes longer leaves too little of a 60 Hz frame for the game. */
const BUDGET = 12;
const OVER_BUDGET_FOR = 1500;
const TRIAL_FOR = 1000;
/** A new renderer's first frames pay for compiling and uploading. */
const FRAMES_UNJUDGED = 3;
const LEAST_FRAMES = 4;
/** A longer gap between frames is a pause or a still picture, and says nothing of speed. */
const LONGEST_FRAME = 1000;
const NEEDED_GAIN = 1.15;

export type Verdict = 'carry on' | 'try the GPU' | 'go back';

/** Decides, once in a game's life, whether a GPU does better than a Canvas2D that cannot keep up. */
export class GpuTrial {
  #phase: 'watching' | 'asked' | 'trying' | 'over' = 'watching';
  #last = -Infinity;
  #frames = 0;
  #time = 0;
  #frameTimeBefore = 0;

  /** Takes the time at which a frame was drawn, and what drawing it cost. */
  observe(now: number, cost: number): Verdict {
    const gap = now - this.#last;
    this.#last = now;
    if (this.#phase === 'watching') return this.#watch(gap, cost);
    return this.#phase === 'trying' ? this.#judge(gap) : 'carry on';
  }

  /** Call it once WebGL is drawing. */
  begin(): void {
    this.#phase = 'trying';
    this.#frames = -FRAMES_UNJUDGED;
    this.#time = 0;
  }

  end(): void {
    this.#phase = 'over';
  }

  #watch(gap: number, cost: number): Verdict {
    const struggling = cost > BUDGET && gap < LONGEST_FRAME;
    this.#frames = struggling ? this.#frames + 1 : 0;
    this.#time = struggling ? this.#time + gap : 0;
    if (this.#time < OVER_BUDGET_FOR || this.#frames < LEAST_FRAMES) return 'carry on';
    this.#frameTimeBefore = this.#time / this.#frames;
    this.#phase = 'asked';
    return 'try the GPU';
  }

  #judge(gap: number): Verdict {
    if (++this.#frames > 0) this.#time += Math.min(gap, LONGEST_FRAME);
    if (this.#time < TRIAL_FOR || this.#frames < LEAST_FRAMES) return 'carry on';
    this.#phase = 'over';
    return (this.#time / this.#frames) * NEEDED_GAIN < this.#frameTimeBefore ? 'carry on' : 'go back';
  }
}
