import type { Drawable, Texture, TextureSource } from '../../engine/drawing/texture.js';
import { createTexture, setSmoothing, UPLOAD_UNIT } from './program.js';

const FRAMES_BETWEEN_SWEEPS = 60;
const MAX_IDLE_FRAMES = 600;
/** A frame that overflows the raster cache releases images as it goes, so it also sweeps after this many new texels. */
const TEXELS_BETWEEN_SWEEPS = 1 << 22;

export interface ImageTexture {
  readonly handle: WebGLTexture;
  revision: number | undefined;
  isSmooth: boolean | undefined;
  usedInFrame: number;
  usedInList: number;
  /** Numbers the images of the list `usedInList` from 0, in order of first use. */
  index: number;
}

/** The image of a render target, whose pixels are already in a texture of one context. */
export interface ResidentSource extends TextureSource {
  readonly resident?: ImageTexture & { readonly gl: WebGL2RenderingContext };
}

/** Uploads images to the GPU, caches them, and deletes those that are released or idle. */
export class ImageTextures {
  /** How many images the current list has used. */
  count = 0;
  readonly maxTextureSize: number;
  readonly #gl: WebGL2RenderingContext;
  readonly #cannotDraw: (reason: string) => void;
  readonly #bySource = new Map<TextureSource, ImageTexture>();
  #frame = 0;
  #list = 0;
  #newTexels = 0;

  constructor(gl: WebGL2RenderingContext, cannotDraw: (reason: string) => void) {
    this.#gl = gl;
    this.#cannotDraw = cannotDraw;
    this.maxTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE);
  }

  /** `isFrame` is false for the list of a render target, of which a frame can have any number. */
  beginList(isFrame: boolean): void {
    this.count = 0;
    this.#list++;
    // Also sweep after an upload, because a new image often replaces a released one.
    const isDue = isFrame && (++this.#frame % FRAMES_BETWEEN_SWEEPS === 0 || this.#newTexels > 0);
    if (!isDue && this.#newTexels < TEXELS_BETWEEN_SWEEPS) return;
    this.#newTexels = 0;
    for (const [source, { handle, usedInFrame }] of this.#bySource) {
      if (!source.released && this.#frame - usedInFrame <= MAX_IDLE_FRAMES) continue;
      this.#gl.deleteTexture(handle);
      this.#bySource.delete(source);
    }
  }

  /** Leave out `smooth` if a sampler object does the filtering. */
  use(texture: Texture, smooth?: boolean): ImageTexture {
    const gl = this.#gl;
    const { resident } = texture.source as ResidentSource;
    const image = resident?.gl === gl ? resident : this.#findOrUpload(texture);
    if (smooth !== undefined && smooth !== image.isSmooth) {
      this.#bind(image);
      setSmoothing(gl, smooth);
      image.isSmooth = smooth;
    }
    if (image.usedInList !== this.#list) image.index = this.count++;
    image.usedInList = this.#list;
    image.usedInFrame = this.#frame;
    return image;
  }

  #bind({ handle }: ImageTexture): void {
    this.#gl.activeTexture(this.#gl.TEXTURE0 + UPLOAD_UNIT);
    this.#gl.bindTexture(this.#gl.TEXTURE_2D, handle);
  }

  #findOrUpload({ source, key }: Texture): ImageTexture {
    const gl = this.#gl;
    const cached = this.#bySource.get(source);
    if (cached && cached.revision === source.revision) return cached;
    const image = cached ?? {
      handle: createTexture(gl, UPLOAD_UNIT),
      revision: 0,
      isSmooth: false,
      usedInFrame: 0,
      usedInList: 0,
      index: 0,
    };
    this.#bind(image);
    image.revision = source.revision;
    if (!cached) this.#newTexels += source.width * source.height;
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
  #copyPixels({ image, width, height, bytes }: TextureSource): string | undefined {
    const gl = this.#gl;
    if (Math.max(width, height) > this.maxTextureSize)
      return `it exceeds this GPU's size limit of ${this.maxTextureSize} px`;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    try {
      if (bytes) gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      else gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image as Drawable);
      return undefined;
    } catch {
      return 'it comes from another origin that sends no CORS headers';
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    }
  }
}
