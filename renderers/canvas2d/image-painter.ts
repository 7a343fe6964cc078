import { ADD, BLEND_MODES, ERASE, KEEP, NORMAL } from '../../engine/drawing/blend.js';
import { coversSurface } from '../../engine/drawing/clips.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import { COLOR_WORD, EDGE_ROUNDING, isAxisAligned, QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { Drawable, Texture } from '../../engine/drawing/texture.js';
import { toCss, WHITE } from '../../engine/maths/stored-color.js';
import type { CanvasMeshes } from '../../engine/meshes/mesh-renderers.js';
import { BORDER, CLEAR_BORDER, PaddedTextureCache } from './padded-texture-cache.js';

/** The `globalCompositeOperation` of each blend mode whose canvas name differs from its CSS name. */
const OPERATIONS: Readonly<Record<number, GlobalCompositeOperation>> = {
  [NORMAL]: 'source-over',
  [ADD]: 'lighter',
  [ERASE]: 'destination-out',
  [KEEP]: 'destination-in',
};

/** Whether a quad can be drawn from the original image, with no colour bleeding into its region and no blurred edge. */
function canDrawDirectly({ source, region }: Texture, smooth: boolean, floats: Float32Array, offset: number): boolean {
  const isWholeImage = region.width === source.width && region.height === source.height;
  // An image that keeps changing is not copied just to fix its edges.
  if (!isAxisAligned(floats, offset) || (isWholeImage && Boolean(source.revision))) return isWholeImage;
  for (let index = offset; index < offset + 6; index++) if (!Number.isInteger(floats[index])) return false;
  const isActualSize =
    Math.abs(floats[offset] + floats[offset + 1]) === region.width &&
    Math.abs(floats[offset + 2] + floats[offset + 3]) === region.height;
  return isWholeImage || !smooth || isActualSize;
}

/**
 * Keeps an opaque surface opaque, by putting black behind what was erased. A context with `alpha: false` does this by
 * itself, but WebKit ignores that option, and an offscreen canvas does not have it.
 */
function fillHoles(context: CanvasRenderingContext2D, { width, height }: DrawList): void {
  context.save();
  context.resetTransform();
  context.globalAlpha = 1;
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = '#000';
  context.fillRect(0, 0, width, height);
  context.restore();
}

/** Draws quads with one call of `drawImage` each. */
export class ImagePainter {
  readonly #paddedTextures: PaddedTextureCache;
  readonly #canRead: boolean;
  #meshes: CanvasMeshes | undefined;

  constructor(canRead: boolean) {
    this.#canRead = canRead;
    this.#paddedTextures = new PaddedTextureCache(canRead);
  }

  clear(context: CanvasRenderingContext2D, { width, height, surface }: DrawList): void {
    if (surface.background >>> 24 !== 0) context.clearRect(0, 0, width, height);
    context.fillStyle = toCss(surface.background);
    if (surface.background >>> 24 !== 255) context.fillRect(0, 0, width, height);
  }

  /** Draws every `stride`th quad in a range. Afterwards the context's transform, alpha and blend mode are reset. */
  paint(context: CanvasRenderingContext2D, list: DrawList, from: number, to: number, stride = 1): void {
    for (let index = 0; index < list.clips.count; index++) {
      const clip = list.clips.at(index);
      const isClipped = !coversSurface(clip, list);
      if (isClipped) {
        context.save();
        context.beginPath();
        context.rect(clip.left, clip.top, clip.right - clip.left, clip.bottom - clip.top);
        context.clip();
      }
      this.#paintSpan(context, list, Math.max(from, clip.from), Math.min(to, clip.to), stride);
      if (isClipped) context.restore();
    }
  }

