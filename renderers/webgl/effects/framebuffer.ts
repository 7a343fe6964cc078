import type { TargetMemory } from '../../targets/target-pool.js';
import type { ImageTexture } from '../image-textures.js';

/** The inputs of a pass have the last of the 32 texture units that WebGL2 guarantees. */
export const FIRST_INPUT_UNIT = 24;
export const MAX_INPUTS = 8;

/**
 * A texture that can be drawn into. Its first row is the top of the picture, as in an uploaded image. A render target
 * uses its top left corner, and the other texels are stale.
 */
export class Framebuffer implements TargetMemory, ImageTexture {
  readonly gl: WebGL2RenderingContext;
  readonly width: number;
  readonly height: number;
  readonly handle: WebGLTexture;
  revision: number | undefined;
  isSmooth: boolean | undefined;
  usedInFrame = 0;
  usedInList = 0;
  index = 0;
  readonly #framebuffer: WebGLFramebuffer;

  constructor(gl: WebGL2RenderingContext, width: number, height: number) {
    this.gl = gl;
    this.width = width;
    this.height = height;
    this.handle = gl.createTexture();
    this.#framebuffer = gl.createFramebuffer();
    this.#bindTexture();
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
    this.bind();
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.handle, 0);
    this.unbind();
  }

  bind(): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, this.#framebuffer);
  }

  unbind(): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, null);
  }

  /** Binds the framebuffer, so that a pass computes its top left corner. */
  beginPass(width: number, height: number): void {
    const { gl } = this;
    this.bind();
    gl.viewport(0, 0, width, height);
    // Clearing spares a tiled GPU from loading the old pixels, and defines the pixels that a shader discards.
    gl.clearColor(0, 0, 0, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /** Reads the top left corner. This waits until the GPU has finished all earlier work. */
  read(width: number, height: number): ImageData {
    const { gl } = this;
    const pixels = new ImageData(width, height);
    const { data } = pixels;
    this.bind();
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(data.buffer));
    this.unbind();
    for (let offset = 0; offset < data.length; offset += 4) {
      const alpha = data[offset + 3];
      if (alpha === 255) continue;
      const scale = alpha === 0 ? 0 : 255 / alpha;
      data[offset] *= scale;
      data[offset + 1] *= scale;
      data[offset + 2] *= scale;
    }
    return pixels;
  }

  /** Writes pixels that are not premultiplied to the top left corner. */
  write({ data, width, height }: Pick<ImageData, 'width' | 'height'> & { readonly data: Uint8ClampedArray }): void {
    const { gl } = this;
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.length);
    this.#bindTexture();
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  }

  delete(): void {
    this.gl.deleteFramebuffer(this.#framebuffer);
    this.gl.deleteTexture(this.handle);
  }

  #bindTexture(): void {
    this.gl.activeTexture(this.gl.TEXTURE0 + FIRST_INPUT_UNIT);
    this.gl.bindTexture(this.gl.TEXTURE_2D, this.handle);
  }
}
