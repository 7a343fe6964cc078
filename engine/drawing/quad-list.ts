import { describe } from '../describe.js';
import { NORMAL } from './blend.js';
import { Clips } from './clips.js';
import type { Texture } from './texture.js';

/**
 * A record is eight 32-bit words. The compositor and the WebGL shader read a quad's record directly:
 *
 *     0 to 5   floats a, b, c, d, x, y, from the unit square to device pixels
 *     6        0xAARRGGBB: alpha and tint, not premultiplied
 *     7        an index into `textures`, `blends` and `fills`
 *
 * A command's record is similar, but its matrix maps from the command's local pixels and word 7 is its blend mode.
 * Inside a group, matrices map to the group's local pixels, so its records do not change when the group moves.
 */
export const QUAD_WORDS = 8;
export const COLOR_WORD = 6;
export const TEXTURE_WORD = 7;

/**
 * Added to an axis-aligned quad's edge before it is rounded down to a pixel. Two tiles compute their shared edge with
 * different rounding errors, so the threshold is kept away from half pixels, where edges often lie.
 */
export const EDGE_ROUNDING = 0.5 + 1 / 137;

/**
 * Whether a quad is axis-aligned and at least one pixel in each direction. Such a quad covers whole pixels, so that
 * tiles meet without a seam. Other quads have antialiased edges.
 */
export function isAxisAligned(floats: Float32Array, at: number): boolean {
  const unrotated = floats[at + 1] === 0 && floats[at + 2] === 0;
  if (!unrotated && (floats[at] !== 0 || floats[at + 3] !== 0)) return false;
  return Math.abs(floats[at] + floats[at + 2]) >= 1 && Math.abs(floats[at + 1] + floats[at + 3]) >= 1;
}

/** The size and settings of the render target. */
export interface Surface {
  /** In device pixels. */
  readonly width: number;
  readonly height: number;
  /** Device pixels per game pixel. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** A stored colour. */
  readonly background: number;
  readonly pixelArt: boolean;
  readonly pixelSnap: boolean;
}

/** Textured quads in flat arrays, from back to front. The built-in renderers read nothing else. */
export class QuadList {
  surface: Surface;
  /** The number of records. */
  count = 0;
  /** Two views of one buffer. A painter that has called `reserve` writes its matrices directly into `floats`. */
  floats = new Float32Array(0);
  words = new Int32Array(0);
  /** The texture table. Each entry has a texture, a blend mode, a fill, and the revision that the texture's image had. */
  textureCount = 0;
  readonly textures: Texture[] = [];
  readonly blends: number[] = [];
  readonly fills: number[] = [];
  readonly revisions: number[] = [];
  /** The number of triangles in the table's meshes. A mesh's record is a quad around it, whose texture has a `mesh`. */
  triangles = 0;
  /** The blend mode for the records that are added next. */
  blend = NORMAL;
  /**
   * The solid fill for the records that are added next, as a signed 0xAARRGGBB, or 0 for none. After the tint, each
   * pixel is mixed towards the colour by AA / 255, and keeps its alpha.
   */
  fill = 0;
  readonly clips = new Clips();
  /** Inside a group nothing is culled or snapped, because the group's pixels are not the surface's. */
  isInGroup = false;
  /** The current clip rectangle, for culling: the sums of its opposite edges, and its size. */
  sumX = 0;
  sumY = 0;
  clipWidth = 0;
  clipHeight = 0;

  /** The live images that have been refreshed in this frame. Only a frame's main list refreshes them. */
  readonly #refreshed: Set<object> | undefined;

  constructor(surface: Surface, refreshes = false) {
    this.surface = surface;
    this.#refreshed = refreshes ? new Set() : undefined;
    this.clip(0, 0, surface.width, surface.height);
  }

  get width(): number {
    return this.surface.width;
  }

  get height(): number {
    return this.surface.height;
  }

