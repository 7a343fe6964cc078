import type { Rectangle } from '../geometry/box.js';
import type { Path } from '../geometry/path.js';
import type { TextLayout } from '../text/lay-out-text.js';
import type { BlendMode } from './blend.js';
import type { Group } from './group.js';
import type { Texture } from './texture.js';

/** Where and how a graphic is drawn. The object is reused for the next graphic, so copy any values that you keep. */
export interface Placement {
  /** The matrix from the graphic's local pixels to device pixels, in the order of `setTransform`. */
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly x: number;
  readonly y: number;
  /** The colour, as `0xRRGGBB`, that the graphic's colours are multiplied by. */
  readonly tint: number;
  /** After the tint, mix each pixel towards this `0xRRGGBB` by `fillAmount`, and keep the pixel's alpha. */
  readonly fillColor: number;
  /** From 0 to 1. It is 0 unless the graphic has a `SolidFill`. */
  readonly fillAmount: number;
  readonly alpha: number;
  readonly blend: BlendMode;
  /**
   * The clip rectangle, in device pixels, under a camera that fills only a part of the screen. Draw nothing outside it.
   */
  readonly clip: Rectangle | undefined;
}

/**
 * One textured parallelogram. Its matrix maps the unit square, from (0, 0) to (1, 1), which stands for the texture's
 * region.
 */
export interface Quad extends Placement {
  /** Draw this texture's `region` of its `source.image`. The matrix already accounts for trimming and rotation. */
  readonly texture: Texture;
  /** False for pixel art, which uses nearest-neighbour sampling. */
  readonly smooth: boolean;
}

/** The triangles of a mesh. The arrays are reused, and may be longer than the triangles need. Every index is valid. */
export interface Triangles {
  /** The x and y of each vertex, in local pixels. */
  readonly positions: Float32Array;
  /**
   * The u and v of each vertex, as fractions of the texture's `region`. They already account for trimming and rotation.
   * Beyond 0 and 1, a trimmed side is transparent, and any other side repeats its last texel.
   */
  readonly uvs: Float32Array;
  /** `0xTTRRGGBB` for each vertex, where TT is transparency. Premultiply the colours before you interpolate them. */
  readonly colors: Uint32Array;
  readonly indices: Uint32Array;
  readonly triangleCount: number;
  /** Null stands for white. */
  readonly texture: Texture | null;
  /** False for pixel art, which uses nearest-neighbour sampling. */
  readonly smooth: boolean;
  /** Increases when anything in this object changes, so that you can keep what you have uploaded. */
  readonly revision: number;
}

/**
 * Only `quad` is required. In a page, a graphic that the visitor has no method for is rasterised and passed to `quad`.
 */
export interface FrameVisitor {
  quad(quad: Quad): void;
  mesh?(triangles: Triangles, placement: Placement): void;
  path?(path: Path, placement: Placement): void;
  text?(text: TextLayout, placement: Placement): void;
  /**
   * Everything up to the matching `endGroup` forms one image. Filter that image, and then draw it with this fill,
   * alpha and blend mode.
   */
  beginGroup?(group: Group, placement: Placement): void;
  endGroup?(group: Group): void;
}

/** One frame to draw. It is valid only until `draw` returns. */
export interface Frame {
  /** In device pixels. */
  readonly width: number;
  readonly height: number;
  /** A CSS colour to clear to, which may be transparent. */
  readonly background: string;
  /** Calls the visitor for everything in view, back to front. */
  visit(visitor: FrameVisitor): void;
}

/** Turns frames into pixels. Give your own as the `renderer` option. */
export interface Renderer {
  /** Shown in `game.stats.renderer`. */
  readonly name: string;
  /** Called before the first frame with the canvas to draw on, which the game sizes. A headless game has none. */
  open?(canvas: HTMLCanvasElement): void;
  draw(frame: Frame): void;
  /** Called when the game is destroyed or changes renderer. */
  close?(): void;
}
