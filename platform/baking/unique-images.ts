import { Hasher } from '../../engine/ecs/hasher.js';

/** The image of a baked frame. On a host with no canvas, it has only a size. */
export interface BakedImage {
  readonly width: number;
  readonly height: number;
  readonly canvas: HTMLCanvasElement | undefined;
}

/** Returns the pixels, or undefined if there is no canvas or a cross-origin image has tainted it. */
function readWords({ canvas, width, height }: BakedImage): Int32Array | undefined {
  try {
    const pixels = canvas?.getContext('2d')?.getImageData(0, 0, width, height);
    return pixels && new Int32Array(pixels.data.buffer);
  } catch {
    return undefined;
  }
}

/** Deduplicates the images of an atlas's frames, so that identical frames share one rectangle of a page. */
export class UniqueImages {
  readonly all: BakedImage[] = [];
  readonly #byDigest = new Map<string, number>();

  /** Returns the image's index. An image with the same pixels as an earlier image gets the earlier index. */
  add(image: BakedImage): number {
    const words = readWords(image);
    if (!words) return this.all.push(image) - 1;
    const hasher = new Hasher();
    for (let index = 0; index < words.length; index++) hasher.word(words[index]);
    const digest = `${image.width} ${image.height} ${hasher.digest()}`;
    const duplicate = this.#byDigest.get(digest);
    if (duplicate !== undefined && readWords(this.all[duplicate])?.every((word, index) => word === words[index]))
      return duplicate;
    this.#byDigest.set(digest, this.all.length);
    return this.all.push(image) - 1;
  }
}