  begin(surface: Surface): void {
    this.trim();
    this.surface = surface;
    this.count = this.textureCount = this.triangles = this.fill = 0;
    this.blend = NORMAL;
    if (this.#refreshed?.size) this.#refreshed.clear();
    this.clips.count = 0;
    this.clip(0, 0, surface.width, surface.height);
  }

  /** Clips the following records to a rectangle, rounded to whole pixels. It must not be called inside a group. */
  clip(fromX: number, fromY: number, toX: number, toY: number): void {
    const left = Math.min(Math.max(Math.round(fromX), 0), this.width) | 0;
    const top = Math.min(Math.max(Math.round(fromY), 0), this.height) | 0;
    const right = Math.max(Math.min(Math.round(toX), this.width) | 0, left);
    const bottom = Math.max(Math.min(Math.round(toY), this.height) | 0, top);
    this.clips.add(this.count, left, top, right, bottom);
    this.sumX = left + right;
    this.sumY = top + bottom;
    this.clipWidth = right - left;
    this.clipHeight = bottom - top;
  }

  /** Releases the references that earlier frames left beyond the counts. The arrays themselves are reused. */
  trim(): void {
    this.textures.length = this.textureCount;
  }

  /** Ensures capacity for this many more records. It may replace `floats` and `words`. */
  reserve(records: number): void {
    const needed = (this.count + records) * QUAD_WORDS;
    if (needed <= this.words.length) return;
    const words = new Int32Array(Math.max(needed, 2 * this.words.length));
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
  }

  /**
   * Returns a texture's index in the table, and adds it if needed. A texture caches its last index, which is faster
   * than a map. A duplicate entry does no harm.
   */
  indexOf(texture: Texture): number {
    const { blend, fill } = this;
    const slot = blend === NORMAL && !fill ? 0 : 1;
    const last = texture.lastListIndex[slot];
    const isListed = last < this.textureCount && this.textures[last] === texture;
    if (isListed && this.blends[last] === blend && this.fills[last] === fill) return last;
    const { source } = texture;
    if (source.unloaded) throw new Error(`the texture ${describe(texture.key)} has been unloaded, but is still shown`);
    if (source.refresh && this.#refreshed?.has(source) === false) {
      this.#refreshed.add(source);
      source.refresh();
    }
    texture.lastListIndex[slot] = this.textureCount;
    return this.#addTexture(texture, blend, fill);
  }

  /** Adds another list's textures at the same indices, so that its quads can be copied unchanged. */
  adoptTextures({ textures, blends, fills, textureCount }: QuadList): void {
    for (let index = 0; index < textureCount; index++) this.#addTexture(textures[index], blends[index], fills[index]);
  }

  /** Snaps the corners of the quad that is being written to whole pixels, if the quad is axis-aligned. */
  snap(): void {
    const { floats } = this;
    const at = this.count * QUAD_WORDS;
    if (this.isInGroup || !isAxisAligned(floats, at)) return;
    for (let axis = at; axis < at + 2; axis++) {
      const side = floats[axis] === 0 ? axis + 2 : axis;
      const corner = Math.floor(floats[axis + 4] + EDGE_ROUNDING);
      floats[side] = Math.floor(floats[axis + 4] + floats[side] + EDGE_ROUNDING) - corner;
      floats[axis + 4] = corner;
    }
  }

  /**
   * Adds the quad whose matrix has been written at the end of `floats`, unless it is out of view, degenerate or not
   * finite. The matrix is not passed as arguments, because a call that is not inlined allocates each fractional
   * argument.
   */
  commit(textureIndex: number, tint: number, alphaByte: number): void {
    const { floats } = this;
    const at = this.count * QUAD_WORDS;
    const a = floats[at];
    const b = floats[at + 1];
    const c = floats[at + 2];
    const d = floats[at + 3];
    // An AABB overlap test with every term doubled: the distance between the centres is compared with the sum of the
    // sizes.
    const gapX = Math.abs(2 * floats[at + 4] + a + c - this.sumX) - Math.abs(a) - Math.abs(c);
    const gapY = Math.abs(2 * floats[at + 5] + b + d - this.sumY) - Math.abs(b) - Math.abs(d);
    // Any NaN or infinity above has made a gap NaN or +Infinity, and neither is less than anything.
    const inView = gapX < this.clipWidth && gapY < this.clipHeight;
    if (!(inView || (this.isInGroup && gapX + gapY < Infinity)) || a * d === b * c) return;
    this.words[at + COLOR_WORD] = (alphaByte << 24) | tint;
    this.words[at + TEXTURE_WORD] = textureIndex;
    this.count++;
  }

  isSmooth(texture: Texture): boolean {
    return !(texture.source.pixelArt ?? this.surface.pixelArt);
  }

  #addTexture(texture: Texture, blend: number, fill: number): number {
    this.textures[this.textureCount] = texture;
    this.blends[this.textureCount] = blend;
    this.fills[this.textureCount] = fill;
    this.revisions[this.textureCount] = (texture.mesh ?? texture.source).revision ?? 0;
    this.triangles += texture.mesh?.triangleCount ?? 0;
    return this.textureCount++;
  }
}
