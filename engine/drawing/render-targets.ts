// The offscreen images that groups are drawn into, and the operations that filters run on them. There are three
// implementations: canvases, the compositor's memory, and WebGL framebuffers.
import type { Pixels } from '../filters/filter.js';
import type { DrawList } from './draw-list.js';
import type { Texture } from './texture.js';

/** An offscreen image. Its size is the size of its texture's region. */
export interface RenderTarget {
  /** Shows the target in a list. Its source's `revision` increases whenever the pixels change. */
  readonly texture: Texture;
  readonly width: number;
  readonly height: number;
}

/** Creates render targets of one kind, and draws into them. */
export interface RenderTargets {
  /** Undefined for canvases, on which every filter runs through its `apply` method. */
  readonly operations?: FilterOperations;
  /** True once the pixels of every target are gone, as after a lost context. */
  readonly isLost?: boolean;
  /** Whether `draw` can draw a list. If it cannot, the list is drawn on a canvas. */
  accepts(list: DrawList): boolean;
  /**
   * Returns a target with unspecified contents, or undefined if there is no memory for it. `pixelArt` is as in
   * `TextureSource`. The target keeps its pixels until it is released.
   */
  acquire(width: number, height: number, pixelArt?: boolean): RenderTarget | undefined;
  /** The target's texture must not be drawn after this. */
  release(target: RenderTarget): void;
  /**
   * Replaces a target's pixels with a flat list, which is drawn over its surface's background. The surface has the
   * target's size. The list may have clips and any blend mode, and must not show the target itself. With `isOver`, the
   * list is drawn over the target's pixels instead, and its background must be transparent.
   */
  draw(target: RenderTarget, list: DrawList, isOver?: boolean): void;
  /** Reads a target's pixels, lets `edit` change them, and writes them back. Returns false if they cannot be read. */
  editPixels(target: RenderTarget, edit: (pixels: Pixels) => void): boolean;
}

/** A computation of each pixel of an image, written once for WebGL and once for the compositor. */
export interface PixelProgram {
  /**
   * GLSL that defines `vec4 shade(vec2 pixel)`, which returns a premultiplied colour. `pixel` is the centre of an output
   * pixel, measured from the top left corner. The code can use:
   *
   *     uniform float numbers[N]        the numbers that `run` was given
   *     uniform vec2 outputSize         in pixels
   *     vec2 size0(), size1(), ...      the size of each input's region, in texels
   *     vec4 texel0(ivec2 at), ...      a premultiplied texel of that region, or transparent outside it
   *     vec4 sample0(vec2 at), ...      the same with bilinear filtering, where texel centres are at halves
   */
  readonly glsl: string;
  /** An extension kernel, as hexadecimal. */
  readonly kernel: string;
  /**
   * The name of the kernel's function `(output: usize, width: i32, height: i32, inputs: usize, numbers: usize)`. The
   * output is premultiplied RGBA with no gap between rows. `inputs` has four 32-bit words for each input: the address of
   * its region, its bytes per row, its width and its height. `numbers` is an array of `f32`. The function may read and
   * write back up to 16 bytes past the end of any image.
   */
  readonly entry: string;
  /** Whether each output pixel reads only the same pixel of the first input, so that the compositor can work in place. */
  readonly isPointwise: boolean;
}

/**
 * What a built-in filter is made of. Each method keeps the identity of the targets that it changes. A method that
 * returns false or undefined has changed nothing, and the filter then runs through its `apply` method.
 */
export interface FilterOperations extends Pick<RenderTargets, 'acquire' | 'release' | 'draw'> {
  readonly kind: 'compositor' | 'webgl';
  /** Gives the same result as `applyColorMatrix`. */
  colorMatrix(image: RenderTarget, matrix: Float64Array): boolean;
  /** Gives the same result as `blurFilter`. The standard deviations are in texels. */
  blur(image: RenderTarget, deviationX: number, deviationY: number): boolean;
  /** Acquires a target with the same pixels. The caller must release it. */
  copy(image: RenderTarget): RenderTarget | undefined;
  /** Computes every pixel of `output`. The inputs are up to four textures of any kind, and the first may be `output`. */
  run(program: PixelProgram, output: RenderTarget, inputs: readonly Texture[], numbers: Float32Array): boolean;
}
