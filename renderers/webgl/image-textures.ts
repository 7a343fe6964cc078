import type { Drawable, Texture, TextureSource } from '../../engine/drawing/texture.js';
import { createTexture, UPLOAD_UNIT } from './program.js';

const FRAMES_BETWEEN_SWEEPS = 60;
const FRAMES_KEPT_UNUSED = 600;

export interface ImageTexture {
  readonly handle: WebGLTexture;
  revision: number | undefined;
  usedInFrame: number;
  /** Counts the images of that frame from 0, in the order in which they were first used. */
  number: number;
}

/** The GPU's copies of images. */
export class ImageTextures {
  /** How many images this frame has used. */
  count = 0;
  readonly #gl: WebGL2RenderingContext;
  readonly #cannotDraw: (reason: string) => void;
  readonly #longestSide: number;
  readonly #bySource = new Map<TextureSource, ImageTexture>();
  #frame = 0;
  #hasGrown = false;

  constructor(gl: WebGL2RenderingContext, cannotDraw: (reason: string) => void) {
    this.#gl = gl;
    this.#cannotDraw = cannotDraw;
    this.#longestSide = gl.getParameter(gl.MAX_TEXTURE_SIZE);
  }

  beginFrame(): void {
    this.count = 0;
    // A new image often stands in for one that has been released.
    if (++this.#frame % FRAMES_BETWEEN_SWEEPS !== 0 && !this.#hasGrown) return;
    this.#hasGrown = false;
    for (const [source, { handle, usedInFrame }] of this.#bySource) {
      if (!source.released && this.#frame - usedInFrame <= FRAMES_KEPT_UNUSED) continue;
      this.#gl.deleteTexture(handle);
      this.#bySource.delete(source);
    }
  }

  use(texture: Texture, smooth: boolean): ImageTexture {
    const known = this.#bySource.get(texture.source);
    const image = known && known.revision === texture.source.revision ? known : this.#upload(texture, smooth, known);
    if (image.usedInFrame !== this.#frame) image.number = this.count++;
    image.usedInFrame = this.#frame;
    return image;
  }

  #upload({ source, key }: Texture, smooth: boolean, known: ImageTexture | undefined): ImageTexture {
    const gl = this.#gl;
    const image = known ?? { handle: createTexture(gl, UPLOAD_UNIT, smooth), revision: 0, usedInFrame: 0, number: 0 };
    gl.activeTexture(gl.TEXTURE0 + UPLOAD_UNIT);
    gl.bindTexture(gl.TEXTURE_2D, image.handle);
    image.revision = source.revision;
    this.#hasGrown ||= !known;
    const refusal = this.#fill(source);
    if (refusal) {
      // A texture with no image would be drawn black.
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      this.#cannotDraw(`WebGL cannot draw "${key.split('#')[0]}": ${refusal}`);
    }
    this.#bySource.set(source, image);
    return image;
  }

  /** Returns the reason if it fails. */
  #fill({ image, width, height }: TextureSource): string | undefined {
    const gl = this.#gl;
    if (Math.max(width, height) > this.#longestSide) return `it is over this GPU's limit of ${this.#longestSide} px`;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    try {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image as Drawable);
      return undefined;
    } catch {
      return 'it comes from another origin that sends no CORS headers';
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    }
  }
}
