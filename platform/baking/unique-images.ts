import { Hasher } from '../../engine/ecs/hasher.js';

/** A baked picture. Outside a page it has only a size. */
export interface BakedImage {
  readonly width: number;
  readonly height: number;
  readonly canvas: HTMLCanvasElement | undefined;
}

/** Undefined if there is no canvas, or it shows an image from another origin. */
function readWords({ canvas, width, height }: BakedImage): Int32Array | undefined {
  try {
    const pixels = canvas?.getContext('2d')?.getImageData(0, 0, width, height);
    return pixels && new Int32Array(pixels.data.buffer);
  } catch {
    return undefined;
  }
}

/** The different pictures among an atlas's frames. */
export class UniqueImages {
  readonly all: BakedImage[] = [];
  readonly #byDigest = new Map<string, number>();

  /** Returns its index, which is that of an earlier one if every pixel is the same. */
  add(imageIndex: BakedImage): number {
    const words = readWords(imageIndex);
    if (!words) return this.all.push(imageIndex) - 1;
    const hasher = new Hasher();
    for (let at = 0; at < words.length; at++) hasher.word(words[at]);
    const digest = `${imageIndex.width} ${imageIndex.height} ${hasher.digest()}`;
    const twin = this.#byDigest.get(digest);
    if (twin !== undefined && readWords(this.all[twin])?.every((word, at) => word === words[at])) return twin;
    this.#byDigest.set(digest, this.all.length);
    return this.all.push(imageIndex) - 1;
  }
}
