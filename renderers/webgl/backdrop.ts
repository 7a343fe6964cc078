import { QUAD_WORDS, type QuadList } from '../../engine/drawing/quad-list.js';
import { Box, UNIT_SQUARE } from '../../engine/geometry/box.js';
import { BACKDROP_BLENDING } from './backdrop-shader.js';
import { BACKDROP_UNIT, createTexture } from './program.js';

/** A copy of the framebuffer for shader blend modes, because a shader cannot read the framebuffer that it draws to. */
export class Backdrop {
  /** GLSL that defines `finish`, which blends a colour with the copy. */
  readonly glsl = BACKDROP_BLENDING;
  readonly #gl: WebGL2RenderingContext;
  readonly #box = new Box();
  #width = 0;
  #height = 0;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    createTexture(gl, BACKDROP_UNIT, false);
  }

  /** Updates the part of the copy that one quad covers. */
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
    const bottom = Math.max(0, Math.floor(height - box.bottom - 1));
    const copyWidth = Math.min(width, Math.ceil(box.right + 1)) - left;
    const copyHeight = Math.min(height, Math.ceil(height - box.y + 1)) - bottom;
    if (copyWidth > 0 && copyHeight > 0)
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, left, bottom, left, bottom, copyWidth, copyHeight);
  }
}
