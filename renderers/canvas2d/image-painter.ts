import { ADD, BLEND_MODES, ERASE, KEEP, NORMAL } from '../../engine/drawing/blend.js';
import { isWhole } from '../../engine/drawing/clips.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import { COLOR_WORD, EDGE_ROUNDING, isAxisAligned, QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { Drawable, Texture } from '../../engine/drawing/texture.js';
import { toCss, WHITE } from '../../engine/maths/stored-color.js';
import { BORDER, PaddedTextureCache } from './padded-texture-cache.js';

/** A canvas's names for the blend modes where they differ from CSS's. */
const OPERATIONS: Readonly<Record<number, GlobalCompositeOperation>> = {
  [NORMAL]: 'source-over',
  [ADD]: 'lighter',
  [ERASE]: 'destination-out',
  [KEEP]: 'destination-in',
};

/** Whether a quad can be drawn from the image itself with no colour from outside its region, and no soft edge. */
function needsNoCutOut({ source, region }: Texture, smooth: boolean, floats: Float32Array, at: number): boolean {
  const isAll = region.width === source.width && region.height === source.height;
  // An image that changes is not worth a copy for the sake of its edges.
  if (!isAxisAligned(floats, at) || (isAll && Boolean(source.revision))) return isAll;
  for (let index = at; index < at + 6; index++) if (!Number.isInteger(floats[index])) return false;
  const isActualSize =
    Math.abs(floats[at] + floats[at + 1]) === region.width &&
    Math.abs(floats[at + 2] + floats[at + 3]) === region.height;
  return isAll || !smooth || isActualSize;
}

/** Draws quads with one call of `drawImage` each. */
export class ImagePainter {
  readonly #cutOuts: PaddedTextureCache;

  constructor(canRead: boolean) {
    this.#cutOuts = new PaddedTextureCache(canRead);
  }

  clear(context: CanvasRenderingContext2D, { width, height, surface }: DrawList): void {
    if (surface.background >>> 24 !== 0) context.clearRect(0, 0, width, height);
    context.fillStyle = toCss(surface.background);
    if (surface.background >>> 24 !== 255) context.fillRect(0, 0, width, height);
  }

  /** Draws every `stride`th quad from one index up to another. It leaves the transform, alpha and blending reset. */
  paint(context: CanvasRenderingContext2D, list: DrawList, from: number, to: number, stride = 1): void {
    for (let index = 0; index < list.clips.count; index++) {
      const clip = list.clips.at(index);
      const isCut = !isWhole(clip, list);
      if (isCut) {
        context.save();
        context.beginPath();
        context.rect(clip.left, clip.top, clip.right - clip.left, clip.bottom - clip.top);
        context.clip();
      }
      this.#paintSpan(context, list, Math.max(from, clip.from), Math.min(to, clip.to), stride);
      if (isCut) context.restore();
    }
  }

  #paintSpan(context: CanvasRenderingContext2D, list: DrawList, from: number, to: number, stride: number): void {
    const { floats, words, textures, blends } = list;
    let lastBlend = NORMAL;
    let lastAlpha = 255;
    let lastSmooth: boolean | undefined;
    for (let at = from * QUAD_WORDS; at < to * QUAD_WORDS; at += stride * QUAD_WORDS) {
      const texture = textures[words[at + TEXTURE_WORD]];
      const alpha = words[at + COLOR_WORD] >>> 24;
      const tint = words[at + COLOR_WORD] & WHITE;
      const smooth = list.isSmooth(texture);
      const blend = blends[words[at + TEXTURE_WORD]];
      if (blend !== lastBlend) context.globalCompositeOperation = OPERATIONS[blend] ?? BLEND_MODES[blend];
      if (alpha !== lastAlpha) context.globalAlpha = alpha / 255;
      if (smooth !== lastSmooth) context.imageSmoothingEnabled = smooth;
      lastBlend = blend;
      lastAlpha = alpha;
      lastSmooth = smooth;

      const isDirect = tint === WHITE && needsNoCutOut(texture, smooth, floats, at);
      const cutOut = isDirect ? undefined : this.#cutOuts.find(texture, tint);
      if (cutOut && isAxisAligned(floats, at)) {
        this.#drawOnWholePixels(context, cutOut, texture, floats, at);
        continue;
      }
      const { x, y, width, height } = texture.region;
      context.setTransform(floats[at], floats[at + 1], floats[at + 2], floats[at + 3], floats[at + 4], floats[at + 5]);
      if (cutOut) context.drawImage(cutOut, BORDER, BORDER, width, height, 0, 0, 1, 1);
      else context.drawImage(texture.source.image as Drawable, x, y, width, height, 0, 0, 1, 1);
    }
    context.resetTransform();
    context.globalAlpha = 1;
    context.globalCompositeOperation = OPERATIONS[NORMAL];
  }

  /** Browsers differ on edges that fall inside a pixel. So the edges are rounded, and the source is moved to match. */
  #drawOnWholePixels(
    context: CanvasRenderingContext2D,
    cutOut: HTMLCanvasElement,
    { region }: Texture,
    floats: Float32Array,
    at: number,
  ): void {
    const upright = floats[at] !== 0;
    // Along the texture's own axes, u and v.
    const uStart = floats[upright ? at + 4 : at + 5];
    const vStart = floats[upright ? at + 5 : at + 4];
    const uLength = floats[at] + floats[at + 1];
    const vLength = floats[at + 2] + floats[at + 3];
    const uFrom = Math.floor(uStart + EDGE_ROUNDING);
    const vFrom = Math.floor(vStart + EDGE_ROUNDING);
    const uTo = Math.floor(uStart + uLength + EDGE_ROUNDING);
    const vTo = Math.floor(vStart + vLength + EDGE_ROUNDING);
    const left = Math.max(0, BORDER + ((uFrom - uStart) / uLength) * region.width);
    const top = Math.max(0, BORDER + ((vFrom - vStart) / vLength) * region.height);
    const right = Math.min(cutOut.width, BORDER + ((uTo - uStart) / uLength) * region.width);
    const bottom = Math.min(cutOut.height, BORDER + ((vTo - vStart) / vLength) * region.height);
    if (upright) context.setTransform(uTo - uFrom, 0, 0, vTo - vFrom, uFrom, vFrom);
    else context.setTransform(0, uTo - uFrom, vTo - vFrom, 0, vFrom, uFrom);
    context.drawImage(cutOut, left, top, right - left, bottom - top, 0, 0, 1, 1);
  }
}
