import type { Texture } from './texture.js';

/** One textured parallelogram. The object is used again for the next quad, so copy what you keep. */
export interface Quad {
  /** Draw its `region` of its `source.image`. Trimming and turning are already in the matrix. */
  readonly texture: Texture;
  /** Maps the region, taken as the square from (0, 0) to (1, 1), to device pixels, as `setTransform` would. */
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly x: number;
  readonly y: number;
  /** `0xRRGGBB`, to multiply the texture by. */
  readonly tint: number;
  readonly alpha: number;
  /** False for pixel art, which takes the nearest texel. */
  readonly smooth: boolean;
}

export interface FrameVisitor {
  quad(quad: Quad): void;
}

/** One picture to draw. It is only good until `draw` returns. */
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
