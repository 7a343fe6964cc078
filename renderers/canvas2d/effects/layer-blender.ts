import { ADD, KEEP } from '../../../engine/drawing/blend.js';
import type { Clip } from '../../../engine/drawing/clips.js';
import { COLOR_WORD, QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../../engine/drawing/quad-list.js';
import { Box, UNIT_SQUARE } from '../../../engine/geometry/box.js';
import { clamp } from '../../../engine/maths/scalars.js';
import type { Blender, Compositor } from '../compositor.js';
import type { EffectsKernel } from './effects-kernel.js';

/** Whether a quad shows its texture unchanged, texel for pixel. */
function isTexelAligned({ floats, words, textures, fills }: QuadList, at: number): boolean {
  const { region } = textures[words[at + TEXTURE_WORD]];
  const isPlain = words[at + COLOR_WORD] === -1 && !fills[words[at + TEXTURE_WORD]];
  const hasOwnSize = floats[at] === region.width && floats[at + 3] === region.height;
  const isUpright = floats[at + 1] === 0 && floats[at + 2] === 0;
  return isPlain && hasOwnSize && isUpright && Number.isInteger(floats[at + 4]) && Number.isInteger(floats[at + 5]);
}

/**
 * Draws the blend modes and the masks in the compositor's memory. Each such quad is drawn alone on a transparent layer,
 * which is then blended onto the frame. A quad that maps texels to pixels is blended straight from its texture.
 */
export class LayerBlender implements Blender {
  readonly #compositor: Compositor;
  readonly #effects: EffectsKernel;
  readonly #box = new Box();
  /** The part of the clip that the current quad can cover. */
  readonly #area = { left: 0, top: 0, right: 0, bottom: 0 };

  constructor(compositor: Compositor, effects: EffectsKernel) {
    this.#compositor = compositor;
    this.#effects = effects;
  }

  drawInFront(list: QuadList, frame: number, clip: Readonly<Clip>, from: number, to: number): void {
    let first = from;
    for (let quad = from; quad < to; quad++) {
      const mode = list.blends[list.words[quad * QUAD_WORDS + TEXTURE_WORD]];
      if (mode <= ADD) continue;
      if (first < quad) this.#compositor.drawQuads(list, frame, clip, first, quad, true);
      this.#blendQuad(list, frame, clip, quad, mode);
      first = quad + 1;
    }
    if (first < to) this.#compositor.drawQuads(list, frame, clip, first, to, true);
  }

  #blendQuad(list: QuadList, frame: number, clip: Readonly<Clip>, quad: number, mode: number): void {
    const compositor = this.#compositor;
    const at = quad * QUAD_WORDS;
    const isAligned = isTexelAligned(list, at);
    // The extra pixel covers an antialiased edge.
    const box = this.#box.clear().addTransformed(UNIT_SQUARE, list.floats, at).pad(+!isAligned, +!isAligned);
    const area = this.#area;
    area.left = clamp(Math.floor(box.x), clip.left, clip.right) | 0;
    area.top = clamp(Math.floor(box.y), clip.top, clip.bottom) | 0;
    area.right = clamp(Math.ceil(box.right), area.left, clip.right) | 0;
    area.bottom = clamp(Math.ceil(box.bottom), area.top, clip.bottom) | 0;
    if (mode === KEEP) this.#clearOutsideArea(list, frame, clip);
    const width = area.right - area.left;
    const height = area.bottom - area.top;
    if (width <= 0 || height <= 0) return;

    const stride = 4 * list.width;
    const offset = area.top * stride + 4 * area.left;
    let source = compositor.layerOf(list) + offset;
    let sourceStride = stride;
    if (isAligned) {
      const index = list.words[at + TEXTURE_WORD];
      const { source: image, region } = list.textures[index];
      sourceStride = 4 * image.width;
      source =
        compositor.addresses[index] +
        (region.y + area.top - list.floats[at + 5]) * sourceStride +
        4 * (region.x + area.left - list.floats[at + 4]);
    } else {
      compositor.kernel.fill(source, 0, 4 * width, height, stride);
      compositor.drawQuads(list, compositor.layerOf(list), area, quad, quad + 1, true);
    }
    const staysOpaque = list.surface.background >>> 24 === 0;
    this.#effects.blend(frame + offset, stride, source, sourceStride, width, height, mode, staysOpaque);
  }

  /** A mask hides everything that it does not reach. */
  #clearOutsideArea({ width }: QuadList, frame: number, clip: Readonly<Clip>): void {
    const { left, top, right, bottom } = this.#area;
    const clear = (fromX: number, fromY: number, toX: number, toY: number): void =>
      this.#compositor.kernel.fill(frame + 4 * (fromY * width + fromX), 0, 4 * (toX - fromX), toY - fromY, 4 * width);
    clear(clip.left, clip.top, clip.right, top);
    clear(clip.left, top, left, bottom);
    clear(right, top, clip.right, bottom);
    clear(clip.left, bottom, clip.right, clip.bottom);
  }
}
