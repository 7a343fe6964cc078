import type { Drawable, Texture, TextureSource } from '../../engine/drawing/texture.js';
import { createTexture, UPLOAD_UNIT } from './program.js';

const FRAMES_BETWEEN_SWEEPS = 60;
const MAX_IDLE_FRAMES = 600;

export interface ImageTexture {
  readonly handle: WebGLTexture;
  revision: number | undefined;
  usedInFrame: number;
  /** Numbers the images of the frame `usedInFrame` from 0, in order of first use. */
  index: number;
}

/** Uploads images to the GPU, caches them, and deletes those that are released or idle. */
export class ImageTextures {
  /** How many images this frame has used. */
  count = 0;
  readonly #gl: WebGL2RenderingContext;
  readonly #cannotDraw: (reason: string) => void;
  readonly #maxTextureSize: number;
  readonly #bySource = new Map<TextureSource, ImageTexture>();
  #frame = 0;
  #hasGrown = false;

  constructor(gl: WebGL2RenderingContext, cannotDraw: (reason: string) => void) {
    this.#gl = gl;
    this.#cannotDraw = cannotDraw;
    this.#maxTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE);
  }

  beginFrame(): void {
    this.count = 0;
    // Also sweep after an upload, because a new image often replaces a released one.
    if (++this.#frame % FRAMES_BETWEEN_SWEEPS !== 0 && !this.#hasGrown) return;
    this.#hasGrown = false;
    for (const [source, { handle, usedInFrame }] of this.#bySource) {
      if (!source.released && this.#frame - usedInFrame <= MAX_IDLE_FRAMES) continue;
      this.#gl.deleteTexture(handle);
      this.#bySource.delete(source);
    }
  }

  use(texture: Texture, smooth: boolean): ImageTexture {
    const cached = this.#bySource.get(texture.source);
    const image =
      cached && cached.revision === texture.source.revision ? cached : this.#upload(texture, smooth, cached);
    if (image.usedInFrame !== this.#frame) image.index = this.count++;
    image.usedInFrame = this.#frame;
    return image;
  }

  #upload({ source, key }: Texture, smooth: boolean, cached: ImageTexture | undefined): ImageTexture {
    const gl = this.#gl;
    const image = cached ?? { handle: createTexture(gl, UPLOAD_UNIT, smooth), revision: 0, usedInFrame: 0, index: 0 };
    gl.activeTexture(gl.TEXTURE0 + UPLOAD_UNIT);
    gl.bindTexture(gl.TEXTURE_2D, image.handle);
    image.revision = source.revision;
    this.#hasGrown ||= !cached;
    const failure = this.#copyPixels(source);
    if (failure) {
      // A texture with no image would be drawn black.
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      this.#cannotDraw(`WebGL cannot draw "${key.split('#')[0]}": ${failure}`);
    }
    this.#bySource.set(source, image);
    return image;
  }

  /** Uploads the pixels to the bound texture. If that fails, returns the reason. */
  #copyPixels({ image, width, height }: TextureSource): string | undefined {
    const gl = this.#gl;
    if (Math.max(width, height) > this.#maxTextureSize)
      return `it exceeds this GPU's size limit of ${this.#maxTextureSize} px`;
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
