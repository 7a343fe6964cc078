import { type Drawable, Texture, type TextureSource } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../scratch-canvas.js';

interface Cutout {
  readonly source: TextureSource & { readonly context: CanvasRenderingContext2D };
  /** The textures that show parts of the cut-out, by the texture that each replaces. */
  readonly frames: WeakMap<Texture, Texture>;
}

/** A render target or a video is not. Reading the `image` of a render target would copy it. */
function isCheapToRead(source: TextureSource): source is TextureSource & { readonly image: Drawable } {
  return !source.unreadable && !source.block && !('resident' in source) && source.image !== null;
}

/** The matrix from a texture's untrimmed, unrotated pixels to those of its stored region. */
function toStored({ box, region, turned }: Texture): [number, number, number, number, number, number] {
  const scale = (turned ? region.height : region.width) / box.width;
  return turned
    ? [0, scale, -scale, 0, (box.y + box.height) * scale, -box.x * scale]
    : [scale, 0, 0, scale, -box.x * scale, -box.y * scale];
}

/** Draws a frame of normals over the region of another frame, though the two may be trimmed and rotated differently. */
function drawFrame(context: CanvasRenderingContext2D, normals: Texture, texture: Texture): void {
  const { box, region, turned, source } = normals;
  context.setTransform(...toStored(texture));
  if (turned) context.transform(0, -box.height, box.width, 0, box.x, box.y + box.height);
  else context.transform(box.width, 0, 0, box.height, box.x, box.y);
  context.drawImage(source.image as CanvasImageSource, region.x, region.y, region.width, region.height, 0, 0, 1, 1);
  context.resetTransform();
}

/**
 * Makes the texture that is drawn in place of another to give its normals. A normal map is usually opaque, so it is cut
 * out with the alpha of the colours, once for each pair of images.
 */
export class NormalTextures {
  /** For each normal map, its cut-outs by the image or the frame that they match. */
  readonly #cutouts = new WeakMap<Texture, WeakMap<object, Cutout>>();

  /** Returns undefined unless `normals` has the size of the texture's whole image, or of the texture. */
  find(texture: Texture, normals: Texture): Texture | undefined {
    // Each triangle of a mesh would turn the normals in its own way, so a mesh counts as flat.
    if (texture.mesh) return undefined;
    const { source, region } = texture;
    const isSheet = !normals.turned && normals.region.width === source.width && normals.region.height === source.height;
    if (!isSheet && (normals.width !== texture.width || normals.height !== texture.height)) return undefined;
    if (texture.mesh || !isCheapToRead(source) || !isCheapToRead(normals.source)) return undefined;
    const area = isSheet ? { x: 0, y: 0, width: source.width, height: source.height } : region;
    const cutouts = this.#cutouts.get(normals) ?? new WeakMap<object, Cutout>();
    this.#cutouts.set(normals, cutouts);
    let cutout = cutouts.get(isSheet ? source : texture);
    if (!cutout) {
      const { width, height } = area;
      const context = createScratch(width, height);
      if (!context) return undefined;
      const copy = { image: context.canvas, context, width, height, pixelArt: source.pixelArt };
      cutout = { source: copy, frames: new WeakMap() };
      cutouts.set(isSheet ? source : texture, cutout);
    }

    const revision = (source.revision ?? 0) + (normals.source.revision ?? 0);
    if (cutout.source.revision !== revision) {
      const { context, width, height } = cutout.source;
      context.globalCompositeOperation = 'source-over';
      context.fillStyle = '#8080ff';
      context.fillRect(0, 0, width, height);
      if (isSheet) context.drawImage(normals.source.image, -normals.region.x, -normals.region.y);
      else drawFrame(context, normals, texture);
      context.globalCompositeOperation = 'destination-in';
      context.drawImage(source.image, -area.x, -area.y);
      cutout.source.revision = revision;
    }

    let frame = cutout.frames.get(texture);
    if (!frame) {
      frame = new Texture(normals.key, cutout.source, { ...region, x: region.x - area.x, y: region.y - area.y });
      cutout.frames.set(texture, frame);
    }
    return frame;
  }
}
