import type { Contestant, Entrant } from './contestant.js';
import { createField } from './field.js';
import { compare, copyPixels, type Likeness } from './verify.js';

/** Milliseconds from the start of a frame's step. */
export interface Sample {
  readonly main: number;
  readonly done: number;
}

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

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
  #steps = 0;

  constructor(contestant: Contestant, count: number) {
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

  verify(): Likeness & { kind: string; path?: string } {
    this.#frame();
    const likeness = compare(copyPixels(this.#contestant.canvas), this.#count, this.#steps);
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
    enter: async (variant: string, count: number) => new Harness(await entrant(createField(count), variant), count),
  });
}
