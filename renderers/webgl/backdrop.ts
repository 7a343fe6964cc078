import { QUAD_WORDS, type QuadList } from '../../engine/drawing/quad-list.js';
import { Box, UNIT_SQUARE } from '../../engine/geometry/box.js';
import { BACKDROP_BLENDING } from './backdrop-shader.js';
import { BACKDROP_UNIT, createTexture } from './program.js';

/** A copy of what has been drawn, since a shader cannot read the surface that it draws on. */
export class Backdrop {
  /** Defines `finish`, which blends a colour with the copy. */
  readonly glsl = BACKDROP_BLENDING;
  readonly #gl: WebGL2RenderingContext;
  readonly #box = new Box();
  #width = 0;
  #height = 0;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    createTexture(gl, BACKDROP_UNIT, false);
  }

  /** Brings the part that one quad covers up to date. */
  copyBehind({ floats, width, height }: QuadList, quad: number): void {
    const gl = this.#gl;
    gl.activeTexture(gl.TEXTURE0 + BACKDROP_UNIT);
    if (width !== this.#width || height !== this.#height) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      this.#width = width;
      this.#height = height;
    }
    const box = this.#box.clear().addTransformed(UNIT_SQUARE, floats, quad * QUAD_WORDS);
    // GL counts rows from the bottom.
    const left = Math.max(0, Math.floor(box.x - 1));
    const low = Math.max(0, Math.floor(height - box.bottom - 1));
    const across = Math.min(width, Math.ceil(box.right + 1)) - left;
    const up = Math.min(height, Math.ceil(height - box.y + 1)) - low;
    if (across > 0 && up > 0) gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, left, low, left, low, across, up);
  }
}
