import { Asset } from '../asset.js';
import type { Texture } from '../drawing/texture.js';

/** One face of a web font, in the words of CSS. */
export interface Face {
  readonly family: string;
  readonly weight: string;
  readonly style: string;
  readonly unicodeRange?: string;
}

/** Web fonts that have been added to the page, so that `Text` can name them. */
export class Font extends Asset {
  /** Of its first face. */
  readonly family: string;
  readonly faces: readonly Face[];

  /** @internal */
  constructor(key: string, faces: readonly Face[]) {
    super(key);
    this.family = faces[0].family;
    this.faces = faces;
  }

  /** The value for a `Text`'s `font`, with its first face at a size in pixels. */
  at(size: number): string {
    const [{ family, weight, style }] = this.faces;
    // A variable font has a range of weights.
    return `${style.split(' ')[0]} ${weight.includes(' ') ? 400 : weight} ${size}px "${family.replace(/["\\\n]/g, '\\$&')}"`;
  }
}

/** A video that has loaded, and waits to be played. It runs by the page's clock, so no system should read its state. */
export class Video extends Asset {
  /** Null in Node. */
  readonly element: HTMLVideoElement | null;
  /** Shows it as it plays. */
  readonly texture: Texture;

  /** @internal */
  constructor(key: string, element: HTMLVideoElement | null, texture: Texture) {
    super(key);
    this.element = element;
    this.texture = texture;
  }
}
