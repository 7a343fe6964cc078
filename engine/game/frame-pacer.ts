// Browsers reduce the precision of their clocks, so a frame may seem this many seconds early.
const JITTER = 0.002;
/** The frame rate is averaged over this many seconds. */
const FPS_WINDOW = 0.5;

/** Limits the frame rate by skipping some of the host's frames, and measures the resulting rate. */
export class FramePacer {
  maxFps = Infinity;
  fps = 0;
  #last: number | undefined;
  #nextDue = 0;
  #frames = 0;
  #seconds = 0;

  setCap(maxFps: number): void {
    this.maxFps = maxFps;
    this.#nextDue = 0;
  }

  /** Forgets the last frame, so that the time spent paused is not counted. */
  reset(): void {
    this.#last = undefined;
    this.#nextDue = this.#frames = this.#seconds = this.fps = 0;
  }

  /** Returns the seconds since the last frame that was used, or undefined if the cap says to skip this one. */
  admit(now: number): number | undefined {
    if (now < this.#nextDue - JITTER) return undefined;
    // Counting from when the frame was due keeps the average right for a cap that does not divide the screen's rate.
    const interval = 1 / this.maxFps;
    this.#nextDue = (this.#last === undefined || now - this.#nextDue > interval ? now : this.#nextDue) + interval;

    const elapsed = Math.max(0, now - (this.#last ?? now));
    if (this.#last !== undefined) this.#measure(elapsed);
    this.#last = now;
    return elapsed;
  }

  #measure(elapsed: number): void {
    this.#frames++;
    this.#seconds += elapsed;
    if (this.#seconds < FPS_WINDOW) return;
    this.fps = this.#frames / this.#seconds;
    this.#frames = this.#seconds = 0;
  }
}
