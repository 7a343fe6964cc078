import { QUAD_WORDS, type QuadList } from '../../engine/drawing/quad-list.js';
import { createScratch } from '../scratch-canvas.js';

export type CanvasPath = 'compositor' | 'drawImage';

/** Each draws the present frame one way and returns the milliseconds until its pixels were done. */
export interface Trials {
  compositor(): number;
  /** Clears, and draws about this many of the quads, evenly spread. */
  drawImage(quads: number): number;
}

/** The first frames pay for compiling and for copying images, so they are not judged. */
const FIRST_TRIAL = 3;
const FIRST_GAP = 30;
const GAP_GROWTH = 8;
const LEAST_GAP = 5;
const FIRST_SAMPLE = 32;
/** Browsers' clocks are coarse, so a sample must take this many milliseconds to be scaled up. */
const MEASURABLE = 2;
/** A change must save this share of the cost and this many milliseconds, or noise would cause changes. */
const SAVED_SHARE = 0.2;
const SAVED_TIME = 0.2;

/** A rough measure of a frame's work, in small sprites. Only its changes matter. */
export function estimateLoad({ count, floats, width, height }: QuadList): number {
  const stride = Math.ceil(count / 32);
  let area = width * height;
  for (let at = 0; at < count * QUAD_WORDS; at += stride * QUAD_WORDS) {
    area += stride * Math.min(width * height, Math.abs(floats[at] * floats[at + 3] - floats[at + 1] * floats[at + 2]));
  }
  return count + area / 4096;
}

/** Browsers put off the real drawing. Copying a pixel out and reading it makes them do it now. */
export function timeUntilDone({ canvas }: CanvasRenderingContext2D, draw: () => void): number {
  const probe = createScratch(1, 1, false);
  const start = performance.now();
  draw();
  probe?.drawImage(canvas, 0, 0);
  try {
    probe?.getImageData(0, 0, 1, 1);
  } catch {
    // A tainted canvas cannot be read, but the copy has forced most of the work.
  }
  return performance.now() - start;
}

/** Finds out which path is cheaper by trying both: seldom while the load is steady, and soon after it changes. */
export class PathChooser {
  path: CanvasPath = 'compositor';
  /** What the chosen path cost at the last trial, in milliseconds. */
  cost = 0;
  #sinceTrial = 0;
  #gap = FIRST_TRIAL;
  #triedLoad = 0;

  /** Call it once a frame. */
  isDue(load: number): boolean {
    const changed = this.#triedLoad > 0 && (load > 2 * this.#triedLoad || load < this.#triedLoad / 2);
    if (++this.#sinceTrial < (changed ? LEAST_GAP : this.#gap)) return false;
    this.#gap = changed || this.#triedLoad === 0 ? FIRST_GAP : this.#gap * GAP_GROWTH;
    this.#sinceTrial = 0;
    this.#triedLoad = load;
    return true;
  }

  /** The compositor is tried last, so its picture is the one left on the canvas. */
  choose(quads: number, trials: Trials): void {
    const drawImage = this.#estimateDrawImage(quads, trials);
    const costs = { drawImage, compositor: trials.compositor() };
    const other = this.path === 'compositor' ? 'drawImage' : 'compositor';
    if (costs[other] < costs[this.path] * (1 - SAVED_SHARE) - SAVED_TIME) this.path = other;
    this.cost = costs[this.path];
  }

  /** Drawing every quad could take a tenth of a second, so a growing sample of them is drawn. */
  #estimateDrawImage(quads: number, trials: Trials): number {
    // The first call also waits for whatever the browser had left to do.
    trials.drawImage(0);
    const fixed = trials.drawImage(0);
    for (let sample = FIRST_SAMPLE; sample < quads; sample *= 4) {
      const time = trials.drawImage(sample) - fixed;
      // Tried again, since the first time may have gone on making cut-outs.
      if (time >= MEASURABLE) return fixed + (Math.min(time, trials.drawImage(sample) - fixed) * quads) / sample;
    }
    return Math.min(trials.drawImage(quads), trials.drawImage(quads));
  }
}
