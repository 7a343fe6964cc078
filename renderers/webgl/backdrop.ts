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
    createTexture(gl, BACKDROP_UNIT);
  }

  /** Updates the part of the copy that one quad covers. Only the canvas counts its rows from the bottom. */
  copyBehind({ floats, width, height }: QuadList, quad: number, isCanvas: boolean): void {
    const gl = this.#gl;
    gl.activeTexture(gl.TEXTURE0 + BACKDROP_UNIT);
    // The copy only grows, because a frame can draw to render targets of many sizes.
    if (width > this.#width || height > this.#height) {
      this.#width = Math.max(this.#width, width);
      this.#height = Math.max(this.#height, height);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, this.#width, this.#height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    }
    const box = this.#box.clear().addTransformed(UNIT_SQUARE, floats, quad * QUAD_WORDS);
    const left = Math.max(0, Math.floor(box.x - 1));
    const row = Math.max(0, Math.floor((isCanvas ? height - box.bottom : box.y) - 1));
    const copyWidth = Math.min(width, Math.ceil(box.right + 1)) - left;
    const copyHeight = Math.min(height, Math.ceil((isCanvas ? height - box.y : box.bottom) + 1)) - row;
    if (copyWidth > 0 && copyHeight > 0)
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, left, row, left, row, copyWidth, copyHeight);
  }
}
