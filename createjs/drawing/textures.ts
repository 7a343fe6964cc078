import { type Drawable, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { heightOf, type ImageSource, type Picture, widthOf } from '../display/picture.js';

/** What the engine's renderers are told of one of a page's images. */
export interface PageImage extends TextureSource {
  readonly image: Drawable;
  readonly address: string | undefined;
  /** By the place of their corner. */
  readonly parts: Map<number, Texture[]>;
  revision: number;
  /** The last gathering that met it. */
  seenIn: number;
}

/** A `sourceRect` that scrolls would make parts for ever. */
const MOST_PARTS = 4096;

const known = new WeakMap<ImageSource, PageImage>();

/** Has the renderers free their copies of an image, and take new ones if it is drawn again. */
export function forgetImage(image: ImageSource): void {
  const source = known.get(image);
  if (source) source.released = true;
  known.delete(image);
}

/** An image that has changed its size or its address counts as another. It is looked at once in a gathering. */
export function pageImageOf(image: ImageSource, gathering: number): PageImage {
  let source = known.get(image);
  if (source?.seenIn === gathering) return source;
  const [width, height, address] = [widthOf(image), heightOf(image), (image as HTMLImageElement).currentSrc];
  if (source?.width !== width || source.height !== height || source.address !== address) {
    forgetImage(image);
    source = { image: image as Drawable, width, height, address, parts: new Map(), revision: 0, seenIn: 0 };
    known.set(image, source);
  }
  return source;
}

export function textureOf(source: PageImage, picture: Picture): Texture {
  const { sourceX: x, sourceY: y, sourceWidth: width, sourceHeight: height } = picture;
  const corner = x + y * source.width;
  const parts = source.parts.get(corner) ?? [];
  for (const part of parts) if (part.region.width === width && part.region.height === height) return part;
  if (source.parts.size + parts.length > MOST_PARTS) source.parts.clear();
  const part = new Texture(source.address ?? 'a canvas', source, { x, y, width, height });
  source.parts.set(corner, [...(source.parts.get(corner) ?? []), part]);
  return part;
}
