import { createTexture } from './program.js';
import { DATA_WIDTH } from './shaders.js';

/** Passes an array to the vertex shader as a texture, with four 32-bit numbers in each texel. */
export class DataTexture {
  readonly #gl: WebGL2RenderingContext;
  readonly #unit: number;
  #rows = 0;

  constructor(gl: WebGL2RenderingContext, unit: number) {
    this.#gl = gl;
    this.#unit = unit;
    createTexture(gl, unit);
  }

  upload(data: Uint32Array | Float32Array, texels: number): void {
    const gl = this.#gl;
    const [internalFormat, format, type] =
      data instanceof Float32Array ? [gl.RGBA32F, gl.RGBA, gl.FLOAT] : [gl.RGBA32UI, gl.RGBA_INTEGER, gl.UNSIGNED_INT];
    const fullRows = Math.floor(texels / DATA_WIDTH);
    const remainder = texels % DATA_WIDTH;
    gl.activeTexture(gl.TEXTURE0 + this.#unit);
    if (fullRows >= this.#rows) {
      this.#rows = Math.ceil(1.5 * fullRows) + 1;
      gl.texImage2D(gl.TEXTURE_2D, 0, internalFormat, DATA_WIDTH, this.#rows, 0, format, type, null);
    }
    if (fullRows > 0) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, DATA_WIDTH, fullRows, format, type, data, 0);
    if (remainder > 0)
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, fullRows, remainder, 1, format, type, data, (texels - remainder) * 4);
  }
}
