import { Asset } from '../asset.js';
import type { Texture } from '../drawing/texture.js';

/** One face of a web font, with the values of its CSS `@font-face` descriptors. */
export interface FontFaceInfo {
  readonly family: string;
  readonly weight: string;
  readonly style: string;
  readonly unicodeRange?: string;
}

/** A web font that has been added to the page, so that `Text` can use its family name. */
export class Font extends Asset {
  /** The family of the first face. */
  readonly family: string;
  readonly faces: readonly FontFaceInfo[];

  /** @internal */
  constructor(key: string, faces: readonly FontFaceInfo[]) {
    super(key);
    this.family = faces[0].family;
    this.faces = faces;
  }

  /** Returns a value for `Text`'s `font` field: the first face, at a size in pixels. */
  at(size: number): string {
    const [{ family, weight, style }] = this.faces;
    // A variable font has a range of weights.
    return `${style.split(' ')[0]} ${weight.includes(' ') ? 400 : weight} ${size}px "${family.replace(/["\\\n]/g, '\\$&')}"`;
  }
}

/** A loaded video, initially paused. It plays in real time, so reading its state in a system breaks determinism. */
export class Video extends Asset {
  /** The `<video>` element, for playback control. It is null in Node. */
  readonly element: HTMLVideoElement | null;
  /** A texture that shows the video's current frame. */
  readonly texture: Texture;

  /** @internal */
  constructor(key: string, element: HTMLVideoElement | null, texture: Texture) {
    super(key);
    this.element = element;
    this.texture = texture;
  }
}