  #paintSpan(context: CanvasRenderingContext2D, list: DrawList, from: number, to: number, stride: number): void {
    const { floats, words, textures, blends } = list;
    let lastBlend = NORMAL;
    let lastAlpha = 255;
    let lastSmooth: boolean | undefined;
    let hasHoles = false;
    for (let offset = from * QUAD_WORDS; offset < to * QUAD_WORDS; offset += stride * QUAD_WORDS) {
      const texture = textures[words[offset + TEXTURE_WORD]];
      const alpha = words[offset + COLOR_WORD] >>> 24;
      const tint = words[offset + COLOR_WORD] & WHITE;
      const fill = list.fills[words[offset + TEXTURE_WORD]];
      const smooth = list.isSmooth(texture);
      const blend = blends[words[offset + TEXTURE_WORD]];
      if (blend !== lastBlend) {
        if (blend === ERASE) hasHoles = list.surface.background >>> 24 === 0;
        else if (hasHoles && blend !== NORMAL) {
          // Normal blending gives the same result if the holes are filled afterwards. Other modes do not.
          fillHoles(context, list);
          hasHoles = false;
        }
        context.globalCompositeOperation = OPERATIONS[blend] ?? BLEND_MODES[blend];
      }
      if (alpha !== lastAlpha) context.globalAlpha = alpha / 255;
      if (smooth !== lastSmooth) context.imageSmoothingEnabled = smooth;
      lastBlend = blend;
      lastAlpha = alpha;
      lastSmooth = smooth;
      if (texture.mesh) {
        this.#meshes ??= texture.mesh.renderers.openCanvas(this.#canRead);
        this.#meshes.draw(context, list, offset / QUAD_WORDS);
        continue;
      }

      const tinted = fill ? undefined : texture.source.tinted?.(tint);
      // Much of a small mipmap is edge. Filtering into a transparent border antialiases it as the other paths do.
      const border = texture.source.isMipmap && !isAxisAligned(floats, offset) ? CLEAR_BORDER : 0;
      const isDirect =
        tinted || (!border && tint === WHITE && !fill && canDrawDirectly(texture, smooth, floats, offset));
      const padded = isDirect ? undefined : this.#paddedTextures.find(texture, tint | border, fill);
      if (padded && isAxisAligned(floats, offset)) {
        this.#drawOnWholePixels(context, padded, texture, floats, offset);
        continue;
      }
      const { x, y, width, height } = texture.region;
      context.setTransform(
        floats[offset],
        floats[offset + 1],
        floats[offset + 2],
        floats[offset + 3],
        floats[offset + 4],
        floats[offset + 5],
      );
      if (padded && border) context.drawImage(padded, -1 / width, -1 / height, 1 + 2 / width, 1 + 2 / height);
      else if (padded) context.drawImage(padded, BORDER, BORDER, width, height, 0, 0, 1, 1);
      else context.drawImage(tinted ?? (texture.source.image as Drawable), x, y, width, height, 0, 0, 1, 1);
    }
    if (hasHoles) fillHoles(context, list);
    context.resetTransform();
    context.globalAlpha = 1;
    context.globalCompositeOperation = OPERATIONS[NORMAL];
  }

  /**
   * Browsers differ in how they draw an edge that falls inside a pixel. So this rounds the edges to whole pixels, and
   * moves the source rectangle to match.
   */
  #drawOnWholePixels(
    context: CanvasRenderingContext2D,
    padded: HTMLCanvasElement,
    { region }: Texture,
    floats: Float32Array,
    offset: number,
  ): void {
    const isUnrotated = floats[offset] !== 0;
    // u and v are the texture's own axes.
    const uStart = floats[isUnrotated ? offset + 4 : offset + 5];
    const vStart = floats[isUnrotated ? offset + 5 : offset + 4];
    const uLength = floats[offset] + floats[offset + 1];
    const vLength = floats[offset + 2] + floats[offset + 3];
    const uFrom = Math.floor(uStart + EDGE_ROUNDING);
    const vFrom = Math.floor(vStart + EDGE_ROUNDING);
    const uTo = Math.floor(uStart + uLength + EDGE_ROUNDING);
    const vTo = Math.floor(vStart + vLength + EDGE_ROUNDING);
    const left = Math.max(0, BORDER + ((uFrom - uStart) / uLength) * region.width);
    const top = Math.max(0, BORDER + ((vFrom - vStart) / vLength) * region.height);
    const right = Math.min(padded.width, BORDER + ((uTo - uStart) / uLength) * region.width);
    const bottom = Math.min(padded.height, BORDER + ((vTo - vStart) / vLength) * region.height);
    if (isUnrotated) context.setTransform(uTo - uFrom, 0, 0, vTo - vFrom, uFrom, vFrom);
    else context.setTransform(0, uTo - uFrom, vTo - vFrom, 0, vFrom, uFrom);
    context.drawImage(padded, left, top, right - left, bottom - top, 0, 0, 1, 1);
  }
}
