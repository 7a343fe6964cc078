import type { Rectangle } from '../geometry/box.js';
import type { Path } from '../geometry/path.js';
import type { TextLayout } from '../text/lay-out-text.js';
import type { BlendMode } from './blend.js';
import type { Group } from './group.js';
import type { Texture } from './texture.js';

/** Where and how something is drawn. The object is used again for the next thing, so copy what you keep. */
export interface Placement {
  /** Maps the thing's own pixels to device pixels, as `setTransform` would. */
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly x: number;
  readonly y: number;
  /** `0xRRGGBB`, to multiply its colours by. */
  readonly tint: number;
  readonly alpha: number;
  readonly blend: BlendMode;
  /** Given under a camera that fills only a part of the screen: nothing may be drawn outside it. In device pixels. */
  readonly clip: Rectangle | undefined;
}

/** One textured parallelogram. Its matrix takes the texture's region for the square from (0, 0) to (1, 1). */
export interface Quad extends Placement {
  /** Draw its `region` of its `source.image`. Trimming and turning are already in the matrix. */
  readonly texture: Texture;
  /** False for pixel art, which takes the nearest texel. */
  readonly smooth: boolean;
}

/** Only `quad` is needed. In a page, whatever a visitor has no method for comes to it ready drawn, as a quad. */
export interface FrameVisitor {
  quad(quad: Quad): void;
  path?(path: Path, placement: Placement): void;
  text?(text: TextLayout, placement: Placement): void;
  /** What comes until the matching `endGroup` is one picture, to be filtered and then drawn with this alpha and blend. */
  beginGroup?(group: Group, placement: Placement): void;
  endGroup?(group: Group): void;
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
