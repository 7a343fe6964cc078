// The loading race: small images from a server on loopback. Each image has one colour, which encodes its number.
import type { Sample, SamplingPeriod } from './sampling.js';
import type { Comparison } from './verify.js';

/** A browser's connection limit for one HTTP/1.1 server. It also limits a library that sets no limit itself. */
export const CONNECTIONS = 6;

export interface Loaded {
  readonly images: readonly CanvasImageSource[];
  free(): unknown;
}

type Load = (urls: readonly string[]) => Promise<Loaded>;

class LoadingHarness {
  readonly #load: Load;
  readonly #count: number;
  readonly #context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  #round = 0;
  #wrong = 0;

  constructor(load: Load, count: number) {
    this.#load = load;
    this.#count = this.#context.canvas.width = count;
  }

  /** `main` ends when the library says that it is complete, and `done` when each image has been drawn once. */
  async time({ frames: rounds }: SamplingPeriod): Promise<Sample[]> {
    const samples: Sample[] = [];
    while (samples.length < rounds) {
      const round = `${performance.timeOrigin}-${this.#round++}`;
      const urls = Array.from({ length: this.#count }, (_, index) => `images/${round}/${index}.png`);
      this.#context.clearRect(0, 0, this.#count, 1);
      const start = performance.now();
      const { images, free } = await this.#load(urls);
      const main = performance.now() - start;
      for (const [index, image] of images.entries()) this.#context.drawImage(image, 4, 4, 1, 1, index, 0, 1, 1);
      const { data } = this.#context.getImageData(0, 0, this.#count, 1);
      samples.push({ main, done: performance.now() - start });
      this.#wrong += urls.filter(
        (_, at) => data[4 * at] * 256 + data[4 * at + 1] !== at || data[4 * at + 3] !== 255,
      ).length;
      await free();
    }
    return samples;
  }

  /** Counts the wrong images. There must be none. */
  verify(): Comparison {
    return { right: this.#wrong, wrong: 1 };
  }
}

/** Lets the runner start this library, by calling `window.enter`. */
export function enterLoading(createContestant: (variant: string) => Load): void {
  Object.assign(window, {
    enter: (variant: string, count: number) => new LoadingHarness(createContestant(variant), count),
  });
}
