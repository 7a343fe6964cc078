import type { Contestant, Entrant } from './contestant.js';
import { createField, HEIGHT, move, WIDTH, type Workload } from './field.js';
import { checkPick, compare, copyPixels, type Likeness } from './verify.js';

/** Milliseconds from the start of a frame's step. */
export interface Sample {
  readonly main: number;
  readonly done: number;
}

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Reading a pixel back makes the browser finish all the drawing that it has put off. */
function createReadBack(canvas: HTMLCanvasElement): { kind: string; read(): void } {
  const flat = canvas.getContext('2d');
  if (flat) return { kind: 'canvas2d', read: () => flat.getImageData(0, 0, 1, 1) };
  const gl = (canvas.getContext('webgl2') ?? canvas.getContext('webgl')) as WebGLRenderingContext;
  const pixel = new Uint8Array(4);
  return { kind: 'webgl', read: () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel) };
}

/** Times one contestant in its own page. */
class Harness {
  readonly #contestant: Contestant;
  readonly #readBack: ReturnType<typeof createReadBack>;
  readonly #count: number;
  readonly #workload: Workload;
  #steps = 0;
  #picks = 0;

  constructor(contestant: Contestant, count: number, workload: Workload) {
    this.#workload = workload;
    this.#contestant = contestant;
    this.#readBack = createReadBack(contestant.canvas);
    this.#count = count;
  }

  async time(frames: number): Promise<Sample[]> {
    const samples: Sample[] = [];
    while (samples.length < frames) {
      await nextFrame();
      const start = performance.now();
      this.#frame();
      const main = performance.now() - start;
      this.#readBack.read();
      samples.push({ main, done: performance.now() - start });
    }
    return samples;
  }

  /** Times picks at scattered points, each after a step, so that nothing found by one pick can serve the next. */
  async timePicks(count: number): Promise<Sample[]> {
    const { movers } = createField(this.#count, this.#workload);
    for (let step = 0; step < this.#steps; step++) movers.forEach(move);
    const samples: Sample[] = [];
    while (samples.length < count) {
      await this.time(1);
      movers.forEach(move);
      const [x, y] = [(++this.#picks * 337) % WIDTH, (this.#picks * 211) % HEIGHT];
      const start = performance.now();
      const picked = this.#contestant.pick?.(x, y) ?? -1;
      const time = performance.now() - start;
      checkPick(movers, x, y, picked);
      samples.push({ main: time, done: time });
    }
    return samples;
  }

  verify(): Likeness & { kind: string; path?: string } {
    this.#frame();
    const drawn = copyPixels(this.#contestant.canvas);
    const likeness = this.#contestant.compare?.(drawn) ?? compare(drawn, this.#count, this.#workload, this.#steps);
    return { ...likeness, kind: this.#readBack.kind, path: this.#contestant.path?.() };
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

/** Lets the runner start this engine, by calling `window.enter`. */
export function enter(entrant: Entrant): void {
  Object.assign(window, {
    enter: async (variant: string, count: number, workload: Workload = 'sprites') =>
      new Harness(await entrant(createField(count, workload), variant), count, workload),
  });
}
