import { withBackdrop } from './bare-canvas.js';
import type { Contestant, ContestantFactory } from './contestant.js';
import { Field } from './field.js';
import { nextFrame, type Sample, type SamplingPeriod, sampleFrames } from './sampling.js';
import { type Comparison, checkPick, compare, copyPixels } from './verify.js';
import { compareEffect } from './verify-effect.js';
import { HEIGHT, PLAIN, WIDTH, type Workload } from './workload.js';

const PIXEL = new Uint8Array(4);

/** Reads a pixel back, which makes the browser finish all deferred drawing. Returns the kind of context. */
function readBack(canvas: HTMLCanvasElement): string {
  if (canvas.getContext('2d')?.getImageData(0, 0, 1, 1)) return 'canvas2d';
  const gl = (canvas.getContext('webgl2') ?? canvas.getContext('webgl')) as WebGLRenderingContext;
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, PIXEL);
  return 'webgl';
}

/** Times one contestant in its own page. */
class Harness {
  readonly #contestant: Contestant;
  readonly #count: number;
  readonly #workload: Workload;
  #steps = 0;
  #picks = 0;

  constructor(contestant: Contestant, count: number, workload: Workload) {
    this.#workload = workload;
    this.#contestant = contestant;
    this.#count = count;
  }

  time(period: SamplingPeriod): Promise<Sample[]> {
    return sampleFrames(period, () => {
      const start = performance.now();
      this.#frame();
      const main = performance.now() - start;
      readBack(this.#contestant.canvas);
      return { main, done: performance.now() - start };
    });
  }

  /** Times picks at scattered points, each after a step, so that no pick can reuse the work of the previous one. */
  timePicks(period: SamplingPeriod): Promise<Sample[]> {
    const field = new Field(this.#count, this.#workload);
    for (let step = 0; step < this.#steps; step++) field.step();
    return sampleFrames(period, () => {
      this.#frame();
      readBack(this.#contestant.canvas);
      field.step();
      const [x, y] = [(++this.#picks * 337) % WIDTH, (this.#picks * 211) % HEIGHT];
      const start = performance.now();
      const picked = this.#contestant.pick?.(x, y) ?? -1;
      const time = performance.now() - start;
      checkPick(field.movers, x, y, picked);
      return { main: time, done: time };
    });
  }

  verify(): Comparison & { kind: string; path?: string } {
    this.#frame();
    const { canvas } = this.#contestant;
    const { width, height, pixelRatio } = this.#workload;
    const [found, wanted] = [`${canvas.width}x${canvas.height}`, `${width * pixelRatio}x${height * pixelRatio}`];
    if (found !== wanted) throw new Error(`the contestant's canvas is ${found}, not ${wanted}`);
    const drawn = copyPixels(canvas);
    const compareField = this.#workload.effect === 'none' ? compare : compareEffect;
    const comparison =
      this.#contestant.compare?.(drawn) ?? compareField(drawn, this.#count, this.#workload, this.#steps);
    return { ...comparison, kind: readBack(canvas), path: this.#contestant.path?.() };
  }

  /** Runs frames with no read-back, which would allocate. */
  async run(frames: number): Promise<void> {
    for (let frame = 0; frame < frames; frame++) {
      await nextFrame();
      this.#frame();
    }
  }

  #frame(): void {
    this.#contestant.frame();
    this.#steps++;
  }
}

/**
 * Lets the runner start this engine, by calling `window.enter`. An engine gets its backdrop as one finished image,
 * unless `cachesItself` is set.
 */
export function enter(createContestant: ContestantFactory, { cachesItself = false } = {}): void {
  const start = async (variant: string, count: number, changes: Partial<Workload>): Promise<Harness> => {
    // The runner's pages are cross-origin isolated to get a precise clock. Most games are not, so they draw on one
    // thread.
    if (variant !== 'two threads') Object.defineProperty(window, 'crossOriginIsolated', { value: false });
    const workload = { ...PLAIN, ...changes };
    const field = new Field(count, workload);
    const isPainted = workload.isCached && !cachesItself;
    return new Harness(await createContestant(isPainted ? withBackdrop(field) : field, variant), count, workload);
  };
  Object.assign(window, { enter: start });
}
