import { toCss } from '../maths/color.js';
import type { Frame, FrameVisitor, Quad } from './renderer.js';
import type { Texture } from './texture.js';

/**
 * A quad is eight 32-bit words, which the compositor and the WebGL shader read as they are:
 *
 *     0 to 5   floats a, b, c, d, x, y, from the unit square to device pixels
 *     6        0xAARRGGBB: alpha and tint, not premultiplied
 *     7        an index into `textures`
 */
export const QUAD_WORDS = 8;
export const COLOR_WORD = 6;
export const TEXTURE_WORD = 7;

/**
 * Added to a crisp quad's edge before it is rounded down to a pixel. Two tiles reach their shared edge by different
 * sums, so the tipping point is kept away from the halves on which edges often lie.
 */
export const EDGE_ROUNDING = 0.5 + 1 / 137;

/**
 * Whether a quad is square with the pixels and at least one of them across. Such a quad covers whole pixels, so that
 * tiles meet without a seam. Any other has soft edges.
 */
export function isCrisp(floats: Float32Array, at: number): boolean {
  const upright = floats[at + 1] === 0 && floats[at + 2] === 0;
  if (!upright && (floats[at] !== 0 || floats[at + 3] !== 0)) return false;
  return Math.abs(floats[at] + floats[at + 2]) >= 1 && Math.abs(floats[at + 1] + floats[at + 3]) >= 1;
}

/** The size and look of what is drawn on. */
export interface Surface {
  /** In device pixels. */
  readonly width: number;
  readonly height: number;
  /** Device pixels to one of the game's. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** A stored colour. */
  readonly background: number;
  readonly pixelArt: boolean;
  readonly pixelSnap: boolean;
}

/** A frame as flat arrays, back to front. It knows nothing of entities. */
export class DrawList implements Frame {
  surface: Surface;
  count = 0;
  /** A painter that has called `reserve` writes its quads straight into these, which share one buffer. */
  floats = new Float32Array(0);
  words = new Int32Array(0);
  readonly textures: Texture[] = [];
  readonly #textureIndex = new Map<Texture, number>();

  constructor(surface: Surface) {
    this.surface = surface;
  }

  get width(): number {
    return this.surface.width;
  }

  get height(): number {
    return this.surface.height;
  }

  get background(): string {
    return toCss(this.surface.background);
  }

  begin(surface: Surface): void {
    this.surface = surface;
    this.count = 0;
    this.textures.length = 0;
    this.#textureIndex.clear();
  }

  /** Makes room for more quads. It may replace `floats` and `words`. */
  reserve(quads: number): void {
    const needed = (this.count + quads) * QUAD_WORDS;
    if (needed <= this.words.length) return;
    const words = new Int32Array(Math.max(needed, 2 * this.words.length));
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
  }

  indexOf(texture: Texture): number {
    let index = this.#textureIndex.get(texture);
    if (index === undefined) {
      index = this.textures.push(texture) - 1;
      this.#textureIndex.set(texture, index);
    }
    return index;
  }

  /** Moves the corners of the quad that is being written to whole pixels, if it is square with them. */
  snap(): void {
    const { floats } = this;
    const at = this.count * QUAD_WORDS;
    if (!isCrisp(floats, at)) return;
    for (let axis = at; axis < at + 2; axis++) {
      const side = floats[axis] === 0 ? axis + 2 : axis;
      const corner = Math.floor(floats[axis + 4] + EDGE_ROUNDING);
      floats[side] = Math.floor(floats[axis + 4] + floats[side] + EDGE_ROUNDING) - corner;
      floats[axis + 4] = corner;
    }
  }

  /**
   * Adds the quad whose matrix has been written at the end of `floats`, unless it is out of view, flat or not finite.
   * The matrix is not passed, because a call that is not inlined allocates each fractional argument.
   */
  commit(textureIndex: number, tint: number, alphaByte: number): void {
    const { floats, surface } = this;
    const at = this.count * QUAD_WORDS;
    const a = floats[at];
    const b = floats[at + 1];
    const c = floats[at + 2];
    const d = floats[at + 3];
    // All doubled: the middle's distance from the middle of the surface, against the sum of the two sizes.
    const gapX = Math.abs(2 * floats[at + 4] + a + c - surface.width) - Math.abs(a) - Math.abs(c);
    const gapY = Math.abs(2 * floats[at + 5] + b + d - surface.height) - Math.abs(b) - Math.abs(d);
    // Any NaN or infinity above has made a gap NaN or +Infinity, and neither is less than anything.
    if (!(gapX < surface.width && gapY < surface.height) || a * d === b * c) return;
    this.words[at + COLOR_WORD] = (alphaByte << 24) | tint;
    this.words[at + TEXTURE_WORD] = textureIndex;
    this.count++;
  }

  isSmooth(texture: Texture): boolean {
    return !(texture.source.pixelArt ?? this.surface.pixelArt);
  }

  /** Whether the two would give the same picture. */
  equals(other: DrawList): boolean {
    if (this.count !== other.count || this.surface !== other.surface) return false;
    for (let at = this.count * QUAD_WORDS - 1; at >= 0; at--) if (this.words[at] !== other.words[at]) return false;
    return this.textures.every((texture, index) => texture === other.textures[index]);
  }

  visit(visitor: FrameVisitor): void {
    const { floats, words } = this;
    const quad = {} as { -readonly [Name in keyof Quad]: Quad[Name] };
    for (let at = 0; at < this.count * QUAD_WORDS; at += QUAD_WORDS) {
      quad.texture = this.textures[words[at + TEXTURE_WORD]];
      quad.a = floats[at];
      quad.b = floats[at + 1];
      quad.c = floats[at + 2];
      quad.d = floats[at + 3];
      quad.x = floats[at + 4];
      quad.y = floats[at + 5];
      quad.tint = words[at + COLOR_WORD] & 0xffffff;
      quad.alpha = (words[at + COLOR_WORD] >>> 24) / 255;
      quad.smooth = this.isSmooth(quad.texture);
      visitor.quad(quad);
    }
  }
}
